import type { Start } from '../contracts/options';
import type { Output } from '../contracts/results';
import { SparsefitError } from '../errors';
import { readVector } from './vector';

/** A checked copy of the option `start`, one entry per output. */
export function readStart(start: Start, features: number, outputs: number): Omit<Output, 'label'>[] {
  const given = 'coefficients' in start ? [start] : start.outputs;
  if (
    !Array.isArray(given) ||
    given.length !== outputs ||
    !given.every((output) => Number.isFinite(output?.intercept))
  ) {
    const form =
      outputs === 1
        ? '{ intercept, coefficients }'
        : `{ outputs } with ${outputs} of { intercept, coefficients }`;
    throw new SparsefitError(
      'invalid-option',
      `"start" must be a model of this loss, or ${form}, in finite numbers.`,
      { option: 'start' },
    );
  }
  return given.map(({ intercept, coefficients }) => ({
    intercept,
    coefficients: readVector(coefficients, { name: 'start.coefficients', length: features, per: 'column' }),
  }));
}
