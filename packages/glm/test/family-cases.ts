import { fixture } from '@sparsefit/testing';

export const oracle = fixture(import.meta.url, 'glm-families');

/** The oracle's rows with one of its responses. */
export const rowsFor = (response: string) => ({
  x: oracle.x,
  y: oracle.y[response],
  weights: oracle.weights,
  offset: oracle.offset,
});

/** The same rows, each repeated as often as its weight says. */
export function repeated({ weights, ...rest }) {
  const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
  return Object.fromEntries(Object.entries(rest).map(([key, values]) => [key, repeat(values)]));
}
