import { expectClose, simulate } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { crossValidate } from '../src';
import { engine } from './engine';

const data = simulate({ rows: 60, columns: 5 });
const lambda = [0.3, 0.05];
const rows = data.y.map((_, i) => i);

/** Squared errors on `scored` of a fit on copies of the `training` rows. */
function errors(training: number[], scored: number[]) {
  const model = engine
    .fit({ x: training.map((i) => data.x[i]), y: training.map((i) => data.y[i]) }, { lambda })
    .model(1);
  return Array.from(
    model.predict(scored.map((i) => data.x[i])),
    (value, k) => (data.y[scored[k]] - value) ** 2,
  );
}
const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;

test('forward chaining predicts each block from the rows before it alone', async () => {
  const cv = await crossValidate(engine, data, { lambda, forward: true, folds: 3 });
  expect(Array.from(cv.folds)).toEqual(rows.map((i) => Math.floor(i / 15) - 1));
  expectClose(
    cv.mean[1],
    mean([15, 30, 45].flatMap((edge) => errors(rows.slice(0, edge), rows.slice(edge, edge + 15)))),
    1e-9,
  );
});

test('a hold-out set is scored by one fit on the other rows', async () => {
  const held = rows.filter((i) => i % 3 === 0);
  const cv = await crossValidate(engine, data, { lambda, holdOut: held });
  const squares = errors(
    rows.filter((i) => i % 3 > 0),
    held,
  );
  const parts = [0, 1, 2, 3, 4].map((part) => mean(squares.filter((_, k) => cv.folds[held[k]] === part)));
  expectClose(
    [cv.mean[1], cv.standardError[1]],
    [mean(squares), Math.sqrt(mean(parts.map((part) => (part - mean(squares)) ** 2)) / 4)],
    1e-9,
  );
  const shared = await crossValidate(engine, data, {
    lambda,
    holdOut: 0.25,
    stratify: rows.map((i) => (i < 12 ? 'rare' : 'usual')),
  });
  expect([0, 12].map((from) => shared.folds.subarray(from).filter((fold) => fold >= 0).length)).toEqual([
    15, 12,
  ]);
});

test('a group stays in one fold, and the folds are balanced', async () => {
  const groups = rows.map((i) => (i < 20 ? 'large' : `g${i >> 2}`));
  const { folds } = await crossValidate(engine, data, { lambda, rowGroups: groups, folds: 3 });
  expect(new Set(groups.map((group, i) => `${group} ${folds[i]}`)).size).toBe(11);
  expect([0, 1, 2].map((fold) => folds.filter((own) => own === fold).length)).toEqual([20, 20, 20]);
});

test('repeats deal the folds afresh, and average their curves', async () => {
  const seen = [];
  const executor = {
    run: async (own, task, inputs) => {
      seen.push(...new Set(inputs.map((input) => input.round.assignment)));
      return inputs.map((input) => task.run(input, own));
    },
  };
  const cv = await crossValidate(engine, data, { lambda, repeats: 3, folds: 4, executor });
  const singles = await Promise.all(seen.map((folds) => crossValidate(engine, data, { lambda, folds })));
  expect(new Set(seen.map(String)).size).toBe(3);
  expectClose(cv.mean[1], mean(singles.map((single) => single.mean[1])), 1e-12);
  expectClose(cv.standardError[1] ** 2, mean(singles.map((single) => single.standardError[1] ** 2)), 1e-12);
});

test('out-of-fold predictions are those of the fits that left the rows out', async () => {
  const cv = await crossValidate(engine, data, { lambda, folds: 3, keepPredictions: true });
  const { rows: scored, predicted } = cv.predictions(1);
  expect(Array.from(scored)).toEqual(rows);
  const expected = rows.map(
    (i) =>
      errors(
        rows.filter((other) => cv.folds[other] !== cv.folds[i]),
        [i],
      )[0],
  );
  expectClose(
    predicted.map((value, i) => (data.y[i] - value) ** 2),
    expected,
    1e-9,
  );
  expect((await crossValidate(engine, data, { lambda })).predictions).toThrow(/keepPredictions/);
});

test.each([0, 1e12])(
  'tall least squares from per-fold moments equals the fit on rows, with data shifted by %d',
  async (shift) => {
    const tall = simulate({ rows: 6000, columns: 6 });
    const grid = (value: number) => Math.round(64 * value) / 64;
    const x = tall.x.map((row, i) => [...row, row[0], 3, Number(i === 5)].map(grid));
    const near = {
      x,
      y: tall.y.map(grid),
      weights: x.map((_, i) => i % 7),
      offset: x.map((_, i) => (i % 4) / 4),
    };
    const far = {
      ...near,
      x: x.map((row) => row.map((value) => value + shift)),
      y: near.y.map((value) => value + shift),
    };
    const options = { penalty: 'elastic-net', nLambda: 10, upper: 0.6, tolerance: 1e-10 };
    const sizes = new Set();
    const executor = {
      run: async (own, task, inputs) =>
        inputs.map((input) => sizes.add(input.data.x.rows) && task.run(input, own)),
    };
    const condensed = await crossValidate(engine, far, { ...options, executor });
    const direct = await crossValidate(engine, near, { ...options, executor, keepPredictions: true });
    expect([...sizes]).toEqual([200, 6000]);
    expectClose(
      [...condensed.mean, ...condensed.standardError],
      [...direct.mean, ...direct.standardError],
      1e-9,
    );
  },
);

test.each([
  [{ forward: true, repeats: 2 }, /"forward" cannot be combined with "repeats"/],
  [{ holdOut: 0.2, folds: 5 }, /"holdOut" cannot be combined with "folds"/],
  [{ holdOut: [1, 60] }, /lists row 60/],
  [{ holdOut: 0.001 }, /takes 0 of the 60/],
  [{ holdOut: 1 }, /"holdOut"/],
  [{ rowGroups: rows.map((i) => i % 3), folds: 4 }, /there are 3 groups/],
  [{ rowGroups: [1] }, /"rowGroups" has 1 labels/],
  [{ stratify: rows.map(() => null) }, /"stratify" at row 0/],
])('refuses bad splits %#', async (options, message) => {
  await expect(crossValidate(engine, data, { lambda, ...options })).rejects.toMatchObject({
    code: 'invalid-option',
    message: expect.stringMatching(message),
  });
});
