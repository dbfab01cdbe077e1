import { coordinate, type SeparablePenalty } from '@sparsefit/core';
import { mcpCurve } from '@sparsefit/core/numerics';
import { createEngine } from 'sparsefit';
import { expect, test } from 'vitest';

const data = { x: [[1], [2], [4]], y: [1, 3, 4] };
const range = { least: -0.25, most: 0 };

test.each(['curvatureRange', 'bendRange'])("a penalty's %s reaches solvers under both names", (method) => {
  const create = () => ({ ...mcpCurve(4), convex: false, [method]: () => range });
  const engine = createEngine([
    {
      name: 'own',
      core: '>=0.1.0',
      penalties: [{ name: 'own', description: 'MCP', parameters: {}, create }],
    },
  ]);
  engine.withProblem(data, { penalty: 'own' }, ({ term }) => {
    const penalty = term.penalty as SeparablePenalty;
    expect([penalty.curvatureRange?.(1), penalty.bendRange?.(1)]).toEqual([range, range]);
    const atOne = { ...term, penalty, lambda: 1 };
    expect([coordinate.secondDerivative(atOne, 0, 1), coordinate.bend(atOne, 0, 1)]).toEqual([-0.25, -0.25]);
  });
});

test.each(['curvatureRange', 'bendRange'])(
  '%s is read from a penalty that a solver makes for itself',
  (method) => {
    const penalty = { ...mcpCurve(4), convex: false, [method]: () => range };
    expect(coordinate.curvatureRange(penalty, 1)).toEqual(range);
  },
);

test.each(['filterCandidates', 'sift'] as const)('%s gives the filter the gradient to judge by', (method) => {
  createEngine().withProblem(data, { standardize: false }, ({ objective, origin }) => {
    expect(objective?.[method](origin, () => Int32Array.of(0))).toEqual(Int32Array.of(0));
    // At the null model the gradient is minus the covariance of x and y.
    expect(objective?.estimates[0]).toBeCloseTo(-13 / 9, 3);
  });
});
