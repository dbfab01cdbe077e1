import { dot } from '@sparsefit/core/numerics';
import { type Columns, combine } from '../least-squares';
import { rootMeanSquare } from '../sample';
import { requireValues, type Surface } from './surface';
import { evaluate, type Iterate, type Objective, tangentProgram } from './tangent';

/** The largest `optimalityError` that counts as converged. */
export const TOLERANCE = 1e-6;
/** The certificate lets each parameter move the fitted values by this share of the objective. */
const CERTIFIED_RADIUS = 0.01;

export interface Descent extends Iterate {
  /** The share of the objective that the tangent still promises to remove nearby: 0 at a stationary point. */
  readonly optimalityError: number;
  readonly iterations: number;
  /** Why the last trial point that had no values had none. */
  readonly fault: string | undefined;
}

/** The objective at `trial` if f were `base` plus the tangent's move. */
function predicted(objective: Objective, base: Iterate, jacobian: Columns, trial: Float64Array): Iterate {
  const step = trial.map((value, j) => value - base.parameters[j]);
  const move = combine(jacobian, step, base.values.length);
  return evaluate({ ...objective, y: base.residuals }, trial, move);
}

/** A linear surface needs no region. */
function solveLinear(surface: Surface, objective: Objective, point: Iterate): Descent {
  const jacobian = surface.jacobian(point.parameters, point.values);
  const best = tangentProgram(
    objective,
    point,
    jacobian,
    Float64Array.from(jacobian, rootMeanSquare),
  )(Infinity);
  const solved = evaluate(objective, best, requireValues(surface, best, 'the solution'));
  return { ...solved, optimalityError: 0, iterations: 1, fault: undefined };
}

/**
 * Sequential linear programming in a trust region (Madsen 1975). The region is a box in the units of the
 * fitted values, so the steps do not depend on the units of the parameters. It also bounds the step where
 * the Jacobian is singular. With no iterations allowed, this only measures the start.
 */
export function descend(
  surface: Surface,
  objective: Objective,
  start: Float64Array,
  maxIterations: number,
): Descent {
  let point = evaluate(objective, start, requireValues(surface, start, 'the start'));
  if (surface.linear) return solveLinear(surface, objective, point);
  const size = rootMeanSquare(objective.y) || point.total;
  let scales = new Float64Array(start.length);
  let radius = 2 * point.total;
  let fault: string | undefined;
  let iterations = 0;
  for (;;) {
    const base = point;
    const jacobian = surface.jacobian(base.parameters, base.values);
    const norms = Float64Array.from(jacobian, rootMeanSquare);
    // A column of the Jacobian that shrinks keeps its earlier scale, or the region would allow its parameter huge steps.
    scales = norms.map((norm, j) => Math.min(Math.max(norm, scales[j]), 1e5 * norm));
    const rounding = 4 * Number.EPSILON * (size + dot(norms, base.parameters.map(Math.abs)));
    const solve = tangentProgram(objective, base, jacobian, scales);

    while (point === base && iterations < maxIterations) {
      const trial = solve(radius);
      const promised = base.total - predicted(objective, base, jacobian, trial).total;
      if (!(promised > 1e-13 * base.total + rounding)) break;
      iterations++;
      const values = surface.values(trial);
      if (typeof values === 'string') fault = values;
      let next = typeof values === 'string' ? undefined : evaluate(objective, trial, values);
      if (next && next.total < 10 * base.total && base.total - next.total < 0.75 * promised) {
        // A second-order correction (Fletcher 1982): the same tangent from the trial point returns to a curved valley.
        const corrected = tangentProgram(objective, next, jacobian, scales)(radius / 4);
        const there = surface.values(corrected);
        const other = typeof there === 'string' ? next : evaluate(objective, corrected, there);
        if (other.total < next.total) next = other;
      }
      const share = next ? (base.total - next.total) / promised : -1;
      const length = trial.reduce(
        (most, value, j) => Math.max(most, scales[j] * Math.abs(value - base.parameters[j])),
        0,
      );
      if (share > 0.75) radius = Math.max(radius, 2 * length);
      else if (!(share >= 0.25)) radius = Math.min(radius, length) / 4;
      if (next && share > 0) point = next;
    }
    if (point !== base) continue;
    const nearby = predicted(objective, base, jacobian, solve(CERTIFIED_RADIUS * base.total));
    const excess = base.total - nearby.total - rounding;
    return { ...base, optimalityError: excess > 0 ? excess / base.total : 0, iterations, fault };
  }
}

/** Says that a fit is not stationary, and why, if it is not. */
export function unconvergedWarning(
  { optimalityError, fault }: Pick<Descent, 'optimalityError' | 'fault'>,
  remedy = 'Raise "maxIterations" or try another start. A wrong "gradient", or a kink in the model, also causes this.',
): string[] {
  if (optimalityError <= TOLERANCE) return [];
  const advice = fault ? `Nearby, ${fault}, so the minimum may lie at the edge of its domain.` : remedy;
  return [
    `The fit has not converged: its optimality error is ${optimalityError.toExponential(1)}. ${advice}`,
  ];
}
