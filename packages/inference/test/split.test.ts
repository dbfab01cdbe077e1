import { coordDescent } from '@sparsefit/coord-descent';
import { createEngine } from '@sparsefit/core';
import { calibrate, predictIntervals, splitConformal } from '@sparsefit/inference';
import { quantile } from '@sparsefit/quantile';
import { columnMajor, compressed, expectClose, expectRefusal, shipped, simulate } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';

const engine = createEngine([coordDescent, quantile]);
const column = (j) => ({ predict: (x) => x.map((row) => row[j]) });
const range = (count) => Array.from({ length: count }, (_, i) => i);
/** A model that predicts 0 has the scores 1, …, count on it. */
const ladder = (count) => ({
  x: range(count).map(() => [0]),
  y: range(count).map((i) => (-1) ** i * (i + 1)),
});

test('quantile intervals on the Engel data', async () => {
  const data = shipped('engel', 'foodexp');
  const training = range(235).filter((row) => row % 2 === 0);
  const fitted = await splitConformal(engine, data, { score: 'quantile', penalty: 'none', training });
  expect(fitted.calibration.scores).toHaveLength(117);
  expectClose(fitted.calibration.scores[106], 1.152055, 2e-5);
  const { lower, upper } = fitted.predict([[1000]]);
  expectClose([lower[0], upper[0]], [473.0618, 771.9671], 1e-6);
});

test.each([
  [9, 0.1, 9],
  [8, 0.1, Infinity],
  [9, 0.7, 3],
  [99, 0.29, 71],
  [48, 0.1, 45],
  [5, 1 - 1e-16, 1],
])('%i rows at alpha = %f take the score of rank %f', (count, alpha, rank) => {
  const calibration = calibrate(engine, ladder(count), column(0), { level: 1 - alpha });
  const { lower, upper, warnings } = predictIntervals(column(0), calibration, [[100]]);
  expect([lower[0], upper[0]]).toEqual([100 - rank, 100 + rank]);
  expect(warnings).toEqual(rank === Infinity ? [expect.stringMatching(/at least 9,/)] : []);
});

describe.each([
  ['absolute', column(0)],
  ['scaled', { centre: column(0), spread: column(1) }],
  ['quantile', { lower: column(0), upper: column(1) }],
])('the %s score', (score, models) => {
  const { x, y } = simulate({ rows: 40, columns: 2 });

  test.each([false, true])('covers exactly 36 of 40 rows held out in turn (asymmetric: %s)', (asymmetric) => {
    const covered = y.filter((value, row) => {
      const weights = y.map((_, i) => (i === row ? 0 : 1 + (i % 3)));
      const calibration = calibrate(engine, { x, y, weights }, models, { asymmetric, leastSpread: 0.2 });
      const { lower, upper } = predictIntervals(models, calibration, [x[row]]);
      return lower[0] <= value && value <= upper[0];
    });
    expect(covered).toHaveLength(36);
  });

  test('survives JSON, and serves another level', () => {
    const at = (level) => calibrate(engine, { x, y }, models, { level, asymmetric: true, leastSpread: 0.2 });
    const loaded = JSON.parse(JSON.stringify(at(0.99)));
    expect(loaded).toStrictEqual(at(0.99));
    expect(predictIntervals(models, loaded, x).upper[0]).toBe(Infinity);
    expect(predictIntervals(models, loaded, x, { level: 0.7 })).toEqual(predictIntervals(models, at(0.7), x));
  });

  test('is the same for every form of the data, and follows its units and offset', async () => {
    const data = simulate({ rows: 50, columns: 4, density: 0.6 });
    const run = async (given, offset) => {
      const fitted = await splitConformal(engine, given, { score, penalty: 'none', level: 0.7 });
      return fitted.predict(data.x, { offset }).upper;
    };
    const expected = await run(data);
    const asColumn = data.y.map((value) => [value]);
    expectClose(await run({ x: compressed(data.x), y: compressed(asColumn) }), expected, 1e-6);
    expectClose(await run({ x: columnMajor(data.x), y: asColumn }), expected, 1e-6);
    const padded = { x: [data.x[0], ...data.x], y: [99, ...data.y], weights: [0, ...data.y.map(() => 1)] };
    expectClose(await run(padded), expected, 1e-6);
    const offset = range(50);
    const moved = await run({ x: data.x, y: data.y.map((value, i) => 1e8 * value + i), offset }, offset);
    expectClose(
      moved.map((value, i) => (value - i) / 1e8),
      expected,
      1e-6,
    );
    expectClose(await run({ x: data.x, y: data.y.map(() => 3) }), Array(50).fill(3), 1e-12);
  });
});

