import { Cholesky, GramCache, type Problem, type RowOperator, type Workspace } from '@sparsefit/core';
import { DEPENDENT_SQUARE } from '@sparsefit/core/numerics';
import type { Hessian, RowReader } from './hessian';
import { indicesOf, picked, zeros } from './vectors';

/**
 * The least share of a diagonal entry that a pivot keeps. On dependent columns the step is then very
 * long along the null space, and is cut where the first of them reaches 0.
 */
const PIVOT_FLOOR = DEPENDENT_SQUARE.invert;
const MAX_SHIFT = 1e-8;

/** Factoring afresh costs as much as this many updates for single rows, per unit of the factor's order. */
const UPDATES_PER_ORDER = 1 / 25;

/** A stored Hessian, with a Cholesky factor of its free block that follows the active set. */
export class StoredHessian implements Hessian {
  readonly stored = true;
  readonly sweepsRoughly = false;
  private readonly workspace: Workspace;
  private readonly gram: GramCache;
  private readonly factor: Cholesky;
  /** The position of each row of the factor. */
  private order: number[] = [];
  /** Extra iterations since the factor was built, which a change of the penalty's curvature causes. */
  private waste = 0;
  private raisedPivots = 0;
  /**
   * A share of the diagonal that is added before factoring, once several columns have proved dependent. A raised pivot
   * magnifies the rounding in all later rows, and with many the factor is of no use.
   */
  private shift = 0;
  private readonly sweepAddress: number;

  constructor(problem: Problem, maxColumns: number) {
    this.workspace = problem.workspace;
    this.gram = new GramCache(problem.workspace, problem.design, problem.objective?.fullGram);
    this.factor = new Cholesky(problem.workspace);
    this.sweepAddress = problem.workspace.allocate(maxColumns);
  }

  reset(weights: Float64Array, exact?: RowOperator): void {
    this.gram.reset(weights, exact);
    this.clearFactor();
  }

  /** Takes new weights and keeps the set, if so few differ that it is cheap. Returns whether it did. */
  amend(weights: Float64Array, diagonal: Float64Array): boolean {
    const { factor } = this;
    const order = indicesOf(this.order);
    let follows = this.raisedPivots === 0;
    const update = (entries: Float64Array, change: number, count: number): void => {
      const root = Math.sqrt(Math.abs(change));
      follows &&=
        count <= factor.size * UPDATES_PER_ORDER &&
        factor.modify(
          picked(entries, order).map((entry) => root * entry),
          change > 0 ? 1 : -1,
        );
    };
    if (!this.gram.amend(weights, update)) return false;
    for (let k = 0; k < diagonal.length; k++) diagonal[k] = this.gram.entry(k, k);
    if (!follows) this.clearFactor();
    return true;
  }

  append(columns: Int32Array, diagonal: Float64Array): void {
    const { gram } = this;
    const first = gram.size;
    gram.append(columns);
    for (let k = 0; k < columns.length; k++) diagonal[k] = gram.entry(first + k, first + k);
  }

  retain(positions: Int32Array): void {
    const moved = new Int32Array(this.gram.size).fill(-1);
    for (let k = 0; k < positions.length; k++) moved[positions[k]] = k;
    this.dropRows((position) => moved[position] < 0);
    this.order = this.order.map((position) => moved[position]);
    this.gram.retain(positions);
  }

  addProduct(positions: Int32Array, values: Float64Array, out: Float64Array): void {
    this.gram.addRows(positions, values, out);
  }

  submatrix(positions: Int32Array): RowReader {
    return (row, out) => this.gram.readRow(positions[row], positions, out);
  }

  beginSweep(gradient: Float64Array): void {
    this.workspace.f64.set(gradient, this.sweepAddress);
  }

  gradientAt(position: number): number {
    return this.workspace.f64[this.sweepAddress + position];
  }

  move(position: number, change: number): void {
    this.gram.addRowAt(position, change, this.sweepAddress);
  }

  endSweep(gradient: Float64Array): void {
    gradient.set(this.workspace.view(this.sweepAddress, gradient.length));
  }

  focus(free: Int32Array, secondDerivatives: Float64Array): Int32Array {
    const { gram, factor } = this;
    // Factoring afresh costs about as much as size/30 iterations.
    if (this.waste > 3 + factor.size / 30) this.clearFactor();
    const wanted = zeros(gram.size);
    for (let k = 0; k < free.length; k++) wanted[free[k]] = 1;
    this.dropRows((position) => wanted[position] === 0);

    const { order } = this;
    for (let k = 0; k < order.length; k++) wanted[order[k]] = 0;
    for (let k = 0; k < free.length; k++) if (wanted[free[k]] === 1) order.push(free[k]);
    const positions = indicesOf(order);
    const write = (row: number, out: Float64Array): void => {
      gram.readRow(positions[row], positions, out);
      out[row] += this.shift * out[row] + Math.max(0, secondDerivatives[positions[row]]);
    };
    this.raisedPivots += factor.extend(order.length - factor.size, write, PIVOT_FLOOR);
    if (this.raisedPivots < 2 || this.shift >= MAX_SHIFT) return positions;
    this.shift = 10 * this.shift || PIVOT_FLOOR;
    this.clearFactor();
    return this.focus(free, secondDerivatives);
  }

  precondition(vector: Float64Array, repeat: boolean): void {
    if (repeat) this.waste++;
    this.factor.solve(vector);
    // Many dependent columns in a row can overflow the factor. The step fails, and the next builds it afresh.
    if (this.raisedPivots > 0 && !vector.every(Number.isFinite)) this.waste = Infinity;
  }

  private dropRows(unwanted: (position: number) => boolean): void {
    const { order } = this;
    for (let row = order.length - 1; row >= 0; row--) {
      if (!unwanted(order[row])) continue;
      this.factor.remove(row);
      order.splice(row, 1);
    }
  }

  private clearFactor(): void {
    this.factor.clear();
    this.order = [];
    this.waste = 0;
    this.raisedPivots = 0;
  }
}
