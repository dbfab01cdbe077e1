import type { Observations } from '@sparsefit/core';
import { atRow, refuseData, rowName } from '../invalid-data';
import { mergeTies } from './tied-times';

/** A stratum's event times are those numbered from `first` up to, but not including, `end`. */
export interface Stratum {
  readonly label: number;
  readonly first: number;
  readonly end: number;
  /** By increasing time. */
  readonly rows: Int32Array;
}

/** The distinct times with an event, numbered stratum by stratum, and the range of them at which each row is at risk. */
export interface EventTimes {
  readonly strata: readonly Stratum[];
  readonly times: Float64Array;
  /** Row i is at risk at the times numbered from `from[i]` up to, but not including, `to[i]`. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** The rows with an event at time t are `failed[failedStart[t]]` to `failed[failedStart[t + 1] − 1]`. */
  readonly failed: Int32Array;
  readonly failedStart: Int32Array;
}

/** The first place from `low` to `high` whose entry is above `value`, in an increasing list. */
export function firstAbove(sorted: ArrayLike<number>, value: number, low = 0, high = sorted.length): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (sorted[middle] > value) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** Sorts the rows, once. Without `event`, every time counts as observed. */
export function findEventTimes(observed: Observations): EventTimes {
  const { event, strata: labels, rows } = observed;
  const { y, entry } = mergeTies(observed);
  const late = entry ? entry.findIndex((time, i) => !(time < y[i])) : -1;
  if (entry && late >= 0) {
    refuseData(
      `entry at ${rowName(observed, late)} is ${entry[late]}, but must be less than its y, ${y[late]}. Drop a row that is never at risk.`,
      atRow(observed, late, 'entry'),
    );
  }
  const order = Int32Array.from({ length: rows }, (_, i) => i).sort(
    (a, b) => (labels ? labels[a] - labels[b] : 0) || y[a] - y[b] || a - b,
  );
  const strata: Stratum[] = [];
  const times: number[] = [];
  const failed: number[] = [];
  const failedStart: number[] = [];
  const from = new Int32Array(rows);
  const to = new Int32Array(rows);
  for (let start = 0, stop = 0; start < rows; start = stop) {
    const label = labels ? labels[order[start]] : 0;
    while (stop < rows && (!labels || labels[order[stop]] === label)) stop++;
    const members = order.subarray(start, stop);
    const first = times.length;
    for (const row of members) {
      if (event?.[row] === 0) continue;
      if (times.length === first || times[times.length - 1] !== y[row]) {
        times.push(y[row]);
        failedStart.push(failed.length);
      }
      failed.push(row);
    }
    for (const row of members) {
      from[row] = entry ? firstAbove(times, entry[row], first) : first;
      to[row] = firstAbove(times, y[row], first);
    }
    strata.push({ label, first, end: times.length, rows: members });
  }
  failedStart.push(failed.length);
  return {
    strata,
    times: Float64Array.from(times),
    from,
    to,
    failed: Int32Array.from(failed),
    failedStart: Int32Array.from(failedStart),
  };
}
