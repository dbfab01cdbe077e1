import type { StandIn } from '../contracts/engine';
import type { Summary } from '../contracts/summary';
import { factorMoments } from './moments';

/**
 * Replaces each part by 2(p + 1) rows with the same weight, means and covariance: rows 2k and 2k + 1 are
 * mean ± √(p + 1)·Lₖ, for the columns Lₖ of the covariance's factor. Least squares cannot tell them from the
 * real rows, whatever the penalty. Without an intercept, the origin must stay at 0.
 */
export function standInFor({ parts, hasOffset, featureNames, groups }: Summary, intercept: boolean): StandIn {
  const order = parts[0].mean.length;
  const rows = 2 * order * parts.length;
  const origin = intercept ? parts[0].origin : new Float64Array(order);
  const table = new Float64Array(rows * order);
  const weights = new Float64Array(rows);
  parts.forEach((part, index) => {
    const first = 2 * order * index;
    weights.fill(part.weight / (2 * order), first, first + 2 * order);
    factorMoments(part).forEach((factor, j) => {
      const centre = part.origin[j] - origin[j] + part.mean[j];
      for (let k = 0; k < order; k++) {
        const step = k <= j ? Math.sqrt(order) * factor[k] : 0;
        table[j * rows + first + 2 * k] = centre + step;
        table[j * rows + first + 2 * k + 1] = centre - step;
      }
    });
  });
  const split = rows * (order - 1);
  const x = { rows, columns: order - 1, values: table.subarray(0, split) };
  return {
    data: { x, y: table.subarray(split), weights, featureNames, groups },
    rows: parts.reduce((sum, part) => sum + part.rows, 0),
    hasOffset,
    origin,
  };
}
