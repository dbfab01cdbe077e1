import { type LossDefinition, parameter } from '@sparsefit/core';

interface Sums {
  readonly value: number;
  readonly gradient: Float64Array;
  readonly curvature: Float64Array;
}

/** The convoluted rank loss as its paper computes it: one visit to each pair of rows, of equal weights. */
export function pairwiseSums(residuals: Float64Array, bandwidth: number): Sums {
  const count = residuals.length;
  const share = 2 / (count * (count - 1));
  const inverse = 1 / bandwidth;
  const gradient = new Float64Array(count);
  const curvature = new Float64Array(count);
  let value = 0;
  for (let i = 0; i < count; i++) {
    let slopes = 0;
    let rowCurvature = 0;
    for (let j = 0; j < i; j++) {
      const t = (residuals[i] - residuals[j]) * inverse;
      // Clipping by absolute values leaves the loop without a branch to mispredict.
      const clipped = (Math.abs(t + 1) - Math.abs(t - 1)) / 2;
      const square = clipped * clipped;
      const slope = clipped * (1.5 - 0.5 * square);
      value += Math.abs(t) - Math.abs(clipped) + 0.375 + square * (0.75 - 0.125 * square);
      slopes += slope;
      rowCurvature += 1 - square;
      gradient[j] += slope;
      curvature[j] += 1 - square;
    }
    gradient[i] -= slopes;
    curvature[i] += rowCurvature;
  }
  return {
    value: share * bandwidth * value,
    gradient: gradient.map((sum) => share * sum),
    curvature: curvature.map((sum) => 1.5 * share * inverse * Math.max(0, sum)),
  };
}

export const pairwiseLoss: LossDefinition<{ bandwidth: number }> = {
  name: 'pairwise',
  description: 'the convoluted rank loss in O(n²)',
  parameters: { bandwidth: parameter.number({ description: 'in the units of y', above: 0 }) },
  create: ({ bandwidth }) => ({
    residualBased: true,
    shiftInvariant: true,
    scoreName: 'the loss',
    score: ({ y }, predictor) =>
      pairwiseSums(
        y.map((value, i) => value - predictor[i]),
        bandwidth,
      ).value,
    bind({ y }) {
      const at = (predictor: Float64Array): Sums =>
        pairwiseSums(
          y.map((value, i) => value - predictor[i]),
          bandwidth,
        );
      return {
        kind: 'smooth',
        gradientScale: 2,
        evaluate(predictor, gradient): number {
          const sums = at(predictor);
          gradient.set(sums.gradient);
          return sums.value;
        },
        curvature: (predictor, out) => out.set(at(predictor).curvature),
      };
    },
  }),
};
