import {
  lassoPenalty,
  type Penalty,
  type PenaltyDefinition,
  parameter,
  type SeparablePenalty,
} from '@sparsefit/core';

interface RidgedLasso extends SeparablePenalty {
  readonly lassoRidge: number;
}

/** λ·t + ½·ridge·t². Unlike the elastic net's, this ridge does not follow λ, so the path is piecewise linear. */
export const ridgedLasso: PenaltyDefinition<{ ridge: number }> = {
  name: 'ridged-lasso',
  description: 'λ|β| + ½·ridge·β²: the lasso with a ridge term that does not change with λ',
  lassoPlusQuadratic: true,
  parameters: { ridge: parameter.number({ description: 'the fixed ridge', default: 0.1, atLeast: 0 }) },
  create: ({ ridge }): RidgedLasso => ({
    convex: true,
    lassoRidge: ridge,
    outlastsLambda: ridge > 0,
    value: (t, lambda) => t * (lambda + 0.5 * ridge * t),
    derivative: (t, lambda) => lambda + ridge * t,
    secondDerivative: () => ridge,
    prox: (z, curvature, lambda) => Math.max(0, z - lambda) / (curvature + ridge),
  }),
};

/** The fixed ridge of a lasso, or nothing for any other penalty. */
export function ridgeOf(penalty: Penalty): number | undefined {
  return penalty === lassoPenalty ? 0 : (penalty as Partial<RidgedLasso>).lassoRidge;
}
