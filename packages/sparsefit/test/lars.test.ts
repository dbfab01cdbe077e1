import { expectClose, shipped } from '@sparsefit/testing';
import * as sparsefit from 'sparsefit';
import { expect, test } from 'vitest';

const diabetes = shipped('diabetes', 'progression');

test('exact paths and their tuning come with the one import', () => {
  const path = sparsefit.fit(diabetes, { solver: 'lars' });
  expectClose(sparsefit.modelAt(path, { step: 1 }).lambda, 42.300343, 1e-6);
  expectClose(Math.min(...sparsefit.selectModel(path, 'cp').scores), 8.8775, 1e-5);
  expectClose(sparsefit.leaveOneOut(diabetes).minimum.lambda, 1.054968, 1e-6);
  expectClose(sparsefit.approximateLeaveOneOut(diabetes).minimum.error, 2991.035, 1e-6);
  expect(sparsefit.crossValidateFraction(diabetes, { fractions: [0, 0.5] }).bestFraction).toBe(0.5);
  expect(sparsefit.pathsCoincide(diabetes).coincide).toBe(false);
  expect(sparsefit.irrepresentability(diabetes, { columns: [2] }).holds).toBe(true);
});
