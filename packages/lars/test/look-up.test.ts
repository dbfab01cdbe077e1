import { crossValidateFraction, irrepresentability, modelAt, pathsCoincide } from '@sparsefit/lars';
import { selectModel } from '@sparsefit/model-selection';
import { expectClose, expectRefusal, simulate } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { diabetes, engine, exactMethods, lastKnot, longley } from './cases';

test.each(exactMethods)('%o finds a norm exactly, also where a coefficient crosses 0', (method) => {
  const penaltyFactor = [1, 2, 1, 0.5, 1, 1];
  const path = engine.fit(longley, { ...method, penaltyFactor });
  const distance = (a, b) =>
    a.coefficients.reduce(
      (sum, value, j) => sum + penaltyFactor[j] * path.columnScales[j] * Math.abs(value - b.coefficients[j]),
      0,
    );
  const end = distance(path.at(0), path.model(0));
  for (let k = 0; k <= 50; k++) {
    expectClose(distance(modelAt(path, { norm: (k / 50) * end }), path.model(0)), (k / 50) * end, 1e-9);
    expectClose(distance(modelAt(path, { fraction: k / 50 }), path.model(0)), (k / 50) * end, 1e-9);
    const model = modelAt(path, { arcLength: (k / 50) * lastKnot(path).arcLength });
    const route = [...[...path].filter((knot) => knot.lambda > model.lambda), model];
    const travelled = route.reduce((sum, stop, s) => sum + distance(stop, route[Math.max(0, s - 1)]), 0);
    expectClose(travelled, (k / 50) * lastKnot(path).arcLength, 1e-9);
  }
  expect(
    [{ norm: 1e9 }, { fraction: 1 }, { step: 99 }, { lambda: 0 }].map((place) => modelAt(path, place).lambda),
  ).toEqual([0, 0, 0, 0]);
});

test('look-up and Cp refuse what they cannot know', () => {
  const short = engine.fit(diabetes, { solver: 'lars', maxActive: 3 });
  expect(modelAt(short, { step: 2 }).nonzero).toBe(2);
  for (const place of [{ fraction: 0.1 }, { norm: 150 }])
    expectRefusal(() => modelAt(short, place), 'lambda-not-fitted', /maxActive/);
  expectRefusal(() => modelAt(short, { norm: 1, step: 1 }), 'invalid-option', /exactly one/);
  expectRefusal(() => modelAt(engine.fit(diabetes), { norm: 1 }), 'invalid-option', /exact path/);
  const wide = engine.fit(simulate({ rows: 6, columns: 9 }), { solver: 'lars' });
  expectRefusal(() => selectModel(engine, wide, 'cp'), 'unsupported', /"sigma"/);
  expectRefusal(() => selectModel(engine, short, 'cp'), 'unsupported', /cut short.*"sigma"/);
  expectClose(selectModel(engine, wide, { name: 'cp', sigma: 2 }).scores.at(-1), 6, 1e-12);
});

test('folds on the fraction follow the seed, leave out rows of weight 0, and are checked', () => {
  const { x, y } = simulate({ rows: 24, columns: 30 });
  const run = (data, options) =>
    crossValidateFraction(engine, data, { folds: 4, fractions: [1, 0, 0.5], ...options }).mean;
  const padded = { x: [x[0], ...x], y: [99, ...y], weights: [0, ...y.map(() => 1)] };
  expectClose(run(padded), run({ x, y }), 1e-9);
  expect(run({ x, y }, { seed: 2 })).not.toEqual(run({ x, y }));
  expectClose(run({ x, y }, { estimator: 'forward-stagewise' })[0], run({ x, y })[0], 1e-12);
  for (const folds of [25, [0, 1], y.map(() => 0)])
    expectRefusal(() => run({ x, y }, { folds }), 'invalid-option', /"folds"/);
});

test('the irrepresentable condition, for a column built from two orthogonal ones', () => {
  const signs = [
    [1, 1, 1],
    [1, -1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
  ];
  const x = signs.map(([a, b, c]) => [a, b, (2 * a + 2 * b + c) / 3]);
  const check = (options) => irrepresentability(engine, { x }, { columns: [0, 1], ...options });
  expectClose(check().values, [0, 0, 4 / 3], 1e-12);
  expectClose(check({ signs: [1, -1] }).largest, 0, 1e-12);
  expectClose(check({ penaltyFactor: [1, 1, 2] }).largest, 2 / 3, 1e-12);
  expect([check().holds, check({ signs: [1, -1] }).holds]).toEqual([false, true]);
  // With these signs the lasso cannot leave the third column out, however small λ is.
  const lasso = engine.fit({ x, y: x.map(([a, b]) => a + b) }, { solver: 'lars', lambda: 1e-4 });
  expect(lasso.model(0).nonzero).toBe(3);

  expect(pathsCoincide(engine, { x: signs }).coincide).toBe(true);
  expectRefusal(() => check({ columns: [0, 3] }), 'invalid-option', /holds 3/);
  expectRefusal(() => check({ signs: [1] }), 'invalid-option', /"signs"/);
  expectRefusal(
    () => pathsCoincide(engine, { x: x.map((row) => [...row, row[0]]) }),
    'invalid-data',
    /column 3/,
  );
});
