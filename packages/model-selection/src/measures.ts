import {
  type ErrorFields,
  type MeasureDefinition,
  type Observations,
  parameter,
  responseTypeOf,
  SparsefitError,
} from '@sparsefit/core';

function refuse(message: string, fields?: ErrorFields): never {
  throw new SparsefitError('unsupported', message, fields);
}

function average(
  { y, weights, rows }: Observations,
  predicted: Float64Array,
  term: (y: number, predicted: number) => number,
): number {
  if (predicted.length !== y.length)
    refuse('This measure needs one prediction per value of y. Leave out "measure" to use the loss\'s own.', {
      option: 'measure',
    });
  let sum = 0;
  for (let i = 0; i < y.length; i++) sum += weights[i % rows] * term(y[i], predicted[i]);
  return sum;
}

function errorOfY(size: (y: number, predicted: number) => number): MeasureDefinition['score'] {
  return (observed, predicted, _parameters, _loss, _details, family) => {
    if (family && responseTypeOf(family) === 'time')
      refuse(
        'A survival model predicts risks, not times, so it has no error in y. Use the measure "concordance".',
      );
    return average(observed, predicted, size);
  };
}

function checkClasses(name: string, y: Float64Array): void {
  if (y.some((value) => value < 0 || value > 1))
    refuse(`The measure "${name}" is for two classes, with y from 0 to 1. Use "mse" or "mae".`);
}

/** y·ln(y/mean). A mean that has rounded to 0, or lies below it, counts as the least positive one. */
function surprise(y: number, mean: number): number {
  return y > 0 ? y * Math.log(y / Math.max(mean, Number.EPSILON / 2)) : 0;
}

const UNIT_DEVIANCES = {
  gaussian: (y: number, mean: number): number => (y - mean) ** 2,
  binomial: (y: number, mean: number): number =>
    2 * (surprise(y, Math.min(mean, 1)) + surprise(1 - y, 1 - Math.max(mean, 0))),
  poisson: (y: number, mean: number): number => 2 * (surprise(y, mean) - y + Math.max(mean, 0)),
};

export type DevianceFamily = keyof typeof UNIT_DEVIANCES;

const DEVIANCE_FAMILIES = Object.keys(UNIT_DEVIANCES) as DevianceFamily[];

const deviance: MeasureDefinition<{ family?: DevianceFamily }> = {
  name: 'deviance',
  description: 'mean deviance of the predicted means',
  parameters: {
    family: parameter.choice({
      description: "by default the model's own",
      values: DEVIANCE_FAMILIES,
      optional: true,
    }),
  },
  score(observed, predicted, parameters, loss, _details, traits): number {
    // A caller that passes no traits can mean only the loss of a distribution's own name.
    const family =
      parameters.family ??
      (traits ? traits.distribution : DEVIANCE_FAMILIES.find((name) => name === loss.name));
    if (family === undefined)
      refuse(
        `Loss "${loss.name}" names no likelihood. Give the measure "deviance" a "family", or use the loss's own measure.`,
        { option: 'family' },
      );
    if (family === 'binomial') checkClasses('deviance', observed.y);
    if (family === 'poisson' && observed.y.some((value) => value < 0))
      refuse('The Poisson deviance needs y ≥ 0. Use another "family".', { option: 'family' });
    return average(observed, predicted, UNIT_DEVIANCES[family]);
  },
};

/** The weighted share of (one, zero) pairs that are ranked rightly, with a tie counting half. */
function areaUnderCurve({ y, weights, rows }: Observations, predicted: Float64Array): number {
  checkClasses('auc', y);
  if (predicted.length !== rows) refuse('The measure "auc" needs one prediction per row.');
  const order = Int32Array.from(y, (_, i) => i).sort((a, b) => predicted[a] - predicted[b]);
  const below = { ones: 0, zeros: 0 };
  let right = 0;
  for (let k = 0; k < rows; ) {
    const tied = { ones: 0, zeros: 0 };
    for (const level = predicted[order[k]]; k < rows && predicted[order[k]] === level; k++) {
      tied.ones += weights[order[k]] * y[order[k]];
      tied.zeros += weights[order[k]] * (1 - y[order[k]]);
    }
    right += tied.ones * (below.zeros + tied.zeros / 2);
    below.ones += tied.ones;
    below.zeros += tied.zeros;
  }
  if (below.ones === 0 || below.zeros === 0)
    refuse(
      'The measure "auc" needs both classes among the rows that are scored together. Use fewer folds, or another measure.',
    );
  return right / (below.ones * below.zeros);
}

/** With one output per class: the share of y outside the likeliest class. y holds class indices, or proportions. */
function classErrorRate({ y, weights, rows, responses }: Observations, predicted: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    let top = i;
    for (let at = i; at < predicted.length; at += rows) if (predicted[at] > predicted[top]) top = at;
    sum += weights[i] * (1 - (responses > 1 ? y[top] : Number(y[i] * rows + i === top)));
  }
  return sum;
}

export const measures: readonly MeasureDefinition[] = [
  {
    name: 'mse',
    description: 'mean squared error',
    score: errorOfY(UNIT_DEVIANCES.gaussian),
  },
  {
    name: 'mae',
    description: 'mean absolute error',
    score: errorOfY((y, mean) => Math.abs(y - mean)),
  },
  deviance,
  {
    name: 'error-rate',
    description: 'the share of rows in the wrong class, predicting 1 above ½, or the likeliest of several',
    score(observed, predicted, _parameters, _loss, _details, family): number {
      if ((!family || responseTypeOf(family) === 'classes') && predicted.length > observed.rows)
        return classErrorRate(observed, predicted);
      checkClasses('error-rate', observed.y);
      return average(observed, predicted, (y, mean) => (mean > 0.5 ? 1 - y : y));
    },
  },
  { name: 'auc', description: 'the area under the ROC curve', maximize: true, score: areaUnderCurve },
];
