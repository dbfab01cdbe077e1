/** The layout of a banded or sparse lower triangle, whose rows are stored from their first entry that is not 0. */
export interface Envelope {
  readonly firsts: ArrayLike<number>;
  /** Entry (r, s) is at origins[r] + s. */
  readonly origins: ArrayLike<number>;
  /** The product of two runs of `factor`, such as a workspace's kernel. */
  dot(a: number, b: number, length: number): number;
}

/**
 * Writes L for a positive semidefinite A = LLᵀ. Both are stored by rows, only their lower triangles are touched, and
 * `factor` may be `matrix`. A row with no more than the share `floor` of its diagonal independent of the earlier rows
 * gets the pivot 0, and is listed in the result. `lastFloor` is for a last row that holds a response.
 * Rows are `size` apart, unless there is an `envelope`.
 *
 * Unlike the class `Cholesky`, this needs no workspace and keeps dependent rows, but cannot be updated.
 */
export function factorSemidefinite(
  matrix: Float64Array,
  size: number,
  factor: Float64Array,
  floor: number,
  lastFloor = floor,
  envelope?: Envelope,
): number[] {
  const dependent: number[] = [];
  for (let r = 0; r < size; r++) {
    const row = envelope ? envelope.origins[r] : r * size;
    const first = envelope ? envelope.firsts[r] : 0;
    const least = (r + 1 < size ? floor : lastFloor) * matrix[row + r];
    for (let s = first; s <= r; s++) {
      const earlier = envelope ? envelope.origins[s] : s * size;
      let rest = matrix[row + s];
      if (envelope) {
        const from = Math.max(first, envelope.firsts[s]);
        rest -= envelope.dot(row + from, earlier + from, s - from);
      } else for (let k = 0; k < s; k++) rest -= factor[row + k] * factor[earlier + k];
      if (s < r) factor[row + s] = factor[earlier + s] > 0 ? rest / factor[earlier + s] : 0;
      else factor[row + r] = rest > least ? Math.sqrt(rest) : 0;
    }
    if (factor[row + r] === 0) dependent.push(r);
  }
  return dependent;
}
