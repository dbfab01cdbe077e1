import { type Observations, SparsefitError, weightedMedian } from '@sparsefit/core';
import { Ranking } from './ranking';

/** With less weight on pairs than this, the other rows are lost in the rounding of the heaviest. */
const MIN_PAIR_WEIGHT = 1e-9;

/** What the rank losses share: each is c·Σ_{i<j} wᵢwⱼ·L(rᵢ − rⱼ), a weighted mean over pairs of residuals. */
export class PairwiseLoss {
  readonly response: Float64Array;
  readonly weights: Float64Array;
  /** c = 1/Σ_{i<j} wᵢwⱼ */
  readonly pairScale: number;
  protected readonly ranking: Ranking;
  private located: Ranking | undefined;

  constructor({ y, weights }: Pick<Observations, 'y' | 'weights'>) {
    let earlier = 0;
    let pairWeight = 0;
    for (let i = 0; i < weights.length; i++) {
      pairWeight += earlier * weights[i];
      earlier += weights[i];
    }
    if (pairWeight < MIN_PAIR_WEIGHT) {
      throw new SparsefitError(
        'invalid-data',
        'A rank loss compares pairs of rows, but one row has all or nearly all of the weight. Give at least ' +
          'two rows. To score folds of one row, set "measure" to "mae".',
        { option: 'measure' },
      );
    }
    this.response = y;
    this.weights = weights;
    this.pairScale = 1 / pairWeight;
    this.ranking = new Ranking(weights);
  }

  /** The weighted median of the residuals. */
  medianResidual(predictor: Float64Array): number {
    // Along a path the last order is nearly right.
    this.located ??= new Ranking(this.weights);
    const { values, before } = this.located.sort(this.response, predictor);
    const count = values.length;
    const middle = before.findIndex((weight) => weight > before[count] / 2) - 1;
    // Only the rows beside the middle matter, once they carry the weight of those beyond them.
    return weightedMedian(
      Float64Array.of(
        values[Math.max(0, middle - 1)],
        values[middle],
        values[Math.min(middle + 1, count - 1)],
      ),
      Float64Array.of(
        before[middle],
        before[middle + 1] - before[middle],
        before[count] - before[middle + 1],
      ),
    );
  }
}
