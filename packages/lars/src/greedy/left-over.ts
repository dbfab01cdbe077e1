import type { Point, Problem, SmoothLoss } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import type { Steepest } from './steepest';

/**
 * Whether the steepest coordinate is more than one standard error from its minimum, judged by the error that remains.
 * With row gradients gᵢ, a column z of noise has a correlation of variance Σgᵢ²·mean(z²). A model with k coefficients
 * has fitted away k/n of that sum, so nothing counts as left once it can interpolate.
 */
export function leavesEffect(problem: Problem, point: Point, { column, correlation }: Steepest): boolean {
  const { design, observed } = problem;
  const gradient = new Float64Array(design.rows);
  (problem.loss as SmoothLoss).evaluate(problem.predictor(point), gradient);
  const variance = (dot(gradient, gradient) * design.norms[column] ** 2) / observed.rows;
  return correlation ** 2 * (1 - point.indices.length / design.rows) > variance;
}
