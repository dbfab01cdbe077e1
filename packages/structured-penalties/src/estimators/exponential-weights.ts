import {
  Cholesky,
  createRandom,
  type EstimatorDefinition,
  parameter,
  type Random,
  SparsefitError,
} from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { gridFrom, Moments, selfCertified } from './moments';
import { fitPilot } from './pilot';

const BURN_IN = 100;
const BATCHES = 20;
const FIRST_BATCH = 25;

interface Parameters {
  priorScale?: number;
  precision: number;
  seed: number;
}

/** The Gibbs sampler. The prior is a scale mixture of normals, so β is normal given the variances. */
function* draws(
  moments: Moments,
  gram: readonly Float64Array[],
  factor: Cholesky,
  { strength, priorScale, start }: { strength: number; priorScale: number; start: Float64Array },
  random: Random,
): Generator<{ mean: Float64Array; draw: Float64Array }, never> {
  const { correlations, factors, size, problem } = moments;
  const exponential = (): number => -Math.log(1 - random.uniform());
  for (let draw = start; ; ) {
    const last = draw;
    const precisions = factors.map(
      (weight, j) => (2 * (exponential() + exponential())) / ((priorScale / weight) ** 2 + last[j] ** 2),
    );
    const write = (row: number, out: Float64Array): void => {
      out.set(gram[row].subarray(0, row));
      out[row] = 1 + precisions[row] / strength;
    };
    factor.clear();
    factor.extend(size, write, 1e-12);
    const mean = correlations.slice();
    factor.solve(mean);
    // Solving against noise whose covariance is the matrix itself leaves noise with its inverse.
    const rowNoise = moments.products(
      problem.weights.map((weight) => random.normal() / Math.sqrt(weight * strength)),
    );
    const noise = rowNoise.map((value, j) => value + (random.normal() * Math.sqrt(precisions[j])) / strength);
    factor.solve(noise);
    draw = mean.map((value, j) => value + noise[j]);
    yield { mean, draw };
  }
}

function average(vectors: readonly Float64Array[]): Float64Array {
  return vectors[0].map((_, j) => vectors.reduce((sum, vector) => sum + vector[j], 0) / vectors.length);
}

/** The mean of the density ∝ exp(−RSS/T)·Π(τ² + βⱼ²)⁻² (Dalalyan and Tsybakov 2008), with T in the place of λ. */
export const exponentialWeights: EstimatorDefinition<Parameters> = {
  name: 'exponential-weights',
  description:
    'the posterior mean under a heavy-tailed prior: dense, but predicts well when the truth is sparse',
  parameters: {
    priorScale: parameter.number({
      description: 'the scale of the prior; 2√(T/np) by default',
      optional: true,
      above: 0,
    }),
    precision: parameter.number({
      description: 'the Monte Carlo error of the fitted values to reach, as a share of √T/2',
      default: 0.02,
      above: 0,
    }),
    seed: parameter.seed('starts the sampler'),
  },
  walk(problem, { priorScale, precision, seed }, context) {
    const moments = new Moments(problem, context, 'exponential-weights');
    const { size, lengths } = moments;
    const { rows, totalWeight } = problem.observed;
    const gram = moments.gram();
    const { model, slopes } = fitPilot(context, {}, undefined, rows);
    const variance = (model.deviance / totalWeight) * (rows / Math.max(1, rows - model.df));
    // Without any noise, every temperature gives the same mean.
    const sigma = context.options.responseScale ?? (Math.sqrt(variance) || 1);
    const temperatures =
      context.options.lambda === undefined ? [4 * sigma * sigma] : gridFrom(problem, context, 0);
    if (temperatures.includes(0))
      throw new SparsefitError(
        'invalid-option',
        'For "exponential-weights", "lambda" is the temperature, and must be above 0.',
        { option: 'lambda' },
      );
    const factor = new Cholesky(problem.workspace);
    const squaredFit = (beta: Float64Array): number =>
      gram.reduce((sum, column, j) => sum + beta[j] * dot(column, beta), 0);

    return selfCertified(temperatures, (temperature) => {
      const strength = (2 * totalWeight) / temperature;
      const scale = priorScale ?? 2 * Math.sqrt(temperature / (totalWeight * size));
      const start = slopes.map((value, j) => value * lengths[j]);
      const chain = draws(moments, gram, factor, { strength, priorScale: scale, start }, createRandom(seed));
      for (let k = 0; k < BURN_IN; k++) chain.next();
      let batches: Float64Array[] = [];
      let spread = 0;
      // Each round merges the batches in pairs, and doubles the chain.
      for (let length = FIRST_BATCH; ; length *= 2) {
        while (batches.length < BATCHES) {
          const batch = Array.from({ length }, () => chain.next().value);
          for (const { draw } of batch) spread += squaredFit(draw.map((value, j) => value - start[j]));
          batches.push(average(batch.map(({ mean }) => mean)));
        }
        const count = BATCHES * length;
        const mean = average(batches);
        const scatter = batches.reduce(
          (sum, batch) => sum + squaredFit(batch.map((value, j) => value - mean[j])),
          0,
        );
        const error = Math.sqrt(Math.max(0, scatter) / (BATCHES * (BATCHES - 1)) / (temperature / 4));
        if (error <= precision || 2 * count > problem.maxIterations) {
          problem.reportIterations(error <= precision ? 0 : 2 * count);
          // By Stein's lemma the df is the posterior variance of the fit, in units of T/2.
          const fitVariance = spread / count - squaredFit(mean.map((value, j) => value - start[j]));
          return {
            point: moments.point(mean),
            priorError: Math.max(0, error - precision),
            df: Math.max(0, strength * fitVariance) + problem.design.columns - size,
            details: { monteCarloError: error },
          };
        }
        const merged = batches;
        batches = Array.from({ length: BATCHES / 2 }, (_, k) => average(merged.slice(2 * k, 2 * k + 2)));
      }
    });
  },
};
