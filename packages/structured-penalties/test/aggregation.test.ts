import { expectClose, simulate } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { fit, standardized } from './engine';
import { inner, standardize, sum } from './stated';

test('exponential weights agree with quadrature in two dimensions', () => {
  const data = simulate({ rows: 15, columns: 2, seed: 3 });
  const { gram, c } = standardize(data);
  const [temperature, tau] = [6, 0.3];
  const moments = { mass: 0, first: [0, 0], square: 0 };
  for (let a = -4; a < 4; a += 0.02) {
    for (let b = -4; b < 4; b += 0.02) {
      const square = a * a + b * b + 2 * gram[0][1] * a * b;
      const density =
        Math.exp((-15 * (square - 2 * (c[0] * a + c[1] * b))) / temperature) /
        ((tau ** 2 + a * a) * (tau ** 2 + b * b)) ** 2;
      moments.mass += density;
      moments.first[0] += density * a;
      moments.first[1] += density * b;
      moments.square += density * square;
    }
  }
  const mean = moments.first.map((value) => value / moments.mass);
  const variance =
    moments.square / moments.mass -
    inner(
      mean,
      gram.map((row) => inner(row, mean)),
    );
  const options = {
    estimator: { name: 'exponential-weights', priorScale: tau, precision: 0.002 },
    lambda: temperature,
    maxIterations: 1e5,
  };
  const path = fit(data, options);
  expect(path.converged).toBe(true);
  // Four standard errors of 0.002·√T/2.
  expectClose(standardized(path), mean, 0.01);
  expectClose(path.model(0).df, 1 + (30 / temperature) * variance, 0.05);
});

test('the sampler follows its seed, and says when it has not reached its precision', () => {
  const data = simulate({ rows: 30, columns: 5 });
  const run = (parameters, options = {}) =>
    fit(data, { estimator: { name: 'exponential-weights', ...parameters }, ...options });
  expect(run({}).model(0).coefficients).toEqual(run({ seed: 1 }).model(0).coefficients);
  expect(run({}).model(0).coefficients).not.toEqual(run({ seed: 2 }).model(0).coefficients);
  expect(run({}, { responseScale: 3 }).lambda).toEqual([36]);
  const rough = run({ precision: 1e-5 }, { maxIterations: 500 }).model(0);
  expect([rough.converged, rough.details.monteCarloError > 1e-4]).toEqual([false, true]);
});

test.each([true, false])(
  'the entropy penalty agrees with mirror descent, with an intercept: %s',
  (intercept) => {
    const { x } = simulate({ rows: 20, columns: 4 });
    const rows = x.map((row) => [...row.map((value, j) => value * (1 + j / 2)), 2]);
    const y = rows.map((row, i) => 0.7 * row[0] + 0.3 * row[2] + Math.sin(i) / 3);
    const lambda = 0.05;
    let beta = rows[0].map(() => 0.2);
    for (let step = 0; step < 6000; step++) {
      const raw = rows.map((row, i) => inner(row, beta) - y[i]);
      const residuals = raw.map((value) => value - (intercept ? sum(raw) / 20 : 0));
      const next = beta.map(
        (share, j) =>
          share *
          Math.exp(
            -0.1 *
              (inner(
                residuals,
                rows.map((row) => row[j]),
              ) /
                20 +
                lambda * Math.log(share)),
          ),
      );
      beta = next.map((share) => share / sum(next));
    }
    const model = fit({ x: rows, y }, { estimator: 'entropy', lambda, intercept, tolerance: 1e-10 }).model(0);
    expect(model.converged).toBe(true);
    expectClose(model.coefficients, beta, 1e-8);
  },
);

test('the entropy path runs from equal shares to the best convex combination', () => {
  const { x } = simulate({ rows: 20, columns: 30 });
  const path = fit(
    { x, y: x.map((row) => (row[3] + 3 * row[8]) / 4) },
    { estimator: 'entropy', lambda: [1e4, 1e-2, 1e-7] },
  );
  expect(path.converged).toBe(true);
  expectClose(path.model(0).coefficients, Array(30).fill(1 / 30), 1e-4);
  expectClose(
    [3, 8].map((j) => path.model(2).coefficients[j]),
    [0.25, 0.75],
    1e-3,
  );
});
