import { expectClose, firstOrderCheck, lossDerivatives, simulate } from '@sparsefit/testing';
import { engine, fit, fitStream } from 'sparsefit';
import { expect, test } from 'vitest';
import { chunksOf, expectSamePath } from './chunks';

/** More rows than the sample holds, so that its models are only guesses. */
const ROWS = 26_000;
const dataFor = (response, columns = 4) => simulate({ rows: ROWS, columns, response });
const [logistic, counts, heavy] = ['binomial', 'poisson', 't3'].map((response) => dataFor(response));
const tight = { nLambda: 6, tolerance: 1e-8 };

test.each([
  ['binomial', logistic],
  ['poisson', counts],
  [{ name: 'huber', delta: 1 }, heavy],
  [{ name: 'expectile', tau: 0.8 }, heavy],
  ['gamma', { ...heavy, y: heavy.y.map((value) => Math.exp(value / 9)) }],
  [{ name: 'smoothed-quantile', tau: 0.8, bandwidth: 0.2 }, heavy],
])('the path is the one in memory: %j', async (loss, data) => {
  const path = await fitStream(chunksOf(data), { loss, ...tight });
  expectSamePath(path, fit(data, { loss, ...tight }), 1e-6);
  expect(path.model(0).nonzero).toBe(0);
});

test('a hundred λ values share a few passes, and each is optimal by a check of its own', async () => {
  const path = await fitStream(chunksOf(logistic), { loss: 'binomial' });
  const violation = firstOrderCheck({ ...logistic, derivative: lossDerivatives.binomial });
  expect(path.length).toBe(100);
  for (const model of path) expect(violation(model) / model.lambda).toBeLessThan(1e-6);
  expect(path.details.passes).toBeLessThan(10);
});

test.each([
  { penalty: 'elastic-net', standardize: false, penaltyFactor: [0, 1, 2, 1, 1, 1], upper: 0.3 },
  { penalty: 'elastic-net', intercept: false },
  { penalty: 'ridge', lambda: [1, 0.01], nLambda: undefined },
  { penalty: { name: 'group-lasso', groups: [0, 0, 1, 1, 2, 3] }, lambdaMinRatio: 0.5 },
])('weights, offsets, and constant and collinear columns are kept, with %j', async (given) => {
  const data = {
    x: counts.x.map((row) => [...row, 3, row[0] - row[1]]),
    y: counts.y,
    weights: counts.y.map((_, i) => i % 7),
    offset: counts.y.map((_, i) => Math.sin(i)),
  };
  const options = { loss: 'poisson', ...tight, ...given };
  expectSamePath(await fitStream(chunksOf(data), options), fit(data, options), 1e-6);
});

test('a column shifted by 1e12 changes only the intercept', async () => {
  const near = { ...logistic, x: logistic.x.map((row) => row.map((value) => Math.round(8 * value) / 8)) };
  const far = { ...near, x: near.x.map(([first, ...rest]) => [first + 1e12, ...rest]) };
  const options = { loss: 'binomial', lambda: [0.01, 0], tolerance: 1e-8 };
  const [path, expected] = [await fitStream(chunksOf(far), options), fit(near, options)];
  expect(path.converged).toBe(true);
  for (const k of [0, 1]) expectClose(path.model(k).coefficients, expected.model(k).coefficients, 1e-8);
});

test('a class and a column so rare that a sample may lack them are fitted', async () => {
  const data = {
    x: logistic.x.map((row, i) => [row[0], Number(i % 5000 === 7)]),
    y: logistic.y.map((_, i) => Number(i === 7 || i === 25_001)),
  };
  const options = { loss: 'binomial', ...tight };
  expectSamePath(await fitStream(chunksOf(data), options), fit(data, options), 1e-5);
});

test('a bandwidth that is not given is learnt once, and reported', async () => {
  const path = await fitStream(chunksOf(heavy), { loss: 'smoothed-quantile', ...tight });
  expect(path.specs.loss.bandwidth).toBe(path.details.bandwidth);
  expectSamePath(path, fit(heavy, { loss: path.specs.loss, ...tight }), 1e-6);
});

test('a constant response gives the null model and says so', async () => {
  const path = await fitStream(chunksOf({ ...logistic, y: logistic.y.map(() => 1) }), {
    loss: 'binomial',
    nLambda: 3,
  });
  expect([path.converged, path.model(2).nonzero, path.warnings]).toEqual([
    true,
    0,
    [expect.stringMatching(/Every y is 1/)],
  ]);
});

test('a column that separates some rows ends the path, with the reason', async () => {
  const data = {
    ...logistic,
    x: logistic.x.map((row, i) => [...row, Number(i % 50 === 0 && logistic.y[i] === 1)]),
  };
  const path = await fitStream(chunksOf(data), { loss: 'binomial', lambda: [0.001, 0] });
  expect([path.lambda, path.converged, path.warnings]).toEqual([
    [0.001],
    true,
    [expect.stringMatching(/No finite solution/)],
  ]);
});

test('too few passes are reported, with the true error', async () => {
  const path = await fitStream(chunksOf(logistic), {
    loss: 'binomial',
    lambda: 0.01,
    maxPasses: 4,
    tolerance: 1e-12,
  });
  const model = path.model(0);
  const violation = firstOrderCheck({ ...logistic, derivative: lossDerivatives.binomial })(model);
  expect([model.converged, path.warnings.at(-1)]).toEqual([
    false,
    expect.stringMatching(/4 passes.*"maxPasses"/),
  ]);
  expectClose(model.optimalityError, violation / 0.01, 1e-10);
});

test('a source that changes between passes, or that can be read only once, is refused', async () => {
  const once = chunksOf(logistic)();
  let calls = 0;
  const changing = () => chunksOf({ ...logistic, x: logistic.x.with(9, [calls++, 0, 0, 0]) })();
  for (const source of [() => once, changing])
    await expect(fitStream(source, { loss: 'binomial' })).rejects.toThrow(/same rows each time/);
});

test.each([
  ['two signs', (row, i) => (i < 2 ? row.with(0, -row[0]) : row)],
  ['the signs of two columns', (row) => row.with(0, -row[0]).with(1, -row[1])],
  ['the order of two columns', (row) => row.with(0, row[1]).with(1, row[0])],
])('a source that changes %s between passes is refused', async (_, change) => {
  let calls = 0;
  const source = () => chunksOf(calls++ > 0 ? { ...logistic, x: logistic.x.map(change) } : logistic)();
  await expect(fitStream(source, { loss: 'binomial' })).rejects.toThrow(/same rows each time/);
});

test('an executor gets shards that can be cloned, and gives the same path bit for bit', async () => {
  const executor = {
    run: async (_, task, inputs) =>
      inputs.map((input) => structuredClone(task.run(structuredClone(input), engine))),
  };
  const [inline, sent] = await Promise.all(
    [undefined, executor].map((each) =>
      fitStream(chunksOf(logistic), { loss: 'binomial', nLambda: 3, executor: each }),
    ),
  );
  expect([...sent].map((model) => model.coefficients)).toEqual(
    [...inline].map((model) => model.coefficients),
  );
});
