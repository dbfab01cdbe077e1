import { loadModel, saveModel } from '@sparsefit/core';
import { checkPenalty } from '@sparsefit/plugin-kit';
import { compressed, expectClose, expectRefusal, simulate } from '@sparsefit/testing';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { consecutive, engine, fit } from './engine';

const { x, y } = simulate({ rows: 30, columns: 6 });
const groups = consecutive(6, 2);
const data = { x, y, groups };
const penalties = [
  'group-lasso',
  'sparse-group-lasso',
  'group-mcp',
  'group-scad',
  'composite-mcp',
  'group-bridge',
  'smooth-lasso',
  'fused-lasso',
];
const estimators = [
  'dantzig',
  'correlation-selector',
  'program-1',
  'program-2',
  'transductive-lasso',
  'transductive-dantzig',
  'rescaled-smooth-lasso',
  'adaptive-fused-lasso',
  'entropy',
  'exponential-weights',
];
const methods = [
  ...penalties.map((penalty) => ({ penalty })),
  ...['group-lasso', 'group-mcp', 'group-bridge', 'fused-lasso'].map((penalty) => ({
    loss: 'quantile',
    penalty,
  })),
  { loss: 'rank', penalty: 'group-lasso' },
  ...estimators.map((estimator) => ({ estimator })),
];
const grid = { nLambda: 4, lambdaMinRatio: 0.05 };
const last = (path) => path.model(path.length - 1);

describe.each(methods)('%o', (method) => {
  const name = method.penalty ?? method.estimator;
  const run = (given, options = {}) => {
    const path = fit(given, {
      ...method,
      ...(name === 'exponential-weights' || 'lambda' in options ? {} : grid),
      ...options,
    });
    expect(path.warnings).toEqual([]);
    expect(
      [...path].every((model) => [model.intercept, model.df, ...model.coefficients].every(Number.isFinite)),
    ).toBe(true);
    return path;
  };
  // A gap of 1e-6 fixes the coefficients to about its root.
  const accuracy = method.loss ? 3e-3 : 1e-5;

  test('takes the ordinary inputs', () => {
    run({ x: x.map((row) => [row[0]]), y });
    run({ x: x.map((row) => [row[0], row[0], 1, 0, row[1], row[0] + row[1]]), y, groups: consecutive(6, 3) });
    run({ x: x.map(() => [1, 2]), y });
    run({ ...simulate({ rows: 10, columns: 16 }), groups: consecutive(16, 2) });
    run({ x: x.map((row) => row.map(Math.round)), y: y.map(Math.round), groups });
    run(data, { intercept: false, standardize: false });
    const flat = last(run({ ...data, y: y.map(() => 3) }));
    if (name !== 'entropy')
      expectClose(
        flat.predict(x),
        y.map(() => 3),
        name === 'exponential-weights' ? 1e-3 : 1e-12,
      );
  });

  test('gives the same for sparse input, and for weights as for repeated rows', () => {
    const path = run(data);
    expectClose(last(run({ ...data, x: compressed(x) })).coefficients, last(path).coefficients, accuracy);
    // These count rows: the target has each once, the pilot and the noise scale use n, and rank losses use pairs.
    if (/program|transductive|adaptive|exponential/.test(name) || method.loss === 'rank') return;
    const weights = y.map((_, i) => i % 3);
    const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
    const options = { responseScale: 1 };
    const repeated = run({ x: repeat(x), y: repeat(y), groups }, options);
    expectClose(last(run({ ...data, weights }, options)).coefficients, last(repeated).coefficients, accuracy);
  });

  // The objectives of the other two depend on the units.
  if (name === 'composite-mcp' || name === 'entropy') return;
  test.each([1e8, 1e-8])('follows a change of units by %d', (unit) => {
    const moved = x.map((row) => row.map((value, j) => (j % 2 ? value * unit : value / unit)));
    const scaled = last(run({ x: moved, y: y.map((value) => value * unit), groups }));
    expectClose(
      scaled.predict(moved).map((value) => value / unit),
      last(run(data)).predict(x),
      accuracy,
    );
  });
});

