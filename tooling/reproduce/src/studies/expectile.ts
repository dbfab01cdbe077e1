import { createRandom, type Random } from '@sparsefit/core';
import { crossValidate, debiasedExpectile, expectileInference, fit, type Model } from 'sparsefit';
import { autoregressive, selections, signal, squaredError, studentT } from '../designs';
import { type Figure, mean, near, type Study } from '../study';

const PAPER = 'Man, Tan, Wang and Zhou (2023)';
const INTERCEPT = 2;
const BETA = [1.8, 1.6, 1.4, 1.2, 1, -1, -1.2, -1.4, -1.6, -1.8].flatMap((slope) => [slope, 0]);
const DESIGN =
  'n = 400, p = 200 with correlation 0.5^|j − k|, ten slopes from 1 to 1.8 in size. λ is the one-standard-error ' +
  'choice of 10-fold cross-validation of the lasso, from 20 values where the paper has 50, and SCAD takes three ' +
  'reweighted stages at it. γ is chosen on pilot fits and then frozen. The ℓ2 error includes the intercept. ' +
  'Under t(2.1) one residual can make the standard error of the score as large as its mean, and the rule then ' +
  'picks a nearly empty model. A few such runs raise our mean errors.';

/** Each with its quantile and its expectile at 0.8. */
const noises = {
  'N(0, 2)': {
    draw: (random: Random) => Math.SQRT2 * random.normal(),
    quantile: 1.190232,
    expectile: 0.776624,
  },
  't(2.1)': { draw: (random: Random) => studentT(random, 2.1), quantile: 1.048305, expectile: 1.00977 },
};
type Noise = keyof typeof noises;
type Method = 'retire lasso' | 'retire SCAD' | 'Huber lasso' | 'expectile lasso';
/** The paper's ℓ2 error, how far ours may be from it, and for some the true and false positive rates. */
type Expected = Partial<Record<Method, readonly number[]>>;

async function fitAll(
  data: { x: number[][]; y: number[] },
  tau: number,
  methods: readonly string[],
): Promise<Map<string, Model>> {
  const tune = (loss: { name: 'retire' | 'expectile'; tau: number }) =>
    crossValidate(data, { loss, nLambda: 20, lambdaMinRatio: 0.04 });
  const { oneStandardError: lasso, path } = await tune({ name: 'retire', tau });
  const scad = fit(data, {
    loss: { name: 'retire', tau, gamma: path.details.gamma },
    penalty: 'scad',
    solver: { name: 'reweighted', stages: 3 },
    lambda: lasso.lambda,
  });
  const models = new Map([
    ['retire lasso', lasso],
    ['retire SCAD', scad.model(0)],
    ['expectile lasso', (await tune({ name: 'expectile', tau })).oneStandardError],
  ]);
  if (methods.includes('Huber lasso'))
    models.set('Huber lasso', (await tune({ name: 'retire', tau: 0.5 })).oneStandardError);
  return models;
}

/** With a `centre`, the noise is (½|x_p| + ½)·(ε − its 0.8-quantile or 0.8-expectile), and τ is 0.8. */
async function errors(
  runs: number,
  noise: Noise,
  expected: Expected,
  centre?: 'quantile' | 'expectile',
): Promise<Figure[]> {
  const random = createRandom(1);
  const { draw } = noises[noise];
  const results: Map<string, Model>[] = [];
  while (results.length < runs) {
    const x = autoregressive(random, 400, 200, 0.5);
    const error = (i: number): number =>
      centre ? (0.5 * Math.abs(x[i][199]) + 0.5) * (draw(random) - noises[noise][centre]) : draw(random);
    const y = signal(x, BETA).map((value, i) => INTERCEPT + value + error(i));
    results.push(await fitAll({ x, y }, centre ? 0.8 : 0.5, Object.keys(expected)));
  }
  return Object.entries(expected).flatMap(([method, [paper, margin, found, spurious]]) => {
    const models = results.map((result) => result.get(method) as Model);
    const distance = ({ intercept, coefficients }: Model): number =>
      Math.sqrt((intercept - INTERCEPT) ** 2 + squaredError(coefficients, BETA));
    const counts = models.map((model) => selections(model.coefficients, BETA));
    const name = `${noise}, ${method}`;
    const figures = [near(`${name}: ℓ2 error`, paper, mean(models.map(distance)), margin)];
    if (found === undefined) return figures;
    return [
      ...figures,
      near(`${name}: true positive rate`, found, mean(counts.map((count) => count.truePositives / 10)), 0.04),
      near(
        `${name}: false positive rate`,
        spurious,
        mean(counts.map((count) => count.falsePositives / 190)),
        0.015,
      ),
    ];
  });
}

