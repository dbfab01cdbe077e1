import { denseValues, type Point, type Problem, type SmoothObjective, SparsefitError } from '@sparsefit/core';

/** The correlation that a listed coordinate must have, in multiples of λ·factor. It gets the actual one. */
export type Target = (column: number, correlation: number) => number;

/**
 * Measures from the data how far a point is from these conditions, in the units of core's certificate:
 * no correlation that could move its coordinate is above λ·factor, and the `tied` ones meet their target.
 */
export function correlationError(
  problem: Problem,
  point: Point,
  lambda: number,
  tied: readonly number[],
  target: Target,
): number {
  const { factors, lower, upper } = problem.term;
  const objective = problem.objective as SmoothObjective;
  const beta = denseValues(point, factors.length);
  const thresholds = new Float64Array(factors.length);
  for (let j = 0; j < factors.length; j++) thresholds[j] = lambda * factors[j];
  const columns = new Int32Array([...tied, ...objective.scan(point, thresholds)]);
  return relativeError(problem, point, lambda, columns, (j, correlation, k) =>
    k < tied.length
      ? Math.abs(correlation - thresholds[j] * target(j, correlation))
      : Math.max(beta[j] < upper[j] ? correlation : 0, beta[j] > lower[j] ? -correlation : 0) - thresholds[j],
  );
}

/** The largest violation among some columns, scaled so that core's allowance for each is the tolerance. */
export function relativeError(
  problem: Problem,
  point: Point,
  lambda: number,
  columns: Int32Array,
  violation: (column: number, correlation: number, index: number) => number,
): number {
  const gradient = new Float64Array(columns.length);
  const allowed = new Float64Array(columns.length);
  (problem.objective as SmoothObjective).gradient(point, columns, gradient);
  problem.allowances(point, { ...problem.term, lambda }, columns, allowed);
  let error = 0;
  for (let k = 0; k < columns.length; k++)
    error = Math.max(error, problem.tolerance * (violation(columns[k], -gradient[k], k) / allowed[k]));
  return Math.min(error, Number.MAX_VALUE);
}

/** For methods whose definition has no place for bounds. Fixing a coefficient, as in excluding a column, is fine. */
export function refuseBounds({ term: { lower, upper } }: Problem, method: string): void {
  const column = lower.findIndex((low, j) => low < upper[j] && (low > -Infinity || upper[j] < Infinity));
  if (column < 0) return;
  throw new SparsefitError(
    'unsupported',
    `${method} is not defined with bounds, and column ${column} (from 0) has one. Use the lasso with solver "lars", or "forward-stagewise".`,
    { column },
  );
}
