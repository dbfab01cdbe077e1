import { needsAxisMoves } from '../certificate/axis-moves';
import type { Point } from '../contracts/design';
import type { Walk } from '../contracts/estimator';
import type { Problem } from '../contracts/problem';
import type { IterativeSolver, Solution, Step, Steps } from '../contracts/solver';
import { between } from '../problem/point';
import { solveFromStart } from './from-start';
import type { Plan } from './grid';
import { termAt } from './term-at';

/** Warm starts go no lower than this share of λmax before the last jump. */
const LADDER_END = 1e-4;
/**
 * The λ values to pass through, unreported, between two that are far apart. A nonconvex solution
 * depends on the route, so its rungs are as close as the default grid's.
 */
function ladder(from: number, to: number, lambdaMax: number, convex: boolean): number[] {
  const end = Math.max(to, LADDER_END * lambdaMax);
  if (!(end < from)) return [];
  const rungs = Math.round(Math.log(end / from) / Math.log(convex ? 0.75 : 0.93));
  const values = Array.from(
    { length: Math.max(0, rungs - 1) },
    (_, k) => from * (end / from) ** ((k + 1) / rungs),
  );
  return end > to ? [...values, end] : values;
}

/** Solves at each λ of a plan, starting from the solution before. */
export function walkGrid(problem: Problem, solver: IterativeSolver, plan: Plan): Walk {
  const { term } = problem;
  function* steps(): Steps {
    let solution: Solution = plan.nullModel;
    let reached = plan.lambdaMax;
    let { start } = problem;
    for (const lambda of plan.lambda) {
      // With ties, columns that gain nothing alone, and so leave λmax at 0, may gain together at λ = 0.
      if (plan.startsEmpty && lambda >= plan.lambdaMax && (lambda > 0 || !needsAxisMoves(problem, term))) {
        yield { point: solution.point, dual: solution.dual, lambda };
        continue;
      }
      const direct = start !== undefined || solver.coldStart || !plan.startsEmpty;
      const rungs = direct ? [] : ladder(reached, lambda, plan.lambdaMax, term.penalty.convex === true);
      for (const rung of [...rungs, lambda])
        solution = solveFromStart(problem, solver, termAt(term, rung), start, solution.point);
      start = undefined;
      reached = lambda;
      yield { ...solution, lambda };
    }
    return undefined;
  }
  return {
    steps: plan.risesFrom ? rise(problem, solver, plan) : steps(),
    total: plan.lambda.length,
    problem,
  };
}

/** Solves from the least λ upward, and then hands the steps over in the usual order. */
function* rise(problem: Problem, solver: IterativeSolver, plan: Plan): Steps {
  const steps: Step[] = [];
  for (const lambda of plan.lambda.toReversed()) {
    const start = steps.at(-1)?.point ?? problem.start ?? (plan.risesFrom as Point);
    const solution =
      lambda >= plan.lambdaMax ? plan.nullModel : solver.solve(termAt(problem.term, lambda), start);
    steps.push({ ...solution, lambda });
  }
  yield* steps.reverse();
  return undefined;
}

/** The step at λ on the straight segment between two knots. */
export function stepBetween(above: Step, below: Step, lambda: number): Step {
  return {
    lambda,
    point: between(above.point, below.point, (above.lambda - lambda) / (above.lambda - below.lambda)),
  };
}

/** Reads an exact path at the user's λ values, and computes no more of it than they need. */
export function* resample(knots: Steps, lambdas: readonly number[]): Steps {
  let above: Step | undefined;
  let next = knots.next();
  for (const lambda of lambdas) {
    while (!next.done && next.value.lambda > lambda) {
      above = next.value;
      next = knots.next();
    }
    if (next.done) return next.value ?? `The exact path ends at λ = ${above?.lambda}.`;
    yield above && next.value.lambda < lambda
      ? stepBetween(above, next.value, lambda)
      : { ...next.value, lambda };
  }
  return undefined;
}
