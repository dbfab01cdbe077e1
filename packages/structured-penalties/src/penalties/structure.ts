import type { PenaltyFace } from '@sparsefit/core';

export type Face = PenaltyFace;

/** The face of a penalty with a corner at 0 in each member, to which `gradient` and `addHessianProduct` are added. */
export function orthant(
  values: Float64Array,
  gradient: Float64Array,
  addHessianProduct?: Face['addHessianProduct'],
): Face {
  const from = values.slice();
  const variables = new Int32Array(from.length);
  for (let k = 0, count = 0; k < from.length; k++) variables[k] = from[k] === 0 ? -1 : count++;
  return {
    variables,
    gradient,
    addHessianProduct,
    reach(direction): number {
      let least = Infinity;
      for (let k = 0; k < from.length; k++)
        if (from[k] * direction[k] < 0) least = Math.min(least, -from[k] / direction[k]);
      return least;
    },
    clip(trial): void {
      for (let k = 0; k < from.length; k++) if (from[k] * trial[k] < 0) trial[k] = 0;
    },
  };
}

/** Σ β/β*, where β* is the unpenalized fit to the partial residual (Breheny 2009, §3.7). */
export function shrinkageRatios(values: Float64Array, { gradient }: Face, curvatures: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < values.length; k++) {
    const fitted = curvatures[k] * values[k];
    if (fitted !== 0) sum += fitted / (fitted + gradient[k]);
  }
  return sum;
}
