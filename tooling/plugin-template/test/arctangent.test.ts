import { coordDescent } from '@sparsefit/coord-descent';
import { createEngine } from '@sparsefit/core';
import { checkPenalty } from '@sparsefit/plugin-kit';
import { expect, test } from 'vitest';
import { arctangent } from '../src';

const engine = createEngine([coordDescent, arctangent]);

test.each([0.5, 2, 50])('passes the penalty checks with γ = %d', (gamma) => {
  expect(() => checkPenalty(engine, { name: 'arctangent', gamma })).not.toThrow();
});

test('solves β + P′(β) = z on one standardized column', () => {
  // At β = 2, λ = 1 and γ = 2, the slope is ½.
  const model = engine.fit({ x: [[-1], [1]], y: [-2.5, 2.5] }, { penalty: 'arctangent', lambda: 1 }).model(0);
  expect(model.coefficients[0]).toBeCloseTo(2, 6);
});
