import type { NoParameters, Plugin } from '@sparsefit/core';
import {
  type AdaptiveLassoParameters,
  adaptiveLasso,
  type GarroteParameters,
  garrote,
} from './adaptive-lasso';
import { criteria, type GicParameters } from './criteria';
import type { DispersionParameter } from './criterion-dispersion';
import type { WeightsParameter } from './criterion-weights';
import { foldTask } from './fold-task';
import { type DevianceFamily, measures } from './measures';
import { resampleTask } from './resample';
import { type RelaxedParameters, relaxed, type ThresholdedParameters, thresholded } from './second-stage';

export { type Bolasso, type BolassoOptions, bolasso } from './bolasso';
export { type Comparison, compare } from './compare';
export {
  type CrossValidation,
  type CrossValidationOptions,
  crossValidate,
  type ModelOptions,
  type ScoringOptions,
} from './cross-validate';
export type { Curve } from './curve';
export { refit, type Support } from './refit';
export { fitAndSelect, type Selection, selectModel } from './select-model';
export { type Stability, type StabilityOptions, stabilitySelection } from './stability';
export { crossValidateSummary, type SummaryOptions, type SummaryValidation } from './summary';

type SharedParameters = WeightsParameter & DispersionParameter;

declare module '@sparsefit/core' {
  interface Estimators {
    'adaptive-lasso': Partial<AdaptiveLassoParameters>;
    garrote: Partial<GarroteParameters>;
    relaxed: Partial<RelaxedParameters>;
    thresholded: Partial<ThresholdedParameters> & { threshold: number };
  }
  interface Criteria {
    aic: SharedParameters;
    aicc: SharedParameters;
    bic: SharedParameters;
    ebic: { gamma?: number } & SharedParameters;
    hbic: { constant?: number } & SharedParameters;
    gic: Partial<GicParameters> & SharedParameters;
    gcv: SharedParameters;
    cp: { sigma?: number } & SharedParameters;
  }
  interface Measures {
    mse: NoParameters;
    mae: NoParameters;
    deviance: { family?: DevianceFamily };
    'error-rate': NoParameters;
    auc: NoParameters;
  }
}

/** Registers the two-stage estimators, the criteria, the measures, and the tasks that resampling gives to executors. */
export const modelSelection: Plugin = {
  name: '@sparsefit/model-selection',
  core: '>=0.1.0',
  module: '@sparsefit/model-selection',
  estimators: [adaptiveLasso, garrote, relaxed, thresholded],
  criteria,
  measures,
  tasks: [foldTask, resampleTask],
};
