import { expectClose, shipped } from '@sparsefit/testing';
import { additiveQuantile, fitDtarch, forecastDtarch, saveModel, simulateDtarch } from 'sparsefit';
import { expect, test } from 'vitest';
import { diabetes, expectBadUsage, file, fitJson, output, table } from './run';

const predicted = async (...words: string[]) =>
  JSON.parse(await output('predict', ...words, '--json')).rows.map((row) => row.prediction);

test('an additive model is fitted, saved, and predicts as in the library', async () => {
  const data = shipped('diabetes', 'progression');
  const { model } = additiveQuantile(data, { smooth: ['age', 'bmi'], size: 4, tau: 0.9, errors: 'none' });
  const estimator = ['--estimator', 'additive-quantile:smooth=[age,bmi],size=4,tau=0.9', '--penalty', 'none'];
  const { coefficients } = await fitJson(
    ...diabetes,
    ...estimator,
    '--select',
    'bic',
    '--out',
    'additive.json',
  );
  expect(Object.keys(coefficients)).toEqual(model.featureNames);
  for (const saved of ['additive.json', file('from-code.json', saveModel(model))])
    expect(await predicted(saved, diabetes[0])).toEqual([...model.predict(data.x)]);
});

const regimes = [0.5, 1].map((constant) => ({ ar: [0.2], constant, arch: [0.3] }));
const change = simulateDtarch({ thresholds: [0], delay: 1, regimes }, { length: 300 });
const series = [table('returns.csv', { day: [...change.keys()], change }), '--y', 'change'];

test('DTARCH is fitted to one column, and forecasts each date and the next', async () => {
  const { details } = await fitJson(
    ...series,
    '--lags',
    '2',
    '--estimator',
    'dtarch:tau=0.05',
    '--select',
    'bic',
    '--out',
    'risk.json',
  );
  const fit = fitDtarch(change);
  expect(details.dtarch.regimes).toEqual(fit.regimes);
  const limits = await predicted('risk.json', 'returns.csv', '--keep', 'day');
  expect([limits.length, limits[0], limits[1]]).toEqual([301, null, null]);
  expectClose(
    [limits[2], limits[300]],
    [2, 300].map((end) => forecastDtarch(fit, change.subarray(0, end)).quantiles[0][0]),
    1e-12,
  );
});

test('lags serve any model, come before other columns, and are checked', async () => {
  const { coefficients } = await fitJson(...series, '--lags', '2', '--x', 'day', '--lambda', '0');
  expect(Object.keys(coefficients)).toEqual(['change[-1]', 'change[-2]', 'day']);
  await expectBadUsage(['fit', ...series, '--lags', '1.5'], /whole number from 1 to 299/);
  await expectBadUsage(
    ['fit', ...series, '--lags', '1', '--estimator', 'dtarch'],
    /need the 2 values before/,
  );
  await expectBadUsage(['fit', ...series, '--lags', '2', '--impute'], /--impute/);
  await expectBadUsage(['fit', ...series, '--lags', '2', '--stream'], /stream cannot use/);
});

test('lags with random folds warn of the leak, and forward folds do not', async () => {
  const leaks = async (command: string, ...flags: string[]) => {
    const { warnings } = JSON.parse(await output(command, ...series, '--lags', '2', '--json', ...flags));
    return warnings.filter((warning: string) => /leaks the future/.test(warning)).length;
  };
  for (const flags of [[], ['--hold-out', '0.2'], ['--select', 'loo']])
    expect(await leaks('fit', ...flags)).toBe(1);
  expect(await leaks('compare', '--n-lambda', '5')).toBe(1);
  for (const flags of [['--forward'], ['--select', 'bic']]) expect(await leaks('fit', ...flags)).toBe(0);
});
