import { crossValidate, selectModel } from '@sparsefit/model-selection';
import { awkwardInputs, compressed, expectClose, expectRefusal, simulate } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { tuningFreeLambda } from '../src';
import { doubleLoop, engine, rankObjective, residualsOf, violationOf } from './stated';

const heavy = simulate({ rows: 61, columns: 5, response: 't3' });
const wide = simulate({ rows: 50, columns: 80, response: 't3' });
const inputs = awkwardInputs();
const slopes = {
  scad: (t, lambda) => Math.min(lambda, Math.max(0, 3.7 * lambda - t) / 2.7),
  mcp: (t, lambda) => Math.max(0, lambda - t / 3),
};

describe('convoluted-rank', () => {
  const loss = 'convoluted-rank';
  test.each(Object.keys(inputs))('%s', (name) => {
    const { data, options } = inputs[name];
    for (const x of [data.x, compressed(data.x)]) {
      const path = engine.fit({ ...data, x }, { ...options, loss, nLambda: 6 });
      expect([path.converged, path.warnings]).toEqual([true, []]);
      for (const model of path)
        expect(violationOf(data, options, path.details.bandwidth, model)).toBeLessThan(
          1.01e-6 * model.lambda + 1e-10,
        );
    }
  });

  test.each([1e-3, 1e4])('a bandwidth of %d', (bandwidth) => {
    for (const model of engine.fit(heavy, { loss: { name: loss, bandwidth }, nLambda: 6 }))
      expect(violationOf(heavy, {}, bandwidth, model)).toBeLessThan(1.01e-6 * model.lambda);
  });

  describe.each([undefined, 'reweighted'])('by solver %s', (solver) => {
    test.each(Object.keys(slopes))('%s is stationary, with its knots in units of the noise', (penalty) => {
      const path = engine.fit(wide, { loss, penalty, solver, nLambda: 6, lambdaMinRatio: 0.3 });
      const { bandwidth, responseScale } = path.details;
      const slope = (t, lambda) => slopes[penalty](t / responseScale, lambda);
      for (const model of path)
        expect(violationOf(wide, { slope }, bandwidth, model)).toBeLessThan(1.01e-6 * model.lambda);
    });
  });

  test('many columns, and two groups of rows so far apart that no window spans them', () => {
    const { x, y } = simulate({ rows: 150, columns: 60, response: 't3' });
    const data = {
      x: x.map((row, i) => [...row, Number(i % 5 === 0)]),
      y: y.map((value, i) => value + (i % 5 === 0 ? 1e5 : 0)),
    };
    const penaltyFactor = [...Array(60).fill(0), 1];
    const path = engine.fit(data, {
      loss: { name: loss, bandwidth: 1 },
      penaltyFactor,
      nLambda: 3,
      maxIterations: 500,
    });
    expect(path.warnings).toEqual([]);
    expectClose(path.model(2).coefficients[60], 1e5, 1e-4);
  });

  test("a response scale of 1 gives the paper's bandwidth", () => {
    const { details } = engine.fit(heavy, { loss, responseScale: 1, nLambda: 1 });
    expectClose(details.bandwidth, 2.5 * 61 ** -0.2, 1e-15);
  });

  test('an outlier at 1e12 acts as one at 1e3', () => {
    const [near, far] = [1e3, 1e12].map(
      (outlier) =>
        engine.fit({ ...heavy, y: heavy.y.with(5, outlier) }, { loss, lambda: 0.01 }).model(0).coefficients,
    );
    expectClose(far, near, 1e-6);
  });
});

test.each(Object.keys(slopes))('rank with %s is a fixed point of reweighting', (penalty) => {
  const lambda = 0.2;
  const path = engine.fit(wide, { loss: 'rank', penalty, lambda });
  const model = path.model(0);
  const penaltyFactor = model.coefficients.map(
    (value, j) =>
      slopes[penalty]((Math.abs(value) * path.columnScales[j]) / path.details.responseScale, lambda) / lambda,
  );
  expect(Math.min(...penaltyFactor)).toBeLessThan(0.5);
  const again = engine.fit(wide, { loss: 'rank', lambda, penaltyFactor }).model(0);
  expectClose(
    rankObjective(wide, path, model, penaltyFactor),
    rankObjective(wide, path, again, penaltyFactor),
    1e-6,
  );
});

