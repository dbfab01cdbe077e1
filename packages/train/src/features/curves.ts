import { dot } from '@sparsefit/core/numerics';
import { nodeCount, type Places } from '../model/axis';
import { type Factor, rampFactors } from './factors';
import { isBounded } from './input';
import type { Layout } from './matrix';

/** The most ramps in a model's matrix. Where the columns have more, the loss's gradient screens them. */
const MAX_RAMPS = 360;

/** The sum of a vector over the rows at each node. Its product with a factor's values is that with the factor. */
function histogram({ nodes, shares }: Places, count: number, vector: Float64Array): Float64Array {
  const sums = new Float64Array(count + 1);
  for (let i = 0; i < nodes.length; i++) {
    sums[nodes[i]] += vector[i] * (1 - shares[i]);
    sums[nodes[i] + 1] += vector[i] * shares[i];
  }
  return sums.subarray(0, count);
}

/** The ramps that would lower the loss fastest, given its gradient in the rows of each output. */
export function screenRamps({ inputs, frames }: Layout, gradients: readonly Float64Array[]): Factor[] {
  const scored = inputs.flatMap((input, j) => {
    const { places, axis } = frames[j];
    const ramps = places && !isBounded(input) ? rampFactors(j, input, frames[j]) : [];
    if (!places || ramps.length === 0) return [];
    const sums = gradients.map((gradient) => histogram(places, nodeCount(axis), gradient));
    return ramps.map((ramp) => ({
      ramp,
      slope: Math.hypot(...sums.map((sum) => dot(sum, ramp.values as Float64Array))),
    }));
  });
  const kept = new Set(scored.toSorted((a, b) => b.slope - a.slope).slice(0, MAX_RAMPS));
  return scored.filter((each) => kept.has(each)).map(({ ramp }) => ramp);
}
