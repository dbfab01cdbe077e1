import { createRandom, type Random } from '@sparsefit/core';
import { falseDiscoveryRates, type Model, marginalTests } from 'sparsefit';
import { autoregressive, signal } from '../designs';
import { agrees, clearly, meanOf, statisticOf } from '../sampling-error';
import { type Figure, mean, type Study } from '../study';

const SLOPES = [1, 1, 1, -1, -1, -1];

function draw(random: Random, columns: number, logistic = false): { x: number[][]; y: number[] } {
  const x = autoregressive(random, logistic ? 200 : 100, columns, 0);
  const respond = (eta: number): number =>
    logistic ? Number(random.uniform() < 1 / (1 + Math.exp(-eta))) : eta + random.normal();
  return { x, y: signal(x, SLOPES).map(respond) };
}

const columnsOf = ({ coefficients }: Model): number[] =>
  [...coefficients.keys()].filter((j) => coefficients[j] !== 0);
const falseCount = (chosen: readonly number[]): number => chosen.filter((j) => j >= SLOPES.length).length;
const powerOf = (chosen: readonly number[]): number => (chosen.length - falseCount(chosen)) / SLOPES.length;

function accuracy(): Figure[] {
  const random = createRandom(1);
  const lambda = [0.3, 0.25, 0.2];
  return [50, 500].flatMap((columns) => {
    const runs = Array.from({ length: 200 }, () => {
      const { expected, path } = falseDiscoveryRates(draw(random, columns), { lambda });
      return { expected, chosen: Array.from(path, columnsOf) };
    });
    return lambda.map((value, k): Figure => {
      const actual = (some: Readonly<typeof runs>): number =>
        mean(some.map((run) => falseCount(run.chosen[k])));
      const ratio = statisticOf(runs, (some) => mean(some.map((run) => run.expected[k])) / actual(some));
      const power = mean(runs.map((run) => powerOf(run.chosen[k])));
      const name = `p = ${columns}, λ = ${value}, with ${actual(runs).toPrecision(3)} false selections and power ${power.toFixed(2)}: estimated over true`;
      return agrees(name, 1, ratio, { label: 'if exact' });
    });
  });
}

const TARGET = 0.1;

function atTarget(): Figure[] {
  const random = createRandom(1);
  return [
    { columns: 50, logistic: false },
    { columns: 500, logistic: false },
    { columns: 50, logistic: true },
  ].flatMap(({ columns, logistic }) => {
    const sets = Array.from({ length: 100 }, () => draw(random, columns, logistic));
    const label = `${logistic ? 'Logistic' : 'Linear'}, p = ${columns}`;
    const rateOf = (runs: readonly number[][]) =>
      meanOf(runs.map((chosen) => falseCount(chosen) / Math.max(1, chosen.length)));
    const marginal = sets.map((data) => [
      ...marginalTests(data, { test: logistic ? 'logistic' : 'linear' }).select(TARGET),
    ]);
    const baseline = meanOf(marginal.map(powerOf));
    const common = { loss: logistic ? 'binomial' : 'gaussian', nLambda: 60, lambdaMinRatio: 0.01 } as const;
    const rules: Record<string, Parameters<typeof falseDiscoveryRates>[1]> = {
      'lasso, heuristic': {},
      'lasso, ncvreg': { method: 'ncvreg' },
      'lasso, linear predictor': { method: 'linear-predictor' },
      ...(!logistic && {
        'MCP, guarded': { penalty: 'mcp' },
        'MCP, heuristic': { penalty: 'mcp', method: 'heuristic' },
        'MCP, ncvreg': { penalty: 'mcp', method: 'ncvreg' },
      }),
    };
    const alongPaths = Object.entries(rules).flatMap(([rule, options]) => {
      const runs = sets.map((data) =>
        columnsOf(falseDiscoveryRates(data, { ...common, ...options }).select(TARGET).best),
      );
      // The rules see the same data, so the error that counts is that of the difference.
      const gain = meanOf(runs.map((chosen, k) => powerOf(chosen) - powerOf(marginal[k])));
      const power = { ...gain, value: baseline.value + gain.value };
      return [
        agrees(`${label}: ${rule}: rate`, TARGET, rateOf(runs), { label: 'target' }),
        clearly(`${label}: ${rule}: power`, 'above Benjamini–Hochberg', power, 'above', baseline.value),
      ];
    });
    return [
      ...alongPaths,
      agrees(`${label}: Benjamini–Hochberg: rate`, TARGET * (1 - SLOPES.length / columns), rateOf(marginal), {
        label: 'theory',
      }),
      clearly(`${label}: Benjamini–Hochberg: power`, 'not printed; most effects', baseline, 'above', 0.5),
    ];
  });
}

export const studies: Study[] = [
  {
    id: 'false-discoveries',
    title: 'Breheny (2009), §4.4.1: the expected number of false selections',
    setup:
      'n = 100, independent normal columns and noise, slopes (1, 1, 1, −1, −1, −1). The heuristic estimator on the lasso; means of 200 runs. The thesis plots the estimate as close and a little conservative. Power is the share of the six effects that are selected.',
    misses: [
      {
        figures: /^p = 50,/,
        whose: 'paper',
        why: 'The estimate counts all 50 columns as noise where 44 are, which alone makes it 1.14 times the truth. The thesis means it to be conservative in this way.',
      },
    ],
    run: accuracy,
  },
  {
    id: 'target-rate',
    title: 'Breheny (2009), chapter 4: the true false discovery rate when λ is chosen for a rate of 0.1',
    setup:
      'The design of §4.4.1, with n = 100 (200 for logistic fits), and 60 λ down to 0.01·λmax. The rate is the mean share of false selections in 100 runs, and the power is the share of the six effects that are found. A rate clearly below the target is a miss too. "Guarded" is our default under MCP, and is not in the thesis.',
    misses: [
      {
        figures: /p = 500: MCP, heuristic: rate/,
        whose: 'paper',
        why: 'MCP leaves noise columns unshrunk, so the residuals and the estimated rate fall as the true rate soars. `select` warns of this.',
      },
      {
        figures: /^Linear.*linear predictor: rate/,
        whose: 'paper',
        why: 'The thesis too finds the linear predictor liberal when p > n.',
      },
      {
        figures: /^Logistic.*linear predictor/,
        whose: 'paper',
        why: 'The thesis too finds the linear predictor very conservative for logistic fits, which costs power.',
      },
      {
        figures: /guarded: rate/,
        whose: 'ours',
        why: 'Our default is conservative: it corrects the noise for the degrees of freedom, and never lets it fall below that of a sparse model.',
      },
      {
        figures: /heuristic: rate|ncvreg/,
        whose: 'paper',
        why: "These rules are conservative by design. They count every column as noise, and stop at the last λ of the grid that meets the target. The `ncvreg` rule, whose estimates agree with that package's in our tests, is the more cautious.",
      },
    ],
    run: atTarget,
  },
];
