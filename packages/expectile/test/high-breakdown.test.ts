import { compressed, expectClose, expectRefusal, fixture } from '@sparsefit/testing';
import { crossValidate, fit, loadModel, saveModel, selectModel } from 'sparsefit';
import { describe, expect, test } from 'vitest';
import { flat } from './engine';

const { fits, few } = fixture(import.meta.url, 'high-breakdown');
const { x, y } = fits[0];
const BAD = Array.from({ length: 16 }, (_, i) => i);
const TRUTH = [1, 2, -1, 0];
const residualsOf = (model, data) => model.predict(data.x).map((value, i) => data.y[i] - value);

describe.each([0, 1])('robustbase, data set %i', (index) => {
  const { mm, scale, h, trimmedSum, ...set } = fits[index];
  const data = { x: set.x, y: set.y };

  test('MM regression is lmrob', () => {
    const model = fit(data, { estimator: { name: 'mm-regression', penalty: 'none' } }).model(0);
    expect(model.converged).toBe(true);
    expectClose([...flat(model), model.details.noiseScale], [...mm, scale], 1e-5);
  });

  test('the raw trimmed fit is no worse than that of ltsReg', () => {
    const estimator = { name: 'trimmed', penalty: 'none', keep: 0.5, reweight: false } as const;
    const squares = residualsOf(fit(data, { estimator }).model(0), data)
      .map((r) => r * r)
      .sort();
    expect(squares.slice(0, h).reduce((a, b) => a + b)).toBeLessThanOrEqual(trimmedSum * (1 + 1e-9));
  });
});

test('the trimmed lasso is the best of all subsets', () => {
  const path = fit(
    { x: few.x, y: few.y },
    { estimator: { name: 'trimmed', reweight: false }, lambda: few.lambda },
  );
  for (const [k, expected] of few.coefficients.entries()) expectClose(flat(path.model(k)), expected, 1e-5);
});

test('a penalized MM fit is stationary for the stated objective', () => {
  const model = fit({ x, y }, { estimator: 'mm-regression', lambda: 0.1, standardize: false }).model(0);
  const reach = 4.685061 * model.details.noiseScale;
  const psi = residualsOf(model, { x, y }).map((r) => r * Math.max(0, 1 - (r / reach) ** 2) ** 2);
  const score = (j) => psi.reduce((sum, value, i) => sum + value * (x[i][j] ?? 1), 0) / y.length;
  expectClose([0, 1, 3].map(score), [0.1, -0.1, 0], 1e-6);
  expect([model.coefficients[2], Math.abs(score(2)) < 0.1]).toEqual([0, true]);
});

describe.each(['trimmed', 'mm-regression'] as const)('%s', (name) => {
  const estimator = { name, starts: 10 };

  test('cross-validation and a criterion see through the outliers, which are listed and saved', async () => {
    const cv = await crossValidate({ x, y }, { estimator, folds: 3, nLambda: 10 });
    expect([cv.measure, cv.warnings, cv.path.nonzero[0]]).toEqual(['bisquare', [], 0]);
    for (const model of [cv.best, selectModel(cv.path, 'bic').best]) expectClose(flat(model), TRUTH, 0.25);
    expect(cv.best.details.outliers.slice(0, 16)).toEqual(BAD);
    expect(cv.best.details.outliers.length).toBeLessThan(21);
    expect(loadModel(saveModel(cv.best)).model.details.outliers).toEqual(cv.best.details.outliers);
  });

  test.each(name === 'trimmed' ? ['ridge', 'group-bridge', 'slope'] : ['mcp', 'group-lasso'])(
    'takes the penalty %s, with outliers a million times out',
    (penalty) => {
      const far = x.map((row, i) => (i < 16 ? row.map((value) => 1e6 * value) : row));
      const path = fit(
        { x: far, y, groups: [0, 0, 1] },
        { estimator: { ...estimator, penalty } as never, nLambda: 4 },
      );
      expect(path.converged).toBe(true);
      expectClose(flat(path.model(3)), TRUTH, 0.3);
    },
  );

  test('weights count as repeated rows, with an offset, sparse x, factors and bounds', () => {
    const weights = y.map((_, i) => i % 3);
    const offset = y.map((_, i) => Math.sin(i) / 4);
    const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
    const options = { estimator: name, lambda: 0.05, penaltyFactor: [0, 2, 1], upper: [1.9, 9, 9] };
    const model = fit({ x: compressed(x), y, weights, offset }, options).model(0);
    const repeated = fit({ x: repeat(x), y: repeat(y.map((value, i) => value - offset[i])) }, options).model(
      0,
    );
    expectClose(flat(model), flat(repeated), 1e-5);
    expect([model.converged, model.coefficients[0]]).toEqual([true, 1.9]);
    expect(model.details.outliers.filter((row) => row < 16)).toEqual(BAD.filter((row) => weights[row] > 0));
  });

  test('ignores the units of y and of a column', () => {
    const options = { estimator, nLambda: 3, lambdaMinRatio: 0.05 };
    const scaled = {
      x: x.map(([a, b, c]) => [1e8 * a, 1e-8 * b, c + 1e6]),
      y: y.map((value) => 1e-8 * value),
    };
    const slopes = fit(scaled, options)
      .model(2)
      .coefficients.map((value, j) => value * [1e16, 1, 1e8][j]);
    expectClose(slopes, fit({ x, y }, options).model(2).coefficients, 1e-5);
  });

  test('returns an exact fit of most rows, with a warning', () => {
    const exact = x.map(([a, b], i) => (i % 8 === 7 ? 50 + i : 1 + 2 * a - b));
    const path = fit({ x, y: exact }, { estimator: { ...estimator, penalty: 'none' } });
    expectClose(flat(path.model(0)), TRUTH, 1e-7);
    expect(path.model(0).details).toEqual({
      noiseScale: 0,
      outliers: [...y.keys()].filter((i) => i % 8 === 7),
    });
    expect(path.warnings).toEqual([expect.stringMatching(/fitted exactly/)]);
  });

  test('refuses what it cannot fit', () => {
    expectRefusal(() => fit({ x, y }, { estimator: { name, keep: 0.3 } }), 'invalid-option', /"keep"/);
    const tiny = { x: x.slice(0, 4), y: y.slice(0, 4) };
    expectRefusal(
      () => fit(tiny, { estimator: { name, penalty: 'none' } }),
      'invalid-data',
      /fit all 4 rows/,
    );
  });
});
