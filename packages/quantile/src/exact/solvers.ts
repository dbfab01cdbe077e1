import {
  denseValues,
  type IterativeSolver,
  type PiecewiseLinearLoss,
  type Problem,
  parameter,
  type SeparablePenalty,
  type Solution,
  type SolverDefinition,
  sparsePoint,
  type Term,
} from '@sparsefit/core';
import { convexMinimizer } from './convex-penalty';
import { interiorPointMethod } from './interior-point';
import { type Algorithm, exactMethod, MAX_INTERIOR_COLUMNS, preprocessingPays } from './methods';
import type { Method, PiecewiseLinearSolution, Rows } from './program';

function refusal({ loss, term }: Problem): string | undefined {
  if (loss.kind !== 'piecewise-linear' || !loss.pieces)
    return 'it needs a loss with two linear pieces in each row';
  if (term.penalty.kind === 'block') return 'it needs a penalty on each coefficient separately';
  return term.penalty.convex ? undefined : 'it needs a convex penalty';
}

function rowsOf(problem: Problem): Rows {
  const { response, pieces } = problem.loss as Required<PiecewiseLinearLoss>;
  // What core has not already taken out of the response is the offset: the predictor of the empty model.
  const offset = problem.observed.offset && problem.predictor(sparsePoint([]));
  return {
    matrix: problem.design,
    response: offset ? response.map((value, i) => value - offset[i]) : response,
    ...pieces,
  };
}

function toSolution({ coefficients, dual }: PiecewiseLinearSolution): Solution {
  return { point: sparsePoint(coefficients), dual };
}

function solverOf(problem: Problem, rows: Rows, method: Method, coldStart: boolean): IterativeSolver {
  const minimize = convexMinimizer(rows, method);
  return {
    coldStart,
    solve(term, start): Solution {
      const accepts = (outcome: PiecewiseLinearSolution): boolean =>
        problem.certify(toSolution(outcome), term).error <= 1e-3 * problem.tolerance;
      const from = denseValues(start, problem.design.columns);
      const outcome = minimize(term as Term<SeparablePenalty>, from, accepts);
      problem.reportIterations(outcome.status === 'unfinished' ? problem.maxIterations : 0);
      return toSolution(outcome);
    },
  };
}

function startExact(problem: Problem, algorithm: Algorithm, asked?: boolean): IterativeSolver {
  const rows = rowsOf(problem);
  const preprocess = asked ?? preprocessingPays(rows);
  const method = exactMethod(problem.workspace, rows, {
    algorithm,
    preprocess,
    maxIterations: problem.maxIterations,
  });
  return solverOf(problem, rows, method, preprocess || algorithm === 'interior-point');
}

const preprocess = parameter.boolean({
  description: 'merge the rows whose side of the fit a sample can tell; for very many rows',
  default: false,
});

const automatic: SolverDefinition = {
  name: 'exact-quantile',
  description: 'the simplex, the interior-point method or preprocessing, by the shape of the problem',
  priority: 0,
  refusal,
  start: (problem) => startExact(problem, 'automatic'),
};

const simplex: SolverDefinition<{ preprocess: boolean }> = {
  name: 'simplex',
  description: 'exact: long simplex steps on a working set of columns, from any start',
  parameters: { preprocess },
  refusal,
  start: (problem, parameters) => startExact(problem, 'simplex', parameters.preprocess),
};

const interiorPoint: SolverDefinition<{ preprocess: boolean; finish: boolean }> = {
  name: 'interior-point',
  description: 'the Frisch–Newton method, for many rows and few columns',
  parameters: {
    preprocess,
    finish: parameter.boolean({ description: 'end at an exact solution, by the simplex', default: true }),
  },
  refusal(problem, { finish, preprocess: merges }): string | undefined {
    if (problem.design.columns > MAX_INTERIOR_COLUMNS)
      return `it takes ${MAX_INTERIOR_COLUMNS} columns at most`;
    return merges && !finish ? 'preprocessing needs the exact finish' : refusal(problem);
  },
  start(problem, parameters): IterativeSolver {
    if (parameters.finish) return startExact(problem, 'interior-point', parameters.preprocess);
    const rows = rowsOf(problem);
    const method = interiorPointMethod(
      problem.workspace,
      rows,
      1e-3 * problem.tolerance,
      problem.maxIterations,
    );
    return { ...solverOf(problem, rows, method, true), forGrid: startExact(problem, 'automatic') };
  },
};

export const exactSolvers: readonly SolverDefinition[] = [automatic, simplex, interiorPoint];
