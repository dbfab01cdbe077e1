import { type LossDefinition, type Observations, type SmoothLoss, SparsefitError } from '@sparsefit/core';
import { findClasses, indexClasses } from '../multinomial/classes';
import { CumulativeLogit } from './likelihood';

/** An output is labelled by the two classes that it divides, as "0|1". A lone class has one output, with its own label. */
function labelsOf(classes: readonly number[]): string[] {
  return classes.length === 1
    ? [`${classes[0]}`]
    : classes.slice(1).map((above, k) => `${classes[k]}|${above}`);
}

function classesOf(labels: readonly string[]): string[] {
  return [...new Set(labels.flatMap((label) => label.split('|')))];
}

function logistic(eta: number): number {
  return 1 / (1 + Math.exp(-eta));
}

/** F(a) − F(b) as F(a)·F(−b)·(1 − e^(b − a)), which does not cancel. */
function classProbabilities(predictor: Float64Array, labels: readonly string[]): Float64Array {
  const rows = predictor.length / labels.length;
  const probabilities = new Float64Array(rows * classesOf(labels).length);
  if (probabilities.length === rows) return probabilities.fill(1);
  return probabilities.map((_, at) => {
    const a = at >= rows ? predictor[at - rows] : Infinity;
    const b = at < predictor.length ? predictor[at] : -Infinity;
    return logistic(a) * logistic(-b) * Math.max(0, -Math.expm1(b - a));
  });
}

/** The logit of the share of the rows above each threshold, less the mean offset. */
function nullIntercepts({ y, weights, offset, rows }: Observations, classes: number): number[] {
  const shares = new Float64Array(classes);
  let shift = 0;
  for (let i = 0; i < rows; i++) {
    shares[y[i]] += weights[i];
    shift += weights[i] * (offset?.[i] ?? 0);
  }
  const total = (part: Float64Array): number => part.reduce((a, b) => a + b);
  return Array.from(
    { length: classes - 1 },
    (_, k) => Math.log(total(shares.subarray(k + 1)) / total(shares.subarray(0, k + 1))) - shift,
  );
}

function bind(given: Observations, intercept: boolean): SmoothLoss {
  const classes = findClasses(given);
  if (!intercept && classes.length > 2) {
    throw new SparsefitError(
      'unsupported',
      'The intercepts of loss "ordinal" are the thresholds between its classes, so it cannot do without them. Leave out "intercept".',
      { option: 'intercept' },
    );
  }
  const observed = indexClasses(given, classes.map(String));
  const likelihood = new CumulativeLogit(observed, classes.length);
  const lone = classes.length === 1;
  return {
    kind: 'smooth',
    outputs: labelsOf(classes),
    sharedSlopes: true,
    gradientScale: 1,
    initialIntercepts: lone ? [0] : nullIntercepts(observed, classes.length),
    warnings: lone ? [`Every y is ${classes[0]}, so the model gives that class probability 1.`] : [],
    evaluate: (predictor, gradient) => likelihood.evaluate(predictor, gradient),
    curvature: (predictor, out) => likelihood.curvature(predictor, out),
    hessian: classes.length > 2 ? (predictor) => likelihood.hessian(predictor) : undefined,
    recedes: (direction, slack) => likelihood.recedes(direction, slack),
  };
}

/**
 * The proportional odds model of McCullagh (1980): logit P(y > k) = xᵀβ − θₖ. It has one output per threshold, whose
 * intercept is −θₖ, and it predicts one probability per class.
 */
export const ordinal: LossDefinition = {
  name: 'ordinal',
  description: 'proportional odds regression, for ordered classes 0, 1, …',
  create: () => ({
    responseType: 'classes',
    categorical: true,
    frequencyWeights: true,
    logScale: true,
    scoreName: 'mean deviance',
    orderedClasses: { labels: classesOf, probabilities: classProbabilities },
    rejectResponse: (value) =>
      value >= 0 && Number.isInteger(value) ? undefined : 'a class, a whole number ≥ 0,',
    recode: (observed, labels) => indexClasses(observed, classesOf(labels)),
    score(observed, predictor): number {
      const likelihood = new CumulativeLogit(observed, predictor.length / observed.rows + 1);
      return 2 * likelihood.evaluate(predictor, new Float64Array(predictor.length));
    },
    bind: (observed, { intercept }) => bind(observed, intercept),
  }),
};
