import { fitLevels } from '@sparsefit/core';
import { checkLoss, checkSolver } from '@sparsefit/plugin-kit';
import { expectClose, expectRefusal, firstOrderCheck, fixture, shipped, simulate } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { sampleExpectile } from '../src';
import { engine, flat, retireDerivative } from './engine';

const diabetes = shipped('diabetes', 'progression');
const oracles = fixture(import.meta.url, 'oracles');
const heavy = simulate({ rows: 120, columns: 8, response: 't3' });
const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
};

describe.each(['coord-descent', 'semismooth-newton'])('%s', (solver) => {
  const compare = (loss, { lambda, coefficients }, tolerance) => {
    const path = engine.fit(diabetes, { loss, lambda, solver, tolerance: 1e-9 });
    expect(path.converged).toBe(true);
    for (let k = 0; k < lambda.length; k++) expectClose(flat(path.model(k)), coefficients[k], tolerance);
  };
  test.each(oracles.expectile)('matches SALES at τ = $tau', (oracle) =>
    compare({ name: 'expectile', tau: oracle.tau }, oracle, 1e-6),
  );
  // hqreg skips steps below 1e-6, which caps its accuracy.
  test.each(oracles.huber)('matches hqreg at δ = $delta', (oracle) =>
    compare({ name: 'huber', delta: oracle.delta }, oracle, 1e-4),
  );

  const shapes = {
    huber: (t) => (t <= 1 ? t ** 2 / 2 : t - 1 / 2),
    'pseudo-huber': (t) => Math.sqrt(1 + t ** 2) - 1,
    'log-cosh': (t) => Math.log(Math.cosh(t)),
    cubic: (t) => (t <= 1 ? t ** 2 / 2 - t ** 3 / 6 : t / 2 - 1 / 6),
    quartic: (t) => (t <= Math.SQRT2 ? t ** 2 / 2 - t ** 4 / 24 : ((2 * Math.SQRT2) / 3) * t - 1 / 2),
  };
  test.each(Object.keys(shapes))('minimizes the stated loss of shape %s', (shape) => {
    const value = (r) => (r >= 0 ? 0.8 : 0.2) * 0.25 * shapes[shape](Math.abs(r) / 0.5);
    const derivative = (y, eta) => (value(y - eta - 1e-6) - value(y - eta + 1e-6)) / 2e-6;
    const loss = { name: 'retire', tau: 0.8, gamma: 0.5, shape };
    const model = engine.fit(heavy, { loss, lambda: 0.01, solver }).model(0);
    expect(firstOrderCheck({ ...heavy, derivative })(model)).toBeLessThan(2e-8);
    const total = model.predict(heavy.x).reduce((sum, eta, i) => sum + value(heavy.y[i] - eta), 0);
    expectClose(model.deviance, 2 * total, 1e-10);
  });

  // Steps on single coordinates crawl once about as few rows are curved as there are coefficients.
  const hardest =
    solver === 'coord-descent'
      ? [
          [0.95, 0.05],
          [0.5, 0.01],
          [0.001, 1],
          [0.999, 0.1],
        ]
      : [];
  test.each([[0.95, 0.5], [0.5, 0.1], ...hardest])(
    'converges where few rows are curved: τ = %d, γ = %d',
    (tau, gamma) => {
      const path = engine.fit(heavy, {
        loss: { name: 'retire', tau, gamma },
        nLambda: 8,
        lambdaMinRatio: 0.02,
        solver,
      });
      const violation = firstOrderCheck({ ...heavy, derivative: retireDerivative(tau, gamma) });
      for (const model of path) expect(violation(model) / model.lambda).toBeLessThan(1.01e-6);
    },
  );

  test('an outlier at 1e12 acts as one at 1e3', () => {
    const fitWith = (outlier) =>
      engine.fit(
        { x: heavy.x, y: heavy.y.with(5, outlier) },
        { loss: { name: 'huber', delta: 0.3 }, nLambda: 10, solver },
      );
    expectClose(flat(fitWith(1e12).model(9)), flat(fitWith(1e3).model(9)), 1e-6);
  });
});

