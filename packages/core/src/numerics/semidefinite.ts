/**
 * Writes L for a positive semidefinite A = LLᵀ. Both are stored by rows, only their lower triangles are touched, and
 * `factor` may be `matrix`. A row with no more than the share `floor` of its diagonal independent of the earlier rows
 * gets the pivot 0, and is listed in the result. `lastFloor` is for a last row that holds a response.
 *
 * Unlike the class `Cholesky`, this needs no workspace and keeps dependent rows, but cannot be updated.
 */
export function factorSemidefinite(
  matrix: Float64Array,
  size: number,
  factor: Float64Array,
  floor: number,
  lastFloor = floor,
): number[] {
  const dependent: number[] = [];
  for (let r = 0, row = 0; r < size; r++, row += size) {
    const least = (r + 1 < size ? floor : lastFloor) * matrix[row + r];
    for (let s = 0, earlier = 0; s <= r; s++, earlier += size) {
      let rest = matrix[row + s];
      for (let k = 0; k < s; k++) rest -= factor[row + k] * factor[earlier + k];
      if (s < r) factor[row + s] = factor[earlier + s] > 0 ? rest / factor[earlier + s] : 0;
      else factor[row + r] = rest > least ? Math.sqrt(rest) : 0;
    }
    if (factor[row + r] === 0) dependent.push(r);
  }
  return dependent;
}
