import { createRandom } from '@sparsefit/core';
import { chiSquaredTest, maxTest, spacingTest, testPower, tSpacingTest } from '@sparsefit/inference';
import { compressed, expectClose, expectRefusal, fixture, shipped, simulate } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { engine, tableRow } from './table-row';

const diabetes = shipped('diabetes', 'progression');
const logTail = new Map(fixture(import.meta.url, 'tails').normal);
const identity = (size) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => +(i === j)));
const plain = { sigma: 1, intercept: false };
/** The covariance of eᵢ = 0.6·eᵢ₋₁ + 0.8·(unit noise). */
const autoregressive = (size) => identity(size).map((row, i) => row.map((_, j) => 0.6 ** Math.abs(i - j)));

test('the reference values', () => {
  const x = [
    [1, 1, 4],
    [5, 3, 5],
    [6, 4, 7],
    [6, 4, 1],
    [6, 5, 4],
    [6, 7, 3],
  ];
  expectClose(
    tableRow({ x, y: [6, 8, 6, 7, 5, 4] }),
    [2.012461, 0.645975, 0.971193, 0.0756005, 3, 1.425407, 0.422381, 0.279114],
    1e-5,
    0,
  );
  expectClose(
    tableRow(diabetes),
    [949.43526, 889.31379, 54.154239, 6.1144e-9, 10, 224.99285, 0.670373, 7.30945e-5],
    1e-5,
    0,
  );
});

test('the knots are those of the least angle path', () => {
  const data = simulate({ rows: 25, columns: 300 });
  const path = engine.fit(data, { estimator: 'lar' });
  const { knots, column } = tSpacingTest(engine, data);
  expectClose(knots, [5 * path.lambda[0], 5 * path.lambda[1]], 1e-12);
  expect(column).toBe(path.model(0).details.knot.events[0].column);
});

test('p-values stay right near 1e-300, and where both tails underflow', () => {
  const run = (method, y) => method(engine, { x: identity(2), y }, plain);
  expectClose(run(spacingTest, [37, 0]).pValue, 2 * Math.exp(logTail.get(37)), 1e-11, 0);
  expectClose(run(spacingTest, [-40, 37]).pValue, Math.exp(logTail.get(40) - logTail.get(37)), 1e-11, 0);
  expectClose(run(spacingTest, [1e4, 40]).logPValue, logTail.get(1e4) - logTail.get(40), 1e-12);
  expectClose(run(chiSquaredTest, [37, 0]).pValue, Math.exp(-(37 ** 2) / 2), 1e-11, 0);
  expectClose(run(maxTest, [37, 0]).pValue, 4 * Math.exp(logTail.get(37)), 1e-11, 0);
});

test('one column gives the z-test, a copy changes nothing, and a tie gives 1', () => {
  for (const x of [
    [[1], [0]],
    [
      [1, -2, 0],
      [0, 0, 0],
    ],
  ])
    for (const method of [spacingTest, maxTest])
      expectClose(method(engine, { x, y: [8, 3] }, plain).logPValue, Math.LN2 + logTail.get(8), 1e-12);
  expect(spacingTest(engine, { x: identity(2), y: [3, -3] }, plain).pValue).toBe(1);
});

test('the max test on orthogonal columns is 1 − (2Φ(λ₁) − 1)ᵖ', () => {
  // Two columns take the weighted draws, and six the plain ones.
  for (const size of [2, 6]) {
    const { pValue, standardError } = maxTest(engine, { x: identity(size), y: identity(size)[0] }, plain);
    expect(standardError).toBeLessThan(0.004);
    expectClose(pValue, 1 - (1 - 2 * Math.exp(logTail.get(1))) ** size, 4 * standardError);
  }
});

describe.each([
  ['spacing', (data, options) => spacingTest(engine, data, { sigma: 2, ...options })],
  ['t-spacing', (data, options) => tSpacingTest(engine, data, options)],
  [
    'published t-spacing',
    (data, options) => tSpacingTest(engine, data, { variance: 'column-space', ...options }),
  ],
  ['chi-squared', (data, options) => chiSquaredTest(engine, data, { sigma: 2, ...options })],
])('the %s test', (name, run) => {
  test.each([
    [8, 20, 'weighted'],
    [12, 3, 'weighted'],
    [8, 20, 'correlated'],
  ])('is uniform under the null: %i × %i, %s', (rows, columns, kind) => {
    const { x } = simulate({ rows, columns });
    const random = createRandom(1);
    const weights = kind === 'weighted' ? x.map((_, i) => 1 + (i % 3) ** 2) : undefined;
    const options = weights ? {} : { covariance: autoregressive(rows) };
    const draws = 800;
    const pValues = Float64Array.from({ length: draws }, () => {
      let last = random.normal();
      const y = x.map((_, i) => {
        last = weights ? random.normal() / Math.sqrt(weights[i]) : 0.6 * last + 0.8 * random.normal();
        return 5 + 2 * last;
      });
      return run({ x, y, weights }, options).pValue;
    }).sort();
    // The Kolmogorov distance, at its 0.1% point.
    expect(Math.max(...pValues.map((p, k) => Math.abs(p - (k + 0.5) / draws)))).toBeLessThan(
      1.95 / Math.sqrt(draws),
    );
  });

  test('takes ordinary inputs', () => {
    const { x, y } = simulate({ rows: 20, columns: 5, density: 0.5 });
    const expected = run({ x, y }).logPValue;
    const offset = x.map((row) => 3 * row[0]);
    const same = [
      { x: compressed(x), y },
      { x: x.map((row) => [0, 4, ...row.map((value, j) => value * (j % 2 ? 1e8 : 1e-8)), row[1]]), y },
      { x, y: y.map((value, i) => value + offset[i] + 100), offset },
      { x: [...x, x[0]], y: [...y, 50], weights: [...y.map(() => 1), 0] },
    ];
    for (const data of same) expectClose(run(data).logPValue, expected, 1e-9);
    expectClose(run({ x, y }, { covariance: identity(20) }).logPValue, expected, 1e-9);
    if (name.includes('t-'))
      expectClose(run({ x, y: y.map((value) => value * 1e-8) }).logPValue, expected, 1e-9);
    expect(run({ x, y: y.map(() => 0.1) }).pValue).toBe(1);
  });
});

