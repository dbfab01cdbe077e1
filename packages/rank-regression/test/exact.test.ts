import { createEngine, createRandom } from '@sparsefit/core';
import { quantile } from '@sparsefit/quantile';
import {
  awkwardInputs,
  compressed,
  expectClose,
  expectRefusal,
  fixture,
  shipped,
  simulate,
} from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { rankRegression } from '../src';
import { engine, rankObjective, residualsOf } from './stated';

const oracles = fixture(import.meta.url, 'oracles');
const median = createEngine([quantile]);
const loss = 'rank';

/** The same fit as a median regression on every pair of rows. Its objective is half of ours. */
function byAllPairs({ x, y, weights, offset }, path, lambda, options) {
  const pairs = y.flatMap((_, i) => y.slice(0, i).map((_, j) => [i, j]));
  const net = y.map((value, i) => value - (offset?.[i] ?? 0));
  const differences = {
    x: pairs.map(([i, j]) => x[i].map((value, k) => value - x[j][k])),
    y: pairs.map(([i, j]) => net[i] - net[j]),
    weights: weights && pairs.map(([i, j]) => weights[i] * weights[j]),
  };
  const { coefficients } = median
    .fit(differences, {
      ...options,
      loss: 'quantile',
      intercept: false,
      standardize: false,
      lambda: lambda / 2,
      penaltyFactor: path.columnScales.map((scale, j) => scale * (options.penaltyFactor?.[j] ?? 1)),
    })
    .model(0);
  return { lambda, coefficients };
}

describe('against R', () => {
  test.each(oracles.programs)('the pairwise linear program on $data', (oracle) => {
    const data = shipped(oracle.data, oracle.response);
    const path = engine.fit(data, { loss, lambda: oracle.lambda });
    expect(path.converged).toBe(true);
    expectClose(
      Array.from(path, (model) => rankObjective(data, path, model)),
      oracle.objective,
      1e-10,
    );
  });

  // Rfit uses a general optimizer, so it ends a little above the minimum.
  test.each(oracles.rfit)('Rfit on $data', (oracle) => {
    const data = shipped(oracle.data, oracle.response);
    const path = engine.fit(data, { loss, penalty: 'none' });
    const [intercept, ...coefficients] = oracle.coefficients;
    const ours = rankObjective(data, path, path.model(0));
    const theirs = rankObjective(data, path, { lambda: 0, coefficients });
    expect(ours).toBeLessThanOrEqual(theirs * (1 + 1e-14));
    expectClose(ours, theirs, 1e-5);
    const held = engine.fit(data, { loss, penalty: 'none', lower: coefficients, upper: coefficients });
    expectClose(held.model(0).intercept, intercept, 1e-10);
  });
});

test('the stack loss data', () => {
  const data = shipped('stackloss', 'stack.loss');
  const path = engine.fit(data, { loss, penalty: 'none' });
  expectClose(path.score(data), [3.3128307], 1e-7);
  expectClose(path.model(0).coefficients, [0.7917, 0.905, -0.1111], 0.01);
});

const inputs = awkwardInputs();
test.each(Object.keys(inputs))('equals the program on all pairs: %s', (name) => {
  const { data, options } = inputs[name];
  for (const x of [data.x, compressed(data.x)]) {
    const path = engine.fit({ ...data, x }, { ...options, loss, nLambda: 5 });
    expect([path.converged, path.warnings]).toEqual([true, []]);
    const objective = (model) => rankObjective(data, path, model, options.penaltyFactor);
    for (const model of path)
      expectClose(objective(model), objective(byAllPairs(data, path, model.lambda, options)), 1e-9, 1e-3);
  }
});

