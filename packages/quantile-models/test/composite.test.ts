import { createRandom } from '@sparsefit/core';
import { awkwardInputs, expectClose, expectRefusal, shipped } from '@sparsefit/testing';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { describe, expect, test } from 'vitest';
import { optimalLevelWeights, weightedComposite } from '../src';
import { air, engine } from './air';

const { PI, exp, sqrt, atan } = Math;
const normal = (x, sd = 1) => exp(-((x / sd) ** 2) / 2) / (sd * sqrt(2 * PI));
const grid = (count) => Array.from({ length: count }, (_, k) => (k + 1) / (count + 1));

function bisect(rising, level, low = -1e4, high = 1e4) {
  const middle = (low + high) / 2;
  if (high - low < 1e-9) return middle;
  return rising(middle) < level ? bisect(rising, level, middle, high) : bisect(rising, level, low, middle);
}

function integral(f, from = -60, to = 60, pieces = 24_000) {
  let sum = 0;
  for (let k = 0; k < pieces; k++) sum += f(from + ((k + 0.5) * (to - from)) / pieces);
  return (sum * (to - from)) / pieces;
}

/** Φ, by its series. */
function phi(x) {
  if (Math.abs(x) > 8) return Number(x > 0);
  let sum = 0;
  for (let k = 1, term = x; Math.abs(term) > 1e-17; k += 2, term *= (x * x) / k) sum += term;
  return 0.5 + sum * normal(x);
}

const laws = {
  normal: { density: normal, cdf: phi, variance: 1 },
  mixture: {
    density: (x) => 0.9 * normal(x) + 0.1 * normal(x, 3),
    cdf: (x) => 0.9 * phi(x) + 0.1 * phi(x / 3),
    variance: 1.8,
  },
  t3: {
    density: (x) => (6 * sqrt(3)) / (PI * (3 + x * x) ** 2),
    cdf: (x) => 0.5 + (atan(x / sqrt(3)) + (sqrt(3) * x) / (3 + x * x)) / PI,
    variance: 3,
  },
  chiSquared6: {
    density: (x) => (x > 0 ? (x * x * exp(-x / 2)) / 16 : 0),
    cdf: (x) => (x > 0 ? 1 - exp(-x / 2) * (1 + x / 2 + (x * x) / 8) : 0),
    variance: 12,
    information: 0.25,
  },
  cauchy: { density: (x) => 1 / (PI * (1 + x * x)), cdf: (x) => 0.5 + atan(x) / PI },
};
const densitiesOf = ({ density, cdf }, count) => grid(count).map((tau) => density(bisect(cdf, tau)));

describe('level weights', () => {
  // Against rank regression, the MLE, least squares and LAD. The paper's last χ² cells take the density at the mean, and are corrected.
  test.each([
    ['normal', [1.009, 0.964, 0.964, 1.514], [1.045, 0.998, 0.998, 1.567], [1.047, 1, 1, 1.571]],
    ['mixture', [1.003, 0.961, 1.378, 1.38], [1.041, 0.998, 1.43, 1.432], [1.044, 1, 1.434, 1.436]],
    ['t3', [1.036, 0.984, 1.967, 1.214], [1.052, 0.999, 1.998, 1.233], [1.053, 1, 2, 1.234]],
    ['chiSquared6', [1.387, 0.585, 1.755, 2.405], [1.904, 0.803, 2.41, 3.302], [2.154, 0.909, 2.726, 3.735]],
    ['cauchy', [1.601, 0.973, 1.201], [1.644, 1, 1.233], [1.645, 1, 1.234]],
  ])("give Jiang, Jiang and Song's Table 1 for %s noise", (name, ...table) => {
    const { density, variance, information } = laws[name];
    const fisher =
      information ??
      integral((x) => ((density(x + 1e-5) - density(x - 1e-5)) / 2e-5) ** 2 / (density(x) || 1));
    const rivals = [
      1 / (12 * integral((x) => density(x) ** 2) ** 2),
      1 / fisher,
      variance,
      1 / (4 * densitiesOf(laws[name], 1)[0] ** 2),
    ].filter(Boolean);
    [10, 100, 1000].forEach((count, k) => {
      const own = optimalLevelWeights(densitiesOf(laws[name], count), { signed: true }).variance;
      expectClose(
        rivals.map((rival, j) => rival / own - table[k][j]),
        rivals.map(() => 0),
        0.002,
      );
    });
  });

  test.each([
    ['normal', [0.5502, 0.2806, 0.2191, 0.193, 0.1825], 1],
    ['t3', [-0.1212, 0.2407, 0.3406, 0.3853, 0.4037], 0.9987],
    ['cauchy', [-0.3966, -0.1958, 0.0671, 0.3087, 0.4523], 0.8904],
  ])('for %s noise, with and without signs', (name, half, kept) => {
    const [signed, plain] = [true, false].map((signed) =>
      optimalLevelWeights(densitiesOf(laws[name], 10), { signed }),
    );
    expectClose(
      signed.levelWeights.map((weight) => weight / Math.hypot(...signed.levelWeights)),
      [...half, ...half.toReversed()],
      1e-4,
    );
    expectClose(signed.variance / plain.variance, kept, 1e-4);
    expect(Math.min(...plain.levelWeights)).toBeGreaterThanOrEqual(0);
  });

  test('meet the optimality conditions on an uneven grid', () => {
    const [taus, densities] = [
      [0.05, 0.2, 0.3, 0.6, 0.95],
      [0.3, 0.1, 0.5, 0.2, 0.4],
    ];
    const { levelWeights: weights } = optimalLevelWeights(densities, { taus });
    const ratios = taus.map(
      (tau, k) =>
        taus.reduce((sum, other, l) => sum + weights[l] * (Math.min(tau, other) - tau * other), 0) /
        densities[k],
    );
    expect(ratios.map((ratio) => ratio < Math.min(...ratios) + 1e-12)).toEqual(
      weights.map((weight) => weight > 0),
    );
  });
});

