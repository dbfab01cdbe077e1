import { decodeJson, encodeJson, loadModel, saveModel } from '@sparsefit/core';
import { expectClose, expectRefusal } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { fitDtarch, forecastDtarch, selectDtarch, simulateDtarch } from '../src';
import { engine } from './air';

const truth = {
  thresholds: [0],
  delay: 1,
  regimes: [
    { ar: [0.2], constant: 0.02, arch: [0.3] },
    { ar: [0.35], constant: 0.04, arch: [0.25] },
  ],
};
const long = simulateDtarch(truth, { length: 4600 });
const series = long.subarray(0, 1600);
const fitted = fitDtarch(series);
const estimates = (fit) => fit.terms.map((term) => term.estimate);

test('the simulator follows the recursion', () => {
  const shocks = [1, -2, 1];
  const values = simulateDtarch(truth, { length: 3, burnIn: 0, innovation: () => shocks.shift() });
  const second = 0.35 * 0.02 - 2 * (0.04 + 0.25 * 0.02);
  expectClose(values, [0.02, second, 0.2 * second + 0.02 + 0.3 * 0.09], 1e-15);
});

test.each([
  ['weighted', [4.79, 6.11]],
  ['residual', [5.26, 6.72]],
  ['one-step', [5.65, 7.44]],
  ['iterated', [5.65, 7.44]],
])('method %s recovers the model, with the errors that simulation and theory give', (method, ofMean) => {
  const fit = fitDtarch(series, { method, taus: method === 'iterated' ? 5 : 7 });
  const errors = [...ofMean, 0.13, 2.9, 0.22, 3.96].map((value) => value / 100);
  expectClose(
    [0.2, 0.35, 0.02, 0.3, 0.04, 0.25].map((value, k) => (estimates(fit)[k] - value) / errors[k]),
    new Array(6).fill(0),
    3,
  );
  expectClose(
    fit.terms.map((term) => term.standardError),
    errors,
    0.3,
    0,
  );
  expect([fit.converged, fit.warnings]).toEqual([true, []]);
});

