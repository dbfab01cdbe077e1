import { type Point, type Problem, type RowOperator, sparsePoint, type Term } from '@sparsefit/core';
import type { Hessian } from './hessian';
import { ImplicitHessian } from './implicit-hessian';
import { StoredHessian } from './stored-hessian';
import { integers, nonzeroEntries, picked, zeros } from './vectors';

/** A stored Hessian of this order takes 72 MB. */
const MAX_STORED = 3000;

function extended<Values extends Int32Array | Float64Array>(values: Values, longer: Values): Values {
  longer.set(values);
  return longer;
}

/** The coordinates that may move, their values, and the Hessian on them. All others are 0. */
export class WorkingSet {
  columns: Int32Array = new Int32Array(0);
  values: Float64Array = new Float64Array(0);
  diagonal: Float64Array = new Float64Array(0);
  hessian: Hessian;
  /** The last new weights differed in a few rows only, and cost little. */
  amended = false;
  /** The position of each coordinate of the problem, or −1. */
  readonly positions: Int32Array;
  private readonly matrix: StoredHessian;
  private readonly createImplicit: () => Hessian;
  private implicit: Hessian | undefined;
  /** Beyond this size, a product through the design is cheaper than one with the stored matrix. */
  private readonly maxStored: number;
  private lastPoint: Point = sparsePoint([]);
  private weights: Float64Array;
  private exact: RowOperator | undefined;

  /** `createImplicit` makes the Hessian for a set that is too large to store. */
  constructor(problem: Problem, createImplicit = (): Hessian => new ImplicitHessian(problem.design)) {
    const { design } = problem;
    this.createImplicit = createImplicit;
    this.positions = new Int32Array(design.columns).fill(-1);
    this.maxStored = Math.min(MAX_STORED, 300 + Math.ceil(2 * design.entriesPerColumn));
    this.matrix = new StoredHessian(problem, this.maxStored);
    this.hessian = this.matrix;
    this.weights = problem.weights;
    this.matrix.reset(this.weights);
  }

  get size(): number {
    return this.columns.length;
  }

  /** The same object for as long as the values are the same. */
  point(values: Float64Array = this.values): Point {
    if (!this.describes(this.lastPoint, values)) this.lastPoint = nonzeroEntries(values, this.columns);
    return this.lastPoint;
  }

  /** Takes the values of a point whose coordinates are all in the set, moved within the bounds. */
  hold(point: Point, bounds: Pick<Term, 'lower' | 'upper'>): void {
    const { values, positions } = this;
    values.fill(0);
    for (let k = 0; k < point.indices.length; k++) values[positions[point.indices[k]]] = point.values[k];
    this.enforceBounds(bounds, 0);
  }

  /** Moves the values from a position onward within the bounds. */
  enforceBounds({ lower, upper }: Pick<Term, 'lower' | 'upper'>, from: number): void {
    const { values, columns } = this;
    for (let k = from; k < values.length; k++)
      values[k] = Math.min(Math.max(values[k], lower[columns[k]]), upper[columns[k]]);
  }

  /** Those of the columns that are not in the set. */
  outside(columns: Int32Array): number[] {
    const missing: number[] = [];
    for (let k = 0; k < columns.length; k++) if (this.positions[columns[k]] < 0) missing.push(columns[k]);
    return missing;
  }

  /** Brings the Hessian up to date for new row weights, which must not change afterwards. */
  reweight(weights: Float64Array, exact?: RowOperator): void {
    this.weights = weights;
    this.exact = exact;
    const kept = !exact && this.hessian === this.matrix && this.size <= this.maxStored;
    this.amended = kept && this.matrix.amend(weights, this.diagonal);
    if (this.amended) return;
    if (this.size > this.maxStored) this.implicit ??= this.createImplicit();
    this.hessian = this.implicit && this.size > this.maxStored ? this.implicit : this.matrix;
    this.hessian.reset(weights, exact);
    this.hessian.append(this.columns, this.diagonal);
  }

  /** Adds coordinates that are not yet in the set, at 0. */
  add(columns: readonly number[]): void {
    if (columns.length === 0) return;
    const first = this.size;
    const size = first + columns.length;
    this.columns = extended(this.columns, integers(size));
    this.values = extended(this.values, zeros(size));
    this.diagonal = extended(this.diagonal, zeros(size));
    this.columns.set(columns, first);
    for (let k = first; k < size; k++) this.positions[this.columns[k]] = k;
    if (this.hessian === this.matrix && size > this.maxStored) this.reweight(this.weights, this.exact);
    else this.hessian.append(this.columns.subarray(first), this.diagonal.subarray(first));
  }

  /** Keeps these positions, which are increasing if there is a factor. The others must be at 0. */
  retain(kept: Int32Array): void {
    const { columns, positions } = this;
    for (let k = 0; k < columns.length; k++) positions[columns[k]] = -1;
    this.columns = kept.map((position) => columns[position]);
    this.values = picked(this.values, kept);
    this.diagonal = picked(this.diagonal, kept);
    for (let k = 0; k < kept.length; k++) positions[this.columns[k]] = k;
    this.hessian.retain(kept);
  }

  /** Puts a set that has no factor to disturb in the order of its columns, so that arrays by column are read in order. */
  tidy(): void {
    if (this.hessian.stored || this.hessian.packed) return;
    const order = this.columns.toSorted();
    for (let k = 0; k < order.length; k++) order[k] = this.positions[order[k]];
    this.retain(order);
  }

  private describes(point: Point, values: Float64Array): boolean {
    let at = 0;
    for (let k = 0; k < values.length; k++) {
      if (values[k] === 0) continue;
      if (
        at === point.values.length ||
        point.values[at] !== values[k] ||
        point.indices[at++] !== this.columns[k]
      )
        return false;
    }
    return at === point.values.length;
  }
}
