import type { Observations } from '@sparsefit/core';

/**
 * Half the unit deviance, y·ln(y/μ) − (y + θ)·ln((y + θ)/(μ + θ)), for δ = ln(μ/y). The smaller of y and θ multiplies δ,
 * so little cancels however large the other is. An infinite θ gives Poisson's.
 */
export function halfDeviance(y: number, mean: number, gap: number, theta: number): number {
  if (theta === Infinity) return y > 0 ? y * (Math.expm1(gap) - gap) : mean;
  if (y > theta) return theta * gap + (y + theta) * Math.log1p((theta * (y / mean - 1)) / (y + theta));
  return (y + theta) * Math.log1p((mean - y) / (y + theta)) - (y > 0 ? y * gap : 0);
}

export function meanDeviance(
  { y, weights, rows }: Observations,
  predictor: Float64Array,
  theta: number,
): number {
  let sum = 0;
  for (let i = 0; i < rows; i++)
    sum += weights[i] * halfDeviance(y[i], Math.exp(predictor[i]), predictor[i] - Math.log(y[i]), theta);
  return 2 * sum;
}
