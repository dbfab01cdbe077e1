import type { Observations } from '../contracts/data';
import type { Family, LossDefinition } from '../contracts/engine';
import type { SmoothLoss } from '../contracts/loss';
import { SparsefitError } from '../errors';

/** The weights, once for each response. */
function stackedWeights({ weights, rows, responses }: Observations): Float64Array {
  return responses === 1
    ? weights
    : Float64Array.from({ length: rows * responses }, (_, i) => weights[i % rows]);
}

function bind(observed: Observations): SmoothLoss {
  const { y, rows, responses } = observed;
  const weights = stackedWeights(observed);
  let squares = 0;
  const means = Array.from({ length: responses }, (_, response) => {
    let mean = 0;
    for (let i = response * rows; i < (response + 1) * rows; i++) {
      mean += weights[i] * y[i];
      squares += weights[i] * y[i] * y[i];
    }
    return mean;
  });
  return {
    kind: 'smooth',
    ...(responses > 1 && { outputs: means.map((_, response) => `y${response}`) }),
    quadratic: true,
    curvatureBound: 1,
    gradientScale: Math.sqrt(squares),
    initialIntercepts: means,
    evaluate: (predictor, gradient) => evaluate(y, weights, predictor, gradient),
    curvature: (_predictor, out) => out.set(weights),
  };
}

function evaluate(
  y: Float64Array,
  weights: Float64Array,
  predictor: Float64Array,
  gradient: Float64Array,
): number {
  let sum = 0;
  for (let i = 0; i < y.length; i++) {
    const excess = predictor[i] - y[i];
    const slope = weights[i] * excess;
    gradient[i] = slope;
    sum += slope * excess;
  }
  return sum / 2;
}

const family: Family = {
  residualBased: true,
  scoreName: 'mean squared error',
  score: (observed, predictor) =>
    2 * evaluate(observed.y, stackedWeights(observed), predictor, new Float64Array(predictor.length)),
  // One variance for all responses is estimated too. The floor keeps a perfect fit finite.
  minusTwoLogLikelihood: (meanDeviance, rows, outputs) =>
    rows * outputs * Math.log(Math.max(meanDeviance, Number.MIN_VALUE)),
  bind,
};

/** ½(y − η)² */
export const gaussian: LossDefinition = {
  name: 'gaussian',
  description: 'least squares, ½(y − η)²',
  equivalentTo: 'least-squares',
  create: () => ({ ...family, distribution: 'gaussian' }),
};

/** ½Σₖ(yₖ − ηₖ)², over the columns of y. */
export const multiResponse: LossDefinition = {
  name: 'multi-response',
  description: 'least squares for each column of a matrix y, summed',
  create: () => ({
    ...family,
    accepts: ['several-responses', 'offset-per-output'],
    recode(observed, labels): Observations {
      if (observed.responses === labels.length) return observed;
      throw new SparsefitError(
        'invalid-data',
        `y has ${observed.responses} columns, but the model was fitted on ${labels.length}. Give the same responses in the same order.`,
      );
    },
  }),
};
