// A block penalty that gives only its value and prox, against the built-in one that states its faces.
import { createEngine, createRandom, type ProximalPenalty } from '@sparsefit/core';
import { expectClose, expectRefusal } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { structuredPenalties } from '../src';

const random = createRandom(3);
const x = Array.from({ length: 80 }, () => {
  const common = 2 * random.normal();
  return Array.from({ length: 24 }, () => common + random.normal());
});
const y = x.map((row) => row[0] + row[1] + row[2] - row[9] + random.normal());
const groups = x[0].map((_, j) => j >> 2);

const engineWith = (create: unknown) =>
  createEngine([
    structuredPenalties,
    { name: 'mine', core: '>=0.1.0', penalties: [{ name: 'mine', create }] },
  ]);

const stripped = (spec: object, traits = {}) =>
  engineWith((_, context) => {
    const { definition, parameters } = createEngine([structuredPenalties]).resolve('penalties', spec);
    const { blocks, convex, value, prox, metric } = definition.create(parameters, context) as ProximalPenalty;
    return { kind: 'block', blocks, convex, value, prox, metric, ...traits };
  });

test.each([
  [{ name: 'group-lasso', orthonormalize: false }, 'gaussian', 1e-4],
  [{ name: 'group-lasso', orthonormalize: false }, 'binomial', 1e-4],
  [{ name: 'group-lasso' }, 'gaussian', 1e-4],
  [{ name: 'sparse-group-lasso', alpha: 0.5 }, 'gaussian', 1e-4],
  [{ name: 'fused-lasso' }, 'gaussian', 0],
])('%o with loss %s gives the same models and df in few iterations', (penalty, loss, tolerance) => {
  const engine = stripped(penalty);
  const data = { x, y: loss === 'binomial' ? y.map((value) => Number(value > 0)) : y, groups };
  const own = engine.fit(data, { loss, penalty, nLambda: 12, lambdaMinRatio: 0.005 });
  const plain = engine.fit(data, { loss, penalty: 'mine', lambda: own.lambda, maxIterations: 100 });
  expect(plain.converged).toBe(true);
  for (let k = 1; k < own.length; k++) {
    expectClose(plain.model(k).coefficients, own.model(k).coefficients, 1e-4);
    expectClose(plain.model(k).df, own.model(k).df, tolerance);
  }
});

test('members that are tied in size count once', () => {
  // The prox of λ‖b‖∞ clips z at the level that takes λ from it in all.
  const engine = engineWith(() => ({
    kind: 'block',
    convex: true,
    blocks: [Int32Array.of(0, 1, 2)],
    value: (b, [lambda]) => lambda * Math.max(...b.map(Math.abs)),
    prox(z, curvature, [lambda], _, out) {
      const sizes = z.map(Math.abs).sort().reverse();
      const levels = sizes.map((_, k) => sizes.slice(0, k + 1).reduce((a, b) => a + b, -lambda) / (k + 1));
      const level = Math.max(0, ...levels);
      out.set(z.map((value) => Math.max(-level, Math.min(level, value)) / curvature));
    },
  }));
  const orthogonal = [
    [1, 1, 1],
    [1, -1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
  ];
  const data = { x: orthogonal, y: orthogonal.map(([a, b, c]) => 4 * a - 3 * b + c) };
  const model = engine.fit(data, { penalty: 'mine', lambda: 2 }).model(0);
  expectClose([...model.coefficients, model.df], [2.5, -2.5, 1, 3], 1e-6);
});

test('factors that a penalty cannot honour are refused', () => {
  const fit = (penaltyFactors: string, penaltyFactor: number[]) => () =>
    stripped({ name: 'group-lasso' }, { penaltyFactors }).fit(
      { x, y, groups },
      { penalty: 'mine', penaltyFactor, nLambda: 3 },
    );
  const byGroup = groups.map((group) => 1 + group);
  expect(fit('per-block', byGroup)().converged).toBe(true);
  expectRefusal(
    fit('per-block', byGroup.with(1, 5)),
    'unsupported',
    /columns of a block, but it got 1 and 5/,
  );
  expectRefusal(fit('uniform', byGroup), 'unsupported', /that it penalizes, but it got 1 and 2/);
  expect(
    fit(
      'uniform',
      groups.map(() => 2),
    )().converged,
  ).toBe(true);
});
