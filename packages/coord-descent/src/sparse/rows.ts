import { Scratch, type Workspace } from '@sparsefit/core';
import type { SparseDesign } from './coded-columns';
import { type SparseKernels, sparseKernels } from './kernels';

/** The copy is filled for about this many entries at a time, which stay in the cache. */
const BLOCK_ENTRIES = 2 ** 15;

/**
 * A copy of sparse columns by rows. The products of one column with all others then cost only the entries in the rows
 * where it is not 0, which for dummies is far less than a pass over the other columns.
 */
export class SparseRows {
  private readonly workspace: Workspace;
  private readonly design: SparseDesign;
  private readonly kernels: SparseKernels;
  private readonly square: Scratch;
  private readonly at: Record<'rowStart' | 'values' | 'columnIndex' | 'weights' | 'sums', number>;

  constructor(design: SparseDesign, workspace: Workspace) {
    const { rows } = design;
    const kernels = sparseKernels(workspace);
    const stored = Array.from({ length: design.columns }, (_, j) => ({ ...design.sparseColumn(j) }));
    const entries = stored.reduce((sum, { count }) => sum + count, 0);
    this.workspace = workspace;
    this.design = design;
    this.kernels = kernels;
    this.square = new Scratch(workspace);
    const [rowStart, next] = [workspace.store([], (rows >> 1) + 1), workspace.store([], (rows >> 1) + 1)];
    const [values, columnIndex] = [workspace.allocate(entries), workspace.allocate((entries >> 1) + 1)];
    this.at = {
      rowStart,
      values,
      columnIndex,
      weights: workspace.allocate(rows),
      sums: workspace.allocate(design.columns),
    };
    const { i32 } = workspace;
    for (const { rowIndex, count } of stored) kernels.countRows(rowIndex, count, next);
    for (let i = 0; i < rows; i++) i32[2 * rowStart + i + 1] = i32[2 * rowStart + i] + i32[2 * next + i];
    i32.copyWithin(2 * next, 2 * rowStart, 2 * rowStart + rows);
    const step = Math.ceil((rows * Math.max(BLOCK_ENTRIES, 32 * stored.length)) / (entries + 1));
    for (let end = step; end < rows + step; end += step) {
      stored.forEach((rest, j) => {
        const taken = kernels.fillRows(
          rest.values,
          rest.rowIndex,
          rest.count,
          j,
          Math.min(end, rows),
          next,
          values,
          columnIndex,
        );
        rest.values += taken;
        rest.rowIndex += taken;
        rest.count -= taken;
      });
    }
  }

  /** `Design.gram` of the stored entries alone, without their shifts. */
  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    const { workspace, at } = this;
    const count = columns.length;
    workspace.f64.set(weights, at.weights);
    // The sums by place need each column once.
    if (from === 0 && new Set(columns).size === count) {
      this.wholeGram(columns, out);
      return;
    }
    const { f64 } = workspace;
    for (let r = from; r < count; r++) {
      const own = this.design.sparseColumn(columns[r]);
      for (let s = 0; s <= r; s++) f64[at.sums + columns[s]] = 0;
      this.kernels.sparseGramRow(
        own.values,
        own.rowIndex,
        own.count,
        at.weights,
        at.rowStart,
        at.values,
        at.columnIndex,
        at.sums,
      );
      for (let s = 0; s <= r; s++) out[(r - from) * count + s] = f64[at.sums + columns[s]];
    }
  }

  /** Takes the rows in their order, and meets each pair of columns once, from the later one. */
  private wholeGram(columns: Int32Array, out: Float64Array): void {
    const { workspace, at, design } = this;
    const count = columns.length;
    const sums = this.square.reserve(count * (count + 2) + 2);
    const scratch = sums + count * count;
    const { f64, i32 } = workspace;
    f64.fill(0, sums, scratch);
    const places = i32.subarray(2 * at.sums, 2 * at.sums + design.columns).fill(-1);
    for (let k = 0; k < count; k++) places[columns[k]] = k;
    this.kernels.sparseGram(
      design.rows,
      at.weights,
      at.rowStart,
      at.values,
      at.columnIndex,
      at.sums,
      count,
      scratch,
      sums,
    );
    for (let r = 0; r < count; r++)
      for (let s = 0; s <= r; s++)
        out[r * count + s] = f64[sums + (columns[s] < columns[r] ? r * count + s : s * count + r)];
  }
}
