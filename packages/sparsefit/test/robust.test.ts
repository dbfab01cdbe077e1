import { expectClose, simulate } from '@sparsefit/testing';
import { debiasedExpectile, expectileInference, fit, tuningFreeLambda } from 'sparsefit';
import { expect, test } from 'vitest';

const data = simulate({ rows: 150, columns: 3, response: 't3' });

test('the intervals of the umbrella agree where there is nothing to debias', () => {
  const { terms } = expectileInference(data, { level: 0.9 });
  const debiased = debiasedExpectile(data, { lambda: 0, columns: [1] });
  expectClose(debiased.terms[0].estimate, terms[2].estimate, 1e-6);
});

test('the tuning-free λ keeps a true column of the rank lasso', () => {
  const model = fit(data, { loss: 'rank', lambda: tuningFreeLambda(data) }).model(0);
  expect(model.coefficients[0]).toBeLessThan(0);
});
