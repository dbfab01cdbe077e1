import { largestDescent, plainLosses, simulate } from '@sparsefit/testing';
import fc from 'fast-check';
import { fit } from 'sparsefit';
import { expect, test } from 'vitest';

const ROWS = 60;
const losses = {
  gaussian: { spec: 'gaussian', value: plainLosses.gaussian, respond: (signal) => signal },
  huber: { spec: { name: 'huber', delta: 0.5 }, value: plainLosses.huber(0.5), respond: (signal) => signal },
  quantile: { spec: 'quantile', value: plainLosses.quantile, respond: (signal) => signal },
  binomial: { spec: 'binomial', value: plainLosses.binomial, respond: (signal) => Number(signal > 0) },
  poisson: {
    spec: 'poisson',
    value: plainLosses.poisson,
    respond: (signal) => Math.floor(2 * Math.exp(signal / 3)),
  },
  cox: { spec: 'cox', value: plainLosses.cox, respond: (signal) => Math.exp(-signal) },
};
const anyLoss = fc.constantFrom(...Object.keys(losses));
const seed = fc.integer({ min: 1, max: 1e6 });
const settings = { seed: 17, numRuns: Number(process.env.SPARSEFIT_RUNS ?? 60) };

function draw(name, seed) {
  const { x } = simulate({ rows: ROWS, columns: 4, seed });
  return {
    x: x.map((row) => row.slice(0, 3)),
    y: x.map(([a, b, c, noise]) => losses[name].respond(a - b + c / 2 + 2 * noise)),
  };
}

/** The objective in the user's units, as a function of the intercept and then the coefficients. */
function objectiveOf(name, { x, y }, lambda = 0) {
  return ([intercept, ...slopes]) =>
    losses[name].value(
      y,
      x.map((row) => row.reduce((sum, value, j) => sum + value * slopes[j], intercept)),
    ) + slopes.reduce((sum, slope) => sum + lambda * Math.abs(slope), 0);
}

const pointOf = (model) => [model.intercept, ...model.coefficients];

/** A rival is any point at all, so it needs no trust: its objective is computed here. */
function expectUnrefuted(objective, model, rival) {
  const point = pointOf(model);
  const allowed = 1e-5 * objective(rival);
  expect(objective(point)).toBeLessThanOrEqual(objective(rival) + allowed);
  expect(largestDescent(objective, point, [1e-4, 1e-2, 1])).toBeLessThanOrEqual(allowed);
}

test('the check refutes a model that is slightly off', () => {
  const data = draw('binomial', 1);
  const objective = objectiveOf('binomial', data);
  const model = fit(data, { loss: 'binomial', penalty: 'none' }).model(0);
  const off = { intercept: model.intercept, coefficients: model.coefficients.map((slope) => 1.05 * slope) };
  expect(() => expectUnrefuted(objective, off, pointOf(model))).toThrow();
  expect(largestDescent(objective, pointOf(off), [1e-2])).toBeGreaterThan(1e-5);
});

test('nearly collinear columns give a certified fit, as good as that on the columns they were mixed from', () => {
  fc.assert(
    fc.property(
      anyLoss,
      seed,
      fc.integer({ min: 2, max: 9 }),
      fc.boolean(),
      (name, seed, digits, byLambda) => {
        const plain = draw(name, seed);
        const gap = 10 ** -digits;
        const data = { ...plain, x: plain.x.map(([a, b, c]) => [a, a + gap * b, a + gap * c]) };
        const options = { loss: losses[name].spec, ...(byLambda ? { lambda: 0 } : { penalty: 'none' }) };
        const [intercept, a, b, c] = pointOf(fit(plain, options).model(0));
        const model = fit(data, options).model(0);
        expect(model.converged).toBe(true);
        expectUnrefuted(objectiveOf(name, data), model, [intercept, a - (b + c) / gap, b / gap, c / gap]);
      },
    ),
    settings,
  );
});

test('no certified model is refuted beside a far value of x', () => {
  const far = fc.record({
    row: fc.nat(ROWS - 1),
    columns: fc.subarray([0, 1, 2], { minLength: 1, maxLength: 2 }),
    digits: fc.integer({ min: 3, max: 20 }),
    sign: fc.constantFrom(1, -1),
  });
  let certified = 0;
  fc.assert(
    fc.property(
      anyLoss,
      seed,
      far,
      fc.constantFrom(0, 0.02),
      (name, seed, { row, columns, digits, sign }, lambda) => {
        const plain = draw(name, seed);
        const spoil = (values) =>
          values.map((value, j) => (columns.includes(j) ? sign * 10 ** digits : value));
        const data = { ...plain, x: plain.x.map((values, i) => (i === row ? spoil(values) : values)) };
        const options = { loss: losses[name].spec, lambda, standardize: lambda === 0 };
        const path = fit(data, options);
        if (!path.converged) return void expect(path.warnings.join()).toMatch(/missed the tolerance/);
        certified++;
        const objective = objectiveOf(name, data, lambda);
        const weights = plain.y.map((_, i) => Number(i !== row));
        const held = [0, 1, 2].map((j) => (columns.includes(j) ? 0 : Infinity));
        const rivals = [
          fit({ ...plain, weights }, options),
          fit(plain, { ...options, lower: held.map((bound) => -bound), upper: held }),
        ].map((rival) => pointOf(rival.model(0)));
        expectUnrefuted(
          objective,
          path.model(0),
          objective(rivals[0]) < objective(rivals[1]) ? rivals[0] : rivals[1],
        );
      },
    ),
    settings,
  );
  expect(certified).toBeGreaterThan(0.75 * settings.numRuns);
});

test('a far start ends at the same optimum, also on duplicate columns', () => {
  const start = fc.tuple(
    fc.integer({ min: 1, max: 30 }),
    fc.array(fc.constantFrom(-1, 0, 1), { minLength: 4, maxLength: 4 }),
  );
  fc.assert(
    fc.property(anyLoss, seed, start, fc.constantFrom(0, 0.02), (name, seed, [digits, signs], lambda) => {
      const plain = draw(name, seed);
      const data = { ...plain, x: plain.x.map((row) => [...row, row[0]]) };
      const options = { loss: losses[name].spec, lambda, standardize: false };
      const coefficients = signs.map((sign) => sign * 10 ** digits);
      const model = fit(data, { ...options, start: { intercept: 0, coefficients } }).model(0);
      expect(model.converged).toBe(true);
      expectUnrefuted(objectiveOf(name, data, lambda), model, [...pointOf(fit(plain, options).model(0)), 0]);
    }),
    settings,
  );
});
