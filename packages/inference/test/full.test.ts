import { createEngine, createRandom } from '@sparsefit/core';
import { fullConformal } from '@sparsefit/inference';
import { nonconvexPenalties } from '@sparsefit/nonconvex-penalties';
import { compressed, expectClose, expectRefusal, simulate } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { conformingPieces } from '../src/conformal/sweep';
import { engine } from './table-row';

const holds = ({ pieces }, y, slack = 0) =>
  pieces.some(([low, high]) => low - slack <= y && y <= high + slack);

/** The set for one row of the data, from the others. */
function heldOut({ x, y, weights, offset }, row, options) {
  const rest = (values) => values?.toSpliced(row, 1);
  const own = (values) => values && [values[row]];
  const data = { x: rest(x), y: rest(y), weights: rest(weights), offset: rest(offset) };
  const found = fullConformal(engine, data, [x[row]], {
    ...options,
    weights: own(weights),
    offset: own(offset),
  });
  expect(found.warnings).toEqual([]);
  return found.sets[0];
}

/** The definition: refit with this response in the last row, and rank its residual. */
function conforms(data, response, { level, ...options }) {
  const y = data.y.with(-1, response);
  const solver = options.penalty ? undefined : 'lars';
  const model = engine.fit({ ...data, y }, { ...options, solver, tolerance: 1e-11 }).model(0);
  const scores = model.predict(data.x, { offset: data.offset }).map((fitted, i) => Math.abs(y[i] - fitted));
  return scores.filter((score) => score >= scores.at(-1) - 1e-9).length > (1 - level) * y.length + 1e-9;
}

test('the sweep agrees with counting, on lines full of ties', () => {
  const random = createRandom(1);
  const draw = () => new Float64Array(6).map(() => random.integer(5) - 2);
  for (let trial = 0; trial < 500; trial++) {
    const [values, slopes, rejected] = [draw(), draw(), random.integer(6)];
    const range = trial % 2 ? [-Infinity, Infinity] : [-1, 2];
    const pieces = conformingPieces({ values, slopes, valueNoise: 0, slopeNoise: 0 }, range, rejected);
    // Every root is a multiple of 1/12.
    const wrong = Array.from({ length: 241 }, (_, k) => k - 120).filter((k) => {
      const sizes = values.map((value, i) => Math.abs(24 * value + k * slopes[i]));
      const inside = sizes.filter((size) => size >= sizes[5]).length > rejected;
      return holds({ pieces }, k / 24, 1e-12) !== (inside && k / 24 >= range[0] && k / 24 <= range[1]);
    });
    expect(wrong).toEqual([]);
  }
});

const cases = [
  [25, 6, { lambda: 0.1 }],
  [15, 40, { lambda: 0.15 }],
  [15, 40, { lambda: 0.2, penalty: 'elastic-net' }],
  [15, 20, { lambda: 0.5, penalty: 'ridge' }],
  [20, 8, { lambda: 0.1, penalty: 'ridged-lasso', intercept: false, standardize: false }],
  [20, 4, { lambda: 0.3, penaltyFactor: [0, 1, 2, 0.5] }],
  [15, 20, { lambda: 0.15, penalty: 'smooth-lasso' }],
  [
    20,
    3,
    {
      lambda: 0.1,
      penalty: {
        name: 'quadratic-lasso',
        matrix: [
          [2, 1, -1],
          [1, 1, 0],
          [-1, 0, 1],
        ],
      },
    },
  ],
  [20, 4, { lambda: 0, penalty: 'none' }],
];

test.each(cases)('%i × %i with %o: refits change their verdict at each end', (rows, columns, given) => {
  const options = { ...given, level: 0.8 };
  const plain = simulate({ rows, columns });
  const weighted = {
    ...plain,
    weights: plain.y.map((_, i) => 1 + (i % 3)),
    offset: plain.y.map((_, i) => i / 9),
  };
  for (const data of [plain, weighted]) {
    const set = heldOut(data, rows - 1, options);
    expect(set.length).toBeLessThan(Infinity);
    const trials = [...set.pieces.flat().flatMap((end) => [end - 1e-5, end + 1e-5]), -300, -9, 0, 9, 300];
    expect(trials.map((y) => holds(set, y))).toEqual(trials.map((y) => conforms(data, y, options)));
  }
});

test.each(cases)('%i × %i with %o: covers exactly ⌈0.8·N⌉ rows held out in turn', (rows, columns, given) => {
  const data = simulate({ rows, columns, seed: 2 });
  const covered = data.y.filter((y, row) => holds(heldOut(data, row, { ...given, level: 0.8 }), y));
  expect(covered).toHaveLength((4 * rows) / 5);
});