test('quantiles that are too wide are narrowed, and an empty interval is reported', () => {
  const models = { lower: column(0), upper: column(1) };
  const calibration = calibrate(engine, { x: range(9).map(() => [-10, 10]), y: range(9) }, models);
  const { lower, upper, empty, warnings } = predictIntervals(models, calibration, [
    [5, -5],
    [0, 1],
  ]);
  expect([...lower, ...upper, ...empty]).toEqual([-3, 2, 3, -1, 1]);
  expect(warnings[0]).toMatch(/empty.*row 1/);
});

test('training sees only its own rows, which follow the seed', async () => {
  const data = { x: range(30).map((i) => [i]), y: range(30) };
  const run = async (seed) => {
    let seen: number[] = [];
    const train = async ({ y }) => {
      seen = Array.from(y);
      return { predict: (x) => new Float64Array(x.rows) };
    };
    const { trainingRows, calibration } = await splitConformal(engine, data, { train, training: 0.7, seed });
    expect(seen).toEqual(trainingRows);
    expect(calibration.scores).toEqual(data.y.filter((row) => !seen.includes(row)));
    return seen;
  };
  expect(await run(1)).toHaveLength(21);
  expect(await run(1)).toEqual(await run(1));
  expect(await run(1)).not.toEqual(await run(2));
});

test.each([
  [{}, /one "lambda"/],
  [{ lambda: 1, level: 1 }, /"level"/],
  [{ lambda: 1, aplha: 0.1 }, /Unknown option "aplha"/],
  [{ lambda: 1, training: [0, 0] }, /twice/],
  [{ lambda: 1, training: [20] }, /0 to 19/],
  [{ lambda: 1, training: range(20) }, /each side/],
  [{ lambda: 1, taus: [0.1, 0.9] }, /score "quantile"/],
  [{ lambda: 1, score: 'quantile', loss: 'gaussian' }, /"tau"/],
  [{ lambda: 1, score: 'quantile', loss: { name: 'quantile', tau: 0.5 } }, /Give "taus"/],
  [{ train: () => undefined }, /need a model/],
])('a split refuses %o', async (options, message) => {
  await expect(splitConformal(engine, simulate({ rows: 20, columns: 2 }), options)).rejects.toThrow(message);
});

test('calibration refuses bad models and data, and a damaged record', () => {
  const data = ladder(9);
  const refused = (models, code, message, given = data) =>
    expectRefusal(() => calibrate(engine, given, models), code, message);
  refused(engine.fit(data), 'invalid-option', /choose one model/);
  refused({ lower: column(0) }, 'invalid-option', /need a model/);
  refused({ predict: () => [1, 2] }, 'unsupported', /2 for 9 rows/);
  refused(column(1), 'invalid-data', /row 0.*NaN/);
  refused({ centre: column(0), spread: column(0) }, 'invalid-data', /leastSpread/);
  refused(column(0), 'invalid-data', /y at row 8/, { ...data, y: [...range(8), Number.NaN] });
  const saved = calibrate(engine, data, column(0));
  for (const [damage, message] of [
    [{ scores: [2, 1] }, /increasing/],
    [{ scores: [1, null] }, /finite/],
    [{ level: undefined }, /Give "level"/],
    [{ score: 'quantile' }, /were calibrated/],
  ])
    expectRefusal(
      () => predictIntervals(column(0), { ...saved, ...damage }, [[0]]),
      'invalid-option',
      message,
    );
});
