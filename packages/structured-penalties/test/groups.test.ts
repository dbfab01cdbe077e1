import { createEngine, parameter } from '@sparsefit/core';
import { compressed, expectClose, fixture, lossDerivatives, simulate } from '@sparsefit/testing';
import { Matrix, pseudoInverse } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { defineBiLevelPenalty, structuredPenalties } from '../src';
import { consecutive, fit, plugins, standardized } from './engine';
import { inner, standardize, sum } from './stated';

const oracle = fixture<{ x: number[][]; y: object; groups: number[]; paths: object[] }>(
  import.meta.url,
  'grpreg',
);

test.each(oracle.paths)(
  '$penalty with the $loss loss agrees with grpreg',
  ({ loss, penalty, lambda, coefficients, df }) => {
    const data = { x: oracle.x, y: oracle.y[loss], groups: oracle.groups };
    const path = fit(data, { loss, penalty, lambda, tolerance: 1e-10 });
    expect(path.converged).toBe(true);
    [...path].forEach((model, k) => {
      expectClose([model.intercept, ...model.coefficients], coefficients[k], 1e-7);
      // For other losses grpreg takes a bound in the place of the curvature.
      if (loss === 'gaussian' && penalty !== 'group-bridge') expectClose(model.df, df[k], 1e-6);
    });
    if (penalty !== 'group-bridge')
      expectClose(fit(data, { loss, penalty, nLambda: 1 }).lambda, [lambda[0]], 1e-5);
  },
);

const mcpSlope = (t, lambda, gamma) => Math.max(0, lambda - t / gamma);
const mcpValue = (t, lambda, gamma) => (lambda ** 2 - mcpSlope(t, lambda, gamma) ** 2) * (gamma / 2);
const scadSlope = (t, lambda) => Math.min(lambda, Math.max(0, 3.7 * lambda - t) / 2.7);

/** For a group's coefficients b: the slope of each |bₖ|, and that of the group's norm t. */
const slopes = {
  'group-lasso': (b, _t, lambda) => [b.map(() => 0), lambda * Math.sqrt(b.length)],
  'sparse-group-lasso': (b, _t, lambda) => [b.map(() => lambda / 2), (lambda * Math.sqrt(b.length)) / 2],
  'group-mcp': (b, t, lambda) => [b.map(() => 0), mcpSlope(t, lambda * Math.sqrt(b.length), 3)],
  'group-scad': (b, t, lambda) => [b.map(() => 0), scadSlope(t, lambda * Math.sqrt(b.length))],
  'composite-mcp': (b, _t, lambda) => {
    const root = Math.sqrt(lambda);
    const outer = mcpSlope(
      sum(b.map((value) => mcpValue(Math.abs(value), root, 3))),
      root,
      (b.length * 3 * root) / 2,
    );
    return [b.map((value) => outer * mcpSlope(Math.abs(value), root, 3)), 0];
  },
  'group-bridge': (b, _t, lambda) => [
    b.map(() => (lambda * Math.sqrt(b.length / sum(b.map(Math.abs)))) / 2),
    0,
  ],
  'log-sum': (b, _t, lambda) => [b.map(() => lambda / (1 + 2 * sum(b.map(Math.abs)))), 0],
};

