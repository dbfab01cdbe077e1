import type { Accumulator, Design, Problem } from '@sparsefit/core';

/** Rows per pass of the Gram kernel. */
const GRAM_BLOCK = 512;

/**
 * A growing list of vectors of one length, in the workspace. As a design, its columns are those vectors. It offers what
 * a stored Hessian needs.
 */
export class Basis implements Design {
  readonly rows: number;
  readonly columns: number;
  readonly entriesPerColumn: number;
  readonly norms: Float64Array;
  size = 0;
  private readonly workspace: Problem['workspace'];
  /** The kernels want an even length, so a zero may follow each vector. */
  private readonly stride: number;
  private readonly addresses: number[] = [];
  private readonly at: Record<'vector' | 'list' | 'numbers', number>;
  private gramAt: number | undefined;

  constructor(workspace: Problem['workspace'], rows: number, capacity: number) {
    this.workspace = workspace;
    this.rows = rows;
    this.columns = capacity;
    this.entriesPerColumn = rows;
    this.norms = new Float64Array(capacity);
    this.stride = rows + (rows % 2);
    const [list, numbers] = [workspace.allocate(capacity), workspace.allocate(capacity)];
    this.at = { vector: workspace.store([], this.stride), list, numbers };
  }

  push(vector: Float64Array): void {
    const { workspace, addresses, rows } = this;
    addresses[this.size] ??= workspace.store([], this.stride);
    const address = addresses[this.size];
    workspace.f64.set(vector, address);
    this.norms[this.size++] = Math.sqrt(workspace.kernels.dot(address, address, rows));
  }

  readColumn(column: number, out: Float64Array): void {
    this.workspace.read(this.addresses[column], this.rows, out);
  }

  readRow(row: number, columns: Int32Array, out: Float64Array): void {
    for (let k = 0; k < columns.length; k++) out[k] = this.workspace.f64[this.addresses[columns[k]] + row];
  }

  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    const { workspace, at, rows } = this;
    workspace.write(vector, rows, at.vector);
    workspace.kernels.products(this.list(columns), columns.length, at.vector, rows, at.numbers);
    workspace.read(at.numbers, columns.length, out);
  }

  roughProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): number {
    this.products(vector, columns, out);
    return 0;
  }

  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void {
    const { workspace, at, rows } = this;
    workspace.write(out, rows, at.vector);
    workspace.write(multiples, columns.length, at.numbers);
    workspace.kernels.combine(this.list(columns), columns.length, at.numbers, rows, at.vector);
    workspace.read(at.vector, rows, out);
  }

  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    const { workspace, at } = this;
    const count = columns.length;
    const scratchCells = 16 + this.columns * (GRAM_BLOCK + 8);
    this.gramAt ??= workspace.allocate(scratchCells + this.columns ** 2);
    const result = this.gramAt + scratchCells;
    workspace.write(weights, this.rows, at.vector);
    workspace.kernels.gram(
      this.list(columns),
      from,
      count,
      at.vector,
      this.stride,
      GRAM_BLOCK,
      result,
      this.gramAt,
    );
    workspace.read(result, (count - from) * count, out);
  }

  createAccumulator(): Accumulator {
    throw new RangeError('A basis is small enough for its Hessian to be stored.');
  }

  private list(columns: Int32Array): number {
    const { i32 } = this.workspace;
    for (let k = 0; k < columns.length; k++) i32[2 * this.at.list + k] = this.addresses[columns[k]];
    return this.at.list;
  }
}
