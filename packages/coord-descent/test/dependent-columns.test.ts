import { createEngine, createRandom, QR, withWorkspace } from '@sparsefit/core';
import { expect, test } from 'vitest';
import { coordDescent } from '../src';

/** All pairs of some numbers and of two categories with rare levels, which leaves dozens of dependent columns. */
function interactions(rows: number, seed: number) {
  const random = createRandom(seed);
  const dummies = (level: number, count: number) =>
    Array.from({ length: count }, (_, k) => +(k + 1 === level));
  const x = Array.from({ length: rows }, () => {
    const a = Math.exp(random.normal() / 2);
    const b = a * Math.exp(random.normal() / 4);
    const parts = [
      ...[60 + 2 * random.uniform(), a, b, a * b + random.normal() / 10, +(random.uniform() < 0.5)].map(
        (value) => [value],
      ),
      dummies(Math.floor(9 * random.uniform() ** 12), 8),
      dummies(Math.min(9, Math.floor(2 * (a + b))), 9),
      [+(random.uniform() < 0.01)],
    ];
    const products = parts.flatMap((own, k) =>
      parts.slice(k + 1).flatMap((other) => own.flatMap((u) => other.map((v) => u * v))),
    );
    return [...parts.flat(), ...products];
  });
  return { x, y: x.map((row) => row[1] + random.normal()) };
}

test.each([
  [400, 1],
  [400, 2],
  [400, 4],
  [400, 5],
  [3000, 3],
  [3000, 4],
  [3000, 7],
])('least squares on many dependent columns reaches what QR reaches: %d rows, seed %d', (rows, seed) => {
  const { x, y } = interactions(rows, seed);
  const least = withWorkspace('simd', (workspace) => {
    const qr = new QR(workspace, rows);
    qr.append(new Float64Array(rows).fill(1));
    for (let j = 0; j < x[0].length; j++) qr.append(Float64Array.from(x, (row) => row[j]));
    const residuals = Float64Array.from(y);
    qr.project(residuals);
    return residuals.reduce((sum, value) => sum + value * value, 0);
  });
  const model = createEngine([coordDescent]).fit({ x, y }, { penalty: 'none', maxIterations: 300 }).model(0);
  expect(model.converged).toBe(true);
  expect(model.deviance / least).toBeCloseTo(1, 6);
});

test('says so where rounding hides whether a column is dependent', () => {
  const path = createEngine([coordDescent]).fit(interactions(3000, 1), {
    penalty: 'none',
    maxIterations: 300,
  });
  expect(path.converged).toBe(false);
  expect(path.warnings.join()).toMatch(/too ill-conditioned to judge/);
});
