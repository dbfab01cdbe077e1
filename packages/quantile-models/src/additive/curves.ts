import { dot } from '@sparsefit/core/numerics';
import { termOf } from '../terms';
import type { Layout } from './layout';
import { splineColumns } from './splines';

const POINTS = 101;

/** One curve at equal steps across the range of its column. Its mean over the fitted rows is 0. */
export interface FittedCurve {
  readonly name: string;
  /** How many basis functions it has. */
  readonly size: number;
  /** With the two boundary knots. */
  readonly knots: readonly number[];
  readonly at: Float64Array;
  readonly estimate: Float64Array;
  /** A pointwise band, when there are standard errors. */
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
}

/** `coefficients` and `covariance` are those of the spline columns alone. */
export function curvesOf(
  layout: Layout,
  names: readonly string[],
  coefficients: Float64Array,
  covariance: readonly (readonly number[])[] | undefined,
  level: number,
): FittedCurve[] {
  let end = 0;
  return layout.curves.map((curve) => {
    const { knots, column, centres } = curve;
    const first = end;
    end += centres.length;
    const at = Float64Array.from(
      { length: POINTS },
      (_, k) => knots[0] + ((knots[knots.length - 1] - knots[0]) * k) / (POINTS - 1),
    );
    const basis = splineColumns(curve, at);
    const block = covariance?.slice(first, end).map((row) => row.slice(first, end));
    const points = Array.from(at, (_, i) => {
      const heights = Float64Array.from(basis, (values) => values[i]);
      const variance =
        block &&
        dot(
          heights,
          Float64Array.from(block, (row) => dot(Float64Array.from(row), heights)),
        );
      return termOf(names[column], dot(heights, coefficients.subarray(first, end)), variance, level);
    });
    const series = (key: 'estimate' | 'lower' | 'upper'): Float64Array =>
      Float64Array.from(points, (point) => point[key] as number);
    return {
      name: names[column],
      size: centres.length,
      knots,
      at,
      estimate: series('estimate'),
      ...(block && { lower: series('lower'), upper: series('upper') }),
    };
  });
}
