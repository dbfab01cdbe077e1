import type { Workspace } from '../kernels/workspace';
import type { SparseColumns } from './sparse-columns';

/**
 * A copy of sparse columns by rows. The products of one column with all others then cost only the entries in the rows
 * where it is not 0, which for dummies is far less than a pass over the other columns.
 */
export class SparseRows {
  private readonly workspace: Workspace;
  private readonly stored: SparseColumns;
  private readonly at: Record<'rowStart' | 'values' | 'columnIndex' | 'weights' | 'sums', number>;

  constructor(workspace: Workspace, rows: number, stored: SparseColumns) {
    const { columnStart } = stored;
    const features = stored.shifts.length;
    const entries = columnStart[features];
    this.workspace = workspace;
    this.stored = stored;
    this.at = {
      rowStart: workspace.allocate((rows >> 1) + 1),
      values: workspace.allocate(entries),
      columnIndex: workspace.allocate((entries >> 1) + 1),
      weights: workspace.allocate(rows),
      sums: workspace.allocate(features + 1),
    };
    const { f64, i32 } = workspace;
    const rowIndex = i32.subarray(2 * stored.rowIndex, 2 * stored.rowIndex + entries);
    const next = new Int32Array(rows + 1);
    for (let k = 0; k < entries; k++) next[rowIndex[k] + 1]++;
    for (let i = 0; i < rows; i++) next[i + 1] += next[i];
    i32.set(next, 2 * this.at.rowStart);
    const [source, values, columnIndex] = [stored.values, this.at.values, 2 * this.at.columnIndex];
    for (let j = 0; j < features; j++) {
      for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
        const place = next[rowIndex[k]]++;
        f64[values + place] = f64[source + k];
        i32[columnIndex + place] = j;
      }
    }
  }

  /** `Design.gram` of the stored entries alone, without their shifts. The intercept's column stores nothing. */
  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    const { workspace, at } = this;
    const { values, rowIndex, columnStart, shifts } = this.stored;
    const { f64 } = workspace;
    const features = shifts.length;
    const count = columns.length;
    f64.set(weights, at.weights);
    out.fill(0, 0, (count - from) * count);
    for (let r = from; r < count; r++) {
      const j = columns[r];
      if (j === features) continue;
      // When the whole matrix is wanted, each pair is met once, from its later column.
      const last = from === 0 ? j : features;
      for (let s = 0; s < count; s++) f64[at.sums + columns[s]] = 0;
      const [start, end] = [columnStart[j], columnStart[j + 1]];
      workspace.own.sparseGramRow(
        values,
        rowIndex,
        start,
        end,
        at.weights,
        at.rowStart,
        at.values,
        at.columnIndex,
        last,
        at.sums,
      );
      for (let s = 0; s < (from === 0 ? count : r + 1); s++)
        if (columns[s] <= last)
          out[(Math.max(r, s) - from) * count + Math.min(r, s)] = f64[at.sums + columns[s]];
    }
  }
}
