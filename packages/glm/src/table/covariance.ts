import type { Problem, SmoothLoss } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { PartialLikelihood, type Ties } from '../cox/likelihood';
import { refuseData } from '../invalid-data';
import { type Coefficient, factorHessian } from './coordinates';
import { type CovarianceKind, refuseOption, type TableSettings } from './options';
import {
  type Clusters,
  combine,
  diagonalSandwich,
  leverages,
  sumOfSquares,
  sumWithin,
  symmetric,
  twoWayCovariance,
} from './robust';

/** With fewer clusters than this, clustered errors tend to be too small (Cameron, Gelbach and Miller 2011). */
const FEW_CLUSTERS = 30;

/** An unpenalized fit, and what is asked of it. */
export interface Fitted {
  readonly problem: Problem;
  readonly loss: SmoothLoss;
  readonly predictor: Float64Array;
  readonly free: Int32Array;
  readonly coefficients: readonly Coefficient[];
  readonly featureNames: readonly string[];
  /** Present for a Cox model. */
  readonly ties: Ties | undefined;
  readonly clusters: readonly Clusters[];
  readonly kind: CovarianceKind;
  readonly settings: TableSettings;
}

export interface Covariance {
  readonly covariance: number[][];
  /** What multiplies the inverse information: 1, or Pearson's estimate. A sandwich has none. */
  readonly dispersion: number | undefined;
  /** Of Student's t. It is infinite where the statistics are normal. */
  readonly df: number;
  readonly residualDf: number;
  readonly warnings: readonly string[];
}

/** Whether the loss is a likelihood, and if so whether its dispersion is 1 or must be estimated. */
function dispersionRule({ family, loss }: Problem, isCox: boolean): 'known' | 'estimated' | undefined {
  if (isCox || family.frequencyWeights) return 'known';
  return family.distribution || (loss as SmoothLoss).expectedCurvature ? 'estimated' : undefined;
}

/** The kind of covariance that is asked for, or the default. It refuses one that does not exist for the loss. */
export function chooseKind(problem: Problem, isCox: boolean, settings: TableSettings): CovarianceKind {
  const rule = dispersionRule(problem, isCox);
  const robust = isCox ? 'hc0' : 'hc1';
  const kind = settings.covariance ?? (rule && !settings.rowGroups ? 'model' : robust);
  const refuse = (reason: string): never =>
    refuseOption(`The covariance "${kind}" ${reason}. Use "hc0" or "hc1".`, 'covariance');
  if (kind === 'hc0' || kind === 'hc1') return kind;
  if (settings.rowGroups) refuse('takes the rows to be independent, so it cannot go with "rowGroups"');
  if (!rule && (kind === 'model' || kind === 'quasi')) refuse('needs a loss that is a likelihood');
  if (kind !== 'model' && (isCox || problem.outputs > 1)) refuse('needs a loss with one mean for each row');
  return kind;
}

/** Each row's part of the gradient along a column of the design. */
function rowScores(
  { problem, predictor, ties }: Fitted,
  gradient: Float64Array,
): (column: Float64Array) => Float64Array {
  const { observed } = problem;
  if (ties) return new PartialLikelihood(observed, ties).scoreResiduals(predictor);
  return (column) => {
    const scores = new Float64Array(observed.rows);
    for (let first = 0; first < column.length; first += scores.length)
      for (let i = 0; i < scores.length; i++) scores[i] += gradient[first + i] * column[first + i];
    return scores;
  };
}

