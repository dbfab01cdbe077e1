import { createRandom, type Random } from '@sparsefit/core';
import { external } from '@sparsefit/testing';
import { crossValidate, type PenaltySpec } from 'sparsefit';
import { autoregressive, equicorrelated, selections, signal, squaredError } from '../designs';
import { agrees, clearly, meanOf, statisticOf } from '../sampling-error';
import { type Figure, mean, median, type Study } from '../study';

type Loss = 'gaussian' | 'binomial';

function respond(random: Random, loss: Loss, predictor: readonly number[]): number[] {
  return predictor.map((eta) =>
    loss === 'gaussian' ? eta + random.normal() : Number(random.uniform() < 1 / (1 + Math.exp(-eta))),
  );
}

function rescaled(penalty: PenaltySpec): { penalty: PenaltySpec; solver?: 'adaptive-rescaling' } {
  return penalty === 'lasso' ? { penalty } : { penalty, solver: 'adaptive-rescaling' };
}

const SIZE_RUNS = 30;

const sizes: Study = {
  id: 'concave-sizes',
  title: 'Breheny and Huang (2011), Figure 4',
  setup: `Thirty independent columns, β = (s, s, −s, −s, 0, …), n = 100 (400 for logistic), γ = 3, 10-fold cross-validation over 20 λ. The ratio of median squared errors to the lasso's, over ${SIZE_RUNS} runs. The paper gives only a plot.`,
  async run() {
    const figures: Figure[] = [];
    for (const [loss, rows] of [
      ['gaussian', 100],
      ['binomial', 400],
    ] as const) {
      for (const size of [0.2, 1]) {
        const random = createRandom(1);
        const beta = [size, size, -size, -size];
        const penalties = ['lasso', { name: 'mcp', gamma: 3 }, { name: 'scad', gamma: 3 }] as const;
        const errors = penalties.map((): number[] => []);
        for (let run = 0; run < SIZE_RUNS; run++) {
          const x = autoregressive(random, rows, 30, 0);
          const data = { x, y: respond(random, loss, signal(x, beta)) };
          for (const [k, penalty] of penalties.entries()) {
            const { best } = await crossValidate(data, {
              loss,
              ...rescaled(penalty),
              nLambda: 20,
              lambdaMinRatio: 0.1,
            });
            errors[k].push(squaredError(best.coefficients, beta));
          }
        }
        ['MCP', 'SCAD'].forEach((name, k) => {
          const ours = statisticOf(
            [...errors[0].keys()],
            (runs) =>
              median(runs.map((run) => errors[k + 1][run])) / median(runs.map((run) => errors[0][run])),
          );
          const label = `${name}, ${loss}, s = ${size}`;
          figures.push(
            size === 1
              ? clearly(label, 'far below 1', ours, 'below', 1)
              : agrees(label, 1, ours, { label: 'no gain' }),
          );
        });
      }
    }
    return figures;
  },
};

const MICROARRAY_RUNS = 80;

