// Intervals, rates and criteria must hold their stated level, or warn. Each bound allows for the sampling error.
import { createRandom, type Random } from '@sparsefit/core';
import { expectClose } from '@sparsefit/testing';
import {
  additiveQuantile,
  crossValidate,
  debiasedExpectile,
  equalSlopesTest,
  expectileInference,
  falseDiscoveryRates,
  fit,
  missingQuantile,
  quantileInference,
  selectModel,
  smoothedQuantileInference,
  stabilitySelection,
  weightedComposite,
} from 'sparsefit';
import { describe, expect, test } from 'vitest';

const normal = (random: Random): number => random.normal();
const laplace = (random: Random): number => Math.log(random.uniform() / random.uniform());

function draw(seed: number, rows: number, columns: number, slopes: number[], noise = normal) {
  const random = createRandom(seed);
  const x = Array.from({ length: rows }, () => Array.from({ length: columns }, () => random.normal()));
  return { x, y: x.map((row) => slopes.reduce((sum, slope, j) => sum + slope * row[j], noise(random))) };
}

const meanOver = (runs: number, once: (seed: number) => number | boolean): number =>
  Array.from({ length: runs }, (_, seed) => Number(once(seed))).reduce((a, b) => a + b) / runs;
const countFrom = (coefficients: Float64Array, first: number): number =>
  coefficients.slice(first).filter(Boolean).length;

describe('retire', () => {
  // The 0.95-expectile e of N(0, 1) solves 0.9·(φ(e) − e·Φ(−e)) = 0.05·e.
  test.each([
    [0.95, 1.1402],
    [0.05, -1.1402],
  ])('the intercept is covered at τ = %d', (tau, expectile) => {
    const coverage = meanOver(100, (seed) => {
      const [{ lower, upper }] = expectileInference(draw(seed, 400, 3, [1]), {
        loss: { name: 'retire', tau },
      }).terms;
      return lower <= expectile && expectile <= upper;
    });
    expect(coverage).toBeGreaterThan(0.88);
  });

  test('it warns when many rows are clipped, and only then', () => {
    const data = draw(1, 400, 3, [1]);
    const loss = { name: 'retire', tau: 0.95 } as const;
    for (const more of [{ gamma: 0.3 }, { gammaRule: 'weighted' }] as const) {
      expect(fit(data, { loss: { ...loss, ...more } }).warnings).toEqual([
        expect.stringMatching(/clips \d+%/),
      ]);
      expect(expectileInference(data, { loss: { ...loss, ...more } }).warnings.join()).toMatch(
        /would move by/,
      );
    }
    expect(expectileInference(data, { loss }).warnings).toEqual([]);
    expect(fit(draw(1, 400, 3, [50]), { loss, lambda: 10 }).warnings).toEqual([]);
  });

  test('the default γ covers most rows of a response that is mostly 0', () => {
    const { x, y } = draw(1, 200, 2, []);
    const zeros = y.map((value, i) => (i % 5 < 3 ? 0 : Math.abs(value)));
    const path = fit({ x, y: zeros }, { loss: { name: 'retire', tau: 0.8 }, penalty: 'none' });
    const fitted = path.model(0).predict(x);
    expect(meanOver(200, (i) => Math.abs(zeros[i] - fitted[i]) > path.details.gamma)).toBeLessThan(1 / 3);
  });

  test('folds are scored at the γ of the fit on all rows, or by squares on request', async () => {
    const { x, y: clean } = draw(2, 90, 3, [1]);
    const y = clean.with(0, 1e3);
    const folds = y.map((_, i) => i % 3);
    const options = { loss: { name: 'retire', tau: 0.8 }, lambda: 0.05 } as const;
    const fitted = [0, 1, 2].map((fold) =>
      fit({ x, y, weights: folds.map((own) => Number(own !== fold)) }, options)
        .model(0)
        .predict(x),
    );
    const score = (gamma: number): number =>
      meanOver(90, (i) => {
        const r = y[i] - fitted[folds[i]][i];
        return (r < 0 ? 0.2 : 0.8) * (Math.abs(r) < gamma ? r * r : 2 * gamma * Math.abs(r) - gamma * gamma);
      });
    const cv = await crossValidate({ x, y }, { ...options, folds });
    expect(cv.measure).toBe('retire');
    expectClose(cv.mean, [score(cv.path.details.gamma)], 1e-8);
    const squares = await crossValidate({ x, y }, { ...options, folds, measure: 'expectile' });
    expectClose(squares.mean, [score(Infinity)], 1e-8);
  });

  test('debiasing starts from a fit that drops the noise which its λ lets in', () => {
    const data = draw(3, 150, 200, [2, -2, 2]);
    const options = { loss: { name: 'retire', tau: 0.8 }, lambda: 0.04, columns: [0] } as const;
    const { model } = debiasedExpectile(data, options);
    expectClose(model.coefficients.slice(0, 3), [2, -2, 2], 0.15, 0);
    const unraised = debiasedExpectile(data, { ...options, penalty: 'mcp' }).model;
    expect(countFrom(model.coefficients, 3)).toBeLessThan(countFrom(unraised.coefficients, 3) / 4);
    const printed = debiasedExpectile(data, { ...options, penalty: 'lasso' }).model;
    expect([printed.lambda, printed.nonzero > 10]).toEqual([0.04, true]);
  });
});

