import {
  createRandom,
  type Data,
  type Engine,
  LongCall,
  type MatrixInput,
  parameter,
  readOptions,
  SparsefitError,
  sparsePoint,
} from '@sparsefit/core';
import { dot, maxAbs, removeAlong } from '@sparsefit/core/numerics';
import {
  average,
  type Estimate,
  fillNormal,
  planDraws,
  type SamplingOptions,
  samplingSchema,
} from './sampling';
import { type Scores, withScores } from './scores';
import {
  type KnownNoiseOptions,
  knownNoiseSchema,
  knownSigma,
  logSpacing,
  Studentizer,
  type VarianceSource,
  varianceParameter,
} from './spacing';
import { chiSquaredPower, logNormalTail, normalQuantile } from './tails';
import { twoColumnPower } from './two-columns';

export interface PowerOptions extends KnownNoiseOptions, SamplingOptions {
  /** The true slopes, in the units of the data. */
  readonly coefficients: ArrayLike<number>;
  /** Default `'spacing'`. */
  readonly test?: 'spacing' | 't-spacing' | 'chi-squared' | 'max';
  /** Default 0.05. */
  readonly significance?: number;
  /** For the t-spacing test. */
  readonly variance?: VarianceSource;
  /**
   * For the spacing test: count `'rejections'`, or average the `'weights'` of the power formula, which is
   * more precise for weak signals and unsafe for strong ones. Default: quadrature for two columns, else the first.
   */
  readonly method?: 'rejections' | 'weights';
}

export interface Power {
  readonly power: number;
  /** 0 where the power is computed and not simulated. */
  readonly standardError: number;
}

/** Beyond this correlation the integrand for two columns is too steep for a fixed rule. */
const SMOOTH = 0.999;

type Settings = PowerOptions &
  Required<Pick<PowerOptions, 'significance' | 'draws' | 'seed'>> & {
    readonly call: LongCall;
    readonly x: MatrixInput;
  };

const schema = {
  ...knownNoiseSchema,
  ...samplingSchema,
  coefficients: parameter.numbers({ description: 'the true slopes' }),
  test: parameter.choice({
    description: 'the test',
    values: ['spacing', 't-spacing', 'chi-squared', 'max'],
    default: 'spacing',
  }),
  significance: parameter.number({ description: 'the size of the test', default: 0.05, above: 0, below: 1 }),
  variance: varianceParameter,
  method: parameter.choice({
    description: 'how to simulate',
    values: ['rejections', 'weights'],
    optional: true,
  }),
};

/** One whitened response after another, each the signal plus unit noise, in a single array. */
function sampler(scores: Scores, seed: number): (signal?: Float64Array) => Float64Array {
  const random = createRandom(seed);
  const response = new Float64Array(scores.rows);
  return (signal) => {
    fillNormal(random, response);
    if (signal) for (let i = 0; i < response.length; i++) response[i] += signal[i];
    return response;
  };
}

function spacingPower(
  scores: Scores,
  signal: Float64Array,
  { significance, method, draws, seed, call, x }: Settings,
): Estimate {
  const means = scores.of(signal);
  const rho = means.length === 2 ? scores.correlations(0)[1] : 1;
  if (!method && Math.abs(rho) < SMOOTH)
    return { value: twoColumnPower(means, rho, significance), standardError: 0 };
  const draw = sampler(scores, seed);
  const drawn = new Float64Array(means.length);
  planDraws(call, x, draws);
  return average(call, draws, () => {
    const knots = scores.knots(scores.of(draw(signal), drawn));
    if (method !== 'weights') return logSpacing(knots, 1) <= Math.log(significance) ? 1 : 0;
    // Proposition 4: the power is α·E[exp(ε·μᵢ·h(λ₁))], for h(ℓ) = Φ̄⁻¹(α·Φ̄(ℓ)) − ℓ.
    const lift = normalQuantile(Math.log(significance) + logNormalTail(knots.first)) - knots.first;
    return significance * Math.exp(knots.sign * means[knots.place] * lift);
  });
}

