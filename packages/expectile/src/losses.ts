import { type Family, parameter } from '@sparsefit/core';
import { type AsymmetricDefinition, AsymmetricLoss } from './asymmetric-loss';
import { WatchedLoss } from './clipping';
import { shape, tau, threshold } from './parameters';
import { ResidualLoss, sidesOf } from './residual-loss';
import { chooseGamma, type GammaRule } from './robustification';
import { type ShapeName, shapes } from './shapes';

function family(scoreName: string, error: (residual: number) => number, bind: Family['bind']): Family {
  return {
    residualBased: true,
    scoreName,
    score: ({ y, weights }, predictor) =>
      y.reduce((sum, value, i) => sum + weights[i] * error(value - predictor[i]), 0),
    // As for least squares, the scale is estimated too. The floor keeps a perfect fit finite.
    minusTwoLogLikelihood: (meanDeviance, rows) => rows * Math.log(Math.max(meanDeviance, Number.MIN_VALUE)),
    bind,
  };
}

function scoredBySquares(level: number, bind: Family['bind']): Family {
  const squared = new ResidualLoss(sidesOf(level));
  return family('mean asymmetric squared error', (residual) => 2 * squared.value(residual), bind);
}

export const expectileLoss: AsymmetricDefinition<{ tau: number }> = {
  name: 'expectile',
  description: 'asymmetric least squares, ½|τ − 1{r < 0}|·r² (Newey and Powell 1987)',
  asymmetric: true,
  parameters: { tau },
  create: ({ tau }) =>
    scoredBySquares(tau, (observed) => new AsymmetricLoss(observed, new ResidualLoss(sidesOf(tau)))),
};

export interface RetireParameters {
  readonly tau: number;
  readonly gamma?: number;
  readonly gammaRule: GammaRule;
  readonly shape: ShapeName;
}

export const retireLoss: AsymmetricDefinition<RetireParameters> = {
  name: 'retire',
  description: 'robust expectile: the expectile loss within γ, linear beyond (Man, Tan, Wang and Zhou 2023)',
  asymmetric: true,
  parameters: {
    tau,
    gamma: threshold,
    gammaRule: parameter.choice({
      description: 'whether γ follows the plain residuals, or the weighted ones as in the paper',
      values: ['plain', 'weighted'],
      default: 'plain',
    }),
    shape,
  },
  create: ({ tau, gamma, gammaRule, shape }) => ({
    ...scoredBySquares(tau, (observed, context) => {
      const details =
        gamma === undefined
          ? chooseGamma(observed, context, { tau, rule: gammaRule }, (trial) => ({
              name: 'retire',
              tau,
              gamma: trial,
              shape,
            }))
          : { gamma };
      const row = new ResidualLoss(sidesOf(tau), details.gamma, shapes[shape]);
      // The plain rule sets γ wide enough for the noise. Whatever else it clips is signal that the penalty has left
      // out, so the clipping is not watched.
      const covered = gamma === undefined && gammaRule === 'plain' && context.responseScale === undefined;
      return new (covered ? AsymmetricLoss : WatchedLoss)(observed, row, details);
    }),
    // Under heavy tails one squared residual can swamp the score of every fold's model.
    foldMeasure: (details) =>
      details.gamma === undefined
        ? { name: 'expectile', tau }
        : { name: 'retire', tau, gamma: details.gamma, shape },
  }),
};

export const huberLoss: AsymmetricDefinition<{ delta?: number; shape: ShapeName }> = {
  name: 'huber',
  description: '½r² within δ, linear beyond (Huber 1964)',
  asymmetric: true,
  parameters: { delta: threshold, shape },
  create({ delta, shape }): Family {
    const rowWith = (gamma: number): ResidualLoss =>
      new ResidualLoss({ below: 1, above: 1 }, gamma, shapes[shape]);
    if (delta !== undefined) {
      const row = rowWith(delta);
      return family(
        'mean Huber loss',
        (residual) => row.value(residual),
        (observed) => new AsymmetricLoss(observed, row, { delta }),
      );
    }
    // Each fold chooses its own δ, so folds are compared by a robust score that has none.
    return family('mean absolute error', Math.abs, (observed, context) => {
      const { gamma, responseScale } = chooseGamma(
        observed,
        context,
        { tau: 0.5, rule: 'plain' },
        (trial) => ({
          name: 'huber',
          delta: trial,
          shape,
        }),
      );
      return new AsymmetricLoss(observed, rowWith(gamma), { delta: gamma, responseScale });
    });
  },
};
