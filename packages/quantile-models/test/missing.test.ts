import { createRandom } from '@sparsefit/core';
import { expectClose, expectRefusal } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { missingQuantile } from '../src';
import { air, engine } from './air';

const data = air('Temp', ['Ozone', 'Solar.R', 'Wind', 'Month'], true);
const fit = (options = {}, given = data) =>
  missingQuantile(engine, given, { auxiliary: given.featureNames ? 'Month' : [], ...options });
const total = (values) => values.reduce((a, b) => a + b);

test('logistic weights on the air quality data', () => {
  const { completeness, weights, terms, model, completeRows, capped, warnings } = fit();
  expectClose(completeness.coefficients, [0.7513949, -0.0503776, -0.0130369, 0.6320548], 1e-6);
  expectClose(
    [Math.min(...weights.filter(Boolean)), Math.max(...weights), total(weights)],
    [1.04729, 2.437872, 153.709289],
    1e-6,
  );
  expectClose(
    terms.map((term) => term.estimate),
    [68.554306, 0.221171, 0.003416, 0.093159],
    1e-6,
  );
  expectClose(model.deviance / 2 / 153, 2.681361, 1e-6);
  expect([completeRows, capped, warnings]).toEqual([111, 0, []]);
});

test('a curve takes its knots from all rows', () => {
  const { curves, terms, model } = fit({ smooth: 'Wind', size: 5 });
  expectClose(curves[0].knots, [1.7, 8, 11.5, 20.7], 1e-12);
  expectClose(
    [terms[1].estimate, terms[2].estimate, model.deviance / 2 / 153],
    [0.222483, 0.006457, 2.562724],
    1e-6,
  );
});

test('kernel weights on the air quality data', () => {
  const { completeness, weights } = fit({ weighting: 'kernel' });
  expectClose(
    [completeness.bandwidth, ...completeness.probabilities.slice(0, 3), total(weights)],
    [0.365647, 0.789897, 0.617599, 0.897266, 136.466986],
    1e-6,
  );
});

test('null marks a gap as NaN does, in rows or columns, and complete data has weights of 1', () => {
  const { weights } = fit();
  expect(
    fit({}, { ...data, x: data.x.map((row) => row.map((value) => (Number.isNaN(value) ? null : value))) })
      .weights,
  ).toEqual(weights);
  const values = Float64Array.from([0, 1, 2, 3].flatMap((j) => data.x.map((row) => row[j])));
  expect(fit({}, { ...data, x: { rows: 153, columns: 4, values } }).weights).toEqual(weights);
  expect(values.includes(Number.NaN)).toBe(true);
  expectClose(
    fit({}, air('Temp', data.featureNames)).terms.map((term) => term.estimate),
    [70.435179, 0.207903, 0.003474, -0.030166],
    1e-6,
  );
});

function draw(seed, rows, chance = (y) => 1 / (1 + Math.exp(-0.5 - 0.7 * y))) {
  const random = createRandom(seed);
  const x = Array.from({ length: rows }, () => [random.normal(), random.normal(), random.normal()]);
  const y = x.map(([a]) => 0.5 * a + random.normal());
  return { x: x.map(([a, ...rest], i) => [random.uniform() < chance(y[i]) ? a : null, ...rest]), y };
}

test('the weights remove the bias, and the corrected errors match the spread of the estimates', () => {
  const intercepts = Array.from({ length: 100 }, (_, seed) => fit({ given: [] }, draw(seed, 400)).terms[0]);
  const spread = Math.sqrt(total(intercepts.map(({ estimate }) => estimate ** 2)) / 100);
  expectClose(total(intercepts.map(({ estimate }) => estimate)) / 100, 0, 0.03);
  expectClose(total(intercepts.map(({ standardError }) => standardError)) / 100, spread, 0.2, 0);
});

test('the errors reach the limit of the corrected formula, which is well below the uncorrected one', () => {
  const chance = (y) => 1 / (1 + Math.exp(-0.5 - 0.7 * y));
  const grid = Array.from({ length: 1600 }, (_, k) => (k - 799.5) / 100);
  const expected = (f) =>
    total(grid.map((y) => (f(y, chance(y)) * Math.exp((-y * y) / 2)) / Math.sqrt(2 * Math.PI))) / 100;
  const known = expected((_, p) => 0.25 / p);
  const [s0, s1] = [0, 1].map((power) => expected((y, p) => (Math.sign(y) / 2) * (1 - p) * y ** power));
  const [i0, i1, i2] = [0, 1, 2].map((power) => expected((y, p) => p * (1 - p) * y ** power));
  const corrected = known - (s0 * s0 * i2 - 2 * s0 * s1 * i1 + s1 * s1 * i0) / (i0 * i2 - i1 * i1);
  const random = createRandom(1);
  const y = Array.from({ length: 40_000 }, () => random.normal());
  const x = y.map((value) => [random.uniform() < chance(value) ? random.normal() : null]);
  expectClose(40_000 * fit({}, { x, y }).covariance[0][0], 2 * Math.PI * corrected, 0.08, 0);
  expect(corrected).toBeLessThan(0.85 * known);
});

test.each(['effective', 'all'])('the weighted BIC selects, with the %s rows in its charge', (sampleSize) => {
  const { terms, scores, path, model, weights } = fit(
    { penalty: 'scad', nLambda: 10, sampleSize, dispersion: 'none' },
    draw(1, 400),
  );
  const rows = sampleSize === 'all' ? 400 : total(weights) ** 2 / total(weights.map((weight) => weight ** 2));
  expect(terms.map(({ name }) => name)).toContain('x0');
  expectClose(scores[path.lambda.indexOf(model.lambda)], Math.min(...scores), 1e-10);
  expectClose(
    scores,
    Array.from(
      path,
      (each) => Math.log(each.deviance / 2) + ((each.nonzero + 1) * Math.log(400)) / (2 * rows),
    ),
    1e-12,
  );
});

test('a weight near infinity is capped, and separation is named', () => {
  const steep = draw(2, 400, (y) => 1 / (1 + Math.exp(-6 * y)));
  steep.x[steep.y.indexOf(Math.min(...steep.y))][0] = -1;
  const { weights, capped, warnings } = fit({}, steep);
  expect([Math.max(...weights), capped > 0]).toEqual([50, true]);
  expect(warnings.join()).toMatch(/cut to "maxWeight"/);
  expect(
    fit(
      {},
      draw(2, 200, (y) => Number(y > 0)),
    ).warnings.join(),
  ).toMatch(/separate complete from incomplete/);
});

test('bad input is refused', () => {
  expectRefusal(() => fit({ smooth: 'Ozone' }), 'invalid-data', /"Ozone" has missing values.*"smooth"/);
  expectRefusal(() => fit({ given: 'Solar.R' }), 'invalid-data', /"given"/);
  expectRefusal(() => fit({}, { ...data, y: data.y.with(3, Number.NaN) }), 'invalid-data', /y at row 3/);
  expectRefusal(
    () => fit({}, { ...data, x: data.x.with(2, [Infinity, 1, 1, 1]) }),
    'invalid-data',
    /row 2, column 0/,
  );
  expectRefusal(
    () =>
      fit(
        {},
        draw(1, 20, () => 0),
      ),
    'invalid-data',
    /No row is complete/,
  );
  const few = draw(1, 20, () => 0);
  for (const row of [3, 8]) few.x[row][0] = row;
  expectRefusal(() => fit({}, few), 'invalid-data', /only 2 rows/);
});
