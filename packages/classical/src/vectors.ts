import { addMultiple } from '@sparsefit/core/numerics';

/** A vector with less than this share of its norm outside a span counts as lying in it. */
export const ALIASED = 1e-9;

/** Σ multiples[k]·vectors[k] */
export function combine(
  vectors: readonly Float64Array[],
  multiples: ArrayLike<number>,
  length: number,
): Float64Array {
  const sum = new Float64Array(length);
  for (let k = 0; k < vectors.length; k++) addMultiple(multiples[k], vectors[k], sum);
  return sum;
}

export function unitVector(length: number, index: number): Float64Array {
  const unit = new Float64Array(length);
  unit[index] = 1;
  return unit;
}
