import { type Design, Scratch, type SparseColumn, type Workspace } from '@sparsefit/core';
import { type SparseKernels, sparseKernels } from './kernels';

/** A design that is held by sparse columns. */
export type SparseDesign = Design & Required<Pick<Design, 'sparseColumn'>>;

const SAMPLED_COLUMNS = 64;
const SAMPLED_ENTRIES = 32;
/** Coding pays when at most this share of the sampled entries are values that their column has not yet had. */
const MAX_DISTINCT = 0.4;

function distinctAmongFirst({ f64 }: Workspace, { values, count }: SparseColumn): number {
  return new Set(f64.subarray(values, values + Math.min(count, SAMPLED_ENTRIES))).size;
}

/**
 * A second copy of sparse columns for data such as counts and dummies, in which most entries have their column's usual
 * value. Those need a third of the bytes, and no multiplication.
 */
export class CodedColumns {
  private readonly workspace: Workspace;
  private readonly kernels: SparseKernels;
  private readonly rows: number;
  private readonly at: Record<'records' | 'vector' | 'ones', number>;
  private readonly scratch: Scratch;

  static pays(design: SparseDesign, workspace: Workspace): boolean {
    let [distinct, entries] = [0, 0];
    for (let k = 0; k < SAMPLED_COLUMNS; k++) {
      const column = design.sparseColumn(Math.floor((k * design.columns) / SAMPLED_COLUMNS));
      distinct += distinctAmongFirst(workspace, column);
      entries += Math.min(column.count, SAMPLED_ENTRIES);
    }
    return distinct <= MAX_DISTINCT * entries;
  }

  constructor(design: SparseDesign, workspace: Workspace) {
    const { rows, columns } = design;
    this.workspace = workspace;
    this.kernels = sparseKernels(workspace);
    this.rows = rows;
    this.scratch = new Scratch(workspace);
    const ones = workspace.store(new Float64Array(rows).fill(1));
    const records = workspace.allocate(4 * columns);
    this.at = { records, vector: workspace.allocate(rows + 4), ones };
    // The size is not known beforehand, so room is taken a block at a time.
    const block = Math.ceil((design.entriesPerColumn * columns) / 8);
    for (let j = 0, free = 0, end = 0; j < columns; j++) {
      const { values, rowIndex, count, shift } = design.sparseColumn(j);
      if (free + 2 * count + 6 > end) {
        free = workspace.allocate(block + 2 * count + 6);
        end = free + block + 2 * count + 6;
      }
      free += this.kernels.encode(records + 4 * j, values, rowIndex, count, this.at.vector, rows, free);
      workspace.f64[records + 4 * j + 3] = shift;
    }
  }

  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    const { workspace, rows, at } = this;
    const count = columns.length;
    const results = this.list(columns);
    workspace.write(vector, rows, at.vector);
    workspace.f64.fill(0, at.vector + rows, at.vector + rows + 4);
    const total = workspace.kernels.dot(at.vector, at.ones, rows);
    this.kernels.codedProducts(at.records, results + count, count, total, results);
    workspace.read(results, count, out);
  }

  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void {
    const { workspace, rows, at } = this;
    const count = columns.length;
    const given = this.list(columns);
    workspace.write(multiples, count, given);
    workspace.write(out, rows, at.vector);
    const shift = this.kernels.codedCombine(at.records, given + count, count, given);
    workspace.kernels.axpy(-shift, at.ones, at.vector, rows);
    workspace.read(at.vector, rows, out);
  }

  /** The address of a cell for each column, which the list of the columns follows. */
  private list(columns: Int32Array): number {
    const address = this.scratch.reserve(2 * columns.length);
    this.workspace.i32.set(columns, 2 * (address + columns.length));
    return address;
  }
}
