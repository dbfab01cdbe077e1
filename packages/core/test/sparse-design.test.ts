import { expectClose, simulateSparse } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { createEngine } from '../src';

test('columns give the same products before and after they are copied together, and once the room is full', () => {
  const data = simulateSparse(200, 4000, 0.1);
  createEngine([]).withProblem(data, {}, ({ design }) => {
    const vector = data.y.map((_, i) => Math.sin(i));
    const all = Int32Array.from({ length: design.columns }, (_, j) => j);
    const inPlace = new Float64Array(all.length);
    design.products(vector, all, inPlace);
    const accumulator = design.createAccumulator();
    accumulator.reset(new Float64Array(design.rows).fill(1));
    const [one, column] = [new Float64Array(1), new Float64Array(design.rows)];
    const found = Array.from(all, (k) => {
      const j = (1237 * k) % all.length;
      design.products(vector, Int32Array.of(j), one);
      design.readColumn(j, column);
      const read = column.reduce((sum, value, i) => sum + value * vector[i], 0);
      accumulator.add(j, 1);
      const square = accumulator.product(j);
      accumulator.add(j, -1);
      return [
        one[0] - inPlace[j],
        read - inPlace[j],
        square - design.rows,
        accumulator.square(j) - design.rows,
      ];
    });
    expect(found.flat().every((gap) => Math.abs(gap) < 1e-9)).toBe(true);
  });
});

test.each(['simd', 'plain'])(
  'a sparse Gram matrix is that of the columns, whole and in parts: %s',
  (kernels) => {
    createEngine([], { kernels }).withProblem(simulateSparse(3000, 60, 0.03), {}, ({ design }) => {
      const { rows, columns: count } = design;
      const weights = Float64Array.from({ length: rows }, (_, i) => (1.1 + Math.sin(i)) / rows);
      const order = Int32Array.from({ length: count }, (_, k) => (7 * k + 3) % count);
      const columns = Array.from(order, (j) => {
        const column = new Float64Array(rows);
        design.readColumn(j, column);
        return column;
      });
      for (const from of [0, 40]) {
        const gram = new Float64Array((count - from) * count);
        design.gram(order, from, weights, gram);
        for (let r = from; r < count; r++) {
          const expected = columns
            .slice(0, r + 1)
            .map((other) => other.reduce((sum, value, i) => sum + weights[i] * value * columns[r][i], 0));
          expectClose(gram.subarray((r - from) * count, (r - from) * count + r + 1), expected, 1e-12);
        }
      }
    });
  },
);
