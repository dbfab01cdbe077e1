import { addMultiple } from '@sparsefit/core/numerics';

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
