import {
  type LossDefinition,
  type Observations,
  parameter,
  type SmoothLoss,
  type Workspace,
} from '@sparsefit/core';
import { refuseData } from '../invalid-data';
import { PartialLikelihood, type Ties } from './likelihood';

function requireEvent({ event }: Observations): void {
  if (event && !event.includes(1)) {
    refuseData(
      'Every time is censored in the rows that are fitted, so there is nothing to learn from. "event" must be 1 where the time in y was observed, and in cross-validation no fold may hold all the events.',
    );
  }
}

function bind(observed: Observations, ties: Ties, workspace: Workspace): SmoothLoss {
  requireEvent(observed);
  const likelihood = new PartialLikelihood(observed, ties, workspace);
  return {
    kind: 'smooth',
    gradientScale: 2 * likelihood.eventWeights.reduce((a, b) => a + b),
    evaluate: (predictor, gradient) => likelihood.evaluate(predictor, gradient),
    curvature: (predictor, out) => void likelihood.expect(predictor, out),
    hessian: (predictor) => likelihood.hessian(predictor),
    recedes: (direction, slack) => likelihood.recedes(direction, slack),
  };
}

/** Minus the log partial likelihood of Cox (1972). */
export const cox: LossDefinition<{ ties: Ties }> = {
  name: 'cox',
  description: 'proportional hazards, for times y with "event", and optionally "entry" and "strata"',
  equivalentTo: 'proportional-hazards',
  parameters: {
    ties: parameter.choice({
      description: 'how events at the same time share their risk set',
      values: ['breslow', 'efron'],
      default: 'breslow',
    }),
  },
  create: ({ ties }) => ({
    responseType: 'time',
    shiftInvariant: true,
    accepts: ['event', 'entry', 'strata'],
    scoredJointly: true,
    logScale: true,
    scoreName: 'partial likelihood deviance',
    rejectResponse: (value) => (value >= 0 ? undefined : 'a time ≥ 0'),
    inverseLink(predictor): void {
      predictor.set(predictor.map(Math.exp));
    },
    score: (observed, predictor) =>
      2 * new PartialLikelihood(observed, ties).expect(predictor, new Float64Array(observed.rows)),
    bind: (observed, { workspace }) => bind(observed, ties, workspace),
  }),
};
