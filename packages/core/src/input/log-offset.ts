import type { Vector } from '../contracts/data';
import type { Family } from '../contracts/engine';
import { SparsefitError } from '../errors';

/** Means whose logarithms differ by more than this differ by a factor of 1/ε, so that one is lost beside the other. */
const MAX_LOG_RANGE = -Math.log(Number.EPSILON);

/** Says that an offset spreads too widely to be a logarithm, as when an exposure is given without taking one. */
export function offsetWarning({ logScale, categorical }: Family, offset: Vector | undefined): string[] {
  if (!logScale || !offset) return [];
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < offset.length; i++)
    [least, most] = [Math.min(least, offset[i]), Math.max(most, offset[i])];
  // Log odds can reach MAX_LOG_RANGE on either side of 0, so their range may be twice as wide.
  if (!(most - least > (categorical ? 2 : 1) * MAX_LOG_RANGE)) return [];
  const [from, to] = [least, most].map((value) => Number(value.toPrecision(4)));
  const remedy = categorical ? 'Give it as log odds.' : 'If it is an exposure, give its logarithm.';
  return [
    `The offset runs from ${from} to ${to}, which is far too wide for the log scale on which it acts. ${remedy}`,
  ];
}

/** An error of the numerics with such an offset named as its likely cause. Any other error is returned as it is. */
export function blameOffset(error: unknown, family: Family, offset: Vector | undefined): unknown {
  if (!(error instanceof SparsefitError && ['numerical-failure', 'no-model'].includes(error.code)))
    return error;
  const [warning] = offsetWarning(family, offset);
  if (!warning || error.message.includes('The offset runs from')) return error;
  return new SparsefitError(error.code, `${warning} ${error.message}`, { cause: error });
}
