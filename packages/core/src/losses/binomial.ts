import type { Observations } from '../contracts/data';
import type { LossContext, LossDefinition } from '../contracts/engine';
import type { SmoothLoss } from '../contracts/loss';
import type { Workspace } from '../kernels/workspace';
import { bisect } from '../numerics/roots';

/** At this logit a probability is within rounding of 0 or 1. */
const CERTAIN = 37;

function probability(eta: number): number {
  return 1 / (1 + Math.exp(-eta));
}

/** The loss of a perfect fit, which is not 0 when y holds proportions. */
function entropy({ y, weights, rows }: Observations): number {
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    if (y[i] > 0 && y[i] < 1) sum -= weights[i] * (y[i] * Math.log(y[i]) + (1 - y[i]) * Math.log1p(-y[i]));
  }
  return sum;
}

/** The intercept at which the mean probability is the mean of y. */
function nullIntercept({ y, weights, offset, rows }: Observations): number {
  let ones = 0;
  let zeros = 0;
  for (let i = 0; i < rows; i++) {
    ones += weights[i] * y[i];
    zeros += weights[i] * (1 - y[i]);
  }
  const logit = Math.min(Math.max(Math.log(ones / zeros), -CERTAIN), CERTAIN);
  if (!offset) return logit;
  const low = logit - offset.reduce((a, b) => Math.max(a, b));
  const high = logit - offset.reduce((a, b) => Math.min(a, b));
  if (ones === 0 || zeros === 0) return ones === 0 ? low : high;
  const tooLow = (intercept: number): boolean =>
    offset.reduce((sum, shift, i) => sum + weights[i] * probability(intercept + shift), 0) < ones;
  return bisect(tooLow, low, high);
}

/** w·p(1 − p), from the odds of the less likely class, which do not cancel. `scratch` holds an even number of cells. */
function writeCurvature(
  workspace: Workspace,
  predictor: Float64Array,
  weights: Float64Array,
  scratch: number,
  out: Float64Array,
): void {
  const { f64 } = workspace;
  const rows = weights.length;
  for (let i = 0; i < rows; i++) f64[scratch + i] = -Math.abs(predictor[i]);
  workspace.kernels.exp(scratch, rows + (rows % 2), scratch);
  for (let i = 0; i < rows; i++) {
    const odds = f64[scratch + i];
    out[i] = (weights[i] * odds) / ((1 + odds) * (1 + odds));
  }
}

function bind(observed: Observations, { workspace, intercept }: LossContext): SmoothLoss {
  const { y, weights, rows } = observed;
  const even = rows + (rows % 2);
  const [yAt, weightsAt, predictorAt, gradientAt] = [y, weights, [], []].map((values) =>
    workspace.store(values, even),
  );
  const perfect = entropy(observed);
  const oneClass = intercept && (y[0] === 0 || y[0] === 1) && y.every((value) => value === y[0]);
  return {
    kind: 'smooth',
    curvatureBound: 0.25,
    gradientScale: 1,
    initialIntercepts: [nullIntercept(observed)],
    warnings: oneClass
      ? [
          `Every y is ${y[0]}, so the intercept has no finite best value. It is set where the probability is ${y[0]} to rounding.`,
        ]
      : [],
    evaluate(predictor, gradient): number {
      workspace.f64.set(predictor, predictorAt);
      const value = workspace.own.logistic(predictorAt, yAt, weightsAt, even, gradientAt);
      gradient.set(workspace.view(gradientAt, rows));
      return value - perfect;
    },
    curvature(predictor, out): void {
      writeCurvature(workspace, predictor, weights, gradientAt, out);
    },
    recedes: (direction, slack) =>
      direction.every((move, i) => Math.abs(move) <= slack || y[i] === (move > 0 ? 1 : 0)),
  };
}

function meanDeviance(observed: Observations, predictor: Float64Array): number {
  const { y, weights, rows } = observed;
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    const eta = predictor[i];
    sum += weights[i] * (Math.log1p(Math.exp(-Math.abs(eta))) + (eta < 0 ? -y[i] : 1 - y[i]) * eta);
  }
  return 2 * (sum - entropy(observed));
}

/** ln(1 + e^η) − yη, for y of 0 and 1, or proportions with their counts as weights. */
export const binomial: LossDefinition = {
  name: 'binomial',
  description: 'logistic regression, for y from 0 to 1',
  equivalentTo: 'logistic',
  create: () => ({
    responseType: 'binary',
    distribution: 'binomial',
    categorical: true,
    frequencyWeights: true,
    logScale: true,
    scoreName: 'mean deviance',
    rejectResponse: (value) => (value >= 0 && value <= 1 ? undefined : '0, 1 or a proportion between them'),
    inverseLink(predictor): void {
      for (let i = 0; i < predictor.length; i++) predictor[i] = probability(predictor[i]);
    },
    score: meanDeviance,
    bind,
  }),
};
