import { checkPenalty } from '@sparsefit/plugin-kit';
import {
  compressed,
  expectClose,
  expectRefusal,
  fixture,
  largestDescent,
  shipped,
  simulate,
} from '@sparsefit/testing';
import { engine, fit } from 'sparsefit';
import { describe, expect, test } from 'vitest';

const oracle = fixture(import.meta.url, 'slope');
const sets = [shipped('diabetes', 'progression'), oracle.wide];
const rootMeanSquare = (model, { x, y }) =>
  Math.hypot(...model.predict(x).map((value, i) => y[i] - value)) / Math.sqrt(y.length);

describe('SLOPE', () => {
  test.each([0, 1])('matches proximal gradient in R, and counts clusters, on data set %i', (index) => {
    for (const { lambda, coefficients, clusters } of oracle.slope[index]) {
      const model = fit(sets[index], { penalty: { name: 'slope', q: 0.2 }, lambda, tolerance: 1e-9 }).model(
        0,
      );
      expectClose(model.coefficients, coefficients, 1e-6);
      expect([model.converged, model.df]).toEqual([true, clusters + 1]);
    }
  });

  test('with equal weights it is the lasso, under factors and bounds too', () => {
    const options = {
      nLambda: 8,
      penaltyFactor: [1, 2, 0.5, 1, 0, 1, 3, 1, 1, 1],
      lower: -5,
      upper: 30,
      tolerance: 1e-9,
    };
    const lasso = fit(sets[0], options);
    const path = fit(sets[0], { ...options, penalty: { name: 'slope', sequence: Array(9).fill(1) } });
    expectClose(path.lambda, lasso.lambda, 1e-8);
    for (let k = 0; k < 8; k++) expectClose(path.model(k).coefficients, lasso.model(k).coefficients, 1e-6);
  });

  test.each([1, 2, 3, 4])(
    'no move lowers the stated objective, within bounds that reorder the sizes (%i)',
    (seed) => {
      const { x, y } = simulate({ rows: 30, columns: 5, seed });
      const [sequence, penaltyFactor] = [
        [5, 3, 2, 0.5, 0],
        [1, 1, seed, 1, 1],
      ];
      const [lower, upper] = [
        [-0.1, 0, -2, 0.3, -1],
        [1, 0.2, -0.05, 1, 1],
      ];
      const options = {
        penaltyFactor,
        lower,
        upper,
        standardize: false,
        intercept: false,
        lambda: [0.2, 0.05],
      };
      for (const model of fit({ x, y }, { ...options, penalty: { name: 'slope', sequence } })) {
        const objective = (beta) => {
          if (beta.some((value, j) => value < lower[j] || value > upper[j])) return Infinity;
          const sizes = beta.map((value, j) => Math.abs(value) * penaltyFactor[j]).sort((a, b) => b - a);
          const residuals = x.map((row, i) => row.reduce((rest, value, j) => rest - value * beta[j], y[i]));
          return (
            Math.hypot(...residuals) ** 2 / 60 +
            model.lambda * sizes.reduce((sum, size, k) => sum + size * sequence[k], 0)
          );
        };
        expect(model.converged).toBe(true);
        expect(largestDescent(objective, [...model.coefficients], [1e-3, 3e-2])).toBeLessThan(1e-9);
      }
    },
  );

  test('a whole path at 50 × 150 is certified within 25 rounds for each λ', () => {
    const path = fit(simulate({ rows: 50, columns: 150 }), { penalty: 'slope', maxIterations: 25 });
    expect([path.converged, path.nonzero[0], path.nonzero[1] > 0, path.length > 80]).toEqual([
      true,
      0,
      true,
      true,
    ]);
  });

  test('passes the checks of the block contract', () => {
    expect(() => checkPenalty(engine, 'slope')).not.toThrow();
  });

  test('refuses a sequence that is none', () => {
    const run = (parameters) => () => fit(sets[0], { penalty: { name: 'slope', ...parameters } });
    expectRefusal(run({ sequence: [2, 1] }), 'invalid-option', /2 weights, but 10/);
    expectRefusal(run({ sequence: [1, 2, 1, 1, 1, 1, 1, 1, 1, 1] }), 'invalid-option', /never rise/);
    expectRefusal(run({ q: 1 }), 'invalid-option', /"q"/);
  });
});

describe('the square-root lasso', () => {
  const estimator = 'square-root-lasso';

  test.each([0, 1])('matches a search over glmnet on data set %i', (index) => {
    for (const { lambda, sigma, coefficients } of oracle.root[index]) {
      const model = fit(sets[index], { estimator, lambda }).model(0);
      expect(model.converged).toBe(true);
      expectClose([model.details.noiseScale, ...model.coefficients], [sigma, ...coefficients], 1e-5);
    }
  });

  test('the pivotal λ selects the same columns whatever the units of y', () => {
    const { x, y } = sets[0];
    const [model, scaled] = [1, 1e8].map((unit) =>
      fit({ x, y: y.map((value) => unit * value) }, { estimator: { name: estimator, pivotal: true } }).model(
        0,
      ),
    );
    // Φ⁻¹(1 − 0.05/20) = 2.807033768.
    expectClose([model.lambda, scaled.lambda], Array(2).fill((1.1 * 2.807033768) / Math.sqrt(442)), 1e-9);
    expectClose(
      scaled.coefficients.map((value) => value / 1e8),
      model.coefficients,
      1e-5,
    );
    expect(model.nonzero).toBe(4);
  });

  test('on wide data a small λ gives the interpolant of least ℓ1 norm', () => {
    const path = fit(oracle.wide, { estimator, lambda: [0.1, 0.01] });
    const limit = fit(oracle.wide, { solver: 'lars', lambda: 0 }).model(0);
    expect(path.converged).toBe(true);
    for (const model of path) expectClose(model.coefficients, limit.coefficients, 1e-5);
    const whole = fit(oracle.wide, { estimator });
    expect([whole.converged, whole.nonzero[0], whole.earlyEnd?.reason, whole.warnings]).toEqual([
      true,
      0,
      'saturated',
      [],
    ]);
  });

  test.each(['slope', 'group-lasso', 'elastic-net', 'ridge', 'mcp'])(
    'with %s it is that fit at λσ',
    (penalty) => {
      const data = { ...simulate({ rows: 60, columns: 6 }), groups: [0, 0, 1, 1, 2, 2] };
      const model = fit(data, { estimator: { name: estimator, penalty } as never, lambda: 0.1 }).model(0);
      const lambda = 0.1 * rootMeanSquare(model, data);
      expect(model.converged).toBe(true);
      expectClose(model.coefficients, fit(data, { penalty, lambda } as never).model(0).coefficients, 1e-5);
    },
  );

  test('weights count as repeated rows, with an offset and sparse x', () => {
    const { x, y } = simulate({ rows: 40, columns: 6, density: 0.6 });
    const [weights, offset] = [y.map((_, i) => i % 3), y.map((_, i) => Math.sin(i))];
    const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
    const [weighted, repeated] = [
      { x: compressed(x), y, weights, offset },
      { x: repeat(x), y: repeat(y.map((value, i) => value - offset[i])) },
    ].map((data) => fit(data, { estimator, lambda: 0.1 }).model(0).coefficients);
    expectClose(weighted, repeated, 1e-5);
  });
});
