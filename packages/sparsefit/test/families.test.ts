import { expectClose } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { baselineHazard, canonicalCorrelation, fit, leastSquares, survivalCurves } from '../src';

const data = { x: [[1], [2], [3], [4]], y: [1, 3, 2, 4] };

test('the classical functions are bound to the engine', () => {
  // Sxy/Sxx = 4/5, and y has the same spread as x.
  expectClose(
    [leastSquares(data).terms[1].estimate, canonicalCorrelation(data).pairs[0].correlation],
    [0.8, 0.8],
    1e-14,
  );
});

test('so are the hazard and the curves of a Cox model', () => {
  const model = fit(data, { loss: 'cox', lambda: 9 }).model(0);
  const [{ survival }] = survivalCurves(baselineHazard(data, model), model, { x: [[0]], times: [2] });
  expect(survival[0]).toBeCloseTo(Math.exp(-1 / 4 - 1 / 3), 14);
});
