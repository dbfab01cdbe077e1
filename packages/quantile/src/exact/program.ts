import type { Design } from '@sparsefit/core';
import { orderStatistic } from '@sparsefit/core/numerics';

/** What the exact methods need of a design. */
export type Matrix = Pick<
  Design,
  | 'rows'
  | 'columns'
  | 'norms'
  | 'readColumn'
  | 'readRow'
  | 'products'
  | 'roughProducts'
  | 'addCombination'
  | 'gram'
>;

/** The loss Σ max(belowᵢ·rᵢ, aboveᵢ·rᵢ) of the residuals r = response − Zβ, with below ≤ 0 ≤ above. */
export interface Rows {
  readonly matrix: Matrix;
  readonly response: Float64Array;
  readonly below: Float64Array;
  readonly above: Float64Array;
}

/** What is added to the loss: Σ l1ⱼ|βⱼ| + ½·ridgeⱼβⱼ² + linearⱼβⱼ, within the bounds. */
export interface Costs {
  readonly l1: Float64Array;
  readonly ridge: Float64Array;
  readonly linear: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface PiecewiseLinearSolution {
  readonly coefficients: Float64Array;
  /**
   * One slope per row: `above` where the residual is positive, `below` where it is negative, and between
   * them where it is 0. At the optimum, Zᵀ·dual is a subgradient of the costs.
   */
  readonly dual: Float64Array;
  /** `'unfinished'` when the iterations ran out. Only a linear cost can make a problem unbounded. */
  readonly status: 'optimal' | 'unbounded' | 'unfinished';
}

/** A way to minimize one loss plus any costs, from any start. The start's dual, if known, settles its tied rows. */
export type Method = (costs: Costs, start: Float64Array, startDual?: Float64Array) => PiecewiseLinearSolution;

export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}

/** A copy of the coefficients, moved within the bounds. */
export function withinBounds(
  coefficients: Float64Array,
  { lower, upper }: Pick<Costs, 'lower' | 'upper'>,
): Float64Array {
  const moved = new Float64Array(coefficients.length);
  for (let j = 0; j < moved.length; j++) moved[j] = clamp(coefficients[j], lower[j], upper[j]);
  return moved;
}

/** The indices below `count` that pass a test. */
export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(count);
  let found = 0;
  for (let k = 0; k < count; k++) if (test(k)) indices[found++] = k;
  return indices.subarray(0, found);
}

export function gather(values: Float64Array, indices: Int32Array): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) picked[k] = values[indices[k]];
  return picked;
}

/** The columns that their bounds allow to move. */
export function movableColumns({ lower, upper }: Pick<Costs, 'lower' | 'upper'>): Int32Array {
  return indicesWhere(lower.length, (j) => lower[j] < upper[j]);
}

export function writeResiduals(
  { matrix, response }: Rows,
  coefficients: Float64Array,
  out: Float64Array,
): void {
  const columns = indicesWhere(coefficients.length, (j) => coefficients[j] !== 0);
  const multiples = gather(coefficients, columns);
  for (let k = 0; k < multiples.length; k++) multiples[k] = -multiples[k];
  out.set(response);
  matrix.addCombination(columns, multiples, out);
}

/** The median size of the responses that are not 0, from a sample of them: a scale that no outlier sets. */
export function typicalSize(response: Float64Array): number {
  const places = new Int32Array(response.length);
  let count = 0;
  for (let i = 0; i < response.length; i++) if (response[i] !== 0) places[count++] = i;
  const nonzero = places.subarray(0, count);
  const sample = new Float64Array(Math.min(nonzero.length, 63));
  for (let k = 0; k < sample.length; k++)
    sample[k] = Math.abs(response[nonzero[Math.floor((k * nonzero.length) / sample.length)]]);
  return sample.length > 0 ? orderStatistic(sample.sort(), 0.5) : 1;
}

/** Replaces each infinite ℓ1 weight by bounds that hold the column as near 0 as it may be. */
export function holdInfinite(costs: Costs): Costs {
  if (!costs.l1.includes(Infinity)) return costs;
  const [l1, lower, upper] = [costs.l1.slice(), costs.lower.slice(), costs.upper.slice()];
  for (let j = 0; j < l1.length; j++) {
    if (l1[j] < Infinity) continue;
    l1[j] = 0;
    lower[j] = upper[j] = clamp(0, lower[j], upper[j]);
  }
  return { ...costs, l1, lower, upper };
}
