import {
  type Data,
  type Engine,
  type Model,
  type PenaltySpec,
  parameter,
  readOptions,
  type Vector,
} from '@sparsefit/core';
import { debiasedLasso } from '@sparsefit/inference';
import {
  checkLoss,
  type ExpectileEstimates,
  type InferenceOptions,
  inferenceSchema,
  tailWarnings,
  withResiduals,
} from './fitted-residuals';

export interface DebiasedExpectileOptions extends InferenceOptions {
  /** Of the penalized fit that is corrected. Without `penalty` it is raised, up to 8 times, if it lets in noise. */
  readonly lambda: number;
  /** Default `'mcp'`. The paper's is `'lasso'`, whose shrinkage one step does not fully undo. */
  readonly penalty?: PenaltySpec;
  /** The columns to estimate, from 0. Each costs one lasso fit. */
  readonly columns: Vector;
  /** The λ of the lasso of each standardized column on the others. Default √(ln p / n). */
  readonly nodewiseLambda?: number;
}

const schema = {
  ...inferenceSchema,
  lambda: parameter.number({ description: 'of the penalized fit', atLeast: 0 }),
  // The fit checks the spec itself.
  penalty: parameter.custom<PenaltySpec>({
    description: 'of the penalized fit',
    optional: true,
    expected: 'a penalty',
    accepts: (spec) => spec !== null,
  }),
  columns: parameter.numbers({ description: 'the columns to estimate', integer: true, atLeast: 0 }),
  nodewiseLambda: parameter.number({
    description: 'for each column on the rest',
    atLeast: 0,
    optional: true,
  }),
};

/**
 * `debiasedLasso` with nodewise lassos that weigh the rows alike. It takes one Newton step along their residual e:
 * β̃ = β̂ + ΣL′(r)e / ΣL″(r)xe, with variance ΣL′(r)²e² / (ΣL″(r)xe)².
 *
 * @experimental Man, Tan, Wang and Zhou (2023, §7) only conjecture that it is normal, and give no variance.
 */
export function debiasedExpectile(
  engine: Engine,
  data: Data,
  options: DebiasedExpectileOptions,
): ExpectileEstimates {
  const settings = readOptions<DebiasedExpectileOptions>(schema, options, 'debiasedExpectile');
  checkLoss(engine, settings.loss, 'debiasedExpectile');
  const { details, terms, warnings, ...fit } = debiasedLasso(engine, data, {
    ...settings,
    nodewise: 'unweighted',
  });
  const model = fit.model as Model;
  const path = { details, specs: model.specs };
  // Each estimate is one step in one coefficient, beside the intercept.
  const thin = withResiduals(engine, data, { path, model }, settings.intercept, (fitted) =>
    tailWarnings(fitted, 2),
  );
  return {
    model,
    terms: terms.map(({ adjustedPValue, ...term }) => term),
    details,
    warnings: [...warnings, ...thin],
  };
}
