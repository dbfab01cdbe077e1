import { type RowReader, zeros } from '@sparsefit/coord-descent/newton';
import type { BlockCursor, Point, Problem } from '@sparsefit/core';
import type { BlockTerm, Slot, UnitSet } from './unit-set';

/** The loss's quadratic model on the working set, plus the penalty. The penalty's quadratic part joins the loss's. */
export class QuadraticModel {
  readonly set: UnitSet;
  readonly term: BlockTerm;
  readonly values: Float64Array;
  /** The violation that is good enough at each position. */
  readonly targets: Float64Array;
  /** Whether the last sweep moved a coordinate to or from 0. */
  supportChanged = false;
  /** The columns of Q on the set, by position. */
  private readonly coupling: readonly Point[] | undefined;
  private readonly coupled: Float64Array;
  /** The gradient from which the Hessian follows the moves. */
  private readonly settled: Float64Array;
  private readonly image: Float64Array;

  constructor(set: UnitSet, term: BlockTerm, gradient: Float64Array, targets: Float64Array) {
    this.set = set;
    this.term = term;
    this.values = set.values.slice();
    this.targets = targets;
    this.coupling =
      term.lambda > 0 && term.penalty.quadratic ? set.coupling(term.penalty.quadratic) : undefined;
    this.coupled = new Float64Array(this.coupling ? gradient.length : 0);
    this.settled = gradient;
    this.image = zeros(gradient.length);
    set.hessian.beginSweep(gradient);
    for (let k = 0; k < this.coupled.length; k++) {
      this.couple(k, this.values[k], this.coupled);
      // Qβ cancels, and its rounding does not shrink with the loss's.
      const rounding = 8 * Number.EPSILON * (this.diagonal(k) - set.diagonal[k]) * Math.abs(this.values[k]);
      targets[k] = Math.max(targets[k], rounding);
    }
  }

  gradient(position: number): number {
    return this.set.hessian.gradientAt(position) + (this.coupling ? this.coupled[position] : 0);
  }

  diagonal(position: number): number {
    const column = this.coupling?.[position];
    return this.set.diagonal[position] + (column?.values[column.indices.indexOf(position)] ?? 0);
  }

  setValue(position: number, value: number): void {
    const before = this.values[position];
    if (value === before) return;
    if (value === 0 || before === 0) this.supportChanged = true;
    this.values[position] = value;
    this.set.hessian.move(position, value - before);
    this.couple(position, value - before, this.coupled);
  }

  /** The product with the Hessian's submatrix on these positions. */
  multiply(positions: Int32Array, vector: Float64Array, out: Float64Array): void {
    const { image } = this;
    this.set.hessian.addProduct(positions, vector, image.fill(0));
    for (let k = 0; this.coupling && k < positions.length; k++) this.couple(positions[k], vector[k], image);
    for (let k = 0; k < positions.length; k++) out[k] = image[positions[k]];
  }

  /** Makes the gradient exact again after some moves. */
  settle(): void {
    const { hessian } = this.set;
    if (!hessian.sweepsRoughly) return;
    hessian.endSweep(this.settled);
    hessian.beginSweep(this.settled);
  }

  submatrix(positions: Int32Array): RowReader {
    const read = this.set.hessian.submatrix(positions);
    if (!this.coupling) return read;
    const image = new Float64Array(this.values.length);
    return (row, out) => {
      read(row, out);
      this.couple(positions[row], 1, image.fill(0));
      for (let k = 0; k < out.length; k++) out[k] += image[positions[k]];
    };
  }

  /**
   * The worst ratio of a violation to its target. A long step would hide one, so the curvature is at least
   * `least` per unit of variance, however flat the loss is here.
   */
  violation(least: number, { design, observed }: Problem): number {
    let worst = 0;
    for (const slot of this.set.slots) {
      const cursor = this.load(slot);
      const variance = this.metricOf(slot) ? 1 : design.norms[cursor.members[0]] ** 2 / observed.rows;
      cursor.step(slot.size * Math.max(this.curvatureOf(slot), least * variance));
      worst = Math.max(worst, this.ratio(cursor, slot));
    }
    return worst;
  }

