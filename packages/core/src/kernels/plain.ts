import type { AllKernels, Heap } from './kernels';
import { plainCholeskyKernels } from './plain-cholesky';
import { plainLossKernels } from './plain-losses';
import { plainSparseKernels } from './plain-sparse';

/** The kernels in plain TypeScript, for hosts that forbid WebAssembly. */
export function plainKernels(heap: Heap): AllKernels {
  const entry = (list: number, index: number): number => heap.i32[2 * list + index];

  function dot(a: number, b: number, length: number): number {
    const { f64 } = heap;
    let sum = 0;
    for (let i = 0; i < length; i++) sum += f64[a + i] * f64[b + i];
    return sum;
  }

  function weightedDot(a: number, b: number, weights: number, length: number): number {
    const { f64 } = heap;
    let sum = 0;
    for (let i = 0; i < length; i++) sum += f64[weights + i] * f64[a + i] * f64[b + i];
    return sum;
  }

  function axpy(multiple: number, x: number, y: number, length: number): void {
    const { f64 } = heap;
    for (let i = 0; i < length; i++) f64[y + i] += multiple * f64[x + i];
  }

  return {
    dot,
    weightedDot,
    axpy,
    ...plainCholeskyKernels(heap, dot, axpy),
    ...plainSparseKernels(heap),
    ...plainLossKernels(heap),
    multiply(a, b, length, out): void {
      const { f64 } = heap;
      for (let i = 0; i < length; i++) f64[out + i] = f64[a + i] * f64[b + i];
    },
    scaledGram(list, scales, from, count, length, _block, out): void {
      const { f64 } = heap;
      for (let r = from; r < count; r++) {
        for (let s = 0; s < count; s++) {
          const [a, b, p, q] = [entry(list, r), entry(list, s), entry(scales, r), entry(scales, s)];
          let sum = 0;
          for (let i = 0; s <= r && i < length; i++)
            sum += f64[a + i] * f64[p + i] * (f64[b + i] * f64[q + i]);
          f64[out + (r - from) * count + s] = sum;
        }
      }
    },
    rotate(a, b, length, cosine, sine): void {
      const { f64 } = heap;
      for (let i = 0; i < length; i++) {
        const first = f64[a + i];
        f64[a + i] = cosine * first + sine * f64[b + i];
        f64[b + i] = cosine * f64[b + i] - sine * first;
      }
    },
    products(list, count, vector, length, out): void {
      for (let k = 0; k < count; k++) heap.f64[out + k] = dot(entry(list, k), vector, length);
    },
    combine(list, count, multiples, length, out): void {
      for (let k = 0; k < count; k++) axpy(heap.f64[multiples + k], entry(list, k), out, length);
    },
    gram(list, from, count, weights, length, _block, out): void {
      for (let r = from; r < count; r++) {
        for (let s = 0; s < count; s++) {
          heap.f64[out + (r - from) * count + s] =
            s > r ? 0 : weightedDot(entry(list, r), entry(list, s), weights, length);
        }
      }
    },
    shiftedSum(x, weights, length, anchor): number {
      const { f64 } = heap;
      let sum = 0;
      for (let i = 0; i < length; i++) sum += f64[weights + i] * (f64[x + i] - anchor);
      return sum;
    },
    shiftedSquares(x, weights, length, anchor, mean): number {
      const { f64 } = heap;
      let sum = 0;
      for (let i = 0; i < length; i++) {
        const centred = f64[x + i] - anchor - mean;
        sum += f64[weights + i] * centred * centred;
      }
      return sum;
    },
    rescale(x, length, anchor, mean, multiple): number {
      const { f64 } = heap;
      for (let i = 0; i < length; i++) f64[x + i] = (f64[x + i] - anchor - mean) * multiple;
      return dot(x, x, length);
    },
    quantize(x, length, multiple, out): void {
      const { f64, i16 } = heap;
      for (let i = 0; i < length; i++) i16[4 * out + i] = Math.round(f64[x + i] * multiple);
    },
    products16(list, count, vector, length, out): void {
      const { f64, i16 } = heap;
      for (let k = 0; k < count; k++) {
        const column = 4 * entry(list, k);
        let sum = 0;
        for (let i = 0; i < length; i++) sum += i16[column + i] * i16[4 * vector + i];
        f64[out + k] = sum;
      }
    },
    select(values, norms, slack, thresholds, length, out): number {
      const { f64, i32 } = heap;
      let count = 0;
      for (let j = 0; j < length; j++) {
        if (Math.abs(f64[values + j]) + slack * f64[norms + j] > f64[thresholds + j])
          i32[2 * out + count++] = j;
      }
      return count;
    },
  };
}
