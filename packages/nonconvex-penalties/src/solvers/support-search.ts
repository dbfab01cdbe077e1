import {
  coordinate,
  denseValues,
  type IterativeSolver,
  type Point,
  type Problem,
  type Solution,
  type SolverDefinition,
  sparsePoint,
} from '@sparsefit/core';
import { ROUNDING } from '@sparsefit/core/numerics';
import { convexProblem, objectiveValue, type SeparableTerm, Tangents } from './tangent';

/** The convex bound that touches at a point. Its slope at a coefficient of 0 is infinite, which holds it there. */
function boundAt(term: SeparableTerm, tangents: Tangents, point: Point): SeparableTerm {
  const beta = denseValues(point, term.factors.length);
  const hold = (bound: number, j: number): number => (beta[j] === 0 && term.factors[j] > 0 ? 0 : bound);
  return { ...tangents.at(point), lower: term.lower.map(hold), upper: term.upper.map(hold) };
}

/**
 * Reweights on the support until the model is optimal there, and then makes the best move of one coefficient,
 * which the certificate finds. Both lower the objective, so no model comes twice.
 */
function descend(problem: Problem, inner: IterativeSolver, term: SeparableTerm, start: Point): Solution {
  const tangents = new Tangents(term);
  if (term.penalty.convex) return inner.solve(term, start);
  if (!(term.lambda > 0)) return inner.solve(tangents.atZero, start);
  const objective = (point: Point): number => objectiveValue(problem, term, point);
  const settled = (solution: Solution): boolean =>
    problem.certify(solution, boundAt(term, tangents, solution.point)).error <= problem.tolerance / 2;

  let point = start;
  let last = Infinity;
  for (let stage = 1; ; stage++) {
    const solved = inner.solve(boundAt(term, tangents, point), point);
    const fell = objective(solved.point) < objective(point) * (1 - ROUNDING);
    // The certificate caches its searches for the last point, so that point is kept unless the new one is better.
    if (fell || !settled({ point, dual: solved.dual })) point = solved.point;
    const solution = { point, dual: solved.dual };
    problem.reportIterations(stage);
    if (stage >= problem.maxIterations) return solution;
    if (fell && !settled(solution)) continue;
    // The last move gained only rounding.
    if (!(objective(point) < last)) return solution;
    last = objective(point);
    const { move } = problem.certify(solution, term);
    if (!move) return solution;
    const beta = denseValues(point, term.factors.length);
    beta[move.column] = move.value;
    point = sparsePoint(beta);
  }
}

export const supportSearch: SolverDefinition = {
  name: 'support-search',
  description:
    'exact fits on a support that changes one column at a time, for ℓ0 or bridge with a loss that has corners',
  priority: -20,
  refusal({ loss, term }): string | undefined {
    const { penalty } = term;
    if (loss.kind === 'smooth') return 'it needs a piecewise-linear loss';
    if (penalty.kind === 'block') return 'it needs a penalty on each coefficient separately';
    return !penalty.convex && coordinate.jumps({ ...term, penalty, lambda: 1 })
      ? undefined
      : 'it needs a nonconvex penalty with no finite slope at 0';
  },
  start(problem, _, engine): IterativeSolver {
    const inner = engine.solver(convexProblem(problem));
    return { forGrid: inner, solve: (term, start) => descend(problem, inner, term as SeparableTerm, start) };
  },
};
