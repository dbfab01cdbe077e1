import { coordinate } from '@sparsefit/core';
import { newtonStep, type Outcome } from './face-step';
import { isFree, type Model, worstViolation } from './model';

/**
 * Moves each unsolved coordinate to its own minimum. A solved one is left alone, so a duplicate column
 * does not enter on rounding. Returns whether any coordinate became free or stopped being so.
 */
function sweep(
  { set, term, values, gradient, targets, proxCurvatures }: Model,
  includeFree: boolean,
): boolean {
  const { hessian, columns, diagonal } = set;
  // Where each slope costs a pass over a column, those that were solved at the start wait for the next round.
  const screens = !hessian.stored && term.penalty.convex === true;
  let changed = false;
  hessian.beginSweep(gradient);
  for (let k = 0; k < columns.length; k++) {
    const j = columns[k];
    const beta = values[k];
    const wasFree = isFree(term, j, beta);
    if (wasFree && !includeFree) continue;
    if (screens && coordinate.violation(term, j, beta, gradient[k]) <= targets[k]) continue;
    const slope = hessian.gradientAt(k);
    if (
      coordinate.violation(term, j, beta, slope, proxCurvatures ? proxCurvatures[k] : 0) <= targets[k] ||
      !(diagonal[k] > 0)
    )
      continue;
    const curvature = proxCurvatures ? Math.max(proxCurvatures[k], diagonal[k]) : diagonal[k];
    values[k] = coordinate.prox(term, j, curvature * beta - slope, curvature);
    hessian.move(k, values[k] - beta);
    changed ||= isFree(term, j, values[k]) !== wasFree;
  }
  hessian.endSweep(gradient);
  return changed;
}

/**
 * Minimizes the model in place: sweeps find the support, and Newton steps solve on it.
 * Returns how many rounds it took, at most `budget`.
 */
export function minimizeModel(model: Model, budget: number): number {
  const convex = model.term.penalty.convex === true;
  const activeSetMethod = convex && model.set.hessian.stored;
  // From the last solution, a first Newton step follows the path exactly until the support changes.
  let outcome: Outcome = activeSetMethod ? newtonStep(model) : 'failed';
  let rounds = 0;
  while (rounds < budget && worstViolation(model) > 1) {
    rounds++;
    // Letting coordinates in before the free ones have settled is faster, but could go on for ever.
    const settling = activeSetMethod && outcome === 'blocked' && rounds > 4;
    const changed = !settling && sweep(model, !activeSetMethod || outcome === 'failed');
    // Among local minima, sweeps choose: a long step waits until they leave the support alone.
    if (convex || !changed) outcome = newtonStep(model);
  }
  return Math.max(1, rounds);
}
