import type { AllKernels, Heap } from './kernels';

/** The kernels on compressed columns, in plain TypeScript. */
export function plainSparseKernels(heap: Heap): Pick<AllKernels, 'sparseProducts' | 'sparseCombine'> {
  return {
    sparseProducts(values, rowIndex, records, columns, count, vector, total, out): void {
      const { f64, i32 } = heap;
      for (let k = 0; k < count; k++) {
        const record = records + 2 * i32[2 * columns + k];
        let sum = 0;
        for (let at = i32[2 * record], end = i32[2 * record + 1]; at < end; at++)
          sum += f64[values + at] * f64[vector + i32[2 * rowIndex + at]];
        f64[out + k] = sum - f64[record + 1] * total;
      }
    },
    sparseCombine(values, rowIndex, records, columns, count, multiples, out): number {
      const { f64, i32 } = heap;
      let shift = 0;
      for (let k = 0; k < count; k++) {
        const record = records + 2 * i32[2 * columns + k];
        const multiple = f64[multiples + k];
        for (let at = i32[2 * record], end = i32[2 * record + 1]; at < end; at++)
          f64[out + i32[2 * rowIndex + at]] += multiple * f64[values + at];
        shift += multiple * f64[record + 1];
      }
      return shift;
    },
  };
}
