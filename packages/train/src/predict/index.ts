// Loading and predicting alone, for edge functions and pages. It brings no solver and no WebAssembly.
export type { Assessment, Calibration, HeldOutAssessment, RocPoint } from '../assess/figures';
export type { CurveEffect, Effect, LevelsEffect, PairEffect, SlopeEffect } from '../model/effects';
export {
  type Explanation,
  type LoadTrainedOptions,
  loadTrained,
  type Prediction,
  type Predictions,
  type TrainedModel,
  type TrainedPredictOptions,
} from '../model/trained';