describe('the dispersion of a loss', () => {
  // For N(0, 1), f = Eρ = φ(z), so κ = τ(1 − τ)/φ(z)². The Laplace law is the median's true likelihood.
  test.each([
    [{ name: 'quantile', tau: 0.5 }, normal, Math.PI / 2],
    [{ name: 'quantile', tau: 0.95 }, normal, 4.466],
    [{ name: 'quantile', tau: 0.05 }, normal, 4.466],
    [{ name: 'quantile', tau: 0.9 }, laplace, 0.9 / (0.1 * (1 + Math.log(5)))],
    [{ name: 'smoothed-quantile', tau: 0.95, bandwidth: 0.02 }, normal, 4.466],
    [{ name: 'composite-quantile', taus: [0.1, 0.9] }, normal, 0.05 / 0.1755 ** 2],
    [{ name: 'expectile', tau: 0.5 }, laplace, 1],
    [{ name: 'expectile', tau: 0.95 }, normal, 2.04],
  ] as const)('of %j is that of theory', (loss, noise, expected) => {
    const found = meanOver(
      6,
      (seed) => fit(draw(seed, 4000, 2, [3], noise), { loss, nLambda: 4 }).details.dispersion,
    );
    expectClose(found, expected, 0.1, 0);
  });

  test('has no units, and grows with uneven weights as the variance does', () => {
    const data = draw(1, 4000, 2, [1]);
    const of = (given) => fit(given, { loss: { name: 'quantile', tau: 0.8 }, nLambda: 4 }).details.dispersion;
    expectClose(of({ ...data, y: data.y.map((value) => 1e8 * value + 1e12) }), of(data), 1e-4);
    expectClose(of({ ...data, weights: data.y.map((_, i) => (i % 2 ? 1 : 9)) }) / of(data), 41 / 25, 0.15, 0);
    expect(of({ ...data, y: data.y.map(() => 2) })).toBe(1);
  });

  test.each([
    { name: 'quantile', tau: 0.95 },
    { name: 'smoothed-quantile', tau: 0.05 },
    { name: 'composite-quantile', taus: [0.9, 0.95] },
    { name: 'expectile', tau: 0.97 },
  ] as const)('keeps noise out of BIC under %j', (loss) => {
    const paths = [1, 2, 3, 4, 5].map((seed) =>
      fit(draw(seed, 300, 20, [1]), { loss, penalty: 'scad', nLambda: 20 }),
    );
    const chosen = (k: number, dispersion) =>
      selectModel(paths[k], { name: 'bic', dispersion }).best.outputs[0].coefficients;
    expect(meanOver(5, (k) => chosen(k, 'estimated')[0] !== 0)).toBe(1);
    expect(meanOver(5, (k) => countFrom(chosen(k, 'estimated'), 1))).toBeLessThan(1);
    expect(meanOver(5, (k) => countFrom(chosen(k, 'none'), 1))).toBeGreaterThan(1);
  });

  test('multiplies the charge of every criterion', () => {
    const path = fit(draw(1, 200, 5, [1]), { loss: { name: 'quantile', tau: 0.9 }, nLambda: 5 });
    const { minusTwoLogLikelihood, deviance } = path.model(4);
    const kappa = path.details.dispersion;
    const ratio = (name, charge: (score: number) => number): number => {
      const [scaled, printed] = ['estimated', 'none'].map((dispersion) =>
        charge(selectModel(path, { name, dispersion }).scores[4]),
      );
      return scaled / printed;
    };
    for (const name of ['aic', 'aicc', 'bic', 'ebic', 'gic'])
      expectClose(
        ratio(name, (score) => score - minusTwoLogLikelihood),
        kappa,
        1e-9,
      );
    // These charge against n·ln(loss), which is half of −2 ln L.
    expectClose(
      ratio('hbic', (score) => score - Math.log(deviance / 400)),
      kappa / 2,
      1e-9,
    );
    expectClose(
      ratio('gcv', (score) => Math.log(score / (deviance / 200))),
      kappa / 2,
      1e-9,
    );
    expectClose(
      ratio('cp', (score) => score + path.model(4).df),
      kappa / 2,
      1e-9,
    );
  });

  test('reaches the additive, missing-covariate and weighted composite fits', () => {
    const options = { smooth: [0], size: 3, tau: 0.95, penalty: 'scad', nLambda: 15 } as const;
    const noise = (select: (data) => number): number =>
      meanOver(4, (seed) => select(draw(seed, 300, 16, [1, 1])));
    const additive = (more) => (data) => additiveQuantile(data, { ...options, ...more }).terms.length - 2;
    const missing = (more) => (data) =>
      missingQuantile(
        { ...data, x: data.x.map((row, i) => (i % 10 ? row : row.with(1, Number.NaN))) },
        { ...options, given: [0], ...more },
      ).terms.length - 2;
    const composite = (criterion) => (data) =>
      countFrom(
        weightedComposite(data, { taus: [0.95], penalty: 'scad', nLambda: 12, criterion }).parameters,
        2,
      );
    for (const select of [additive({}), missing({}), composite('bic')])
      expect(Math.abs(noise(select))).toBeLessThan(1);
    for (const select of [additive({ dispersion: 'none' }), missing({ sampleSize: 'all' }), composite('sic')])
      expect(noise(select)).toBeGreaterThan(1.5);
  });
});

