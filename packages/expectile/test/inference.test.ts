import { compressed, expectClose, expectRefusal, shipped, simulate } from '@sparsefit/testing';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { debiasedExpectile, expectileInference } from '../src';
import { engine } from './engine';

const field = (result, name) => result.terms.map((interval) => interval[name]);
const heavy = simulate({ rows: 90, columns: 3, response: 't3' });
const loss = { name: 'retire', tau: 0.8, gamma: 0.5 };

test.each([
  [{ name: 'expectile', tau: 0.1 }, [162.61594, 0.38297197], [27.506787, 0.035298342]],
  [{ name: 'expectile', tau: 0.9 }, [109.02144, 0.60172113], [43.167369, 0.045554292]],
  [{ name: 'retire', tau: 0.9, gamma: 100 }, [47.951332, 0.67684817], [12.526778, 0.013857514]],
])("Engel's data under %o", (engelLoss, estimates, errors) => {
  const result = expectileInference(engine, shipped('engel', 'foodexp'), {
    loss: engelLoss,
    curvature: 'unclipped',
  });
  expect(field(result, 'name')).toEqual(['(intercept)', 'income']);
  expectClose(field(result, 'estimate'), estimates, 1e-6, 0);
  expectClose(field(result, 'standardError'), errors, 1e-6, 0);
});

const bends = {
  huber: [(t) => Math.max(-1, Math.min(1, t)), (t) => Number(Math.abs(t) <= 1)],
  'pseudo-huber': [(t) => t / Math.sqrt(1 + t * t)],
  'log-cosh': [Math.tanh],
  cubic: [(t) => (Math.abs(t) <= 1 ? t - (t * Math.abs(t)) / 2 : Math.sign(t) / 2)],
  quartic: [(t) => (Math.abs(t) <= Math.SQRT2 ? t - t ** 3 / 6 : (Math.sign(t) * 2 * Math.SQRT2) / 3)],
};
test.each(Object.keys(bends))('the default bread is the second derivative: %s', (shape) => {
  const [slope, bend = (t) => (slope(t + 1e-6) - slope(t - 1e-6)) / 2e-6] = bends[shape];
  for (const intercept of [true, false]) {
    const result = expectileInference(engine, heavy, { loss: { ...loss, shape }, intercept, level: 0.9 });
    const residuals = Array.from(result.model.predict(heavy.x), (eta, i) => heavy.y[i] - eta);
    const x = new Matrix(heavy.x.map((row) => (intercept ? [1, ...row] : row)));
    const gram = (weight) =>
      x
        .transpose()
        .mmul(Matrix.diag(residuals.map((r) => weight(r / 0.5, r < 0 ? 0.2 : 0.8))))
        .mmul(x);
    const bread = inverse(gram((t, w) => w * bend(t)));
    const expected = bread.mmul(gram((t, w) => (w * 0.5 * slope(t)) ** 2)).mmul(bread);
    expectClose(result.covariance.flat(), expected.to1DArray(), 1e-8);
    const { estimate, lower, upper } = result.terms[1];
    const margin = 1.644853627 * Math.sqrt(expected.get(1, 1));
    expectClose([lower, upper], [estimate - margin, estimate + margin], 1e-7);
  }
});

test('weights count as repeated rows, with an offset and sparse x', () => {
  const weights = heavy.y.map((_, i) => i % 3);
  const offset = heavy.y.map((_, i) => Math.sin(i));
  const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
  const weighted = { x: compressed(heavy.x), y: heavy.y, weights, offset };
  const repeated = { x: repeat(heavy.x), y: repeat(heavy.y.map((value, i) => value - offset[i])) };
  for (const infer of [
    (data) => expectileInference(engine, data, { loss }),
    (data) => debiasedExpectile(engine, data, { loss, lambda: 0.02, columns: [0, 2], nodewiseLambda: 0.1 }),
  ])
    expectClose(field(infer(weighted), 'upper'), field(infer(repeated), 'upper'), 1e-6);
});

test('the normal test rejects 0 exactly where the interval leaves it out', () => {
  const { estimate, standardError, statistic, pValue } = expectileInference(engine, heavy).terms.reduce(
    (a, b) => (a.pValue > b.pValue ? a : b),
  );
  expectClose(statistic, estimate / standardError, 1e-14);
  const edge = expectileInference(engine, heavy, { level: 1 - pValue }).terms.find(
    (term) => term.pValue === pValue,
  );
  expectClose(Math.min(Math.abs(edge.lower), Math.abs(edge.upper)) / standardError, 0, 1e-9);
});

test('intervals use the γ that the fit chose', () => {
  const chosen = expectileInference(engine, heavy);
  const fixed = expectileInference(engine, heavy, { loss: { name: 'retire', gamma: chosen.details.gamma } });
  expectClose(field(chosen, 'upper'), field(fixed, 'upper'), 1e-9);
});

test('with exact nodewise fits, debiasing a squared-loss lasso gives least squares', () => {
  const options = { loss: 'expectile', columns: [0, 1, 2], nodewiseLambda: 0 };
  const leastSquares = engine.fit(heavy, { penalty: 'none' }).model(0).coefficients;
  expectClose(
    field(debiasedExpectile(engine, heavy, { ...options, lambda: 0.1 }), 'estimate'),
    leastSquares,
    1e-8,
  );
  expectClose(
    field(debiasedExpectile(engine, heavy, { ...options, lambda: 0 }), 'standardError'),
    field(expectileInference(engine, heavy, { loss: 'expectile' }), 'standardError').slice(1),
    1e-8,
  );
});

test('what has no interval is refused', () => {
  const padded = (extra) => ({ x: heavy.x.map((row) => [...row, extra(row)]), y: heavy.y });
  expectRefusal(
    () =>
      expectileInference(
        engine,
        padded((row) => row[0]),
      ),
    'invalid-data',
    /column 3/,
  );
  expectRefusal(
    () => expectileInference(engine, simulate({ rows: 5, columns: 9 })),
    'invalid-data',
    /more rows/,
  );
  expectRefusal(() => expectileInference(engine, heavy, { loss: 'gaussian' }), 'invalid-option', /"loss"/);
  const debias = (data, columns) => () => debiasedExpectile(engine, data, { lambda: 0.1, columns });
  expectRefusal(debias(heavy, [3]), 'invalid-option', /columns 0 to 2/);
  expectRefusal(
    debias(
      padded(() => 1),
      [3],
    ),
    'invalid-data',
    /No debiased estimate/,
  );
});
