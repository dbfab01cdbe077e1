import type { AllKernels, Heap } from './kernels';

type CholeskyKernels = Pick<AllKernels, 'choleskyRows' | 'choleskyRemove' | 'solveLower' | 'solveUpper'>;

/** The address of one row of a packed lower-triangular factor. */
export function packedRow(factor: number, row: number): number {
  return factor + (row * (row + 1)) / 2;
}

export function plainCholeskyKernels(
  heap: Heap,
  dot: AllKernels['dot'],
  axpy: AllKernels['axpy'],
): CholeskyKernels {
  function solveLower(factor: number, size: number, vector: number): void {
    const { f64 } = heap;
    for (let i = 0; i < size; i++) {
      const row = packedRow(factor, i);
      f64[vector + i] = (f64[vector + i] - dot(row, vector, i)) / f64[row + i];
    }
  }

  return {
    solveLower,
    solveUpper(factor, size, vector): void {
      const { f64 } = heap;
      for (let i = size - 1; i >= 0; i--) {
        const row = packedRow(factor, i);
        f64[vector + i] /= f64[row + i];
        axpy(-f64[vector + i], row, vector, i);
      }
    },
    choleskyRows(factor, from, to, floor): number {
      const { f64 } = heap;
      let raised = 0;
      for (let i = from; i < to; i++) {
        const row = packedRow(factor, i);
        solveLower(factor, i, row);
        const least = floor * f64[row + i];
        const pivot = f64[row + i] - dot(row, row, i);
        const sound = pivot > least;
        if (!sound) raised++;
        f64[row + i] = Math.sqrt(sound ? pivot : least);
      }
      return raised;
    },
    choleskyRemove(factor, size, index, rotations): void {
      const { f64 } = heap;
      // Each later row moves up with one entry too many; Givens rotations fold it into the diagonal.
      for (let i = index + 1; i < size; i++) {
        const source = packedRow(factor, i);
        const target = packedRow(factor, i - 1);
        f64.copyWithin(target, source, source + index);
        let carry = f64[source + index];
        for (let k = index; k < i; k++) {
          const next = f64[source + k + 1];
          if (k === i - 1) {
            const radius = Math.hypot(carry, next);
            f64[rotations + 2 * k] = carry / radius;
            f64[rotations + 2 * k + 1] = next / radius;
          }
          const cosine = f64[rotations + 2 * k];
          const sine = f64[rotations + 2 * k + 1];
          f64[target + k] = cosine * carry + sine * next;
          carry = cosine * next - sine * carry;
        }
      }
    },
  };
}
