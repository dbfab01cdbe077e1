import type { Problem } from '../contracts/problem';
import type { IterativeSolver, Solver } from '../contracts/solver';
import { levelAt, problemAt } from '../problem/far-responses';

function overLevels(problem: Problem, solverAt: (level: number) => IterativeSolver): IterativeSolver {
  const { coldStart, forGrid, ascent } = solverAt(0);
  return {
    coldStart,
    get forGrid(): IterativeSolver | undefined {
      return forGrid && overLevels(problem, (level) => solverAt(level).forGrid ?? solverAt(level));
    },
    ascent: ascent && ((model) => solverAt(levelAt(problem, model.point)).ascent?.(model)),
    solve(term, start) {
      const tried = new Set<number>();
      for (let point = start, level = levelAt(problem, start); ; ) {
        const solution = solverAt(level).solve(term, point);
        tried.add(level);
        point = solution.point;
        const needed = levelAt(problem, point);
        if (needed <= level && tried.has(needed)) return solution;
        level = needed;
      }
    },
  };
}

/**
 * Starts a solver so that it sees far responses winsorized, and the stated ones only if the fit goes out to them.
 * No solver then has to compare objectives that differ in their twentieth digit.
 */
export function startWinsorized(problem: Problem, start: (problem: Problem) => Solver): Solver {
  if (!problem.winsorized) return start(problem);
  const first = start(problemAt(problem, 0));
  if ('knots' in first) return start(problem);
  const solvers = [first];
  return overLevels(problem, (level) => {
    solvers[level] ??= start(problemAt(problem, level)) as IterativeSolver;
    return solvers[level];
  });
}
