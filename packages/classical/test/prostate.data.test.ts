// Hastie, Tibshirani and Friedman (2009), Tables 3.2 and 3.3.
import { coordDescent } from '@sparsefit/coord-descent';
import { createEngine } from '@sparsefit/core';
import { expectClose, external } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { canonicalCorrelation, leastSquares } from '../src';
import { engine, flatten, support } from './cases';

const all = external('prostate', 'lpsa', ['train']);
const inTraining = external('prostate', 'train').y;
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

function standardized(x: number[][], divisor: number): number[][] {
  const moments = x[0].map((_, j) => {
    const centre = mean(x.map((row) => row[j]));
    return [centre, Math.sqrt(x.reduce((sum, row) => sum + (row[j] - centre) ** 2, 0) / divisor)];
  });
  return x.map((row) => row.map((value, j) => (value - moments[j][0]) / moments[j][1]));
}

// The book standardizes all 97 rows, and then splits them.
const scaled = standardized(all.x, 96);
const [testing, training] = [0, 1].map((flag) => ({
  x: scaled.filter((_, i) => inTraining[i] === flag),
  y: all.y.filter((_, i) => inTraining[i] === flag),
  featureNames: all.featureNames,
}));
const predict = ([intercept, ...slopes], x) =>
  x.map((row) => row.reduce((sum, value, j) => sum + value * slopes[j], intercept));
const withTestError = (row) => [
  ...row,
  mean(predict(row, testing.x).map((value, i) => (value - testing.y[i]) ** 2)),
];
const rowOf = (options, data = training) => flatten(engine.fit(data, options).model(0));
const expectWithin = (found, wanted, margin) =>
  expectClose(
    found.map((value, k) => value - wanted[k]),
    wanted.map(() => 0),
    margin,
  );

test('Table 3.2, and the F test that drops four columns', () => {
  const fit = leastSquares(engine, training);
  expectWithin(
    fit.terms.map((row) => row.standardError),
    [0.08931, 0.12663, 0.09563, 0.10134, 0.10222, 0.1236, 0.15453, 0.14525, 0.15361],
    1e-5,
  );
  expectWithin(
    fit.terms.map((row) => row.statistic),
    [27.6, 5.37, 2.75, -1.4, 2.06, 2.47, -1.87, -0.15, 1.74],
    0.005,
  );
  expectClose(fit.sigma, 0.712286, 1e-6);
  const { statistic, df, pValue } = fit.test(['age', 'lcp', 'gleason', 'pgg45']);
  expectWithin([statistic, ...df, pValue], [1.67, 4, 58, 0.17], 0.005);
});

test.each(['best-subset', 'forward-stepwise', 'backward-stepwise'])(
  '%s gives the nested sequence of Figure 3.5',
  (estimator) => {
    const models = [...engine.fit(training, { estimator })];
    expectWithin(
      models.map((model) => model.deviance),
      [96.2814, 44.5286, 37.0918, 34.9077, 32.815, 32.0694, 30.5398, 29.4373, 29.4264],
      1e-4,
    );
    expect(models.map(support)).toEqual(
      models.map((_, size) => [0, 1, 4, 3, 7, 5, 2, 6].slice(0, size).sort()),
    );
  },
);

test.each([
  ['full', [0, 1, 2, 3, 4, 5, 7], -39.1028],
  ['empty', [0, 1, 3, 4], -37.8251],
])('AIC stepwise from the %s model', (from, columns, aic) => {
  const model = engine.fit(training, { estimator: { name: 'stepwise-aic', from } }).model(0);
  expect(support(model)).toEqual(columns);
  expectWithin([model.details.aic], [aic], 1e-4);
});

// The book's ridge and PLS neither centre nor scale the training columns, and take the mean of y as the intercept.
const uncentred = { standardize: false, intercept: false };
const aboutMean = (options) =>
  rowOf(
    { ...options, ...uncentred },
    { ...training, y: training.y.map((value) => value - mean(training.y)) },
  ).with(0, mean(training.y));

/** The book's PCR takes the directions of the uncentred columns, and then fits an intercept. */
function uncentredComponents(): number[] {
  const directions = [...engine.fit(training, { estimator: { name: 'pcr', maxSize: 7 }, ...uncentred })]
    .slice(1)
    .map(flatten);
  const x = training.x.map((row) => directions.map((direction) => predict(direction, [row])[0]));
  const [intercept, ...multiples] = rowOf({ estimator: 'least-squares' }, { x, y: training.y });
  return directions[0].map((_, j) =>
    j === 0 ? intercept : directions.reduce((sum, direction, m) => sum + multiples[m] * direction[j], 0),
  );
}

