import { type Accumulator, coordinate, type Problem } from '@sparsefit/core';
import { movableColumns } from '../exact/program';
import { MAX_COLUMNS, NormalEquations, products } from './normal-equations';
import { isPenalized, type Rows, residuals, type Separable } from './rows';

/** The minimizer over z of loss(z) + ½σ(z − centre)² for one row. `near` is the last answer. */
export type RowProx = (row: number, centre: number, sigma: number, near: number) => number;

/** ADMM on Σ wᵢ·loss(zᵢ) + P(β) subject to Zβ + z = y. The multiplier u tends to the loss's slope in each row. */
export class Splitting {
  readonly split: Float64Array;
  readonly multiplier: Float64Array;
  private readonly problem: Problem;
  private readonly rows: Rows;
  private readonly prox: RowProx;
  private readonly accumulator: Accumulator;
  private readonly equations: NormalEquations;
  private readonly squares: Float64Array;
  private readonly workingResidual: Float64Array;
  private columns: Int32Array = new Int32Array(0);
  private residual: Float64Array = new Float64Array(0);
  private sweeps = 0;

  constructor(problem: Problem, rows: Rows, prox: RowProx) {
    const { design } = problem;
    this.problem = problem;
    this.rows = rows;
    this.prox = prox;
    this.split = new Float64Array(design.rows);
    this.multiplier = new Float64Array(design.rows);
    this.workingResidual = new Float64Array(design.rows);
    this.equations = new NormalEquations(problem);
    this.accumulator = design.createAccumulator();
    this.accumulator.reset(rows.weights);
    this.squares = design.norms.map((_, j) => this.accumulator.square(j));
  }

  /** Prepares for a term, and returns the residuals. `sweeps` caps a β step that is not plain least squares. */
  begin(term: Separable, beta: Float64Array, sweeps: number): Float64Array {
    const columns = movableColumns(term);
    const plain =
      columns.length <= Math.min(MAX_COLUMNS, this.split.length) &&
      columns.every(
        (j) => !isPenalized(term, j) && term.lower[j] === -Infinity && term.upper[j] === Infinity,
      );
    this.columns = columns;
    this.sweeps = plain && this.equations.factor(columns, this.rows.weights) ? 0 : sweeps;
    this.residual = residuals(this.problem, this.rows, beta);
    return this.residual;
  }

  /** Updates β, z and u. Returns the root mean squares of y − Zβ − z and of σ·Δz, which vanish at a solution. */
  step(term: Separable, beta: Float64Array, sigma: number): { primal: number; dual: number } {
    const { split, multiplier, workingResidual } = this;
    const { weights } = this.rows;
    for (let i = 0; i < workingResidual.length; i++)
      workingResidual[i] = weights[i] * (this.residual[i] - split[i] + multiplier[i] / sigma);
    this.updateCoefficients(term, beta, sigma, products(this.problem, workingResidual, this.columns));

    const residual = residuals(this.problem, this.rows, beta);
    this.residual = residual;
    let primal = 0;
    let dual = 0;
    for (let i = 0; i < split.length; i++) {
      const centre = residual[i] + multiplier[i] / sigma;
      const next = this.prox(i, centre, sigma, split[i]);
      primal += weights[i] * (residual[i] - next) ** 2;
      dual += weights[i] * (next - split[i]) ** 2;
      split[i] = next;
      multiplier[i] = sigma * (centre - next);
    }
    return { primal: Math.sqrt(primal), dual: sigma * Math.sqrt(dual) };
  }

  /** Minimizes ½σ‖y − z + u/σ − Zβ‖² + P(β), given Zᵀ of that difference at the present β. */
  private updateCoefficients(
    term: Separable,
    beta: Float64Array,
    sigma: number,
    descent: Float64Array,
  ): void {
    const { columns, accumulator, squares } = this;
    if (this.sweeps === 0) {
      this.equations.solve(descent);
      for (let k = 0; k < columns.length; k++) beta[columns[k]] += descent[k];
      return;
    }
    accumulator.reset(this.rows.weights);
    for (let sweep = 0, first = 0; sweep < this.sweeps; sweep++) {
      let largest = 0;
      for (let k = 0; k < columns.length; k++) {
        const j = columns[k];
        // Later sweeps only settle the coefficients that the first one let in.
        if (sweep > 0 && beta[j] === 0) continue;
        const z = descent[k] - accumulator.product(j) + squares[j] * beta[j];
        const next = coordinate.prox(term, j, sigma * z, sigma * squares[j]);
        if (next === beta[j]) continue;
        accumulator.add(j, next - beta[j]);
        largest = Math.max(largest, squares[j] * (next - beta[j]) ** 2);
        beta[j] = next;
      }
      first ||= largest;
      if (largest <= 1e-4 * first) break;
    }
  }
}
