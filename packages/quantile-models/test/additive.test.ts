import { createEngine, createRandom, loadModel, saveModel } from '@sparsefit/core';
import { quantile } from '@sparsefit/quantile';
import { expectClose, expectRefusal, shipped } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { additiveQuantile } from '../src';
import { splineBasis, splineColumns } from '../src/additive/splines';
import { air, engine, oracles } from './air';

const ozone = air('Ozone', ['Solar.R', 'Wind', 'Temp']);
const fit = (options = {}, data = ozone) =>
  additiveQuantile(engine, data, { smooth: ['Wind', 'Temp'], size: [4, 5], ...options });

test.each(oracles.bases)(
  'the basis of size $size is that of splines::bs, also beyond the boundary',
  ({ size, knots, values }) => {
    const basis = splineBasis(Float64Array.from(air('Wind', [], true).y), size);
    expectClose(basis.knots, [1.7, ...knots, 20.7], 1e-12);
    const columns = splineColumns(basis, Float64Array.from(oracles.at));
    expectClose(
      oracles.at.flatMap((_, i) => columns.map((column, j) => column[i] + basis.centres[j])),
      values.flat(),
      1e-12,
    );
  },
);

test.each(oracles.additive)(
  'matches rq on bs at τ = $tau, with its kernel errors',
  ({ tau, fitted, slope, error }) => {
    const { model, terms, warnings } = fit({ tau });
    expectClose(model.predict(ozone.x), fitted, 1e-8);
    expectClose([terms[1].estimate, terms[1].standardError], [slope, error], 1e-6, 0);
    expect([terms.map(({ name }) => name), model.converged, warnings]).toEqual([
      ['(intercept)', 'Solar.R'],
      true,
      [],
    ]);
  },
);

test('the curves have mean 0, and add up to the prediction', () => {
  const { model, curves } = fit();
  const [wind, temp] = curves;
  expectClose(
    model.predict([[0, wind.at[30], temp.at[80]]]),
    [model.intercept + wind.estimate[30] + temp.estimate[80]],
    1e-10,
  );
  const alongWind = model.predict(ozone.x.map((row) => [0, row[1], temp.at[0]]));
  expectClose(alongWind.reduce((a, b) => a + b) / 111, model.intercept + temp.estimate[0], 1e-10);
  expect(wind.estimate.every((value, k) => wind.lower[k] < value && value < wind.upper[k])).toBe(true);
});

test('the size has the least QBIC', () => {
  const { curves, scores } = fit({ smooth: 'Temp', size: undefined, tau: 0.9, dispersion: 'none' });
  const least = Math.min(...oracles.qbic);
  expect(curves[0].size).toBe(3 + oracles.qbic.indexOf(least));
  expectClose(scores, [least], 1e-9);
});

test.each([
  [0.2, 0.484515, 0.02],
  [0.5, 0.572703, 0.03],
  [0.8, 0.662052, 0.03],
])("Sherwood's Table 2.1 at τ = %s", (tau, slope, error) => {
  const { x, y } = shipped('engel', 'foodexp');
  const richest = x.flat().indexOf(Math.max(...x.flat()));
  const { terms } = fit(
    { tau, smooth: [], size: 3, errors: 'bootstrap' },
    { x: x.toSpliced(richest, 1), y: y.toSpliced(richest, 1) },
  );
  expectClose(terms[1].estimate, slope, 1e-6);
  expectClose(terms[1].standardError, error, 0.01);
});

