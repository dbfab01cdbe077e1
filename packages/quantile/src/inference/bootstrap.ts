import {
  createRandom,
  LongCall,
  type LossSpec,
  longCallSchema,
  parameter,
  type Random,
  SparsefitError,
} from '@sparsefit/core';
import { NormalEquations } from '../iterative/normal-equations';
import { range } from '../select';
import { type Fitted, type Setting, solve, withLoss } from './fitted';

export const resamplingSchema = {
  ...longCallSchema,
  resamples: parameter.number({
    description: 'how many refits a bootstrap makes',
    default: 200,
    integer: true,
    atLeast: 2,
    atMost: 1e6,
  }),
  seed: parameter.seed('the seed of the bootstrap'),
};

/** What each row's weight is multiplied by in one resample. */
export type Draw = (random: Random, rows: number) => Float64Array;

/** How often each row is drawn, when pairs (x, y) are drawn with replacement. */
export const multiplicities: Draw = (random, rows) => {
  const counts = new Float64Array(rows);
  for (let k = 0; k < rows; k++) counts[random.integer(rows)]++;
  return counts;
};

/** 0 or 2 with equal chance: multipliers of mean 1 and variance 1, with no skew. */
export const coinFlips: Draw = (random, rows) => new Float64Array(rows).map(() => 2 * random.integer(2));

/** The estimates of each resample that determines them, each started from the fit itself. */
export function refits(
  setting: Setting,
  fitted: Fitted,
  {
    loss,
    draw,
    resamples,
    seed,
    call,
  }: { call: LongCall; loss: LossSpec; draw: Draw; resamples: number; seed: number },
): number[][] {
  const { rows, weights: base, sourceRows } = fitted.problem.observed;
  call.plan({
    steps: resamples,
    // Each resample forms XᵀWX, at half the square of a row's entries for each row.
    work: (resamples * LongCall.passWork(setting.data.x) ** 2) / (2 * (setting.data.weights?.length ?? rows)),
    size: `${resamples} resamples of ${rows} rows`,
    remedy: 'Lower "resamples", or choose another "method".',
  });
  const random = createRandom(seed);
  const weights = new Float64Array(setting.data.weights?.length ?? rows);
  const resampled = { ...setting, data: { ...setting.data, weights } };
  const kept: number[][] = [];
  for (let k = 0; k < resamples; k++) {
    draw(random, rows).forEach((multiple, i) => {
      weights[sourceRows ? sourceRows[i] : i] = multiple * base[i];
    });
    withLoss(resampled, { loss, start: fitted.model }, (problem, facts) => {
      const { norms, columns } = problem.design;
      if (!norms.includes(0) && new NormalEquations(problem).factor(range(columns), problem.weights))
        kept.push(solve(resampled, problem, facts).estimates);
    });
    call.step();
  }
  const lost = `${resamples - kept.length} of ${resamples} resamples had collinear columns`;
  if (kept.length < Math.max(2, resamples / 2))
    throw new SparsefitError('invalid-data', `${lost}. Merge or drop the columns that rest on a few rows.`);
  if (kept.length < resamples) setting.warnings.push(`${lost}, and were left out.`);
  return kept;
}

export function sampleCovariance(draws: readonly number[][]): number[][] {
  const deviations = draws[0].map((first, j) => {
    const values = draws.map((draw) => draw[j] - first);
    const mean = values.reduce((a, b) => a + b) / draws.length;
    return values.map((value) => value - mean);
  });
  return deviations.map((a) =>
    deviations.map((b) => a.reduce((sum, value, k) => sum + value * b[k], 0) / (draws.length - 1)),
  );
}
