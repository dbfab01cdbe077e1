import type { IterativeSolver, Point, Problem, Solution, SolverDefinition, Term } from '@sparsefit/core';
import type { SeparableTerm } from '../model';
import { WorkingSetSolver } from '../solver';
import { type RidgeColumns, RidgeSubspace } from './subspace';

/** Below this many columns, a stored Hessian is cheap whatever the rows. */
const MIN_COLUMNS = 100;
/** Each free coordinate is a direction of its own. */
const MAX_FREE = 100;

/** Whether P(t; λ) is a constant times λt², as far as a few values can tell. The certificate would show if it were not. */
function isRidge({ penalty }: SeparableTerm): boolean {
  const unit = penalty.convex && penalty.derivative(0, 1) === 0 ? penalty.derivative(1, 1) : 0;
  return unit > 0 && [2 ** -20, 2 ** 20].every((t) => penalty.derivative(t, 4) === 4 * t * unit);
}

/** The coordinates that can move, unless one has a bound, or they are so few that a stored Hessian is the better way. */
function ridgeColumns(
  { design }: Problem,
  { factors, lower, upper }: SeparableTerm,
): RidgeColumns | undefined {
  const penalized: number[] = [];
  const free: number[] = [];
  for (let j = 0; j < design.columns; j++) {
    if (lower[j] === 0 && upper[j] === 0) continue;
    if (lower[j] > -Infinity || upper[j] < Infinity) return undefined;
    (factors[j] > 0 ? penalized : free).push(j);
  }
  const many =
    penalized.length >
    Math.max(MIN_COLUMNS, Math.min(design.rows / 2, 300 + 2 * design.entriesPerColumn, 3000));
  return many && free.length <= MAX_FREE
    ? { penalized: new Int32Array(penalized), free: new Int32Array(free) }
    : undefined;
}

function start(problem: Problem): IterativeSolver {
  const own = problem.term as SeparableTerm;
  const general = new WorkingSetSolver(problem);
  let subspace: RidgeSubspace | undefined;
  let failed = false;
  return {
    solve(term: Term, from: Point): Solution {
      const same = (['penalty', 'factors', 'lower', 'upper'] as const).every(
        (part) => term[part] === own[part],
      );
      if (failed || !same || !(term.lambda > 0)) return general.solve(term, from);
      subspace ??= new RidgeSubspace(problem, own, ridgeColumns(problem, own) as RidgeColumns);
      const { point, solved } = subspace.solve(term as SeparableTerm);
      failed = !solved;
      return solved ? { point } : general.solve(term, point);
    },
  };
}

/** Solves a wide ridge problem's own term in a subspace. Every other term, and any failure, goes to coordinate descent. */
export const ridgeSubspace: SolverDefinition = {
  name: 'ridge-subspace',
  description:
    'Newton steps in a subspace that the whole path shares, for ridge with many columns and any smooth loss',
  priority: 1,
  refusal(problem): string | undefined {
    const term = problem.term as SeparableTerm;
    if (!problem.objective || problem.term.penalty.kind === 'block' || !isRidge(term))
      return 'it needs a smooth loss and the ridge penalty';
    return ridgeColumns(problem, term)
      ? undefined
      : 'it needs many penalized columns, few free ones and no bounds';
  },
  start,
};
