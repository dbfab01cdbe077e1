import type { RowCurvature, SmoothPart } from '@sparsefit/coord-descent/newton';
import type { PiecewiseLinearLoss, Point, Problem, RowOperator } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';

/**
 * The augmented Lagrangian of a piecewise-linear loss, with the residuals split off and minimized away:
 * the largest dᵀr − Σ(dᵢ − centreᵢ)²/2σwᵢ over the loss's dual set. It is smooth, and its gradient is −d.
 */
export class Envelope implements SmoothPart {
  readonly piecewiseQuadratic = true;
  readonly nullValue: number;
  /** The multipliers, and the penalty σ on the split. */
  centre: Float64Array;
  sigma = 1;
  /** The violation that is good enough in a standardized column. */
  accuracy = 0;
  /** The d of the last point. */
  readonly dual: Float64Array;
  private readonly problem: Problem;
  private readonly loss: PiecewiseLinearLoss;
  private readonly shifted: Float64Array;
  private response: Float64Array;
  private exact: RowOperator | undefined;
  /** The size of the terms that cancel in a residual. */
  private magnitude = 0;

  constructor(problem: Problem, nullValue: number) {
    this.nullValue = nullValue;
    const { rows } = problem.design;
    this.problem = problem;
    this.loss = problem.loss as PiecewiseLinearLoss;
    this.response = this.loss.response;
    this.centre = new Float64Array(rows);
    this.dual = new Float64Array(rows);
    this.shifted = new Float64Array(rows);
  }

  /** From now on, takes this much from each response. */
  winsorize(excess: Float64Array): void {
    this.response = this.loss.response.map((value, i) => value - excess[i]);
  }

  /** Whether the fit has come within `distance` of a response that was winsorized, or has passed it. */
  nearsPulled(point: Point, distance: number): boolean {
    return this.problem.predictor(point).some((fit, i) => {
      const side = Math.sign(this.loss.response[i] - this.response[i]);
      return side !== 0 && side * (this.response[i] - fit) < distance;
    });
  }

  value(point: Point): number {
    const { centre, sigma, dual, shifted, response } = this;
    const { pieces } = this.loss;
    const { weights } = this.problem;
    const residuals = this.problem.predictor(point);
    this.magnitude = 0;
    for (let i = 0; i < residuals.length; i++) {
      this.magnitude += weights[i] * Math.abs(residuals[i]);
      residuals[i] = response[i] - residuals[i];
      shifted[i] = centre[i] + sigma * weights[i] * residuals[i];
      if (pieces) dual[i] = Math.min(Math.max(shifted[i], pieces.below[i]), pieces.above[i]);
    }
    if (!pieces) this.exact = this.loss.project?.(shifted, dual);
    let value = dot(dual, residuals);
    for (let i = 0; i < dual.length; i++) value -= (dual[i] - centre[i]) ** 2 / (2 * sigma * weights[i]);
    return value;
  }

  gradient(point: Point, columns: Int32Array, out: Float64Array): void {
    this.value(point);
    this.problem.design.products(this.dual, columns, out);
    for (let k = 0; k < out.length; k++) out[k] = -out[k];
  }

  curvature(point: Point): RowCurvature {
    const loss = this.value(point);
    const { sigma, dual, shifted, exact } = this;
    return {
      diagonal: this.problem.weights.map((weight, i) =>
        exact || dual[i] === shifted[i] ? sigma * weight : 0,
      ),
      exact:
        exact &&
        ((vector, out) => {
          exact(vector, out);
          for (let i = 0; i < out.length; i++) out[i] *= sigma;
        }),
      typical: loss > 0 ? Math.min(sigma, 100 / loss) : sigma,
    };
  }

  /** Writes the violation that is good enough in each column. */
  targets(columns: Int32Array, out: Float64Array): void {
    const { design, observed } = this.problem;
    const rounding = Number.EPSILON * (4 + (this.sigma * this.magnitude) / Math.sqrt(observed.rows));
    for (let k = 0; k < columns.length; k++) {
      const spread = design.norms[columns[k]] / Math.sqrt(observed.rows) || 1;
      out[k] = this.accuracy * Math.min(1, spread) + rounding * spread;
    }
  }
}
