import {
  createRandom,
  type Data,
  type Engine,
  type FitOptions,
  LongCall,
  type LongCallOptions,
  longCallSchema,
  parameter,
  readOptions,
  type Vector,
} from '@sparsefit/core';
import { orderStatistic } from '@sparsefit/core/numerics';
import type { WilcoxonLoss } from './wilcoxon-loss';

export interface TuningFreeOptions
  extends Pick<FitOptions, 'standardize' | 'penaltyFactor'>,
    LongCallOptions {
  /** The quantile of the simulated gradients. Default 0.9. */
  readonly level?: number;
  /** What that quantile is multiplied by. Default 1.01. */
  readonly multiple?: number;
  /** Default 500. */
  readonly draws?: number;
  /** Default 1. */
  readonly seed?: number;
}

const schema = {
  ...longCallSchema,
  level: parameter.number({ description: 'the quantile', default: 0.9, above: 0, below: 1 }),
  multiple: parameter.number({ description: 'of that quantile', default: 1.01, above: 0 }),
  draws: parameter.number({
    description: 'how many to draw',
    default: 500,
    integer: true,
    atLeast: 1,
    atMost: 1e7,
  }),
  seed: parameter.number({
    description: 'of the permutations',
    default: 1,
    integer: true,
    atLeast: -(2 ** 31),
    below: 2 ** 32,
  }),
  standardize: parameter.boolean({ description: 'as in the fit', default: true }),
  // The problem checks the factors itself.
  penaltyFactor: parameter.custom<Vector>({
    description: 'as in the fit',
    optional: true,
    expected: 'one number per column',
    accepts: (factors) => typeof factors === 'object',
  }),
};

/**
 * A λ for the rank lasso that needs no cross-validation (Wang, Peng, Bradic, Li and Wu 2020). At the true
 * slopes the ranks are a random permutation, whatever the noise, so the size of the gradient there can be
 * simulated from x alone.
 */
export function tuningFreeLambda(engine: Engine, data: Data, options: TuningFreeOptions = {}): number {
  const { level, multiple, draws, seed, onProgress, signal, maxWork, ...scaling } = readOptions<
    Required<Omit<TuningFreeOptions, keyof LongCallOptions>> & LongCallOptions
  >(schema, options, 'tuningFreeLambda');
  const call = new LongCall('tuningFreeLambda', { onProgress, signal, maxWork });
  return engine.withProblem(data, { ...scaling, loss: 'rank' }, ({ design, term, loss }) => {
    const columns = Int32Array.from(term.factors.keys()).filter((j) => term.factors[j] > 0);
    const products = new Float64Array(columns.length);
    call.plan({
      steps: draws,
      work: (draws * LongCall.passWork(data.x) * columns.length) / term.factors.length,
      size: `${draws} draws of ${design.rows} rows`,
      remedy: 'Lower "draws".',
    });
    const random = createRandom(seed);
    const sizes = Float64Array.from({ length: draws }, () => {
      const scores = (loss as WilcoxonLoss).scores(new Float64Array(random.permutation(design.rows)));
      design.products(scores, columns, products);
      call.step();
      return products.reduce(
        (most, product, k) => Math.max(most, Math.abs(product) / term.factors[columns[k]]),
        0,
      );
    });
    return multiple * orderStatistic(sizes.sort(), level);
  });
}
