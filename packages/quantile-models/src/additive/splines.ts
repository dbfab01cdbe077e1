import { interpolatedQuantile, mean } from '@sparsefit/core/numerics';

const DEGREE = 3;

/** Cubic B-splines on one column, without the first, since they sum to 1. */
export interface SplineBasis {
  /** The two boundary knots, with the interior ones between them. */
  readonly knots: readonly number[];
  /** What is taken from each function, so that a curve has mean 0 on the fitted rows. */
  readonly centres: readonly number[];
}

/** The functions at each value, by the recursion of Cox and de Boor. Beyond the boundary the end polynomials continue. */
export function splineColumns({ knots, centres }: SplineBasis, values: Float64Array): Float64Array[] {
  const last = knots.length - 1;
  const knot = (k: number): number => knots[Math.min(last, Math.max(0, k))];
  const columns = centres.map((centre) => new Float64Array(values.length).fill(-centre));
  values.forEach((z, i) => {
    let span = 0;
    while (span < last - 1 && z >= knots[span + 1]) span++;
    const heights = [1];
    for (let degree = 1; degree <= DEGREE; degree++) {
      let carried = 0;
      for (let r = 0; r < degree; r++) {
        const [left, right] = [knot(span + r + 1 - degree), knot(span + r + 1)];
        const share = heights[r] / (right - left);
        heights[r] = carried + (right - z) * share;
        carried = (z - left) * share;
      }
      heights[degree] = carried;
    }
    for (let r = span === 0 ? 1 : 0; r <= DEGREE; r++) columns[span + r - 1][i] += heights[r];
  });
  return columns;
}

/**
 * At most `size` functions, with interior knots at equally spaced quantiles, as in R's `bs(z, df = size)`.
 * There are fewer where ties would merge knots, or the values could not tell the functions apart.
 */
export function splineBasis(values: Float64Array, size: number): SplineBasis {
  const sorted = values.toSorted();
  const pieces = Math.min(size, new Set(sorted).size - 1) - DEGREE + 1;
  const knots = [
    ...new Set(Array.from({ length: pieces + 1 }, (_, k) => interpolatedQuantile(sorted, k, pieces))),
  ];
  const raw = splineColumns({ knots, centres: new Array(knots.length + DEGREE - 2).fill(0) }, values);
  return { knots, centres: raw.map(mean) };
}
