import type { Design } from '../contracts/design';
import type { RowOperator } from '../contracts/loss';
import { blockProducts } from '../design/block-products';
import { Scratch, type Workspace } from '../kernels/workspace';

/** Rows computed per call to the design, which bounds the temporary storage. */
const BATCH = 120;
/** A matrix up to this order is small enough to be computed in one call, which a sparse design does in half the time. */
const ONE_CALL = 400;
/** With an operator, how many images of columns are held at once, and in how many cells at most. */
const MAX_IMAGES = 16;
const IMAGE_CELLS = 2 ** 20;
/** Correcting the matrix for more than this share of the rows costs more than computing it again. */
const MAX_AMENDED = 0.2;
/** Rows corrected for at once: few enough to stay in the cache. */
const AMENDED_BATCH = 32;
/** A weight that moves by less than this share of the mean weight is left as it was. */
const NEGLIGIBLE_CHANGE = 1e-9;

/** ZᵀWZ on a changing list of columns. A column's place in the list is its position. */
export class GramCache {
  size = 0;
  private readonly workspace: Workspace;
  private readonly design: Design;
  private readonly parent: GramCache | undefined;
  private readonly scratch: Scratch;
  private weights: Float64Array = new Float64Array(0);
  private operator: RowOperator | undefined;
  private members = new Int32Array(0);
  private block = new Float64Array(0);
  private readonly images: Float64Array[] = [];
  private address = 0;
  private capacity = 0;

  /** `parent` holds every column in order. Entries are copied from it while both have the same weights. */
  constructor(workspace: Workspace, design: Design, parent?: GramCache) {
    this.workspace = workspace;
    this.design = design;
    this.parent = parent;
    this.scratch = new Scratch(workspace);
  }

  /**
   * Empties the list and sets the row weights, which must not change until the next reset. With an
   * `operator`, W is that matrix and not the diagonal of the weights.
   */
  reset(weights: Float64Array, operator?: RowOperator): void {
    this.weights = weights;
    this.operator = operator;
    this.size = 0;
  }

  /**
   * Moves to new row weights and keeps the list, if only a few of them differ, as with a loss that is
   * quadratic in pieces. Returns whether it did. `onRow` hears of each row that changed: its entries by position, the
   * change of its weight, and how many such rows there are. Those that gain weight come first.
   */
  amend(
    weights: Float64Array,
    onRow?: (entries: Float64Array, change: number, count: number) => void,
  ): boolean {
    const { workspace, design, size, weights: old } = this;
    if (this.operator || size === 0) return false;
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i];
    const least = (NEGLIGIBLE_CHANGE * total) / weights.length;
    const changed: number[] = [];
    for (let i = 0; i < weights.length; i++) {
      if (Math.abs(weights[i] - old[i]) <= least) continue;
      // A sparse column has fewer entries to multiply than the design has rows.
      if (changed.push(i) > MAX_AMENDED * design.entriesPerColumn) return false;
    }

