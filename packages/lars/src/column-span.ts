import { Cholesky, type Problem, type SmoothObjective } from '@sparsefit/core';
import { DEPENDENT_SQUARE } from '@sparsefit/core/numerics';

/** A list of independent columns A, with the factor of G_AA = Z_AᵀWZ_A plus any ridge on each. */
export class ColumnSpan {
  readonly members: number[] = [];
  readonly factor: Cholesky;
  private readonly problem: Problem;
  private readonly weights: Float64Array;
  private readonly weighted: Float64Array;

  constructor(problem: Problem) {
    this.problem = problem;
    this.factor = new Cholesky(problem.workspace);
    this.weights = (problem.objective as SmoothObjective).curvature(problem.origin);
    this.weighted = new Float64Array(problem.design.rows);
  }

  /** Refuses, and returns false, when the column depends on the members. */
  add(column: number, ridge = 0): boolean {
    const row = this.gramRow(column);
    row[this.members.length] += ridge;
    if (!this.factor.append(row, DEPENDENT_SQUARE.invert)) return false;
    this.members.push(column);
    return true;
  }

  /** Adds the unpenalized columns, the intercept among them. */
  addFree(): void {
    const { factors, lower, upper } = this.problem.term;
    for (let j = factors.length - 1; j >= 0; j--) if (factors[j] === 0 && lower[j] < upper[j]) this.add(j);
  }

  remove(column: number): void {
    const position = this.members.indexOf(column);
    this.members.splice(position, 1);
    this.factor.remove(position);
  }

  /** G_AA⁻¹·G_Aj, the coefficients of a column regressed on the members. */
  regress(column: number): Float64Array {
    const row = this.gramRow(column).subarray(0, this.members.length);
    this.factor.solve(row);
    return row;
  }

  private gramRow(column: number): Float64Array {
    const { weighted, weights } = this;
    const { design } = this.problem;
    const columns = new Int32Array([...this.members, column]);
    const row = new Float64Array(columns.length);
    design.readColumn(column, weighted);
    for (let i = 0; i < weighted.length; i++) weighted[i] *= weights[i];
    design.products(weighted, columns, row);
    return row;
  }
}
