import { falseDiscoveryRates, marginalTests } from '@sparsefit/inference';
import { expectClose, external } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { engine } from './table-row';

test.each([
  ['heuristic', [0.0058253, 0.47259]],
  ['ncvreg', [0.025112, 1.05643]],
])('the %s estimator on the eye data', (method, expected) => {
  const found = falseDiscoveryRates(engine, external('eyedata', 'trim32'), { method, lambda: [0.03, 0.02] });
  expect(found.selected).toEqual([18, 18]);
  expectClose(found.expected, expected, 1e-3, 0);
});

test('the leukemia genes of Breheny (2009), Table 4.3', () => {
  const { x, y } = external('leukemia', 'aml');
  const training = { x: x.slice(0, 38), y: y.slice(0, 38) };
  const rates = [0.01, 0.05, 0.1];
  const lasso = falseDiscoveryRates(engine, training, { loss: 'binomial' });
  expectClose(
    rates.map((rate) => lasso.select(rate).best.nonzero),
    [4, 13, 13],
    1 / 13,
    13,
  );
  const welch = marginalTests(engine, training, { test: 'welch' });
  expectClose(
    rates.map((rate) => welch.select(rate).length),
    [165, 554, 898],
    0.1,
  );
});
