import { type AnyLossSpec, type BlockPenalty, type EstimatorDefinition, parameter } from '@sparsefit/core';
import { type FusionParameters, fusedPenalty, fusionParameters } from '../penalties/fused';
import { fitPilot, lossParameter, pilotLambdaParameter } from './pilot';

/** Neighbours that the first fit tied get this multiple of the least weight, which keeps them tied in practice. */
const TIE_WEIGHT = 1e6;

interface Parameters extends FusionParameters {
  loss: AnyLossSpec;
  pilotLambda?: number;
  power: number;
}

/** The fused lasso with the weights 1/|β̃ⱼ|^power and 1/|β̃ⱼ − β̃ⱼ₋₁|^power from a first fit (Rinaldo 2009). */
export const adaptiveFusedLasso: EstimatorDefinition<Parameters> = {
  name: 'adaptive-fused-lasso',
  description:
    'a fused lasso that penalizes each size and each difference less the larger a first fit found it',
  parameters: {
    ...fusionParameters,
    loss: lossParameter,
    pilotLambda: pilotLambdaParameter,
    power: parameter.number({ description: 'the exponent of the weights', default: 1, above: 0, atMost: 4 }),
  },
  basis: ({ loss, ratio, fusion }) => ({ loss, penalty: { name: 'fused-lasso', ratio, fusion } }),
  walk(problem, parameters, context) {
    const { loss, ratio, power } = parameters;
    const { term, observed, features } = problem;
    const lambda = parameters.pilotLambda ?? (observed.rows >= 5 * features ? 0 : undefined);
    const { model, slopes, warnings } = fitPilot(
      context,
      { loss, penalty: { name: 'fused-lasso', ratio } },
      lambda,
      observed.rows,
    );
    const largest = slopes.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
    const weightOf = (size: number): number =>
      Math.min(Math.abs(size) ** -power, TIE_WEIGHT * largest ** -power);
    const [factors, lower, upper] = [term.factors.slice(), term.lower.slice(), term.upper.slice()];
    for (let j = 0; j < problem.slopes; j++) {
      // An infinite weight holds the coefficient at 0.
      if (slopes[j] !== 0) factors[j] *= weightOf(slopes[j]);
      else if (factors[j] > 0) lower[j] = upper[j] = 0;
    }
    const { blocks } = term.penalty as BlockPenalty;
    const penalty = fusedPenalty(
      blocks,
      parameters,
      (j) => factors[j],
      (j) => weightOf((slopes[j + 1] ?? 0) - slopes[j]),
    );
    const walk = context.path({ ...problem, term: { ...term, penalty, factors, lower, upper } });
    return { ...walk, warnings, details: { pilot: { name: 'fused-lasso', lambda: model.lambda } } };
  },
};
