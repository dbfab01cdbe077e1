import { createEngine } from '@sparsefit/core';
import { compressed, expectClose, fixture, simulate } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { crossValidate } from '../src';
import { engine } from './engine';

const oracle = fixture(import.meta.url, 'cv-glmnet');
const data = simulate({ rows: 53, columns: 8 });

test.each(oracle.curves)(
  'the curve and both choices are those of cv.glmnet: $loss',
  async ({ loss, ...expected }) => {
    const { x, weights, offset, [loss]: y } = oracle.data;
    for (const form of [x, compressed(x)]) {
      const cv = await crossValidate(
        engine,
        { x: form, y, weights, offset },
        { loss, lambda: oracle.lambda, folds: oracle.folds, tolerance: 1e-10 },
      );
      expectClose(cv.mean, expected.mean, 1e-8);
      expectClose(cv.standardError, expected.standardError, 1e-8);
      expectClose(
        [cv.best.lambda, cv.oneStandardError.lambda],
        [expected.best, expected.oneStandardError],
        1e-12,
      );
    }
  },
);

test('each fold is standardized by its own training rows', async () => {
  // The outlier sets its column's scale in every fold but its own.
  const x = data.x.with(0, data.x[0].with(0, 30));
  const folds = x.map((_, i) => 'abc'[i % 3]);
  let total = 0;
  for (const fold of 'abc') {
    const training = (_, i: number) => folds[i] !== fold;
    const model = engine.fit({ x: x.filter(training), y: data.y.filter(training) }, { lambda: 0.1 }).model(0);
    total += model
      .predict(x)
      .reduce((sum, value, i) => sum + (folds[i] === fold ? Math.abs(data.y[i] - value) : 0), 0);
  }
  const cv = await crossValidate(engine, { x, y: data.y }, { folds, lambda: 0.1, measure: 'mae' });
  expectClose(cv.mean, [total / 53], 1e-9);
  expect(cv.measure).toBe('mae');
});

test('folds are even, and follow the seed', async () => {
  const [first, again, other] = await Promise.all(
    [undefined, 1, 2].map((seed) => crossValidate(engine, data, { seed, nLambda: 5 })),
  );
  expect(again.mean).toEqual(first.mean);
  expect(other.folds).not.toEqual(first.folds);
  expect(Array.from({ length: 10 }, (_, fold) => first.folds.filter((own) => own === fold).length)).toEqual([
    6, 6, 6, 5, 5, 5, 5, 5, 5, 5,
  ]);
});

test('a rare class is spread over the folds', async () => {
  const y = data.y.map((_, i) => Number(i < 5));
  const cv = await crossValidate(engine, { x: data.x, y }, { loss: 'binomial', folds: 5, nLambda: 3 });
  expect(new Set(cv.folds.subarray(0, 5)).size).toBe(5);
});

test('rows of weight 0 are as if absent', async () => {
  const kept = (_, i: number) => i % 4 > 0;
  const weighted = await crossValidate(
    engine,
    { ...data, weights: data.y.map((_, i) => Number(kept(_, i))) },
    { nLambda: 5 },
  );
  const fewer = await crossValidate(
    engine,
    { x: data.x.filter(kept), y: data.y.filter(kept) },
    { nLambda: 5 },
  );
  expectClose(weighted.mean, fewer.mean, 1e-12);
});

test('a search tries each value on the same folds, and keeps the best', async () => {
  const alphas = [0, 1, 0.5];
  const cv = await crossValidate(engine, data, {
    penalty: 'elastic-net',
    search: { alpha: alphas },
    nLambda: 20,
  });
  const singles = await Promise.all(
    alphas.map((alpha) =>
      crossValidate(engine, data, { penalty: { name: 'elastic-net', alpha }, nLambda: 20 }),
    ),
  );
  expect(cv.curves.map((curve) => curve.mean)).toEqual(singles.map((single) => single.mean));
  const lowest = singles.map((single) => Math.min(...single.mean));
  const winner = lowest.indexOf(Math.min(...lowest));
  expect([cv.parameters, cv.best.coefficients]).toEqual([
    { alpha: alphas[winner] },
    singles[winner].best.coefficients,
  ]);
});

