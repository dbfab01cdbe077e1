import { coordinate, type Point, type Problem, type SmoothObjective, sparsePoint } from '@sparsefit/core';
import type { Stretch } from './stretch';
import type { SeparableTerm } from './tangent';

/** The step of a forward difference, as a share of the point's size: about the root of the rounding error. */
const NUDGE = 1e-8;

export interface Linearization {
  /** v, which is also the metric of `length`. */
  readonly curvatures: Float64Array;
  length(move: Float64Array): number;
  /** The length of the point itself. */
  readonly size: number;
  /** By columns. */
  readonly jacobian: readonly Float64Array[];
}

/**
 * The rescaled equations of the coordinates of `start` that are neither 0 nor at a bound, with their signs fixed.
 * Values are listed as those of `start` are. Residuals and moves have one entry per equation.
 */
export class SupportEquations {
  private readonly free: number[];
  private readonly columns: Int32Array;
  private readonly allowances: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly stretch: Stretch,
    private readonly term: SeparableTerm,
    private readonly start: Point,
  ) {
    const { indices, values } = start;
    this.free = [...indices.keys()].filter(
      (k) => values[k] > term.lower[indices[k]] && values[k] < term.upper[indices[k]],
    );
    this.columns = Int32Array.from(this.free, (k) => indices[k]);
    this.allowances = new Float64Array(this.free.length);
    problem.allowances(start, term, this.columns, this.allowances);
  }

  /** Also moves the stretch to these values. */
  residual(values: Float64Array): Float64Array {
    const { free, columns, start, term } = this;
    const point = sparsePoint(values, start.indices);
    const gradient = new Float64Array(free.length);
    this.stretch.moveTo(point);
    (this.problem.objective as SmoothObjective).gradient(point, columns, gradient);
    return gradient.map(
      (value, at) =>
        value + Math.sign(start.values[free[at]]) * coordinate.slope(term, columns[at], values[free[at]]),
    );
  }

  hold(residual: Float64Array): boolean {
    return residual.every((value, at) => Math.abs(value) <= 0.5 * this.allowances[at]);
  }

  isFinite(values: Float64Array): boolean {
    return this.problem.lossValue(sparsePoint(values, this.start.indices)) < Infinity;
  }

  shifted(values: Float64Array, move: Float64Array, share = 1): Float64Array {
    const next = values.slice();
    for (const [at, k] of this.free.entries()) next[k] += share * move[at];
    return next;
  }

  /** Stops each coordinate at its bounds, and a penalized one at 0. */
  clipped(values: Float64Array): Float64Array {
    const { factors, lower, upper } = this.term;
    return values.map((value, k) => {
      const j = this.start.indices[k];
      const kinked = value * this.start.values[k] < 0 && factors[j] > 0;
      return Math.min(Math.max(kinked ? 0 : value, lower[j]), upper[j]);
    });
  }

  /** `residual` must be the last one that was computed, so that the stretch is at these values. */
  linearize(values: Float64Array, residual: Float64Array): Linearization {
    const { free, columns } = this;
    const curvatures = residual.map((_, at) => this.stretch.curvature(columns[at]));
    const length = (move: Float64Array): number =>
      Math.sqrt(move.reduce((sum, value, at) => sum + curvatures[at] * value * value, 0));
    const size = length(residual.map((_, at) => values[free[at]]));
    const jacobian = free.map((_, at) => {
      const nudge = residual.map((_, other) =>
        other === at ? (NUDGE * size) / Math.sqrt(curvatures[at]) : 0,
      );
      return this.residual(this.shifted(values, nudge)).map(
        (value, row) => (value - residual[row]) / nudge[at],
      );
    });
    return { curvatures, length, size, jacobian };
  }
}
