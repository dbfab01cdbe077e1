import { expectClose } from '@sparsefit/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Workspace } from '../src/kernels/workspace';
import { createRandom } from '../src/random';

/** Lays out the same random data for either kind of kernel. */
function bench(kind: 'simd' | 'plain', seed: number) {
  const workspace = new Workspace(kind);
  const random = createRandom(seed);
  const vector = (length: number, draw = random.normal) => workspace.store(Array.from({ length }, draw));
  const list = (addresses: number[]) => {
    const at = workspace.allocate(addresses.length);
    workspace.i32.set(addresses, 2 * at);
    return at;
  };
  const columns = (count: number, length: number) =>
    list(Array.from({ length: count }, () => vector(length)));
  const read = (at: number, length: number) => Array.from(workspace.view(at, length));
  return { workspace, random, vector, list, columns, read, k: workspace.own };
}

type Case = (tools: ReturnType<typeof bench>, n: number, count: number) => number[];

const cases: Record<string, Case> = {
  dot: ({ k, vector }, n) => [
    k.dot(vector(n), vector(n), n),
    k.weightedDot(vector(n), vector(n), vector(n), n),
  ],
  'axpy and rotate': ({ k, vector, read }, n) => {
    const [a, b] = [vector(n + 1), vector(n + 1)];
    k.axpy(0.7, a, b, n);
    k.rotate(a, b, n, 0.6, 0.8);
    return [...read(a, n + 1), ...read(b, n + 1)];
  },
  'products and combine': ({ k, vector, columns, read }, n, count) => {
    const [list, v, out] = [columns(count, n), vector(n + 1), vector(count + 1)];
    k.products(list, count, v, n, out);
    k.combine(list, count, vector(count), n, v);
    return [...read(out, count + 1), ...read(v, n + 1)];
  },
  'sparse products and combine': ({ k, workspace, vector, list, read, random }, n, count) => {
    const [values, rowIndex] = [vector(20), list(Array.from({ length: 20 }, () => random.integer(n + 1)))];
    const records = vector(2 * count);
    for (let j = 0; j < count; j++)
      workspace.i32.set([random.integer(10), 9 + random.integer(12)], 2 * records + 4 * j);
    const [columns, v, out] = [list([...random.permutation(count)]), vector(n + 2), vector(count + 1)];
    k.sparseProducts(values, rowIndex, records, columns, count, v, 0.3, out);
    const shift = k.sparseCombine(values, rowIndex, records, columns, count, vector(count), v);
    return [shift, ...read(out, count + 1), ...read(v, n + 2)];
  },
  gram: ({ k, vector, columns, read, random }, n, count) => {
    const from = random.integer(count);
    const out = vector(count * count);
    k.gram(columns(count, 2 * n), from, count, vector(2 * n), 2 * n, 16, out, vector(16 + 24 * count));
    return read(out, count * count);
  },
  'scaled gram': ({ k, vector, columns, read, random }, n, count) => {
    const from = random.integer(count);
    const [list, scales, out] = [columns(count, 2 * n), columns(count, 2 * n), vector(count * count)];
    k.scaledGram(list, scales, from, count, 2 * n, 16, out, vector(16 + 24 * (count + 4)));
    return read(out, count * count);
  },
  'multiply and exp': ({ k, vector, read }, n) => {
    const [a, b] = [vector(2 * n + 1), vector(2 * n + 1)];
    k.multiply(a, b, 2 * n, a);
    k.exp(b, 2 * n, b);
    return [...read(a, 2 * n + 1), ...read(b, 2 * n + 1)];
  },
  poisson: ({ k, workspace, vector, read, random }, n) => {
    const counts = Array.from({ length: 2 * n }, () => random.integer(4));
    const [y, logs] = [workspace.store(counts), workspace.store(counts.map((count) => Math.log(count || 1)))];
    const out = vector(2 * n + 1);
    return [k.poisson(vector(2 * n), y, logs, vector(2 * n), 2 * n, out), ...read(out, 2 * n + 1)];
  },
  softmax: ({ k, vector, read, random }, n, count) => {
    // Rounded, so that classes tie for the top.
    const predictor = vector(2 * n * count, () => Math.round(2 * random.normal()));
    const [shares, out] = [vector(2 * n * count, () => 1 / count), vector(2 * n * count + 1)];
    return [k.softmax(predictor, shares, vector(2 * n), 2 * n, count, out), ...read(out, 2 * n * count + 1)];
  },
  standardizing: ({ k, vector, read }, n) => {
    const [x, w] = [vector(4 * n), vector(4 * n)];
    return [
      k.shiftedSum(x, w, 4 * n, 0.3),
      k.shiftedSquares(x, w, 4 * n, 0.3, 0.1),
      k.rescale(x, n, 0.3, 0.1, 2),
      ...read(x, 4 * n),
    ];
  },
  '16-bit products': ({ k, vector, list, read }, n, count) => {
    const packed = Array.from({ length: count + 1 }, () => {
      const out = vector(4 * n);
      k.quantize(vector(16 * n), 16 * n, 500, out);
      return out;
    });
    const out = vector(count + 1);
    k.products16(list(packed), count, packed[count], 16 * n, out);
    return read(out, count + 1);
  },
  select: ({ k, vector, workspace }, n) => {
    const out = vector(n);
    const count = k.select(vector(n + 1), vector(n + 1), 0.2, vector(n + 1), n, out);
    return [count, ...workspace.i32.slice(2 * out, 2 * out + count)];
  },
  cholesky: ({ k, vector, read, random, workspace }, n) => {
    const size = n + 1;
    const factor = vector((size * (size + 1)) / 2);
    for (let i = 0; i < size; i++) workspace.f64[factor + (i * (i + 3)) / 2] = 4 * size;
    const [scratch, b, from] = [vector(3 * size + 8), vector(n), random.integer(size)];
    const raised =
      k.choleskyRows(factor, 0, from, 1e-9, scratch) + k.choleskyRows(factor, from, size, 1e-9, scratch);
    k.choleskyRemove(factor, size, random.integer(size), scratch);
    k.solveLower(factor, n, b);
    k.solveUpper(factor, n, b);
    return [raised, ...read(factor, (n * size) / 2), ...read(b, n)];
  },
  logistic: ({ k, vector, read, random }, n) => {
    const out = vector(2 * n);
    const eta = vector(2 * n, () => random.normal() * 10 ** (5 * random.uniform() - 2));
    return [
      k.logistic(eta, vector(2 * n, random.uniform), vector(2 * n, random.uniform), 2 * n, out),
      ...read(out, 2 * n),
    ];
  },
};

