import { coordinate, type SeparablePenalty, type Term } from '@sparsefit/core';
import type { Hessian } from './newton/hessian';
import type { WorkingSet } from './newton/working-set';

export type SeparableTerm = Term<SeparablePenalty>;

/** The quadratic model of the loss on a working set, plus the penalty. Arrays are by position. */
export interface Model {
  readonly set: WorkingSet;
  readonly term: SeparableTerm;
  /** The present iterate, and the quadratic's gradient there. */
  readonly values: Float64Array;
  readonly gradient: Float64Array;
  /** The violation at which each coordinate counts as solved. */
  readonly targets: Float64Array;
  /** For a penalty that jumps, the curvature at which each coordinate's prox is judged. */
  readonly proxCurvatures: Float64Array | undefined;
}

/** Another way to minimize models, with the Hessian that it needs on a large working set. */
export interface ModelSolver {
  readonly createImplicit: () => Hessian;
  /** Minimizes in place. Returns how many rounds it took, at most `budget`. */
  minimize(model: Model, budget: number): number;
}

/** Scratch, which is written and read within one call. */
let violations = new Float64Array(0);

/** The largest violation, as a multiple of its target. */
export function worstViolation({ set, term, values, gradient, targets, proxCurvatures }: Model): number {
  const { columns } = set;
  if (violations.length < columns.length) violations = new Float64Array(2 * columns.length);
  const sizes = violations;
  if (!proxCurvatures) coordinate.violations(term, columns, values, gradient, sizes);
  for (let k = 0; proxCurvatures && k < columns.length; k++)
    sizes[k] = coordinate.violation(term, columns[k], values[k], gradient[k], proxCurvatures[k]);
  let worst = 0;
  for (let k = 0; k < columns.length; k++) if (sizes[k] > worst * targets[k]) worst = sizes[k] / targets[k];
  return worst;
}

/** Whether the objective is smooth in coordinate j at β, so that Newton steps may move it. */
export function isFree(term: SeparableTerm, j: number, beta: number): boolean {
  return beta !== 0 && beta > term.lower[j] && beta < term.upper[j];
}

/** The nearest value to `target` that coordinate j can reach from β without passing a bound or a kink at 0. */
export function clip(term: SeparableTerm, j: number, beta: number, target: number): number {
  const crosses = beta > 0 ? target < 0 : beta < 0 ? target > 0 : true;
  const kept = crosses && coordinate.slope(term, j, 0) > 0 ? 0 : target;
  return Math.min(Math.max(kept, term.lower[j]), term.upper[j]);
}
