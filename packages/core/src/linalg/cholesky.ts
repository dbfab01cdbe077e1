import { packedRow } from '../kernels/plain-cholesky';
import { Scratch, type Workspace } from '../kernels/workspace';
import { DEPENDENT_SQUARE } from '../numerics/tolerances';

/** The factor L of a symmetric matrix A = LLᵀ that gains and loses rows and columns, each in O(size²). */
export class Cholesky {
  size = 0;
  private readonly workspace: Workspace;
  private readonly scratch: Scratch;
  private address = 0;
  private capacity = 0;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.scratch = new Scratch(workspace);
  }

  /**
   * Appends a row of A: its `size` entries against the present rows, then its diagonal. Refuses, and
   * returns false, when less than the share `tolerance` of the diagonal is independent of those rows.
   */
  append(row: Float64Array, tolerance: number = DEPENDENT_SQUARE.solve): boolean {
    const { workspace, size } = this;
    const scratch = this.makeRoom(1);
    workspace.write(row, size + 1, packedRow(this.address, size));
    if (workspace.own.choleskyRows(this.address, size, size + 1, tolerance, scratch) > 0) return false;
    this.size++;
    return true;
  }

  /**
   * Appends `count` rows at once, which is faster. `write` fills row `index` of A up to its diagonal,
   * and must not allocate in the workspace. A pivot below the share `floor` of its diagonal is raised
   * to that, so a singular A gives the factor of a nearby regular matrix. Returns how many were raised.
   */
  extend(count: number, write: (index: number, out: Float64Array) => void, floor: number): number {
    const { workspace, size } = this;
    const scratch = this.makeRoom(count);
    for (let row = size; row < size + count; row++)
      write(row, workspace.view(packedRow(this.address, row), row + 1));
    this.size += count;
    return workspace.own.choleskyRows(this.address, size, this.size, floor, scratch);
  }

  /** Removes one row and column of A. Later ones move up. */
  remove(index: number): void {
    this.workspace.own.choleskyRemove(this.address, this.size, index, this.scratch.reserve(3 * this.size));
    this.size--;
  }

  /**
   * A ← A + sign·vector·vectorᵀ. Returns false when taking it away leaves too little of a pivot to trust;
   * the factor must then be built again.
   */
  modify(vector: Float64Array, sign: 1 | -1): boolean {
    const { f64 } = this.workspace;
    // Each row of L is turned by the rotations that the rows above it defined. `inverses` has those of their cosines.
    const inverses = new Float64Array(this.size);
    const sines = new Float64Array(this.size);
    for (let i = 0; i < this.size; i++) {
      const row = packedRow(this.address, i);
      let rest = vector[i];
      for (let k = 0; k < i; k++) {
        const entry = (f64[row + k] + sign * sines[k] * rest) * inverses[k];
        rest = (rest - sines[k] * f64[row + k]) * inverses[k];
        f64[row + k] = entry;
      }
      sines[i] = rest / f64[row + i];
      const square = 1 + sign * sines[i] ** 2;
      if (!(square > 1e-6)) return false;
      inverses[i] = 1 / Math.sqrt(square);
      f64[row + i] /= inverses[i];
    }
    return true;
  }

  clear(): void {
    this.size = 0;
  }

  /** vector ← A⁻¹·vector, on its first `size` entries. */
  solve(vector: Float64Array): void {
    this.substitute(vector, true);
  }

  /** vector ← L⁻¹·vector, whose squared norm is vectorᵀA⁻¹·vector. */
  solveLower(vector: Float64Array): void {
    this.substitute(vector, false);
  }

  /** Returns the scratch that the kernel needs to add the rows. */
  private makeRoom(count: number): number {
    const { workspace, size } = this;
    if (size + count > this.capacity) {
      this.capacity = Math.max(size + count, 2 * this.capacity, 32);
      const address = workspace.allocate(packedRow(0, this.capacity));
      workspace.f64.copyWithin(address, this.address, packedRow(this.address, size));
      this.address = address;
    }
    return this.scratch.reserve(8);
  }

  private substitute(vector: Float64Array, back: boolean): void {
    const { workspace, address, size } = this;
    const loaded = this.scratch.reserve(size);
    workspace.write(vector, size, loaded);
    workspace.own.solveLower(address, size, loaded);
    if (back) workspace.own.solveUpper(address, size, loaded);
    workspace.read(loaded, size, vector);
  }
}