test('semismooth Newton descends with every sweep, and says when it has run out of them', () => {
  const start = { intercept: 0, coefficients: Array(8).fill(0) };
  const options = {
    loss: { name: 'retire', tau: 0.999, gamma: 0.1 },
    penalty: 'none',
    solver: 'semismooth-newton',
    start,
  };
  const paths = [1, 2, 3, 4, 5, 10, 40].map((maxIterations) =>
    engine.fit(heavy, { ...options, maxIterations }),
  );
  for (let k = 1; k < paths.length; k++)
    expect(paths[k].model(0).deviance).toBeLessThan(paths[k - 1].model(0).deviance);
  expect(paths[0].warnings[0]).toMatch(/missed the tolerance/);
});

describe('nonconvex penalties', () => {
  const wide = simulate({ rows: 80, columns: 120, response: 't3' });
  const loss = { name: 'retire', tau: 0.7, gamma: 2 };
  const derivative = retireDerivative(0.7, 2);
  const slopes = {
    scad: (t, lambda) => Math.min(lambda, Math.max(0, 3.7 * lambda - t) / 2.7),
    mcp: (t, lambda) => Math.max(0, lambda - t / 3),
    'capped-l1': (t, lambda) => (t <= 1.5 * lambda ? lambda : 0),
  };
  describe.each([undefined, 'semismooth-newton'])('by solver %s', (solver) => {
    test.each(Object.keys(slopes))('%s is stationary', (penalty) => {
      const violation = firstOrderCheck({ ...wide, derivative, slope: slopes[penalty] });
      for (const model of engine.fit(wide, { loss, penalty, solver, nLambda: 8, lambdaMinRatio: 0.2 }))
        expect(violation(model) / model.lambda).toBeLessThan(1.01e-6);
    });
  });

  test("the paper's three stages are three weighted lassos", () => {
    const lambda = 0.08;
    let penaltyFactor = new Float64Array(120).fill(1);
    let expected: number[] = [];
    for (let stage = 0; stage < 3; stage++) {
      const path = engine.fit(wide, { loss, lambda, penaltyFactor, tolerance: 1e-9 });
      expected = flat(path.model(0));
      penaltyFactor = path.columnScales.map(
        (scale, j) => slopes.scad(Math.abs(scale * expected[j + 1]), lambda) / lambda,
      );
    }
    const solver = { name: 'reweighted', stages: 3, from: 'zero', inner: 'semismooth-newton' };
    const path = engine.fit(wide, { loss, lambda, penalty: 'scad', solver, tolerance: 1e-9 });
    expectClose(flat(path.model(0)), expected, 1e-7);
  });
});

describe('the data-driven threshold', () => {
  test.each([0.1, 0.5, 0.9])('is the fixed point of the weighted rule at τ = %d', (tau) => {
    const path = engine.fit(heavy, { loss: { name: 'retire', tau, gammaRule: 'weighted' }, penalty: 'none' });
    const weighted = Array.from(
      path.model(0).predict(heavy.x),
      (eta, i) => -retireDerivative(tau)(heavy.y[i], eta),
    );
    const mad = median(weighted.map((value) => Math.abs(value - median(weighted)))) / 0.6744897502;
    expectClose(path.details.gamma, mad * Math.sqrt(120 / Math.log(120 * 8)), 1e-4, 0);
  });

  test.each([0.05, 0.9])('follows the MAD of the plain residuals by default, at τ = %d', (tau) => {
    const path = engine.fit(heavy, { loss: { name: 'retire', tau }, penalty: 'none' });
    const residuals = Array.from(path.model(0).predict(heavy.x), (eta, i) => heavy.y[i] - eta);
    const mad = median(residuals.map((value) => Math.abs(value - median(residuals)))) / 0.6744897502;
    expectClose(path.details.gamma, (mad / 2) * Math.sqrt(120 / Math.log(120 * 8)), 1e-4, 0);
  });

  test('follows the noise, not the signal, with more columns than rows', () => {
    const { x, y } = simulate({ rows: 100, columns: 200, correlation: 0 });
    const noise = simulate({ rows: 100, columns: 1, seed: 9 }).x;
    const data = { x, y: y.map((_, i) => 20 * x[i][0] - 20 * x[i][1] + noise[i][0]) };
    expectClose(engine.fit(data, { loss: 'huber', nLambda: 2 }).details.responseScale, 1, 0.35);
  });

  test('is reported so that either figure repeats the fit', () => {
    const path = engine.fit(heavy, { loss: 'huber', lambda: 0.05 });
    const { delta, responseScale } = path.details;
    for (const options of [{ loss: { name: 'huber', delta } }, { loss: 'huber', responseScale }])
      expectClose(flat(engine.fit(heavy, { ...options, lambda: 0.05 }).model(0)), flat(path.model(0)), 1e-9);
  });
});

