import { smoothedSign } from '../convoluted-loss';
import type { Ranking } from '../ranking';

/** What one row may still add once the limit on new pairs is reached, so that they come from all rows. */
const FEW = 2;

/** Calls `visit` with each place, and the number of later places that are less than h above it. */
function eachWindow(
  values: Float64Array,
  bandwidth: number,
  visit: (place: number, width: number) => void,
): void {
  for (let place = 0, end = 0; place < values.length; place++) {
    while (end < values.length && values[end] - values[place] < bandwidth) end++;
    visit(place, end - place - 1);
  }
}

export function countNearPairs({ values }: Ranking, bandwidth: number): number {
  let count = 0;
  eachWindow(values, bandwidth, (_, width) => {
    count += width;
  });
  return count;
}

/**
 * The pairs whose |rᵢ − rⱼ| is kept exactly. Every other pair is taken to be linear, with the slope that it
 * has in a smoothed fit: ±1, unless its residuals are within the bandwidth there.
 */
export class NearPairs {
  /** The rows of each pair: `upper` had the larger residual in the smoothed fit. */
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  /** The slope that each pair had in the smoothed fit. */
  readonly slopes: number[] = [];
  /** The dual of the last relaxation, for the pairs that it had. */
  flows: Float64Array | undefined;
  /** Whether every pair within the bandwidth is among them. */
  readonly complete: boolean;
  private readonly smoothed: Ranking;
  private readonly bandwidth: number;
  private readonly known = new Set<number>();

  /**
   * Takes the pairs within `margin` bandwidths. If those within one are over `budget`, as with heavy ties, each row is paired
   * with its neighbour and a few rows across its window: tying those ties the whole group.
   */
  constructor(smoothed: Ranking, bandwidth: number, budget: number, margin = 1) {
    this.smoothed = smoothed;
    this.bandwidth = bandwidth;
    this.complete = countNearPairs(smoothed, bandwidth) <= budget;
    const most = this.complete ? Infinity : Math.max(2, Math.floor(budget / smoothed.rows.length));
    const widened = countNearPairs(smoothed, margin * bandwidth) <= margin * budget;
    eachWindow(smoothed.values, this.complete && widened ? margin * bandwidth : bandwidth, (place, width) => {
      const taken = Math.min(width, most);
      for (let k = 0; k < taken; k++) this.add(place, place + 1 + Math.floor((k * width) / taken));
    });
    // The simplex needs a row.
    if (this.size === 0) this.add(0, 1);
  }

  get size(): number {
    return this.slopes.length;
  }

  /**
   * Adds the pairs whose assumed slope is not their sign in `moved`, where residuals within `tie` are equal.
   * Returns how many, which is 0 only if there is none, and passes `limit` by a few per row at most.
   *
   * Rows leave a list in the smoothed order, from the largest new residual down. Each must have been h or
   * more above all that remain, and those that it was not are at the list's top, so no other pair is seen.
   */
  addBroken(moved: Ranking, tie: number, limit: number): number {
    const { values, rows } = this.smoothed;
    const count = rows.length;
    const places = new Int32Array(count);
    // Entry `count` closes the list into a ring.
    const down = new Int32Array(count + 1);
    const up = new Int32Array(count + 1);
    for (let place = 0; place < count; place++) {
      places[rows[place]] = place;
      down[place + 1] = place;
      up[place] = place + 1;
    }
    down[0] = count;

    let added = 0;
    for (let end = count, first = count - 1; end > 0; end = first--) {
      while (first > 0 && moved.values[first] - moved.values[first - 1] <= tie) first--;
      for (let k = first; k < end; k++) {
        const place = places[moved.rows[k]];
        up[down[place]] = up[place];
        down[up[place]] = down[place];
      }
      for (let k = first; k < end; k++) {
        const place = places[moved.rows[k]];
        const most = Math.max(limit, added + FEW);
        for (let other = down[count]; other < count && added < most; other = down[other]) {
          if (values[place] - values[other] >= this.bandwidth) break;
          if (this.add(Math.min(place, other), Math.max(place, other))) added++;
        }
      }
    }
    return added;
  }

  private add(low: number, high: number): boolean {
    const { rows, values } = this.smoothed;
    const key = (high - low) * rows.length + low;
    if (this.known.has(key)) return false;
    this.known.add(key);
    this.lower.push(rows[low]);
    this.upper.push(rows[high]);
    this.slopes.push(smoothedSign((values[high] - values[low]) / this.bandwidth));
    return true;
  }
}
