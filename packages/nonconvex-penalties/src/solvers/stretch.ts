import type { Accumulator, Point, Problem, SeparablePenalty, SmoothObjective } from '@sparsefit/core';

/** Keeps every column's curvature positive, as a share of the mean curvature at the null model. */
const MIN_CURVATURE = 1e-12;

/** The penalty P(vⱼt)/vⱼ, where vⱼ = zⱼᵀWzⱼ is the loss's curvature along column j at one point. */
export class Stretch {
  /** W at that point, and an accumulator that holds it. */
  readonly rowWeights: Float64Array;
  readonly accumulator: Accumulator;
  private readonly problem: Problem;
  private readonly objective: SmoothObjective;
  private readonly known: Float64Array;
  private readonly floor: number;
  /** Takes the units out of a curvature. */
  private readonly unit: number;

  constructor(problem: Problem) {
    this.problem = problem;
    this.objective = problem.objective as SmoothObjective;
    this.accumulator = problem.design.createAccumulator();
    this.known = new Float64Array(problem.design.columns);
    this.rowWeights = new Float64Array(problem.design.rows);
    this.unit = problem.loss.coefficientScale?.() ?? 1;
    const usual = this.objective.curvature(problem.origin).reduce((a, b) => a + b);
    this.floor = MIN_CURVATURE * (usual || 1 / this.unit);
  }

  moveTo(point: Point): void {
    const { rowWeights, floor } = this;
    const { weights } = this.problem;
    const curvature = this.objective.curvature(point);
    for (let i = 0; i < rowWeights.length; i++) rowWeights[i] = curvature[i] + floor * weights[i];
    this.accumulator.reset(rowWeights);
    this.known.fill(0);
  }

  /** vⱼ, computed when first asked for. */
  curvature(column: number): number {
    this.known[column] ||= this.accumulator.square(column);
    return this.known[column];
  }

  /** The stretched penalty, which follows `moveTo`. Its slope at 0 is P's. */
  of(penalty: SeparablePenalty): SeparablePenalty {
    const { prox, secondDerivative } = penalty;
    const by = (column?: number): number =>
      column === undefined ? 1 : this.unit * this.curvature(column) || 1;
    return {
      value: (t, lambda, j) => penalty.value(by(j) * t, lambda) / by(j),
      derivative: (t, lambda, j) => penalty.derivative(t && by(j) * t, lambda),
      secondDerivative: secondDerivative && ((t, lambda, j) => by(j) * secondDerivative(by(j) * t, lambda)),
      prox: prox && ((z, curvature, lambda, j) => prox(z, curvature / by(j), lambda) / by(j)),
    };
  }
}
