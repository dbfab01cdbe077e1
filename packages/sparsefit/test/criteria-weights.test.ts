import { expectClose } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { fit, selectModel } from '../src';

const x = [1, 2, 3, 4, 5, 6].map((value) => [value]);
const hits = [3, 5, 11, 14, 30, 33];
const weights = [40, 35, 50, 30, 45, 40];
const shares = hits.map((count, i) => count / weights[i]);
const lambda = [1e3, 0];

function gain(path, criterion): number {
  const [empty, full] = selectModel(path, criterion).scores;
  return full - empty;
}

// The gains are AIC and BIC of R's glm(y ~ x, weights) less those of glm(y ~ 1, weights).
test.each([
  ['binomial', shares, [-81.8226440803, -82.0308846111]],
  ['poisson', hits, [-1964.3947072, -1964.60294774]],
])("criteria count weights as R's glm does: %s", (loss, y, gains) => {
  const path = fit({ x, y, weights }, { loss, lambda, tolerance: 1e-10 });
  expectClose([gain(path, 'aic'), gain(path, 'bic')], gains, 1e-8);
});

test('a multinomial loss with two classes counts weights as the binomial does', () => {
  const y = shares.map((share) => [1 - share, share]);
  const path = fit({ x, y, weights }, { loss: { name: 'multinomial', baseline: 0 }, lambda });
  expectClose(gain(path, 'aic'), -81.8226440803, 1e-6);
});

test.each([
  { name: 'aic' },
  { name: 'aicc' },
  { name: 'bic' },
  { name: 'ebic' },
  { name: 'hbic' },
  { name: 'gic', fit: 'deviance' },
  { name: 'cp', sigma: 1 },
])('survey weights are scaled to mean 1: $name', (criterion) => {
  const [given, scaled] = [weights, weights.map((weight) => weight / 40)].map((each) =>
    fit({ x, y: shares, weights: each }, { loss: 'binomial', lambda }),
  );
  expectClose(gain(given, { ...criterion, weights: 'survey' }), gain(scaled, criterion), 1e-8);
  expect(gain(given, criterion)).toBeLessThan(gain(scaled, criterion) - 1);
});
