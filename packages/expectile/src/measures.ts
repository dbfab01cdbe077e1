import { type MeasureDefinition, type Observations, SparsefitError } from '@sparsefit/core';
import { shape, tau, threshold } from './parameters';
import { ResidualLoss, sidesOf } from './residual-loss';
import { type ShapeName, shapes } from './shapes';

/** Σ wᵢ·2L(yᵢ − predictedᵢ), which within γ is the asymmetric squared error. */
function asymmetricError(row: ResidualLoss, { y, weights }: Observations, predicted: Float64Array): number {
  if (predicted.length !== weights.length)
    throw new SparsefitError(
      'unsupported',
      'The measures "expectile" and "retire" score one prediction per row. Use another measure for several outputs.',
    );
  return y.reduce((sum, value, i) => sum + 2 * weights[i] * row.value(value - predicted[i]), 0);
}

const level = {
  ...tau,
  description: "the level; by default the loss's, or 0.5",
  default: undefined,
  optional: true,
};
const levelOf = (given: number | undefined, loss: object): number =>
  given ?? ('tau' in loss && typeof loss.tau === 'number' ? loss.tau : 0.5);

export const expectileMeasure: MeasureDefinition<{ tau?: number }> = {
  name: 'expectile',
  description: 'the mean asymmetric squared error, |τ − 1{r < 0}|·r²',
  parameters: { tau: level },
  score: (observed, predicted, { tau }, loss) =>
    asymmetricError(new ResidualLoss(sidesOf(levelOf(tau, loss))), observed, predicted),
};

export const retireMeasure: MeasureDefinition<{ tau?: number; gamma: number; shape: ShapeName }> = {
  name: 'retire',
  description: 'the mean asymmetric squared error within γ, growing linearly beyond',
  parameters: {
    tau: level,
    gamma: { ...threshold, description: 'the residual beyond which it grows linearly', optional: false },
    shape,
  },
  score: (observed, predicted, { tau, gamma, shape }, loss) =>
    asymmetricError(new ResidualLoss(sidesOf(levelOf(tau, loss)), gamma, shapes[shape]), observed, predicted),
};