function heteroscedastic(
  id: string,
  tables: string,
  centre: 'quantile' | 'expectile',
  paper: readonly number[][],
): Study {
  const methods = ['retire lasso', 'retire SCAD', 'Huber lasso', 'expectile lasso'];
  const within = (values: readonly number[], share: number): Expected =>
    Object.fromEntries(methods.map((method, k) => [method, [values[k], share * values[k]]]));
  return {
    id,
    title: `${PAPER}, ${tables}: heteroscedastic noise, centred at its 0.8-${centre}`,
    setup: `τ = 0.8; 15 runs, where the paper has 100. ${DESIGN}`,
    run: async () => [
      ...(await errors(15, 'N(0, 2)', within(paper[0], 0.15), centre)),
      ...(await errors(15, 't(2.1)', within(paper[1], 0.3), centre)),
    ],
  };
}

function coverage(name: string, hits: readonly boolean[]): Figure {
  return near(name, 0.95, mean(hits.map(Number)), 0.03);
}

const covers = ({ lower, upper }: { lower: number; upper: number }, truth: number): boolean =>
  lower <= truth && truth <= upper;

function sandwichCoverage(noise: Noise): Figure[] {
  const { draw, expectile } = noises[noise];
  return (['exact', 'unclipped'] as const).flatMap((curvature) => {
    const random = createRandom(2);
    const hits = Array.from({ length: 400 }, () => {
      const x = autoregressive(random, 400, 5, 0);
      const y = signal(x, [1, 1, 1, 1, 1]).map((value) => 1 + value + draw(random) - expectile);
      const { terms } = expectileInference({ x, y }, { loss: { name: 'retire', tau: 0.8 }, curvature });
      return terms.map((interval) => covers(interval, 1));
    });
    return [
      coverage(
        `${noise}, ${curvature}: slopes`,
        hits.flatMap((run) => run.slice(1)),
      ),
      coverage(
        `${noise}, ${curvature}: intercept`,
        hits.map((run) => run[0]),
      ),
    ];
  });
}

function debiasedCoverage(noise: Noise): Figure[] {
  const random = createRandom(3);
  const loss = { name: 'retire', tau: 0.8 } as const;
  const hits = Array.from({ length: 150 }, () => {
    const x = autoregressive(random, 200, 250, 0.5);
    const y = signal(x, BETA).map((value) => value + noises[noise].draw(random));
    const { terms } = debiasedExpectile({ x, y }, { loss, lambda: 0.08, columns: [0, 1, 2, 3, 100, 200] });
    return terms.map((interval, k) => covers(interval, k < 4 ? BETA[k] : 0));
  });
  return Object.entries({
    'true slopes': [0, 2],
    'zeros between true slopes': [1, 3],
    'other zeros': [4, 5],
  }).map(([name, places]) =>
    coverage(
      `${noise}: ${name}`,
      hits.flatMap((run) => places.map((k) => run[k])),
    ),
  );
}

export const studies: Study[] = [
  {
    id: 'retire',
    title: `${PAPER}, Table 1: homoscedastic noise`,
    setup: `τ = 0.5; 30 runs, where the paper has 100. ${DESIGN}`,
    run: async () => [
      ...(await errors(30, 'N(0, 2)', {
        'retire lasso': [0.577, 0.06, 1, 0.026],
        'retire SCAD': [0.258, 0.04, 1, 0.011],
        'expectile lasso': [0.577, 0.06],
      })),
      ...(await errors(30, 't(2.1)', {
        'retire lasso': [1.307, 0.25, 0.994, 0.006],
        'retire SCAD': [0.78, 0.25, 0.982, 0],
        'expectile lasso': [1.424, 0.35],
      })),
    ],
  },
  heteroscedastic('retire-quantile-noise', 'Tables 2 and 3', 'quantile', [
    [0.581, 0.448, 1.21, 0.636],
    [1.052, 0.498, 1.556, 1.464],
  ]),
  heteroscedastic('retire-expectile-noise', 'Table 4', 'expectile', [
    [0.534, 0.353, 0.898, 0.538],
    [1.055, 0.487, 1.535, 1.47],
  ]),
  {
    id: 'retire-intervals',
    title: `${PAPER}, §3.2: coverage of 95% sandwich intervals`,
    setup:
      'The paper gives no simulation, so the figure to meet is the nominal one. n = 400, five independent columns, ' +
      'τ = 0.8, 400 runs. "unclipped" is the form in the paper. The intercept is biased by design under heavy tails.',
    run: () => [...sandwichCoverage('N(0, 2)'), ...sandwichCoverage('t(2.1)')],
  },
  {
    id: 'retire-debiased',
    title: `${PAPER}, §7: coverage of 95% debiased intervals`,
    setup:
      'The paper only conjectures normality, so the figure to meet is the nominal one. n = 200, p = 250, the slopes ' +
      'and correlations of Table 1, τ = 0.8, the lasso at λ = 0.08; 150 runs, with two columns for each figure.',
    run: () => [...debiasedCoverage('N(0, 2)'), ...debiasedCoverage('t(2.1)')],
  },
];
