import { denseValues, type Point, type Problem, type SmoothObjective } from '@sparsefit/core';

export interface Steepest {
  /** −1 when no penalized coordinate can lower the loss. */
  readonly column: number;
  /** Minus the loss's gradient in that coordinate. */
  readonly correlation: number;
  /** |correlation|/factor */
  readonly size: number;
}

/** The penalized coordinate along which the loss falls fastest within its bounds. A tie goes to the first. */
export function findSteepest(problem: Problem, point: Point): Steepest {
  const { factors, lower, upper } = problem.term;
  const objective = problem.objective as SmoothObjective;
  const beta = denseValues(point, factors.length);
  const sizeOf = (j: number, gradient: number): number =>
    factors[j] > 0 && (gradient < 0 ? beta[j] < upper[j] : beta[j] > lower[j])
      ? Math.abs(gradient) / factors[j]
      : 0;
  let best: Steepest = { column: -1, correlation: 0, size: 0 };
  const consider = (columns: Int32Array): void => {
    const gradient = new Float64Array(columns.length);
    objective.gradient(point, columns, gradient);
    columns.forEach((column, k) => {
      const size = sizeOf(column, gradient[k]);
      if (size > best.size || (size === best.size && column < best.column))
        best = { column, correlation: -gradient[k], size };
    });
  };

  // The column with the largest estimated gradient sets a threshold, which screens out most of the others.
  const thresholds = new Float64Array(factors.length).fill(Infinity);
  objective.scan(point, thresholds);
  const { estimates } = objective;
  let leader = 0;
  for (let j = 1; j < factors.length; j++)
    if (sizeOf(j, estimates[j]) > sizeOf(leader, estimates[leader])) leader = j;
  consider(Int32Array.of(leader));
  for (let j = 0; j < factors.length; j++) if (factors[j] > 0) thresholds[j] = best.size * factors[j];
  consider(objective.scan(point, thresholds));
  return best;
}