test('sample expectiles solve their equation', () => {
  // τ(10 − e) = (1 − τ)(3e − 6) has e = 8 at τ = 0.9.
  expectClose(sampleExpectile([1, 2, 3, 10], { tau: 0.9 }), 8, 1e-14);
  expectClose(sampleExpectile([1, 2, 3, 10], { tau: 0.5 }), 4, 1e-14);
  expectClose(sampleExpectile([0, 1, 50], { tau: 0.2, weights: [1, 4, 0] }), 0.5, 1e-14);
  expectClose(sampleExpectile([0, 1], { tau: 1e-12 }), 1e-12, 1e-12, 0);
  expectClose(
    sampleExpectile(
      [1, 2, 3, 10].map((value) => value + 1e12),
      { tau: 0.9 },
    ) - 1e12,
    8,
    1e-4,
  );
  expect(sampleExpectile([7], { tau: 0.3 })).toBe(7);
});

test('several levels in one call', () => {
  const taus = [0.9, 0.1];
  const { paths } = fitLevels(engine, heavy, { loss: 'expectile', taus, nLambda: 5 });
  taus.forEach((tau, k) => {
    expectClose(paths[k].model(0).intercept, sampleExpectile(heavy.y, { tau }), 1e-8);
    const last = paths[k].model(4);
    expect(firstOrderCheck({ ...heavy, derivative: retireDerivative(tau) })(last)).toBeLessThan(
      1e-6 * last.lambda,
    );
  });
});

test('held-out rows are scored as documented', () => {
  const meanOf = (loss, error) => {
    const path = engine.fit(heavy, { loss, lambda: 0.05 });
    const sum = path
      .model(0)
      .predict(heavy.x)
      .reduce((total, eta, i) => total + error(heavy.y[i] - eta), 0);
    expectClose(path.score(heavy), [sum / 120], 1e-12);
  };
  meanOf({ name: 'retire', tau: 0.8, gamma: 0.2 }, (r) => (r < 0 ? 0.2 : 0.8) * r * r);
  meanOf({ name: 'huber', delta: 1 }, (r) => (Math.abs(r) < 1 ? (r * r) / 2 : Math.abs(r) - 0.5));
  meanOf('huber', Math.abs);
});

test.each([
  { name: 'expectile', tau: 0.9 },
  { name: 'huber' },
  ...['huber', 'pseudo-huber', 'log-cosh', 'cubic', 'quartic'].map((shape) => ({
    name: 'retire',
    tau: 0.2,
    shape,
  })),
])('%o passes the conformance checks', (loss) => {
  checkLoss(engine, loss);
  expect(checkSolver(engine, 'semismooth-newton', { loss })).toEqual([]);
});

test('bad input is refused', () => {
  const refuse = (options, code, message) => expectRefusal(() => engine.fit(heavy, options), code, message);
  refuse({ loss: { name: 'expectile', tau: 1 } }, 'invalid-option', /"tau"/);
  refuse({ loss: { name: 'retire', tau: 1e-9 } }, 'invalid-option', /"tau"/);
  refuse({ loss: { name: 'retire', gamma: 0 } }, 'invalid-option', /"gamma"/);
  refuse({ loss: { name: 'huber', shape: 'tukey' } }, 'invalid-option', /"log-cosh"/);
  refuse({ solver: 'semismooth-newton' }, 'unsupported', /needs the loss "expectile"/);
  refuse({ loss: 'expectile', penalty: 'l0', solver: 'semismooth-newton' }, 'unsupported', /finite slope/);
  expectRefusal(() => sampleExpectile([1, Number.NaN], { tau: 0.5 }), 'invalid-option', /"values"/);
  expectRefusal(
    () => sampleExpectile([1, 2], { tau: 0.5, weights: [0, 0] }),
    'invalid-data',
    /not all of them 0/,
  );
  expectRefusal(
    () => sampleExpectile([1, 2], { tau: 0.5, weights: [1] }),
    'invalid-data',
    /one weight for each/,
  );
});
