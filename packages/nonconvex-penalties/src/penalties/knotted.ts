import { bridgeRoot } from './powers';
import { better, type Shape, soft } from './shape';

/** The size τ up to which a penalty is the lasso. */
export type Knot = (lambda: number) => number;

/** λ·min(t, τ) (Zhang 2010) */
export function cappedL1(knot: Knot): Shape {
  return {
    value: (t, lambda) => lambda * Math.min(t, knot(lambda)),
    derivative: (t, lambda) => (t < knot(lambda) ? lambda : 0),
    secondDerivative: () => 0,
    prox(z, v, lambda) {
      const reach = v * knot(lambda);
      const jump = 2 * reach >= lambda ? reach + lambda / 2 : Math.sqrt(2 * reach * lambda);
      return z > jump ? z / v : soft(z, v, lambda);
    },
    curvatureRange: () => ({ least: -Infinity, most: 0 }),
  };
}

/** The prox of a penalty that leaves the lasso smoothly at τ, given the last local minimum of its tail, or NaN. */
function joinTail(
  value: Shape['value'],
  at: readonly [number, number, number],
  tau: number,
  tail: number,
): number {
  const head = soft(...at);
  if (!(tail > tau)) return Math.min(head, tau);
  // Past τ the head holds no minimum, and comparing values there would be lost in rounding.
  return head >= tau ? tail : better(value, at, head, tail);
}

/** P′ = λ·min(1, τ/t) */
export function modifiedLog(knot: Knot): Shape {
  const value: Shape['value'] = (t, lambda) => {
    const tau = knot(lambda);
    return t < tau ? lambda * t : lambda * tau * (1 + Math.log(t / tau));
  };
  return {
    value,
    derivative: (t, lambda) => (t <= knot(lambda) ? lambda : (lambda * knot(lambda)) / t),
    secondDerivative: (t, lambda) => (t < knot(lambda) ? 0 : (-lambda * knot(lambda)) / (t * t)),
    prox(z, v, lambda) {
      const tau = knot(lambda);
      return joinTail(value, [z, v, lambda], tau, (z + Math.sqrt(z * z - 4 * v * lambda * tau)) / (2 * v));
    },
    curvatureRange: (lambda) => ({ least: -lambda / knot(lambda), most: 0 }),
  };
}

/** P′ = λ·min(1, √(τ/t)) */
export function modifiedBridge(knot: Knot): Shape {
  const value: Shape['value'] = (t, lambda) => {
    const tau = knot(lambda);
    return t < tau ? lambda * t : lambda * (2 * Math.sqrt(tau * t) - tau);
  };
  return {
    value,
    derivative: (t, lambda) => (t <= knot(lambda) ? lambda : lambda * Math.sqrt(knot(lambda) / t)),
    secondDerivative: (t, lambda) =>
      t < knot(lambda) ? 0 : (-0.5 * lambda * Math.sqrt(knot(lambda) / t)) / t,
    prox(z, v, lambda) {
      const tau = knot(lambda);
      return joinTail(value, [z, v, lambda], tau, bridgeRoot(z, v, lambda * Math.sqrt(tau), 0.5));
    },
    curvatureRange: (lambda) => ({ least: (-0.5 * lambda) / knot(lambda), most: 0 }),
  };
}
