import { mcpCurve, scadCurve } from '@sparsefit/core/numerics';
import { addRidge, type Shape, soft } from './shape';

/** The minimax concave penalty (Zhang 2010): P′ = (λ − t/γ)₊. */
export function mcp(gamma: number): Shape {
  return {
    ...mcpCurve(gamma),
    prox(z, v, lambda) {
      if (v * gamma <= 1) return z > lambda * Math.sqrt(v * gamma) ? z / v : 0;
      return Math.min(soft(z, v - 1 / gamma, lambda), z / v);
    },
    curvatureRange: () => ({ least: -1 / gamma, most: 0 }),
  };
}

/** Smoothly clipped absolute deviation (Fan and Li 2001): P′ = min(λ, (γλ − t)₊/(γ − 1)). */
export function scad(gamma: number): Shape {
  const concavity = 1 / (gamma - 1);
  return {
    ...scadCurve(gamma),
    prox(z, v, lambda) {
      if (v > concavity) {
        if (z <= lambda * (1 + v)) return soft(z, v, lambda);
        return Math.min(soft(z, v - concavity, gamma * lambda * concavity), z / v);
      }
      // The middle piece is concave, so the minimum is on the first piece or the last.
      const reach = v * (gamma + 1);
      const jump = lambda * (reach >= 1 ? (1 + reach) / 2 : Math.sqrt(reach));
      return z > jump ? z / v : soft(z, v, lambda);
    },
    curvatureRange: () => ({ least: -concavity, most: 0 }),
  };
}

/** The moderately clipped lasso: P′ = max(λ − t/γ, κ), which is κt plus MCP at λ − κ. It needs κ ≤ λ. */
export function clippedLasso(gamma: number, kappa: (lambda: number) => number): Shape {
  const concave = mcp(gamma);
  return {
    value: (t, lambda) => kappa(lambda) * t + concave.value(t, lambda - kappa(lambda)),
    derivative: (t, lambda) => Math.max(lambda - t / gamma, kappa(lambda)),
    secondDerivative: (t, lambda) => concave.secondDerivative(t, lambda - kappa(lambda)),
    prox: (z, v, lambda) => concave.prox(Math.max(0, z - kappa(lambda)), v, lambda - kappa(lambda)),
    curvatureRange: (lambda) => ({ least: kappa(lambda) < lambda ? -1 / gamma : 0, most: 0 }),
  };
}

/** Sparse ridge: P′ = max(λ − t/γ, κt), which is ½κt² plus an MCP of concavity 1/γ + κ. */
export function sparseRidge(gamma: number, kappa: number): Shape {
  return addRidge(mcp(gamma / (1 + gamma * kappa)), 1, () => kappa);
}
