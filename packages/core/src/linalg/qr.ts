import { Scratch, type Workspace } from '../kernels/workspace';
import { DEPENDENT_NORM } from '../numerics/tolerances';

/**
 * A thin factorization A = QR of a matrix that gains and loses columns, each in O(rows·size). It costs
 * more than a Cholesky factor of AᵀA, and does not square the condition number.
 */
export class QR {
  readonly rows: number;
  private readonly workspace: Workspace;
  /** The addresses of Q's columns, then of blocks that removed columns left behind. */
  private readonly basis: number[] = [];
  /** R by columns, each down to its diagonal. */
  private readonly triangle: Float64Array[] = [];
  private readonly vector: number;
  private readonly scratch: Scratch;

  constructor(workspace: Workspace, rows: number) {
    this.workspace = workspace;
    this.rows = rows;
    this.vector = workspace.allocate(rows);
    this.scratch = new Scratch(workspace);
  }

  get size(): number {
    return this.triangle.length;
  }

  /** Appends a column. Refuses, and returns false, when less than the share `tolerance` of its norm is new. */
  append(column: Float64Array, tolerance: number = DEPENDENT_NORM.basis): boolean {
    const { workspace, vector, rows, size } = this;
    const { kernels } = workspace;
    const entries = new Float64Array(size + 1);
    workspace.f64.set(column, vector);
    const before = Math.sqrt(kernels.dot(vector, vector, rows));
    this.orthogonalize(entries);
    entries[size] = Math.sqrt(kernels.dot(vector, vector, rows));
    if (size === rows || !(entries[size] > tolerance * before)) return false;
    if (this.basis.length === size) this.basis.push(workspace.allocate(rows));
    workspace.own.rescale(vector, rows, 0, 0, 1 / entries[size]);
    workspace.f64.copyWithin(this.basis[size], vector, vector + rows);
    this.triangle.push(entries);
    return true;
  }

  /** Removes a column. Later ones move left, and Givens rotations make R triangular again. */
  remove(index: number): void {
    const { triangle, basis } = this;
    triangle.splice(index, 1);
    for (let k = index; k < triangle.length; k++) {
      const radius = Math.hypot(triangle[k][k], triangle[k][k + 1]);
      const cosine = triangle[k][k] / radius;
      const sine = triangle[k][k + 1] / radius;
      for (let later = k; later < triangle.length; later++) {
        const column = triangle[later];
        const upper = column[k];
        column[k] = cosine * upper + sine * column[k + 1];
        column[k + 1] = cosine * column[k + 1] - sine * upper;
      }
      triangle[k] = triangle[k].subarray(0, k + 1);
      this.workspace.own.rotate(basis[k], basis[k + 1], this.rows, cosine, sine);
    }
  }

  /** Takes from `vector` its projection on the columns, and returns that projection's coordinates Qᵀ·vector. */
  project(vector: Float64Array): Float64Array {
    const coordinates = new Float64Array(this.size);
    this.workspace.f64.set(vector, this.vector);
    this.orthogonalize(coordinates);
    vector.set(this.workspace.view(this.vector, this.rows));
    return coordinates;
  }

  /** Q·coordinates, in a new array. Coordinates beyond those given are 0. */
  expand(coordinates: Float64Array): Float64Array {
    const { workspace, vector, rows } = this;
    workspace.f64.fill(0, vector, vector + rows);
    for (let k = 0; k < coordinates.length; k++)
      if (coordinates[k] !== 0) workspace.kernels.axpy(coordinates[k], this.basis[k], vector, rows);
    return workspace.view(vector, rows).slice();
  }

  /** vector ← R⁻¹·vector. After `project`, this gives the least-squares coefficients. */
  solveUpper(vector: Float64Array): void {
    for (let k = this.size - 1; k >= 0; k--) {
      const column = this.triangle[k];
      vector[k] /= column[k];
      for (let i = 0; i < k; i++) vector[i] -= vector[k] * column[i];
    }
  }

  /** vector ← R·vector */
  multiplyUpper(vector: Float64Array): void {
    for (let k = 0; k < this.size; k++) {
      const column = this.triangle[k];
      for (let i = 0; i < k; i++) vector[i] += vector[k] * column[i];
      vector[k] *= column[k];
    }
  }

  /** vector ← R⁻ᵀ·vector */
  solveLower(vector: Float64Array): void {
    for (let k = 0; k < this.size; k++) {
      const column = this.triangle[k];
      let rest = vector[k];
      for (let i = 0; i < k; i++) rest -= column[i] * vector[i];
      vector[k] = rest / column[k];
    }
  }

  /** Gram–Schmidt, twice: the second pass removes what rounding left in the first. */
  private orthogonalize(coordinates: Float64Array): void {
    const { workspace, vector, rows, size } = this;
    const products = this.scratch.reserve(2 * size);
    const list = products + size;
    const { f64, i32, kernels } = workspace;
    for (let k = 0; k < size; k++) i32[2 * list + k] = this.basis[k];
    for (let pass = 0; pass < 2; pass++) {
      kernels.products(list, size, vector, rows, products);
      for (let k = 0; k < size; k++) {
        coordinates[k] += f64[products + k];
        f64[products + k] = -f64[products + k];
      }
      kernels.combine(list, size, products, rows, vector);
    }
  }
}
