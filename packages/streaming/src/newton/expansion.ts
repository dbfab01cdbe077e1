import type { SmoothLoss } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import type { Whitening } from './whitening';

/** A weighted sum of Hessians, each measured at some point nearby. */
export type Blend = readonly { readonly share: number; readonly matrix: Float64Array }[];

/** The real rows' loss about one point: its exact value and gradient there, and a Hessian. */
export interface Expansion {
  readonly centre: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
  readonly hessian: Blend;
  /** Added to the Hessian's diagonal. */
  readonly damping: number;
}

export function difference(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, k) => value - b[k]);
}

export function hessianTimes({ hessian, damping }: Expansion, step: Float64Array): Float64Array {
  const order = step.length;
  const image = step.map((value) => damping * value);
  for (const { share, matrix } of hessian) {
    for (let i = 0; i < order; i++) {
      const multiple = share * step[i];
      if (multiple !== 0) for (let k = 0; k < order; k++) image[k] += multiple * matrix[i * order + k];
    }
  }
  return image;
}

/** The real rows' mean curvature: the Hessian's entry for the level. */
export function meanCurvature({ hessian }: Pick<Expansion, 'hessian'>): number {
  return hessian.reduce((sum, { share, matrix }) => sum + share * matrix[matrix.length - 1], 0);
}

/** What a streamed loss says of itself, apart from its values. */
export type Traits = Pick<
  SmoothLoss,
  'curvatureBound' | 'gradientScale' | 'initialIntercepts' | 'details' | 'warnings' | 'coefficientScale'
>;

/**
 * A loss of the stand-in's predictor that follows the nearest of some expansions. At their centres it has
 * the real rows' value and gradient, so core's certificate there is that of the real rows.
 */
export function expandedLoss(
  whitening: Whitening,
  expansions: readonly Expansion[],
  traits: Traits,
): SmoothLoss {
  const nearest = (w: Float64Array): Expansion => {
    const distances = expansions.map(({ centre }) =>
      centre.reduce((sum, value, k) => sum + (value - w[k]) ** 2, 0),
    );
    return expansions[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))];
  };
  return {
    ...traits,
    kind: 'smooth',
    evaluate(predictor, out): number {
      const w = whitening.read(predictor);
      const expansion = nearest(w);
      const step = difference(w, expansion.centre);
      const image = hessianTimes(expansion, step);
      whitening.spread(
        image.map((value, k) => value + expansion.gradient[k]),
        out,
      );
      return expansion.value + dot(expansion.gradient, step) + dot(step, image) / 2;
    },
    curvature(predictor, out): void {
      const expansion = nearest(whitening.read(predictor));
      out.fill((meanCurvature(expansion) + expansion.damping) / out.length);
    },
    hessian(predictor) {
      const expansion = nearest(whitening.read(predictor));
      return (vector, out) => whitening.spread(hessianTimes(expansion, whitening.read(vector)), out);
    },
  };
}
