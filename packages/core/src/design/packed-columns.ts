import type { GramOperator } from '../contracts/design';
import { Scratch, type Workspace } from '../kernels/workspace';
import type { SparseColumns } from './sparse-columns';

/** The kernel takes entries four at a time. */
const GROUP = 4;
/** Columns of more groups than this are not ordered further, since their loops are long enough to predict. */
const LENGTH_CLASSES = 32;

/**
 * ZᵀWZ on some sparse columns, from a copy made for repeated products. Most columns of text are very short, and loops
 * of uneven length would then cost more than their arithmetic. So each is padded with zeros to whole groups, and
 * they lie side by side in order of length.
 */
export class PackedColumns implements GramOperator {
  private readonly workspace: Workspace;
  private readonly stored: SparseColumns;
  private readonly rows: number;
  private readonly entries: Scratch;
  private readonly perColumn: Scratch;
  private readonly at: Record<
    'values' | 'rowIndex' | 'groups' | 'shifts' | 'vector' | 'weights' | 'combined',
    number
  >;
  /** Where each listed column lies in the copy. */
  private slots = new Int32Array(0);

  constructor(workspace: Workspace, rows: number, stored: SparseColumns) {
    this.workspace = workspace;
    this.stored = stored;
    this.rows = rows;
    this.entries = new Scratch(workspace);
    this.perColumn = new Scratch(workspace);
    const [weights, combined] = [workspace.store([], rows + 1), workspace.store([], rows + 1)];
    this.at = { values: 0, rowIndex: 0, groups: 0, shifts: 0, vector: 0, weights, combined };
  }

  weigh(weights: Float64Array): void {
    this.workspace.f64.set(weights, this.at.weights);
  }

  select(columns: Int32Array): void {
    const { workspace, at, stored } = this;
    const { columnStart, shifts } = stored;
    const count = columns.length;
    // The intercept's column stores nothing.
    const lengthOf = (j: number): number => (j < shifts.length ? columnStart[j + 1] - columnStart[j] : 0);
    const groups = columns.map((j) => Math.ceil(lengthOf(j) / GROUP));
    const next = new Int32Array(LENGTH_CLASSES + 2);
    let total = 0;
    for (let k = 0; k < count; k++) {
      next[Math.min(groups[k], LENGTH_CLASSES) + 1]++;
      total += GROUP * groups[k];
    }
    for (let length = 1; length < next.length; length++) next[length] += next[length - 1];
    this.slots = groups.map((length) => next[Math.min(length, LENGTH_CLASSES)]++);
    const order = new Int32Array(count);
    for (let k = 0; k < count; k++) order[this.slots[k]] = k;

    at.values = this.entries.reserve(total + total / 2);
    at.rowIndex = at.values + total;
    at.vector = this.perColumn.reserve(3 * count);
    at.shifts = at.vector + count;
    at.groups = at.shifts + count;
    const { f64, i32 } = workspace;
    const [values, rowIndex] = [stored.values, 2 * stored.rowIndex];
    for (let slot = 0, value = at.values, row = 2 * at.rowIndex; slot < count; slot++) {
      const j = columns[order[slot]];
      const length = lengthOf(j);
      const padded = GROUP * groups[order[slot]];
      const start = length > 0 ? columnStart[j] : 0;
      i32[2 * at.groups + slot] = padded / GROUP;
      f64[at.shifts + slot] = j < shifts.length ? shifts[j] : -1;
      for (let k = 0; k < length; k++) {
        f64[value++] = f64[values + start + k];
        i32[row++] = i32[rowIndex + start + k];
      }
      // Padding names different rows in turn, so that adding its zeros does not wait on one cell.
      for (let k = length; k < padded; k++) {
        f64[value++] = 0;
        i32[row++] = (GROUP * slot + k) % this.rows;
      }
    }
  }

  addProduct(positions: Int32Array, values: Float64Array, out: Float64Array): void {
    const { workspace, at, slots } = this;
    const { f64 } = workspace;
    const { vector } = at;
    const count = slots.length;
    f64.fill(0, vector, vector + count);
    for (let k = 0; k < positions.length; k++) f64[vector + slots[positions[k]]] = values[k];
    workspace.own.packedProduct(
      at.values,
      at.rowIndex,
      at.groups,
      at.shifts,
      count,
      at.weights,
      this.rows,
      at.combined,
      vector,
    );
    for (let k = 0; k < count; k++) out[k] += f64[vector + slots[k]];
  }
}