const ozone = air('Ozone', ['Solar.R', 'Wind', 'Temp']);
const logs = { ...ozone, y: ozone.y.map(Math.log) };
const fit = (data, options = {}) => weightedComposite(engine, data, options);

test.each([
  ['equal', [0.00211907, -0.06198223, 0.04961318], 0.14876775],
  [
    optimalLevelWeights(grid(10).map((tau) => normal(normalQuantile(tau, 0, 1)))).levelWeights,
    [0.00219765, -0.0639495, 0.0477133],
    0.13086767,
  ],
])('the air quality fits, as a linear and as a nonlinear model', (levelWeights, slopes, loss) => {
  const model = (row, parameters) => row.reduce((sum, value, j) => sum + value * parameters[j], 0);
  const [linear, general] = [{}, { model, start: [0, 0, 0] }].map((form) =>
    fit(logs, { levelWeights, ...form }),
  );
  for (const found of [linear, general]) {
    expectClose(found.parameters, slopes, 1e-6);
    expectClose(found.loss, loss, 1e-8);
    expectClose(found.predict([[0, 0, 0]], 3 / 11), [found.intercepts[2]], 1e-12);
  }
  expectClose(linear.covariance.flat(), general.covariance.flat(), 1e-5, 0);
});

test("equal weights give Engel's composite fit", () => {
  const found = fit(shipped('engel', 'foodexp'), { taus: 9, levelWeights: 'equal' });
  expectClose([found.parameters[0], found.loss * 235 * 9], [0.538155329, 63795.1876], 1e-8);
});

function draw(rows, signal, noise, seed = 1) {
  const random = createRandom(seed);
  const x = Array.from({ length: rows }, () => Array.from({ length: 5 }, () => random.normal()));
  return { x, y: x.map((row) => signal(row) + noise(random)) };
}
const gaussian = (random) => random.normal();
const cauchy = (random) => Math.tan(PI * (random.uniform() - 0.5));

test('standard errors are near σ(ω)/√n', () => {
  const { terms } = fit(draw(1500, ([a]) => a, gaussian));
  expectClose(
    terms.map((term) => term.standardError),
    new Array(5).fill(sqrt(1.0375 / 1500)),
    0.12,
    0,
  );
});

test('the signed step has the variance of theory under Cauchy noise, well below that of equal weights', () => {
  const levelWeights = optimalLevelWeights(densitiesOf(laws.cauchy, 10), { signed: true }).levelWeights;
  const errors = [{ levelWeights, signed: true }, { levelWeights: 'equal' }].map((options) => {
    const all = Array.from({ length: 40 }, (_, seed) => [
      ...fit(
        draw(300, () => 0, cauchy, seed),
        options,
      ).parameters,
    ]).flat();
    return (300 * all.reduce((sum, value) => sum + value * value, 0)) / all.length;
  });
  expectClose(errors[0], 2.055, 0.3, 0);
  expect(errors[0]).toBeLessThan(0.85 * errors[1]);
  expect(
    Math.min(
      ...fit(
        draw(1000, () => 0, cauchy),
        { signed: true },
      ).levelWeights,
    ),
  ).toBeLessThan(0);
});

