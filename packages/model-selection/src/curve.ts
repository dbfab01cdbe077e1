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
    variance +=
      average(values.map((value) => (value - centre) ** 2)) / Math.max(1, folds.length - 1) / rounds.length;
  });
  return { mean, standardError: Number.isFinite(mean) ? Math.sqrt(variance) : Infinity };
}

export function summarize(
  lambda: readonly number[],
  rounds: readonly RoundScores[],
): Omit<Curve, 'parameters'> {
  const pooled = lambda.map((_, k) => pool(rounds, (set) => set.scores[k]));
  return {
    lambda: [...lambda],
    mean: pooled.map(({ mean }) => mean),
    standardError: pooled.map(({ standardError }) => standardError),
  };
}

/** The first index of the least score, so that a tie goes to the larger λ. */
export function indexOfLeast(
  scores: readonly number[],
  what: string,
  warnings: readonly string[] = [],
): number {
  const index = scores.reduce((best, score, k) => (score < scores[best] ? k : best), 0);
  if (scores[index] < Infinity) return index;
  throw new SparsefitError(
    'no-model',
    `No model has a finite ${what}. ${warnings[0] ?? 'Use more rows, or another way to choose λ.'}`,
  );
}
