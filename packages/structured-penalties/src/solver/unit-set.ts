import { WorkingSet } from '@sparsefit/coord-descent/newton';
import {
  BlockCursor,
  type BlockPenalty,
  type Point,
  type Problem,
  type RowOperator,
  sparsePoint,
  type Term,
} from '@sparsefit/core';

export type BlockTerm = Term<BlockPenalty>;

/** A unit of the cursor, in the set. Its members are at consecutive positions. */
export interface Slot {
  readonly unit: number;
  readonly size: number;
  first: number;
  /** The inverse length of its proximal steps, or 0 while that is unknown. */
  curvature: number;
}

/** The working set: the blocks and lone coordinates that may move. All others are 0. */
export class UnitSet extends WorkingSet {
  slots: Slot[] = [];
  readonly cursor: BlockCursor;
  private restricted: readonly Point[] | undefined;

  constructor(problem: Problem) {
    super(problem);
    this.cursor = new BlockCursor((problem.term.penalty as BlockPenalty).blocks, problem.design.columns);
  }

  has(unit: number): boolean {
    return this.positions[this.cursor.units[unit][0]] >= 0;
  }

  /** The units of these coordinates that are not in the set. */
  missing(coordinates: Int32Array): number[] {
    const units = new Set<number>();
    for (const j of coordinates) if (this.positions[j] < 0) units.add(this.cursor.owners[j]);
    return [...units];
  }

  /** Makes the set hold a point, moved within the bounds. */
  moveTo(term: BlockTerm, point: Point): void {
    this.addUnits(this.missing(point.indices));
    this.hold(point, term);
  }

  /** Adds units at 0. */
  addUnits(units: readonly number[]): void {
    if (units.length === 0) return;
    const members: number[] = [];
    for (const unit of units) {
      const columns = this.cursor.units[unit];
      this.slots.push({ unit, size: columns.length, first: this.size + members.length, curvature: 0 });
      for (const j of columns) members.push(j);
    }
    this.restricted = undefined;
    this.add(members);
  }

  /** Keeps these slots, in their order. The others must be at 0. */
  retainSlots(slots: Slot[]): void {
    const kept: number[] = [];
    for (const slot of slots) {
      const { first, size } = slot;
      slot.first = kept.length;
      for (let k = first; k < first + size; k++) kept.push(k);
    }
    this.slots = slots;
    this.restricted = undefined;
    this.retain(new Int32Array(kept));
  }

  override reweight(weights: Float64Array, exact?: RowOperator): void {
    super.reweight(weights, exact);
    for (const slot of this.slots) slot.curvature = 0;
  }

  isZero({ first, size }: Slot, values: Float64Array = this.values): boolean {
    for (let k = first; k < first + size; k++) if (values[k] !== 0) return false;
    return true;
  }

  /** Turns the cursor to a slot, at these values of the whole set. */
  load(term: BlockTerm, { unit, first, size }: Slot, values: Float64Array): BlockCursor {
    const { cursor } = this;
    cursor.select(term, unit);
    for (let k = 0; k < size; k++) cursor.values[k] = values[first + k];
    return cursor;
  }

  /** The whole penalty, quadratic part included. */
  penaltyValue(term: BlockTerm, values: Float64Array): number {
    let sum = 0;
    for (const slot of this.slots)
      if (!this.isZero(slot, values)) sum += this.load(term, slot, values).value();
    if (!(term.lambda > 0 && term.penalty.quadratic)) return sum;
    this.coupling(term.penalty.quadratic).forEach((column, k) => {
      for (let s = 0; s < column.indices.length; s++)
        sum += 0.5 * values[k] * column.values[s] * values[column.indices[s]];
    });
    return sum;
  }

  /** The columns of a penalty's Q on the set, by position. */
  coupling(quadratic: (coordinate: number) => Point): readonly Point[] {
    const { positions } = this;
    this.restricted ??= Array.from(this.columns, (j) => {
      const { indices, values } = quadratic(j);
      return sparsePoint(
        values.map((value, s) => (positions[indices[s]] < 0 ? 0 : value)),
        indices.map((other) => positions[other]),
      );
    });
    return this.restricted;
  }
}