describe.each(['scad', 'adaptive-lasso'])('%s', (penalty) => {
  const model = (row, [b, ...c]) => b * exp(c.reduce((sum, value, j) => sum + value * row[j], 0));
  const data = draw(150, (row) => 1 + model(row, [1.5, -0.6, -0.8, 0, 0, 0]), gaussian);

  test('finds the parameters of a nonlinear model', () => {
    const found = fit(data, {
      model,
      start: [1, 0.1, 0.1, 0.1, 0.1, 0.1],
      penalty,
      taus: 5,
      nLambda: 6,
      penaltyFactor: [0, 1, 1, 1, 1, 1],
    });
    expect(found.terms.map((term) => term.estimate !== 0)).toEqual([true, true, true, false, false, false]);
    expect(found.terms.map((term) => 'standardError' in term)).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expectClose(found.parameters, [1.5, -0.6, -0.8, 0, 0, 0], 0.2);
    expect([found.converged, found.warnings]).toEqual([true, []]);
  });

  test("minimizes the engine's objective for a linear model", () => {
    const options = { taus: 9, levelWeights: 'equal' };
    const shared = { lambda: 0.05, standardize: false, responseScale: 1 };
    const found = fit(data, { ...options, ...shared, penalty, dispersion: 'none' });
    const penaltyFactor =
      penalty === 'scad'
        ? found.parameters.map((value) => Math.min(1, Math.max(0, 3.7 - Math.abs(value) / 0.05) / 2.7))
        : fit(data, options).parameters.map((value) => 1 / Math.abs(value));
    const lasso = engine.fit(data, { loss: 'composite-quantile', ...shared, penaltyFactor }).model(0);
    expectClose(found.parameters, lasso.outputs[0].coefficients, 1e-8);
    const df = 9 + lasso.nonzero;
    expectClose(found.path[0].score, Math.log(found.loss) + (df * Math.log(150)) / 300, 1e-12);
    expectClose(
      fit(data, { ...options, ...shared, penalty, criterion: 'sic' }).path[0].score,
      Math.log(found.loss) + (df * Math.log(1350)) / 2700,
      1e-12,
    );
  });

  test('ignores units', () => {
    const units = [1e8, 1e-8, 1, 1, 1];
    const moved = {
      x: data.x.map((row) => row.map((value, j) => value * units[j])),
      y: data.y.map((value) => 1e-8 * value),
    };
    expectClose(
      fit(moved, { penalty }).parameters.map((value, j) => 1e8 * value * units[j]),
      fit(data, { penalty }).parameters,
      1e-7,
    );
  });
});

test('awkward inputs give finite fits, or a warning where there are no errors', () => {
  for (const [name, { data, options }] of Object.entries(awkwardInputs())) {
    if (data.weights || data.offset || data.x.length <= data.x[0].length || Object.keys(options).length > 0)
      continue;
    for (const penalty of ['none', 'scad', 'adaptive-lasso']) {
      const found = fit(data, { penalty, nLambda: 4, taus: 4 });
      expect(
        [...found.parameters, ...found.intercepts, ...(found.covariance?.flat() ?? [])].every(
          Number.isFinite,
        ),
        name,
      ).toBe(true);
      expect([found.converged, !found.covariance], name).toEqual([
        true,
        /no standard errors/.test(found.warnings.join()),
      ]);
    }
  }
});

test('a constant inside the model is named, and bad input is refused', () => {
  expect(
    fit(logs, { model: (row, [a, b]) => a + b * row[2], start: [1, 0], names: ['a', 'b'] }).warnings.join(),
  ).toMatch(/"a" acts only as a constant/);
  expectRefusal(() => fit(logs, { taus: 2, levelWeights: [1, -1] }), 'invalid-option', /unbounded/);
  expectRefusal(() => fit(logs, { levelWeights: [1] }), 'invalid-option', /1 entries/);
  expectRefusal(() => fit(logs, { taus: [0.5, 0.2] }), 'invalid-option', /rising/);
  expectRefusal(() => fit(logs, { start: [1] }), 'invalid-option', /both "model" and "start"/);
  expectRefusal(() => fit(logs, { lambda: 1 }), 'invalid-option', /needs a "penalty"/);
  expectRefusal(() => fit({ x: [[1, 2]], y: [1] }), 'invalid-data', /more rows than parameters/);
});
