import type { WeightedLevels } from '../nonlinear/tangent';
import type { Descent } from '../nonlinear/trust-region';
import type { DtarchDesign } from './design';

export type DtarchMethod = 'weighted' | 'residual' | 'one-step' | 'iterated';

export interface Estimate {
  readonly design: DtarchDesign;
  readonly alpha: Float64Array;
  /** Scaled so that the median of |ε|/h is 1. */
  readonly beta: Float64Array;
  readonly levels: WeightedLevels;
  readonly residuals: Float64Array;
  readonly scales: Float64Array;
  /** The dates whose residual is not 0, and so has a logarithm. */
  readonly kept: readonly number[];
  readonly descent: Descent;
}