  /** Gives each unit a proximal step, and returns the worst violation that it met. */
  sweep(): number {
    this.supportChanged = false;
    let worst = 0;
    for (const slot of this.set.slots) {
      const singly = this.term.penalty.coordinatewise || slot.size === 1;
      worst = Math.max(worst, singly && !this.metricOf(slot) ? this.stepMembers(slot) : this.stepBlock(slot));
    }
    this.settle();
    return worst;
  }

  /** Local coordinate descent (Breheny and Huang 2009): each member meets the tangent that the others left. */
  private stepMembers(slot: Slot): number {
    const cursor = this.set.load(this.term, slot, this.values);
    let worst = 0;
    cursor.linearize();
    for (let k = 0; k < slot.size; k++) {
      const position = slot.first + k;
      const gradient = this.gradient(position);
      if (slot.size > 1 && cursor.convex && cursor.values[k] === 0 && Math.abs(gradient) <= cursor.slopes[k])
        continue;
      cursor.gradient[k] = gradient;
      cursor.step(this.diagonal(position) || 1);
      worst = Math.max(worst, Math.abs(cursor.residual[k]) / this.targets[position]);
      cursor.values[k] = cursor.moved[k];
      this.setValue(position, cursor.moved[k]);
      if (slot.size > 1) cursor.linearize();
    }
    return worst;
  }

  /** A step that meets more curvature than it assumed is taken back, and tried again shorter. */
  private stepBlock(slot: Slot): number {
    const { first, size } = slot;
    const cursor = this.load(slot);
    const { values, gradient, moved, residual } = cursor;
    for (;;) {
      const curvature = this.curvatureOf(slot);
      cursor.step(curvature);
      const ratio = this.ratio(cursor, slot);
      for (let k = 0; k < size; k++) this.setValue(first + k, moved[k]);
      if (!(ratio > 0.5)) return ratio;
      let met = 0;
      let assumed = 0;
      for (let k = 0; k < size; k++) {
        if (moved[k] === values[k]) continue;
        met += (moved[k] - values[k]) * (this.gradient(first + k) - gradient[k]);
        assumed += (moved[k] - values[k]) * residual[k];
      }
      if (!(met > 1.5 * assumed && assumed > 0)) return ratio;
      slot.curvature = (curvature * met) / assumed;
      for (let k = 0; k < size; k++) this.setValue(first + k, values[k]);
    }
  }

  private metricOf({
    unit,
  }: Slot): ((vector: Float64Array, block: number, out: Float64Array) => void) | undefined {
    const { penalty, lambda } = this.term;
    if (!(lambda > 0 && unit < penalty.blocks.length)) return undefined;
    return (penalty.tangent ? penalty.tangent.penalty : penalty).metric;
  }

  /** The first guess is the largest diagonal entry, or under a metric its first entry relative to the metric's. */
  private curvatureOf(slot: Slot): number {
    if (slot.curvature > 0) return slot.curvature;
    const metric = this.metricOf(slot);
    if (metric) {
      const [axis, image] = [new Float64Array(slot.size), new Float64Array(slot.size)];
      axis[0] = 1;
      metric(axis, slot.unit, image);
      slot.curvature = this.diagonal(slot.first) / image[0];
    } else {
      for (let k = 0; k < slot.size; k++)
        slot.curvature = Math.max(slot.curvature, this.diagonal(slot.first + k));
    }
    return slot.curvature || 1;
  }

  private load(slot: Slot): BlockCursor {
    const cursor = this.set.load(this.term, slot, this.values);
    for (let k = 0; k < slot.size; k++) cursor.gradient[k] = this.gradient(slot.first + k);
    return cursor;
  }

  private ratio({ residual }: BlockCursor, { first, size }: Slot): number {
    let worst = 0;
    for (let k = 0; k < size; k++) worst = Math.max(worst, Math.abs(residual[k]) / this.targets[first + k]);
    return worst;
  }

  private couple(position: number, multiple: number, out: Float64Array): void {
    if (!this.coupling || multiple === 0) return;
    const { indices, values } = this.coupling[position];
    for (let s = 0; s < indices.length; s++) out[indices[s]] += multiple * values[s];
  }
}
