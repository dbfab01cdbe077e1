import type { NoParameters, Plugin } from '@sparsefit/core';
import { forwardStagewise, leastAngle } from './equiangular';
import { type IncrementalParameters, incrementalStagewise } from './greedy/incremental';
import { matchingPursuit } from './greedy/matching-pursuit';
import type { Knot } from './knots';
import { ridgedLasso } from './ridged-lasso';
import { larsSolver } from './solver';

export {
  type DiagnosticData,
  type DiagnosticOptions,
  type Irrepresentability,
  irrepresentability,
  type Monotonicity,
  pathsCoincide,
} from './diagnostics';
export { crossValidateFraction, type FractionCrossValidation, type FractionOptions } from './fraction-cv';
export type { Knot, PathEvent } from './knots';
export { type ApproximateLeaveOneOut, approximateLeaveOneOut } from './leave-one-out/approximate';
export { type LeaveOneOut, type LeaveOneOutOptions, leaveOneOut } from './leave-one-out/exact';
export type { LassoOptions } from './leave-one-out/setting';
export { modelAt, type Place } from './look-up';

declare module '@sparsefit/core' {
  interface Solvers {
    lars: { maxSteps?: number };
  }
  interface Penalties {
    'ridged-lasso': { ridge?: number };
  }
  interface Estimators {
    lar: { maxSteps?: number };
    'forward-stagewise': { maxSteps?: number };
    'incremental-stagewise': IncrementalParameters;
    omp: NoParameters;
  }
  interface ModelDetails {
    /** At a knot of an exact least-squares path. */
    readonly knot?: Knot;
    /** For a greedy method: the steps taken, the column of the last, and the largest correlation left. */
    readonly greedy?: {
      readonly step: number;
      readonly column: number | undefined;
      readonly correlation: number;
    };
  }
}

/** Registers the solver `lars`, the penalty `ridged-lasso`, and the least angle, stagewise and pursuit estimators. */
export const lars: Plugin = {
  name: '@sparsefit/lars',
  core: '>=0.1.0',
  module: '@sparsefit/lars',
  solvers: [larsSolver],
  penalties: [ridgedLasso],
  estimators: [leastAngle, forwardStagewise, incrementalStagewise, matchingPursuit],
};
