import { fitAndSelect } from '@sparsefit/model-selection';
import { expect, test } from 'vitest';
import {
  compare,
  crossValidate,
  crossValidateStream,
  engine,
  falseDiscoveryRates,
  fit,
  selectModel,
  stabilitySelection,
} from '../src';
import { draw } from './draws';

/** Column 1 has slope 1, with a standard error near 0.05. */
const twoEffects = (large: number, columns = 5) =>
  draw(100, columns, ([a, b], noise) => large * a + b + noise / 2);
const dominated = twoEffects(1e4);
const SHORT = expect.stringMatching(/still improving/);

function expectSecondEffect({ best, warnings }): void {
  expect(Math.abs(best.coefficients[1] - 1)).toBeLessThan(0.25);
  expect(warnings).toEqual([]);
}

test.each([
  {},
  { penalty: 'mcp' },
  { penalty: 'l0' },
  { penalty: 'elastic-net', search: { alpha: [0.5, 1] } },
  { loss: 'expectile', penalty: 'scad', measure: 'mae' },
  { estimator: 'adaptive-lasso' },
  { estimator: { name: 'adaptive-lasso', pilot: 'lasso' } },
  { estimator: { name: 'relaxed', phi: 0 } },
  { estimator: 'sparsenet', nLambda: 30 },
  { estimator: 'dantzig' },
  { estimator: 'incremental-stagewise' },
  { estimator: 'adaptive-fused-lasso', nLambda: 30 },
])('a large effect does not hide a small one: %j', async (options) => {
  expectSecondEffect(await crossValidate(dominated, { folds: 3, ...options }));
});

test('nor with more columns than rows, in a comparison, or in a stream', async () => {
  expectSecondEffect(await crossValidate(twoEffects(1e3, 120), { penalty: 'mcp', folds: 3 }));
  const { ranking } = await compare(dominated, { lasso: {}, mcp: { penalty: 'mcp' } }, { folds: 3 });
  for (const { crossValidation } of ranking) expectSecondEffect(crossValidation);
  expectSecondEffect(await crossValidateStream(() => [dominated], { penalty: 'mcp', folds: 3 }));
});

test.each([{}, { penalty: 'ridge' }, { loss: 'quantile' }])(
  'one small penalty factor does not keep the other columns out: %j',
  async (options) => {
    const penaltyFactor = [1e-7, 1, 1, 1, 1];
    expectSecondEffect(
      await crossValidate(twoEffects(1), { ...options, penaltyFactor, folds: 3, nLambda: 40 }),
    );
  },
);

test('a path that saturates while the score improves goes on', async () => {
  const data = draw(30, 20, (row, noise) => row.reduce((a, b) => a + b) + noise / 1000);
  expect(fit(data).earlyEnd?.reason).toBe('saturated');
  // The noise has variance 1e-6.
  const cv = await crossValidate(data);
  expect(cv.mean[cv.bestIndex]).toBeLessThan(1e-4);
});

test('an extended grid begins with the default one, and reports each model once', async () => {
  const seen: number[] = [];
  const cv = await crossValidate(dominated, { folds: 3, onProgress: ({ lambda }) => seen.push(lambda) });
  const { lambda } = fit(dominated);
  expect(cv.lambda.slice(0, lambda.length)).toEqual(lambda);
  expect(seen).toEqual(cv.lambda);
  expect((await crossValidate(dominated, { folds: 3, nLambda: 20 })).lambda).toHaveLength(20);
});

test.each([
  [{ lambdaMinRatio: 1e-3 }, [SHORT]],
  [{ lambda: [1000, 100, 10] }, []],
])("a user's grid is kept: %j", async (options, warnings) => {
  const path = fit(dominated, options);
  const cv = await crossValidate(dominated, { ...options, folds: 3 });
  expect([cv.lambda, cv.warnings, selectModel(path, 'bic').warnings]).toEqual([
    path.lambda,
    warnings,
    warnings,
  ]);
});

test.each([
  ['inside the grid', twoEffects(1, 30)],
  ['on a flat end', twoEffects(1, 2)],
])('no further fit is made when the best λ is %s', async (_, data) => {
  let fits = 0;
  const executor = {
    run: async (own, task, inputs) => inputs.map((input) => ++fits && task.run(input, own)),
  };
  for (const penalty of ['lasso', 'mcp']) {
    expect((await crossValidate(data, { penalty, executor, folds: 3 })).warnings).toEqual([]);
    expect(selectModel(fit(data, { penalty }), 'bic').warnings).toEqual([]);
  }
  expect(fits).toBe(6);
});

test.each(['lasso', 'mcp'])('a criterion warns of a short path, or extends its own: %s', async (penalty) => {
  for (const data of [dominated, twoEffects(1e3, 120)]) {
    expect(selectModel(fit(data, { penalty }), 'ebic').warnings).toEqual([SHORT]);
    expectSecondEffect(await fitAndSelect(engine, (each) => fit(data, each), 'ebic', { penalty }));
  }
});

test.each(['lasso', 'mcp'])(
  'rules without a score of their own go past a dominant effect: %s',
  async (penalty) => {
    const data = twoEffects(1e6, 20);
    expect(falseDiscoveryRates(data, { penalty }).select(0.1).best.coefficients[1]).toBeGreaterThan(0.7);
    expect((await stabilitySelection(data, { penalty, resamples: 20, nLambda: 40 })).selected).toEqual([
      0, 1,
    ]);
  },
);
