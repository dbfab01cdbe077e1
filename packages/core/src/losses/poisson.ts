import type { Observations } from '../contracts/data';
import type { LossContext, LossDefinition } from '../contracts/engine';
import type { SmoothLoss } from '../contracts/loss';

/** At this log mean, a mean is within rounding of 0. */
const NEGLIGIBLE = -37;

function meanDeviance({ y, weights, rows }: Observations, predictor: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    // In terms of δ = η − ln y, nothing cancels for large counts.
    const gap = predictor[i] - Math.log(y[i]);
    sum += weights[i] * (y[i] > 0 ? y[i] * (Math.expm1(gap) - gap) : Math.exp(predictor[i]));
  }
  return 2 * sum;
}

function bind(observed: Observations, { intercept, workspace }: LossContext): SmoothLoss {
  const { y, weights, offset, rows } = observed;
  const logY = new Float64Array(rows);
  for (let i = 0; i < rows; i++) if (y[i] > 0) logY[i] = Math.log(y[i]);
  const even = rows + (rows % 2);
  const [yAt, logAt, weightsAt, predictorAt, resultAt] = [y, logY, weights, [], []].map((values) =>
    workspace.store(values, even),
  );
  const largestOffset = offset ? offset.reduce((a, b) => Math.max(a, b)) : 0;
  let mean = 0;
  let exposure = 0;
  let rounding = 0;
  for (let i = 0; i < rows; i++) {
    mean += weights[i] * y[i];
    exposure += weights[i] * (offset ? Math.exp(offset[i] - largestOffset) : 1);
    rounding += weights[i] * y[i] * (1 + Math.abs(logY[i]) + (offset ? Math.abs(offset[i]) : 0));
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
    evaluate(predictor, gradient): number {
      workspace.f64.set(predictor, predictorAt);
      const value = workspace.own.poisson(predictorAt, yAt, logAt, weightsAt, even, resultAt);
      gradient.set(workspace.view(resultAt, rows));
      return value;
    },
    curvature(predictor, out): void {
      workspace.f64.set(predictor, predictorAt);
      workspace.kernels.exp(predictorAt, even, resultAt);
      workspace.kernels.multiply(resultAt, weightsAt, even, resultAt);
      out.set(workspace.view(resultAt, rows));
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
    score: meanDeviance,
    bind,
  }),
};
