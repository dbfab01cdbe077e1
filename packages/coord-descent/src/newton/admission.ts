/** A working set takes this many candidates at once, and half as many again as it has members. */
const BASE_ROOM = 12;

/**
 * The candidates that should join a working set with `members` members. Correlated ones often violate together and
 * few of them will stay, so only those of highest `priority` are taken.
 */
export function mostPromising(
  candidates: readonly number[],
  members: number,
  priority: (candidate: number) => number,
): readonly number[] {
  const room = BASE_ROOM + (members >> 1);
  if (candidates.length <= room) return candidates;
  return candidates
    .map((candidate) => ({ candidate, priority: Math.min(priority(candidate), Number.MAX_VALUE) }))
    .sort((a, b) => b.priority - a.priority)
    .slice(0, room)
    .map(({ candidate }) => candidate);
}