    if (onRow) changed.sort((a, b) => weights[b] - old[b] - (weights[a] - old[a]));
    this.weights = old.slice();
    const members = this.members.subarray(0, size);
    const entries = new Float64Array(size);
    for (let from = 0; from < changed.length; from += AMENDED_BATCH) {
      const rows = changed.slice(from, from + AMENDED_BATCH);
      const multiples = this.scratch.reserve(rows.length * (size + 2));
      const list = multiples + rows.length;
      const first = list + rows.length;
      rows.forEach((row, k) => {
        design.readRow(row, members, entries);
        workspace.write(entries, size, first + k * size);
        workspace.i32[2 * list + k] = first + k * size;
        this.weights[row] = weights[row];
        onRow?.(entries, weights[row] - old[row], changed.length);
      });
      const { f64 } = workspace;
      for (let r = 0; r < size; r++) {
        for (let k = 0; k < rows.length; k++)
          f64[multiples + k] = (weights[rows[k]] - old[rows[k]]) * f64[first + k * size + r];
        workspace.kernels.combine(list, rows.length, multiples, size, this.address + r * this.capacity);
      }
    }
    return true;
  }

  /** Adds columns at the end. Adding many at once is faster. */
  append(columns: Int32Array): void {
    const end = this.size + columns.length;
    if (end > this.capacity) this.grow(end);
    this.members.set(columns, this.size);
    while (this.size < end) {
      const from = this.size;
      this.size = end <= ONE_CALL ? end : Math.min(end, from + BATCH);
      this.computeRows(from);
    }
  }

  /** Keeps the columns at these positions, which are increasing, and closes the gaps. */
  retain(positions: Int32Array): void {
    const { f64 } = this.workspace;
    const { address, capacity } = this;
    for (let r = 0; r < positions.length; r++) {
      const source = address + positions[r] * capacity;
      const target = address + r * capacity;
      for (let s = 0; s < positions.length; s++) f64[target + s] = f64[source + positions[s]];
      this.members[r] = this.members[positions[r]];
    }
    this.size = positions.length;
  }

  entry(row: number, column: number): number {
    return this.workspace.f64[this.address + row * this.capacity + column];
  }

  /** out[k] = entry(row, positions[k]), for the length of `out`. */
  readRow(row: number, positions: ArrayLike<number>, out: Float64Array): void {
    const { f64 } = this.workspace;
    const start = this.address + row * this.capacity;
    for (let k = 0; k < out.length; k++) out[k] = f64[start + positions[k]];
  }

  /** out += Σ multiples[k]·(the row at positions[k]) for k < count, on the first `size` entries of `out`. */
  addRows(
    positions: Int32Array,
    multiples: Float64Array,
    out: Float64Array,
    count: number = positions.length,
  ): void {
    const { workspace, size, address, capacity } = this;
    const sum = this.scratch.reserve(size + 2 * count);
    const list = sum + size + count;
    const { f64, i32 } = workspace;
    workspace.write(out, size, sum);
    for (let k = 0; k < count; k++) {
      f64[sum + size + k] = multiples[k];
      i32[2 * list + k] = address + positions[k] * capacity;
    }
    workspace.kernels.combine(list, count, sum + size, size, sum);
    workspace.read(sum, size, out);
  }

  /** The same for one row, added to a vector at an address in the workspace. */
  addRowAt(position: number, multiple: number, target: number): void {
    this.workspace.kernels.axpy(multiple, this.address + position * this.capacity, target, this.size);
  }

  private computeRows(from: number): void {
    const { size, members, parent, address, capacity } = this;
    if (this.block.length < (size - from) * size)
      this.block = new Float64Array(Math.max(size - from, Math.min(BATCH, 2 * (size - from))) * capacity);
    const { block } = this;
    const parts = this.operator?.byObservation;
    if (parts && this.design.scaledGram) {
      const columns = members.subarray(0, size);
      const coupled = new Float64Array((size - from) * size);
      this.design.gram(columns, from, parts.diagonal, block);
      this.design.scaledGram(columns, from, parts.factor, coupled);
      for (let k = 0; k < coupled.length; k++) block[k] -= coupled[k];
    } else if (this.operator) {
      this.applyOperator(this.operator, from);
    } else if (parent?.weights === this.weights) {
      for (let r = from; r < size; r++)
        parent.readRow(members[r], members, block.subarray((r - from) * size, (r - from + 1) * size));
    } else {
      this.design.gram(members.subarray(0, size), from, this.weights, block);
    }
    const { f64 } = this.workspace;
    for (let r = from; r < size; r++)
      f64.set(block.subarray((r - from) * size, (r - from) * size + r + 1), address + r * capacity);
    for (let s = 0; s < size; s++) {
      for (let r = Math.max(from, s + 1); r < size; r++)
        f64[address + s * capacity + r] = block[(r - from) * size + s];
    }
  }

  /** Writes rows `from` onward into the block. Several columns' images meet the design at once. */
  private applyOperator(operator: RowOperator, from: number): void {
    const { design, members, size, block } = this;
    const batch = Math.max(1, Math.min(MAX_IMAGES, Math.floor(IMAGE_CELLS / design.rows)));
    while (this.images.length <= Math.min(batch, size - from))
      this.images.push(new Float64Array(design.rows));
    const [column, ...spare] = this.images;
    for (let first = from; first < size; first += batch) {
      const end = Math.min(size, first + batch);
      const images = spare.slice(0, end - first);
      images.forEach((image, k) => {
        design.readColumn(members[first + k], column);
        operator(column, image);
      });
      const start = (first - from) * size;
      blockProducts(design, images, members.subarray(0, end), block.subarray(start));
      // The rows came packed to their own length, so they are spread out from the last.
      for (let k = images.length - 1; k > 0; k--)
        block.copyWithin(start + k * size, start + k * end, start + (k + 1) * end);
    }
  }

  private grow(needed: number): void {
    const wanted = Math.min(this.design.columns, Math.max(2 * this.capacity, 64));
    // An odd number of cache lines per row spreads a column's entries over the cache.
    const capacity = 8 * (Math.ceil(Math.max(needed, wanted) / 8) | 1);
    const address = this.workspace.allocate(capacity * capacity);
    for (let r = 0; r < this.size; r++) {
      const start = this.address + r * this.capacity;
      this.workspace.f64.copyWithin(address + r * capacity, start, start + this.size);
    }
    const members = new Int32Array(capacity);
    members.set(this.members);
    this.members = members;
    this.address = address;
    this.capacity = capacity;
  }
}