/** The largest violation of the first-order conditions over a path, relative to λ. */
function violation(data, path, loss: string, name: string, orthonormal: boolean): number {
  const { x, y, groups } = data;
  const w = y.map(() => 1 / y.length);
  const blocks = [...new Set(groups)].map((label) => {
    const members = groups.flatMap((own, j) => (own === label ? [j] : []));
    const { columns, gram } = standardize({ x: x.map((row) => members.map((j) => row[j])), y });
    const metric = orthonormal ? new Matrix(gram) : Matrix.eye(members.length);
    return { members, columns, metric: metric.to2DArray(), inverse: pseudoInverse(metric).to2DArray() };
  });
  const form = (matrix, v) =>
    Math.sqrt(
      Math.max(
        0,
        inner(
          v,
          matrix.map((row) => inner(row, v)),
        ),
      ),
    );
  const worst = [...path].map((model, index) => {
    const beta = standardized(path, index);
    const scores = x.map(
      (row, i) => w[i] * lossDerivatives[loss](y[i], model.intercept + inner(row, model.coefficients)),
    );
    const misses = blocks.map(({ members, columns, metric, inverse }) => {
      const b = members.map((j) => beta[j]);
      const size = form(metric, b);
      const [own, common] = slopes[name](b, size, model.lambda);
      const rest = columns.map((column, k) => {
        const gradient = inner(column, scores) + (size > 0 ? (common * inner(metric[k], b)) / size : 0);
        return b[k] === 0
          ? Math.sign(gradient) * Math.max(0, Math.abs(gradient) - own[k])
          : gradient + Math.sign(b[k]) * own[k];
      });
      return size > 0 ? Math.max(...rest.map(Math.abs)) : form(inverse, rest) - common;
    });
    return Math.max(Math.abs(sum(scores)), ...misses) / model.lambda;
  });
  return Math.max(...worst);
}

describe.each([
  ['gaussian', { rows: 40, columns: 60 }],
  ['gaussian', { rows: 80, columns: 12, correlation: 0.99 }],
  ['binomial', { rows: 150, columns: 12 }],
  ['poisson', { rows: 80, columns: 18 }],
])('the %s loss on %o', (loss, shape) => {
  // Groups are not adjacent, and differ in size.
  const groups = Array.from(
    { length: shape.columns },
    (_, j) => `g${(j * j + j * 3) % Math.floor(shape.columns / 2.3)}`,
  );
  const data = { ...simulate({ ...shape, response: loss }), groups };
  test.each([
    ['group-lasso', true],
    ['group-lasso', false],
    ['group-mcp', true],
    ['group-scad', false],
    ['sparse-group-lasso', undefined],
    ['composite-mcp', undefined],
    ['group-bridge', undefined],
  ])('%s is stationary, orthonormalized: %s', (name, orthonormalize) => {
    const penalty = orthonormalize === undefined ? name : { name, orthonormalize };
    const path = fit(data, { loss, penalty, nLambda: 8, lambdaMinRatio: 0.05 });
    expect([path.converged, path.model(0).nonzero]).toEqual([true, 0]);
    expect(path.model(path.length - 1).nonzero).toBeGreaterThan(0);
    expect(violation(data, path, loss, name, orthonormalize === true)).toBeLessThan(3e-6);
  });
});

test.each([true, false])(
  'screening misses no group of a wide design, orthonormalized: %s',
  (orthonormalize) => {
    const data = { ...simulate({ rows: 100, columns: 800 }), groups: consecutive(800, 4) };
    const path = fit(data, {
      penalty: { name: 'group-lasso', orthonormalize },
      nLambda: 15,
      lambdaMinRatio: 0.1,
    });
    expect(violation(data, path, 'gaussian', 'group-lasso', orthonormalize)).toBeLessThan(3e-6);
  },
);

test('a sparse design whose active set is too large to store', () => {
  const data = { ...simulate({ rows: 300, columns: 600, density: 0.04 }), groups: consecutive(600, 10) };
  const path = fit(
    { ...data, x: compressed(data.x) },
    { penalty: { name: 'group-lasso', orthonormalize: false }, lambda: 0.003 },
  );
  expect(path.model(0).nonzero).toBeGreaterThan(400);
  expect(violation(data, path, 'gaussian', 'group-lasso', false)).toBeLessThan(3e-6);
});

const data = { ...simulate({ rows: 60, columns: 9 }), groups: consecutive(9, 3) };
const tight = { lambda: 0.1, tolerance: 1e-10 };

test('groups of one give the lasso, and so does α = 1', () => {
  const { x, y, groups } = data;
  const lasso = fit({ x, y }, tight).model(0).coefficients;
  for (const penalty of ['group-lasso', { name: 'sparse-group-lasso', groups, alpha: 1 }])
    expectClose(fit({ x, y }, { ...tight, penalty }).model(0).coefficients, lasso, 1e-8);
});