test.each(penalties)('%s passes the conformance checks', (name) => {
  expect(() => checkPenalty(engine, /group|composite/.test(name) ? { name, groups } : name)).not.toThrow();
});

const quadratic = (matrix) => ({ penalty: { name: 'quadratic-lasso', matrix } });
const square = (entry) => groups.map((_, i) => groups.map((_, j) => entry(i, j)));

// biome-ignore format: a table
test.each([
  [{ penalty: { name: 'group-lasso', groups: [1, 2] } }, 'invalid-option', /2 labels, but x has 6 columns/],
  [{ penalty: { name: 'group-mcp', groups: [1, 1, 2, 2, 3, null] } }, 'invalid-option', /strings or finite numbers/],
  [{ penalty: { name: 'group-bridge', q: 1 } }, 'invalid-option', /"q"/],
  [{ penalty: { name: 'fused-lasso', ratio: 1, fusion: 1 } }, 'invalid-option', /not both/],
  [{ penalty: 'quadratic-lasso' }, 'invalid-option', /Give "matrix"/],
  [quadratic([[1]]), 'invalid-option', /1 × 1, but x has 6/],
  [quadratic(square((i, j) => Number(j <= i))), 'invalid-option', /not symmetric/],
  [quadratic(square((i, j) => (i === j ? 1 : -0.21))), 'invalid-option', /not positive semidefinite: its first 6 rows/],
  [quadratic(square((i, j) => Number(i + j === 1))), 'invalid-option', /not positive semidefinite: its first 2 rows/],
  [quadratic(square((i, j) => -Number(i === 5 && j === 5))), 'invalid-option', /not positive semidefinite: its first 6 rows/],
  [quadratic(square(() => Number.NaN)), 'invalid-data', /matrix at row 0, column 0/],
  [{ penalty: 'group-lasso', solver: 'splitting' }, 'unsupported', /"block-descent" can/],
  [{ estimator: 'dantzig', lower: 0 }, 'unsupported', /takes no "lower"/],
  [{ estimator: { name: 'dantzig', constraintFactor: [1] } }, 'invalid-option', /1 entries, but x has 6/],
  [{ estimator: { name: 'transductive-lasso', unlabelled: [[1, 2]] } }, 'invalid-option', /as many columns as x: 6/],
  [{ estimator: { name: 'transductive-lasso', unlabelled: [[1, 2, 3, 4, 5, 'six']] } }, 'invalid-data', /unlabelled at row 0, column 5/],
  [{ estimator: { name: 'transductive-lasso', pilot: 'least-squares', pilotLambda: 1 } }, 'invalid-option', /has no "pilotLambda"/],
  [{ estimator: { name: 'program-1', target: 'coefficients', unlabelled: x } }, 'invalid-option', /not both/],
  [{ estimator: { name: 'program-1', target: x.slice(0, 3) } }, 'invalid-data', /rank 6, the target has rank 3/],
  [{ estimator: 'entropy', lambda: 0 }, 'invalid-option', /above 0/],
  [{ estimator: 'exponential-weights', lambda: 0 }, 'invalid-option', /above 0/],
])('refuses case %#', (options, code, message) => {
  expectRefusal(() => fit(data, options), code, message);
});

test("refuses the data's groups when they are wrong, and takes a singular quadratic", () => {
  expectRefusal(() => fit({ x, y, groups: [1] }), 'invalid-data', /6 labels, one per column/);
  expectRefusal(() => fit({ x, y, groups: groups.with(2, Number.NaN) }), 'invalid-data', /groups holds NaN/);
  expect(fit(data, { ...quadratic(square((i, j) => (i === j ? 1 : -0.2))), ...grid }).converged).toBe(true);
});

test.each([
  { penalty: { name: 'group-lasso', groups: Int32Array.from(groups) } },
  { estimator: 'dantzig' },
  { estimator: { name: 'program-1', unlabelled: new Matrix(x) } },
])('a model can be saved and loaded: case %#', (method) => {
  const model = fit(data, { ...method, lambda: 0.1 }).model(0);
  expect(loadModel(engine, saveModel(model)).model.predict(x)).toEqual(model.predict(x));
});
