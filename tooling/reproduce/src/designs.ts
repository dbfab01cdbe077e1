import type { Random } from '@sparsefit/core';

/** Rows of standard normal columns with correlation ρ^|j − k|, which starts afresh every `block` columns. */
export function autoregressive(
  random: Random,
  rows: number,
  columns: number,
  rho: number,
  block = columns,
): number[][] {
  return Array.from({ length: rows }, () => {
    const row: number[] = [];
    for (let j = 0; j < columns; j++)
      row.push(
        j % block === 0 ? random.normal() : rho * row[j - 1] + Math.sqrt(1 - rho * rho) * random.normal(),
      );
    return row;
  });
}

/** Rows of standard normal columns with correlation ρ between any two in the same block. */
export function equicorrelated(
  random: Random,
  rows: number,
  columns: number,
  rho: number,
  block = columns,
): number[][] {
  return Array.from({ length: rows }, () => {
    let common = 0;
    return Array.from({ length: columns }, (_, j) => {
      if (j % block === 0) common = Math.sqrt(rho) * random.normal();
      return common + Math.sqrt(1 - rho) * random.normal();
    });
  });
}

/** Student's t with any degrees of freedom, by the polar method of Bailey (1994). */
export function studentT(random: Random, df: number): number {
  return Math.sqrt(df * ((1 - random.uniform()) ** (-2 / df) - 1)) * Math.cos(2 * Math.PI * random.uniform());
}

/** Xβ, where β may be shorter than a row. */
export function signal(x: readonly (readonly number[])[], beta: readonly number[]): number[] {
  return x.map((row) => beta.reduce((sum, value, j) => sum + value * row[j], 0));
}

/** ‖estimate − β‖², with β padded by zeros. */
export function squaredError(estimate: Float64Array, beta: readonly number[]): number {
  return estimate.reduce((sum, value, j) => sum + (value - (beta[j] ?? 0)) ** 2, 0);
}

export function selections(
  estimate: Float64Array,
  beta: readonly number[],
): { truePositives: number; falsePositives: number } {
  const count = (truly: boolean): number =>
    estimate.filter((value, j) => value !== 0 && Boolean(beta[j]) === truly).length;
  return { truePositives: count(true), falsePositives: count(false) };
}

/** Xβ plus normal noise. */
export function noisySignal(random: Random, x: number[][], beta: readonly number[], sigma: number): number[] {
  return signal(x, beta).map((value) => value + sigma * random.normal());
}

/** The slopes of Tibshirani (1996), Example 1. */
export const CLASSIC = [3, 1.5, 0, 0, 2, 0, 0, 0];
