import { createRandom, type Random } from '@sparsefit/core';
import { optimalLevelWeights, type WeightedCompositeFit, weightedComposite } from 'sparsefit';
import { equicorrelated } from '../designs';
import { agrees, type Estimate, shareOf, statisticOf } from '../sampling-error';
import { type Figure, mean, type Study } from '../study';

const ESTIMATION_RUNS = 60;
const SELECTION_RUNS = 6;
const TRUTH = [1.5, -0.6, -0.8, -0.7];
const NAMES = ['b', 'c₁', 'c₂', 'c₃'];

type Noise = (random: Random) => number;
const normal: Noise = (random) => random.normal() / 0.6745;
/** The median of |χ²₄ − 4| is 1.8593. */
const chiSquared: Noise = (random) =>
  (-2 * Math.log((1 - random.uniform()) * (1 - random.uniform())) - 4) / 1.8593;
/** Up to a factor, the densities at the quantiles k/11. */
const NORMAL_DENSITIES = [1.3352, 0.9085, 0.6046, 0.3488, 0.1142].map((z) => Math.exp((-z * z) / 2));
const normalWeights = optimalLevelWeights([
  ...NORMAL_DENSITIES,
  ...NORMAL_DENSITIES.toReversed(),
]).levelWeights;

function model(row: ArrayLike<number>, parameters: ArrayLike<number>): number {
  let exponent = 0;
  for (let j = 1; j < parameters.length; j++) exponent += parameters[j] * row[j - 1];
  return parameters[0] * Math.exp(exponent);
}

function gradient(row: Float64Array, parameters: Float64Array): Float64Array {
  const value = model(row, parameters.with(0, 1));
  return parameters.map((_, j) => (j === 0 ? value : parameters[0] * value * row[j - 1]));
}

function fits(
  runs: number,
  rows: number,
  size: number,
  noise: Noise,
  options: Parameters<typeof weightedComposite>[1],
): WeightedCompositeFit[] {
  const start = Array.from({ length: size }, (_, j) => (j === 0 ? 1 : j < 4 ? -0.5 : 0));
  return Array.from({ length: runs }, (_, seed) => {
    const random = createRandom(seed);
    const x = equicorrelated(random, rows, size - 2, 0.5).map((row) => [2 * random.uniform() - 1, ...row]);
    const y = x.map((row) => 1 + model(row, TRUTH) + noise(random));
    return weightedComposite({ x, y }, { model, gradient, start, ...options });
  });
}

/** The root mean squared error times 1,000. */
function error(all: readonly WeightedCompositeFit[], j: number): number {
  return 1000 * Math.sqrt(mean(all.map(({ parameters }) => (parameters[j] - TRUTH[j]) ** 2)));
}

function run(): Figure[] {
  const oracle = fits(ESTIMATION_RUNS, 200, 4, normal, { levelWeights: normalWeights });
  const skewed = [{ taus: 1 }, { levelWeights: 'equal' } as const, {}].map((options) =>
    fits(ESTIMATION_RUNS, 400, 4, chiSquared, options),
  );
  const source = { runs: 400, rounding: 0.5 };
  const measured = (all: readonly WeightedCompositeFit[], j: number): Estimate =>
    statisticOf(all, (some) => error(some, j));
  const overWeighted = (method: number): Estimate =>
    statisticOf([...skewed[0].keys()], (runs) => {
      const [other, weighted] = [method, 2].map((k) =>
        error(
          runs.map((run) => skewed[k][run]),
          0,
        ),
      );
      return other / weighted;
    });
  const selections = (
    [
      ['adaptive-lasso', 0.933],
      ['scad', 0.935],
    ] as const
  ).flatMap(([penalty, paper]): Figure[] => {
    const all = fits(SELECTION_RUNS, 400, 11, normal, { levelWeights: normalWeights, penalty, nLambda: 8 });
    const zeros = (from: number, to?: number): boolean[] =>
      all.flatMap(({ parameters }) => Array.from(parameters.slice(from, to), (value) => value === 0));
    return [
      agrees(`${penalty}, n = 400: nulls set to 0`, paper, shareOf(zeros(4), paper), { runs: 400 * 7 }),
      agrees(`${penalty}, n = 400: signals set to 0`, 0, shareOf(zeros(0, 4), 0)),
    ];
  });
  return [
    ...[191, 57, 46, 41].map((paper, j) =>
      agrees(`Normal, n = 200: RMSE × 1000 of ${NAMES[j]}`, paper, measured(oracle, j), source),
    ),
    ...[131, 37, 31, 29].map((theory, j) =>
      agrees(`The same for ${NAMES[j]}, against theory`, theory, measured(oracle, j), {
        rounding: 0.5,
        label: 'theory',
      }),
    ),
    agrees('χ²₄, n = 400: RMSE × 1000 of b, estimated weights', 79, measured(skewed[2], 0), source),
    agrees('The same, against theory', 51, measured(skewed[2], 0), { rounding: 0.5, label: 'theory' }),
    agrees('χ²₄: median regression over weighted', 1.66, overWeighted(0), { runs: 400 }),
    agrees('χ²₄: equal weights over weighted', 1.24, overWeighted(1), { runs: 400 }),
    ...selections,
  ];
}

export const studies: Study[] = [
  {
    id: 'weighted-composite',
    title: 'Jiang, Jiang and Song (2012), §4.2',
    setup:
      `y = 1 + 1.5·exp(−0.6x₁ − 0.8x₂ − 0.7x₃) + ε with 10 levels; ${ESTIMATION_RUNS} runs for the errors, and ${SELECTION_RUNS} with 11 ` +
      'parameters and 8 values of λ for selection. The paper has 400 runs. λ is chosen by BIC, not SIC.',
    misses: [
      {
        figures: /^Normal, n = 200|estimated weights/,
        whose: 'paper',
        why: "The printed errors are about 1.5 times what the paper's own asymptotic covariance gives. Ours agree with that theory.",
      },
    ],
    run,
  },
];
