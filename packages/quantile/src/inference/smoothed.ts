import {
  type Data,
  type Engine,
  LongCall,
  type LongCallOptions,
  parameter,
  readOptions,
  type Schema,
  sandwich,
} from '@sparsefit/core';
import { interpolatedQuantile } from '@sparsefit/core/numerics';
import { type SmoothedLoss, type SmoothedParameters, smoothedSchema } from '../smoothed/loss';
import { coinFlips, refits, resamplingSchema, sampleCovariance } from './bootstrap';
import { checkIdentified, checkTail, type Setting, solve, withLoss } from './fitted';
import { interceptParameter, type QuantileInference, tabulate } from './table';

interface Settings extends SmoothedParameters, LongCallOptions {
  /** Default `'sandwich'`. */
  readonly method: 'sandwich' | 'bootstrap';
  /** The coverage of the intervals. Default 0.95. */
  readonly level: number;
  /** For the bootstrap. Default 200. */
  readonly resamples: number;
  readonly seed: number;
  /** Default true. */
  readonly intercept: boolean;
  /** The size of the noise, for the default bandwidth. */
  readonly responseScale?: number;
}

export type SmoothedInferenceOptions = Partial<Settings>;

const schema: Schema<Settings> = {
  ...smoothedSchema,
  method: parameter.choice({
    description: 'how the intervals are found',
    values: ['sandwich', 'bootstrap'],
    default: 'sandwich',
  }),
  level: parameter.level(),
  ...resamplingSchema,
  intercept: interceptParameter,
  responseScale: parameter.number({ description: 'the size of the noise', optional: true, above: 0 }),
};

/**
 * Inference for an unpenalized smoothed quantile fit: the sandwich of ℓ″ and ℓ′², or percentile intervals from
 * refits with random row weights and the same bandwidth (He, Pan, Tan and Zhou 2023).
 */
export function smoothedQuantileInference(
  engine: Engine,
  data: Data,
  options: SmoothedInferenceOptions = {},
): QuantileInference & { readonly bandwidth: number } {
  const settings = readOptions(schema, options, 'smoothedQuantileInference');
  const { tau, kernel, level, intercept, responseScale } = settings;
  const call = new LongCall('smoothedQuantileInference', settings);
  const setting: Setting = { engine, data, intercept, responseScale, warnings: [] };
  const spec = { name: 'smoothed-quantile', tau, kernel, bandwidth: settings.bandwidth } as const;
  return withLoss(setting, { loss: spec }, (problem, facts) => {
    checkIdentified(problem, facts);
    const loss = problem.loss as SmoothedLoss;
    const { bandwidth } = loss.smoothing;
    const fitted = solve(setting, problem, facts);
    checkTail(setting, fitted, tau, 'The method "rank" of quantileInference holds its level better.');
    if (settings.method === 'bootstrap') {
      const draws = refits(setting, fitted, {
        ...settings,
        call,
        loss: { ...spec, bandwidth },
        draw: coinFlips,
      });
      const intervals = fitted.estimates.map((_, j) => {
        const sorted = Float64Array.from(draws, (draw) => draw[j]).sort();
        return [(1 - level) / 2, (1 + level) / 2].map((share) => interpolatedQuantile(sorted, share));
      });
      return {
        ...tabulate(setting, fitted, settings, { covariance: sampleCovariance(draws), intervals }),
        bandwidth,
      };
    }
    const predictor = problem.predictor(fitted.point);
    const [gradient, bread] = [0, 1].map(() => new Float64Array(predictor.length));
    loss.evaluate(predictor, gradient);
    loss.curvature(predictor, bread);
    const covariance = sandwich(problem, facts, { bread, meat: gradient.map((value) => value * value) });
    return { ...tabulate(setting, fitted, settings, { covariance }), bandwidth };
  });
}
