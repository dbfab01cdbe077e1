import {
  bisect,
  factorSemidefinite,
  interpolatedQuantile,
  mcpCurve,
  median,
  orderStatistic,
  removeAlong,
  scadCurve,
  upperMedian,
  weightedQuantile,
} from '@sparsefit/core/numerics';
import { expect, test } from 'vitest';

test('bisection finds the first double at which a condition fails, or stops when told to', () => {
  expect(bisect((value) => value < 0.3, 0, 1)).toBe(0.3);
  expect(bisect((value) => value < 1e-200, 0, 1e200)).toBe(1e-200);
  expect(
    bisect(
      (value) => value < 0.3,
      0,
      1,
      (low, high) => high - low <= 0.125,
    ),
  ).toBe(0.375);
});

test('sample quantiles follow their definitions', () => {
  const sorted = [1, 2, 4, 8];
  expect([0, 0.25, 0.26, 0.5, 1].map((tau) => orderStatistic(sorted, tau))).toEqual([1, 1, 2, 2, 8]);
  expect([0, 0.25, 0.5, 1].map((level) => interpolatedQuantile(sorted, level))).toEqual([1, 1.75, 3, 8]);
  expect([median(sorted), upperMedian(sorted), median([1, 2, 4])]).toEqual([3, 4, 2]);
  expect(weightedQuantile(Float64Array.of(3, 1, 2), Float64Array.of(0.625, 0.25, 0.125), 0.3)).toBe(2);
  // In doubles, 100 × 0.07 is above 7.
  const counting = Array.from({ length: 101 }, (_, k) => k);
  expect([orderStatistic(counting.slice(1), 0.07), interpolatedQuantile(counting, 7, 100)]).toEqual([7, 7]);
});

test('a semidefinite factor gives a dependent row the pivot 0, in place too', () => {
  const matrix = Float64Array.of(4, 0, 0, 2, 1, 0, 6, 3, 25);
  expect(factorSemidefinite(matrix, 3, matrix, 1e-12)).toEqual([1]);
  expect([...matrix]).toEqual([2, 0, 0, 1, 0, 0, 3, 0, 4]);
});

test('removing a direction leaves the orthogonal part', () => {
  const vector = Float64Array.of(3, 1);
  expect([removeAlong(Float64Array.of(1, 1), vector), ...vector]).toEqual([2, 1, -1]);
});

test.each([
  ['MCP', mcpCurve(3), (3 * 4) / 2],
  ['SCAD', scadCurve(3), (4 * 4) / 2],
])('%s has the slope λ at 0, the published plateau, and consistent derivatives', (_, curve, plateau) => {
  expect([curve.value(0, 2), curve.derivative(0, 2), curve.value(7, 2)]).toEqual([0, 2, plateau]);
  for (const t of [1, 3, 5, 7]) {
    expect(curve.value(t + 0.5, 2) - curve.value(t - 0.5, 2)).toBeCloseTo(curve.derivative(t, 2), 12);
    expect(curve.derivative(t + 0.5, 2) - curve.derivative(t - 0.5, 2)).toBeCloseTo(
      curve.secondDerivative(t, 2),
      12,
    );
  }
});

test('a semidefinite factor keeps to an envelope', () => {
  // The rows of LLᵀ for L = [2; 1 3; 0 2 1], without the 0 that starts the last.
  const band = Float64Array.of(4, 2, 10, 6, 5);
  const dot = (a: number, b: number, length: number): number =>
    band.subarray(a, a + length).reduce((sum, value, k) => sum + value * band[b + k], 0);
  expect(factorSemidefinite(band, 3, band, 0, 0, { firsts: [0, 0, 1], origins: [0, 1, 2], dot })).toEqual([]);
  expect([...band]).toEqual([2, 1, 3, 2, 1]);
});
