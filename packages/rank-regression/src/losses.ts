import {
  type Family,
  type Loss,
  type LossContext,
  type LossDefinition,
  type Observations,
  parameter,
} from '@sparsefit/core';
import { ConvolutedLoss } from './convoluted-loss';
import type { PairwiseLoss } from './pairwise-loss';
import { WilcoxonLoss } from './wilcoxon-loss';

/** h = 2.5·n^(−1/5) for noise of size 1 (Zhou, Wang and Zou 2024, Remark 2). */
function bandwidthFor({ rows }: Observations, noise: number): number {
  return Math.max(2.5 * rows ** -0.2 * noise, 1e-150);
}

function noiseOf(observed: Observations, context: LossContext): number {
  return context.noiseScale((spread) => ({
    name: 'convoluted-rank',
    bandwidth: bandwidthFor(observed, spread),
  }));
}

function family(create: (observed: Observations, context: LossContext) => Loss & PairwiseLoss): Family {
  return {
    residualBased: true,
    shiftInvariant: true,
    // Each fold has its own bandwidth, so folds are compared by the loss that has none.
    scoreName: 'mean absolute difference of two residuals',
    score: (observed, predictor) => new WilcoxonLoss(observed).value(predictor),
    // The loss is a scale, like a standard deviation. The floor keeps a perfect fit finite.
    minusTwoLogLikelihood: (meanDeviance, rows) =>
      2 * rows * Math.log(Math.max(meanDeviance, Number.MIN_VALUE)),
    bind(observed, context): Loss {
      const loss = create(observed, context);
      return Object.assign(loss, {
        coefficientScale: () => noiseOf(observed, context),
        locate: context.intercept ? (predictor: Float64Array) => loss.medianResidual(predictor) : undefined,
      });
    },
  };
}

export const rankLoss: LossDefinition = {
  name: 'rank',
  description: 'Wilcoxon rank regression: the mean of |rᵢ − rⱼ| over pairs (Jaeckel 1972)',
  equivalentTo: 'wilcoxon',
  create: () => family((observed) => new WilcoxonLoss(observed)),
};

export const convolutedRankLoss: LossDefinition<{ bandwidth?: number }> = {
  name: 'convoluted-rank',
  description: 'the rank loss, smoothed by a kernel (Zhou, Wang and Zou 2024)',
  parameters: {
    bandwidth: parameter.number({
      description: 'in the units of y; from the data if left out',
      optional: true,
      atLeast: 1e-150,
      atMost: 1e150,
    }),
  },
  create: (parameters) =>
    family((observed, context) => {
      const bandwidth = parameters.bandwidth ?? bandwidthFor(observed, noiseOf(observed, context));
      // A row is coupled to the many others in its window, whose columns mostly average out.
      return Object.assign(new ConvolutedLoss(observed, bandwidth), {
        details: { bandwidth },
        nearlyDiagonal: true,
        linearBeyond: bandwidth,
      });
    }),
};
