import { createRandom } from '@sparsefit/core';
import { expect, test } from 'vitest';
import { consecutive, fit } from './engine';

/** Dummies and small counts, which tie most of the residuals. */
function counts(seed: number, rows: number, columns: number) {
  const random = createRandom(seed);
  const x = Array.from({ length: rows }, () => Array.from({ length: columns }, () => random.integer(2)));
  const y = x.map(
    ([a, b]) => Math.max(0, 2 * a + b + random.integer(4) - 1) * (1 + (seed % 2) * random.integer(6)),
  );
  return { x, y, groups: consecutive(columns, 2) };
}

test('λmax is one at which the null model is certified, though the dual of a tie is inexact', () => {
  const path = fit(counts(44, 120, 10), {
    loss: { name: 'composite-quantile', taus: [0.2, 0.6] },
    penalty: 'sparse-group-lasso',
    penaltyFactor: [0, 0, 1, 1, 1, 1, 1, 1, 1, 1],
    nLambda: 2,
    lambdaMinRatio: 0.98,
  });
  expect(path.warnings).toEqual([]);
  const [first, second] = [...path].map(({ outputs }) => outputs[0].coefficients.slice(2).some(Boolean));
  expect([first, second]).toEqual([false, true]);
});

test('a bi-level penalty converges when its free columns nearly interpolate', () => {
  const options = { loss: { name: 'quantile', tau: 0.1 }, penalty: 'composite-mcp', nLambda: 10 };
  expect(fit(counts(160, 20, 24), options).warnings).toEqual([]);
});

test.each([
  [25, 0.1, false],
  [67, 0.9, true],
])('a concave group penalty converges where the fit becomes perfect: seed %i', (seed, tau, intercept) => {
  const options = { loss: { name: 'quantile', tau }, penalty: 'group-mcp', intercept, nLambda: 10 };
  const path = fit(counts(seed, 20, 24), options);
  expect(path.warnings).toEqual([]);
  expect(path.model(path.length - 1).deviance).toBeLessThan(1e-10);
});
