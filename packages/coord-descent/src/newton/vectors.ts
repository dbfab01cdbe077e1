import type { Point } from '@sparsefit/core';

const SLAB_BYTES = 1 << 16;

let slab = new ArrayBuffer(0);
let used = 0;

/** Reserves zeroed bytes in `slab`, and returns their offset. Space is never reused: the collector frees whole slabs. */
function carve(bytes: number): number {
  if (used + bytes > slab.byteLength) {
    slab = new ArrayBuffer(Math.max(SLAB_BYTES, bytes));
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/** A short-lived vector. On small problems, a buffer for each would cost more than the arithmetic. */
export function zeros(length: number): Float64Array {
  const offset = carve(8 * length);
  return new Float64Array(slab, offset, length);
}

export function copyOf(values: ArrayLike<number>): Float64Array {
  const copy = zeros(values.length);
  copy.set(values);
  return copy;
}

/** The values at some positions. */
export function picked(values: Float64Array, positions: Int32Array): Float64Array {
  const chosen = zeros(positions.length);
  for (let k = 0; k < positions.length; k++) chosen[k] = values[positions[k]];
  return chosen;
}

export function integers(length: number): Int32Array {
  const offset = carve(4 * length);
  return new Int32Array(slab, offset, length);
}

export function indicesOf(values: readonly number[]): Int32Array {
  const indices = integers(values.length);
  for (let k = 0; k < values.length; k++) indices[k] = values[k];
  return indices;
}

/** Core's `sparsePoint`, for a point that is short-lived too. */
export function nonzeroEntries(values: Float64Array, columns: Int32Array): Point {
  let count = 0;
  for (let k = 0; k < values.length; k++) count += +(values[k] !== 0);
  const point = { indices: integers(count), values: zeros(count) };
  for (let k = 0, at = 0; at < count; k++) {
    point.indices[at] = columns[k];
    point.values[at] = values[k];
    at += +(values[k] !== 0);
  }
  return point;
}
