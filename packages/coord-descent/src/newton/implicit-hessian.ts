import type { Accumulator, Design, RowOperator } from '@sparsefit/core';
import type { Hessian, RowReader } from './hessian';
import { copyOf, indicesOf, zeros } from './vectors';

/**
 * A Hessian too large to store, applied through the design. Its preconditioner is its diagonal. Where the loss
 * couples rows, a sweep moves by the row weights alone, and the gradient is then corrected by the exact Hessian.
 */
export class ImplicitHessian implements Hessian {
  readonly stored = false;
  protected columns: Int32Array = new Int32Array(0);
  private readonly design: Design;
  private readonly accumulator: Accumulator;
  private readonly rowValues: Float64Array;
  private weights: Float64Array = new Float64Array(0);
  private exact: RowOperator | undefined;
  private readonly image: Float64Array;
  /** The positions that this sweep has moved, and by how much. */
  private moved: number[] = [];
  private moves: number[] = [];
  /** Room for the columns that a product combines, and for its results. */
  private listed = new Int32Array(0);
  private results = new Float64Array(0);
  private diagonal: number[] = [];
  private scales: Float64Array = new Float64Array(0);
  private startGradient: Float64Array = new Float64Array(0);

  constructor(design: Design) {
    this.design = design;
    this.accumulator = design.createAccumulator();
    this.rowValues = new Float64Array(design.rows);
    this.image = new Float64Array(design.rows);
  }

  get sweepsRoughly(): boolean {
    return this.exact !== undefined;
  }

  reset(weights: Float64Array, exact?: RowOperator): void {
    this.exact = exact;
    this.weights = weights;
    this.columns = new Int32Array(0);
    this.diagonal = [];
    this.accumulator.reset(weights);
  }

  append(columns: Int32Array, diagonal: Float64Array): void {
    const all = new Int32Array(this.columns.length + columns.length);
    all.set(this.columns);
    all.set(columns, this.columns.length);
    this.columns = all;
    this.writeDiagonal(all.length - columns.length, diagonal);
    for (let k = 0; k < columns.length; k++) this.diagonal.push(diagonal[k]);
  }

  /** Writes the diagonal entries from a position onward. */
  protected writeDiagonal(first: number, out: Float64Array): void {
    const { columns } = this;
    for (let k = first; k < columns.length; k++) out[k - first] = this.accumulator.square(columns[k]);
  }

  retain(positions: Int32Array): void {
    this.columns = positions.map((position) => this.columns[position]);
    this.diagonal = Array.from(positions, (position) => this.diagonal[position]);
  }

  addProduct(positions: Int32Array, values: Float64Array, out: Float64Array): void {
    const { rowValues, image, weights, columns } = this;
    if (this.listed.length < columns.length) {
      this.listed = new Int32Array(2 * columns.length);
      this.results = new Float64Array(2 * columns.length);
    }
    const { listed, results } = this;
    for (let k = 0; k < positions.length; k++) listed[k] = columns[positions[k]];
    this.design.addCombination(listed.subarray(0, positions.length), values, rowValues.fill(0));
    if (this.exact) this.exact(rowValues, image);
    else for (let i = 0; i < image.length; i++) image[i] = weights[i] * rowValues[i];
    this.design.products(image, columns, results);
    for (let k = 0; k < columns.length; k++) out[k] += results[k];
  }

  submatrix(positions: Int32Array): RowReader {
    const { design, exact, rowValues, image } = this;
    const count = positions.length;
    const matrix = new Float64Array(count * count);
    const columns = positions.map((position) => this.columns[position]);
    if (!exact) design.gram(columns, 0, this.weights, matrix);
    for (let row = 0; exact && row < count; row++) {
      design.readColumn(columns[row], rowValues);
      exact(rowValues, image);
      design.products(image, columns.subarray(0, row + 1), matrix.subarray(row * count));
    }
    return (row, out) => out.set(matrix.subarray(row * count, row * count + out.length));
  }

  beginSweep(gradient: Float64Array): void {
    this.startGradient = gradient;
    this.moved = [];
    this.moves = [];
    this.accumulator.reset(this.weights);
  }

  gradientAt(position: number): number {
    return this.startGradient[position] + this.accumulator.product(this.columns[position]);
  }

  move(position: number, change: number): void {
    this.accumulator.add(this.columns[position], change);
    this.moved.push(position);
    this.moves.push(change);
  }

  endSweep(gradient: Float64Array): void {
    if (this.moved.length > 0) this.addProduct(indicesOf(this.moved), copyOf(this.moves), gradient);
  }

  focus(free: Int32Array, secondDerivatives: Float64Array): Int32Array {
    const { diagonal } = this;
    const scales = zeros(free.length);
    for (let k = 0; k < free.length; k++)
      scales[k] = 1 / (diagonal[free[k]] + Math.max(0, secondDerivatives[free[k]]));
    this.scales = scales;
    return free;
  }

  precondition(vector: Float64Array): void {
    const { scales } = this;
    for (let k = 0; k < vector.length; k++) vector[k] *= scales[k];
  }
}
