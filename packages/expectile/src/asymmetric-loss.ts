import type { LossDefinition, Observations, PathDetails, SmoothLoss } from '@sparsefit/core';
import type { ResidualLoss } from './residual-loss';

export interface AsymmetricDefinition<Params = never> extends LossDefinition<Params> {
  /** It binds to an `AsymmetricLoss`, whose `row` the intervals are made from. */
  readonly asymmetric: true;
}

/** Σ wᵢ·L(yᵢ − ηᵢ): the expectile, Huber and retire losses on one data set. */
export class AsymmetricLoss implements SmoothLoss {
  readonly kind = 'smooth';
  readonly row: ResidualLoss;
  readonly curvatureBound: number;
  readonly gradientScale: number;
  readonly linearBeyond: number;
  readonly initialIntercepts: readonly number[];
  readonly details: PathDetails;
  protected readonly observed: Observations;

  constructor(observed: Observations, row: ResidualLoss, details: PathDetails = {}) {
    const { y, weights } = observed;
    this.observed = observed;
    this.row = row;
    this.linearBeyond = row.linearBeyond;
    this.details = details;
    this.curvatureBound = Math.max(row.below, row.above);
    // An outlier's slope is clipped, and so is its rounding.
    this.gradientScale = Math.sqrt(y.reduce((sum, value, i) => sum + weights[i] * row.slope(value) ** 2, 0));
    this.initialIntercepts = [row.centre(y, weights)];
  }

  evaluate(predictor: Float64Array, gradient: Float64Array): number {
    const { row } = this;
    const { y, weights } = this.observed;
    let sum = 0;
    for (let i = 0; i < y.length; i++) {
      const residual = y[i] - predictor[i];
      gradient[i] = -weights[i] * row.slope(residual);
      sum += weights[i] * row.value(residual);
    }
    return sum;
  }

  curvature(predictor: Float64Array, out: Float64Array): void {
    const { y, weights } = this.observed;
    for (let i = 0; i < y.length; i++) out[i] = weights[i] * this.row.secondDerivative(y[i] - predictor[i]);
  }

  /** κ = EL′²/(EL″·2EL). It is 1 for least squares, and about 2 at the 0.95-expectile of normal noise. */
  dispersion(predictor: Float64Array, df: number): number {
    const { row } = this;
    const { y, weights, rows } = this.observed;
    let [squares, curvature, value, curved] = [0, 0, 0, 0];
    for (let i = 0; i < rows; i++) {
      const residual = y[i] - predictor[i];
      squares += (weights[i] * row.slope(residual)) ** 2;
      curvature += weights[i] * row.secondDerivative(residual);
      value += weights[i] * row.value(residual);
      if (Math.abs(residual) <= row.gamma) curved++;
    }
    // However small γ is, a fit draws one row per coefficient inside it. Those say nothing of the noise.
    const unforced = (1 - df / curved) / (1 - df / rows);
    return (rows * squares) / (curvature * unforced * 2 * value);
  }
}
