import { createRandom } from '@sparsefit/core';
import { fit, type Model, sparseNet } from 'sparsefit';
import { autoregressive, selections, signal } from '../designs';
import { agrees, clearly, meanOf } from '../sampling-error';
import { mean, type Study } from '../study';

const RUNS = 12;
const LOG_GAMMAS = [3.92, 1.73, 1.19, 0.1];

/** For each γ, the test error over σ² and the wrong choices of the model that tests best. */
function blockRun(seed: number): { error: number; nonzero: number; wrong: number }[] {
  const random = createRandom(seed);
  const columns = 1000;
  const beta = Array.from({ length: columns }, (_, j) => Number(j % 20 === 0));
  // Slopes 20 columns apart are all but independent, so βᵀΣβ is their number.
  const noise = Math.sqrt(50) / 3;
  const x = autoregressive(random, 500, columns, 0.7, 200);
  const y = signal(x, beta).map((eta) => eta + noise * random.normal());
  // The expected test error, 1 + dᵀΣd/σ² for d = β̂ − β, by the recursion of an AR(1) covariance.
  const testError = ({ intercept, coefficients }: Model): number => {
    let carried = 0;
    let sum = intercept ** 2;
    coefficients.forEach((value, j) => {
      if (j % 200 === 0) carried = 0;
      sum += (value - beta[j]) * (value - beta[j] + 2 * carried);
      carried = 0.7 * (carried + value - beta[j]);
    });
    return 1 + sum / noise ** 2;
  };
  const gammas = [...LOG_GAMMAS, 3, 2.3, 0.8, 0.4].map(Math.exp);
  const { gamma, paths } = sparseNet({ x, y }, { gammas, nLambda: 25, lambdaMinRatio: 0.04 });
  return LOG_GAMMAS.map((level) => {
    const best = [...paths[gamma.indexOf(Math.exp(level))]].reduce((a, b) =>
      testError(b) < testError(a) ? b : a,
    );
    const { truePositives, falsePositives } = selections(best.coefficients, beta);
    return {
      error: testError(best),
      nonzero: (100 * best.nonzero) / columns,
      wrong: (falsePositives + 50 - truePositives) / columns,
    };
  });
}

const blocks: Study = {
  id: 'sparsenet',
  title: 'Mazumder, Friedman and Hastie (2011), Table 1',
  setup: `M₁(5): n = 500, five AR(0.7) blocks of 200 columns, a slope of 1 on every 20th, signal/noise 3. λ is chosen from 25 by the expected test error, which is given over σ². Means of ${RUNS} runs, where the paper has 25.`,
  misses: [
    {
      figures: /ln γ = (3.92|1.73|1.19)/,
      whose: 'paper',
      why: "The authors' package sparsenet, in four runs of this design, agrees with us and not with the table: test errors of 1.56, 1.21 and 1.14, with 18.2%, 8.9% and 5.7% nonzero.",
    },
  ],
  run() {
    const runs = Array.from({ length: RUNS }, (_, seed) => blockRun(seed + 1));
    const printed = [
      ['test error', 'error', [1.634, 1.319, 1.202, 1.131], 5e-4],
      ['% nonzero', 'nonzero', [16.3, 13.3, 8.2, 5], 0.05],
      ['share chosen wrongly', 'wrong', [0.114, 0.083, 0.032, 0.0002], 5e-4],
    ] as const;
    const fall = meanOf(runs.map((run) => run[0].error - run[3].error));
    return [
      ...LOG_GAMMAS.flatMap((level, k) =>
        printed.map(([name, key, paper, rounding]) =>
          agrees(`ln γ = ${level}: ${name}`, paper[k], meanOf(runs.map((run) => run[k][key])), {
            runs: 25,
            rounding,
          }),
        ),
      ),
      agrees('Fall in the error from the first γ to the last', 0.503, fall, { runs: 25, rounding: 1e-3 }),
    ];
  },
};

const MINIMA_RUNS = 50;

const minima: Study = {
  id: 'sparsenet-minima',
  title: 'Mazumder, Friedman and Hastie (2011), §8.1',
  setup: `n = p = 10, AR(0.8), β₁ = β₁₀ = 1, signal/noise 1; 20 γ × 20 λ. The mean percentage by which a rival's Q + 0.05 exceeds SparseNet's at the same thresholds, over ${MINIMA_RUNS} runs, with Q on the paper's scale.`,
  run() {
    const random = createRandom(1);
    const beta = Array.from({ length: 10 }, (_, j) => Number(j % 9 === 0));
    const gammas = Array.from({ length: 20 }, (_, k) => 1.01 * 100 ** (k / 19));
    const names = ['A path for each γ', 'Cold starts', 'Reweighting from β = 1'];
    const percentages = names.map((): number[] => []);
    for (let run = 0; run < MINIMA_RUNS; run++) {
      const x = autoregressive(random, 10, 10, 0.8);
      const data = {
        x,
        y: signal(x, beta).map((eta) => eta + Math.sqrt(2 + 2 * 0.8 ** 9) * random.normal()),
      };
      const excesses = names.map((): number[] => []);
      const surface = sparseNet(data, { gammas, nLambda: 20, lambdaMinRatio: 0.05 });
      for (const [level, gamma] of surface.gamma.entries()) {
        if (gamma === Infinity) continue;
        const own = [...surface.paths[level]];
        const scales = surface.paths[level].columnScales;
        const lambda = own.map((model) => model.details.threshold as number);
        const objective = ({ deviance, coefficients }: Model, k: number): number =>
          coefficients.reduce(
            (sum, value, j) => {
              const t = Math.min(Math.abs(value) * scales[j], gamma * lambda[k]);
              return sum + 10 * t * (lambda[k] - t / (2 * gamma));
            },
            deviance / 2 + 0.05,
          );
        const penalty = { name: 'mcp', gamma } as const;
        const [zeros, ones] = [0, 1].map((value) => ({
          intercept: 0,
          coefficients: scales.map((scale) => value / scale / Math.sqrt(10)),
        }));
        const rivals = [
          [...fit(data, { penalty, lambda })],
          lambda.map((value) => fit(data, { penalty, lambda: value, start: zeros }).model(0)),
          [...fit(data, { penalty, lambda, start: ones, solver: { name: 'reweighted', from: 'start' } })],
        ];
        for (const [rival, models] of rivals.entries())
          excesses[rival].push(...models.map((model, k) => objective(model, k) / objective(own[k], k) - 1));
      }
      for (const [rival, values] of excesses.entries()) percentages[rival].push(100 * mean(values));
    }
    return names.map((name, k) => clearly(name, 'above 0', meanOf(percentages[k]), 'above', 0));
  },
};

export const studies: Study[] = [blocks, minima];
