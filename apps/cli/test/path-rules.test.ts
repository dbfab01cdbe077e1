import { expectClose, shipped } from '@sparsefit/testing';
import {
  approximateLeaveOneOut,
  crossValidateFraction,
  falseDiscoveryRates,
  fit,
  tuningFreeLambda,
} from 'sparsefit';
import { expect, test } from 'vitest';
import { diabetes, expectBadUsage, fitJson } from './run';

const { x, y } = shipped('diabetes', 'progression');
const data = { x, y };

test.each([
  [['approximate-loo'], () => approximateLeaveOneOut(data).best],
  [['fraction:folds=5', '--seed', '3'], () => crossValidateFraction(data, { folds: 5, seed: 3 }).best],
  [['fdr:rate=0.2,method=ncvreg'], () => falseDiscoveryRates(data, { method: 'ncvreg' }).select(0.2).best],
  [
    ['tuning-free', '--loss', 'rank'],
    () => fit(data, { loss: 'rank', lambda: tuningFreeLambda(data) }).model(0),
  ],
])("--select %j chooses the library's model", async (words, choose) => {
  const { lambda, coefficients } = await fitJson(...diabetes, '--select', ...words);
  const expected = choose();
  expect(expected.nonzero).toBeGreaterThan(0);
  expectClose([lambda, ...Object.values(coefficients)], [expected.lambda, ...expected.coefficients], 1e-9);
});

test.each([
  [['tuning-free'], /--loss rank/],
  [['fdr:rate=2'], /rate/],
  [['approximate-loo', '--loss', 'quantile'], /loss/],
  [['fdr', '--stream'], /stream/i],
])('--select %j is refused', (words, message) =>
  expectBadUsage(['fit', ...diabetes, '--select', ...words], message),
);
