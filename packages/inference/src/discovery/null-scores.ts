import type { ColumnFacts, Model, Problem } from '@sparsefit/core';
import { logNormalTail } from '../tails';

/** What the estimators share about one problem. */
export interface Setting {
  readonly problem: Problem;
  readonly facts: ColumnFacts;
  readonly logistic: boolean;
  /** The columns that the penalty can keep out or let in. */
  readonly candidates: readonly number[];
  /** The size of the sample. Logistic weights are counts, and least-squares weights are precisions. */
  readonly size: number;
}

/** The mean and the standard deviation that a column's score would have if its true coefficient were 0. */
export type NullScore = (column: number) => readonly [mean: number, deviation: number];
export type Estimator = (model: Model) => NullScore;

function probabilities(setting: Setting, model: Model): Float64Array {
  return setting.problem.predictor(setting.facts.pointOf(model)).map((eta) => 1 / (1 + Math.exp(-eta)));
}

/** Each row's weight times its variance, which for least squares is left at 1. */
export function rowVariances(setting: Setting, model: Model): Float64Array {
  const { weights } = setting.problem;
  return setting.logistic ? probabilities(setting, model).map((p, i) => weights[i] * p * (1 - p)) : weights;
}

/** Σ weightsᵢ·zᵢⱼ² for each column. */
export function columnSquares({ design }: Problem, weights: Float64Array): Float64Array {
  const accumulator = design.createAccumulator();
  accumulator.reset(weights);
  return design.norms.map((_, j) => accumulator.square(j));
}

/** The weighted mean of the squared residuals. A proportion stands for its share of ones and of zeros. */
export function meanSquare(setting: Setting, model: Model): number {
  const { y, weights, totalWeight } = setting.problem.observed;
  if (!setting.logistic) return model.deviance / totalWeight;
  return probabilities(setting, model).reduce(
    (sum, p, i) => sum + weights[i] * (y[i] * (1 - p) ** 2 + (1 - y[i]) * p * p),
    0,
  );
}

/** Breheny (2009), §4.2: the score is N(0, RSS/n²), with no correction for the degrees of freedom. */
export function heuristic(setting: Setting): Estimator {
  const squares = columnSquares(setting.problem, setting.problem.weights);
  return (model) => {
    const variance = meanSquare(setting, model) / setting.size;
    return (j) => [0, Math.sqrt(variance * squares[j])];
  };
}

/** As in R's ncvreg: σ̂² = RSS/(n − df) for least squares, and each column's own information for logistic fits. */
export function corrected(setting: Setting): Estimator {
  const { problem, size, logistic } = setting;
  const plain = columnSquares(problem, problem.weights);
  const intercepts = problem.design.columns - problem.features;
  return (model) => {
    const squares = logistic ? columnSquares(problem, rowVariances(setting, model)) : plain;
    const spare = size - model.nonzero - intercepts;
    const variance = logistic ? 1 / size : spare > 0 ? meanSquare(setting, model) / spare : Infinity;
    return (j) => [0, Math.sqrt(variance * squares[j])];
  };
}

/**
 * A concave penalty leaves the noise columns that it admits unshrunk. They eat up the residuals, so the estimated
 * rate falls just as the true one soars. Past `reference`, a model that is still free of noise, no score is therefore
 * taken to vary less than it does there.
 */
export function guarded(setting: Setting, reference: Model): Estimator {
  const estimator = corrected(setting);
  const floorOf = estimator(reference);
  return (model) => {
    const scoreOf = estimator(model);
    if (model.lambda >= reference.lambda) return scoreOf;
    // A model with no spare rows has an infinite variance, which stands.
    return (j) => [0, Math.max(scoreOf(j)[1], floorOf(j)[1])];
  };
}

/** The chance that a normal score passes a threshold. */
export function chanceAbove(threshold: number, mean: number, deviation: number): number {
  if (deviation === 0) return mean > threshold ? 1 : 0;
  return Math.exp(logNormalTail((threshold - mean) / deviation));
}
