import { coordinate, type Point, type Problem, QR, type SmoothObjective, sparsePoint } from '@sparsefit/core';
import type { Stretch } from './stretch';
import type { SeparableTerm } from './tangent';

/** The Jacobian takes a pass over the data for each coordinate. */
export const MAX_IMPLICIT = 200;
const MAX_STEPS = 40;
const MAX_RETRIES = 8;
/** In sweeps: about what the sweeps themselves reach in a round. */
const FIRST_TIME_STEP = 64;

/**
 * Pseudo-transient continuation (Kelley and Keyes 1998) on the nonzero coordinates. Sweeps follow the flow
 * v·dβ/dτ = −r(β), for the residual r of the rescaled equations. Near separation that flow is stiff: it creeps
 * along one direction, while v reacts at once. Implicit steps, (J + diag(v)/τ)·d = −r, are stable at any τ,
 * and become Newton's as τ grows.
 */
export class ImplicitSteps {
  private readonly problem: Problem;
  private readonly stretch: Stretch;
  private factor: QR | undefined;

  constructor(problem: Problem, stretch: Stretch) {
    this.problem = problem;
    this.stretch = stretch;
  }

  /** Goes on until the equations hold, a coordinate meets 0 or a bound, or no step can be trusted. */
  follow(term: SeparableTerm, start: Point): Point {
    const { indices } = start;
    const { lower, upper } = term;
    const free = [...indices.keys()].filter(
      (k) => start.values[k] > lower[indices[k]] && start.values[k] < upper[indices[k]],
    );
    const columns = Int32Array.from(free, (k) => indices[k]);
    const allowances = new Float64Array(free.length);
    this.problem.allowances(start, term, columns, allowances);
    const shifted = (values: Float64Array, move: Float64Array): Float64Array => {
      const next = values.slice();
      for (const [at, k] of free.entries()) next[k] += move[at];
      return next;
    };
    const residualAt = (values: Float64Array): Float64Array => {
      const point = sparsePoint(values, indices);
      const gradient = new Float64Array(free.length);
      this.stretch.moveTo(point);
      (this.problem.objective as SmoothObjective).gradient(point, columns, gradient);
      return gradient.map(
        (value, at) =>
          value + Math.sign(start.values[free[at]]) * coordinate.slope(term, columns[at], values[free[at]]),
      );
    };

    let values = start.values;
    for (let step = 0, time = FIRST_TIME_STEP; step < MAX_STEPS; step++, time *= 4) {
      const residual = residualAt(values);
      if (residual.every((value, at) => Math.abs(value) <= 0.5 * allowances[at])) break;
      const curvatures = residual.map((_, at) => this.stretch.curvature(columns[at]));
      const length = (move: Float64Array): number =>
        Math.sqrt(move.reduce((sum, value, at) => sum + curvatures[at] * value * value, 0));
      const size = length(residual.map((_, at) => values[free[at]]));
      const jacobian = free.map((_, at) => {
        const nudge = residual.map((_, other) =>
          other === at ? (1e-8 * size) / Math.sqrt(curvatures[at]) : 0,
        );
        return residualAt(shifted(values, nudge)).map((value, row) => (value - residual[row]) / nudge[at]);
      });

      let next: Float64Array | undefined;
      for (let retry = 0; retry < MAX_RETRIES && !next; retry++) {
        const solve = this.factorize(
          jacobian,
          curvatures.map((value) => value / time),
        );
        const move = solve?.(residual);
        const trial = move && length(move) <= 0.5 * size && shifted(values, move);
        if (solve && trial && this.problem.lossValue(sparsePoint(trial, indices)) < Infinity) {
          // The step is trusted if a second one, on what it left of its own equation, would be much shorter.
          const left = residualAt(trial).map((value, at) => value + (curvatures[at] * move[at]) / time);
          if (length(solve(left)) <= 0.5 * length(move)) next = trial;
        }
        if (!next) time /= 4;
      }
      if (!next) break;
      const reached = next.map((value, k) => {
        const kinked = value * values[k] < 0 && term.factors[indices[k]] > 0;
        return Math.min(Math.max(kinked ? 0 : value, lower[indices[k]]), upper[indices[k]]);
      });
      values = reached;
      if (reached.some((value, k) => value !== next[k])) break;
    }
    return sparsePoint(values, indices);
  }

  /** Returns the map r → −(J + diag(shift))⁻¹·r, unless that matrix is singular. J is given by columns. */
  private factorize(
    jacobian: readonly Float64Array[],
    shift: Float64Array,
  ): ((residual: Float64Array) => Float64Array) | undefined {
    this.factor ??= new QR(this.problem.workspace, MAX_IMPLICIT);
    const { factor } = this;
    const padded = new Float64Array(MAX_IMPLICIT);
    while (factor.size > 0) factor.remove(factor.size - 1);
    for (const [at, column] of jacobian.entries()) {
      padded.set(column);
      padded[at] += shift[at];
      if (!factor.append(padded, 1e-14)) return undefined;
    }
    return (residual) => {
      padded.fill(0).set(residual);
      const solution = factor.project(padded);
      factor.solveUpper(solution);
      return solution.map((value) => -value);
    };
  }
}
