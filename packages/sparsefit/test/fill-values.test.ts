import { expectClose, simulate } from '@sparsefit/testing';
import { crossValidate, fit, selectModel } from 'sparsefit';
import { describe, expect, test } from 'vitest';

// Beyond its fit, a response enters these losses only by its side and its rank, so 1e20 must act like 1,000.
const { x, y: smooth } = simulate({ rows: 41, columns: 4 });
const y = smooth.map(Math.round);
const spoilers = {
  one: (far) => ({ y: y.with(9, far) }),
  'one below': (far) => ({ y: y.with(3, -9 * far) }),
  'several, on both sides': (far) => ({
    y: y
      .with(0, far)
      .with(9, -far)
      .with(20, far)
      .with(33, 3 * far),
  }),
  'in the offset': (far) => ({ y, offset: y.map((_, i) => (i === 5 ? far : 0)) }),
  'among mostly zeros': (far) => ({ y: y.map((value) => Math.max(0, value - 1)).with(9, far) }),
};
const slopes = (path) => [...path].flatMap((model) => [...model.outputs[0].coefficients]);

function expectSamePath(spoil, options, accuracy): void {
  const [mild, ...wild] = [1e3, 1e20, 1e130].map((far) =>
    fit({ x, groups: [0, 0, 1, 1], ...spoil(far) }, { nLambda: 4, ...options }),
  );
  for (const path of wild) {
    expect(path.warnings).toEqual([]);
    expectClose(path.lambda, mild.lambda, accuracy);
    expectClose(slopes(path), slopes(mild), accuracy);
  }
}

describe.each([
  { name: 'quantile', tau: 0.7 },
  { name: 'composite-quantile', taus: [0.4, 0.7] },
  { name: 'rank' },
  { name: 'huber', delta: 1 },
  { name: 'smoothed-quantile', bandwidth: 0.5 },
  { name: 'convoluted-rank', bandwidth: 1 },
])('a fill value under $name', (loss) => {
  test.each(Object.keys(spoilers))('leaves the lasso path alone: %s', (name) =>
    expectSamePath(spoilers[name], { loss }, 1e-5),
  );
  test.each(['none', 'ridge', 'scad', 'l0', 'group-lasso'])('leaves the path of %s alone', (penalty) =>
    expectSamePath(spoilers.one, { loss, penalty }, 1e-3),
  );
});

test('the deviance is that of the stated responses', () => {
  const { deviance } = fit({ x, y: y.with(9, 1e20) }, { loss: 'quantile', lambda: 0.01 }).model(0);
  expect(deviance / 1e20).toBeCloseTo(1, 12);
});

test('a large effect is fitted beside a fill value', () => {
  const marked = x.map((row, i) => [...row, Number(i % 6 === 0)]);
  const [small, large] = [0, 1e6].map((effect) => {
    const shifted = y.map((value, i) => value + effect * marked[i][4]).with(9, effect ? 1e20 : 1e3);
    return fit({ x: marked, y: shifted }, { loss: 'quantile', penalty: 'none' }).model(0);
  });
  expect(large.converged).toBe(true);
  expectClose(large.coefficients.with(4, large.coefficients[4] - 1e6), small.coefficients, 1e-6);
});

test('a model that goes out to a fill value is not certified, and the cause is named', () => {
  const data = { x: x.map((row, i) => [...row, Number(i === 9)]), y: y.with(9, 1e20) };
  const path = fit(data, { loss: 'quantile', penalty: 'none' });
  expect(path.converged).toBe(false);
  expect(path.warnings.join()).toMatch(/1\.00e\+20 from the usual ones/);
});

test.each(['one', 'in the offset'])('cross-validation tells the models apart: %s', async (name) => {
  const [mild, wild] = await Promise.all(
    [1e3, 1e20].map((far) =>
      crossValidate({ x, ...spoilers[name](far) }, { loss: 'quantile', nLambda: 8, folds: 4 }),
    ),
  );
  expect(wild.bestIndex).toBe(mild.bestIndex);
  expect(wild.best.nonzero).toBeGreaterThan(0);
  expect(wild.warnings.join()).toMatch(/count them as nearer/);
});

test('a criterion says that a far response hides every gain from it', () => {
  const x = Array.from({ length: 61 }, (_, i) => [Math.sin(i), Math.cos(2 * i)]);
  const choose = (far) => {
    const y = x.map(([a, b], i) => (i === 9 ? far : 3 * a - 2 * b + Math.sin(7 * i)));
    return selectModel(fit({ x, y }, { loss: 'quantile', nLambda: 10 }), 'bic');
  };
  expect(choose(1e20).warnings).toEqual([expect.stringMatching(/so far from the rest/)]);
  expect(choose(5).warnings).toEqual([]);
});
