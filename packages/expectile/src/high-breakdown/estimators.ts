import {
  type EstimatorDefinition,
  type MeasureDefinition,
  type PenaltySpec,
  parameter,
  type Schema,
  SparsefitError,
} from '@sparsefit/core';
import { EFFICIENCY_TUNING, meanBisquare, mScale, SCORE_TUNING, trimmedVariance } from './scales';
import { bisquareLoss, leastScale, settle, trimmedMeanSquare } from './search';
import { type Setup, setUp } from './setup';
import { countNonzero, type Finished, type HighBreakdownParameters, robustWalk } from './walk';
import type { Fit } from './weighted-fits';

/** Φ⁻¹(0.9875). The refit leaves out rows beyond this many scales, which is 2.5% of normal ones. */
const TRIMMED_CUTOFF = 2.241402727604947;
/** An MM fit lists the rows beyond this many scales (Rousseeuw and Leroy 1987). */
const MM_CUTOFF = 2.5;

export interface TrimmedParameters extends HighBreakdownParameters {
  reweight: boolean;
}

function schema(keep: number): Schema<HighBreakdownParameters> {
  return {
    penalty: parameter.custom<PenaltySpec>({
      description: 'the penalty',
      default: 'lasso',
      expected: 'a penalty',
      accepts: (spec) => spec !== null,
    }),
    keep: parameter.number({
      description: 'the share of the rows that the trimmed fit keeps',
      default: keep,
      atLeast: 0.5,
      atMost: 1,
    }),
    starts: parameter.number({
      description: 'random starts in each search; 60 with a penalty and 500 without',
      optional: true,
      integer: true,
      atLeast: 0,
      atMost: 1e6,
    }),
    seed: parameter.seed('draws the starts'),
  };
}

/** h/n, for h = ⌊(n + 1)·keep⌋ rows, or ⌊(n + k + 1)/2⌋ if that is more, which withstands the most outliers. */
function keptShare({ count, free }: Setup, keep: number): number {
  if (free >= count && free > 1) {
    throw new SparsefitError(
      'invalid-data',
      `${free} unpenalized coefficients fit all ${count} rows exactly, so no row can be told to be an outlier. Use a penalty, or fewer columns.`,
    );
  }
  const kept = Math.max(Math.floor((count + 1) * keep + 1e-9), Math.floor((count + free + 1) / 2));
  return Math.min(1, kept / count);
}

/** Least trimmed squares (Rousseeuw 1984), with a penalty as in Alfons, Croux and Gelper (2013). */
export const trimmed: EstimatorDefinition<TrimmedParameters> = {
  name: 'trimmed',
  description: 'least squares on the rows that fit best, which withstands outliers in x too',
  parameters: {
    ...schema(0.75),
    reweight: parameter.boolean({ description: 'fit again on all rows that are no outliers', default: true }),
  },
  basis: ({ penalty }) => ({ penalty }),
  walk(problem, parameters, context) {
    const setup = setUp(problem, parameters.penalty, context);
    const { fits, floor } = setup;
    const share = keptShare(setup, parameters.keep);
    const finish = (found: Fit, lambda: number): Finished => {
      const variance = trimmedMeanSquare(found.residuals, fits.weights, share) / trimmedVariance(share);
      const scale = context.options.responseScale ?? Math.max(floor, Math.sqrt(variance));
      const isOutlier = (row: number): boolean => Math.abs(found.residuals[row]) > TRIMMED_CUTOFF * scale;
      const weights = fits.weights.map((weight, row) => (isOutlier(row) ? 0 : weight));
      const refits = parameters.reweight && weights.some((weight) => weight > 0);
      return { fit: refits ? fits.solve({ weights }, lambda, found).fit : found, scale, isOutlier };
    };
    return robustWalk(problem, setup, { share, finish }, parameters);
  },
};

/** Yohai (1987), with a penalty as in Smucler and Yohai (2017). */
export const mmRegression: EstimatorDefinition<HighBreakdownParameters> = {
  name: 'mm-regression',
  description: 'a bisquare fit from a start that withstands almost half of the rows, with 95% efficiency',
  parameters: schema(0.5),
  basis: ({ penalty }) => ({ penalty }),
  walk(problem, parameters, context) {
    const setup = setUp(problem, parameters.penalty, context);
    const { fits, count, floor } = setup;
    const { lower, upper } = fits.setting.term;
    const movable = lower.filter((bound, j) => bound < upper[j]).length;
    // The mean of ρ is ½(n − k)/n for k coefficients. A fit with more than n/2 has no scale to speak of.
    const target = (coefficients: number): number => Math.max(0.5, 1 - coefficients / count) / 2;
    const finish = (found: Fit, lambda: number): Finished => {
      const size = lambda === 0 ? movable : countNonzero(found) + lower.length - problem.slopes;
      const scale =
        context.options.responseScale ?? mScale(found.residuals, fits.weights, target(size), floor);
      const fit = settle(fits, bisquareLoss(EFFICIENCY_TUNING * scale), lambda, found);
      return { fit, scale, isOutlier: (row) => Math.abs(fit.residuals[row]) > MM_CUTOFF * scale };
    };
    const share = keptShare(setup, parameters.keep);
    return robustWalk(
      problem,
      setup,
      { share, finish, unpenalized: leastScale(target(movable), floor) },
      parameters,
    );
  },
};

/** It is bounded, so a held-out outlier costs every model the same, and it is a mean over rows, so folds may be small. */
export const bisquareMeasure: MeasureDefinition<{ scale: number }> = {
  name: 'bisquare',
  description: 'a squared error that levels off at 3 times "scale"',
  parameters: { scale: parameter.number({ description: 'the size of the noise', above: 0 }) },
  score({ y, weights }, predicted, { scale }): number {
    const reach = SCORE_TUNING * scale;
    return (
      (reach ** 2 / 3) *
      meanBisquare(
        y.map((value, i) => value - predicted[i]),
        weights,
        reach,
      )
    );
  },
};
