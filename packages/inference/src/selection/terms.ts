import { type Observations, SparsefitError, suggest, type TermEstimate, waldTerm } from '@sparsefit/core';
import { logNormalTail, normalQuantile } from '../tails';

/** A column of x, by its index from 0 or by its name. */
export type Column = number | string;

export function isColumn(value: unknown): boolean {
  return typeof value === 'string' || (Number.isInteger(value) && (value as number) >= 0);
}

export function indexOf(column: Column, names: readonly string[], option: string): number {
  const index = typeof column === 'string' ? names.indexOf(column) : column;
  if (index >= 0 && index < names.length) return index;
  const message =
    typeof column === 'string'
      ? `"${option}" holds "${column}", which is no column of x. ${suggest(column, names)}`
      : `"${option}" holds ${column}, but x has columns 0 to ${names.length - 1}.`;
  throw new SparsefitError('invalid-option', message, { option });
}

export function normalTerm(
  name: string,
  estimate: number,
  variance: number,
  level: number,
): Required<TermEstimate> {
  return waldTerm(name, estimate, variance, {
    cutoff: normalQuantile(Math.log((1 - level) / 2)),
    tail: (size) => (size < Infinity ? Math.min(1, 2 * Math.exp(logNormalTail(size))) : 0),
  });
}

/** Weights count as repeated rows, which makes little sense of weights that were scaled to a small sum. */
export function weightWarnings({ rows, totalWeight }: Observations): string[] {
  if (totalWeight >= rows / 2) return [];
  return [
    `The weights count as repeated rows, and sum to only ${totalWeight.toPrecision(3)} on ${rows} rows, which widens the intervals. If they are relative, scale them to a mean of 1.`,
  ];
}

/** Holm's (1979) adjustment: the chance of any false rejection stays within the level, however the tests depend. */
export function holm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let largest = 0;
  [...pValues.keys()]
    .sort((a, b) => pValues[a] - pValues[b])
    .forEach((index, rank) => {
      largest = Math.max(largest, Math.min(1, (pValues.length - rank) * pValues[index]));
      adjusted[index] = largest;
    });
  return adjusted;
}
