import { createRandom } from '@sparsefit/core';

/** Standard normal columns, and the response that `respond` makes of each row and a standard normal noise. */
export function draw(rows: number, columns: number, respond: (row: number[], noise: number) => number) {
  const random = createRandom(1);
  const x = Array.from({ length: rows }, () => Array.from({ length: columns }, () => random.normal()));
  return { x, y: x.map((row) => respond(row, random.normal())) };
}
