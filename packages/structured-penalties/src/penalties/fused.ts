import {
  type PenaltyContext,
  type PenaltyDefinition,
  type ProximalPenalty,
  parameter,
  SparsefitError,
} from '@sparsefit/core';
import { fusedProx } from './fused-prox';
import type { Face } from './structure';
import { largestRatio, weightedSum } from './weighted-lasso';

export interface FusionParameters {
  ratio?: number;
  fusion?: number;
}

export const fusionParameters = {
  ratio: parameter.number({
    description: 'the weight of the differences as a multiple of λ; 1 by default',
    optional: true,
    atLeast: 0,
  }),
  fusion: parameter.number({
    description: 'the weight of the differences at every λ, in place of a ratio',
    optional: true,
    atLeast: 0,
  }),
};

/** The runs of equal values are the variables. A run at 0 is held. */
function runFace(values: Float64Array, lambdas: Float64Array, links: Float64Array): Face {
  const from = values.slice();
  const variables = new Int32Array(from.length);
  const gradient = from.map((value, k) => Math.sign(value) * lambdas[k]);
  for (let k = 0, count = 0; k < from.length; k++) {
    const joined = k > 0 && from[k] === from[k - 1] && links[k - 1] > 0;
    variables[k] = from[k] === 0 ? -1 : joined ? variables[k - 1] : count++;
    if (k === 0) continue;
    const linkSlope = links[k - 1] * Math.sign(from[k] - from[k - 1]);
    gradient[k] += linkSlope;
    gradient[k - 1] -= linkSlope;
  }
  const crossed = (trial: Float64Array, k: number): boolean =>
    links[k - 1] > 0 && (from[k] - from[k - 1]) * (trial[k] - trial[k - 1]) < 0;
  return {
    variables,
    gradient,
    reach(direction): number {
      let least = Infinity;
      for (let k = 0; k < from.length; k++) {
        if (from[k] * direction[k] < 0) least = Math.min(least, -from[k] / direction[k]);
        if (k > 0 && crossed(direction, k))
          least = Math.min(least, (from[k - 1] - from[k]) / (direction[k] - direction[k - 1]));
      }
      return least;
    },
    clip(trial): void {
      for (let k = 0; k < from.length; k++) if (from[k] * trial[k] < 0) trial[k] = 0;
      // Runs that have passed each other are pooled, and the pool may then have passed the run before it.
      for (let k = 1; k < from.length; k++) {
        if (!crossed(trial, k)) continue;
        let [first, end] = [k - 1, k + 1];
        while (first > 0 && trial[first - 1] === trial[k - 1] && links[first - 1] > 0) first--;
        while (end < from.length && trial[end] === trial[k] && links[end - 1] > 0) end++;
        trial.fill(((k - first) * trial[k - 1] + (end - k) * trial[k]) / (end - first), first, end);
        k = Math.max(0, first - 1);
      }
    },
  };
}

/**
 * Σλₖ|bₖ| + Σ fₖ·linkWeightsₖ·|bₖ₊₁ − bₖ| on each block, where f is `fusion`, or `ratio` times the block's λ.
 * `factors` holds the penalty factors in force, by coordinate; they act on the sizes alone.
 */
export function fusedPenalty(
  blocks: readonly Int32Array[],
  { ratio, fusion }: FusionParameters,
  factors: (coordinate: number) => number,
  linkWeights: (coordinate: number) => number = () => 1,
): ProximalPenalty {
  if (ratio !== undefined && fusion !== undefined)
    throw new SparsefitError('invalid-option', 'Give the fused lasso "ratio" or "fusion", not both.', {
      option: 'ratio',
    });
  const weights = blocks.map((members) => Float64Array.from(members, linkWeights));
  const leading = blocks.map((members) => factors(members[0]));
  const linksOf = (lambdas: Float64Array, block: number): Float64Array => {
    const strength = fusion ?? ((ratio ?? 1) * lambdas[0]) / leading[block];
    return weights[block].map((weight) => strength * weight);
  };
  return {
    kind: 'block',
    convex: true,
    bounded: true,
    tiesNeighbours: true,
    outlastsLambda: Boolean(fusion),
    blocks,
    value(values, lambdas, block): number {
      const links = linksOf(lambdas, block);
      let sum = weightedSum(values, lambdas);
      for (let k = 1; k < values.length; k++) sum += links[k - 1] * Math.abs(values[k] - values[k - 1]);
      return sum;
    },
    dualNorm: largestRatio,
    prox: (z, curvature, lambdas, block, out, bounds) =>
      fusedProx(z, curvature, lambdas, linksOf(lambdas, block), out, bounds),
    face: (values, lambdas, block) => runFace(values, lambdas, linksOf(lambdas, block)),
  };
}

/** The stretches of consecutive penalized columns, in each output. */
export function findChains({ features, data }: PenaltyContext): Int32Array[] {
  const chains: number[][] = [];
  const penalized = (j: number): boolean => data?.factors[j % features] !== 0;
  for (let j = 0; j < (data?.slopes ?? features); j++) {
    if (!penalized(j)) continue;
    if (j % features > 0 && penalized(j - 1)) chains[chains.length - 1].push(j);
    else chains.push([j]);
  }
  return chains.map((chain) => Int32Array.from(chain));
}

/** Tibshirani, Saunders, Rosset, Zhu and Knight (2005). */
export const fusedLasso: PenaltyDefinition<FusionParameters> = {
  name: 'fused-lasso',
  description: 'λ‖β‖₁ + f·Σ|βⱼ − βⱼ₋₁|: sparse, and constant over runs of neighbouring columns',
  parameters: fusionParameters,
  create: (parameters, context) =>
    fusedPenalty(findChains(context), parameters, (j) => context.data?.factors[j % context.features] ?? 1),
};
