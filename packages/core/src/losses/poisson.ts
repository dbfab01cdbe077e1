import type { Observations } from '../contracts/data';
import type { LossContext, LossDefinition } from '../contracts/engine';
import type { SmoothLoss } from '../contracts/loss';

/** At this log mean, a mean is within rounding of 0. */
const NEGLIGIBLE = -37;

/** With δ = η − ln y the loss is y(e^δ − 1 − δ), which does not cancel for large counts. */
function evaluate(
  { y, weights, rows }: Observations,
  logY: Float64Array,
  predictor: Float64Array,
  gradient: Float64Array,
): number {
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    const gap = predictor[i] - logY[i];
    const excess = y[i] > 0 ? y[i] * Math.expm1(gap) : Math.exp(predictor[i]);
    gradient[i] = weights[i] * excess;
    sum += weights[i] * (y[i] > 0 ? excess - y[i] * gap : excess);
  }
  return sum;
}

function bind(observed: Observations, { intercept }: LossContext): SmoothLoss {
  const { y, weights, offset, rows } = observed;
  const logY = y.map(Math.log);
  const largestOffset = offset ? offset.reduce((a, b) => Math.max(a, b)) : 0;
  let mean = 0;
  let exposure = 0;
  let rounding = 0;
  for (let i = 0; i < rows; i++) {
    mean += weights[i] * y[i];
    exposure += weights[i] * (offset ? Math.exp(offset[i] - largestOffset) : 1);
    rounding +=
      weights[i] * y[i] * (1 + (y[i] > 0 ? Math.abs(logY[i]) : 0) + (offset ? Math.abs(offset[i]) : 0));
  }
  return {
    kind: 'smooth',
    gradientScale: rounding || 1,
    initialIntercepts: [(mean > 0 ? Math.log(mean / exposure) : NEGLIGIBLE) - largestOffset],
    warnings:
      mean === 0 && intercept
        ? [
            'Every y is 0, so the intercept has no finite best value. It is set where the mean is 0 to rounding.',
          ]
        : [],
    evaluate: (predictor, gradient) => evaluate(observed, logY, predictor, gradient),
    curvature(predictor, out): void {
      for (let i = 0; i < rows; i++) out[i] = weights[i] * Math.exp(predictor[i]);
    },
    recedes: (direction, slack) =>
      direction.every((move, i) => Math.abs(move) <= slack || (move < 0 && y[i] === 0)),
  };
}

/** e^η − yη, less its least value. */
export const poisson: LossDefinition = {
  name: 'poisson',
  description: 'log-linear regression, for counts or rates y ≥ 0',
  create: () => ({
    responseType: 'nonnegative',
    distribution: 'poisson',
    frequencyWeights: true,
    logScale: true,
    scoreName: 'mean deviance',
    rejectResponse: (value) => (value >= 0 ? undefined : 'a count or rate ≥ 0'),
    inverseLink(predictor): void {
      for (let i = 0; i < predictor.length; i++) predictor[i] = Math.exp(predictor[i]);
    },
    score: (observed, predictor) =>
      2 * evaluate(observed, observed.y.map(Math.log), predictor, new Float64Array(observed.rows)),
    bind,
  }),
};
