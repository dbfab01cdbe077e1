import { expect, test } from 'vitest';
import { bolasso, crossValidate, stabilitySelection } from '../src';
import { draw } from './draws';

const auc = { loss: 'binomial', measure: 'auc', nLambda: 5 };
const { x, y: noise } = draw(120, 3, (_, own) => own);
const times = noise.map(Math.exp);
const first = (count: number) => x.map((_, i) => Number(i < count));

/** How many rows with label 1 each fold has. */
function perFold(folds: Int32Array, labels: number[]): number[] {
  const length = Math.max(...folds) + 1;
  return Array.from({ length }, (_, fold) => labels.filter((label, i) => label && folds[i] === fold).length);
}

const classes = draw(200, 8, ([a], own) => Number(3 * a + own > 0));
const three = draw(200, 8, ([a, b, c], own) => 3 * a + 2 * b + c + own / 2);

test.each([
  [{ loss: 'binomial', measure: 'auc', nLambda: 20 }, classes, 0],
  [{ loss: 'binomial', measure: 'error-rate', penalty: 'l0', nLambda: 20 }, classes, 0],
  [{ penalty: 'l0' }, three, 2],
  [{ estimator: 'omp' }, three, 2],
])('the models returned have the columns that earned the score: %j', async (options, data, column) => {
  const holdOuts = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => ({ holdOut: 0.25, seed }));
  for (const split of [...holdOuts, { forward: true, folds: 2 }, { forward: true, folds: 3 }, { folds: 2 }]) {
    const { best, oneStandardError } = await crossValidate(data, { ...options, ...split });
    expect([best.coefficients[column], oneStandardError.coefficients[column]]).not.toContain(0);
  }
});

test('a score that no model on the grid lives up to is reported as such', async () => {
  // Without the held-out rows the slope is 2, and with them it is 1. Only the first passes the threshold of ℓ0.
  const data = draw(200, 1, ([a], own) => a + own / 10);
  const holdOut = [...data.y.keys()].slice(100);
  const y = data.y.map((value, i) => (i < 100 ? 1.5 * value : value));
  const cv = await crossValidate({ ...data, y }, { penalty: 'l0', lambda: 0.95, holdOut });
  expect([cv.best.nonzero, cv.warnings]).toEqual([0, [expect.stringMatching(/folds' models/)]]);
});

test('few positives or events get as many folds as can be scored', async () => {
  expect(perFold((await crossValidate({ x, y: first(4) }, auc)).folds, first(4))).toEqual([1, 1, 1, 1]);
  // The last event has no row to be compared with, so it must share a fold.
  const survival = { x, y: times.with(0, 1e3), event: first(5) };
  const cv = await crossValidate(survival, { loss: 'cox', measure: 'concordance', nLambda: 5 });
  expect(perFold(cv.folds, first(5)).sort()).toEqual([1, 1, 1, 2]);
  const repeated = await crossValidate({ x, y: first(3) }, { ...auc, repeats: 3 });
  expect(perFold(repeated.folds, first(3))).toEqual([1, 1, 1]);
});

test.each([3, 4])('%i positives are enough to choose λ by the deviance', async (positives) => {
  const cv = await crossValidate({ x, y: first(positives) }, { loss: 'binomial', nLambda: 10 });
  expect(Math.max(...perFold(cv.folds, first(positives)))).toBe(1);
  expect(cv.mean.filter(Number.isFinite)).toHaveLength(10);
});

test('a hold-out set is scored in as many parts as it has positives', async () => {
  const cv = await crossValidate({ x, y: first(12) }, { ...auc, holdOut: 0.25 });
  expect(perFold(cv.folds, first(12))).toEqual([1, 1, 1]);
  const lone = await crossValidate({ x, y: first(4) }, { ...auc, holdOut: 0.25 });
  expect(lone.warnings).toContainEqual(expect.stringMatching(/standard error is unknown/));
});

test('forward blocks grow until each has both classes', async () => {
  const y = x.map((_, i) => Number(i % 20 === 0));
  expect(perFold((await crossValidate({ x, y }, { ...auc, forward: true })).folds, y)).not.toContain(0);
});

test('groups of rows are stratified', async () => {
  const rowGroups = x.map((_, i) => i >> 2);
  for (const options of [auc, { nLambda: 5, stratify: true }]) {
    const { folds } = await crossValidate({ x, y: first(40) }, { ...options, rowGroups });
    expect(perFold(folds, first(40))).toEqual(Array(10).fill(4));
    expect(new Set(rowGroups.map((group, i) => `${group} ${folds[i]}`)).size).toBe(30);
  }
});

test('a pilot never holds out the one row that a fold leaves of a class', async () => {
  const y = x.map((_, i) => (i < 2 ? 2 : i % 2));
  const estimator = { name: 'adaptive-lasso', loss: 'multinomial', pilot: 'lasso' };
  const adaptive = await crossValidate({ x, y }, { estimator, nLambda: 5, folds: 2 });
  expect(adaptive.mean.every(Number.isFinite)).toBe(true);
});

test('a rank loss gets two rows or more in each fold', async () => {
  const { folds } = await crossValidate(
    draw(13, 2, ([a], own) => a + own),
    { loss: 'rank', nLambda: 5 },
  );
  expect(perFold(folds, Array(13).fill(1))).toEqual([3, 2, 2, 2, 2, 2]);
});

test('every resample has an event', async () => {
  const data = { x, y: times, event: first(2) };
  const stability = await stabilitySelection(data, { loss: 'cox', resamples: 20, nLambda: 5 });
  const bootstrap = await bolasso(data, { loss: 'cox', resamples: 40, lambda: 0.01 });
  expect([stability.frequency.length, bootstrap.frequency.length]).toEqual([3, 3]);
});

test('a split that cannot be had is refused with its cause', async () => {
  await expect(crossValidate({ x, y: first(1) }, auc)).rejects.toThrow(/needs both classes/);
  await expect(crossValidate({ x, y: first(4) }, { ...auc, folds: 5 })).rejects.toThrow(/fewer folds/);
});
