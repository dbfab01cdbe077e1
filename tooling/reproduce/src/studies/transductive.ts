import { createRandom, type Random } from '@sparsefit/core';
import { fit, type Model } from 'sparsefit';
import { autoregressive, CLASSIC, noisySignal, signal } from '../designs';
import { agrees, meanOf } from '../sampling-error';
import { least, type Study } from '../study';

const TRANSDUCTIVE_RUNS = 100;
const LEVELS = Array.from({ length: 81 }, (_, k) => 1.2 ** (k - 50));

/** The two-step lasso's least squared error over the lasso's, for β, Xβ and Zβ. */
function errorRatios(
  random: Random,
  beta: readonly number[],
  [n, m, rho, sigma]: readonly number[],
): number[] {
  const z = autoregressive(random, m, 8, rho);
  const x = z.slice(0, n);
  const data = { x, y: noisySignal(random, x, beta, sigma) };
  const errors = ({ coefficients }: Model): number[] => {
    const miss = beta.map((value, j) => coefficients[j] - value);
    return [miss, signal(x, miss), signal(z, miss)].map((vector) => Math.hypot(...vector) ** 2);
  };
  const options = { standardize: false, intercept: false };
  const lasso = [...fit(data, { ...options, lambda: LEVELS.map((level) => level / n) })];
  const best = [0, 1, 2].map((k) => least(lasso, (model) => errors(model)[k]));
  const pilots = new Set([
    ...best,
    ...lasso.filter((model, k) => model.nonzero > 0 && k % (k < 45 ? 3 : 12) === 0),
  ]);
  const lambda = LEVELS.filter((_, k) => k === 0 || k >= 30).map((level) => level / m);
  const twoStep = [...pilots].flatMap(({ lambda: pilotLambda }) => {
    const estimator = { name: 'transductive-lasso', unlabelled: z.slice(n), pilotLambda } as const;
    return [...fit(data, { ...options, estimator, lambda })].map(errors);
  });
  return best.map((model, k) => Math.min(...twoStep.map((row) => row[k])) / errors(model)[k]);
}

const transductiveStudy: Study = {
  id: 'transductive-lasso',
  title: "Hebiri (2009), Table 6.1: the transductive lasso's error over the lasso's",
  setup: `p = 8, n labelled rows of m. Both methods are tuned on the true β, so the ratio is at most about 1 by construction, and shows no gain for tuning from data. The first step tries a part of the thesis's grid: the lasso's best values and every third, or every twelfth among the smallest. ${TRANSDUCTIVE_RUNS} runs.`,
  run() {
    const rows: [number[], number[], number[]][] = [
      [CLASSIC, [7, 10, 0.5, 1], [0.83, 0.86, 0.88]],
      [CLASSIC, [7, 20, 0.5, 1], [0.84, 0.84, 0.88]],
      [CLASSIC, [20, 30, 0.5, 1], [0.91, 0.93, 0.93]],
      [CLASSIC, [20, 30, 0.9, 1], [0.91, 0.94, 0.93]],
      [CLASSIC, [20, 30, 0.5, 3], [0.9, 0.92, 0.92]],
      [
        [5, 0, 0, 0, 0, 0, 0, 0],
        [7, 10, 0.5, 1],
        [0.74, 0.76, 0.75],
      ],
    ];
    return rows.flatMap(([beta, setting, paper], seed) => {
      const random = createRandom(seed + 1);
      const ratios = Array.from({ length: TRANSDUCTIVE_RUNS }, () => errorRatios(random, beta, setting));
      const name = `${beta === CLASSIC ? 'sparse' : 'very sparse'}, (n, m, ρ, σ) = (${setting.join(', ')})`;
      return ['β', 'Xβ', 'Zβ'].map((target, k) =>
        agrees(`${name}: ${target}`, paper[k], meanOf(ratios.map((row) => row[k])), {
          runs: 100,
          rounding: 0.005,
        }),
      );
    });
  },
};

export const studies: Study[] = [transductiveStudy];
