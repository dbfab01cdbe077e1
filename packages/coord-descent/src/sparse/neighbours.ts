import type { Problem, SparseColumn } from '@sparsefit/core';

/** A column is known by this many of its rows. */
const SKETCH = 6;
/** Columns whose lengths differ by more than this factor cannot be nearly parallel. */
const MAX_LENGTH_RATIO = 3;
const MAX_NEIGHBOURS = 3;

/** Puts the rows in an order that has nothing to do with the data's. */
function hash(row: number): number {
  const mixed = Math.imul(row + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >> 2;
}

/**
 * Finds the columns that have their entries in nearly the same rows, such as a word and the one phrase that it occurs
 * in. Sweeps crawl along the difference of two such columns, so that direction gets a move of its own. Such columns
 * share most of their rows of least hash (Broder 1997).
 */
export class Neighbours {
  /** Pairs of columns. */
  pairs: (readonly [number, number])[] = [];
  private readonly workspace: Problem['workspace'];
  /** For the hash of a row, the known columns that have it among their least. */
  private readonly byHash = new Map<number, number[]>();
  /** The number of entries in each known column, and 0 in the others. */
  private readonly counts: Int32Array;
  private readonly hits: Uint8Array;

  constructor({ workspace, design }: Problem) {
    this.workspace = workspace;
    this.counts = new Int32Array(design.columns);
    this.hits = new Uint8Array(design.columns);
  }

  /** Pairs a column with the known ones that are most like it, unless it is known itself. */
  add(column: number, stored: SparseColumn): void {
    const { byHash, counts, hits } = this;
    const { count } = stored;
    if (counts[column] === count) return;
    const met: number[] = [];
    for (const key of this.sketch(stored)) {
      const others = byHash.get(key) ?? [];
      for (const other of others) if (hits[other]++ === 0) met.push(other);
      if (others.push(column) === 1) byHash.set(key, others);
    }
    const ratio = (other: number): number => Math.max(count / counts[other], counts[other] / count);
    const near = met.filter(
      (other) => 2 * hits[other] >= Math.min(SKETCH, count) && ratio(other) <= MAX_LENGTH_RATIO,
    );
    near.sort((a, b) => hits[b] - hits[a] || ratio(a) - ratio(b));
    for (const other of near.slice(0, MAX_NEIGHBOURS)) this.pairs.push([column, other]);
    for (const other of met) hits[other] = 0;
    counts[column] = count;
  }

  /** The least hashes of a column's rows, in order. */
  private sketch({ rowIndex, count }: SparseColumn): number[] {
    const { i32 } = this.workspace;
    const least: number[] = [];
    for (let k = 0; k < count; k++) {
      const key = hash(i32[rowIndex + k]);
      if (least.length === SKETCH && key >= least[SKETCH - 1]) continue;
      let place = Math.min(least.length, SKETCH - 1);
      for (; place > 0 && least[place - 1] > key; place--) least[place] = least[place - 1];
      least[place] = key;
    }
    return least;
  }
}
