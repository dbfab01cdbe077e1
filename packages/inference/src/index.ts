export { chiSquaredTest, type MaxTestOptions, maxTest } from './competitors';
export {
  type Calibration,
  type CalibrationOptions,
  calibrate,
  type IntervalOptions,
  type Intervals,
  type Predictor,
  type Predictors,
  predictIntervals,
} from './conformal/calibration';
export { type FullConformalOptions, fullConformal, type PredictionSets } from './conformal/full';
export { type HeuristicConformalOptions, type HeuristicSet, heuristicConformal } from './conformal/heuristic';
export { type SplitConformal, type SplitConformalOptions, splitConformal } from './conformal/split';
export type { PredictionSet } from './conformal/sweep';
export {
  benjaminiHochberg,
  type MarginalOptions,
  type MarginalTests,
  marginalTests,
} from './discovery/marginal';
export { type DiscoveryOptions, type FalseDiscoveries, falseDiscoveryRates } from './discovery/path-rates';
export { type Power, type PowerOptions, testPower } from './power';
export { type DebiasedLasso, type DebiasedLassoOptions, debiasedLasso } from './selection/debiased';
export {
  type DoubleSelection,
  type DoubleSelectionOptions,
  doubleSelection,
} from './selection/double-selection';
export {
  type KnownNoiseOptions,
  type SpacingResult,
  spacingTest,
  type TestResult,
  type TSpacingOptions,
  tSpacingTest,
} from './spacing';
