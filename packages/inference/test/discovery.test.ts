import { coordDescent } from '@sparsefit/coord-descent';
import { createEngine } from '@sparsefit/core';
import { benjaminiHochberg, falseDiscoveryRates, marginalTests } from '@sparsefit/inference';
import { nonconvexPenalties } from '@sparsefit/nonconvex-penalties';
import { compressed, expectClose, expectRefusal, fixture, shipped, simulate } from '@sparsefit/testing';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { logNormalTail } from '../src/tails';

const engine = createEngine([coordDescent, nonconvexPenalties]);
const oracle = fixture(import.meta.url, 'false-discoveries');
const diabetes = shipped('diabetes', 'progression');
const classes = { x: diabetes.x, y: diabetes.y.map((y) => (y > 140 ? 1 : 0)) };
const tail = (z) => Math.exp(logNormalTail(z));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const sample = (response, rows = 60) => simulate({ rows, columns: 8, response, density: 0.8 });
const METHODS = ['heuristic', 'ncvreg', 'linear-predictor'];

test.each(oracle.rates)(
  'agrees with ncvreg: $loss, $penalty',
  ({ loss, penalty, lambda, expected, selected }) => {
    const data = loss === 'binomial' ? classes : diabetes;
    const found = falseDiscoveryRates(engine, data, {
      method: 'ncvreg',
      loss,
      penalty,
      lambda,
      tolerance: 1e-10,
    });
    expect(found.selected).toEqual(selected);
    expectClose(found.expected, expected, 1e-6, 1e-8);
  },
);

describe.each(['gaussian', 'binomial'])('%s', (loss) => {
  const data = sample(loss);
  const lambda = [0.5, 0.15, 0.08, 0.03];

  test('the heuristic is 2·Σ Φ(−nλⱼ/√RSS) over the penalized columns', () => {
    const penaltyFactor = [0, 1, 1, 1, 2, 2, 0.5, 1];
    const penalty = { name: 'elastic-net', alpha: 0.8 };
    const { path, expected, selected, rates } = falseDiscoveryRates(engine, data, {
      loss,
      lambda,
      penalty,
      penaltyFactor,
    });
    [...path].forEach((model, k) => {
      const size = Math.hypot(...model.predict(data.x).map((fitted, i) => data.y[i] - fitted));
      const total = sum(
        penaltyFactor.slice(1).map((factor) => 2 * tail((60 * 0.8 * model.lambda * factor) / size)),
      );
      const count = model.nonzero - 1;
      expectClose(
        [expected[k], selected[k], rates[k]],
        [total, count, count && Math.min(1, total / count)],
        1e-8,
        1e-30,
      );
    });
  });

  test('the linear predictor is that of the n × n hat matrices', () => {
    const scales = engine.fit(data, { lambda: 1 }).columnScales;
    const means = data.x[0].map((_, j) => sum(data.x.map((row) => row[j])) / 60);
    const z = new Matrix(data.x.map((row) => [...row.map((value, j) => (value - means[j]) / scales[j]), 1]));
    const aic = (model) =>
      (loss === 'binomial' ? model.deviance : 60 * Math.log(model.deviance)) + 2 * model.df;
    const pilot = [...engine.fit(data, { loss })].reduce((best, model) =>
      aic(model) < aic(best) ? model : best,
    );
    const eta = pilot.predict(data.x, { scale: 'link' });
    const w = Matrix.diag(Array.from(pilot.predict(data.x), (p) => (loss === 'binomial' ? p * (1 - p) : 1)));
    const variance = loss === 'binomial' ? 1 : pilot.deviance / (60 - pilot.nonzero);

    const { path, expected } = falseDiscoveryRates(engine, data, {
      loss,
      lambda,
      method: 'linear-predictor',
    });
    const byDefinition = [...path].map(({ coefficients, lambda }) => {
      const active = [...[...coefficients.keys()].filter((j) => coefficients[j] !== 0), 8];
      const signs = Matrix.columnVector(active.map((j) => Math.sign(coefficients[j] ?? 0)));
      const norm = sum(coefficients.map((value, j) => Math.abs(value) * scales[j])) || 1;
      const za = z.subMatrixColumn(active);
      const m = za
        .transpose()
        .mmul(w)
        .mmul(za)
        .add(signs.mmul(signs.transpose()).mul((60 * lambda) / norm));
      const b = inverse(m).mmul(za.transpose()).mmul(w);
      const chances = means.map((_, j) => {
        const kept = [...active.keys()].filter((k) => active[k] !== j);
        const hat = za.subMatrixColumn(kept).mmul(b.subMatrixRow(kept));
        const u = Matrix.eye(60).sub(hat).transpose().mmul(w).mmul(z.getColumnVector(j)).to1DArray();
        const mean =
          sum(u.map((value, i) => value * (eta[i] - z.get(i, j) * scales[j] * pilot.coefficients[j]))) / 60;
        const deviation = Math.sqrt(variance * sum(u.map((value, i) => value ** 2 / w.get(i, i)))) / 60;
        return tail((lambda - mean) / deviation) + tail((lambda + mean) / deviation);
      });
      return sum(chances);
    });
    expectClose(expected, byDefinition, 1e-7, 1e-30);
  });

  test.each(METHODS)('%s takes ordinary inputs', (method) => {
    const run = (given, options = {}) =>
      falseDiscoveryRates(engine, given, { loss, method, lambda, tolerance: 1e-10, ...options }).expected;
    const expected = run(data);
    const same = [
      { ...data, x: compressed(data.x) },
      {
        ...data,
        x: data.x.map((row) => [0, 3, ...row.map((value, j) => (value + 9) * (j % 2 ? 1e8 : 1e-8))]),
      },
      { x: [...data.x, data.x[0]], y: [...data.y, 1], weights: [...data.y.map(() => 1), 0] },
    ];
    for (const given of same) expectClose(run(given), expected, 1e-6, 1e-12);
    const { columnScales } = engine.fit(data, { lambda: 9 });
    const tripled = data.x.map((row) => row.map((value, j) => (3 * value) / columnScales[j]));
    expectClose(
      run({ ...data, x: tripled }, { standardize: false, lambda: lambda.map((value) => 3 * value) }),
      expected,
      1e-6,
      1e-12,
    );
    const constant = falseDiscoveryRates(engine, { ...data, y: data.y.map(() => 1) }, { loss, method });
    expect(new Set(constant.rates)).toEqual(new Set([0]));
    expect(constant.expected.every(Number.isFinite)).toBe(true);
    const copied = falseDiscoveryRates(
      engine,
      { ...data, x: data.x.map((row) => [...row, row[0]]) },
      { loss, method },
    );
    expect(copied.rates.every((rate) => rate >= 0 && rate <= 1)).toBe(true);
  });
});

