import { SparsefitError } from '@sparsefit/core';
import { orderStatistic } from '@sparsefit/core/numerics';
import { solvePiecewiseLinear } from '@sparsefit/quantile';
import type { Columns, Kernels } from '../least-squares';

/** Levels and their weights, which sum to 1. */
export interface WeightedLevels {
  readonly taus: readonly number[];
  readonly weights: readonly number[];
}

/** Σₖ ωₖ Σᵢ mᵢ·ρ_τₖ(yᵢ − fᵢ − bₖ) + Σⱼ l1ⱼ|θⱼ|, within the bounds. */
export interface Objective {
  readonly y: Float64Array;
  readonly levels: WeightedLevels;
  /** Whether each level has a free bₖ. The rows then have equal weights. */
  readonly intercepts: boolean;
  /** They sum to 1. */
  readonly rowWeights?: Float64Array;
  readonly l1?: Float64Array;
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
  readonly kernels: Kernels;
}

/** Parameters, with the best intercepts for them. */
export interface Iterate {
  readonly parameters: Float64Array;
  readonly values: Float64Array;
  /** y − f, without the intercepts. */
  readonly residuals: Float64Array;
  readonly intercepts: readonly number[];
  readonly loss: number;
  /** With the penalty. */
  readonly total: number;
}

export function evaluate(objective: Objective, parameters: Float64Array, values: Float64Array): Iterate {
  const { y, levels, rowWeights, l1 } = objective;
  const residuals = y.map((value, i) => value - values[i]);
  const sorted = objective.intercepts ? residuals.toSorted() : undefined;
  const intercepts = levels.taus.map((tau) => (sorted ? orderStatistic(sorted, tau) : 0));
  let loss = 0;
  levels.taus.forEach((tau, k) => {
    let part = 0;
    for (let i = 0; i < y.length; i++) {
      const residual = residuals[i] - intercepts[k];
      part += (rowWeights ? rowWeights[i] : 1 / y.length) * residual * (residual < 0 ? tau - 1 : tau);
    }
    loss += levels.weights[k] * part;
  });
  const penalty = parameters.reduce(
    (sum, value, j) => (l1 && value !== 0 ? sum + l1[j] * Math.abs(value) : sum),
    0,
  );
  return { parameters, values, residuals, intercepts, loss, total: loss + penalty };
}

/**
 * Replaces f by its tangent at a point. The result gives the exact minimizer among the parameters with
 * scalesⱼ·|θⱼ − pointⱼ| ≤ radius. A parameter of scale 0 moves only to meet its penalty.
 */
export function tangentProgram(
  objective: Objective,
  point: Iterate,
  jacobian: Columns,
  scales: Float64Array,
): (radius: number) => Float64Array {
  const { levels, rowWeights } = objective;
  const { parameters, residuals } = point;
  const n = residuals.length;
  const used = [...levels.taus.keys()].filter((k) => levels.weights[k] > 0);
  const rows = n * used.length;
  const columns = parameters.length + (objective.intercepts ? used.length : 0);
  const values = new Float64Array(rows * columns);
  const [response, below, above] = [0, 1, 2].map(() => new Float64Array(rows));
  const units = scales.map((scale) => scale || 1);
  // The unknowns are scaled steps, except where a penalty needs the parameter's own 0.
  const origin = parameters.map((value, j) => (objective.l1?.[j] ? 0 : value));
  const start = new Float64Array(columns);
  const l1 = new Float64Array(columns);
  const shifted = residuals.slice();
  jacobian.forEach((column, j) => {
    start[j] = (parameters[j] - origin[j]) * units[j];
    l1[j] = (objective.l1?.[j] ?? 0) / units[j];
    const scaled = column.map((value) => value / units[j]);
    for (let i = 0; i < n; i++) shifted[i] += scaled[i] * start[j];
    for (let block = 0; block < used.length; block++) values.set(scaled, j * rows + block * n);
  });
  used.forEach((k, block) => {
    const first = (parameters.length + block) * rows + block * n;
    if (objective.intercepts) values.fill(1, first, first + n);
    for (let i = 0; i < n; i++) {
      const weight = levels.weights[k] * (rowWeights ? rowWeights[i] : 1 / n);
      response[block * n + i] = shifted[i] - point.intercepts[k];
      below[block * n + i] = weight * (levels.taus[k] - 1);
      above[block * n + i] = weight * levels.taus[k];
    }
  });
  const limits = (given: Float64Array | undefined, open: number): Float64Array =>
    start.map((_, j) => (given && j < parameters.length ? (given[j] - origin[j]) * units[j] : open));
  const [least, most] = [limits(objective.lower, -Infinity), limits(objective.upper, Infinity)];

  return (radius) => {
    const reach = (j: number): number => (scales[j] > 0 ? radius : Infinity);
    const lower = least.map((limit, j) => Math.max(limit, start[j] - reach(j)));
    const upper = most.map((limit, j) => Math.min(limit, start[j] + reach(j)));
    const { coefficients, status } = solvePiecewiseLinear(
      { x: { rows, columns, values }, response, below, above, l1, lower, upper },
      { start, maxIterations: 10_000 + 100 * columns, kernels: objective.kernels },
    );
    if (status !== 'optimal')
      throw new SparsefitError(
        'numerical-failure',
        `The linear program of the tangent at (${parameters.join(', ')}) is ${status}.`,
      );
    return parameters.map((value, j) => {
      if (objective.lower && coefficients[j] <= least[j]) return objective.lower[j];
      if (objective.upper && coefficients[j] >= most[j]) return objective.upper[j];
      return scales[j] === 0 && l1[j] === 0 ? value : origin[j] + coefficients[j] / units[j];
    });
  };
}
