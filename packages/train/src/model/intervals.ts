import { locate, valueAt } from './axis';

/** The spread of the errors is measured in at most this many ranges of the prediction, each with at least so many rows. */
const MAX_RANGES = 6;
const ROWS_PER_RANGE = 100;
/** A range's spread is not taken to be below this share of the overall one. */
const MIN_SPREAD = 0.1;
/** At most this many order statistics of the scaled errors are kept. */
const MAX_KEPT = 1000;

/** What held-out errors say about new ones. */
export interface Intervals {
  /** The mean absolute error at some predictions. */
  readonly predictions: readonly number[];
  readonly spreads: readonly number[];
  /** Evenly spaced order statistics of the errors over their spread, from `rows` errors in all. */
  readonly errors: readonly number[];
  readonly rows: number;
  /** The response cannot be negative. */
  readonly nonnegative: boolean;
}

function spreadAt(
  { predictions, spreads }: Pick<Intervals, 'predictions' | 'spreads'>,
  predicted: Float64Array,
): Float64Array {
  const places = locate({ knots: predictions }, predicted);
  return predicted.map((_, row) => valueAt(spreads, places, row));
}

/** Cross-conformal calibration (Vovk 2015), with errors scaled by their usual size at that prediction (Lei and others 2018). */
export function calibrate(y: Float64Array, predicted: Float64Array, nonnegative: boolean): Intervals {
  const rows = y.length;
  const order = Array.from(y.keys()).sort((a, b) => predicted[a] - predicted[b]);
  const meanError = (some: readonly number[]): number =>
    some.reduce((sum, i) => sum + Math.abs(y[i] - predicted[i]), 0) / some.length;
  const count = Math.max(1, Math.min(MAX_RANGES, Math.floor(rows / ROWS_PER_RANGE)));
  const ranges = Array.from({ length: count }, (_, k) =>
    order.slice(Math.round((k * rows) / count), Math.round(((k + 1) * rows) / count)),
  );
  const least = MIN_SPREAD * meanError(order) || 1;
  const scale = {
    predictions: ranges.map((range) => predicted[range[range.length >> 1]]),
    spreads: ranges.map((range) => Math.max(least, meanError(range))),
  };
  const sorted = spreadAt(scale, predicted)
    .map((spread, i) => (y[i] - predicted[i]) / spread)
    .sort();
  const kept = Math.min(rows, MAX_KEPT);
  const errors = Array.from(
    { length: kept },
    (_, k) => sorted[Math.round((k * (rows - 1)) / Math.max(1, kept - 1))],
  );
  return { ...scale, errors, rows, nonnegative };
}

/** Limits that leave equal shares of new responses out on each side. `enough` says whether the rows can show so high a level. */
export function limitsOf(
  intervals: Intervals,
  predicted: Float64Array,
  level: number,
): { lower: Float64Array; upper: Float64Array; enough: boolean } {
  const { errors, rows, nonnegative } = intervals;
  const rank = Math.floor(((rows + 1) * (1 - level)) / 2 + 1e-9);
  const place = Math.floor((Math.max(0, rank - 1) * (errors.length - 1)) / Math.max(1, rows - 1));
  const spreads = spreadAt(intervals, predicted);
  const limit = (error: number): Float64Array =>
    predicted.map((value, i) => Math.max(nonnegative ? 0 : -Infinity, value + error * spreads[i]));
  return { lower: limit(errors[place]), upper: limit(errors[errors.length - 1 - place]), enough: rank >= 1 };
}
