/**
 * The least double in (low, high] at which `holds` is false, given that it holds at `low` and not at `high`.
 * Where a trial is costly, `narrowEnough` stops the search early, at the upper end of the bracket so far.
 */
export function bisect(
  holds: (value: number) => boolean,
  low: number,
  high: number,
  narrowEnough?: (below: number, above: number) => boolean,
): number {
  let below = low;
  let above = high;
  for (;;) {
    const middle = below + (above - below) / 2;
    if (!(middle > below && middle < above) || narrowEnough?.(below, above)) return above;
    if (holds(middle)) below = middle;
    else above = middle;
  }
}
