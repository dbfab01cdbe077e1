import type { Point } from '../contracts/design';
import type { Term } from '../contracts/penalty';
import type { Problem } from '../contracts/problem';
import type { IterativeSolver, Solution } from '../contracts/solver';
import { penaltyValue } from '../penalties/term-value';

/** From a loss beyond this, the products of a Newton step overflow. */
const HOPELESS = 1e290;

/**
 * Solves from the user's start, if there is one, and otherwise from `usual`. A start can be so far away that the solver
 * is lost in rounding, or stops at a point worse than `usual` itself. It is then given up.
 */
export function solveFromStart(
  problem: Problem,
  solver: IterativeSolver,
  term: Term,
  start: Point | undefined,
  usual: Point,
): Solution {
  if (!start) return solver.solve(term, usual);
  const value = (point: Point): number => problem.lossValue(point) + penaltyValue(problem, point, term);
  const size = (point: Point): number =>
    problem.predictor(point).reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  if (!(size(start) < Infinity && problem.lossValue(start) < HOPELESS)) return solver.solve(term, usual);
  const solution = solver.solve(term, start);
  const { error } = problem.certify(solution, solution.surrogate ?? term);
  const sound = solution.surrogate !== undefined || value(solution.point) <= value(usual);
  if (sound && error <= problem.tolerance) return solution;
  const again = solver.solve(term, usual);
  const certified = problem.certify(again, again.surrogate ?? term).error <= problem.tolerance;
  return certified || value(again.point) < value(solution.point) ? again : solution;
}
