import type { Design, Point, Problem } from '@sparsefit/core';

/** A column of the positive semidefinite matrix Q, or nothing where it is 0. */
export type Quadratic = (column: number) => Point | undefined;

/** The column of Q for a ridge on one coordinate. */
export function ridgeColumn(column: number, ridge: number): Point | undefined {
  return ridge > 0 ? { indices: Int32Array.of(column), values: Float64Array.of(ridge) } : undefined;
}

/** The objective ½·Σ wᵢrᵢ² + Σ thresholdsⱼ·|θⱼ| + ½θᵀQθ, whose Hessian is K = ZᵀWZ + Q. */
export class LassoSystem {
  readonly problem: Problem;
  readonly design: Design;
  readonly weights: Float64Array;
  readonly thresholds: Float64Array;
  /** The root mean square of each column, with its part of Q. */
  readonly spreads: Float64Array;
  private readonly quadratic: readonly (Point | undefined)[];
  private readonly every: Int32Array;
  private readonly weighted: Float64Array;

  constructor(problem: Problem, weights: Float64Array, thresholds: Float64Array, quadratic?: Quadratic) {
    const { design, features } = problem;
    this.problem = problem;
    this.design = design;
    this.weights = weights;
    this.thresholds = thresholds;
    this.quadratic = Array.from({ length: features }, (_, j) => quadratic?.(j));
    this.spreads = design.norms.map((norm, j) => Math.sqrt(norm ** 2 / design.rows + this.entry(j, j)));
    this.every = new Int32Array(design.columns).map((_, j) => j);
    this.weighted = new Float64Array(design.rows);
  }

  /** Writes ZᵀW·residual − Qθ, which is minus the gradient of the smooth part. */
  correlate(residual: Float64Array, theta: Float64Array, out: Float64Array): Float64Array {
    const { weighted, weights, quadratic } = this;
    for (let i = 0; i < weighted.length; i++) weighted[i] = weights[i] * residual[i];
    this.design.products(weighted, this.every, out);
    for (let j = 0; j < quadratic.length; j++) {
      const column = quadratic[j];
      if (!column || theta[j] === 0) continue;
      for (let k = 0; k < column.indices.length; k++) out[column.indices[k]] -= column.values[k] * theta[j];
    }
    return out;
  }

  /** The entries of K between the last of some columns and each of them. */
  hessianRow(columns: Int32Array): Float64Array {
    const { weighted, weights, design } = this;
    const column = columns[columns.length - 1];
    const row = new Float64Array(columns.length);
    design.readColumn(column, weighted);
    for (let i = 0; i < weighted.length; i++) weighted[i] *= weights[i];
    design.products(weighted, columns, row);
    for (let k = 0; k < row.length; k++) row[k] += this.entry(column, columns[k]);
    return row;
  }

  private entry(j: number, k: number): number {
    const column = this.quadratic[j];
    return column?.values[column.indices.indexOf(k)] ?? 0;
  }
}
