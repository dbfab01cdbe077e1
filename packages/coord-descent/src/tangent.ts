import { coordinate } from '@sparsefit/core';
import type { SeparableTerm } from './model';
import type { WorkingSet } from './newton/working-set';

/**
 * The convex term that has a nonconvex one's slope at the working set's values, and as much of its curvature as is
 * positive (Zou and Li 2008). A step toward the minimum of a convex model descends when it is short enough, which
 * one toward a far minimum of a nonconvex model need not.
 */
export function tangentTerm(term: SeparableTerm, { columns, values, positions }: WorkingSet): SeparableTerm {
  const ridges = values.map((beta, k) => Math.max(0, coordinate.secondDerivative(term, columns[k], beta)));
  const slopes = values.map((beta, k) =>
    Math.max(0, coordinate.slope(term, columns[k], beta) - ridges[k] * Math.abs(beta)),
  );
  return {
    ...term,
    penalty: {
      convex: true,
      value: (t, _lambda, j = 0) => t * (slopes[positions[j]] + 0.5 * ridges[positions[j]] * t),
      derivative: (t, _lambda, j = 0) => slopes[positions[j]] + ridges[positions[j]] * t,
      secondDerivative: (_t, _lambda, j = 0) => ridges[positions[j]],
      prox: (z, curvature, _lambda, j = 0) =>
        Math.max(0, z - slopes[positions[j]]) / (curvature + ridges[positions[j]]),
    },
  };
}
