import { createRandom } from '@sparsefit/core';
import { crossValidate } from '@sparsefit/model-selection';
import { compressed, expectClose, expectRefusal } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { engine, flatten } from './cases';
import { oracle, repeated, rowsFor } from './family-cases';

const { x, lambda } = oracle;
const tight = { lambda, tolerance: 1e-10 };
const all = (path) => [...path].flatMap(flatten);

describe.each(oracle.paths)('$loss on $response', ({ loss, response, coefficients }) => {
  const data = rowsFor(response);

  test("has glmnet's lasso, from dense and sparse columns", () => {
    for (const matrix of [x, compressed(x)])
      expectClose(all(engine.fit({ ...data, x: matrix }, { loss, ...tight })), coefficients.flat(), 1e-6);
  });

  test('has the derivatives of its value, also far from the fit, and scores by that value', () => {
    engine.withProblem(data, { loss }, ({ loss: bound, family, observed }) => {
      const predictor = Float64Array.from(x, (_, i) => -45 + (50 * i) / x.length);
      const [gradient, curvature, above, below] = [0, 1, 2, 3].map(() => new Float64Array(x.length));
      const value = bound.evaluate(predictor, gradient);
      bound.curvature(predictor, curvature);
      const moved = (step, out) =>
        bound.evaluate(
          predictor.map((eta) => eta + step),
          out,
        );
      const slope = (moved(1e-5, above) - moved(-1e-5, below)) / 2e-5;
      expectClose(
        gradient.reduce((a, b) => a + b),
        slope,
        1e-7,
      );
      expectClose(
        curvature,
        above.map((high, i) => (high - below[i]) / 2e-5),
        1e-6,
        1e-4,
      );
      expectClose(family.score(observed, predictor), 2 * value, 1e-12);
    });
  });

  test('names a level that has only zeros', () => {
    const level = data.y.map((value, i) => [Number(value === 0 && i % 2 === 0), x[i][0]]);
    const path = engine.fit({ ...data, x: level }, { loss, penalty: 'none' });
    expect(path.model(0).details.divergent).toEqual(['x0']);
  });
});

test.each([
  [1, 'poisson', 'count'],
  [1 + 1e-12, 'poisson', 'count'],
  [2, 'gamma', 'amount'],
  [2 - 1e-12, 'gamma', 'amount'],
])('Tweedie with power %d is %s', (power, loss, response) => {
  const [own, expected] = [{ name: 'tweedie', power }, loss].map((spec) =>
    engine.fit(rowsFor(response), { loss: spec, ...tight }),
  );
  expectClose(all(own), all(expected), 1e-8);
  expectClose(own.model(2).deviance, expected.model(2).deviance, 1e-9);
});

test.each([1e-8, 1e8])('a default Tweedie path ignores a factor of %d in y', (factor) => {
  const data = rowsFor('claim');
  const [plain, scaled] = [1, factor].map((unit) =>
    engine.fit({ ...data, y: data.y.map((value) => value * unit) }, { loss: 'tweedie', nLambda: 8 }),
  );
  expect(scaled.converged).toBe(true);
  expectClose(scaled.model(5).coefficients, plain.model(5).coefficients, 1e-6);
  expectClose(scaled.details.dispersion, plain.details.dispersion, 1e-5);
});

test('parameters and responses out of range are refused', () => {
  const fit = (loss, y) => () => engine.fit({ x: [[1], [2], [3]], y }, { loss });
  for (const power of [0.5, 3])
    expectRefusal(fit({ name: 'tweedie', power }, [1, 2, 3]), 'invalid-option', /"power".*≥ 1 and ≤ 2/);
  expectRefusal(fit({ name: 'negative-binomial', theta: 0 }, [1, 2, 3]), 'invalid-option', /"theta".*> 0/);
  expectRefusal(fit({ name: 'tweedie', power: 2 }, [1, 0, 3]), 'invalid-data', /row 1.*> 0/);
  for (const loss of ['tweedie', 'negative-binomial', 'probit', 'cloglog', 'ordinal'])
    expectRefusal(fit(loss, [1, -1, 0]), 'invalid-data', /row 1/);
  expectRefusal(fit('ordinal', [1, 0.5, 0]), 'invalid-data', /whole number/);
});

describe('an estimated θ', () => {
  const loss = 'negative-binomial';
  const data = rowsFor('count');

  test("is glm.nb's, with weights or repeated rows", () => {
    for (const rows of [data, repeated(data)]) {
      const path = engine.fit(rows, { loss, penalty: 'none', tolerance: 1e-10 });
      expectClose(path.details.theta, oracle.estimated.theta, 1e-6);
      expectClose(all(path), oracle.estimated.estimates, 1e-6);
    }
  });

  test('is infinite for counts that vary too little, which get the Poisson fit', async () => {
    const even = { x, y: x.map(([first]) => Math.round(3 * Math.exp(first / 3))) };
    const path = engine.fit(even, { loss, lambda });
    expect([path.details.theta, path.warnings]).toEqual([Infinity, [expect.stringMatching(/θ is infinite/)]]);
    expect(all(path)).toEqual(all(engine.fit(even, { loss: 'poisson', lambda })));
    expect((await crossValidate(engine, even, { loss, lambda, folds: 3 })).measure).toBe('deviance');
  });

  test('stays near the truth with more columns than rows', () => {
    const random = createRandom(3);
    const wide = Array.from({ length: 200 }, () => Array.from({ length: 300 }, () => random.normal()));
    // The whole part of an exponential variable is geometric, which is θ = 1.
    const y = wide.map(([a]) =>
      Math.floor(-Math.log(random.uniform()) / Math.log1p(Math.exp(-1.5 - 0.7 * a))),
    );
    const { theta } = engine.fit({ x: wide, y }, { loss, nLambda: 2, lambdaMinRatio: 0.5 }).details;
    expect(Math.abs(Math.log(theta))).toBeLessThan(0.35);
  });

  test('is small for one count among zeros, also where the columns could fit it alone', () => {
    const largest = Math.max(...x.map(([a]) => a));
    const y = x.map(([a]) => (a === largest ? 500 : 0));
    expect(engine.fit({ x, y }, { loss, nLambda: 3 }).details.theta).toBeLessThan(0.1);
  });

  test('scores every fold at the θ of all rows', async () => {
    const options = { loss, lambda, folds: 3 };
    const own = await crossValidate(engine, data, options);
    const measure = { name: 'negative-binomial-deviance', theta: own.path.details.theta };
    expect(own.mean).toEqual((await crossValidate(engine, data, { ...options, measure })).mean);
    const total = data.weights.reduce((a, b) => a + b);
    expectClose(own.path.score(data, measure)[2] * total, own.path.model(2).deviance, 1e-10);
  });
});
