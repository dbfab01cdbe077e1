import { Cholesky, type Problem } from '@sparsefit/core';
import { clamp, movableColumns } from '../exact/program';
import { type Rows, residuals, type Separable } from './rows';

/** The most columns whose Gram matrix is formed. */
export const MAX_COLUMNS = 5000;

/** Solves (ZᵀWZ + D)·x = b on some columns. A singular matrix is replaced by a regular one nearby. */
export class NormalEquations {
  private readonly problem: Problem;
  private readonly cholesky: Cholesky;
  private gram = new Float64Array(0);

  constructor(problem: Problem) {
    this.problem = problem;
    this.cholesky = new Cholesky(problem.workspace);
  }

  /** `diagonal` has one entry per listed column. Returns whether the matrix was regular. */
  factor(columns: Int32Array, weights: Float64Array, diagonal?: Float64Array): boolean {
    const size = columns.length;
    this.cholesky.clear();
    if (size === 0) return true;
    if (this.gram.length < size * size) this.gram = new Float64Array(size * size);
    const { gram } = this;
    this.problem.design.gram(columns, 0, weights, gram);
    const write = (row: number, out: Float64Array): void => {
      out.set(gram.subarray(row * size, row * size + row + 1));
      out[row] += diagonal ? diagonal[row] : 0;
    };
    return this.cholesky.extend(size, write, 1e-13) === 0;
  }

  /** vector ← x */
  solve(vector: Float64Array): void {
    if (this.cholesky.size > 0) this.cholesky.solve(vector);
  }
}

/** Zᵀ·vector on some columns, in a new array. */
export function products({ design }: Problem, vector: Float64Array, columns: Int32Array): Float64Array {
  const out = new Float64Array(columns.length);
  design.products(vector, columns, out);
  return out;
}

/** The papers' start: least squares, clamped to the bounds. A ridge of λ lets it exist when p > n. */
export function leastSquaresStart(
  problem: Problem,
  rows: Rows,
  term: Separable,
  equations: NormalEquations,
): Float64Array {
  const columns = movableColumns(term);
  const beta = term.lower.map((lower, j) => clamp(0, lower, term.upper[j]));
  const weighted = residuals(problem, rows, beta).map((value, i) => value * rows.weights[i]);
  const step = products(problem, weighted, columns);
  const ridge = Float64Array.from(columns, (j) => term.lambda * term.factors[j]);
  equations.factor(columns, rows.weights, ridge);
  equations.solve(step);
  columns.forEach((j, k) => {
    beta[j] = clamp(beta[j] + step[k], term.lower[j], term.upper[j]);
  });
  return beta;
}
