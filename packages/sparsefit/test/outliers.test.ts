import { expectClose, simulate } from '@sparsefit/testing';
import { createEngine, fit, plugins } from 'sparsefit';
import { describe, expect, test } from 'vitest';
import { specOf } from './examples';

// Beyond its fit, a response enters these losses only by its side and its rank, so its size cannot matter.
const { x, y } = simulate({ rows: 50, columns: 6 });
const spoiled = (size) => ({
  x,
  y: y
    .with(9, size)
    .with(20, size + 0.5)
    .with(31, -3 * size),
});
const slopes = (path) => path.model(path.length - 1).outputs[0].coefficients;
const losses = [{ name: 'quantile' }, { name: 'composite-quantile', taus: [0.3, 0.6] }, { name: 'rank' }];

test('an outlier is noticed among more rows than are sampled for the spread', () => {
  const tall = simulate({ rows: 1500, columns: 4 });
  const options = { loss: 'quantile', penalty: 'smooth-lasso', lambda: 0.05, tolerance: 1e-8 };
  const [mild, wild] = [60, 1e9].map((size) => fit({ x: tall.x, y: tall.y.with(2, size) }, options));
  expect(wild.converged).toBe(true);
  expectClose(slopes(wild), slopes(mild), 1e-3);
});

describe.each(losses)('under the $name loss', (loss) => {
  test.each(['group-lasso', 'group-mcp', 'smooth-lasso', 'fused-lasso', 'l0'])(
    'the size of outliers does not change the fit of %s',
    (name) => {
      const penalty = specOf({ name, parameters: name.startsWith('group') ? { groups: {} } : {} }, x);
      // Where the objective is curved, a gap of ε pins the coefficients only to about √ε.
      const options = { loss, penalty, nLambda: 3, lambdaMinRatio: 0.1, responseScale: 1, tolerance: 1e-8 };
      const [mild, wild] = [60, 1e8].map((size) => fit(spoiled(size), options));
      expect(wild.warnings).toEqual([]);
      expectClose(wild.lambda, mild.lambda, 1e-3);
      expectClose(slopes(wild), slopes(mild), 1e-3);
    },
  );

  test('an outlier does not move the grid of the group bridge far', () => {
    const penalty = { name: 'group-bridge', groups: [0, 0, 1, 1, 2, 2] };
    const [mild, wild] = [60, 1e8].map((size) => fit(spoiled(size), { loss, penalty, nLambda: 3 }));
    expect(wild.converged).toBe(true);
    expect(wild.lambda[0] / mild.lambda[0]).toBeLessThan(2);
  });

  test('a column that explains a wild response is fitted all the way out', () => {
    const data = { x: x.map((row, i) => [...row, Number(i === 9)]), y: y.with(9, 1e8) };
    const path = fit(data, {
      loss,
      penalty: { name: 'group-lasso', groups: [0, 0, 1, 1, 2, 2, 3] },
      lambda: 1e-3,
    });
    expect(path.converged).toBe(true);
    expect(slopes(path)[6] / 1e8).toBeCloseTo(1, 5);
  });

  test('the certificate fails a poor model, although it is within 1e-6 of the least objective', () => {
    const sloppy = {
      name: 'sloppy',
      description: 'shrinks the solution by a tenth, and keeps its dual',
      refusal: () => undefined,
      start: (problem, _, inner) => {
        const solver = inner.solver(problem);
        const solve = (term, start) => {
          const { point, dual } = solver.solve(term, start);
          return { point: { ...point, values: point.values.map((value) => 0.9 * value) }, dual };
        };
        return { forGrid: solver, solve };
      },
    };
    const engine = createEngine([...plugins, { name: 'tests', core: '>=0.1.0', solvers: [sloppy] }]);
    expect(engine.fit(spoiled(1e10), { loss, lambda: 0.01 }).converged).toBe(true);
    expect(engine.fit(spoiled(1e10), { loss, lambda: 0.01, solver: 'sloppy' }).converged).toBe(false);
  });
});