function tSpacingPower(
  scores: Scores,
  signal: Float64Array,
  { significance, variance, draws, seed, call, x }: Settings,
): Estimate {
  const studentizer = new Studentizer(scores, variance);
  const draw = sampler(scores, seed);
  const drawn = new Float64Array(scores.columns.length);
  const { constant } = scores.noise;
  planDraws(call, x, draws);
  return average(call, draws, () => {
    const response = draw(signal);
    if (constant) removeAlong(constant, response);
    return studentizer.test(response, scores.knots(scores.of(response, drawn))).logPValue <=
      Math.log(significance)
      ? 1
      : 0;
  });
}

/** The critical value is simulated too. Its error is read off the power at the null quantiles one standard error away. */
function maxPower(
  scores: Scores,
  signal: Float64Array,
  { significance, draws, seed, call, x }: Settings,
): Estimate {
  if (Math.min(significance, 1 - significance) * draws < 10)
    throw new SparsefitError(
      'invalid-option',
      `${draws} draws are too few to find the max test's critical value at level ${significance}. Raise "draws".`,
      { option: 'draws' },
    );
  const draw = sampler(scores, seed);
  const drawn = new Float64Array(scores.columns.length);
  planDraws(call, x, 2 * draws);
  const [nulls, others] = [undefined, signal].map((mean) =>
    new Float64Array(draws).map(() => call.step(maxAbs(scores.of(draw(mean), drawn)))).sort(),
  );
  const powerAt = (size: number): number => {
    const critical = nulls[Math.floor((1 - size) * draws)];
    return others.filter((statistic) => statistic >= critical).length / draws;
  };
  const value = powerAt(significance);
  const wobble = Math.sqrt((significance * (1 - significance)) / draws);
  const fromCritical = (powerAt(significance + wobble) - powerAt(significance - wobble)) / 2;
  return { value, standardError: Math.hypot(Math.sqrt((value * (1 - value)) / draws), fromCritical) };
}

const METHODS = {
  spacing: spacingPower,
  't-spacing': tSpacingPower,
  max: maxPower,
  'chi-squared': (scores: Scores, signal: Float64Array, { significance }: Settings): Estimate => ({
    value: chiSquaredPower(significance, scores.dimension, dot(signal, signal)),
    standardError: 0,
  }),
};

/** The chance that a test rejects Xβ = 0 when the slopes and the noise are as given. Any `y` is ignored. */
export function testPower(engine: Engine, data: Pick<Data, 'x' | 'weights'>, options: PowerOptions): Power {
  const given = readOptions<PowerOptions>(schema, options ?? {}, 'testPower');
  const settings = { ...given, call: new LongCall('testPower', given), x: data?.x } as Settings;
  const { coefficients, test = 'spacing' } = settings;
  const sigma = knownSigma(settings);
  const rows = Array.isArray(data?.x) ? data.x.length : (data?.x as { rows?: number })?.rows;
  const blank = { x: data?.x, weights: data?.weights, y: Array.from({ length: rows ?? 0 }, () => 0) };
  return withScores(engine, blank, settings, test === 't-spacing', (scores, scales) => {
    if (coefficients.length !== scales.length)
      throw new SparsefitError(
        'invalid-option',
        `"coefficients" has ${coefficients.length} entries, but x has ${scales.length} columns.`,
        { option: 'coefficients' },
      );
    const signal = scores.problem.predictor(
      sparsePoint(scales.map((scale, j) => (scale * coefficients[j]) / sigma)),
    );
    scores.noise.whiten(signal);
    if (!(dot(signal, signal) < 1e16))
      throw new SparsefitError(
        'invalid-option',
        'The signal is over 1e8 times the noise, which rounding would swallow. Check "sigma".',
        { option: 'sigma' },
      );
    const { value, standardError } = METHODS[test](scores, signal, settings);
    return { power: Math.min(1, value), standardError };
  });
}