const microarray: Study = {
  id: 'concave-microarray',
  title: 'Breheny and Huang (2011), Table 1',
  setup: `The leukemia training design, standardized, with 100 slopes from N(0, 3²) and a logistic response. 10-fold cross-validation of the deviance over 20 λ; ${MICROARRAY_RUNS} runs, where the paper has 500. The paper does not say on which rows it counts errors: ours are the expected errors on a new response at the same rows. Needs \`SPARSEFIT_DATA\`.`,
  async run() {
    const raw = external('leukemia', 'aml').x.slice(0, 38);
    const centres = raw[0].map((_, j) => mean(raw.map((row) => row[j])));
    const spreads = centres.map((centre, j) => Math.sqrt(mean(raw.map((row) => (row[j] - centre) ** 2))));
    const x = raw.map((row) => row.map((value, j) => (value - centres[j]) / spreads[j]));
    const methods = [
      ['MCP, γ = 5', { name: 'mcp', gamma: 5 }, 19.7, 4.3],
      ['MCP, γ = 20', { name: 'mcp', gamma: 20 }, 16.7, 7.5],
      ['SCAD, γ = 20', { name: 'scad', gamma: 20 }, 16.4, 8.7],
      ['Lasso', 'lasso', 16.2, 8.8],
    ] as const;
    const random = createRandom(1);
    const results = methods.map((): { error: number; size: number }[] => []);
    for (let run = 0; run < MICROARRAY_RUNS; run++) {
      const beta = centres.map(() => 0);
      for (let k = 0; k < 100; k++) beta[random.integer(beta.length)] = 3 * random.normal();
      const predictor = signal(x, beta);
      const y = respond(random, 'binomial', predictor);
      for (const [k, [, penalty]] of methods.entries()) {
        const options = {
          loss: 'binomial',
          ...rescaled(penalty),
          nLambda: 20,
          lambdaMinRatio: 0.15,
        } as const;
        const { best } = await crossValidate({ x, y }, options);
        const wrong = Array.from(
          best.predict(x),
          (chance, i) => 1 / (1 + Math.exp(chance > 0.5 ? predictor[i] : -predictor[i])),
        );
        results[k].push({ error: 100 * mean(wrong), size: best.nonzero });
      }
    }
    const source = { runs: 500, rounding: 0.05 };
    return methods.flatMap(([name, , error, size], k) => [
      agrees(`${name}: error, %`, error, meanOf(results[k].map((result) => result.error)), source),
      agrees(`${name}: size`, size, meanOf(results[k].map((result) => result.size)), source),
    ]);
  },
};

const LAMM_RUNS = 31;

const lamm: Study = {
  id: 'i-lamm',
  title: 'Fan, Liu, Sun and Zhang (2018), Table 1',
  setup: `n = 100, p = 1,000, β = (5, 3, 0, 0, −2, 0, …), SCAD weights. λ = c·√(ln p/n), with c chosen by 3-fold cross-validation from 0.5, 1, …, 3 (a quarter of those for logistic). The tolerance is 1e-3·λ, far tighter than the paper's. Medians of ${LAMM_RUNS} runs, where the paper has 100. In the logistic design our median run finds two of the three effects, and the paper's finds all. The median of so few counts is too uncertain to tell that from sampling error.`,
  async run() {
    const beta = [5, 3, 0, 0, -2];
    const designs = [
      ['Independent', 'gaussian', (random: Random) => autoregressive(random, 100, 1000, 0), 0.0285, 0],
      [
        'Correlation 0.75',
        'gaussian',
        (random: Random) => equicorrelated(random, 100, 1000, 0.75),
        0.0659,
        0,
      ],
      ['AR(0.95)', 'gaussian', (random: Random) => autoregressive(random, 100, 1000, 0.95), 0.2819, 3],
      ['Logistic', 'binomial', (random: Random) => autoregressive(random, 100, 1000, 0), 8.94, 0],
    ] as const;
    const figures: Figure[] = [];
    for (const [name, loss, draw, error, falsePositives] of designs) {
      const random = createRandom(1);
      const unit = (loss === 'binomial' ? 0.25 : 1) * Math.sqrt(Math.log(1000) / 100);
      const lambda = [3, 2.5, 2, 1.5, 1, 0.5].map((c) => c * unit);
      const estimates: Float64Array[] = [];
      for (let run = 0; run < LAMM_RUNS; run++) {
        const x = draw(random);
        const data = { x, y: respond(random, loss, signal(x, beta)) };
        const options = {
          loss,
          penalty: 'scad',
          solver: 'i-lamm',
          lambda,
          tolerance: 1e-3,
          folds: 3,
        } as const;
        estimates.push((await crossValidate(data, options)).best.coefficients);
      }
      const counts = estimates.map((estimate) => selections(estimate, beta));
      const figure = (what: string, paper: number, runs: number[]): Figure =>
        agrees(`${name}: ${what}`, paper, statisticOf(runs, median), { runs: 100 });
      figures.push(
        figure(
          'squared error',
          error,
          estimates.map((estimate) => squaredError(estimate, beta)),
        ),
        figure(
          'true positives',
          3,
          counts.map((count) => count.truePositives),
        ),
        figure(
          'false positives',
          falsePositives,
          counts.map((count) => count.falsePositives),
        ),
      );
    }
    return figures;
  },
};

export const studies: Study[] = [sizes, microarray, lamm];
