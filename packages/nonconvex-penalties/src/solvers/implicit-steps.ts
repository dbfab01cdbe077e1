import { type Point, type Problem, QR, sparsePoint } from '@sparsefit/core';
import type { Stretch } from './stretch';
import { SupportEquations } from './support-equations';
import type { SeparableTerm } from './tangent';

/** The Jacobian takes a pass over the data for each coordinate. */
export const MAX_IMPLICIT = 200;
const MAX_STEPS = 40;
const MAX_RETRIES = 8;
/** In sweeps: about what the sweeps themselves reach in a round. */
const FIRST_TIME_STEP = 64;
/** So long that the step is Newton's. It is finite since the loss can be flat, as along a shift of all intercepts. */
const NEWTON_TIME_STEP = 1e6;
/** The longest step that is taken without progress, as a share of the point's size. */
const ESCAPE = 0.3;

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
    const equations = new SupportEquations(this.problem, this.stretch, term, start);
    let values = start.values;
    for (let step = 0, time = FIRST_TIME_STEP; step < MAX_STEPS; step++, time *= 4) {
      const residual = equations.residual(values);
      if (equations.hold(residual)) break;
      const { curvatures, length, size, jacobian } = equations.linearize(values, residual);

      let next: Float64Array | undefined;
      for (let retry = 0; retry < MAX_RETRIES && !next; retry++) {
        const solve = this.factorize(
          jacobian,
          curvatures.map((value) => value / time),
        );
        const move = solve?.(residual);
        const trial = move && length(move) <= 0.5 * size && equations.shifted(values, move);
        if (solve && trial && equations.isFinite(trial)) {
          // The step is trusted if a second one, on what it left of its own equation, would be much shorter.
          const left = equations
            .residual(trial)
            .map((value, at) => value + (curvatures[at] * move[at]) / time);
          if (length(solve(left)) <= 0.5 * length(move)) next = trial;
        }
        if (!next) time /= 4;
      }
      if (!next) break;
      values = equations.clipped(next);
      if (values.some((value, k) => value !== next[k])) break;
    }
    return sparsePoint(values, start.indices);
  }

  /**
   * A solution on the support of `start`, or on a part of it, by damped Newton steps (Deuflhard 2004). A flow that goes
   * in a circle is repelled by the solution inside it, however short its steps, but Newton's method is not.
   */
  findRoot(term: SeparableTerm, start: Point): Point | undefined {
    let point = start;
    for (let step = 0; step < MAX_STEPS; step++) {
      const equations = new SupportEquations(this.problem, this.stretch, term, point);
      const { values, indices } = point;
      const residual = equations.residual(values);
      if (equations.hold(residual)) return point;
      const { curvatures, length, size, jacobian } = equations.linearize(values, residual);
      const solve = this.factorize(
        jacobian,
        curvatures.map((value) => value / NEWTON_TIME_STEP),
      );
      if (!solve) break;
      const move = solve(residual);
      let next: Float64Array | undefined;
      let share = Math.min(1, (0.5 * size) / length(move));
      for (let retry = 0; retry < MAX_RETRIES && !next; retry++, share /= 2) {
        const trial = equations.shifted(values, move, share);
        if (equations.isFinite(trial) && length(solve(equations.residual(trial))) < length(move))
          next = trial;
      }
      // Damping gets caught at a knot of the penalty or a fold of the equations, and a long step carries it past.
      next ??= equations.shifted(values, move, Math.min(1, (ESCAPE * size) / length(move)));
      if (!equations.isFinite(next)) break;
      point = sparsePoint(equations.clipped(next), indices);
    }
    return undefined;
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
