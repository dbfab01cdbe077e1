import { fullConformal, heuristicConformal } from '@sparsefit/inference';
import { compressed, expectClose, expectRefusal, simulate } from '@sparsefit/testing';
import { Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { engine } from './table-row';

const MU = 0.3;
const unscaled = { standardize: false, level: 0.8 };

function split(shape) {
  const { x, y } = simulate(shape);
  return { data: { x: x.slice(0, -1), y: y.slice(0, -1) }, fresh: x.at(-1) };
}

/** The entry of Q for each method, at the knot λ. */
const QUADRATICS = {
  colp: () => 0,
  corp: (j, k, lambda) => (j === k ? 2 * lambda : 0),
  corlap: (j, k, lambda) => (j === k ? 2 * lambda : 0),
  cenep: (j, k) => (j === k ? MU : 0),
  cosmolap: (j, k, _, p) => MU * (j === k ? (j > 0) + (j < p - 1) : -(Math.abs(j - k) === 1)),
};

/** The exact path of the method's own penalty, which a quadratic one reaches through added rows. */
function exactPath({ x, y }, method) {
  const [n, p] = [x.length, x[0].length];
  const means = x[0].map((_, j) => x.reduce((sum, row) => sum + row[j], 0) / n);
  const mean = y.reduce((a, b) => a + b) / n;
  const row = (j, next) => means.map((_, k) => Math.sqrt(n * MU) * (k === j ? 1 : k === next ? -1 : 0));
  const added =
    { cenep: means.map((_, j) => row(j)), cosmolap: means.slice(1).map((_, j) => row(j, j + 1)) }[method] ??
    [];
  const data = {
    x: [...x.map((values) => values.map((value, j) => value - means[j])), ...added],
    y: [...y.map((value) => value - mean), ...added.map(() => 0)],
  };
  return {
    path: engine.fit(data, { solver: 'lars', standardize: false, intercept: false }),
    ratio: data.y.length / n,
    p,
  };
}

describe.each(Object.keys(QUADRATICS))('%s', (method) => {
  const options = { ...unscaled, method, mu: ['cenep', 'cosmolap'].includes(method) ? MU : undefined };

  test.each([
    [25, 6],
    [14, 20],
  ])(
    '%i × %i: the ends are where the frozen fit of the augmented rows changes its verdict',
    (rows, columns) => {
      const { data, fresh } = split({ rows, columns });
      const [set] = heuristicConformal(engine, data, [fresh], options).sets;
      const { path, ratio, p } = exactPath(data, method);
      const knot = set.lengths.indexOf(Math.min(...set.lengths));
      expect(set.lengths).toHaveLength(path.length - 1);
      expectClose(set.lambda, path.lambda[knot] * ratio, 1e-8, 0);
      const signs = path.at((path.lambda[knot] + path.lambda[knot + 1]) / 2).coefficients.map(Math.sign);
      const active = [...signs.keys()].filter((j) => method === 'corp' || signs[j] !== 0);
      expect(set.columns).toEqual(active);

      const n = rows - 1;
      const design = new Matrix([...data.x, fresh].map((row) => [...active.map((j) => row[j]), 1]));
      const hessian = design.transpose().mmul(design);
      for (const [r, j] of active.entries())
        for (const [s, k] of active.entries())
          hessian.set(r, s, hessian.get(r, s) + n * QUADRATICS[method](j, k, set.lambda, p));
      const shrinks = !['corp', 'corlap'].includes(method);
      const pull = Matrix.columnVector([...active.map((j) => shrinks * n * set.lambda * signs[j]), 0]);
      const conforms = (response) => {
        const y = Matrix.columnVector([...data.y, response]);
        const theta = solve(hessian, design.transpose().mmul(y).sub(pull));
        const scores = y.sub(design.mmul(theta)).abs().to1DArray();
        return scores.filter((score) => score >= scores[n]).length > 0.2 * rows;
      };
      for (const [low, high] of set.pieces)
        expect([low - 1e-6, low + 1e-6, high - 1e-6, high + 1e-6].map(conforms)).toEqual([
          false,
          true,
          true,
          false,
        ]);
    },
  );

  test('takes ordinary inputs', () => {
    const { data, fresh } = split({ rows: 25, columns: 4, density: 0.6 });
    const ends = (given, row, more = {}) =>
      heuristicConformal(engine, given, [row], {
        ...options,
        standardize: true,
        ...more,
      }).sets[0].pieces.flat();
    const expected = ends(data, fresh);
    const move = (row) => row.map((value, j) => (value + 3) * (j % 2 ? 1e8 : 1e-8));
    expectClose(ends({ ...data, x: compressed(data.x) }, fresh), expected, 1e-8);
    expectClose(ends({ ...data, x: data.x.map(move) }, move(fresh)), expected, 1e-8);
    expectClose(ends({ ...data, weights: data.y.map(() => 3) }, fresh, { weights: [3] }), expected, 1e-8);
    const shifted = { x: data.x, y: data.y.map((y, i) => y + i), offset: data.y.map((_, i) => i) };
    expectClose(
      ends(shifted, fresh, { offset: [5] }),
      expected.map((end) => end + 5),
      1e-8,
    );
    expectClose(ends({ ...data, y: data.y.map(() => 2) }, fresh), [2, 2], 1e-12);
  });
});

test('ridge at its chosen knot is full conformal at that ridge', () => {
  const { data, fresh } = split({ rows: 20, columns: 30 });
  const [set] = heuristicConformal(engine, data, [fresh], { ...unscaled, method: 'corp' }).sets;
  const lambda = (2 * set.lambda * 19) / 20;
  const [exact] = fullConformal(engine, data, [fresh], { ...unscaled, penalty: 'ridge', lambda }).sets;
  expectClose(set.pieces.flat(), exact.pieces.flat(), 1e-8);
});

test('early stopping ends before the first tenfold jump, and neighbours widen its choice', () => {
  const { x, y } = simulate({ rows: 59, columns: 50 });
  const run = (options) =>
    heuristicConformal(engine, { x: x.slice(40), y: y.slice(40) }, x.slice(0, 40), options);
  const [shortest, stopped, united] = ['shortest', 'early-stopping', 'previous-neighbours'].map((rule) =>
    run({ rule }),
  );
  expect(shortest.warnings).toEqual([expect.stringMatching(/far less often/)]);
  stopped.sets.forEach(({ lengths, length, lower, upper }, row) => {
    let end = 1;
    while (end < lengths.length && lengths[end] < 10 * lengths[end - 1]) end++;
    expect(length).toBe(Math.min(...lengths.slice(0, end)));
    expect(united.sets[row].lower <= lower && united.sets[row].upper >= upper).toBe(true);
  });
  const total = ({ sets }) => sets.reduce((sum, set) => sum + set.length, 0);
  expect(total(shortest)).toBeLessThan(total(stopped));
  expect(total(stopped)).toBeLessThan(total(united));
  expect(run({ rule: 'previous-neighbours', neighbours: 1 })).toEqual(stopped);
});

test.each([
  [{ method: 'cenep' }, 'invalid-option', /Give "mu"/],
  [{ mu: 1 }, 'invalid-option', /no other/],
  [{ neighbours: 3 }, 'invalid-option', /previous-neighbours/],
  [{ maxSteps: 2 }, 'numerical-failure', /maxSteps/],
])('refuses %o', (options, code, message) => {
  const { data, fresh } = split({ rows: 20, columns: 5 });
  expectRefusal(() => heuristicConformal(engine, data, [fresh], options), code, message);
});