test.each([
  [
    'least squares',
    () => rowOf({ estimator: 'least-squares' }),
    [2.465, 0.68, 0.263, -0.141, 0.21, 0.305, -0.288, -0.021, 0.267, 0.521],
  ],
  [
    'best subset',
    () => rowOf({ estimator: 'best-subset', lambda: 6 }),
    [2.477, 0.74, 0.316, 0, 0, 0, 0, 0, 0, 0.492],
  ],
  [
    'ridge',
    () => aboutMean({ estimator: { name: 'ridge', df: 5 } }),
    [2.452, 0.42, 0.238, -0.046, 0.162, 0.227, 0, 0.04, 0.133, 0.492],
  ],
  [
    'lasso',
    () => flatten(createEngine([coordDescent]).fit(training, { lambda: 0.209045 }).model(0)),
    [2.468, 0.533, 0.169, 0, 0.002, 0.094, 0, 0, 0, 0.479],
  ],
  ['PCR', uncentredComponents, [2.497, 0.543, 0.289, -0.152, 0.214, 0.315, -0.051, 0.232, -0.056, 0.449]],
  [
    'PLS',
    () => aboutMean({ estimator: 'pls', lambda: 6 }),
    [2.452, 0.419, 0.344, -0.026, 0.22, 0.243, 0.079, 0.011, 0.084, 0.528],
  ],
])("Table 3.3 under the book's conventions: %s", (_, row, expected) => {
  expectWithin(withTestError(row()), expected, 0.001);
});

const ridge = { estimator: { name: 'ridge', df: 5 } };
const pcr = { estimator: 'pcr', lambda: 1 };
const pls = { estimator: 'pls', lambda: 6 };
test.each([
  [ridge, false, [2.4642, 0.421, 0.2388, -0.048, 0.1623, 0.2271, -0.0001, 0.0411, 0.1324, 0.4904]],
  [ridge, true, [2.464, 0.4135, 0.2282, -0.0463, 0.1683, 0.2327, 0.0031, 0.043, 0.1303, 0.4925]],
  [pcr, false, [2.4966, 0.5509, 0.2888, -0.1547, 0.2141, 0.3146, -0.0623, 0.2275, -0.0478, 0.4494]],
  [pcr, true, [2.4974, 0.5412, 0.2906, -0.1525, 0.2141, 0.3175, -0.0503, 0.2329, -0.0612, 0.4483]],
  [pls, false, [2.4674, 0.4193, 0.3449, -0.0259, 0.2199, 0.2432, 0.0785, 0.0108, 0.0837, 0.5269]],
  [pls, true, [2.467, 0.4139, 0.324, -0.0213, 0.2411, 0.2557, 0.0857, 0.0063, 0.0811, 0.5364]],
])('Table 3.3 with centred columns: %j, standardized %s', (options, standardize, expected) => {
  expectWithin(withTestError(rowOf({ ...options, standardize })), expected, 1e-4);
});

test('canonical correlations, reduced rank, and curds and whey on three responses', () => {
  const data = {
    x: standardized(
      all.x.map((row) => [1, 2, 3, 4, 6, 7].map((j) => row[j])),
      97,
    ),
    y: all.x.map((row, i) => [row[0], row[5], all.y[i]]),
  };
  const svi = (model) => model.outputs.map((output) => output.coefficients[3]);
  const curds = (shrinkage) => engine.fit(data, { estimator: { name: 'curds-and-whey', shrinkage } });
  expectWithin(
    canonicalCorrelation(engine, data).pairs.map((pair) => pair.correlation),
    [0.81898, 0.381687, 0.281776],
    1e-6,
  );
  expectWithin(
    svi(engine.fit(data, { estimator: 'reduced-rank' }).model(1)),
    [0.457719, 0.676533, 0.488684],
    1e-6,
  );
  expectWithin(svi(curds('population').model(0)), [0.450526, 0.646803, 0.487755], 1e-6);
  expectWithin(curds('population').details.canonical.shares, [0.970529, 0.733822, 0.582342], 1e-6);
  expectWithin(curds('gcv').details.canonical.shares, [0.965571, 0.598108, 0.224206], 1e-6);
});
