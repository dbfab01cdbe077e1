import type { ProximalPenalty } from '@sparsefit/core';
import { softThreshold } from '@sparsefit/core/numerics';
import { orthant } from './structure';

/** max (|gradient| + error)/λ: the dual norm of Σλₖ|βₖ|, which bounds that of any larger penalty. */
export function largestRatio(
  gradient: Float64Array,
  lambdas: Float64Array,
  _block: number,
  errors?: Float64Array,
): number {
  let largest = 0;
  for (let k = 0; k < gradient.length; k++) {
    const size = Math.abs(gradient[k]) + (errors ? errors[k] : 0);
    if (size > 0) largest = Math.max(largest, size / lambdas[k]);
  }
  return largest;
}

export function weightedSum(values: Float64Array, lambdas: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) sum += lambdas[k] * Math.abs(values[k]);
  return sum;
}

/** Σλₖ|βₖ|, as a block penalty. */
export function weightedLasso(blocks: readonly Int32Array[]): ProximalPenalty {
  return {
    kind: 'block',
    convex: true,
    bounded: true,
    coordinatewise: true,
    blocks,
    value: weightedSum,
    dualNorm: largestRatio,
    prox(z, curvature, lambdas, _block, out, bounds): void {
      for (let k = 0; k < z.length; k++) {
        const free = softThreshold(z[k], lambdas[k]) / curvature;
        out[k] = bounds ? Math.min(Math.max(free, bounds.lower[k]), bounds.upper[k]) : free;
      }
    },
    face: (values, lambdas) =>
      orthant(
        values,
        values.map((value, k) => (value === 0 ? 0 : Math.sign(value) * lambdas[k])),
      ),
  };
}