describe('the SIMD kernels agree with the plain ones', () => {
  test('and really are WebAssembly', () => expect(new Workspace().kind).toBe('simd'));

  test.each(Object.keys(cases))('%s', (name) => {
    const property = fc.property(
      fc.nat(),
      fc.integer({ min: 1, max: 70 }),
      fc.integer({ min: 1, max: 14 }),
      (seed, n, count) => {
        expectClose(
          cases[name](bench('simd', seed), n, count),
          cases[name](bench('plain', seed), n, count),
          1e-12,
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 80 });
  });
});

test('the exponential kernel is accurate over its range, and 0 or Infinity beyond it', () => {
  const workspace = new Workspace();
  const x = [-1e300, 1e300, ...Array.from({ length: 2000 }, (_, k) => -707 + 0.7077 * k)];
  const at = workspace.store(x);
  workspace.kernels.exp(at, x.length, at);
  const [low, high, ...rest] = workspace.view(at, x.length);
  expect([low, high]).toEqual([0, Infinity]);
  expect(Math.max(...rest.map((value, k) => Math.abs(value / Math.exp(x[k + 2]) - 1)))).toBeLessThan(1e-15);
});

test('the Poisson and softmax kernels keep the digits of a nearly perfect fit', () => {
  const workspace = new Workspace();
  const [predictor, y, logs, weights, out] = [
    [1e-5, 0],
    [1e12, 0],
    [0, 0],
    [1, 0],
    [0, 0, 0, 0],
  ].map((values) => workspace.store(values));
  // y(e^δ − 1 − δ) = y·δ²/2·(1 + δ/3 + …)
  expect(workspace.own.poisson(predictor, y, logs, weights, 2, out) / 50).toBeCloseTo(1 + 1e-5 / 3, 9);
  const [apart, shares] = [workspace.store([50, 0, 0, 0]), workspace.store([1, 0, 0, 0])];
  expect(workspace.kernels.softmax(apart, shares, weights, 2, 2, out) / Math.exp(-50)).toBeCloseTo(1, 13);
});

test('the logistic kernel keeps its relative accuracy far into the tail', () => {
  const { k, workspace, read } = bench('simd', 1);
  for (const eta of [-600, -40, -5.5, -0.3, 0]) {
    const out = workspace.allocate(2);
    const value = k.logistic(
      workspace.store([eta, -eta]),
      workspace.store([0, 1]),
      workspace.store([1, 1]),
      2,
      out,
    );
    const chance = Math.exp(eta) / (1 + Math.exp(eta));
    expectClose([value, ...read(out, 2)], [2 * Math.log1p(Math.exp(eta)), chance, -chance], 2e-15, 0);
  }
});

test.each(['simd', 'plain'] as const)(
  'a %s workspace keeps its content as it grows, and refuses more than it can address',
  (kind) => {
    const workspace = new Workspace(kind);
    const at = workspace.store([1, 2, 3]);
    workspace.allocate(1e6);
    expect(Array.from(workspace.view(at, 3))).toEqual([1, 2, 3]);
    expect(() => workspace.allocate(2 ** 29)).toThrow(/4 GiB/);
  },
);
