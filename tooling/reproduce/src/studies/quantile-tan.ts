import { createRandom, type Random } from '@sparsefit/core';
import { columnMajor } from '@sparsefit/testing';
import { crossValidate, type Data, type FitOptions, fit, type LossSpec } from 'sparsefit';
import { autoregressive, selections, signal, squaredError, studentT } from '../designs';
import { agrees, clearly, type Estimate, meanOf, statisticOf } from '../sampling-error';
import { type Figure, mean, type Study } from '../study';

const RUNS = 12;
const ROWS = 500;
const COLUMNS = 400;
const SIZES = [1.8, 1.6, 1.4, 1.2, 1, -1, -1.2, -1.4, -1.6, -1.8];
const BETA = SIZES.flatMap((size) => [size, 0]);
const LAMBDA = Array.from({ length: 10 }, (_, k) => 0.15 * 0.8 ** k);

const noises: Record<string, (random: Random) => number> = {
  normal: (random) => random.normal(),
  't₁.₅': (random) => studentT(random, 1.5),
  Cauchy: (random) => studentT(random, 1),
  mixture: (random) => (random.uniform() < 0.3 ? 5 : 1) * random.normal(),
};

const uniform = { name: 'smoothed-quantile', kernel: 'uniform' } as const;
const scad = (stages: number): FitOptions<LossSpec> => ({
  penalty: 'scad',
  solver: { name: 'reweighted', stages },
});

/** Each method with the paper's mean ‖β̂ − β‖², in the order of `noises`. */
const methods: [string, FitOptions<LossSpec>, number[]][] = [
  ['QR lasso', { loss: 'quantile' }, [0.24, 0.417, 0.546, 0.507]],
  ['QR SCAD', { loss: 'quantile', ...scad(3) }, [0.183, 0.346, 0.585, 0.546]],
  ['uniform lasso', { loss: uniform }, [0.224, 0.387, 0.628, 0.496]],
  ['uniform SCAD', { loss: uniform, ...scad(3) }, [0.129, 0.266, 0.391, 0.366]],
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: the paper's figures
  ['Gaussian lasso', { loss: 'smoothed-quantile' }, [0.191, 0.332, 0.434, 0.405]],
  ['Gaussian SCAD', { loss: 'smoothed-quantile', ...scad(3) }, [0.131, 0.238, 0.298, 0.346]],
];

const ORACLE = [0.049, 0.065, 0.076, 0.087];
const SOURCE = { runs: 100, rounding: 5e-4 };

/** The error of the unpenalized smoothed fit that is told the true columns. */
function oracleError(data: Data): number {
  const upper = Array.from({ length: COLUMNS }, (_, j) => (BETA[j] ? Infinity : 0));
  const options = { penalty: 'none', lower: upper.map((value) => -value), upper, responseScale: 1 } as const;
  return squaredError(fit(data, { loss: 'smoothed-quantile', ...options }).model(0).coefficients, BETA);
}

function draw(random: Random, noise: string): Data {
  const x = autoregressive(random, ROWS, COLUMNS, 0.7);
  return { x: columnMajor(x), y: signal(x, BETA).map((value) => value + noises[noise](random)) };
}

async function tables(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const found: number[] = [];
  for (const [k, noise] of Object.keys(noises).entries()) {
    const random = createRandom(k + 1);
    const sets = Array.from({ length: RUNS }, () => draw(random, noise));
    for (const [method, options, printed] of methods) {
      const errors: number[] = [];
      for (const data of sets) {
        const { best } = await crossValidate(data, {
          ...options,
          lambda: LAMBDA,
          folds: 5,
          responseScale: 1,
        });
        errors.push(squaredError(best.coefficients, BETA));
        if (options.loss !== 'quantile') found.push(selections(best.coefficients, BETA).truePositives / 10);
      }
      figures.push(agrees(`${method}, ${noise}: squared error`, printed[k], meanOf(errors), SOURCE));
    }
    figures.push(
      agrees(`True columns alone, ${noise}: squared error`, ORACLE[k], meanOf(sets.map(oracleError)), SOURCE),
    );
  }
  return [...figures, agrees('Smoothed fits: true positive rate', 1, meanOf(found), { rounding: 5e-4 })];
}

/** Figure 2: the error after each weighted lasso, at a fixed λ. */
function stages(): Figure[] {
  const random = createRandom(5);
  const sets = Array.from({ length: RUNS }, () => draw(random, 'normal'));
  const options = { loss: uniform, lambda: 0.5 * Math.sqrt(Math.log(COLUMNS) / ROWS), responseScale: 1 };
  const errors = sets.map((data) =>
    [1, 2, 3, 4].map((count) =>
      squaredError(fit(data, { ...scad(count), ...options }).model(0).coefficients, BETA),
    ),
  );
  const gain = (stage: number): Estimate =>
    statisticOf(
      errors,
      (runs) =>
        mean(runs.map((run) => run[stage - 2] - run[stage - 1])) / mean(runs.map((run) => run[0] - run[3])),
    );
  return [
    clearly('Share of the gain of four solves that the second brings', 'most', gain(2), 'above', 0.5),
    agrees('Share that the fourth brings', 0, gain(4), { label: 'almost nothing' }),
  ];
}

export const studies: Study[] = [
  {
    id: 'quantile-tan',
    title: 'Tan, Wang and Zhou (2022), Tables 1–4 and Figure 2: smoothed quantile regression',
    setup:
      `n = ${ROWS}, p = ${COLUMNS}, correlation 0.7^|j − k|, ten true slopes, τ = 0.5, and the paper's bandwidth (\`responseScale: 1\`). ` +
      `λ comes from 5-fold cross-validation over ${LAMBDA.length} values. ${RUNS} runs, where the paper has 100 and also p = 1000. ` +
      'SCAD takes three weighted lassos.',
    misses: [
      {
        figures: /SCAD/,
        whose: 'open',
        why: "Our errors are smaller, and near those of the true columns alone, which do match the paper's. The paper's SCAD keeps nearly as many false columns as its lasso (rates of 0.057 and 0.066 for the uniform kernel in Table 1), which suggests that its λ is smaller than the one that our cross-validation finds. It does not give its grid.",
      },
      {
        figures: /lasso/,
        whose: 'open',
        why: 'Our errors are smaller. The paper does not give its grid of λ, and its own errors for the uniform kernel under these noises fall when p rises to 1,000, which suggests a few poor runs.',
      },
    ],
    run: async () => [...(await tables()), ...stages()],
  },
];
