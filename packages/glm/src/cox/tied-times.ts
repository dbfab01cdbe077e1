import type { Observations } from '@sparsefit/core';
import { upperMedian } from '@sparsefit/core/numerics';

/** Times are tied when they differ by less than this share of their size, as in R's coxph. */
const TIE_SHARE = Math.sqrt(Number.EPSILON);

/**
 * How far above each time another may lie and still be the same, given all the times in order. Times that are counted
 * from a distant origin are judged against their range, and those near 0 against the rounding of a usual one.
 */
export function tieWidth(sorted: ArrayLike<number>): (time: number) => number {
  const range = sorted.length > 0 ? sorted[sorted.length - 1] - sorted[0] : 0;
  const least = 64 * Number.EPSILON * Math.min(range, Math.abs(upperMedian(sorted) ?? 0));
  return (time) =>
    Math.max(least, TIE_SHARE * Math.min(Math.abs(time), range), 2 * Number.EPSILON * Math.abs(time));
}

/** The times and entry times, with those that differ only by rounding set to the least of them. */
export function mergeTies({ y, entry }: Observations): Pick<Observations, 'y' | 'entry'> {
  const sorted = new Float64Array(y.length + (entry?.length ?? 0));
  sorted.set(y);
  if (entry) sorted.set(entry, y.length);
  sorted.sort();
  const width = tieWidth(entry ? y.toSorted() : sorted);
  const merged = new Map<number, number>();
  // Each time is compared with the first of its group, so that close neighbours cannot chain distant times together.
  let first = sorted[0];
  for (const time of sorted) {
    if (time - first > width(first)) first = time;
    else if (time !== first) merged.set(time, first);
  }
  if (merged.size === 0) return { y, entry };
  const merge = (time: number): number => merged.get(time) ?? time;
  return { y: y.map(merge), entry: entry?.map(merge) };
}
