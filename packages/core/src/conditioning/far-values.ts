import { upperMedian } from '../numerics/quantiles';
import { evenSample } from '../numerics/vectors';

/** A value is far when it lies this many times the spread of its column's bulk from the bulk's centre. */
export const FAR_RATIO = 1e3;
/** This many evenly spaced rows place the bulk well enough, whatever a few far values do. */
const SAMPLE_ROWS = 101;

/** Where most of a column's values lie. */
export interface Bulk {
  readonly centre: number;
  /** Positive, unless the column is constant. */
  readonly spread: number;
  /** The largest distance from the centre, in spreads. */
  readonly reach: number;
}

/**
 * The spread is a quartile of the distances from the median that are not 0, so that a column which is mostly one value
 * has the spread of its other values, and a dummy has no far ones.
 */
export function findBulk(values: Float64Array): Bulk {
  const sample = evenSample(values, Math.min(values.length, SAMPLE_ROWS));
  const centre = upperMedian(sample.sort());
  const apart = (among: Float64Array): Float64Array =>
    among.map((value) => Math.abs(value - centre)).filter((distance) => distance > 0);
  const sampled = apart(sample);
  const distances = (4 * sampled.length > sample.length ? sampled : apart(values)).sort();
  if (distances.length === 0) return { centre, spread: 0, reach: 0 };
  const spread = distances[distances.length >> 2];
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i] - centre));
  return { centre, spread, reach: largest / spread };
}

/**
 * Brings the far entries of each row back to `limit` spreads, in place. Those of one row shrink by one factor, so the
 * row keeps its direction. The columns hold distances from the centres of their bulks.
 */
export function winsorize(columns: readonly Float64Array[], bulks: readonly Bulk[], limit: number): void {
  for (let i = 0; i < (columns[0]?.length ?? 0); i++) {
    let reach = 0;
    for (let k = 0; k < columns.length; k++)
      reach = Math.max(reach, Math.abs(columns[k][i]) / bulks[k].spread);
    if (!(reach > limit)) continue;
    for (let k = 0; k < columns.length; k++)
      if (Math.abs(columns[k][i]) > FAR_RATIO * bulks[k].spread) columns[k][i] *= limit / reach;
  }
}
