import { crossValidate } from '@sparsefit/model-selection';
import { expectClose, shipped, simulate } from '@sparsefit/testing';
import { Matrix, pseudoInverse } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { engine, fit, standardized } from './engine';
import { axis, inner, Programme, standardize, sum } from './stated';

const norm = (values: number[]): number => sum(values.map(Math.abs));
const times = (matrix, vector): number[] => matrix.map((row) => inner(row, vector));

test('the diabetes data (Hastie, Tibshirani and Friedman 2009, §3.8.3)', () => {
  const diabetes = shipped('diabetes', 'progression');
  const path = fit(diabetes, { estimator: 'dantzig', lambda: [10, 1, 0.5, 0.2, 0] });
  expect(path.converged).toBe(true);
  expectClose(standardized(path, 0), [0, 0, 22.599, 6.8019, 0, 0, -3.0891, 0, 19.5859, 0], 1e-4);
  expectClose(
    standardized(path, 1),
    [0, -9.2916, 24.9133, 14.0868, 0, -4.2213, -12.4204, 0, 22.5093, 2.572],
    1e-4,
  );
  expectClose(
    [1, 2, 3].map((k) => norm(standardized(path, k))),
    [90.0147, 94.0165, 99.058],
    1e-5,
  );
  expectClose(
    path.model(4).coefficients,
    fit(diabetes, { penalty: 'none', tolerance: 1e-10 }).model(0).coefficients,
    1e-8,
  );
});

/** Each model is feasible for |c − Gβ| ≤ λ·widths, and has HiGHS's least ‖Pβ‖₁. */
function expectOptimal(path, { gram, c }, transform: number[][], widths = c.map(() => 1)) {
  expect(path.converged).toBe(true);
  path.lambda.forEach((lambda, k) => {
    const b = standardized(path, k);
    const programme = new Programme(c.length);
    for (const row of transform) programme.absolute(row, 0, 1);
    gram.forEach((row, j) => {
      programme.within(row, c[j], lambda * widths[j]);
      expect(Math.abs(c[j] - inner(row, b))).toBeLessThanOrEqual(lambda * widths[j] + 1e-9);
    });
    expectClose(norm(times(transform, b)), programme.solve().value, 1e-7);
  });
}

const small = simulate({ rows: 12, columns: 10 });
describe.each([
  ['tall', { ...simulate({ rows: 40, columns: 12 }), weights: Array.from({ length: 40 }, (_, i) => i % 3) }],
  ['wide', simulate({ rows: 14, columns: 30 })],
  [
    'tied',
    { x: small.x.map((row) => [...row, row[0], -row[1], 1, 0].map(Math.sign)), y: small.y.map(Math.round) },
  ],
])('on %s data', (_, data) => {
  const stated = standardize(data);
  const identity = stated.c.map((_, j) => axis(stated.c.length, j));
  const grid = { nLambda: 4, lambdaMinRatio: 0.01 };

  test('the Dantzig selector starts where the lasso does, and its multipliers prove it optimal', () => {
    const path = fit(data, { estimator: 'dantzig', ...grid });
    expectOptimal(path, stated, identity);
    expectClose([path.lambda[0], path.model(0).nonzero], [Math.max(...stated.c.map(Math.abs)), 0], 1e-12);
    const dual = stated.c.map(
      (_, j) => path.model(3).details.binding.find(({ column }) => column === j)?.multiplier ?? 0,
    );
    expect(Math.max(...times(stated.gram, dual).map(Math.abs))).toBeLessThan(1 + 1e-9);
    expectClose(inner(stated.c, dual) - path.lambda[3] * norm(dual), norm(standardized(path, 3)), 1e-9);
  });

  test('with penalty factors and free columns', () => {
    const penaltyFactor = stated.c.map((_, j) => [0, 1, 2, 0.5, 1, 1, 3][j % 7]);
    const path = fit(data, { estimator: 'dantzig', penaltyFactor, ...grid });
    expectOptimal(
      path,
      stated,
      identity.map((row, j) => row.map((value) => value * penaltyFactor[j])),
      penaltyFactor,
    );
    expectClose(path.lambda[0], fit(data, { penaltyFactor, nLambda: 1, tolerance: 1e-10 }).lambda[0], 1e-8);
  });

  test('at λ = 0 it is least squares of least norm', () => {
    expectOptimal(fit(data, { estimator: 'dantzig', lambda: 0 }), stated, identity);
  });

  test("Program II with the user's transform", () => {
    const varying = identity.filter((_, j) => stated.gram[j][j] > 0);
    const transform = varying.slice(1).map((row, k) => row.map((value, j) => value - varying[k][j]));
    expectOptimal(fit(data, { estimator: { name: 'dantzig', transform }, ...grid }), stated, transform);
  });

  test('the Correlation Selector', () => {
    expectOptimal(fit(data, { estimator: 'correlation-selector', ...grid }), stated, stated.gram);
  });

  test('with no other rows, the targeted estimators are the plain ones', () => {
    const fitted = (options) =>
      fit(data, { ...options, lambda: 0.1, tolerance: 1e-10 })
        .model(0)
        .predict(data.x);
    // The target is then X itself only when every row has the same weight.
    const even = { x: data.x, y: data.y };
    const lasso = fit(even, { lambda: 0.1, tolerance: 1e-10 }).model(0).predict(data.x);
    const program = fit(even, { estimator: 'program-1', lambda: 0.1, tolerance: 1e-10 });
    expectClose(program.model(0).predict(data.x), lasso, 1e-7);
    const unshrunk = fit(data, {
      estimator: { name: 'transductive-lasso', pilotLambda: 0.1 },
      lambda: 0,
      tolerance: 1e-10,
    });
    expectClose(unshrunk.model(0).predict(data.x), fitted({}), 1e-6);
  });
});

