import type { Accumulator, Design, SparseColumn } from '../contracts/design';
import { Scratch, type Workspace } from '../kernels/workspace';
import { gramByColumns } from './block-products';
import type { SparseColumns } from './sparse-columns';

/** Up to this many entries stay in the cache wherever they are. */
const CACHED_ENTRIES = 50_000;
/** A column longer than this is read as fast where it lies. */
const LONG_COLUMN = 500;

/**
 * A sparse design, zⱼ = sⱼ − shiftⱼ·1 with sⱼ stored. The intercept's column stores nothing and has shift −1.
 *
 * A solver reads a few short columns again and again, and where they lie scattered each costs several cache misses.
 * So a column is copied to the spare room behind the entries when it is first used, which keeps those together.
 */
export class SparseDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  readonly entriesPerColumn: number;
  readonly norms: Float64Array;
  private readonly workspace: Workspace;
  private readonly stored: SparseColumns;
  private readonly at: Record<'records' | 'vector' | 'ones', number>;
  private readonly scratch: Scratch;
  /** Whether each column lies where it will stay. */
  private readonly settled: Uint8Array;
  private free: number;

  constructor(workspace: Workspace, rows: number, stored: SparseColumns, intercept: boolean) {
    const { shifts, columnStart } = stored;
    const features = shifts.length;
    const entries = columnStart[features];
    this.rows = rows;
    this.columns = features + (intercept ? 1 : 0);
    this.entriesPerColumn = entries / features;
    this.workspace = workspace;
    this.stored = stored;
    this.scratch = new Scratch(workspace);
    this.scratch.reserve(2 * this.columns);
    this.settled = new Uint8Array(this.columns).fill(entries > CACHED_ENTRIES ? 0 : 1);
    this.free = entries;
    const ones = new Float64Array(rows).fill(1);
    const records = workspace.allocate(2 * this.columns);
    this.at = { records, vector: workspace.allocate(rows), ones: workspace.store(ones) };
    this.norms = new Float64Array(this.columns);
    const { f64, i32 } = workspace;
    for (let j = 0; j < this.columns; j++) {
      const record = records + 2 * j;
      i32[2 * record] = columnStart[j];
      i32[2 * record + 1] = j < features ? columnStart[j + 1] : entries;
      f64[record + 1] = j < features ? shifts[j] : -1;
      this.norms[j] = Math.sqrt(this.square(j, ones, rows));
    }
  }

  readColumn(column: number, out: Float64Array): void {
    out.fill(0 - this.shift(column), 0, this.rows);
    this.settle(column);
    const { f64, i32 } = this.workspace;
    const { values, rowIndex } = this.stored;
    for (let k = this.start(column), end = this.end(column); k < end; k++)
      out[i32[2 * rowIndex + k]] += f64[values + k];
  }

  sparseColumn(column: number): SparseColumn {
    const { values, rowIndex } = this.stored;
    const start = this.start(column);
    const count = this.end(column) - start;
    return { values: values + start, rowIndex: 2 * rowIndex + start, count, shift: this.shift(column) };
  }

  readRow(row: number, columns: Int32Array, out: Float64Array): void {
    const { f64, i32 } = this.workspace;
    const { values, rowIndex } = this.stored;
    for (let k = 0; k < columns.length; k++) {
      const end = this.end(columns[k]);
      let low = this.start(columns[k]);
      for (let high = end; low < high; ) {
        const middle = (low + high) >>> 1;
        if (i32[2 * rowIndex + middle] < row) low = middle + 1;
        else high = middle;
      }
      out[k] =
        (low < end && i32[2 * rowIndex + low] === row ? f64[values + low] : 0) - this.shift(columns[k]);
    }
  }

  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    if (4 * columns.length < this.columns) this.settleAll(columns);
    this.roughProducts(vector, columns, out);
  }

  /** Exact too. A screen looks at most columns only once, so none is copied. */
  roughProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): number {
    const { workspace, rows, at } = this;
    const { values, rowIndex } = this.stored;
    const count = columns.length;
    const results = this.list(columns);
    workspace.write(vector, rows, at.vector);
    const total = workspace.kernels.dot(at.vector, at.ones, rows);
    workspace.own.sparseProducts(
      values,
      rowIndex,
      at.records,
      results + count,
      count,
      at.vector,
      total,
      results,
    );
    workspace.read(results, count, out);
    return 0;
  }

  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void {
    const { workspace, rows, at } = this;
    const { values, rowIndex } = this.stored;
    const count = columns.length;
    this.settleAll(columns);
    const given = this.list(columns);
    workspace.write(multiples, count, given);
    workspace.write(out, rows, at.vector);
    const shift = workspace.own.sparseCombine(
      values,
      rowIndex,
      at.records,
      given + count,
      count,
      given,
      at.vector,
    );
    workspace.kernels.axpy(-shift, at.ones, at.vector, rows);
    workspace.read(at.vector, rows, out);
  }

  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    gramByColumns(this, columns, from, weights, out);
  }

  /** Keeps u = combined − shift·1 and wᵀ·combined, so that no operation touches every row. */
  createAccumulator(): Accumulator {
    const { workspace } = this;
    const { values, rowIndex } = this.stored;
    const combined = new Float64Array(this.rows);
    const weights = new Float64Array(this.rows);
    let totalWeight = 0;
    let shift = 0;
    let weightedSum = 0;
    return {
      reset(rowWeights): void {
        weights.set(rowWeights);
        combined.fill(0);
        let total = 0;
        for (let i = 0; i < weights.length; i++) total += weights[i];
        totalWeight = total;
        shift = 0;
        weightedSum = 0;
      },
      add: (column, multiple): void => {
        this.settle(column);
        const { f64, i32 } = workspace;
        let weighted = 0;
        for (let k = this.start(column), end = this.end(column); k < end; k++) {
          const row = i32[2 * rowIndex + k];
          combined[row] += multiple * f64[values + k];
          weighted += f64[values + k] * weights[row];
        }
        weightedSum += multiple * weighted;
        shift += multiple * this.shift(column);
      },
      product: (column): number => {
        this.settle(column);
        const { f64, i32 } = workspace;
        const common = shift;
        let product = 0;
        for (let k = this.start(column), end = this.end(column); k < end; k++) {
          const row = i32[2 * rowIndex + k];
          product += f64[values + k] * weights[row] * (combined[row] - common);
        }
        return product - this.shift(column) * (weightedSum - common * totalWeight);
      },
      square: (column) => this.square(column, weights, totalWeight),
    };
  }

  private start(column: number): number {
    return this.workspace.i32[2 * this.at.records + 4 * column];
  }

  private end(column: number): number {
    return this.workspace.i32[2 * this.at.records + 4 * column + 1];
  }

  private shift(column: number): number {
    return this.workspace.f64[this.at.records + 2 * column + 1];
  }

  /** The address of a cell for each column, which the list of the columns follows. */
  private list(columns: Int32Array): number {
    const address = this.scratch.reserve(2 * columns.length);
    this.workspace.i32.set(columns, 2 * (address + columns.length));
    return address;
  }

  private settleAll(columns: Int32Array): void {
    const { settled } = this;
    for (let k = 0; k < columns.length; k++) if (settled[columns[k]] === 0) this.settle(columns[k]);
  }

  /** Copies a column that will be read again. */
  private settle(column: number): void {
    if (this.settled[column] === 1) return;
    this.settled[column] = 1;
    const { free, workspace } = this;
    const { values, rowIndex, capacity } = this.stored;
    const [start, end] = [this.start(column), this.end(column)];
    if (end - start > LONG_COLUMN || free + end - start > capacity) return;
    workspace.f64.copyWithin(values + free, values + start, values + end);
    workspace.i32.copyWithin(2 * rowIndex + free, 2 * rowIndex + start, 2 * rowIndex + end);
    this.free += end - start;
    workspace.i32.set([free, this.free], 2 * this.at.records + 4 * column);
  }

  private square(column: number, weights: Float64Array, totalWeight: number): number {
    const { f64, i32 } = this.workspace;
    const { values, rowIndex } = this.stored;
    const shift = this.shift(column);
    let squares = 0;
    let uncovered = totalWeight;
    for (let k = this.start(column), end = this.end(column); k < end; k++) {
      const weight = weights[i32[2 * rowIndex + k]];
      const entry = f64[values + k] - shift;
      squares += weight * (entry * entry);
      uncovered -= weight;
    }
    return squares + Math.max(0, uncovered) * shift * shift;
  }
}
