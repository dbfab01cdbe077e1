import type { Workspace } from '@sparsefit/core';
import type { Matrix } from './program';

/** Row k stands for row `upper[k]` of a matrix less its row `lower[k]`. */
export interface RowPairs {
  readonly upper: Int32Array;
  readonly lower: Int32Array;
}

/** Differences of a matrix's rows, never formed. A product costs one with that matrix, and one step a pair. */
export class DifferenceMatrix implements Matrix {
  readonly rows: number;
  readonly columns: number;
  /** Of both terms of each difference, since it is their size that sets the rounding. */
  readonly norms: Float64Array;
  private readonly base: Matrix;
  private readonly pairs: RowPairs;
  private readonly perRow: Float64Array;
  private readonly workspace: Workspace;
  /** The pairs that hold row i are in `incident`, from `starts[i]` to `starts[i + 1]`. */
  private readonly starts: Int32Array;
  private readonly incident: Int32Array;
  private gramCells: number | undefined;
  /** The address of the base row after row, because the simplex method reads many rows at each step. */
  private readonly byRows: number;

  constructor(workspace: Workspace, base: Matrix, pairs: RowPairs) {
    const { rows, columns } = base;
    this.workspace = workspace;
    this.base = base;
    this.pairs = pairs;
    this.rows = pairs.upper.length;
    this.columns = columns;
    this.perRow = new Float64Array(rows);
    this.byRows = workspace.allocate(rows * columns);
    this.norms = new Float64Array(columns);
    const { perRow, byRows } = this;
    const uses = new Int32Array(rows);
    for (const ends of [pairs.upper, pairs.lower]) for (let k = 0; k < ends.length; k++) uses[ends[k]]++;
    this.starts = new Int32Array(rows + 1);
    for (let i = 0; i < rows; i++) this.starts[i + 1] = this.starts[i] + uses[i];
    this.incident = new Int32Array(2 * this.rows);
    const next = this.starts.slice();
    for (const ends of [pairs.upper, pairs.lower])
      for (let k = 0; k < ends.length; k++) this.incident[next[ends[k]]++] = k;
    const { f64 } = workspace;
    for (let j = 0; j < columns; j++) {
      base.readColumn(j, perRow);
      let squares = 0;
      for (let i = 0; i < rows; i++) {
        f64[byRows + i * columns + j] = perRow[i];
        squares += uses[i] * perRow[i] * perRow[i];
      }
      this.norms[j] = Math.sqrt(squares);
    }
  }

  readColumn(column: number, out: Float64Array): void {
    this.base.readColumn(column, this.perRow);
    this.addDifferences(out.fill(0, 0, this.rows));
  }

  readRow(row: number, columns: Int32Array, out: Float64Array): void {
    const { f64 } = this.workspace;
    const upper = this.byRows + this.pairs.upper[row] * this.columns;
    const lower = this.byRows + this.pairs.lower[row] * this.columns;
    for (let k = 0; k < columns.length; k++) out[k] = f64[upper + columns[k]] - f64[lower + columns[k]];
  }

  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    if (columns.length === 0) return;
    const { upper, lower } = this.pairs;
    const sums = this.perRow.fill(0);
    for (let k = 0; k < upper.length; k++) {
      sums[upper[k]] += vector[k];
      sums[lower[k]] -= vector[k];
    }
    this.base.products(sums, columns, out);
  }

  roughProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): number {
    this.products(vector, columns, out);
    return 0;
  }

  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void {
    this.base.addCombination(columns, multiples, this.perRow.fill(0));
    this.addDifferences(out);
  }

  /** XᵀLX, where row i of LX is Σ w·(xᵢ − xₖ) over the pairs that join row i to a row k. */
  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    const { workspace, byRows, starts, incident, columns: width } = this;
    const { upper, lower } = this.pairs;
    const height = this.base.rows;
    const most = Math.max(height, this.rows + 1);
    this.gramCells ??= workspace.allocate((height + 1) * width + 2 * most);
    const images = this.gramCells;
    const sum = images + height * width;
    const multiples = sum + width;
    const list = multiples + most;
    const { f64, i32, kernels } = workspace;
    f64.fill(0, images, sum);
    for (let i = 0; i < height; i++) {
      let count = 0;
      let total = 0;
      for (let place = starts[i]; place < starts[i + 1]; place++) {
        const k = incident[place];
        if (upper[k] === lower[k]) continue;
        i32[2 * list + count] = byRows + (upper[k] + lower[k] - i) * width;
        f64[multiples + count++] = -weights[k];
        total += weights[k];
      }
      i32[2 * list + count] = byRows + i * width;
      f64[multiples + count] = total;
      kernels.combine(list, count + 1, multiples, width, images + i * width);
    }
    for (let i = 0; i < height; i++) i32[2 * list + i] = byRows + i * width;
    const count = columns.length;
    for (let r = 0, length = 0; r < count; r++) {
      length = Math.max(length, columns[r] + 1);
      if (r < from) continue;
      for (let i = 0; i < height; i++) f64[multiples + i] = f64[images + i * width + columns[r]];
      f64.fill(0, sum, sum + length);
      kernels.combine(list, height, multiples, length, sum);
      for (let s = 0; s < count; s++) out[(r - from) * count + s] = s <= r ? f64[sum + columns[s]] : 0;
    }
  }

  private addDifferences(out: Float64Array): void {
    const { perRow } = this;
    const { upper, lower } = this.pairs;
    for (let k = 0; k < upper.length; k++) out[k] += perRow[upper[k]] - perRow[lower[k]];
  }
}