test('agrees with refits on designs full of ties, with copied and constant columns', () => {
  const random = createRandom(3);
  for (let trial = 0; trial < 120; trial++) {
    const [rows, columns] = [5 + random.integer(6), 1 + random.integer(12)];
    const x = Array.from({ length: rows }, (_, i) => {
      const row = Array.from({ length: columns }, () => random.integer(2));
      return [...row, row[0], 7, i === rows - 1 ? 1 : 0].slice(0, columns + (trial % 4));
    });
    const data = { x, y: x.map(() => random.integer(3)) };
    const options = { lambda: [0.01, 0.1, 0.25][trial % 3], level: 0.65, standardize: trial % 5 > 1 };
    const set = heldOut(data, rows - 1, options);
    const trials = [-40, -2, -1, 0, 0.5, 1, 2, 3, 40].map((y) => y + 0.0137);
    expect(trials.map((y) => holds(set, y))).toEqual(trials.map((y) => conforms(data, y, options)));
  }
});

test('sparse input, units, shifts and rows of weight 0 change nothing', () => {
  const all = simulate({ rows: 32, columns: 5, density: 0.5 });
  const [x, y, fresh] = [all.x.slice(2), all.y.slice(2), all.x.slice(0, 2)];
  const ends = (data, rows, lambda = 0.05) =>
    fullConformal(engine, data, rows, { lambda }).sets.flatMap((set) => set.pieces.flat());
  const expected = ends({ x, y }, fresh);
  const rescale = (rows) => rows.map((row) => row.map((value, j) => value * (j % 2 ? 1e8 : 1e-8)));
  expectClose(ends({ x: compressed(x), y }, fresh), expected, 1e-9);
  expectClose(ends({ x, y }, compressed(fresh)), expected, 1e-9);
  expectClose(ends({ x: rescale(x), y }, rescale(fresh)), expected, 1e-9);
  expectClose(ends({ ...all, weights: all.y.map((_, i) => (i < 2 ? 0 : 1)) }, fresh), expected, 1e-9);
  for (const unit of [1e-8, 1e8]) {
    const scaled = ends({ x, y: y.map((value) => value * unit) }, fresh, 0.05 * unit);
    expectClose(
      scaled.map((end) => end / unit),
      expected,
      1e-9,
    );
  }
  const shifted = ends({ x, y: y.map((value) => value + 1e12) }, fresh).map((end) => end - 1e12);
  expectClose(shifted, expected, 1e-3);
  expect(ends({ x, y: y.map(() => 4) }, fresh)).toEqual([4, 4, 4, 4]);
});

test('too few rows, an interpolating fit and a cap on steps give unbounded sets', () => {
  const run = (shape, options) => {
    const data = simulate(shape);
    return fullConformal(engine, data, [data.x[0].map((value) => value + 1).reverse()], options);
  };
  const few = run({ rows: 8, columns: 2 }, { lambda: 0.1 });
  expect([few.sets[0].pieces, few.warnings]).toEqual([
    [[-Infinity, Infinity]],
    [expect.stringMatching(/at least 9/)],
  ]);
  expect(run({ rows: 12, columns: 30 }, { lambda: 0 }).sets[0].pieces).toEqual([[-Infinity, Infinity]]);
  const capped = run({ rows: 30, columns: 9 }, { lambda: 50, maxSteps: 2 });
  expect([capped.sets[0].length, capped.warnings]).toEqual([Infinity, [expect.stringMatching(/maxSteps/)]]);
  expectRefusal(
    () => run({ rows: 30, columns: 9 }, { lambda: 0.01, maxSteps: 2 }),
    'numerical-failure',
    /maxSteps/,
  );
});

test('refusals', () => {
  const data = simulate({ rows: 12, columns: 2 });
  const refused = (given, x, options, code, message) =>
    expectRefusal(() => fullConformal(engine, given, x, options), code, message);
  refused(data, [[1, 2]], undefined, 'invalid-option', /Give "lambda"/);
  refused(data, [[1, 2]], { lambda: 1, lower: 0 }, 'invalid-option', /Unknown option "lower"/);
  refused(data, [[1, 2, 3]], { lambda: 1 }, 'invalid-data', /3 columns, but the data has 2/);
  refused(data, [[1, Number.NaN]], { lambda: 1 }, 'invalid-data', /new rows.*row 0, column 1/);
  refused({ ...data, offset: data.y }, [[1, 2]], { lambda: 1 }, 'invalid-data', /"offset"/);
  refused({ ...data, weights: data.y.map(Math.abs) }, [[1, 2]], { lambda: 1 }, 'invalid-data', /"weights"/);
  const concave = createEngine([nonconvexPenalties]);
  expectRefusal(
    () => fullConformal(concave, data, data.x, { lambda: 1, penalty: 'mcp' }),
    'unsupported',
    /splitConformal/,
  );
});