test('with a covariance, the knots come from plain products scaled to variance 1', () => {
  const { knots } = spacingTest(
    engine,
    { x: identity(2), y: [6, 1] },
    {
      covariance: [
        [4, 1],
        [1, 1],
      ],
      intercept: false,
    },
  );
  // U = (3, 1) with correlation ½, so V = −½ and λ₂ = ½/(1 + ½).
  expectClose(knots, [3, 1 / 3], 1e-12);
});

describe('power', () => {
  const pair = (rho) => ({
    x: [
      [1, rho],
      [0, Math.sqrt(1 - rho * rho)],
    ],
  });
  const slopes = [
    [1, 0],
    [2, 0],
    [3, 0],
    [2, 2],
    [2, -2],
  ];

  test.each([
    [0, [0.1204, 0.38427, 0.7385, 0.35536, 0.35536], [0.71756, 0.71756]],
    [0.5, [0.12732, 0.38736, 0.71938, 0.59246, 0.16216], [0.88316, 0.41543]],
    [-0.4, [0.12466, 0.38546, 0.72566, 0.19589, 0.54228], [0.48659, 0.85922]],
  ])('for two columns with correlation %f', (rho, spacing, chiSquared) => {
    const power = (options) =>
      slopes.map((coefficients) => testPower(engine, pair(rho), { ...plain, coefficients, ...options }));
    expectClose(
      power({}).map((found) => found.power),
      spacing,
      1e-5,
    );
    expectClose(
      power({ test: 'chi-squared' }).map((found) => found.power),
      [0.13271, 0.41543, 0.77068, ...chiSquared],
      1e-5,
    );
    for (const method of ['rejections', 'weights']) {
      power({ method }).forEach((found, k) => {
        expect(found.standardError).toBeLessThan(0.01);
        expectClose(found.power, spacing[k], 4 * found.standardError);
      });
    }
  });

  test.each(['spacing', 't-spacing', 'chi-squared', 'max'])(
    'of the %s test is its level under the null, and its rate of rejection otherwise',
    (name) => {
      const { x } = simulate({ rows: 10, columns: 15 });
      const run = {
        spacing: spacingTest,
        'chi-squared': chiSquaredTest,
        max: (...all) => maxTest(all[0], all[1], { ...all[2], draws: 40 }),
      }[name];
      const power = (size) =>
        testPower(
          engine,
          { x },
          { test: name, sigma: 2, significance: 0.1, coefficients: x[0].map((_, j) => (j ? 0 : size)) },
        );
      expectClose(power(0).power, 0.1, 4 * power(0).standardError + 1e-12);
      const random = createRandom(2);
      let rejections = 0;
      for (let draw = 0; draw < 1000; draw++) {
        const data = { x, y: x.map((row) => 1 + 2 * row[0] + 2 * random.normal()) };
        if ((run ? run(engine, data, { sigma: 2 }) : tSpacingTest(engine, data)).pValue <= 0.1) rejections++;
      }
      expect(rejections).toBeGreaterThan(150);
      expectClose(
        power(2).power,
        rejections / 1000,
        4 * Math.hypot(power(2).standardError, Math.sqrt(0.25 / 1000)),
      );
    },
  );
});

test('refusals', () => {
  const data = { x: [[1], [2]], y: [1, 3] };
  const refused = (options, message, given = data) =>
    expectRefusal(() => spacingTest(engine, given, options), 'invalid-option', message);
  refused(undefined, /"sigma".*tSpacingTest/);
  refused({ sigma: 0 }, /> 0/);
  refused({ covariance: identity(3) }, /3 rows/);
  refused({ covariance: [[1, 0], [1]] }, /square/);
  refused(
    {
      covariance: [
        [1, 0.5],
        [0, 1],
      ],
    },
    /symmetric/,
  );
  refused(
    {
      covariance: [
        [1, 1],
        [1, 1],
      ],
    },
    /positive definite/,
  );
  refused({ covariance: identity(2) }, /not both/, { ...data, weights: [1, 2] });
  expectRefusal(() => tSpacingTest(engine, data), 'invalid-data', /too few rows/);
  expectRefusal(
    () => tSpacingTest(engine, { x: [[1], [1], [1]], y: [1, 2, 3] }),
    'invalid-data',
    /No column/,
  );
  expectRefusal(
    () => testPower(engine, data, { sigma: 1, coefficients: [1, 2] }),
    'invalid-option',
    /2 entries/,
  );
});
