import { createRandom, type Random } from '@sparsefit/core';
import { crossValidate, fit, type Model, selectModel } from 'sparsefit';
import { autoregressive, selections, signal } from '../designs';
import { agrees, meanOf, variance } from '../sampling-error';
import { type Figure, mean, type Study } from '../study';

const SIZE = 1000;
const GAMMAS = [0, 2, 10];
const beta = Array.from({ length: SIZE }, (_, j) => (-1) ** (j + 1) * Math.exp(-(j + 1) / 50));

interface Sample {
  readonly data: { readonly x: number[][]; readonly y: number[] };
  readonly noise: number;
  /** R² on a new response at the same rows. */
  explained(model: Model): number;
}

function draw(random: Random, ratio: number, rho: number): Sample {
  const x = autoregressive(random, SIZE, SIZE, rho).map((row) =>
    row.map((value) => (random.uniform() < 0.5 ? value : 0)),
  );
  const truth = signal(x, beta);
  const noise = Math.sqrt(variance(truth)) / ratio;
  const [y, fresh] = [0, 1].map(() => truth.map((eta) => eta + noise * random.normal()));
  const explained = (model: Model): number =>
    1 - mean(Array.from(model.predict(x), (value, i) => (value - fresh[i]) ** 2)) / variance(fresh);
  return { data: { x, y }, noise, explained };
}

/** The paper's γ multiplies a slope in original units, and ours that of a column scaled from variance ½. */
function estimatorFor(gamma: number): { name: 'gamma-lasso'; gamma: number } {
  return { name: 'gamma-lasso', gamma: gamma * Math.SQRT2 };
}

const design =
  'n = p = 1,000; AR(ρ) columns with half their entries set to 0; βⱼ = (−1)ʲ·exp(−j/50), since the βⱼ that the paper prints do not give its tables. γ is the paper’s, which acts on slopes in original units, so ours is √2 times it.';
const RUNS = 20;
const SOURCE = { runs: 1000, rounding: 0.005 };

const prediction: Study = {
  id: 'gamma-lasso',
  title: 'Taddy (2017), Table 1',
  setup: `${design} Mean R² on a new response, over ${RUNS} runs, where the paper has 1,000.`,
  misses: [
    {
      figures: /noise 1, .*aic, γ = 10/,
      whose: 'study',
      why: 'The slopes that the paper prints do not give its tables, so ours are a guess. This figure is of a nearly saturated model, and the same design meets the other 17.',
    },
  ],
  run() {
    const settings = [
      { ratio: 1, rho: 0.5, aicc: [0.32, 0.35, 0.35], aic: [0.12, 0.1, 0.1] },
      { ratio: 2, rho: 0.5, aicc: [0.71, 0.73, 0.72], aic: [0.67, 0.66, 0.66] },
      { ratio: 0.5, rho: 0, aicc: [0.06, 0.02, 0], aic: [-0.44, -0.51, -0.51] },
    ];
    return settings.flatMap(({ ratio, rho, ...paper }) => {
      const random = createRandom(1);
      const runs = Array.from({ length: RUNS }, () => {
        const { data, explained } = draw(random, ratio, rho);
        return GAMMAS.map((gamma) => {
          const path = fit(data, { estimator: estimatorFor(gamma) });
          // The paper takes the least score, where selectModel would keep away from saturated models.
          const [aicc, aic] = (['aicc', 'aic'] as const).map((criterion) => {
            const { scores } = selectModel(path, criterion);
            return explained(path.model(scores.indexOf(Math.min(...scores))));
          });
          return { aicc, aic };
        });
      });
      return (['aicc', 'aic'] as const).flatMap((criterion) =>
        GAMMAS.map((gamma, k) =>
          agrees(
            `Signal/noise ${ratio}, ρ = ${rho}, ${criterion}, γ = ${gamma}`,
            paper[criterion][k],
            meanOf(runs.map((run) => run[k][criterion])),
            SOURCE,
          ),
        ),
      );
    });
  },
};

/** The true slopes that Mallows' Cp keeps, when it may choose only how many of the first columns to fit. */
function oracleSupport({ data, noise }: Sample): number[] {
  const sizes = Array.from({ length: 21 }, (_, k) => 50 + 5 * k);
  const scores = sizes.map(
    (size) =>
      fit({ x: data.x.map((row) => row.slice(0, size)), y: data.y }, { penalty: 'none' }).model(0).deviance +
      2 * noise ** 2 * size,
  );
  return beta.slice(0, sizes[scores.indexOf(Math.min(...scores))]);
}

const selection: Study = {
  id: 'gamma-lasso-selection',
  title: 'Taddy (2017), Table 2',
  setup: `${design} Signal/noise 1, ρ = 0.5; 5-fold cross-validation with the one-standard-error rule, on the first 60 λ. Selections are judged against the Cp oracle, whose size is searched in steps of 5. ${RUNS} runs, where the paper has 1,000.`,
  async run() {
    const random = createRandom(1);
    const rates = GAMMAS.map((): { wrong: number; found: number }[] => []);
    for (let run = 0; run < RUNS; run++) {
      const sample = draw(random, 1, 0.5);
      const support = oracleSupport(sample);
      for (const [k, gamma] of GAMMAS.entries()) {
        const options = { nLambda: 60, lambdaMinRatio: 0.01 ** (59 / 99), folds: 5 };
        const { oneStandardError } = await crossValidate(sample.data, {
          ...options,
          estimator: estimatorFor(gamma),
        });
        const { truePositives, falsePositives } = selections(oneStandardError.coefficients, support);
        rates[k].push({
          wrong: falsePositives / (oneStandardError.nonzero || 1),
          found: truePositives / support.length,
        });
      }
    }
    return GAMMAS.flatMap((gamma, k): Figure[] => [
      agrees(
        `False discovery rate, γ = ${gamma}`,
        [0.52, 0.3, 0.12][k],
        meanOf(rates[k].map(({ wrong }) => wrong)),
        SOURCE,
      ),
      agrees(
        `Sensitivity, γ = ${gamma}`,
        [0.54, 0.43, 0.32][k],
        meanOf(rates[k].map(({ found }) => found)),
        SOURCE,
      ),
    ]);
  },
};

export const studies: Study[] = [prediction, selection];