test.each(METHODS)('%s counts logistic weights as repeated rows', (method) => {
  const { x, y } = sample('binomial');
  const weights = y.map((_, i) => 1 + (i % 2));
  const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
  const run = (data) =>
    falseDiscoveryRates(engine, data, { loss: 'binomial', method, nLambda: 12, tolerance: 1e-10 }).expected;
  expectClose(run({ x, y, weights }), run({ x: repeat(x), y: repeat(y) }), 1e-6, 1e-12);
});

test('a sign constraint leaves one tail', () => {
  const run = (options) => falseDiscoveryRates(engine, diabetes, { lambda: 50, ...options }).expected[0];
  expectClose(run({ lower: 0 }), run({}) / 2, 1e-12, 0);
});

test('the target takes the smallest λ that meets it, short of interpolation', () => {
  const { rates, select } = falseDiscoveryRates(engine, diabetes);
  const { bestIndex: index, warnings } = select(0.1);
  expect([rates[index] <= 0.1, rates.slice(index + 1).every((rate) => rate > 0.1), warnings]).toEqual([
    true,
    true,
    [],
  ]);
  expect(falseDiscoveryRates(engine, diabetes, { lambda: [30, 20] }).select(0.1).warnings[0]).toMatch(
    /smaller λ/,
  );
  expectRefusal(
    () => falseDiscoveryRates(engine, diabetes, { lambda: 0.1 }).select(0.1),
    'no-model',
    /larger λ/,
  );

  const wide = simulate({ rows: 20, columns: 100 });
  const concave = falseDiscoveryRates(engine, wide, {
    penalty: { name: 'mcp', gamma: 1.5 },
    lambdaMinRatio: 1e-3,
    method: 'heuristic',
  });
  const chosen = concave.select(0.99);
  expect(chosen.best.nonzero).toBeLessThanOrEqual(10);
  expect(chosen.warnings).toEqual([expect.stringMatching(/interpolate/)]);
});

test('rates are refused where no threshold admits a column', () => {
  const refused = (options, message) =>
    expectRefusal(() => falseDiscoveryRates(engine, diabetes, options), 'unsupported', message);
  for (const penalty of ['ridge', 'none', 'bridge']) refused({ penalty }, /at a threshold/);
  refused({ loss: 'poisson' }, /"binomial"/);
  refused({ penalty: 'mcp', method: 'linear-predictor' }, /for the lasso/);
  expectRefusal(
    () => falseDiscoveryRates(engine, diabetes, { lambda: 9 }).select(5),
    'invalid-option',
    /"rate"/,
  );
});

describe.each(Object.keys(oracle.tests))('the %s test', (name) => {
  const data = name === 'linear' ? diabetes : classes;

  test('agrees with R, and passes over a constant column', () => {
    const found = marginalTests(engine, { x: data.x.map((row) => [...row, 5]), y: data.y }, { test: name });
    expectClose(found.pValues, [...oracle.tests[name], 1], 1e-7, 0);
    expectClose(found.adjusted, [...oracle.adjusted[name], 1], 1e-7, 0);
    expect(found.select(1e-4)).toEqual([...data.x[0].keys()].filter((j) => oracle.adjusted[name][j] <= 1e-4));
  });

  test('takes a column that equals y, and a constant y', () => {
    const y = [0, 0, 0, 1, 1, 1];
    const x = y.map((value) => [value]);
    const { pValues, warnings } = marginalTests(engine, { x, y }, { test: name });
    expectClose(pValues, [{ logistic: 1, trend: 2 * tail(Math.sqrt(6)) }[name] ?? 0], 1e-12);
    expect(warnings).toHaveLength(name === 'logistic' ? 1 : 0);
    const constant = () => marginalTests(engine, { x, y: y.map(() => 1) }, { test: name });
    if (name === 'linear') expect(constant().pValues[0]).toBe(1);
    else expectRefusal(constant, 'invalid-data', /only one/);
  });
});

test('Benjamini and Hochberg step up past a p-value that fails by itself', () => {
  expectClose(benjaminiHochberg([0.04, 0.03, 0.9, 0.001]), [0.16 / 3, 0.16 / 3, 0.9, 0.004], 1e-15);
  expectRefusal(() => benjaminiHochberg([0.1, Number.NaN]), 'invalid-option', /pValues/);
});