describe('with far more pairs than are formed', () => {
  const sample = (rows, change) => {
    const random = createRandom(5);
    const { x, y } = simulate({ rows, columns: 4, response: 't3' });
    const changed = x.map((row, i) => change(row, y[i], random, i));
    return { x: changed.map(([row]) => row), y: changed.map(([, value]) => value) };
  };
  const kinds = {
    continuous: (row, y) => [row, y],
    'Cauchy columns': (row, y, random) => [row.map((value) => value / random.normal()), y],
    'integers throughout': (row, y) => [row.map(Math.round), Math.round(y)],
    'binary throughout': (row, y) => [row.map((value) => Number(value > 0)), Number(y > 0)],
    'an integer response': (row, y) => [row, Math.round(y)],
    'a response that is mostly 0': (row, y) => [row, Math.max(0, y - 1)],
    'half of the rows on a plane': (row, y, _, i) => [row, i % 2 ? y : row[0] - row[1]],
    'no noise': (row) => [row, row[0] / 3 - row[1]],
    'a rare dummy': (row, y, _, i) => [[...row, Number(i === 7)], y],
  };

  test.each(Object.keys(kinds))('the minimum is exact: %s', (kind) => {
    const data = sample(110, kinds[kind]);
    const path = engine.fit(data, { loss, lambda: [0.15, 0.02, 0] });
    for (const model of path) {
      const expected = rankObjective(data, path, byAllPairs(data, path, model.lambda, {}));
      expectClose(rankObjective(data, path, model), expected, 1e-11);
    }
  });

  test.each(Object.keys(kinds))('2,000 rows are certified to rounding: %s', (kind) => {
    const path = engine.fit(sample(2000, kinds[kind]), { loss, nLambda: 3 });
    for (const model of path) expect(model.optimalityError).toBeLessThan(1e-10);
    expect(path.model(0).nonzero).toBe(0);
  });

  test('λmax is exact under ties', () => {
    const data = sample(300, kinds['a response that is mostly 0']);
    const [top] = engine.fit(data, { loss, nLambda: 1 }).lambda;
    expect(engine.fit(data, { loss, lambda: 0.999 * top }).model(0).nonzero).toBeGreaterThan(0);
  });

  test('an outlier at 1e12 acts as one at 1e3', () => {
    const { x, y } = sample(500, kinds.continuous);
    const [near, far] = [1e3, 1e12].map((outlier) =>
      engine.fit({ x, y: y.with(5, outlier) }, { loss, lambda: 0.01 }).model(0),
    );
    expectClose([far.intercept, ...far.coefficients], [near.intercept, ...near.coefficients], 1e-10);
  });
});

test('a fit that reaches out to a response of 1e12', () => {
  const { x, y } = simulate({ rows: 12, columns: 20, response: 't3' });
  const data = { x, y: y.with(1, 1e12), weights: y.map((_, i) => 10 ** -(i % 4)) };
  const path = engine.fit(data, { loss, nLambda: 4 });
  expect(path.warnings).toEqual([]);
  const last = path.model(path.length - 1);
  expectClose(
    rankObjective(data, path, last),
    rankObjective(data, path, byAllPairs(data, path, last.lambda, {})),
    1e-6,
  );
});

test('a wide path runs on until it interpolates', () => {
  const data = simulate({ rows: 60, columns: 150, response: 't3' });
  const path = engine.fit(data, { loss, lambda: [0.2, 0.05, 0.01, 0.001] });
  expect(path.warnings).toEqual([]);
  const residuals = residualsOf(data, path.model(3).coefficients);
  expect(Math.max(...residuals) - Math.min(...residuals)).toBeLessThan(1e-10);
  expect(path.model(3).nonzero).toBe(59);
});

test('a convex penalty that is no elastic net', () => {
  const power = {
    name: 'power',
    description: 'λ(t + t⁴)',
    create: () => ({
      convex: true,
      value: (t, lambda) => lambda * (t + t ** 4),
      derivative: (t, lambda) => lambda * (1 + 4 * t ** 3),
    }),
  };
  const extended = createEngine([...engine.plugins, { name: 'power', core: '>=0.1.0', penalties: [power] }]);
  const data = simulate({ rows: 100, columns: 6, response: 't3' });
  expect(extended.fit(data, { loss, penalty: 'power', nLambda: 8 }).warnings).toEqual([]);
});

test('running out of iterations is reported', () => {
  const path = engine.fit(simulate({ rows: 200, columns: 30 }), { loss, lambda: 0.01, maxIterations: 1 });
  expect(path.warnings[0]).toMatch(/missed the tolerance/);
});

test('what it cannot solve is refused', () => {
  const data = simulate({ rows: 30, columns: 3 });
  expectRefusal(() => engine.fit(data, { solver: 'exact-rank' }), 'unsupported', /needs the loss "rank"/);
  expectRefusal(() => engine.fit(data, { loss, solver: 'coord-descent' }), 'unsupported', /"exact-rank" can/);
  expectRefusal(() => createEngine([rankRegression]).fit(data, { loss }), 'unsupported', /Pass coordDescent/);
});

test.each([false, true])('a path with many columns is the program on all pairs; rounded y: %s', (rounded) => {
  const { uniform } = createRandom(5);
  const x = Array.from({ length: 90 }, () => Array.from({ length: 70 }, uniform));
  const y = x.map((row) => 6 * row[0] + 4 * uniform()).map((value) => (rounded ? Math.round(value) : value));
  const path = engine.fit({ x, y }, { loss, lambda: [0.0012, 0.0011, 0.001] });
  expect(path.warnings).toEqual([]);
  const model = path.model(2);
  expect(model.coefficients.filter((value) => value !== 0).length).toBeGreaterThanOrEqual(64);
  expectClose(model.coefficients, byAllPairs({ x, y }, path, 0.001, {}).coefficients, 1e-6);
});
