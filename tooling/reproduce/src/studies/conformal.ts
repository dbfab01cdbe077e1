import { createRandom, type Random } from '@sparsefit/core';
import { fullConformal, heuristicConformal, type PredictionSet, splitConformal } from 'sparsefit';
import { autoregressive, equicorrelated, signal, studentT } from '../designs';
import { agrees, type Estimate, meanOf, nearMean } from '../sampling-error';
import { type Figure, mean, type Study } from '../study';

interface Sample {
  readonly x: number[][];
  readonly y: number[];
}

function coverage(sets: readonly PredictionSet[], y: readonly number[]): number {
  return mean(
    sets.map(({ pieces }, i) => (pieces.some(([low, high]) => low <= y[i] && y[i] <= high) ? 1 : 0)),
  );
}

/** A curved mean, and heavy-tailed noise that grows with the first column, so the linear model is wrong. */
function misspecified(random: Random, rows: number, columns: number): Sample {
  const x = autoregressive(random, rows, columns, 0.5);
  return { x, y: x.map(([a, b, c]) => 2 * a - b + c * c + Math.exp(a / 2) * studentT(random, 3)) };
}

async function guaranteed(): Promise<Figure[]> {
  const random = createRandom(1);
  const figures: Figure[] = [];
  for (const [name, options] of [
    ['Split, cross-validated lasso', { folds: 3, nLambda: 15 }],
    ['Split, matching pursuit', { estimator: 'omp', lambda: 0.8 }],
    ['Split, scaled', { score: 'scaled', lambda: 0.3 }],
    ['Split, quantile lasso', { score: 'quantile', lambda: 0.05 }],
  ] as const) {
    const runs: number[] = [];
    for (let seed = 0; seed < 300; seed++) {
      const fitted = await splitConformal(misspecified(random, 58, 60), { ...options, seed });
      const { x, y } = misspecified(random, 30, 60);
      const { lower, upper } = fitted.predict(x);
      runs.push(mean(y.map((value, i) => (lower[i] <= value && value <= upper[i] ? 1 : 0))));
    }
    figures.push(nearMean(name, 0.9, runs));
  }
  const runs = Array.from({ length: 300 }, () => {
    const { x, y } = misspecified(random, 4, 60);
    return coverage(fullConformal(misspecified(random, 19, 60), x, { lambda: 0.5 }).sets, y);
  });
  return [...figures, nearMean('Full, lasso', 0.9, runs)];
}

type Example = 'a' | 'b' | 'c' | 'd';

/** The thesis's examples, of 50 columns. */
function example(random: Random, name: Example, rows: number, sigma: number): Sample {
  const loose = (columns: number): number[][] => autoregressive(random, rows, columns, 0);
  const banded = (columns: number): number[][] => autoregressive(random, rows, columns, Math.exp(-1));
  const middle = (): number[][][] => [loose(14), banded(21), loose(15)];
  const blocks = {
    a: middle,
    b: middle,
    c: () => [equicorrelated(random, rows, 15, 1 / 1.01, 5), loose(35)],
    d: () => [banded(50)],
  }[name]();
  const slope = {
    a: (j: number) => (j === 1 ? 5 : 0),
    b: (j: number) => (j <= 5 ? -5 + 0.2 * j : j >= 10 && j <= 25 ? 4 + 0.2 * j : 0),
    c: (j: number) => (j <= 15 ? 5 : 0),
    d: (j: number) => 3 + 0.2 * j,
  }[name];
  const x = blocks[0].map((_, i) => blocks.flatMap((block) => block[i]));
  const beta = x[0].map((_, j) => slope(j + 1));
  return { x, y: signal(x, beta).map((value) => value + sigma * random.normal()) };
}

type Variant = Parameters<typeof heuristicConformal>[2];

const NEW_ROWS = 8;
/** The thesis predicts one row in each of its runs. */
const THESIS_ROWS = 1000;

function heuristic(): Figure[] {
  const random = createRandom(1);
  const measure = (name: Example, size: number, sigma: number, variants: readonly Variant[]): Estimate[] => {
    const runs = Array.from({ length: 100 }, () => {
      const [data, { x, y }] = [size - 1, NEW_ROWS].map((rows) => example(random, name, rows, sigma));
      return variants.map((variant) =>
        coverage(heuristicConformal(data, x, { ...variant, intercept: false, standardize: false }).sets, y),
      );
    });
    return variants.map((_, k) => meanOf(runs.map((run) => run[k])));
  };
  const [corp, colp, corlap] = measure('a', 300, 1, [{ method: 'corp' }, {}, { method: 'corlap' }]);
  const rules: Variant[] = [{}, { rule: 'early-stopping' }, { rule: 'previous-neighbours' }];
  const wide = [
    ['a', 50, 7, [0.62, 0.815, 0.881]],
    ['b', 50, 1, [0.558, 0.814, 0.907]],
    ['c', 20, 15, [0.608, 0.769, 0.893]],
    ['d', 20, 1, [0.602, 0.793, 0.892]],
  ] as const;
  const figure = (name: string, paper: number, ours: Estimate): Figure =>
    agrees(name, paper, ours, { runs: THESIS_ROWS / NEW_ROWS, rounding: 5e-4 });
  return [
    figure('(a) 300/1, CoRP', 0.897, corp),
    figure('(a) 300/1, CoLP', 0.876, colp),
    figure('(a) 300/1, CoRLaP', 0.854, corlap),
    figure('(b) 300/1, CoLP', 0.875, measure('b', 300, 1, [{}])[0]),
    figure('(d) 300/1, CoLP', 0.895, measure('d', 300, 1, [{}])[0]),
    ...wide.flatMap(([name, size, sigma, paper]) =>
      measure(name, size, sigma, rules).map((ours, k) =>
        figure(
          `(${name}) ${size}/${sigma}, ${['CoLP', 'stopped early', 'with neighbours'][k]}`,
          paper[k],
          ours,
        ),
      ),
    ),
  ];
}

export const studies: Study[] = [
  {
    id: 'conformal',
    title: 'Lei et al. (2018), Lei (2019), and Romano, Patterson and Candès (2019): guaranteed coverage',
    setup:
      'A design of our own, on which the linear model is wrong: p = 60, a curved mean, and t₃ noise that grows with one column. n = 58 for a split and 19 for full conformal, so that the theorems give exactly 0.9. 300 data sets each, with 30 new rows (4 for full conformal); three standard errors are allowed.',
    run: guaranteed,
  },
  {
    id: 'conformal-lasso',
    title: 'Hebiri (2009), Table 7.1: coverage of the conformal lasso predictors, at a nominal 0.9',
    setup:
      'p = 50, labelled by example and (n + 1)/σ; no intercept or scaling. 100 data sets with 8 new rows each. The thesis has 1,000 with one each.',
    misses: [
      {
        figures: /^\(.\) [25]0\//,
        whose: 'paper',
        why: "With p ≥ n, the thesis's formula (7.5) covers less than its table says, in a separate implementation as in ours. That implementation comes within 0.1 of every entry when the shrinkage term is doubled, as §7.6 prints it. Do not count on 0.9 from these predictors on wide data.",
      },
    ],
    run: heuristic,
  },
];
