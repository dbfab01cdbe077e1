import {
  type ColumnFacts,
  type Data,
  type Engine,
  type LossSpec,
  type Point,
  type Problem,
  type Solution,
  SparsefitError,
  type Start,
  sandwich,
  type Term,
  thinTailWarnings,
} from '@sparsefit/core';
import { leastSquaresStart, NormalEquations } from '../iterative/normal-equations';
import { meanSize, residuals, type Separable } from '../iterative/rows';

/** What every fit of one analysis shares. */
export interface Setting {
  readonly engine: Engine;
  readonly data: Data;
  readonly intercept: boolean;
  readonly responseScale?: number;
  /** Gathers what the result will warn of. */
  readonly warnings: string[];
}

/** An unpenalized fit, while its problem is on loan. */
export interface Fitted {
  readonly problem: Problem;
  readonly facts: ColumnFacts;
  readonly point: Point;
  readonly residual: Float64Array;
  readonly model: Start;
  /** In the user's units, with the intercept first if there is one. */
  readonly estimates: number[];
}

/** An interval has no way to say that one of its many fits failed, so that is an error. */
export function certified(problem: Problem, term: Term, solution: Solution): Solution {
  const { error } = problem.certify(solution, term);
  if (error <= problem.tolerance) return solution;
  throw new SparsefitError(
    'numerical-failure',
    `A fit that the inference needs ended with optimality error ${error.toExponential(1)}. ` +
      'Drop columns that are nearly collinear, or widen the bandwidth of a smoothed loss.',
  );
}

export function solve(setting: Setting, problem: Problem, facts: ColumnFacts): Fitted {
  const { term, start, origin, observed } = problem;
  const { point } = certified(problem, term, setting.engine.solver(problem).solve(term, start ?? origin));
  const residual = problem.predictor(point).map((value, i) => observed.y[i] - value);
  const [model] = facts.restore(point);
  const estimates = [...(setting.intercept ? [model.intercept] : []), ...model.coefficients];
  return { problem, facts, point, residual, model, estimates };
}

/** Lends the unpenalized problem of a loss. */
export function withLoss<Result>(
  { engine, data, intercept, responseScale }: Setting,
  { loss, start }: { loss: LossSpec; start?: Start },
  use: (problem: Problem, facts: ColumnFacts) => Result,
): Result {
  return engine.withProblem(data, { loss, penalty: 'none', intercept, responseScale, start }, use);
}

/** The residuals of the exact fit at another level. */
export function residualsAt(setting: Setting, tau: number, start: Start): Float64Array {
  const loss = { name: 'quantile', tau } as const;
  return withLoss(setting, { loss, start }, (problem, facts) => solve(setting, problem, facts).residual);
}

/** Warns if few rows lie beyond the quantile. Uneven weights leave fewer: Kish's (1965) effective n is 1/Σw². */
export function checkTail(
  { warnings }: Setting,
  { problem, estimates }: Fitted,
  tau: number,
  remedy: string,
): void {
  const rows = 1 / problem.weights.reduce((sum, weight) => sum + weight * weight, 0);
  warnings.push(...thinTailWarnings(tau, rows * Math.min(tau, 1 - tau), estimates.length, remedy));
}

/** Residuals and differences of fits that are no larger than this are 0 but for rounding. */
export function roundingLevel({ residual, problem }: Fitted): number {
  const { weights, observed } = problem;
  return 1e-9 * meanSize(residual, weights) + 1e-13 * meanSize(observed.y, weights);
}

/** Refuses data that have no standard errors: collinear columns, too few rows, or no noise. Returns the diagonal of (XᵀW²X)⁻¹. */
export function checkIdentified(problem: Problem, facts: ColumnFacts): number[] {
  const { weights, observed } = problem;
  const squares = weights.map((weight) => weight * weight);
  const unscaled = sandwich(problem, facts, { bread: squares, meat: squares }).map((row, j) => row[j]);
  const rows = { response: observed.y, weights };
  const beta = leastSquaresStart(problem, rows, problem.term as Separable, new NormalEquations(problem));
  if (meanSize(residuals(problem, rows, beta), weights) > 1e-12 * meanSize(observed.y, weights))
    return unscaled;
  throw new SparsefitError(
    'invalid-data',
    'The model fits y exactly, so there is no noise to infer from. Check that y is not constant, and not among the columns.',
  );
}
