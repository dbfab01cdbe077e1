import type { SeparablePenalty } from '@sparsefit/core';

/** A penalty with every closed form. Its prox minimizes f(t) = ½v·t² − z·t + P(t), and takes the smaller t on a tie. */
export type Shape = Required<Omit<SeparablePenalty, 'kind' | 'convex' | 'outlastsLambda' | 'bendRange'>> &
  Pick<SeparablePenalty, 'convex'>;

/** The lasso's prox. */
export function soft(z: number, v: number, lambda: number): number {
  return Math.max(0, z - lambda) / v;
}

/** Whichever of two candidates for the prox has the lower f. */
export function better(
  value: Shape['value'],
  [z, v, lambda]: readonly [number, number, number],
  small: number,
  large: number,
): number {
  const change =
    (large - small) * (0.5 * v * (large + small) - z) + value(large, lambda) - value(small, lambda);
  return change < 0 ? large : small;
}

/** P(t; share·λ) + ½·ridge(λ)·t² */
export function addRidge(shape: Shape, share: number, ridge: (lambda: number) => number): Shape {
  return {
    convex: shape.convex,
    value: (t, lambda) => shape.value(t, share * lambda) + 0.5 * ridge(lambda) * t * t,
    derivative: (t, lambda) => shape.derivative(t, share * lambda) + ridge(lambda) * t,
    secondDerivative: (t, lambda) => shape.secondDerivative(t, share * lambda) + ridge(lambda),
    prox: (z, v, lambda) => shape.prox(z, v + ridge(lambda), share * lambda),
    curvatureRange(lambda) {
      const { least, most } = shape.curvatureRange(share * lambda);
      return { least: least + ridge(lambda), most: most + ridge(lambda) };
    },
  };
}

/** P(t; αλ) + ½(1 − α)λt² */
export function mixRidge(shape: Shape, alpha: number): Shape {
  return alpha === 1 ? shape : addRidge(shape, alpha, (lambda) => (1 - alpha) * lambda);
}
