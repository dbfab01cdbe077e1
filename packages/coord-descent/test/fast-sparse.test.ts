import { createEngine, createRandom } from '@sparsefit/core';
import {
  compressed,
  elasticNetSlope,
  expectClose,
  firstOrderCheck,
  lossDerivatives,
} from '@sparsefit/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { coordDescent, fastSparse } from '../src';
import { ImplicitHessian } from '../src/newton/implicit-hessian';

const engine = createEngine([coordDescent, fastSparse]);
afterEach(() => vi.restoreAllMocks());

/** Counts of words with Zipf's frequencies. Every tenth word is nearly the one before it, and every fiftieth is just that. */
function words(rows: number, columns: number, loss = 'gaussian') {
  const random = createRandom(rows);
  const values = new Float64Array(rows * columns);
  const eta = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    const slope = j % 7 === 0 ? random.normal() / 2 : 0;
    for (let i = 0; i < rows; i++) {
      const own =
        random.uniform() < 0.008 + 1 / (j + 2) ? Math.log(2 + Math.floor(random.uniform() ** 6 * 4)) : 0;
      const copies = j > 0 && j % 10 === 0 && (j % 50 === 0 || random.uniform() < 0.9);
      values[j * rows + i] = copies ? values[(j - 1) * rows + i] : j % 10 === 0 ? 0 : own;
      eta[i] += slope * values[j * rows + i];
    }
  }
  const draw = {
    gaussian: (value) => value + random.normal(),
    binomial: (value) => +(random.uniform() < 1 / (1 + Math.exp(-value))),
    poisson: (value) => Math.floor(-Math.log(random.uniform()) * Math.exp(value / 2)),
  };
  return { x: { rows, columns, values }, y: eta.map(draw[loss]) };
}

const sparse = ({ rows, columns, values }) =>
  compressed(
    Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => values[j * rows + i])),
  );

function expectOptimal(path, stated, alpha = 1) {
  const violation = firstOrderCheck(stated);
  expect(path.converged).toBe(true);
  for (const model of path) expect(violation(model) / (alpha * model.lambda)).toBeLessThan(1.001e-6);
  expect(path.specs.solver.name).toBe('sparse-sweeps');
  // So many columns are beyond a stored Hessian.
  expect(path.nonzero.at(-1)).toBeGreaterThan(370);
}

describe('sweeps over packed columns', () => {
  const grid = { nLambda: 12, lambdaMinRatio: 0.03 };

  test.each([
    ['gaussian', 1],
    ['gaussian', 0.3],
    ['binomial', 1],
    ['poisson', 0.5],
  ])('solve %s with α = %d, beside near and exact duplicates, without conjugate gradients', (loss, alpha) => {
    const products = vi.spyOn(ImplicitHessian.prototype, 'addProduct');
    const data = words(1000, 2500, loss);
    const path = engine.fit(
      { ...data, x: sparse(data.x) },
      { loss, penalty: { name: 'elastic-net', alpha }, ...grid },
    );
    expectOptimal(path, { ...data, derivative: lossDerivatives[loss], slope: elasticNetSlope(alpha) }, alpha);
    expect(products).not.toHaveBeenCalled();
  });

  test('keep weights, offsets, factors and bounds', () => {
    const plain = words(1001, 2500);
    const data = {
      ...plain,
      weights: plain.y.map((_, i) => i % 4),
      offset: plain.y.map((_, i) => Math.sin(i)),
    };
    const each = (value) => Array.from({ length: 2500 }, (_, j) => value(j));
    const rules = {
      penaltyFactor: each((j) => (j < 3 ? 0 : 1 + (j % 3) / 2)),
      lower: each((j) => (j % 4 === 0 ? 0 : -Infinity)),
      upper: each((j) => (j % 5 === 0 ? 0.2 : Infinity)),
    };
    const path = engine.fit({ ...data, x: sparse(data.x) }, { ...rules, nLambda: 12, lambdaMinRatio: 0.01 });
    expectOptimal(path, { ...data, ...rules });
  });

  test.each([1e-60, 1e60])('do not mind columns and a response in units of %d', (unit) => {
    const { x, y } = words(1000, 2500);
    const data = {
      x: { ...x, values: x.values.map((value) => value * unit) },
      y: y.map((value) => value / unit),
    };
    const [own, usual] = [data, { x, y }].map((each) =>
      engine.fit({ ...each, x: sparse(each.x) }, { standardize: false, nLambda: 10, lambdaMinRatio: 0.005 }),
    );
    expect([own.converged, own.nonzero.at(-1) > 370]).toEqual([true, true]);
    expect((own.model(9).deviance * unit * unit) / usual.model(9).deviance).toBeCloseTo(1, 5);
  });

  test('leave a convex penalty of another form to the general method', () => {
    const slope = (t, lambda) => lambda * (1 + 3 * t * t);
    const create = () => ({ convex: true, value: (t, lambda) => lambda * (t + t ** 3), derivative: slope });
    const own = createEngine([
      coordDescent,
      fastSparse,
      { name: 'mine', core: '*', penalties: [{ name: 'cubic', create }] },
    ]);
    const data = words(1000, 2500);
    expectOptimal(own.fit({ ...data, x: sparse(data.x) }, { penalty: 'cubic', ...grid }), {
      ...data,
      slope,
    });
  });

  test('are not chosen without WebAssembly', () => {
    const { x, y } = words(100, 400);
    const path = createEngine([coordDescent, fastSparse], { kernels: 'plain' }).fit(
      { x: sparse(x), y },
      { nLambda: 3 },
    );
    expect([path.specs.solver.name, path.converged]).toEqual(['coord-descent', true]);
  });
});