describe.each(['rank', 'convoluted-rank'])('%s', (loss) => {
  const fitted = (data) =>
    engine.fit(data, { loss, penalty: 'mcp', nLambda: 4, lambdaMinRatio: 0.2 }).model(3).coefficients;
  test.each([1e-8, 1e8])('units of %d change nothing', (unit) => {
    const x = heavy.x.map((row) => row.map((value) => value / unit));
    const scaled = fitted({ x, y: heavy.y.map((value) => value * unit) });
    expectClose(
      scaled.map((value) => value / unit ** 2),
      fitted(heavy),
      1e-5,
    );
  });

  test('a shift of 1e12 changes nothing but the digits that it costs', () => {
    expectClose(fitted({ ...heavy, y: heavy.y.map((value) => value + 1e12) }), fitted(heavy), 1e-3);
  });

  test('the intercept is the median residual, unless none is wanted', () => {
    const data = {
      ...heavy,
      y: heavy.y.map((value) => value + 5),
      offset: heavy.y.map((_, i) => Math.sin(i)),
    };
    const options = { loss, lambda: 0.05 };
    const model = engine.fit(data, options).model(0);
    expectClose(model.intercept, residualsOf(data, model.coefficients).sort((a, b) => a - b)[30], 1e-12);
    const without = engine.fit(data, { ...options, intercept: false }).model(0);
    expect(without.intercept).toBe(0);
    expectClose(without.coefficients, model.coefficients, 1e-12);
  });

  test('integer weights equal repeated rows, but for the pairs of a row with its own copies', () => {
    const weights = heavy.y.map((_, i) => i % 4);
    const repeat = (values) => values.flatMap((value, i) => Array(weights[i]).fill(value));
    const [total, squares] = [1, 2].map((power) => weights.reduce((sum, weight) => sum + weight ** power, 0));
    const options = { loss: loss === 'rank' ? loss : { name: loss, bandwidth: 0.5 }, tolerance: 1e-9 };
    const lambda = (0.05 * (total ** 2 - squares)) / (total ** 2 - total);
    const weighted = engine.fit({ ...heavy, weights }, { ...options, lambda: 0.05 }).model(0);
    const repeated = engine.fit({ x: repeat(heavy.x), y: repeat(heavy.y) }, { ...options, lambda }).model(0);
    expectClose(
      [weighted.intercept, ...weighted.coefficients],
      [repeated.intercept, ...repeated.coefficients],
      1e-7,
    );
  });

  test('cross-validation scores the pairs within each fold', async () => {
    const folds = heavy.y.map((_, i) => i % 2);
    const lambda = [0.3, 0.02];
    const cv = await crossValidate(engine, heavy, { loss, folds, lambda });
    const part = (fold) => ({
      x: heavy.x.filter((_, i) => folds[i] === fold),
      y: heavy.y.filter((_, i) => folds[i] === fold),
    });
    const scoreOn = (fold, k) => {
      const { coefficients } = engine.fit(part(1 - fold), { loss, lambda }).model(k);
      return doubleLoop(residualsOf(part(fold), coefficients), 0).value;
    };
    expectClose(
      cv.mean,
      [0, 1].map((k) => (31 * scoreOn(0, k) + 30 * scoreOn(1, k)) / 61),
      1e-6,
    );
  });

  test('HBIC is ln R + |M|·ln(ln n)·ln(p)/n', () => {
    const path = engine.fit(wide, { loss, nLambda: 4, lambdaMinRatio: 0.3 });
    const expected = Array.from(path, ({ coefficients, nonzero }) => {
      const { value } = doubleLoop(residualsOf(wide, coefficients), path.details.bandwidth ?? 0);
      return Math.log(value) + (nonzero * Math.log(Math.log(50)) * Math.log(80)) / 50;
    });
    expectClose(selectModel(engine, path, 'hbic').scores, expected, 1e-12);
  });

  test('one row has no pairs', () => {
    const weights = heavy.y.map((_, i) => Number(i === 3));
    expectRefusal(() => engine.fit({ ...heavy, weights }, { loss }), 'invalid-data', /two rows/);
    const path = engine.fit(heavy, { loss, nLambda: 2 });
    expectRefusal(() => path.score({ ...heavy, weights }), 'invalid-data', /"measure"/);
  });
});

describe('the tuning-free λ', () => {
  test('is passed by λmax of pure noise one time in ten, whatever the noise', () => {
    const lambda = tuningFreeLambda(engine, heavy, { multiple: 1, draws: 4000 });
    const noise = simulate({ rows: 400, columns: 61, correlation: 0, seed: 4 }).x;
    const passed = noise.filter(
      (row) =>
        engine.fit({ x: heavy.x, y: row.map((value) => value ** 5) }, { loss: 'rank', nLambda: 1 })
          .lambda[0] > lambda,
    );
    // Three standard errors.
    expectClose(passed.length / 400, 0.1, 0.047);
  });

  test('follows the seed, the factors and the scaling', () => {
    const lambda = tuningFreeLambda(engine, heavy);
    expect(tuningFreeLambda(engine, { ...heavy, y: heavy.y.toReversed() })).toBe(lambda);
    expect(tuningFreeLambda(engine, heavy, { seed: 2 })).not.toBe(lambda);
    expectClose(tuningFreeLambda(engine, heavy, { penaltyFactor: Array(5).fill(2) }), lambda / 2, 1e-14);
    const unscaled = (x) => tuningFreeLambda(engine, { ...heavy, x }, { standardize: false });
    expectClose(unscaled(heavy.x.map((row) => row.map((value) => 3 * value))), 3 * unscaled(heavy.x), 1e-13);
  });
});

test('bad options are refused', () => {
  const loss = { name: 'convoluted-rank', bandwidth: 0 };
  expectRefusal(() => engine.fit(heavy, { loss }), 'invalid-option', /"bandwidth"/);
  expectRefusal(() => tuningFreeLambda(engine, heavy, { level: 1 }), 'invalid-option', /"level"/);
  expectRefusal(
    () => tuningFreeLambda(engine, heavy, { penaltyFactor: [1] }),
    'invalid-option',
    /one per column/,
  );
});
