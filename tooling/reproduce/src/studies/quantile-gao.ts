import { createRandom, type Random } from '@sparsefit/core';
import { type Data, fit } from 'sparsefit';
import { autoregressive, selections, signal, studentT } from '../designs';
import { agrees, meanOf } from '../sampling-error';
import { atMost, type Figure, mean, type Study } from '../study';

const ESTIMATION_RUNS = 100;
const SELECTION_RUNS = 50;
const SPARSE = [0, 4, 0, 6, 8, 0, 10];

const losses = { QR: { name: 'quantile', tau: 0.3 }, CQR: 'composite-quantile' } as const;
const noises = {
  normal: (random: Random): number => random.normal(),
  't₃': (random: Random): number => studentT(random, 3),
};
type Noise = keyof typeof noises;

/** The mean of |β̂ⱼ − βⱼ| by the paper's interior-point method, for each n. */
const printed: [keyof typeof losses, Noise, Record<number, number>][] = [
  ['QR', 'normal', { 200: 0.08, 1000: 0.0336, 2000: 0.0213 }],
  ['QR', 't₃', { 200: 0.082, 1000: 0.039, 2000: 0.03 }],
  ['CQR', 'normal', { 200: 0.058, 1000: 0.025 }],
  ['CQR', 't₃', { 200: 0.06, 1000: 0.032 }],
];

function draw(random: Random, rows: number, columns: number, beta: number[], noise: Noise): Data {
  const x = autoregressive(random, rows, columns, 0);
  return { x, y: signal(x, beta).map((value) => value + noises[noise](random)) };
}

function estimation(random: Random): Figure[] {
  return printed.flatMap(([method, noise, cells]) =>
    Object.entries(cells).map(([rows, paper]) => {
      const errors = Array.from({ length: ESTIMATION_RUNS }, () => {
        const beta = Array.from({ length: 5 }, () => 2 * random.uniform() - 1);
        const data = draw(random, Number(rows), 5, beta, noise);
        const { coefficients } = fit(data, { loss: losses[method], penalty: 'none' }).model(0).outputs[0];
        return mean(beta.map((value, j) => Math.abs(coefficients[j] - value)));
      });
      return agrees(`${method}, ${noise}, n = ${rows}: mean error`, paper, meanOf(errors), {
        runs: 50,
        rounding: 5e-4,
      });
    }),
  );
}

/** The paper's algorithms solve one problem, so once finished they must agree. */
function agreement(random: Random): Figure[] {
  const data = draw(random, 200, 5, [0.9, -0.4, 0.1, 0.6, -0.7], 't₃');
  return Object.entries(losses).map(([method, loss]) => {
    const values = (['interior-point', 'quantile-mm', 'quantile-descent', 'quantile-admm'] as const).map(
      (solver) => fit(data, { loss, penalty: 'none', solver }).model(0).deviance,
    );
    const spread = Math.max(...values) / Math.min(...values) - 1;
    return atMost(`${method}: relative spread of the four algorithms' objectives`, 0, spread, 1e-10);
  });
}

function selection(random: Random): Figure[] {
  return (['normal', 't₃'] as const).flatMap((noise) => {
    const counts = Array.from({ length: SELECTION_RUNS }, () => {
      const estimator = { name: 'adaptive-lasso', loss: losses.QR, pilotLambda: 0.08, power: 2 } as const;
      const path = fit(draw(random, 100, 200, SPARSE, noise), { estimator, lambda: 0.05 });
      return selections(path.model(0).coefficients, SPARSE);
    });
    const label = `Adaptive QR, ${noise}, 100 × 200`;
    return [
      agrees(`${label}: true selections`, 4, meanOf(counts.map((count) => count.truePositives))),
      agrees(`${label}: false selections`, 0, meanOf(counts.map((count) => count.falsePositives))),
    ];
  });
}

export const studies: Study[] = [
  {
    id: 'quantile-gao',
    title: 'Gao (2015), Tables 3.1–3.8: quantile and composite quantile regression',
    setup:
      `Independent normal columns; QR at τ = 0.3, and CQR at 0.1, …, 0.9. Estimation: p = 5, slopes uniform on (−1, 1), ${ESTIMATION_RUNS} runs ` +
      `(the paper has 50), against its interior-point column. Selection: slopes 4, 6, 8 and 10, ${SELECTION_RUNS} runs. The paper gives no λ, ` +
      'and no pilot for p > n: ours is a lasso at λ = 0.08, followed by λ = 0.05.',
    run: () => [estimation, agreement, selection].flatMap((part, k) => part(createRandom(k + 1))),
  },
];
