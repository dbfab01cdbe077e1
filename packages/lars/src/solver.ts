import type { Problem, SolverDefinition } from '@sparsefit/core';
import { knots, type StepCap, stepCap } from './knots';
import { ridgeOf } from './ridged-lasso';

export function whyNotPiecewiseLinear({ loss, term }: Problem): string | undefined {
  if (loss.kind !== 'smooth' || !loss.quadratic) return 'it needs a least-squares loss';
  if (ridgeOf(term.penalty) !== undefined) return undefined;
  return 'it needs the penalty "lasso", "ridged-lasso" or "none", whose paths are piecewise linear';
}

export const larsSolver: SolverDefinition<StepCap> = {
  name: 'lars',
  description: 'the exact lasso path of least squares, knot by knot',
  parameters: stepCap,
  refusal: whyNotPiecewiseLinear,
  start: (problem, parameters) => ({ knots: () => knots(problem, 'lasso', parameters) }),
};
