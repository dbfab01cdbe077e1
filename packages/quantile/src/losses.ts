import {
  type Family,
  type LossContext,
  type LossDefinition,
  type Observations,
  type PiecewiseLinearLoss,
  parameter,
} from '@sparsefit/core';
import { weightedQuantile } from '@sparsefit/core/numerics';
import { checkDispersion } from './dispersion';

/** The mean over levels of Σ wᵢ·ρ_τ(yᵢ − ηᵢ), for a predictor with one block of rows per level. */
export function checkLoss(
  { y, weights, rows }: Observations,
  predictor: Float64Array,
  taus: readonly number[],
): number {
  let sum = 0;
  for (let level = 0; level < taus.length; level++) {
    const tilt = taus[level] - 0.5;
    for (let i = 0; i < rows; i++) {
      const residual = y[i] - predictor[level * rows + i];
      sum += weights[i] * (0.5 * Math.abs(residual) + tilt * residual);
    }
  }
  return sum / taus.length;
}

function bind(observed: Observations, context: LossContext, taus: readonly number[]): PiecewiseLinearLoss {
  const { y, weights, rows } = observed;
  const response = taus.length === 1 ? y : new Float64Array(rows * taus.length);
  const below = new Float64Array(response.length);
  const above = new Float64Array(response.length);
  for (let level = 0; level < taus.length; level++) {
    response.set(y, level * rows);
    for (let i = 0; i < rows; i++) {
      below[level * rows + i] = (weights[i] * (taus[level] - 1)) / taus.length;
      above[level * rows + i] = (weights[i] * taus[level]) / taus.length;
    }
  }
  return {
    kind: 'piecewise-linear',
    response,
    pieces: { below, above },
    initialIntercepts: taus.map((tau) => weightedQuantile(y, weights, tau)),
    value: (predictor) => checkLoss(observed, predictor, taus),
    dispersion: (predictor, df) =>
      checkDispersion(observed, predictor, taus, { df, meanLoss: checkLoss(observed, predictor, taus) }),
    gauge(dual): number {
      let largest = 0;
      for (let i = 0; i < dual.length; i++)
        largest = Math.max(largest, dual[i] / above[i], dual[i] / below[i]);
      return largest;
    },
    // The median serves every level, so that all levels share one scale.
    coefficientScale: () => context.noiseScale(() => ({ name: 'quantile', tau: 0.5 })),
  };
}

function family(taus: readonly number[]): Family {
  return {
    residualBased: true,
    scoreName: 'mean check loss',
    score: (observed, predictor) => checkLoss(observed, predictor, taus),
    // Asymmetric Laplace noise, whose scale is estimated too. The floor keeps a perfect fit finite.
    minusTwoLogLikelihood: (meanDeviance, rows) =>
      2 * rows * Math.log(Math.max(meanDeviance, Number.MIN_VALUE)),
    bind: (observed, context) => bind(observed, context, taus),
  };
}

/** ρ_τ(r) = r·(τ − 1{r < 0}) (Koenker and Bassett 1978). */
export const quantileLoss: LossDefinition<{ tau: number }> = {
  name: 'quantile',
  description: 'the check loss r·(τ − 1{r < 0}): a conditional quantile',
  parameters: { tau: parameter.number({ description: 'the level', default: 0.5, above: 0, below: 1 }) },
  create: ({ tau }) => ({ ...family([tau]), quantileLevel: tau }),
};

/** The mean of several check losses, with an intercept each and one vector of slopes (Zou and Yuan 2008). */
export const compositeQuantileLoss: LossDefinition<{ taus: ArrayLike<number> }> = {
  name: 'composite-quantile',
  description: 'the mean check loss over several levels that share their slopes',
  parameters: {
    taus: parameter.numbers({
      description: 'the levels',
      default: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
      above: 0,
      below: 1,
    }),
  },
  create(parameters): Family {
    const taus = Array.from(parameters.taus);
    return {
      ...family(taus),
      bind: (observed, context) => ({
        ...bind(observed, context, taus),
        outputs: taus.map(String),
        sharedSlopes: true,
      }),
    };
  },
};
