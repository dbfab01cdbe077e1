import { type Engine, QR, withWorkspace } from '@sparsefit/core';
import { DEPENDENT_NORM } from '@sparsefit/core/numerics';

/** An engine's kernels. The functions that take no engine have the default ones. */
export type Kernels = Engine['kernels'] | undefined;

export type Columns = readonly Float64Array[];

function factored<Result>(
  columns: Columns,
  rows: number,
  tolerance: number,
  kernels: Kernels,
  use: (factor: QR, kept: number[]) => Result,
): Result {
  return withWorkspace(kernels ?? 'simd', (workspace) => {
    const factor = new QR(workspace, rows);
    return use(
      factor,
      [...columns.keys()].filter((j) => factor.append(columns[j], tolerance)),
    );
  });
}

/** The coefficients of `response` on the columns. A dependent column gets 0. */
export function leastSquares(columns: Columns, response: Float64Array, kernels: Kernels): Float64Array {
  return factored(columns, response.length, 1e-12, kernels, (factor, kept) => {
    const solved = factor.project(response.slice());
    factor.solveUpper(solved);
    const coefficients = new Float64Array(columns.length);
    for (let k = 0; k < kept.length; k++) coefficients[kept[k]] = solved[k];
    return coefficients;
  });
}

/** What is left of each target after its projection on the columns. */
export function projectOut(columns: Columns, targets: Columns, kernels: Kernels): Float64Array[] {
  return factored(columns, targets[0].length, DEPENDENT_NORM.covariance, kernels, (factor) =>
    targets.map((target) => {
      const rest = target.slice();
      factor.project(rest);
      return rest;
    }),
  );
}

/** The rows of (AᵀA)⁻¹; or, if it does not exist, the first column that depends on the earlier ones. */
export function inverseGram(columns: Columns, kernels: Kernels): Float64Array[] | { dependent: number } {
  return factored(columns, columns[0]?.length ?? 1, DEPENDENT_NORM.covariance, kernels, (factor, kept) => {
    if (kept.length < columns.length) return { dependent: columns.findIndex((_, j) => kept[j] !== j) };
    return kept.map((j) => {
      const row = new Float64Array(kept.length);
      row[j] = 1;
      factor.solveLower(row);
      factor.solveUpper(row);
      return row;
    });
  });
}

/** Σ multiples[j]·columns[j] */
export function combine(columns: Columns, multiples: ArrayLike<number>, rows: number): Float64Array {
  const total = new Float64Array(rows);
  columns.forEach((column, j) => {
    for (let i = 0; i < rows; i++) total[i] += multiples[j] * column[i];
  });
  return total;
}

/** Each column with row i multiplied by factors[i]. */
export function scaleRows(columns: Columns, factors: Float64Array): Float64Array[] {
  return columns.map((column) => column.map((value, i) => value * factors[i]));
}