describe('with unlabelled rows', () => {
  const all = simulate({ rows: 45, columns: 6 });
  const data = { x: all.x.slice(0, 20), y: all.y.slice(0, 20) };
  const unlabelled = all.x.slice(20);
  const stated = standardize(data);
  const z = new Matrix(
    all.x.map((row) => row.map((value, j) => (value - stated.means[j]) / stated.scales[j])),
  );
  const h = z.transpose().mmul(z).div(45);
  const inverse = pseudoInverse(new Matrix(stated.gram));
  const identity = stated.c.map((_, j) => axis(6, j));
  const run = (estimator, options = {}) =>
    fit(data, { estimator: { ...estimator, unlabelled }, lambda: 0.1, tolerance: 1e-10, ...options });

  test.each(['least-prediction-norm', 'program-1'])('%s has the least βᵀHβ', (name) => {
    const programme = new Programme(6);
    programme.square(h.to2DArray(), []);
    for (const [j, row] of stated.gram.entries()) programme.within(row, stated.c[j], 0.1);
    expectClose(standardized(run({ name })), programme.solve().beta, 1e-6);
  });

  test.each(['least-transformed-l1', 'program-2'])(
    '%s has the least ‖G⁻¹Hβ‖₁, and reports that vector',
    (name) => {
      const path = run({ name });
      const transform = inverse.mmul(h).to2DArray();
      expectOptimal(path, stated, transform);
      expectClose(path.model(0).details.sparseImage, times(transform, standardized(path)), 1e-9);
    },
  );

  test('the transductive Dantzig selector, from either first fit', () => {
    const gram = h.to2DArray();
    const first = standardized(fit(data, { estimator: 'dantzig', lambda: 0.05 }));
    expectOptimal(
      run({ name: 'transductive-dantzig', pilotLambda: 0.05 }),
      { gram, c: times(gram, first) },
      identity,
    );
    const c = times(h.mmul(inverse).to2DArray(), stated.c);
    const widths = h.mmul(inverse).mmul(h).diag().map(Math.sqrt);
    expectOptimal(
      run({ name: 'transductive-dantzig', pilot: 'least-squares' }),
      { gram, c },
      identity,
      widths,
    );
  });

  test('the two-step lasso meets its optimality conditions', () => {
    const first = standardized(fit(data, { lambda: 0.05, tolerance: 1e-10 }));
    const b = standardized(run({ name: 'transductive-lasso', pilotLambda: 0.05 }));
    const pulls = times(
      h.to2DArray(),
      first.map((value, j) => value - b[j]),
    );
    const allowed = pulls.map((pull, j) =>
      b[j] === 0 ? Math.min(Math.max(pull, -0.1), 0.1) : 0.1 * Math.sign(b[j]),
    );
    expectClose(pulls, allowed, 1e-9);
  });

  test('it cross-validates like any model', async () => {
    const estimator = { name: 'transductive-lasso', unlabelled };
    const { best, mean } = await crossValidate(engine, data, { estimator, nLambda: 8, folds: 4 });
    expect(best.nonzero).toBeGreaterThan(0);
    expect(Math.min(...mean)).toBeLessThan(mean[0]);
  });
});

test('a long path stays certified, and one that runs out of pivots says so', () => {
  const data = simulate({ rows: 60, columns: 150 });
  expect(fit(data, { estimator: 'dantzig', nLambda: 20 }).converged).toBe(true);
  const cut = fit(data, { estimator: 'dantzig', lambda: 0.01, maxIterations: 5 });
  expect([cut.converged, cut.warnings.length]).toEqual([false, 1]);
});
