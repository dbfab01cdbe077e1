import { SparsefitError } from '@sparsefit/core';
import type { Scored } from './fold-task';

/** The cross-validation score along one path. */
export interface Curve {
  /** The searched parameters that this curve belongs to. */
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly lambda: readonly number[];
  readonly mean: readonly number[];
  readonly standardError: readonly number[];
}

/** The scores of one round: of each fold, and of the whole when it is one hold-out set. */
export interface RoundScores {
  readonly folds: readonly Scored[];
  readonly whole?: Scored;
}

/**
 * The mean of one number per fold, weighted by the folds' weights, and its standard error √(weighted
 * variance/(K − 1)). Repeats reuse the same rows, so their standard errors are averaged, not shrunk.
 */
export function pool(
  rounds: readonly RoundScores[],
  of: (set: Scored, round: number, fold: number) => number,
): { mean: number; standardError: number } {
  let mean = 0;
  let variance = 0;
  rounds.forEach(({ folds, whole }, round) => {
    const total = folds.reduce((sum, fold) => sum + fold.weight, 0);
    const values = folds.map((set, fold) => of(set, round, fold));
    const average = (terms: number[]): number =>
      terms.reduce((sum, term, fold) => sum + (folds[fold].weight / total) * term, 0);
    const centre = average(values);
    mean += (whole ? of(whole, round, folds.length) : centre) / rounds.length;
    variance += average(values.map((value) => (value - centre) ** 2)) / (folds.length - 1) / rounds.length;
  });
  return { mean, standardError: Number.isFinite(mean) ? Math.sqrt(variance) : Infinity };
}

/** The curve covers the λ values that every fold reached. */
export function summarize(
  lambda: readonly number[],
  rounds: readonly RoundScores[],
): Omit<Curve, 'parameters'> {
  const length = rounds
    .flatMap(({ folds }) => folds)
    .reduce((shortest, fold) => Math.min(shortest, fold.scores.length), lambda.length);
  const pooled = Array.from({ length }, (_, k) => pool(rounds, (set) => set.scores[k]));
  return {
    lambda: lambda.slice(0, length),
    mean: pooled.map(({ mean }) => mean),
    standardError: pooled.map(({ standardError }) => standardError),
  };
}

/** The first index of the least score, so that a tie goes to the larger λ. */
export function indexOfLeast(scores: readonly number[], what: string): number {
  const index = scores.reduce((best, score, k) => (score < scores[best] ? k : best), 0);
  if (scores[index] < Infinity) return index;
  throw new SparsefitError(
    'no-model',
    `No model has a finite ${what}. Use more rows, or another way to choose λ.`,
  );
}

/** For a curve that is best at its end: whether its last tenth still made over 1% of the whole gain. */
export function shortGridWarning(mean: ArrayLike<number>): string[] {
  const last = mean.length - 1;
  const stretch = Math.floor(mean.length / 10);
  const late = Math.abs(mean[last - stretch] - mean[last]);
  return late > 0.01 * Math.abs(mean[0] - mean[last])
    ? ['The best λ is the last of the grid, and the score is still improving there. Lower "lambdaMinRatio".']
    : [];
}
