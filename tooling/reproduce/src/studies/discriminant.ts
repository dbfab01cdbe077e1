import { createRandom, type Random } from '@sparsefit/core';
import { fit } from 'sparsefit';
import { autoregressive, selections } from '../designs';
import { agrees, meanOf, shareOf } from '../sampling-error';
import { type Figure, mean, type Study } from '../study';

const RUNS = 40;
const COLUMNS = 300;
const BETA = Array.from({ length: 10 }, (_, k) => (2 * (-1) ** (k + 1)) / Math.sqrt(k + 1));

/** Equal priors, μ₀ = 0 and μ₁ = Σβ. */
function draw(random: Random, rows: number, rho: number): { x: number[][]; y: number[] } {
  const shift = Array.from({ length: COLUMNS }, (_, j) =>
    BETA.reduce((sum, value, k) => sum + value * rho ** Math.abs(j - k), 0),
  );
  const y = Array.from({ length: rows }, () => Number(random.uniform() < 0.5));
  const x = autoregressive(random, rows, COLUMNS, rho).map((row, i) =>
    row.map((value, j) => value + y[i] * shift[j]),
  );
  return { x, y };
}

function figures(
  rho: number,
  paper: { oracle: number; found: number; wrong: number; error: number },
): Figure[] {
  const random = createRandom(1);
  const runs = Array.from({ length: RUNS }, () => {
    const estimator = { name: 'discriminant', penalty: { name: 'mcp', gamma: 1.001 } } as const;
    const path = fit(draw(random, 1000, rho), {
      estimator,
      nLambda: 200,
      lambdaMinRatio: 0.01,
      maxActive: 50,
    });
    const errors = path.score(draw(random, 500, rho), 'coded-error');
    const best = path.model(errors.indexOf(Math.min(...errors)));
    const test = draw(random, 2000, rho);
    return {
      ...selections(best.coefficients, BETA),
      oracle: [...path].some(
        (model) => model.nonzero === 10 && selections(model.coefficients, BETA).truePositives === 10,
      ),
      error: mean(
        Array.from(best.predict(test.x), (posterior, i) => Number(Number(posterior > 0.5) !== test.y[i])),
      ),
    };
  });
  const all = (key: keyof (typeof runs)[number]): number[] => runs.map((run) => Number(run[key]));
  // Misses are rare enough to be Poisson, and our runs may hold none from which to measure their spread.
  const missed = Number((BETA.length - paper.found).toFixed(2));
  const ours = meanOf(all('truePositives').map((found) => BETA.length - found));
  const misses = { ...ours, standardError: Math.max(ours.standardError, Math.sqrt(missed / RUNS)) };
  const source = { runs: 200, rounding: 0.005 };
  return [
    agrees(
      `r = ${rho}: the path holds the true model`,
      paper.oracle,
      shareOf(all('oracle'), paper.oracle),
      source,
    ),
    agrees(`r = ${rho}: true columns missed`, missed, misses, source),
    agrees(`r = ${rho}: false positives`, paper.wrong, meanOf(all('falsePositives')), source),
    agrees(`r = ${rho}: test error`, paper.error, meanOf(all('error')), { ...source, rounding: 5e-4 }),
  ];
}

export const studies: Study[] = [
  {
    id: 'discriminant',
    title: 'Discriminant analysis with MCP (Kwon, Kim, Kim and Lee 2024, §4.1)',
    setup:
      `n = 1,000, p = 300, ten true columns, AR(r) covariance, γ = 1.001, tuned by the coded error on 500 further rows. ${RUNS} runs; the paper has 200. ` +
      'Each run is tested on 2,000 rows of its own.',
    misses: [
      {
        figures: /0.5: test error/,
        whose: 'paper',
        why: 'The Bayes error of the stated design is 0.128. A method that finds nearly the true model from 1,000 rows lies just above that, and not at 0.15.',
      },
    ],
    run: () => [
      ...figures(0.25, { oracle: 0.97, found: 9.99, wrong: 0.51, error: 0.085 }),
      ...figures(0.5, { oracle: 0.76, found: 9.97, wrong: 0.9, error: 0.15 }),
    ],
  },
];
