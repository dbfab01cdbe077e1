import { better, type Shape, soft } from './shape';

/** Newton's method gains a bit a step at a double root, and far more elsewhere. */
const MAX_STEPS = 200;

/**
 * The larger root of h(t) = vt − z + c·t^(q−1) for q < 1, or NaN. As h is convex, Newton steps from z/v
 * fall to the root without passing it.
 */
export function bridgeRoot(z: number, v: number, c: number, q: number): number {
  let t = z / v;
  for (let step = 0; step < MAX_STEPS; step++) {
    const penaltySlope = c * t ** (q - 1);
    const rise = v - ((1 - q) * penaltySlope) / t;
    const next = t - (v * t - z + penaltySlope) / rise;
    if (!(rise > 0 && next > 0)) return Number.NaN;
    if (!(next < t)) break;
    t = next;
  }
  return t;
}

/** The root of the same h for 1 < q ≤ 2. It is convex in ln t, so Newton steps in ln t fall to it too. */
function convexBridgeRoot(z: number, v: number, c: number, q: number): number {
  let t = Math.min(z / v, (z / c) ** (1 / (q - 1)));
  for (let step = 0; step < MAX_STEPS && t > 0; step++) {
    const penaltySlope = c * t ** (q - 1);
    const next = t * Math.exp(-(v * t - z + penaltySlope) / (v * t + (q - 1) * penaltySlope));
    if (!(next < t)) break;
    t = next;
  }
  return t;
}

/** λ·t^q (Frank and Friedman 1993) */
export function bridge(q: number): Shape {
  return {
    convex: q >= 1,
    value: (t, lambda) => lambda * t ** q,
    derivative: (t, lambda) => lambda * q * t ** (q - 1),
    secondDerivative: (t, lambda) => (q === 1 ? 0 : lambda * q * (q - 1) * t ** (q - 2)),
    prox(z, v, lambda) {
      if (q === 1) return soft(z, v, lambda);
      if (q > 1) return convexBridgeRoot(z, v, lambda * q, q);
      // The least nonzero value, at which f(t) = f(0) and f′(t) = 0.
      const least = ((2 * lambda * (1 - q)) / v) ** (1 / (2 - q));
      return z > (v * least * (2 - q)) / (2 - 2 * q) ? bridgeRoot(z, v, lambda * q, q) : 0;
    },
    curvatureRange: () => ({ least: q < 1 ? -Infinity : 0, most: q > 1 ? Infinity : 0 }),
  };
}

/** λ for each nonzero coefficient. */
export const l0: Shape = {
  value: (t, lambda) => (t > 0 ? lambda : 0),
  derivative: (t) => (t > 0 ? 0 : Infinity),
  secondDerivative: () => 0,
  prox: (z, v, lambda) => (z > Math.sqrt(2 * v * lambda) ? z / v : 0),
  curvatureRange: () => ({ least: -Infinity, most: 0 }),
};

/** (λ/γ)·ln(1 + γt), which is the lasso at γ = 0. */
export function logarithm(gamma: number): Shape {
  if (gamma === 0) return bridge(1);
  const value: Shape['value'] = (t, lambda) => (lambda * Math.log1p(gamma * t)) / gamma;
  return {
    value,
    derivative: (t, lambda) => lambda / (1 + gamma * t),
    secondDerivative: (t, lambda) => (-lambda * gamma) / (1 + gamma * t) ** 2,
    prox(z, v, lambda) {
      // The larger root of vγt² + b·t − (z − λ), in whichever form does not cancel.
      const b = v - gamma * z;
      const spread = Math.sqrt(b * b + 4 * v * gamma * (z - lambda));
      const root = b > 0 ? (2 * (z - lambda)) / (b + spread) : (spread - b) / (2 * v * gamma);
      if (!(root > 0)) return 0;
      return z > lambda ? root : better(value, [z, v, lambda], 0, root);
    },
    curvatureRange: (lambda) => ({ least: -lambda * gamma, most: 0 }),
  };
}