/** The covariance of the coefficients. The loss is a weighted mean, so its Hessian H is the information over Σw. */
export function estimateCovariance(fitted: Fitted): Covariance {
  const { problem, loss, predictor, free, coefficients, clusters, kind, settings } = fitted;
  const { rows, weights, totalWeight } = problem.observed;
  const repeats = settings.frequencyWeights ? weights.map((weight) => weight * totalWeight) : undefined;
  const count = repeats ? totalWeight : rows;
  // Responses that are fitted side by side each have all the rows for their own coefficients.
  const residualDf = count - free.length / problem.observed.responses;
  const known = dispersionRule(problem, fitted.ties !== undefined) === 'known' && kind !== 'quasi';
  if (residualDf <= 0 && !(known && kind === 'model'))
    refuseData(
      `These standard errors need more rows than coefficients, but there are ${count} and ${free.length}.`,
    );

  const [gradient, observed, expected] = [0, 1, 2].map(() => new Float64Array(predictor.length));
  loss.evaluate(predictor, gradient);
  loss.curvature(predictor, observed);
  (loss.expectedCurvature ?? loss.curvature).call(loss, predictor, expected);
  const curvature = settings.information === 'observed' ? observed : expected;
  const { factor, dependent } = factorHessian(problem, free, curvature, loss.hessian?.(predictor));
  if (dependent.length > 0) {
    const name =
      dependent[0] < problem.slopes ? fitted.featureNames[dependent[0] % problem.features] : '(intercept)';
    refuseData(
      `No standard error exists for "${name}": on the rows where the loss is curved, it is constant or a combination of other columns. Drop the column, or add rows.`,
      { column: name },
    );
  }
  const solve = (vector: Float64Array): void => factor.solve(vector);
  const solved = coefficients.map(({ combination }) => combination.slice());
  solved.forEach(solve);
  const common = { residualDf, df: known ? Infinity : residualDf, warnings: [] };

  if (kind === 'model' || kind === 'quasi') {
    // (y − μ)²/V(μ) is the squared gradient over the expected curvature.
    const pearson = (): number =>
      gradient.reduce((sum, slope, i) => sum + (slope && (slope * slope) / expected[i]), 0);
    const dispersion = known ? 1 : (totalWeight * pearson()) / residualDf;
    const covariance = symmetric(
      solved.length,
      (r, s) => (dispersion / totalWeight) * dot(solved[r], coefficients[s].combination),
    );
    return { ...common, covariance, dispersion };
  }

  const scoresOf = rowScores(fitted, gradient);
  const influenceOf = (multiples: Float64Array): Float64Array => scoresOf(combine(problem, free, multiples));
  const corrected = (correction: number, matrix: number[][]): number[][] =>
    kind === 'hc1' ? matrix.map((row) => row.map((value) => correction * value)) : matrix;
  if (clusters.length === 0) {
    const hat =
      kind === 'hc2' || kind === 'hc3' ? leverages(problem, free, curvature, repeats, solve) : undefined;
    const divisors = weights.map(
      (_, i) => Math.sqrt(repeats?.[i] ?? 1) * (1 - (hat?.[i] ?? 0)) ** (kind === 'hc2' ? 0.5 : 1),
    );
    const divided = (values: Float64Array): Float64Array => values.map((value, i) => value / divisors[i]);
    const squares =
      fitted.ties || problem.outputs > 1
        ? sumOfSquares(solved, rows, (multiples) => divided(influenceOf(multiples)))
        : diagonalSandwich(problem, free, solved, divided(gradient));
    return { ...common, covariance: corrected(count / residualDf, squares), dispersion: undefined };
  }

  const clustered = (grouping: Clusters): number[][] =>
    corrected(
      ((grouping.count / (grouping.count - 1)) * (count - 1)) / residualDf,
      sumOfSquares(solved, grouping.count, (multiples) => sumWithin(grouping, influenceOf(multiples))),
    );
  const { covariance, repaired } =
    clusters.length > 1
      ? twoWayCovariance(clusters, clustered)
      : { covariance: clustered(clusters[0]), repaired: false };
  const fewest = Math.min(...clusters.map((grouping) => grouping.count));
  const warnings: string[] = [];
  if (fewest < FEW_CLUSTERS)
    warnings.push(
      `There are only ${fewest} clusters. With fewer than about ${FEW_CLUSTERS}, clustered errors tend to be too small.`,
    );
  if (repaired)
    warnings.push('The covariance for two groupings had negative eigenvalues, which were raised to 0.');
  return { covariance, dispersion: undefined, residualDf, df: fewest - 1, warnings };
}
