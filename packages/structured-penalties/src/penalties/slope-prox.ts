/** Sorts `order` by falling size. Successive calls see nearly the same order, which insertion restores in linear time. */
export function sortFalling(order: Int32Array, sizes: Float64Array): void {
  let budget = 4 * order.length * Math.log2(order.length + 1);
  for (let k = 1; k < order.length; k++) {
    const item = order[k];
    const size = sizes[item];
    let place = k;
    for (; place > 0 && sizes[order[place - 1]] < size; place--) order[place] = order[place - 1];
    order[place] = item;
    budget -= k - place;
    if (budget >= 0) continue;
    order.sort((a, b) => sizes[b] - sizes[a]);
    return;
  }
}

/**
 * Replaces the first `count` values by the nearest falling sequence that is not negative, by pooling adjacent
 * violators. `ends` is scratch.
 */
export function poolFalling(values: Float64Array, count: number, ends: Int32Array): void {
  let pools = 0;
  for (let k = 0; k < count; k++) {
    let mean = values[k];
    let first = k;
    while (pools > 0 && values[pools - 1] < mean) {
      pools--;
      const before = pools > 0 ? ends[pools - 1] : 0;
      mean += ((values[pools] - mean) * (first - before)) / (k + 1 - before);
      first = before;
    }
    values[pools] = mean;
    ends[pools++] = k + 1;
  }
  for (let pool = pools - 1; pool >= 0; pool--) {
    const mean = Math.max(0, values[pool]);
    for (let k = pool > 0 ? ends[pool - 1] : 0; k < ends[pool]; k++) values[k] = mean;
  }
}

/** The limits of each member's size, which are not negative. */
export interface SizeLimits {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/**
 * Overwrites `sizes` with the u that minimizes ½‖u − sizes‖² + Σ weight(k)·u₍ₖ₎ within limits. `order` lists the
 * members by falling size.
 *
 * Limits can change the order, so pooling does not do. But the members above any level t are the set A that minimizes
 * Σ_{k<|A|} weight(k) + Σ_A (t − size), so the problem splits at t.
 */
export function proxWithinLimits(
  sizes: Float64Array,
  order: Int32Array,
  weight: (rank: number) => number,
  { least, most }: SizeLimits,
): void {
  const pending = [{ members: Array.from(order), rank: 0 }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { members, rank } = part;
    const mean = members.reduce((sum, j, k) => sum + sizes[j] - weight(rank + k), 0) / members.length;
    const raised = members.reduce((level, j) => Math.max(level, least[j]), mean);
    const level = members.reduce((lowest, j) => Math.min(lowest, most[j]), raised);
    const reaching = (strictly: boolean): Set<number> => {
      const passes = (limit: number): boolean => (strictly ? limit > level : limit >= level);
      const forced = members.filter((j) => passes(least[j]));
      const open = members.filter((j) => !passes(least[j]) && passes(most[j]));
      let [cost, lowest, count] = [0, 0, 0];
      open.forEach((j, k) => {
        cost += weight(rank + forced.length + k) + level - sizes[j];
        if (strictly ? cost < lowest : cost <= lowest) [lowest, count] = [cost, k + 1];
      });
      return new Set([...forced, ...open.slice(0, count)]);
    };
    const [over, atLeast] = [reaching(true), reaching(false)];
    // Only rounding can put every member on one side of their own mean.
    const pooled = over.size === members.length || atLeast.size === 0;
    const above = pooled ? [] : members.filter((j) => over.has(j));
    const below = pooled ? [] : members.filter((j) => !over.has(j) && !atLeast.has(j));
    for (const j of members) if (pooled || (atLeast.has(j) && !over.has(j))) sizes[j] = level;
    if (above.length > 0) pending.push({ members: above, rank });
    if (below.length > 0) pending.push({ members: below, rank: rank + members.length - below.length });
  }
}
