import { parameter } from '@sparsefit/core';

export const levelParameter = parameter.level(0.9);

/** α, shared among `tails`. It is nudged up, since 1 − 0.9 falls just short of 0.1 and could cost a whole row. */
function missChance(level: number, tails: number): number {
  return (1 - level + 1e-14) / tails;
}

/** ⌊αN⌋: a response is kept when more than this many of the N scores, its own included, are at least its own. */
export function mostRejected(level: number, count: number, tails = 1): number {
  return Math.min(count - 1, Math.floor(missChance(level, tails) * count));
}

/** Says so when so few rows cannot rule out any response. */
export function tooFewRows(level: number, rows: number, noun: string, tails = 1): string[] {
  if (mostRejected(level, rows + 1, tails) > 0) return [];
  const needed = Math.ceil(1 / missChance(level, tails)) - 1;
  return [
    `With ${rows} ${noun}, only the whole line has a coverage of ${level}. Give at least ${needed}, or ask for less.`,
  ];
}
