import type { LossDefinition } from '@sparsefit/core';
import { type BinaryLink, binaryFamily } from './link';

/** At this η the probability is within rounding of 0. */
const NEVER = -37;
/** At this η the probability is within rounding of 1. */
const ALWAYS = 3.7;
/** At this η the chance of y = 0 underflows. */
const UNDERFLOW = 6.7;
/** Below this hazard, q + t − 1 cancels, and two terms of its series give ten digits. */
const SMALL_HAZARD = 1e-3;

/** With the hazard t = e^η and q = t/(eᵗ − 1), the derivatives of −ln(1 − e^−t) are −q and q(q + t − 1). */
const link: BinaryLink = {
  logScale: true,
  probability: (eta) => -Math.expm1(-Math.exp(eta)),
  quantile: (share) => Math.min(Math.max(Math.log(-Math.log1p(-Math.min(share, 1))), NEVER), ALWAYS),
  one(eta, out): void {
    const hazard = Math.exp(Math.min(Math.max(eta, NEVER), UNDERFLOW));
    const odds = Math.expm1(hazard);
    const ratio = hazard / odds;
    out.value = eta < NEVER ? -eta : Math.log1p(1 / odds);
    out.slope = -ratio;
    out.curvature = ratio * (hazard < SMALL_HAZARD ? hazard * (1 / 2 + hazard / 12) : ratio + hazard - 1);
  },
  zero(eta, out): void {
    out.value = out.slope = out.curvature = Math.exp(eta);
  },
};

/** P(y = 1) = 1 − exp(−e^η): the chance of at least one event at the rate e^η. */
export const cloglog: LossDefinition = {
  name: 'cloglog',
  description: 'binary regression with the complementary log-log link, for y from 0 to 1',
  create: () => binaryFamily(link),
};
