import { type Engine, type Family, responseTypeOf, SparsefitError } from '@sparsefit/core';
import { dot, sum, weightedQuantile } from '@sparsefit/core/numerics';
import { areaUnderCurve, classFigures, scoresOf } from './classes';
import type { Assessment, ErrorFigures } from './figures';

/** Rows of positive weight, with a model's predictions on the scale of the response, in a block for each output. */
export interface Outcomes {
  readonly y: Float64Array;
  readonly weights: Float64Array;
  readonly event?: Float64Array;
  readonly entry?: Float64Array;
  readonly strata?: Float64Array;
  readonly predicted: Float64Array;
  /** Those of a model with no predictors. By default it is fitted to these rows. */
  readonly baseline?: Float64Array;
  /** The fold of each row, where several models made the predictions. */
  readonly folds?: Int32Array;
}

/** The listed rows of a vector that holds whole blocks of `length` rows. */
export function pickBlocks(values: ArrayLike<number>, length: number, rows: ArrayLike<number>): Float64Array {
  const picked = new Float64Array((values.length / length) * rows.length);
  for (let at = 0; at < picked.length; at++)
    picked[at] = values[Math.floor(at / rows.length) * length + rows[at % rows.length]];
  return picked;
}

/**
 * A figure that ranks rows, averaged over the folds where it is defined. Pooled, the folds' own intercepts would pull a
 * weak model's figure below ½. Folds too small to have it are pooled all the same.
 */
function overFolds(outcomes: Outcomes, figure: (part: Outcomes) => number | undefined): number | undefined {
  const { folds, weights } = outcomes;
  let [total, weight] = [0, 0];
  for (const fold of new Set(folds)) {
    const rows = (folds as Int32Array).map((_, row) => row).filter((row) => folds?.[row] === fold);
    const entries = Object.entries(outcomes).map(([key, values]) => [
      key,
      values && pickBlocks(values, weights.length, rows),
    ]);
    const part = Object.fromEntries(entries) as Outcomes;
    const value = figure(part);
    if (value !== undefined)
      [total, weight] = [total + value * sum(part.weights), weight + sum(part.weights)];
  }
  return weight > sum(weights) / 2 ? total / weight : figure(outcomes);
}

function concordanceOf(
  engine: Engine,
  family: Family,
  { y, weights, event, entry, strata, predicted }: Outcomes,
): number | undefined {
  if (!engine.list('measures').some(({ name }) => name === 'concordance')) return undefined;
  const { definition, parameters } = engine.resolve('measures', 'concordance');
  const totalWeight = sum(weights);
  const observed = {
    rows: y.length,
    responses: 1,
    y,
    weights: weights.map((weight) => weight / totalWeight),
    totalWeight,
    event,
    entry,
    strata,
  };
  try {
    return definition.score(
      { ...observed, offset: undefined, sourceRows: undefined },
      predicted,
      parameters,
      { name: 'survival' },
      {},
      family,
    );
  } catch (error) {
    // It refuses rows of which no two can be compared.
    if (error instanceof SparsefitError) return undefined;
    throw error;
  }
}

function errorFigures(
  { y, weights }: Outcomes,
  predicted: Float64Array,
  baseline: Float64Array,
): ErrorFigures {
  const total = (sum(weights) * y.length) / weights.length;
  const meanOf = (size: (i: number) => number): number =>
    y.reduce((all, _, i) => all + weights[i % weights.length] * size(i), 0) / total;
  const [squares, nullSquares] = [predicted, baseline].map((values) =>
    meanOf((i) => (y[i] - values[i]) ** 2),
  );
  return {
    r2: nullSquares > 0 ? 1 - squares / nullSquares : 0,
    rmse: Math.sqrt(squares),
    mae: meanOf((i) => Math.abs(y[i] - predicted[i])),
  };
}

/** What a model with no predictors would predict for these very rows: their mean, quantile or shares of the classes. */
function constantFor(
  { y, weights, predicted }: Outcomes,
  { categorical, quantileLevel }: Family,
): Float64Array {
  const { length } = weights;
  const constant = new Float64Array(predicted.length);
  for (let k = 0; k * length < predicted.length; k++) {
    const own =
      y.length === predicted.length
        ? y.subarray(k * length, (k + 1) * length)
        : categorical
          ? y.map((code) => +(code === k))
          : y;
    const value =
      quantileLevel === undefined
        ? dot(own, weights) / sum(weights)
        : weightedQuantile(own, weights, quantileLevel * sum(weights));
    constant.fill(value, k * length, (k + 1) * length);
  }
  return constant;
}

/** The figures that fit a loss's response. */
export function assessOutcomes(engine: Engine, family: Family, outcomes: Outcomes): Assessment {
  const { y, weights, event, predicted } = outcomes;
  const rows = weights.length;
  const type = responseTypeOf(family);
  if (type === 'time') {
    const concordance = overFolds(outcomes, (part) => concordanceOf(engine, family, part));
    return {
      kind: 'survival',
      rows,
      concordance,
      events: event ? sum(event) : rows,
      baseline: { concordance: 0.5 },
    };
  }
  const baseline = outcomes.baseline ?? constantFor(outcomes, family);
  if ((type === 'binary' || type === 'classes') && y.length === rows) {
    const auc = overFolds(outcomes, (part) => areaUnderCurve(part.y, part.predicted, part.weights));
    return {
      kind: 'classes',
      rows,
      ...classFigures(y, predicted, weights),
      auc,
      baseline: scoresOf(classFigures(y, baseline, weights)),
    };
  }
  if (predicted.length !== y.length) return { kind: 'several', rows, baseline: {} };
  const level = family.quantileLevel;
  const [own, none] = [predicted, baseline].map((values) => ({
    ...errorFigures(outcomes, values, baseline),
    ...(level !== undefined && {
      coverage:
        dot(
          y.map((value, i) => +(value <= values[i])),
          weights,
        ) / sum(weights),
    }),
  }));
  return {
    kind: y.length > rows ? 'several' : level === undefined ? 'number' : 'quantile',
    rows,
    ...own,
    level,
    baseline: none,
  };
}
