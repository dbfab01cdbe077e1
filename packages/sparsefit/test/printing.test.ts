import { inspect } from 'node:util';
import { shipped } from '@sparsefit/testing';
import { crossValidate, fit } from 'sparsefit';
import { expect, test } from 'vitest';

test('models, paths and cross-validations print in a few lines, and keep their fields', async () => {
  const data = shipped('diabetes', 'progression');
  const cv = await crossValidate(data);
  // The lasso solution of Efron and others (2004) at λ = 1.
  expect(inspect(fit(data, { lambda: 1 }).model(0))).toMatch(
    /^Model \(gaussian, lasso\) at λ = 1, with 7 nonzero.*\n.*"ltg" 46\.8[^\n]*$/,
  );
  expect(inspect(cv.path)).toMatch(/^Path of 100 models[^\n]*$/);
  expect(inspect(cv).split('\n')).toEqual([
    expect.stringMatching(/^Cross-validation of 100 values/),
    expect.any(String),
  ]);
  expect(inspect(cv, { customInspect: false })).toContain('standardError');
});
