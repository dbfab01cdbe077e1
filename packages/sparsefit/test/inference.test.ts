import { expectClose, shipped } from '@sparsefit/testing';
import * as sparsefit from 'sparsefit';
import { expect, test } from 'vitest';

const diabetes = shipped('diabetes', 'progression');

test('the tests of the global null come with the one import', () => {
  const noise = { sigma: 54.154239 };
  expectClose(sparsefit.spacingTest(diabetes, noise).pValue, 6.1144e-9, 1e-5, 0);
  expectClose(sparsefit.tSpacingTest(diabetes).pValue, 7.30945e-5, 1e-5, 0);
  expectClose(sparsefit.maxTest(diabetes, { ...noise, draws: 10 }).statistic, 949.43526 / noise.sigma, 1e-6);
  expect(sparsefit.chiSquaredTest(diabetes, noise).df).toBe(441);
  const coefficients = diabetes.x[0].map(() => 0);
  expect(sparsefit.testPower(diabetes, { ...noise, coefficients, test: 'chi-squared' }).power).toBe(0.05);
});

test('split conformal cross-validates the training rows alone', async () => {
  const options = { folds: 3, nLambda: 20, seed: 4 };
  const { models, trainingRows, calibration, predict } = await sparsefit.splitConformal(diabetes, options);
  const weights = diabetes.y.map((_, row) => (trainingRows.includes(row) ? 1 : 0));
  const { best } = await sparsefit.crossValidate({ ...diabetes, weights }, options);
  expectClose(models.coefficients, best.coefficients, 1e-6);
  expect(sparsefit.calibrate({ ...diabetes, weights: weights.map((w) => 1 - w) }, models)).toEqual(
    calibration,
  );
  expect(sparsefit.predictIntervals(models, calibration, diabetes.x)).toEqual(predict(diabetes.x));
});

test.each([{ score: 'quantile' }, { score: 'scaled' }, { penalty: 'none' }, { lambda: 2 }])(
  'split conformal with %o covers ⌈0.9·222⌉ of its 221 calibration rows',
  async (options) => {
    const tuning = options.score ? { folds: 2, nLambda: 5 } : {};
    const { trainingRows, predict } = await sparsefit.splitConformal(diabetes, { ...options, ...tuning });
    const { lower, upper } = predict(diabetes.x);
    const inside = (y, row) =>
      !trainingRows.includes(row) && lower[row] <= y + 1e-9 && y - 1e-9 <= upper[row];
    expect(diabetes.y.filter(inside)).toHaveLength(200);
  },
);

test('prediction sets and false discovery rates come with the one import', () => {
  const labelled = { x: diabetes.x.slice(1), y: diabetes.y.slice(1) };
  const [full] = sparsefit.fullConformal(labelled, [diabetes.x[0]], { lambda: 0 }).sets;
  expectClose(
    full.prediction,
    sparsefit.fit(labelled, { penalty: 'none' }).model(0).predict([diabetes.x[0]]),
    1e-6,
  );
  const [heuristic] = sparsefit.heuristicConformal(diabetes, [diabetes.x[0]]).sets;
  expect(heuristic.lengths).toHaveLength(12);
  expect(sparsefit.falseDiscoveryRates(diabetes, { lambda: [50, 30] }).selected).toEqual([0, 2]);
  const { pValues, adjusted } = sparsefit.marginalTests(diabetes);
  expect(sparsefit.benjaminiHochberg(pValues)).toEqual(adjusted);
});