describe('the storage of a table of dummies', () => {
  /** Three categories, a count, a measurement, one that only some rows have, and a column of zeros. */
  function table(rows: number) {
    const random = createRandom(2);
    const x = Array.from({ length: rows }, () => {
      const dummies = [30, 25, 9].flatMap((levels) => {
        const level = Math.floor(levels * random.uniform() ** 2);
        return Array.from({ length: levels }, (_, k) => +(k === level));
      });
      return [
        ...dummies,
        Math.floor(4 * random.uniform() ** 4),
        1e6 + random.normal(),
        dummies[0] * random.normal(),
        0,
      ];
    });
    return { x, y: x.map((row) => row[1] - row[40] + row[64] + random.normal()) };
  }

  test('has the products, combinations and Gram matrices of its columns, before and after it makes its copies', () => {
    engine.withProblem(table(4003), {}, ({ design }) => {
      const { rows, columns: count } = design;
      expect(design.entriesPerColumn).toBeLessThan(rows / 10);
      const order = Int32Array.from({ length: count }, (_, k) => (7 * k + 3) % count);
      const columns = Array.from(order, (j) => {
        const column = new Float64Array(rows);
        design.readColumn(j, column);
        return column;
      });
      for (let round = 0; round < 6; round++) {
        const weights = Float64Array.from({ length: rows }, (_, i) => (1.1 + Math.sin(i + round)) / rows);
        const inner = (a, b) => a.reduce((sum, value, i) => sum + weights[i] * value * (b?.[i] ?? 1), 0);
        const [products, combined] = [new Float64Array(count), weights.slice()];
        design.addCombination(order, Float64Array.from(order, Math.cos), combined);
        design.products(weights, order, products);
        expectClose(
          products,
          columns.map((column) => inner(column)),
          1e-12,
        );
        expectClose(
          combined,
          weights.map((weight, i) =>
            columns.reduce((sum, column, k) => sum + Math.cos(order[k]) * column[i], weight),
          ),
          1e-11,
        );
        // Whole, then in a part that is joined by more columns, and then appended alone.
        for (const [from, end] of [
          [[0, count]],
          [
            [0, 30],
            [30, 40],
          ],
          [[50, 55]],
        ][round % 3]) {
          const gram = new Float64Array((end - from) * end);
          design.gram(order.subarray(0, end), from, weights, gram);
          for (let r = from; r < end; r++)
            expectClose(
              gram.subarray((r - from) * end, (r - from) * end + r + 1),
              columns.slice(0, r + 1).map((other) => inner(other, columns[r])),
              1e-12,
            );
        }
      }
    });
  });

  test.each(['gaussian', 'poisson'])('gives optimal models in the units of the dense table: %s', (loss) => {
    const { x, y } = table(4003);
    const data = { x, y: y.map((value) => Math.floor(Math.abs(value))), weights: y.map((_, i) => i % 3) };
    const path = engine.fit(data, { loss, nLambda: 12 });
    const violation = firstOrderCheck({ ...data, derivative: lossDerivatives[loss] });
    for (const model of path) expect(violation(model) / model.lambda).toBeLessThan(1e-5);
    expect(path.converged).toBe(true);
  });

  test('names an entry that is not finite, in either form of a dense matrix', () => {
    const { x, y } = table(4003);
    x[4002][7] = Number.NaN;
    const values = Float64Array.from({ length: 4003 * 68 }, (_, at) => x[at % 4003][Math.floor(at / 4003)]);
    for (const form of [x, { rows: 4003, columns: 68, values }])
      expect(() => engine.fit({ x: form, y })).toThrow(/row 4002, column 7 \(from 0\) is NaN/);
  });
});
