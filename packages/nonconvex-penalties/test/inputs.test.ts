import { expectClose, simulate } from '@sparsefit/testing';
import { describe, expect, it } from 'vitest';
import { engine } from './engine';
import { flat, names, ramp } from './stated';

const bySolver = ['reweighted', 'one-step', 'cccp', 'i-lamm', 'adaptive-rescaling'];
const methodsFor = (loss) => [
  ...names.map((penalty) => ({ loss, penalty })),
  ...bySolver.map((solver) => ({ loss, penalty: 'mcp', solver })),
  { estimator: { name: 'gamma-lasso', loss } },
  ...(loss === 'gaussian' ? [{ estimator: 'sparsenet' }] : []),
];
const short = { nLambda: 8, lambdaMinRatio: 0.05 };

describe.each(['gaussian', 'binomial'])('ordinary inputs: %s', (loss) => {
  const { x, y } = simulate({ rows: 60, columns: 5, response: loss, seed: 2 });
  const inputs = {
    'one predictor': { x: x.map((row) => [row[0]]), y },
    'constant, all-zero and duplicate columns': { x: x.map((row) => [...row, 3, 0, row[0], -row[1]]), y },
    'more columns than rows': simulate({ rows: 15, columns: 60, response: loss }),
    'integer data': { x: x.map((row) => row.map(Math.round)), y: y.map(Math.round) },
    'a constant response': { x, y: y.map(() => 1) },
    'two rows': { x: x.slice(0, 2), y: [0, 1] },
  };

  describe.each(methodsFor(loss))('%j', (method) => {
    const fit = (data) => engine.fit(data, { ...method, ...short });

    it('gives certified models', () => {
      for (const [name, data] of Object.entries(inputs)) {
        const path = fit(data);
        expect(path.converged, `${name}: ${path.warnings}`).toBe(true);
        expect([...path].flatMap((model) => [...flat(model), model.df]).every(Number.isFinite)).toBe(true);
      }
    });

    it('ignores the units and origins of columns', () => {
      const coarse = x.map((row) => row.map((value) => Math.round(64 * value) / 64));
      const moved = coarse.map(([a, b, c, ...rest]) => [1e8 * a, 1e-8 * b, c + 1e12, ...rest]);
      const [found, expected] = [moved, coarse].map((form) => fit({ x: form, y }).model(6).coefficients);
      expectClose([1e8 * found[0], 1e-8 * found[1], ...found.slice(2)], expected, 1e-5);
    });

    it('takes integer weights as repeated rows', () => {
      // SparseNet's calibration counts rows.
      const options =
        method.estimator === 'sparsenet' ? { estimator: { name: 'sparsenet', calibrate: false } } : method;
      const weights = ramp(60, (i) => i % 3);
      const repeat = (rows) => rows.flatMap((row, i) => ramp(weights[i], () => row));
      const [found, expected] = [
        { x, y, weights },
        { x: repeat(x), y: repeat(y) },
      ].map((data) => flat(engine.fit(data, { ...options, ...short }).model(4)));
      expectClose(found, expected, 1e-5);
    });
  });
});

describe('the units of y', () => {
  const { x, y } = simulate({ rows: 61, columns: 6, seed: 4 });
  const coefficients = (scale, options) =>
    engine
      .fit({ x, y: y.map((value) => scale * value) }, { ...options, ...short })
      .model(5)
      .coefficients.map((beta) => beta / scale);

  it.each([
    ...names.filter((name) => name !== 'log').map((penalty) => ({ penalty })),
    ...bySolver.map((solver) => ({ penalty: 'scad', solver })),
    { estimator: 'sparsenet' },
    { loss: 'quantile', penalty: 'mcp' },
    { loss: 'smoothed-quantile', penalty: 'mcp', solver: 'adaptive-rescaling' },
    { estimator: { name: 'gamma-lasso', loss: 'quantile' } },
  ])('do not change %j', (options) => {
    for (const scale of [1e8, 1e-8])
      expectClose(coefficients(scale, options), coefficients(1, options), 1e-5);
  });

  it.each(['gaussian', 'quantile'])('are those of a cap: %s', (loss) => {
    const capped = (scale) => coefficients(scale, { loss, penalty: { name: 'capped-l1', cap: 0.4 * scale } });
    expectClose(capped(100), capped(1), 1e-6);
  });
});

describe('separable classes', () => {
  const { x } = simulate({ rows: 50, columns: 4 });
  const data = { x, y: x.map((row) => Number(row[0] > row[1])) };

  it.each([
    ...['mcp', 'scad', 'capped-l1', 'l0'].map((penalty) => ({ penalty })),
    ...['reweighted', 'one-step', 'cccp', 'i-lamm'].map((solver) => ({ penalty: 'mcp', solver })),
  ])('end the path of a bounded penalty, with the reason: %j', (options) => {
    const path = engine.fit(data, { loss: 'binomial', ...options });
    expect(path.earlyEnd).toMatchObject({ reason: 'no-finite-solution' });
    expect(path.warnings).toEqual([expect.stringMatching(/separable/)]);
    expect(path.converged).toBe(true);
    const finite = [...path].filter((model) => !model.details.divergent);
    expect(path.length - finite.length).toBeLessThanOrEqual(1);
    expect(Math.max(...finite.flatMap(flat).map(Math.abs))).toBeLessThan(100);
  });

  it.each([
    { penalty: { name: 'mcp', alpha: 0.9 } },
    { penalty: 'clipped-lasso' },
    { penalty: 'log' },
    { penalty: 'mcp', solver: 'adaptive-rescaling' },
  ])('have a whole path with %j', (options) => {
    const path = engine.fit(data, { loss: 'binomial', ...options, lambda: [0.2, 0.05, 0.01] });
    expect([path.length, path.warnings]).toEqual([3, []]);
  });
});

it('adaptive rescaling converges where wide classes are all but separated', () => {
  const data = simulate({ rows: 40, columns: 100, response: 'binomial' });
  const options = { loss: 'binomial', penalty: 'mcp', solver: 'adaptive-rescaling' };
  const path = engine.fit(data, { ...options, nLambda: 30, lambdaMinRatio: 0.02 });
  expect(path.warnings).toEqual([]);
  expect(path.model(path.length - 1).deviance).toBeLessThan(0.05 * path.model(0).deviance);
});
