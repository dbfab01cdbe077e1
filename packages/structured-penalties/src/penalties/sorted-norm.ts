import type { Bounds, PenaltyFace, ProximalPenalty } from '@sparsefit/core';
import { poolFalling, proxWithinLimits, type SizeLimits, sortFalling } from './slope-prox';

/** Sizes within this share of each other are one cluster. Unequal penalty factors blur a tie by rounding. */
const TIED = 1e-13;

/** λ·Σ weightsₖ·|fb|₍ₖ₎ on one block, for falling weights and the members' penalty factors f. */
export function sortedNorm(members: Int32Array, weights: Float64Array, given: Float64Array): ProximalPenalty {
  const { length } = members;
  // The λ of the first member carries its factor, so the others are relative to it.
  const factors = given.map((factor) => factor / given[0]);
  const equal = factors.every((factor) => factor === 1);
  const sizes = new Float64Array(length);
  const pooled = new Float64Array(length);
  const ends = new Int32Array(length);
  const [byValue, byTarget] = [members.map((_, k) => k), members.map((_, k) => k)];

  /** Fills `sizes` and `byValue`, and counts the members that are not 0. */
  function rank(values: Float64Array): number {
    let count = 0;
    for (let k = 0; k < length; k++) {
      sizes[k] = factors[k] * Math.abs(values[k]);
      if (sizes[k] > 0) count++;
    }
    sortFalling(byValue, sizes);
    return count;
  }

  /** Turns each z to the side of 0 on which its member ends, and gives the limits of its size there. */
  function limitSizes(z: Float64Array, { lower, upper }: Bounds): SizeLimits {
    const limits = { least: new Float64Array(length), most: new Float64Array(length) };
    for (let k = 0; k < length; k++) {
      const sign = lower[k] > 0 ? 1 : upper[k] < 0 || z[k] < 0 ? -1 : 1;
      if (sign * z[k] < 0) sizes[k] = -sizes[k];
      z[k] = sign;
      limits.least[k] = factors[k] * Math.max(0, sign > 0 ? lower[k] : -upper[k]);
      limits.most[k] = factors[k] * (sign > 0 ? upper[k] : -lower[k]);
    }
    return limits;
  }

  /** Each cluster of equal sizes is one variable. */
  function face(values: Float64Array, lambdas: Float64Array): PenaltyFace {
    const count = rank(values);
    // One buffer costs a third as much as three, and a path asks for hundreds of faces.
    const buffer = new ArrayBuffer(20 * length);
    const gradient = new Float64Array(buffer, 0, length);
    const rates = new Float64Array(buffer, 8 * length, length);
    const variables = new Int32Array(buffer, 16 * length, length).fill(-1);
    const ranked: { member: number; size: number; multiple: number; leads: boolean }[] = [];
    for (let place = 0, cluster = -1; place < count; place++) {
      const member = byValue[place];
      const multiple = values[member] < 0 ? -factors[member] : factors[member];
      const leads = place === 0 || sizes[member] < (1 - TIED) * sizes[byValue[place - 1]];
      if (leads) cluster++;
      variables[member] = cluster;
      rates[member] = 1 / multiple;
      gradient[member] = lambdas[0] * weights[place] * multiple;
      ranked.push({ member, size: sizes[member], multiple, leads });
    }
    return {
      variables,
      gradient,
      rates,
      chain: true,
      reach(direction): number {
        let [least, sizeBelow, rateBelow] = [Infinity, 0, 0];
        for (let place = count - 1; place >= 0; place--) {
          const { member, size, multiple, leads } = ranked[place];
          if (!leads) continue;
          const rate = multiple * direction[member];
          if (rate < rateBelow) least = Math.min(least, (size - sizeBelow) / (rateBelow - rate));
          sizeBelow = size;
          rateBelow = rate;
        }
        return least;
      },
      clip(trial): void {
        for (let place = 0; place < count; place++) {
          const { member, multiple, leads } = ranked[place];
          pooled[place] = leads ? multiple * trial[member] : pooled[place - 1];
        }
        poolFalling(pooled, count, ends);
        for (let place = 0; place < count; place++)
          trial[ranked[place].member] = pooled[place] / ranked[place].multiple || 0;
      },
    };
  }

  return {
    kind: 'block',
    convex: true,
    bounded: true,
    blocks: length > 0 ? [members] : [],
    // The factors are built in, so equal ones must stay equal.
    ...(equal && { penaltyFactors: 'uniform' }),
    face,
    value(values, lambdas): number {
      let sum = 0;
      for (let place = rank(values) - 1; place >= 0; place--) sum += weights[place] * sizes[byValue[place]];
      return lambdas[0] * sum;
    },
    // In the metric f² the prox is that of equal factors, in the variables fb (Bogdan and others 2015).
    ...(!equal && {
      metric(vector, _block, out): void {
        for (let k = 0; k < length; k++) out[k] = factors[k] ** 2 * vector[k];
      },
    }),
    prox(z, curvature, lambdas, _block, out, bounds): void {
      const step = lambdas[0] / curvature;
      for (let k = 0; k < length; k++) sizes[k] = Math.abs(z[k]) / (curvature * factors[k]);
      const limits = bounds && limitSizes(z, bounds);
      sortFalling(byTarget, sizes);
      if (limits) proxWithinLimits(sizes, byTarget, (place) => step * weights[place], limits);
      else {
        for (let place = 0; place < length; place++)
          pooled[place] = sizes[byTarget[place]] - step * weights[place];
        poolFalling(pooled, length, ends);
        for (let place = 0; place < length; place++) sizes[byTarget[place]] = pooled[place];
      }
      for (let k = 0; k < length; k++) out[k] = (z[k] < 0 ? -sizes[k] : sizes[k]) / factors[k] || 0;
      if (!bounds) return;
      // A member at its limit comes back as that bound exactly.
      for (let k = 0; k < length; k++) {
        if (sizes[k] === limits?.most[k]) out[k] = z[k] < 0 ? bounds.lower[k] : bounds.upper[k];
        else if (sizes[k] > 0 && sizes[k] === limits?.least[k])
          out[k] = z[k] < 0 ? bounds.upper[k] : bounds.lower[k];
      }
    },
    dualNorm(gradient, lambdas, _block, errors): number {
      for (let k = 0; k < length; k++) sizes[k] = (Math.abs(gradient[k]) + (errors?.[k] ?? 0)) / factors[k];
      sortFalling(byTarget, sizes);
      let [largest, sum, allowed] = [0, 0, 0];
      for (let place = 0; place < length; place++) {
        sum += sizes[byTarget[place]];
        allowed += lambdas[0] * weights[place];
        if (sum > 0) largest = Math.max(largest, sum / allowed);
      }
      return largest;
    },
  };
}