test("the penalty's groups come before the data's", () => {
  const penalty = { name: 'group-lasso', groups: data.groups };
  expect(fit({ ...data, groups: consecutive(9, 9) }, { ...tight, penalty }).model(0).coefficients).toEqual(
    fit(data, { ...tight, penalty: 'group-lasso' }).model(0).coefficients,
  );
});

test.each(['group-lasso', 'group-mcp'])(
  '%s does not depend on how a category is coded, even with every dummy',
  (penalty) => {
    const y = data.y.map((value, i) => value + (i % 4));
    const coded = (levels: number[]) => {
      const x = data.x.map((row, i) => [...levels.map((level) => Number(i % 4 === level)), ...row]);
      const model = fit(
        { x, y, groups: [...levels.map(() => 'kind'), ...data.groups] },
        { ...tight, penalty },
      ).model(0);
      expect(model.converged).toBe(true);
      return { model, results: [model.df, ...model.predict(x)] };
    };
    const full = coded([0, 1, 2, 3]);
    expectClose(coded([0, 1, 2]).results, full.results, 1e-8);
    expectClose(coded([3, 1, 1, 2]).results, full.results, 1e-8);
    // The levels are equally common, so the coefficients of least norm sum to 0. A flat MCP has no preference.
    if (penalty === 'group-lasso') expectClose(sum([...full.model.coefficients.slice(0, 4)]), 0, 1e-8);
  },
);

test('a third party defines a bi-level penalty by its two functions', () => {
  const logSum = defineBiLevelPenalty({
    name: 'log-sum',
    description: 'λ·ln(1 + a‖β‖₁)/a',
    parameters: { a: parameter.number({ description: 'the concavity', default: 2 }) },
    shapes: ({ a }) => ({
      inner: { value: (t) => t, derivative: () => 1 },
      outer: {
        value: (t, lambda) => (lambda * Math.log1p(a * t)) / a,
        derivative: (t, lambda) => lambda / (1 + a * t),
      },
    }),
  });
  const engine = createEngine([structuredPenalties, { name: 'test', core: '>=0.1.0', penalties: [logSum] }]);
  const path = engine.fit(data, { penalty: 'log-sum', nLambda: 10 });
  expect(violation(data, path, 'gaussian', 'log-sum', false)).toBeLessThan(3e-6);
});

test.each(['gaussian', 'quantile'])(
  "a third party's block penalty needs only its value and prox: %s",
  (loss) => {
    const group = {
      kind: 'block',
      convex: true,
      blocks: [0, 3, 6].map((j) => Int32Array.of(j, j + 1, j + 2)),
      value: (values, lambdas) => lambdas[0] * Math.hypot(...values),
      prox: (z, curvature, lambdas, _, out) =>
        out.set(z.map((value) => (value * Math.max(0, 1 - lambdas[0] / Math.hypot(...z)) || 0) / curvature)),
    };
    const engine = createEngine([
      ...plugins,
      { name: 'test', core: '>=0.1.0', penalties: [{ name: 'own', create: () => group }] },
    ]);
    const model = engine.fit(data, { loss, penalty: 'own', lambda: 0.1 }).model(0);
    const penalty = { name: 'group-lasso', orthonormalize: false, sizeWeights: false };
    expect(model.converged).toBe(true);
    expectClose(model.coefficients, fit(data, { loss, penalty, lambda: 0.1 }).model(0).coefficients, 1e-3);
  },
);

test('group MCP ends the path where the classes separate', () => {
  const path = fit(
    { ...data, y: data.x.map((row) => Number(row[0] > row[1])) },
    { loss: 'binomial', penalty: 'group-mcp' },
  );
  expect(['no-finite-solution', 'saturated']).toContain(path.earlyEnd?.reason);
  expect(
    Math.max(...[...path].findLast((model) => !model.details.divergent).coefficients.map(Math.abs)),
  ).toBeLessThan(100);
});
