import type { Data } from '@sparsefit/core';
import * as expectiles from '@sparsefit/expectile';
import * as ranks from '@sparsefit/rank-regression';
import { engine } from './bound';

export type { ExpectileEstimates, ExpectileInference } from '@sparsefit/expectile';
export { expectile, sampleExpectile } from '@sparsefit/expectile';
export { rankRegression } from '@sparsefit/rank-regression';

/** Sandwich intervals for an unpenalized expectile, Huber or retire fit. */
export function expectileInference(
  data: Data,
  options?: expectiles.ExpectileInferenceOptions,
): expectiles.ExpectileInference {
  return expectiles.expectileInference(engine, data, options);
}

/**
 * Intervals for some coefficients of a penalized expectile, Huber or retire fit.
 *
 * @experimental
 */
export function debiasedExpectile(
  data: Data,
  options: expectiles.DebiasedExpectileOptions,
): expectiles.ExpectileEstimates {
  return expectiles.debiasedExpectile(engine, data, options);
}

/** A λ for the rank lasso, simulated from x alone. */
export function tuningFreeLambda(data: Data, options?: ranks.TuningFreeOptions): number {
  return ranks.tuningFreeLambda(engine, data, options);
}
