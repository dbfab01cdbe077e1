import type { Random } from '@sparsefit/core';
import { sum } from '@sparsefit/core/numerics';
import { BREAKDOWN_TUNING, bisquareWeight, leastRows, meanBisquare, mScale } from './scales';
import type { Fit, WeightedFits, Weighting } from './weighted-fits';

/** An objective that least squares lowers, when it is given the weights of the present residuals. */
export interface Criterion {
  value(fit: Fit, weights: Float64Array): number;
  weigh(residuals: Float64Array, weights: Float64Array): Weighting;
}

/** Reweighting converges linearly, mostly within 50 steps. */
const MAX_STEPS = 1000;
/** Each start takes this many steps before the starts are compared (Rousseeuw and Van Driessen 2006). */
const TRIAL_STEPS = 2;
/** Those steps only rank the starts, so they need little accuracy. */
const TRIAL_EFFORT = { tolerance: 1e-3, maxIterations: 50 };
/** The starts are ranked on a sample of this many rows, or of `ROWS_PER_COEFFICIENT` for each if that is more. */
const SAMPLE_ROWS = 400;
const ROWS_PER_COEFFICIENT = 5;
/** With a penalty, this many rows make a start, however many columns there are (Alfons, Croux and Gelper 2013). */
const FEW_ROWS = 3;
/** A start of more rows than this is hardly ever free of outliers. */
const MAX_START_ROWS = 20;

/** Half of the mean of the least squared residuals, over this share of the weight, plus the penalty. */
export function trimmedSquares(share: number): Criterion {
  return {
    weigh: (residuals, weights) => ({ weights: leastRows(residuals, weights, share) }),
    value: ({ residuals, cost }, weights) => cost + trimmedMeanSquare(residuals, weights, share) / 2,
  };
}

export function trimmedMeanSquare(residuals: Float64Array, weights: Float64Array, share: number): number {
  const kept = leastRows(residuals, weights, share);
  return (
    kept.reduce((total, weight, i) => (weight > 0 ? total + weight * residuals[i] ** 2 : total), 0) / share
  );
}

/** The M-scale of the residuals, which an S-estimate minimizes. */
export function leastScale(target: number, floor: number): Criterion {
  return {
    value: ({ residuals }, weights) => mScale(residuals, weights, target, floor),
    weigh(residuals, weights): Weighting {
      const reach = BREAKDOWN_TUNING * mScale(residuals, weights, target, floor);
      return { weights: weights.map((weight, i) => weight * bisquareWeight(residuals[i] / reach)) };
    },
  };
}

/** The mean of reach²/6·ρ(r/reach), which is ½r² near 0, plus the penalty. */
export function bisquareLoss(reach: number): Criterion {
  return {
    value: ({ residuals, cost }, weights) =>
      cost + (reach ** 2 / 6) * meanBisquare(residuals, weights, reach),
    weigh(residuals, given): Weighting {
      const weights = given.map((weight, i) => weight * bisquareWeight(residuals[i] / reach));
      return { weights, total: sum(weights) };
    },
  };
}

/** Reweights until the fit is optimal under the weights of its own residuals. Its `error` measures just that. */
export function settle(fits: WeightedFits, criterion: Criterion, lambda: number, start: Fit): Fit {
  let fit = start;
  for (let step = 1; ; step++) {
    const weighting = criterion.weigh(fit.residuals, fits.weights);
    if (!weighting.weights.some((weight) => weight > 0)) return { ...fit, error: 1 };
    const next = fits.solve(weighting, lambda, fit);
    if (next.settled) return next.fit;
    // A solver that has missed the tolerance without moving will do no better next time.
    const stuck = next.fit.residuals.every((value, i) => value === fit.residuals[i]);
    if (stuck || step === MAX_STEPS) return { ...fit, error: next.startError };
    fit = next.fit;
  }
}

/** A few rough steps, which show whether a start is worth pursuing. */
export function trial(fits: WeightedFits, criterion: Criterion, lambda: number, start: Fit): Fit {
  let fit = start;
  for (let step = 0; step < TRIAL_STEPS; step++)
    fit = fits.solve(criterion.weigh(fit.residuals, fits.weights), lambda, fit, TRIAL_EFFORT).fit;
  return fit;
}

/** The best fits, without those that repeat another's objective. */
function best(fits: readonly Fit[], value: (fit: Fit) => number, count: number): Fit[] {
  const ranked = fits.map((fit) => ({ fit, value: value(fit) })).sort((a, b) => a.value - b.value);
  return ranked
    .filter((each, k) => k === 0 || each.value - ranked[k - 1].value > 1e-9 * each.value)
    .slice(0, count)
    .map(({ fit }) => fit);
}

export interface SearchPlan {
  readonly random: Random;
  readonly starts: number;
  /** How many of them are run to the end. */
  readonly finalists: number;
  /** Weights of further starts, which are not random. */
  readonly fixed: readonly Float64Array[];
}

/** Fits small random sets of rows, improves each a little, and runs the best to the end. The best comes first. */
export function search(fits: WeightedFits, criterion: Criterion, lambda: number, plan: SearchPlan): Fit[] {
  const { random, starts, finalists, fixed } = plan;
  const { rows } = fits.x;
  const coefficients = fits.setting.term.factors.length;
  const sampleRows = Math.max(SAMPLE_ROWS, ROWS_PER_COEFFICIENT * coefficients);
  const sample = rows > sampleRows ? fits.on(random.permutation(rows).slice(0, sampleRows).sort()) : fits;
  const exact = Math.min(coefficients, MAX_START_ROWS);
  const sizes = lambda === 0 && exact === coefficients ? [exact] : [FEW_ROWS, exact];
  const tried = Array.from({ length: starts }, (_, k) => {
    const few = sample.on(random.permutation(sample.x.rows).slice(0, sizes[k % sizes.length]));
    const { fit } = few.solve(few, lambda, undefined, TRIAL_EFFORT);
    return trial(sample, criterion, lambda, sample.measure(fit, lambda));
  });
  const promising = best(tried, (fit) => criterion.value(fit, sample.weights), finalists);
  const candidates = [
    ...promising.map((fit) => fits.measure(fit, lambda)),
    ...fixed.map((weights) => fits.solve({ weights }, lambda).fit),
  ];
  const settled = candidates.map((fit) => settle(fits, criterion, lambda, fit));
  return best(settled, (fit) => criterion.value(fit, fits.weights), finalists);
}
