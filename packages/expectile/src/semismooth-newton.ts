import {
  coordinate,
  denseValues,
  type IterativeSolver,
  type Point,
  type Problem,
  type SeparablePenalty,
  type Solution,
  type SolverDefinition,
  sparsePoint,
  type Term,
} from '@sparsefit/core';
import { AsymmetricLoss } from './asymmetric-loss';
import type { ResidualLoss } from './residual-loss';

type Separable = Term<SeparablePenalty>;

/** Sweeps between two certificates, which also refresh the residuals. */
const MAX_SWEEPS = 100;
/** With a smaller share of the weight within ±γ, the second derivative alone is too poor a guide. */
const MIN_CURVED_SHARE = 0.05;

/**
 * Semismooth Newton coordinate descent (Yi and Huang 2017; Man, Tan, Wang and Zhou 2023, Algorithm 1).
 *
 * The paper updates βⱼ and a subgradient zⱼ together. Repeating that update on one quadratic ends at the
 * prox, which is taken here at once and serves other penalties and bounds too. The plain Newton step can
 * cycle, so the curvature is raised until the step provably descends, as it does at the loss's bound.
 */
class SemismoothNewton implements IterativeSolver {
  private readonly problem: Problem;
  private readonly row: ResidualLoss;
  private readonly bound: number;
  private readonly column: Float64Array;
  private residuals: Float64Array = new Float64Array(0);

  constructor(problem: Problem, loss: AsymmetricLoss) {
    this.problem = problem;
    this.row = loss.row;
    this.bound = loss.curvatureBound;
    this.column = new Float64Array(problem.design.rows);
  }

  solve(given: Term, start: Point): Solution {
    const term = given as Separable;
    const { problem } = this;
    const beta = denseValues(start, problem.design.columns).map((value, j) =>
      Math.min(Math.max(value, term.lower[j]), term.upper[j]),
    );
    let sweeps = 0;
    for (let moved = true; ; ) {
      const point = sparsePoint(beta);
      const { violators } = problem.certify({ point }, term);
      problem.reportIterations(sweeps);
      if (violators.length === 0 || sweeps >= problem.maxIterations || !moved) return { point };

      const active = Int32Array.from(new Set([...point.indices, ...violators])).sort();
      const allowances = new Float64Array(active.length);
      problem.allowances(point, term, active, allowances);
      this.residuals = problem.predictor(point).map((fitted, i) => problem.observed.y[i] - fitted);
      const end = Math.min(sweeps + MAX_SWEEPS, problem.maxIterations);
      moved = false;
      while (sweeps++ < end && this.sweep(term, beta, active, allowances)) moved = true;
    }
  }

  /** Returns whether any coordinate moved. */
  private sweep(term: Separable, beta: Float64Array, active: Int32Array, allowances: Float64Array): boolean {
    const { column, residuals } = this;
    let moved = false;
    active.forEach((j, k) => {
      this.problem.design.readColumn(j, column);
      const gradient = this.gradientAfter(0);
      if (coordinate.violation(term, j, beta[j], gradient) <= allowances[k] / 2) return;
      const next = this.descend(term, j, beta[j], gradient);
      const step = next - beta[j];
      for (let i = 0; i < column.length; i++) residuals[i] -= step * column[i];
      beta[j] = next;
      moved ||= step !== 0;
    });
    return moved;
  }

  private descend(term: Separable, j: number, beta: number, gradient: number): number {
    const { newton, bound } = this.curvatures();
    const penalty = coordinate.value(term, j, beta);
    for (let curvature = Math.max(newton, 1e-12 * bound); curvature < bound; curvature *= 3) {
      const next = coordinate.prox(term, j, curvature * beta - gradient, curvature);
      const step = next - beta;
      // The loss is convex, so slopes at the far end of each half of the step bound its change from above.
      // Unlike a difference of values, that keeps its digits beside a huge outlier.
      const lossChange = (step * (this.gradientAfter(step / 2) + this.gradientAfter(step))) / 2;
      const change = lossChange + (coordinate.value(term, j, next) - penalty);
      if (change <= 4 * Number.EPSILON * penalty - 0.01 * curvature * step * step) return next;
    }
    return coordinate.prox(term, j, bound * beta - gradient, bound);
  }

  /** The loss's derivative along the present column, after a step along it. */
  private gradientAfter(step: number): number {
    const { row, column, residuals } = this;
    const { weights } = this.problem;
    let sum = 0;
    for (let i = 0; i < column.length; i++)
      sum -= weights[i] * column[i] * row.slope(residuals[i] - step * column[i]);
    return sum;
  }

  /** The curvature along the present column. Where few rows are curved, the others lend L′(r)/r. */
  private curvatures(): { newton: number; bound: number } {
    const { row, column, residuals } = this;
    const { weights } = this.problem;
    let curved = 0;
    let curvedShare = 0;
    let lent = 0;
    let square = 0;
    for (let i = 0; i < column.length; i++) {
      const residual = residuals[i];
      const weighted = weights[i] * column[i] * column[i];
      square += weighted;
      curved += weighted * row.secondDerivative(residual);
      if (Math.abs(residual) <= row.gamma) curvedShare += weights[i];
      else lent += (weighted * row.slope(residual)) / residual;
    }
    const starved = curved === 0 || curvedShare < MIN_CURVED_SHARE;
    return { newton: starved ? curved + lent : curved, bound: this.bound * square };
  }
}

export const semismoothNewton: SolverDefinition = {
  name: 'semismooth-newton',
  description: 'safeguarded Newton steps on one coordinate at a time, for expectile, Huber and retire losses',
  refusal({ loss, term }): string | undefined {
    if (!(loss instanceof AsymmetricLoss)) return 'it needs the loss "expectile", "huber" or "retire"';
    if (term.penalty.kind === 'block') return 'it needs a penalty on each coefficient separately';
    return coordinate.jumps({ ...(term as Separable), lambda: 1 })
      ? 'it needs a penalty with a finite slope at 0'
      : undefined;
  },
  start: (problem) => new SemismoothNewton(problem, problem.loss as AsymmetricLoss),
};
