import { createRandom, type Data, type Engine, LongCall, readOptions } from '@sparsefit/core';
import { dot, maxAbs } from '@sparsefit/core/numerics';
import { average, fillNormal, planDraws, type SamplingOptions, samplingSchema } from './sampling';
import { withScores } from './scores';
import { fromLog, type KnownNoiseOptions, knownNoiseSchema, knownSigma, type TestResult } from './spacing';
import { logChiSquaredTail, logNormalTail, normalQuantile } from './tails';

/** Tests Xβ = 0 by the size of the whole response, ‖y‖²/σ². */
export function chiSquaredTest(
  engine: Engine,
  data: Data,
  options: KnownNoiseOptions,
): TestResult & { readonly statistic: number; readonly df: number } {
  const settings = readOptions<KnownNoiseOptions>(knownNoiseSchema, options ?? {}, 'chiSquaredTest');
  const sigma = knownSigma(settings);
  return withScores(engine, data, settings, false, (scores) => {
    const response = scores.response().map((value) => value / sigma);
    const statistic = dot(response, response);
    return { ...fromLog(logChiSquaredTail(statistic, scores.dimension)), statistic, df: scores.dimension };
  });
}

export interface MaxTestOptions extends KnownNoiseOptions, SamplingOptions {}

/**
 * Tests Xβ = 0 by the largest score, whose null distribution is simulated.
 *
 * A small p-value would never be hit by plain draws. So each draw makes one score, chosen at random, pass
 * the statistic, and counts the N scores that then do: the p-value is the union bound times E[1/N].
 */
export function maxTest(
  engine: Engine,
  data: Data,
  options: MaxTestOptions,
): TestResult & { readonly statistic: number; readonly standardError: number } {
  const settings = readOptions<MaxTestOptions>(
    { ...knownNoiseSchema, ...samplingSchema },
    options ?? {},
    'maxTest',
  );
  const sigma = knownSigma(settings);
  const call = new LongCall('maxTest', settings);
  const random = createRandom(settings.seed as number);
  return withScores(engine, data, settings, false, (scores) => {
    const drawn = scores.of(scores.response());
    const noise = new Float64Array(scores.rows);
    const statistic = maxAbs(drawn) / sigma;
    const logTail = logNormalTail(statistic);
    const logBound = Math.log(2 * drawn.length) + logTail;
    if (logTail === -Infinity) return { ...fromLog(logTail), statistic, standardError: 0 };

    planDraws(call, data.x, settings.draws as number);
    const { value, standardError } = average(call, settings.draws as number, () => {
      scores.of(fillNormal(random, noise), drawn);
      if (logBound >= 0) return maxAbs(drawn) >= statistic ? 1 : 0;
      const place = random.integer(drawn.length);
      const shift = normalQuantile(logTail + Math.log(1 - random.uniform())) - drawn[place];
      const correlations = scores.correlations(place);
      let passing = 1;
      for (let k = 0; k < drawn.length; k++)
        if (k !== place && Math.abs(drawn[k] + shift * correlations[k]) >= statistic) passing++;
      return 1 / passing;
    });
    const logScale = Math.min(0, logBound);
    // However few the draws, the largest score passes at least as often as any one does.
    const logPValue = Math.max(logScale + Math.log(value), Math.LN2 + logTail);
    return { ...fromLog(logPValue), statistic, standardError: Math.exp(logScale) * standardError };
  });
}
