import type { Observations } from '../contracts/data';
import type { Accumulator, Design } from '../contracts/design';
import type { MatrixSource } from '../input/matrix';
import { Scratch, type Workspace } from '../kernels/workspace';
import { DenseColumns, QUANTUM } from './dense-columns';
import type { Scaling } from './scaling';

/** Rows per pass of the Gram kernel, so that the columns in hand stay in the nearest caches. */
const GRAM_BLOCK = 512;
/** The same for columns that are scaled one by one, of which a problem with many outputs has more. */
const SCALED_BLOCK = 256;

/** A dense design in a workspace. Its last column is the intercept's, if it has one. */
export class DenseDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  readonly entriesPerColumn: number;
  readonly norms: Float64Array;
  private readonly workspace: Workspace;
  private readonly store: DenseColumns;
  /** A vector of one entry per row, followed by zero padding. */
  private readonly vector: number;
  private readonly vector16: number;
  private readonly perColumn: Scratch;
  private readonly gramBlock: Scratch;
  private readonly vectors: Scratch;

  constructor(
    workspace: Workspace,
    source: MatrixSource,
    observed: Observations,
    scaling: Scaling,
    intercept: boolean,
  ) {
    this.workspace = workspace;
    this.store = new DenseColumns(workspace, source, observed, scaling, intercept);
    this.rows = observed.rows;
    this.entriesPerColumn = observed.rows;
    this.norms = this.store.norms;
    this.columns = this.norms.length;
    this.vector = workspace.store([], this.store.stride);
    this.vector16 = workspace.allocate(this.store.stride / 4);
    this.perColumn = new Scratch(workspace);
    this.gramBlock = new Scratch(workspace);
    this.vectors = new Scratch(workspace);
  }

  readColumn(column: number, out: Float64Array): void {
    const address = this.store.address(column);
    out.set(this.workspace.view(address, this.rows));
  }

  readRow(row: number, columns: Int32Array, out: Float64Array): void {
    for (let k = 0; k < columns.length; k++) {
      const address = this.store.address(columns[k]);
      out[k] = this.workspace.f64[address + row];
    }
  }

  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    const { workspace } = this;
    const list = this.store.list(columns);
    const result = this.perColumn.reserve(columns.length);
    workspace.f64.set(vector, this.vector);
    workspace.kernels.products(list, columns.length, this.vector, this.store.stride, result);
    out.set(workspace.view(result, columns.length));
  }

  /** The vectors follow the columns in one list, and the Gram kernel computes their rows alone. */
  blockProducts(vectors: readonly Float64Array[], columns: Int32Array, out: Float64Array): void {
    const { workspace, rows } = this;
    const { stride } = this.store;
    const from = columns.length;
    const count = from + vectors.length;
    const stored = this.store.list(columns);
    const first = this.vectors.reserve(vectors.length * stride + count);
    const list = first + vectors.length * stride;
    const { f64, i32 } = workspace;
    i32.copyWithin(2 * list, 2 * stored, 2 * stored + from);
    vectors.forEach((vector, v) => {
      const address = first + v * stride;
      f64.fill(0, address + rows, address + stride).set(vector, address);
      i32[2 * list + from + v] = address;
    });
    f64.fill(1, this.vector, this.vector + rows);
    const result = this.gramRows(list, from, count);
    for (let v = 0; v < vectors.length; v++) out.set(workspace.view(result + v * count, from), v * from);
  }

  /**
   * Both sides are scaled to norm S and rounded, which moves each by at most √n/2. So the product of
   * the unit vectors is within √n/S + n/4S² of the integer product over S².
   */
  roughProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): number {
    const { workspace, store, norms, rows } = this;
    workspace.f64.set(vector, this.vector);
    const norm = store.quantized ? Math.sqrt(workspace.kernels.dot(this.vector, this.vector, rows)) : 0;
    if (!(norm > 1e-150 && norm < Infinity)) {
      this.products(vector, columns, out);
      return 0;
    }
    const list = store.list16(columns);
    const result = this.perColumn.reserve(columns.length);
    workspace.own.quantize(this.vector, store.stride, QUANTUM / norm, this.vector16);
    workspace.own.products16(list, columns.length, this.vector16, store.stride, result);
    const { f64 } = workspace;
    const unit = norm / QUANTUM ** 2;
    for (let k = 0; k < columns.length; k++) out[k] = f64[result + k] * unit * norms[columns[k]];
    return norm * (Math.sqrt(rows) / QUANTUM + rows / (4 * QUANTUM ** 2));
  }

  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void {
    const { workspace } = this;
    const list = this.store.list(columns);
    const loaded = this.perColumn.load(multiples);
    workspace.f64.set(out, this.vector);
    workspace.kernels.combine(list, columns.length, loaded, this.store.stride, this.vector);
    // The padding spares the kernel its tails, but a multiple that is not finite would leave NaN in it.
    workspace.f64.fill(0, this.vector + this.rows, this.vector + this.store.stride);
    out.set(workspace.view(this.vector, this.rows));
  }

  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    const count = columns.length;
    const list = this.store.list(columns);
    this.workspace.f64.set(weights, this.vector);
    const result = this.gramRows(list, from, count);
    out.set(this.workspace.view(result, (count - from) * count));
  }

  scaledGram(
    columns: Int32Array,
    from: number,
    scales: Float64Array,
    out: Float64Array,
    blocks?: Int32Array,
  ): void {
    const { workspace, rows } = this;
    const { stride } = this.store;
    const count = columns.length;
    const cells = (count - from) * count;
    const blockCount = scales.length / rows;
    const list = this.store.list(columns);
    const first = this.vectors.reserve(blockCount * stride + count);
    const scaleList = first + blockCount * stride;
    const result = this.gramBlock.reserve(cells + 16 + (count - from + 4) * (SCALED_BLOCK + 8) + 1);
    const { f64, i32 } = workspace;
    for (let block = 0; block < blockCount; block++) {
      const address = first + block * stride;
      f64
        .fill(0, address + rows, address + stride)
        .set(scales.subarray(block * rows, (block + 1) * rows), address);
    }
    for (let k = 0; k < count; k++) i32[2 * scaleList + k] = first + (blocks ? blocks[k] : 0) * stride;
    workspace.own.scaledGram(
      list,
      scaleList,
      from,
      count,
      stride,
      SCALED_BLOCK,
      result,
      result + cells + (cells % 2),
    );
    out.set(workspace.view(result, cells));
  }

  createAccumulator(): Accumulator {
    const { workspace, store, rows } = this;
    const { kernels } = workspace;
    const sum = workspace.allocate(rows);
    const rowWeights = workspace.allocate(rows);
    return {
      reset(weights): void {
        workspace.f64.fill(0, sum, sum + rows).set(weights, rowWeights);
      },
      add: (column, multiple) => kernels.axpy(multiple, store.address(column), sum, rows),
      product: (column) => kernels.weightedDot(store.address(column), sum, rowWeights, rows),
      square: (column) => kernels.weightedDot(store.address(column), store.address(column), rowWeights, rows),
    };
  }

  /** Runs the Gram kernel with the weights in `vector`, and returns the address of its rows. */
  private gramRows(list: number, from: number, count: number): number {
    const cells = (count - from) * count;
    const result = this.gramBlock.reserve(cells + 16 + (count - from) * (GRAM_BLOCK + 8) + 1);
    const scratch = result + cells + (cells % 2);
    this.workspace.kernels.gram(
      list,
      from,
      count,
      this.vector,
      this.store.stride,
      GRAM_BLOCK,
      result,
      scratch,
    );
    return result;
  }
}
