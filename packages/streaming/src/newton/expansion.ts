import type { SmoothLoss, Workspace } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { addTo } from './evaluate';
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

export type HessianTimes = typeof hessianTimes;

/** The same by the kernels, for many products in a row. The workspace holds the Hessian that was last used. */
export function kernelHessianTimes(workspace: Workspace, order: number): HessianTimes {
  const matrix = workspace.allocate(order * order);
  const [list, multiples, image] = [0, 1, 2].map(() => workspace.allocate(order));
  let held: Expansion | undefined;
  return (expansion, step) => {
    const { f64, i32, kernels } = workspace;
    if (held !== expansion) {
      held = expansion;
      const sum = workspace.view(matrix, order * order).fill(0);
      for (const part of expansion.hessian) addTo(sum, part.share, part.matrix);
      for (let i = 0; i < order; i++) sum[i * (order + 1)] += expansion.damping;
    }
    let count = 0;
    for (let i = 0; i < order; i++) {
      if (step[i] === 0) continue;
      i32[2 * list + count] = matrix + i * order;
      f64[multiples + count++] = step[i];
    }
    f64.fill(0, image, image + order);
    kernels.combine(list, count, multiples, order, image);
    return f64.slice(image, image + order);
  };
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
  times: HessianTimes = hessianTimes,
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
      const image = times(expansion, step);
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
      return (vector, out) => whitening.spread(times(expansion, whitening.read(vector)), out);
    },
  };
}
