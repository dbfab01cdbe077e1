import { dot, mean, orderStatistic } from '@sparsefit/core/numerics';
import { normalDensity } from '@sparsefit/quantile/density';

export function rootMeanSquare(values: Float64Array): number {
  return Math.sqrt(dot(values, values) / values.length);
}

/** Less the mean. Measuring from the first value keeps the digits of data far from 0, and makes a constant 0. */
export function centred(values: Float64Array): Float64Array {
  const shifted = values.map((value) => value - values[0]);
  const centre = mean(shifted);
  return shifted.map((value) => value - centre);
}

export function standardDeviation(values: Float64Array): number {
  return rootMeanSquare(centred(values)) * Math.sqrt(values.length / Math.max(1, values.length - 1));
}

export function pick(values: Float64Array, rows: readonly number[]): Float64Array {
  return Float64Array.from(rows, (row) => values[row]);
}

/** The smaller of the standard deviation and IQR/1.34, or the former where ties close the quartiles. */
export function spreadOf(sorted: Float64Array): number {
  const deviation = standardDeviation(sorted);
  const quartiles = (orderStatistic(sorted, 0.75) - orderStatistic(sorted, 0.25)) / 1.34;
  return quartiles > 1e-9 * deviation ? Math.min(deviation, quartiles) : deviation;
}

/** The density at some quantiles, by a normal kernel with Silverman's (1986) bandwidth. Nothing, if there is no spread. */
export function densitiesAt(
  values: Float64Array,
  taus: readonly number[],
  rounding = 0,
): number[] | undefined {
  const sorted = values.toSorted();
  const spread = spreadOf(sorted);
  if (!(spread > rounding)) return undefined;
  const width = 0.9 * spread * values.length ** -0.2;
  return taus.map((tau) => {
    const point = orderStatistic(sorted, tau);
    return mean(sorted.map((value) => normalDensity((value - point) / width))) / width;
  });
}