test('SCAD finds the linear terms among more columns than rows', () => {
  const random = createRandom(1);
  const x = Array.from({ length: 120 }, () =>
    Array.from({ length: 150 }, (_, j) => (j === 0 ? random.uniform() : random.normal())),
  );
  const y = x.map(
    (row) => 2 * Math.sin(2 * Math.PI * row[0]) + 2 * row[5] - 2 * row[9] + 0.5 * random.normal(),
  );
  const { terms, criterion, curves, model } = fit(
    { smooth: 0, size: undefined, penalty: 'scad', nLambda: 12, lambdaMinRatio: 0.1 },
    { x, y },
  );
  expect([criterion, model.converged, terms.map(({ name }) => name)]).toEqual([
    'hqbic',
    true,
    ['(intercept)', 'x5', 'x9'],
  ]);
  const truth = curves[0].at.map((z) => 2 * Math.sin(2 * Math.PI * z) - model.intercept);
  expectClose(curves[0].estimate.slice(10, 90), truth.slice(10, 90), 0.4);
  expectRefusal(() => fit({ smooth: 0, size: 3 }, { x, y }), 'invalid-data', /Give a "penalty"/);
});

test('a saved model predicts alike, and a damaged one is refused', () => {
  const { model } = fit();
  const text = saveModel(model);
  const rows = [...ozone.x, [0, 30, 40]];
  const loaded = loadModel(engine, text).model;
  expect([loaded.predict(rows), saveModel(loaded)]).toEqual([model.predict(rows), text]);
  for (const field of ['knots', 'centres', 'linear', 'inputNames'])
    expectRefusal(
      () => loadModel(engine, text.replace(`"${field}"`, '"other"')),
      'invalid-model',
      /"expansion"/,
    );
  expectRefusal(() => loadModel(createEngine([quantile]), text), 'unknown-name', /additive-quantile/);
  expectRefusal(() => loaded.predict([[1, 2]]), 'invalid-data', /2 columns.*fitted on 3/);
  expectRefusal(() => loaded.predict([[1, 1e130, 1]]), 'invalid-data', /row 0.*overflow/);
});

test('rows of weight 0 teach nothing, units do not matter, and options follow their columns', () => {
  const expected = fit().model.predict(ozone.x);
  const padded = {
    ...ozone,
    x: [[1, 99, 99], ...ozone.x],
    y: [5, ...ozone.y],
    weights: [0, ...ozone.y.map(() => 1)],
  };
  expectClose(fit({}, padded).model.predict(ozone.x), expected, 1e-8);
  const x = ozone.x.map(([sun, wind, temp]) => [sun * 1e8, wind * 1e-8, temp + 1e12]);
  expectClose(fit({}, { ...ozone, x }).model.predict(x), expected, 1e-8);
  const estimator = { name: 'additive-quantile', smooth: 0, size: 3 };
  const path = engine.fit(ozone, {
    estimator,
    lambda: 100,
    penaltyFactor: [1, 0, 1],
    lower: [-Infinity, -Infinity, 0.5],
  });
  const { Wind, Temp } = path.model(0).namedCoefficients;
  expect(Wind).toBeLessThan(0);
  expectClose([Temp, path.score(ozone)[0] * 222], [0.5, path.model(0).deviance], 1e-10);
});

test('ties lower the size, and what cannot be fitted is refused', () => {
  const months = air('Ozone', ['Month', 'Wind']);
  expect(fit({ smooth: 'Month', size: 8 }, months).warnings.join()).toMatch(
    /Ties in "Month" leave room for 4/,
  );
  expect(fit({}, { ...ozone, y: ozone.y.map(() => 2) }).warnings.join()).toMatch(/no standard errors/);
  expectRefusal(
    () => fit({ smooth: 0, size: 3 }, { x: months.x.map(([month]) => [month % 2]), y: months.y }),
    'invalid-data',
    /"x0" has 2/,
  );
  expectRefusal(() => fit({ smooth: 'Wnd' }), 'invalid-option', /Did you mean "Wind"/);
  expectRefusal(() => fit({ smooth: [1, 'Wind'] }), 'invalid-option', /twice/);
  expectRefusal(() => fit({ size: [4] }), 'invalid-option', /one per curve/);
  expectRefusal(
    () => fit({}, { ...ozone, x: ozone.x.slice(0, 8), y: ozone.y.slice(0, 8) }),
    'invalid-data',
    /only 8 rows/,
  );
});
