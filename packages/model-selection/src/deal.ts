/** Deals the rows to the folds in turn. */
export function deal(rows: readonly number[], count: number): number[][] {
  const folds = Array.from({ length: count }, (): number[] => []);
  for (let turn = 0; turn < rows.length; turn++) folds[turn % count].push(rows[turn]);
  return folds;
}

/**
 * Deals whole groups of rows. A group's share of a stratum is the part of that stratum's rows that it holds. Groups
 * with large shares go first, each to the fold that has least so far of the strata that it brings, or else to the smallest.
 */
export function dealGroups(
  groups: readonly number[][],
  strata: readonly number[][],
  count: number,
): number[][] {
  const stratumOf: number[] = [];
  strata.forEach((rows, stratum) => {
    for (const row of rows) stratumOf[row] = stratum;
  });
  const weighed = groups.map((rows) => {
    const counts = new Map<number, number>();
    for (const row of rows) counts.set(stratumOf[row], (counts.get(stratumOf[row]) ?? 0) + 1);
    const overlap = (held: (stratum: number) => number): number =>
      [...counts].reduce(
        (sum, [stratum, own]) => sum + (own * held(stratum)) / strata[stratum].length ** 2,
        0,
      );
    return { rows, overlap, size: overlap((stratum) => counts.get(stratum) as number) };
  });
  const folds = Array.from({ length: count }, () => ({
    rows: [] as number[],
    held: new Int32Array(strata.length),
  }));
  for (const { rows, overlap } of weighed.sort((a, b) => b.size - a.size)) {
    const costs = folds.map(({ held }) => overlap((stratum) => held[stratum]));
    const chosen = costs.reduce(
      (best, cost, k) =>
        (cost - costs[best] || folds[k].rows.length - folds[best].rows.length) < 0 ? k : best,
      0,
    );
    for (const row of rows) {
      folds[chosen].rows.push(row);
      folds[chosen].held[stratumOf[row]]++;
    }
  }
  return folds.map(({ rows }) => rows);
}
