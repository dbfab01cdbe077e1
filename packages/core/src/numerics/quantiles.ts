import { indexRange } from '../input/vector';
import { selectWeighted } from '../linalg/select';

/** The ⌈nτ⌉-th smallest value, which minimizes the check loss: type 1 of Hyndman and Fan (1996). */
export function orderStatistic(sorted: ArrayLike<number>, tau: number): number {
  // The margin keeps an nτ that is whole but for rounding, such as 100 × 0.07, from going up by one.
  return sorted[Math.max(0, Math.ceil(sorted.length * tau - 1e-9) - 1)];
}

/**
 * The quantile at `level`/`outOf`, interpolated between order statistics of which the least is at 0 and the greatest
 * at 1: type 7 of Hyndman and Fan (1996), R's default. A fraction given in two parts meets order statistics exactly.
 */
export function interpolatedQuantile(sorted: ArrayLike<number>, level: number, outOf = 1): number {
  const place = (level * (sorted.length - 1)) / outOf;
  const index = Math.floor(place);
  return sorted[index] + (place - index) * (sorted[Math.ceil(place)] - sorted[index]);
}

/** The middle value, or the midpoint of the two middle ones. */
export function median(sorted: ArrayLike<number>): number {
  return (orderStatistic(sorted, 0.5) + upperMedian(sorted)) / 2;
}

/** The middle value, or the greater of the two middle ones. It is always one of the values. */
export function upperMedian(sorted: ArrayLike<number>): number {
  return sorted[sorted.length >> 1];
}

/** The least value with the share `level` of the weight at or below it. The weights sum to 1. */
export function weightedQuantile(values: Float64Array, weights: Float64Array, level: number): number {
  const items = indexRange(values.length);
  return values[items[selectWeighted(items, items.length, values, weights, level)]];
}

/** The value with half of the weight on each side; the midpoint, if there is a whole interval of them. */
export function weightedMedian(values: Float64Array, weights: Float64Array): number {
  const order = indexRange(values.length);
  const half = weights.reduce((a, b) => a + b) / 2;
  const place = selectWeighted(order, order.length, values, weights, half * (1 - 1e-10));
  let below = 0;
  for (let k = 0; k <= place; k++) below += weights[order[k]];
  const value = values[order[place]];
  if (below > half * (1 + 1e-10) || place === order.length - 1) return value;
  let next = Infinity;
  for (let k = place + 1; k < order.length; k++) next = Math.min(next, values[order[k]]);
  return (value + next) / 2;
}
