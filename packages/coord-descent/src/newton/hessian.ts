import type { RowOperator } from '@sparsefit/core';

/** Writes one row of a symmetric matrix up to its diagonal. It does not allocate in the workspace. */
export type RowReader = (row: number, out: Float64Array) => void;

/** ZᵀWZ on the working set, for row weights W. Coordinates are named by their position in the set. */
export interface Hessian {
  /** It is held as a matrix. Solves with the free block are then nearly exact, and sweeps need only let coordinates in. */
  readonly stored: boolean;
  /** It holds its own copy of the columns, in the order of the set. */
  readonly packed?: boolean;
  /** During a sweep, `gradientAt` follows the diagonal of a W that is not diagonal. `endSweep` is exact all the same. */
  readonly sweepsRoughly: boolean;

  /** Empties the set and takes new weights. `exact` is the whole W that they stand in for, if it is known. */
  reset(weights: Float64Array, exact?: RowOperator): void;
  /** Adds columns at the end, and writes their diagonal entries. */
  append(columns: Int32Array, diagonal: Float64Array): void;
  /** Keeps these positions, which are increasing if `stored`, and closes the gaps. */
  retain(positions: Int32Array): void;

  /** out += H·d, where d is `values` at `positions`. */
  addProduct(positions: Int32Array, values: Float64Array, out: Float64Array): void;
  /** The rows of the block on these positions. */
  submatrix(positions: Int32Array): RowReader;

  /** Starts a sweep, during which the model's gradient is read and changed through this object alone. */
  beginSweep(gradient: Float64Array): void;
  gradientAt(position: number): number;
  move(position: number, change: number): void;
  endSweep(gradient: Float64Array): void;

  /**
   * Prepares to solve with the block on `free`, plus `secondDerivatives` (by position) on its diagonal. Returns the
   * same positions in the order that `precondition` uses.
   */
  focus(free: Int32Array, secondDerivatives: Float64Array): Int32Array;
  /** vector ← M⁻¹·vector, for a positive definite M near that block. `repeat` marks calls after the first in a solve. */
  precondition(vector: Float64Array, repeat: boolean): void;
}
