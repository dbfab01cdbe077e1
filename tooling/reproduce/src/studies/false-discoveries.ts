import { createRandom, type Random } from '@sparsefit/core';
import { falseDiscoveryRates, type Model, marginalTests } from 'sparsefit';
import { autoregressive, selections, signal } from '../designs';
import { standardError } from '../sampling-error';
import { atMost, type Figure, mean, type Study } from '../study';

const SLOPES = [1, 1, 1, -1, -1, -1];

function draw(random: Random, columns: number, logistic = false): { x: number[][]; y: number[] } {
  const x = autoregressive(random, logistic ? 200 : 100, columns, 0);
  const respond = (eta: number): number =>
    logistic ? Number(random.uniform() < 1 / (1 + Math.exp(-eta))) : eta + random.normal();
  return { x, y: signal(x, SLOPES).map(respond) };
}

const falseCount = (model: Model): number => selections(model.coefficients, SLOPES).falsePositives;

function accuracy(): Figure[] {
  const random = createRandom(1);
  const lambda = [0.3, 0.25, 0.2];
  return [50, 500].flatMap((columns) => {
    const runs = Array.from({ length: 200 }, () => {
      const { expected, path } = falseDiscoveryRates(draw(random, columns), { lambda });
      return { expected, actual: Array.from(path, falseCount) };
    });
    return lambda.map((value, k): Figure => {
      const [expected, actual] = [
        mean(runs.map((run) => run.expected[k])),
        mean(runs.map((run) => run.actual[k])),
      ];
      return {
        name: `p = ${columns}, λ = ${value}: estimated, true false selections`,
        paper: 'close, a little conservative',
        ours: `${expected.toPrecision(3)}, ${actual.toPrecision(3)}`,
        allowed: 'ratio 0.85 to 1.4',
        met: expected >= 0.85 * actual && expected <= 1.4 * actual,
      };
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
    const common = { loss: logistic ? 'binomial' : 'gaussian', nLambda: 40, lambdaMinRatio: 0.05 } as const;
    const along = (options: Parameters<typeof falseDiscoveryRates>[1]) => (data: (typeof sets)[0]) => {
      const { best: model } = falseDiscoveryRates(data, { ...common, ...options }).select(TARGET);
      return falseCount(model) / Math.max(1, model.nonzero);
    };
    const rules = {
      'lasso, heuristic': along({}),
      'lasso, ncvreg': along({ method: 'ncvreg' }),
      'lasso, linear predictor': along({ method: 'linear-predictor' }),
      ...(!logistic && {
        'MCP, heuristic': along({ penalty: 'mcp' }),
        'MCP, ncvreg': along({ penalty: 'mcp', method: 'ncvreg' }),
      }),
      'Benjamini–Hochberg': (data: (typeof sets)[0]) => {
        const chosen = marginalTests(data, { test: logistic ? 'logistic' : 'linear' }).select(TARGET);
        return chosen.filter((j) => j >= SLOPES.length).length / Math.max(1, chosen.length);
      },
    };
    return Object.entries(rules).map(([name, rule]) => {
      const shares = sets.map(rule);
      const label = `${logistic ? 'Logistic' : 'Linear'}, p = ${columns}: ${name}`;
      return atMost(label, TARGET, mean(shares), TARGET + 3 * standardError(shares));
    });
  });
}

export const studies: Study[] = [
  {
    id: 'false-discoveries',
    title: 'Breheny (2009), §4.4.1: the expected number of false selections',
    setup:
      'n = 100, independent normal columns and noise, slopes (1, 1, 1, −1, −1, −1). The heuristic estimator on the lasso; means of 200 runs.',
    run: accuracy,
  },
  {
    id: 'target-rate',
    title: 'Breheny (2009), chapter 4: the true false discovery rate when λ is chosen for a rate of 0.1',
    setup:
      'The design of §4.4.1, with n = 100 (200 for logistic fits), and 40 λ down to 0.05·λmax. The figure is the mean share of false selections in 100 runs, held against the target, with three standard errors allowed. The thesis too finds the linear predictor liberal when p > n.',
    run: atTarget,
  },
];
