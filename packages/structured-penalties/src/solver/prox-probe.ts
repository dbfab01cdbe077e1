import type { ProximalPenalty } from '@sparsefit/core';

/**
 * The prox's curvature, as a multiple of the penalty's own P(b)/‖b‖². Each refinement of the gradient gains this
 * factor, and the gradient's rounding error grows by it.
 */
const STIFFNESS = 1e4;
/** Enough refinements to reach rounding at that rate, and one to spare. */
const MAX_REFINEMENTS = 5;
/** The step of a difference, as a share of the block's size. The Hessian then has about five good digits. */
const STEP = 1e-6;

/**
 * A block's derivatives, from a prox of large curvature c. If g is a subgradient at b, then prox(cMb + g) = b, and the
 * method of multipliers finds that g. The prox's Jacobian there is J = (cM + ∇²P)⁻¹cM along the face, and 0 across it.
 */
export class ProxProbe {
  readonly values: Float64Array;
  readonly gradient: Float64Array;
  private readonly penalty: ProximalPenalty;
  private readonly lambdas: Float64Array;
  private readonly block: number;
  private readonly curvature: number;
  private readonly size: number = 0;
  private readonly work: Float64Array;
  private readonly image: Float64Array;
  /** What the prox gives for `values` and `gradient`, which is `values` to rounding. */
  private readonly base: Float64Array;

  constructor(penalty: ProximalPenalty, values: Float64Array, lambdas: Float64Array, block: number) {
    const { length } = values;
    this.penalty = penalty;
    this.block = block;
    this.values = values.slice();
    this.lambdas = lambdas.slice();
    this.gradient = new Float64Array(length);
    this.work = new Float64Array(length);
    this.image = new Float64Array(length);
    this.base = new Float64Array(length);
    const { gradient, work, base } = this;
    const weighted = this.inMetric(values);
    let [squares, slope] = [0, 0];
    for (let k = 0; k < length; k++) {
      this.size = Math.max(this.size, Math.abs(values[k]));
      squares += values[k] * weighted[k];
      if (lambdas[k] < Infinity) slope = Math.max(slope, lambdas[k]);
    }
    // A penalty on differences is 0 on a constant block, where only λ gives a scale.
    this.curvature = STIFFNESS * (penalty.value(values, lambdas, block) / squares || slope / this.size || 1);
    for (let refinement = 0; ; refinement++) {
      this.prox(this.values, base);
      let miss = 0;
      for (let k = 0; k < length; k++) {
        work[k] = values[k] - base[k];
        miss = Math.max(miss, Math.abs(work[k]));
      }
      if (miss <= 4 * Number.EPSILON * this.size || refinement === MAX_REFINEMENTS) return;
      const change = this.inMetric(work);
      for (let k = 0; k < length; k++) gradient[k] += this.curvature * change[k];
    }
  }

  /** Writes J·direction. */
  jacobianProduct(direction: Float64Array, out: Float64Array): void {
    const { values, work, base } = this;
    let largest = 0;
    for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(direction[k]));
    const step = (STEP * this.size) / (largest || 1);
    for (let k = 0; k < values.length; k++) work[k] = values[k] + step * direction[k];
    this.prox(work, out);
    for (let k = 0; k < values.length; k++) out[k] = (out[k] - base[k]) / step;
  }

  /** Writes cM(I − J)·direction, which along the face is ∇²P·direction to one part in `STIFFNESS`. */
  hessianProduct(direction: Float64Array, out: Float64Array): void {
    this.jacobianProduct(direction, out);
    for (let k = 0; k < out.length; k++) out[k] = this.curvature * (direction[k] - out[k]);
    out.set(this.inMetric(out));
  }

  /** Whether dᵀ∇²P·d, for a direction with this dᵀd, is more than the differences' rounding. */
  isCurved(energy: number, squares: number): boolean {
    return energy > ((16 * Number.EPSILON) / STEP) * this.curvature * squares;
  }

  private inMetric(vector: Float64Array): Float64Array {
    if (!this.penalty.metric) return vector;
    this.penalty.metric(vector, this.block, this.image);
    return this.image;
  }

  private prox(point: Float64Array, out: Float64Array): void {
    const { work, gradient, curvature } = this;
    const weighted = this.inMetric(point);
    for (let k = 0; k < work.length; k++) work[k] = curvature * weighted[k] + gradient[k];
    this.penalty.prox(work, curvature, this.lambdas, this.block, out);
  }
}