test('intervals warn when few rows lie beyond a tail level', () => {
  const data = draw(1, 500, 3, [1]);
  const analyses = [
    ...(['iid', 'nid', 'kernel', 'bootstrap'] as const).map(
      (method) => (tau: number) => quantileInference(data, { tau, method, resamples: 20 }),
    ),
    (tau: number) => smoothedQuantileInference(data, { tau }),
    (tau: number) => equalSlopesTest(data, { taus: [0.5, tau] }),
    (tau: number) => missingQuantile(data, { tau }),
    (tau: number) => expectileInference(data, { loss: { name: 'expectile', tau } }),
  ];
  for (const analyse of analyses) {
    for (const tau of [0.005, 0.995])
      expect(analyse(tau).warnings.join()).toMatch(/Only about \d+ rows lie beyond/);
    expect(analyse(0.85).warnings.join()).not.toMatch(/Only about/);
  }
});

describe('false discovery rates under MCP', () => {
  const slopes = [1, 1, 1, -1, -1, -1];
  const select = (seed: number, method?: 'heuristic') =>
    falseDiscoveryRates(draw(seed, 100, 300, slopes), { penalty: 'mcp', nLambda: 40, method }).select(0.1);

  test('hold the target, and find the effects', () => {
    const models = Array.from({ length: 20 }, (_, seed) => select(seed).best);
    expect(meanOver(20, (k) => countFrom(models[k].coefficients, 6) / models[k].nonzero)).toBeLessThan(0.15);
    expect(meanOver(20, (k) => models[k].nonzero - countFrom(models[k].coefficients, 6))).toBeGreaterThan(
      5.5,
    );
  });

  test('warn where the printed heuristic lets in a flood of noise', () => {
    const flooded = Array.from({ length: 12 }, (_, seed) => select(seed, 'heuristic')).filter(
      ({ best }) => best.nonzero > 15,
    );
    expect(flooded.length).toBeGreaterThan(0);
    for (const { warnings } of flooded) expect(warnings.join()).toMatch(/understates/);
  });
});

describe('stability selection', () => {
  const run = (data, options = {}) => stabilitySelection(data, { resamples: 30, ...options });

  test.each([
    ['more effects than √(p/2)', 500, 20, [1, 1, 1, 1, 1]],
    ['effects beside a dominant one', 200, 220, [150, 2, 2]],
  ])('keeps %s', async (_, rows, columns, slopes) => {
    const { selected, warnings } = await run(draw(1, rows, columns, slopes));
    expect([selected, warnings]).toEqual([[...slopes.keys()], []]);
  });

  test("warns when the user's limit or grid leaves effects out", async () => {
    const data = draw(1, 500, 20, [1, 1, 1, 1, 1]);
    expect((await run(data, { maxActive: 3 })).warnings.join()).toMatch(/real effects are missing/);
    expect((await run(data, { lambda: [1.5, 1, 0.7] })).warnings.join()).toMatch(/still improving/);
  });
});