test('the median of |u| is 1, and units do not matter', () => {
  const sizes = fitted.innovations.map(Math.abs).sort().slice(fitted.zeros);
  expectClose((sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2, 1, 1e-12);
  for (const unit of [1e-8, 1e8]) {
    const scaled = estimates(fitDtarch(series.map((value) => value * unit)));
    expectClose(
      scaled.map((value, k) => (k === 2 || k === 4 ? value / unit : value)),
      estimates(fitted),
      1e-5,
      0,
    );
  }
});

test('an intercept, unequal orders and zero returns are handled', () => {
  const shifted = fitDtarch(
    series.map((value) => value + 5),
    { thresholds: 5, intercept: true, ar: [1, 2], arch: [2, 1] },
  );
  expect(shifted.regimes.map(({ ar, arch }) => [ar.length, arch.length])).toEqual([
    [1, 2],
    [2, 1],
  ]);
  for (const { intercept, ar } of shifted.regimes)
    expectClose(intercept + 5 * ar.reduce((a, b) => a + b), 5, 0.004);
  const pure = fitDtarch(
    series.map((value, t) => (t % 10 === 5 ? 0 : value)),
    { ar: 0 },
  );
  expect([pure.zeros, pure.innovations.length, pure.converged]).toEqual([160, 1599, true]);
});

test('one-step quantiles are exceeded at their rate on later dates, and survive saving', () => {
  const dates = Array.from({ length: 3000 }, (_, k) => 1600 + k);
  const lags = (t) => [long[t - 1], long[t - 2]];
  const past = Array.from({ length: 1598 }, (_, k) => k + 2);
  const estimator = { name: 'dtarch', tau: 0.05 };
  const model = engine.fit({ x: past.map(lags), y: past.map((t) => long[t]) }, { estimator }).model(0);
  const limits = model.predict(dates.map(lags));
  // Three standard errors, of the dates that are counted and of those that gave the quantile.
  expectClose(
    dates.filter((t, k) => long[t] < limits[k]).length / 3000,
    0.05,
    3 * Math.sqrt(0.05 * 0.95 * (1 / 3000 + 1 / 1600)),
  );
  const saved = decodeJson(encodeJson(fitted));
  expectClose(
    dates.slice(0, 20).map((t) => forecastDtarch(saved, long.subarray(0, t)).quantiles[0][0]),
    limits.slice(0, 20),
    1e-12,
  );
  expect(loadModel(engine, saveModel(model)).model.predict(dates.map(lags))).toEqual(limits);
  expect([model.converged, model.details.dtarch.regimes]).toEqual([true, fitted.regimes]);
});

test('two steps ahead, paths give the quantiles of the enumerated outcomes', () => {
  const model = {
    thresholds: [],
    delay: 1,
    regimes: [{ ar: [0.5], constant: 1, arch: [] }],
    innovations: [-1, 1],
  };
  expect(forecastDtarch(model, [4], { horizon: 2, taus: [0.1, 0.4, 0.6, 0.9] }).quantiles).toEqual([
    [1, 1, 3, 3],
    [-0.5, 0.5, 1.5, 2.5],
  ]);
});

test.each(['bic', 'gbic'])('%s finds the delay, the threshold and the scale order', (criterion) => {
  const regimes = [
    { ar: [0.5], constant: 0.3, arch: [0.25] },
    { ar: [-0.4], constant: 1.2, arch: [0.3] },
  ];
  const values = simulateDtarch({ thresholds: [0.4], delay: 2, regimes }, { length: 1000 });
  const { best, candidates } = selectDtarch(values, {
    criterion,
    gridSize: 6,
    ar: criterion === 'bic' ? [0, 1, 2] : 1,
    arch: criterion === 'bic' ? [0, 1, 2] : 1,
  });
  expect([best.delay, candidates[0].ar, candidates[0].arch]).toEqual([2, [1, 1], [1, 1]]);
  expectClose(best.thresholds, [0.4], 0.1);
});

test('white noise gets one regime and no lags', () => {
  const noise = simulateDtarch(
    { thresholds: [], delay: 1, regimes: [{ ar: [], constant: 1, arch: [] }] },
    { length: 400 },
  );
  expect(
    selectDtarch(noise, { regimes: [1, 2, 3], delays: 1, ar: [0, 1], arch: [0, 1], gridSize: 4 })
      .candidates[0],
  ).toMatchObject({ thresholds: [], ar: [0], arch: [0] });
});

test('what cannot be fitted is refused with the cause', () => {
  expectRefusal(
    () => fitDtarch(series, { thresholds: [0, 9] }),
    'invalid-data',
    /Regime 3, where 9 < y\(t − 1\) ≤ ∞, has 0 dates/,
  );
  expectRefusal(
    () => fitDtarch(new Array(50).fill(0), { thresholds: [] }),
    'invalid-data',
    /0 dates whose residual is not 0/,
  );
  expectRefusal(() => fitDtarch([1, Number.NaN, 2]), 'invalid-data', /row 1/);
  expectRefusal(() => fitDtarch([1, 2]), 'invalid-data', /at least 3/);
  expectRefusal(() => fitDtarch(series, { thresholds: [1, 0] }), 'invalid-option', /rising/);
  expectRefusal(() => fitDtarch(series, { ar: [1, 1, 1] }), 'invalid-option', /one per regime/);
  expectRefusal(() => fitDtarch(series, { arch: 0, method: 'one-step' }), 'invalid-data', /ARCH slopes/);
  expectRefusal(() => selectDtarch(new Array(50).fill(0)), 'invalid-data', /No candidate/);
  expectRefusal(
    () => simulateDtarch({ ...truth, thresholds: [] }, { length: 5 }),
    'invalid-model',
    /one more of "regimes"/,
  );
  expectRefusal(
    () =>
      simulateDtarch(
        { thresholds: [], delay: 1, regimes: [{ ar: [9], constant: 1, arch: [] }] },
        { length: 5 },
      ),
    'invalid-model',
    /explodes/,
  );
  expectRefusal(() => forecastDtarch(truth, series), 'invalid-model', /"innovations"/);
  expectRefusal(
    () => engine.fit({ x: [[1]], y: [1] }, { estimator: 'dtarch' }),
    'invalid-data',
    /need the 2 values before/,
  );
});