test('a fold whose path ends early keeps its last model, and is reported', async () => {
  // An estimator that gives up after one model when row 0 is held out.
  const quitter = {
    name: 'quitter',
    description: '',
    walk(problem, _, context) {
      const walk = context.path(problem);
      function* first() {
        yield walk.steps.next().value;
        return 'It gave up.';
      }
      return context.data.weights?.[0] === 0 ? { ...walk, steps: first() } : walk;
    },
  };
  const own = createEngine([...engine.plugins, { name: 'mine', core: '>=0.1.0', estimators: [quitter] }]);
  const options = { lambda: [0.5, 0.1, 0], folds: data.y.map((_, i) => i % 2), keepPredictions: true };
  const cut = await crossValidate(own, data, { ...options, estimator: 'quitter' });
  const whole = await crossValidate(own, data, options);
  const [first, last] = [0, 2].map((index) => whole.predictions(index).predicted);
  const errors = data.y.map((value, i) => (value - (i % 2 ? last : first)[i]) ** 2);
  expect(cut.lambda).toEqual(options.lambda);
  expectClose(cut.mean[2], errors.reduce((a, b) => a + b) / 53, 1e-9);
  expect(cut.warnings).toEqual([
    expect.stringMatching(/^Without fold 0: It gave up. Its last model .* the 2 /),
  ]);
});

test('each fold that misses the tolerance is named in a warning', async () => {
  // One Newton step cannot reach a logistic optimum that is far from the null model.
  const classes = { x: data.x, y: data.y.map((value) => Number(value > 0)) };
  const options = { loss: 'binomial', lambda: 0.02, folds: 3 };
  const cut = await crossValidate(engine, classes, { ...options, maxIterations: 1 });
  for (const fold of [0, 1, 2])
    expect(cut.warnings).toContainEqual(
      expect.stringMatching(new RegExp(`^Without fold ${fold}: .*missed the tolerance`)),
    );
  expect((await crossValidate(engine, classes, options)).warnings).toEqual([]);
});

test('an executor gets inputs that can be cloned, and its order of work does not matter', async () => {
  const executor = {
    run: async (own, task, inputs) =>
      inputs
        .toReversed()
        .map((input) => task.run(structuredClone(input), own))
        .toReversed(),
  };
  const options = { nLambda: 5, onProgress: () => true };
  expect((await crossValidate(engine, data, { ...options, executor })).mean).toEqual(
    (await crossValidate(engine, data, options)).mean,
  );
});

test('a signal cancels between folds', async () => {
  const controller = new AbortController();
  const pending = crossValidate(engine, data, { signal: controller.signal });
  controller.abort();
  await expect(pending).rejects.toMatchObject({ code: 'cancelled' });
});

test.each([
  [{ folds: 1 }, /"folds".*≥ 2/],
  [{ folds: 54 }, /there are 53 rows/],
  [{ folds: [1, 2] }, /2 labels, but x has 53 rows/],
  [{ folds: data.y.map(() => 'a') }, /one fold/],
  [{ folds: data.y.with(3, Number.NaN) }, /row 3/],
  [{ seed: 0.5 }, /"seed"/],
  [{ measure: 'msq' }, /Unknown measure "msq"/],
  [{ search: { alpha: [0.5] } }, /Unknown option "alpha" in penalty "lasso"/],
  [{ penalty: 'elastic-net', search: { alpha: [] } }, /"search"/],
  [{ executor: {} }, /"executor"/],
  [{ fold: 5 }, /Unknown option "fold".*Did you mean "folds"/],
])('refuses bad options %#', async (options, message) => {
  await expect(crossValidate(engine, data, options)).rejects.toMatchObject({
    name: 'SparsefitError',
    message: expect.stringMatching(message),
  });
});
