import { crossValidateFraction, modelAt, pathsCoincide } from '@sparsefit/lars';
import { selectModel } from '@sparsefit/model-selection';
import { expectClose, fixture } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { diabetes, engine, eventsOf, exactMethods, lastKnot, longley } from './cases';

const row = (model) => [model.intercept, ...model.coefficients];

/** Each value to within a unit of its last printed digit. A printed 0 is exact. */
function expectPrinted(values, printed) {
  const entries = printed.trim().split(/\s+/);
  expect(values.length).toBe(entries.length);
  entries.forEach((text, k) => {
    const unit = text === '0' ? 0 : 10 ** -text.split('.')[1].length;
    expect(Math.abs(values[k] - Number(text)), `${values[k]} against ${text}`).toBeLessThanOrEqual(unit);
  });
}

describe('Hettigoda (2016)', () => {
  test('the worked example of §2.2', () => {
    const x = [
      [1, 1, 4],
      [5, 3, 5],
      [6, 4, 7],
      [6, 4, 1],
      [6, 5, 4],
      [6, 7, 3],
    ];
    const path = engine.fit({ x, y: [6, 8, 6, 7, 5, 4] }, { estimator: 'lar' });
    expect(eventsOf(path)).toBe('+2 +1 +3');
    expectClose(
      path.lambda.map((lambda) => lambda * Math.sqrt(30)),
      [9 / 2, 13 / 9, 43 / 63, 0],
      1e-10,
    );
    expectClose(
      [0, 1, 2].map((k) => 1 - path.lambda[k + 1] / path.lambda[k]),
      [55 / 81, 48 / 91, 1],
      1e-10,
    );
    expectClose(row(path.model(1)), [65 / 9, 0, -11 / 36, 0], 1e-10);
    expectClose(row(path.model(2)), [431 / 63, 8 / 21, -173 / 252, 0], 1e-10);
    expectClose(path.model(3).coefficients, [508 / 667, -2895 / 2668, -86 / 667], 1e-10);
    expectClose(path.model(3).intercept, 7.047976, 1e-6);
  });

  const table = `3.344517 65.32 0 0 0 0 0 0
    0.1946329 52.63 0 0.03273 0 0 0 0
    0.0613250 52.46 0 0.03623 -0.003723 0 0 0
    0.0487324 52.63 0 0.03717 -0.004595 -0.0009913 0 0
    0.0253188 -1701.67 0 0 -0.012421 -0.0053899 0 0.9068
    0.0064484 -1772.89 0 0 -0.014117 -0.0071286 0 0.9438
    0.0021237 -2224.44 0 0 -0.014712 -0.0086142 -0.15337 1.1843
    0.0017514 -2308.69 -0.007699 0 -0.014809 -0.0087271 -0.17076 1.2289
    0.0011590 -2705.65 0 -0.01212 -0.016633 -0.0092700 -0.13029 1.4319
    0.0003868 -3201.50 0 -0.02534 -0.018691 -0.0098894 -0.09514 1.6865
    0 -3482.26 0.015062 -0.03582 -0.020202 -0.0103323 -0.05110 1.8292`.split('\n');

  test('the Longley lasso, Tables 3.2 and 3.3, where a column returns with the other sign', () => {
    const path = engine.fit(longley, { solver: 'lars' });
    expect(eventsOf(path)).toBe('+2 +3 +4 +6 −2 +5 +1 +2 −1 +1');
    for (const [k, line] of table.entries()) expectPrinted([path.lambda[k], ...row(path.model(k))], line);
    const unitNorm = path.model(10).coefficients.map((value, j) => 4 * value * path.columnScales[j]);
    expectPrinted(unitNorm, '0.6295186 -13.788770 -7.311544 -2.784841 -1.376789 33.72789');
  });

  test('Longley by least angles, Table 2.3', () => {
    const path = engine.fit(longley, { estimator: 'lar' });
    expect(eventsOf(path)).toBe('+2 +3 +4 +6 +1 +5');
    for (const k of [0, 1, 2, 3]) expectPrinted([path.lambda[k], ...row(path.model(k))], table[k]);
    expectPrinted(row(path.model(4)), '-2011.32 0 -0.00656 -0.013802 -0.0061663 0 1.067');
    expectPrinted(row(path.model(5)), '-3525.56 0.02701 -0.04123 -0.020856 -0.0103159 0 1.849');
  });

  test('cross-validation on the fraction, §4.2', () => {
    const groups = [
      [2, 3, 7, 9],
      [5, 13, 16],
      [1, 10, 12],
      [4, 6, 8],
      [11, 14, 15],
    ];
    const folds = longley.y.map((_, i) => groups.findIndex((group) => group.includes(i + 1)));
    const cv = crossValidateFraction(engine, longley, { folds });
    expect(cv.bestFraction).toBe(0.59);
    const meanOfFolds = cv.foldErrors.reduce((sum, errors) => sum + errors[59], 0) / 5;
    expectPrinted([cv.mean[59], meanOfFolds], '0.164305 0.173958');
    expectPrinted(row(cv.best), '-2302.76 -0.00716 0 -0.01480 -0.00872 -0.16954 1.22574');
  });
});

test('the example of Burn, §3, and the same with a column repeated', () => {
  const x = [
    [0.09, 0.01],
    [-0.88, 0.91],
    [-1.77, -1.04],
    [-0.1, 0.81],
    [1, 0.27],
  ];
  const y = [-0.09, -1.57, -1.47, -1.08, 1.49];
  for (const rows of [x, x.map(([a, b]) => [a, b, b])]) {
    const path = engine.fit({ x: rows, y }, { solver: 'lars', intercept: false, standardize: false });
    const found = [...path].flatMap(({ lambda, coefficients: [a, b, copy = 0] }) => [
      5 * lambda,
      a,
      b + copy,
    ]);
    expectClose(found, [5.573, 0, 0, 1.412, 0.845, 0, 0, 1.321, -0.757], 5e-4);
  }
});

describe('diabetes', () => {
  const path = engine.fit(diabetes, { solver: 'lars' });

  test('the lasso', () => {
    expect(eventsOf(path)).toBe('+3 +9 +4 +7 +2 +10 +5 +8 +6 +1 −7 +7');
    expectPrinted(
      path.lambda,
      '45.160030 42.300343 21.542052 15.034078 6.189631 4.223038 3.280321 0.950407 0.2605398 0.2420227 0.1037999 0.06233134 0',
    );
    expectPrinted([lastKnot(path).norm], '164.5744');
    expectPrinted(
      row(path.at(1)),
      '-235.54455 0 -18.676171 5.626745 1.019786 -0.139980 0 -0.822223 0 46.801393 0.223095',
    );
    const cp = selectModel(engine, path, 'cp').scores;
    expect(cp.indexOf(Math.min(...cp))).toBe(7);
    expectPrinted([cp[7]], '8.8775');
  });

  test('stagewise parts from it where two columns freeze', () => {
    const [, lar, stagewise] = exactMethods.map((method) => engine.fit(diabetes, method));
    expectPrinted(stagewise.lambda.slice(7), '0.950407 0.260293 0.224820 0.224534 0.182439 0.043406 0');
    expect(eventsOf([stagewise.model(7)])).toBe('−3 −7 +8');
    expectPrinted(
      [stagewise, lar, path].map((each) => lastKnot(each).arcLength),
      '186.2202 186.5465 187.4067',
    );
  });
});

test('stagewise on Longley leaves gnp where it is', () => {
  const path = engine.fit(longley, { estimator: 'forward-stagewise' });
  expect(path.length).toBe(10);
  for (const k of [3, 4, 5, 6]) expectPrinted([path.model(k).coefficients[1]], '0.0371661');
});

describe('Hastie, Taylor, Tibshirani and Walther (2007), §6', () => {
  const points = Array.from({ length: 300 }, (_, i) => i / 299);
  const y = points.map((t) => Math.sin(6 * t) / (1 + t));
  const basis = (of) => ({ x: points.map((t) => Array.from({ length: 10 }, (_, k) => of(t - k / 10))), y });

  test('the three paths differ on a piecewise-linear basis', () => {
    const data = basis((u) => Math.max(0, u));
    const paths = exactMethods.map((method) => engine.fit(data, method));
    expect(eventsOf(paths[1])).toMatch(/^\+4 \+10 \+9 /);
    expect(paths.map((path) => path.length - 1)).toEqual([14, 10, 27]);
    expectPrinted(
      paths.map((path) => lastKnot(path).arcLength),
      '6.817641 7.626486 5.566398',
    );
    for (const path of paths) expectPrinted([lastKnot(path).norm], '4.315208');
    const witness = pathsCoincide(engine, data, { columns: [3, 9, 8], signs: [-1, 1, 1] });
    expectPrinted(witness.rates, '3.549 -1.011 4.379');
    expect([witness.coincide, pathsCoincide(engine, data).coincide]).toEqual([false, false]);
  });

  test('they coincide on step functions', () => {
    const data = basis((u) => (u > 0 ? 1 : 0));
    expect(pathsCoincide(engine, { x: data.x }).coincide).toBe(true);
    const [lasso, ...others] = exactMethods.map((method) => engine.fit(data, method));
    for (const other of others) {
      expectClose(other.lambda, lasso.lambda, 1e-10);
      expectClose([...other].flatMap(row), [...lasso].flatMap(row), 1e-10);
    }
  });
});

describe('against R lars', () => {
  const oracle = fixture(import.meta.url, 'lars');
  const sets = { diabetes, longley, wide: { x: oracle.wide.x, y: oracle.wide.y } };
  const methods = ['lasso', 'lar', 'forward.stagewise'].map((type, k) => [type, exactMethods[k]]);

  test.each(Object.keys(sets).flatMap((name) => methods.map((method) => [name, ...method])))(
    '%s, %s',
    (name, type, method) => {
      const path = engine.fit(sets[name], method);
      expect(path.converged).toBe(true);
      expectClose(path.lambda, [...oracle[name][type].lambda, 0], 1e-7, 0);
      expectClose(
        [...path].flatMap((model) => [...model.coefficients]),
        oracle[name][type].coefficients.flat(),
        1e-7,
      );
      if (name !== 'wide' && type !== 'forward.stagewise') {
        // At a knot where a column leaves, R still counts it.
        const leaves = [...path].map(
          (model) => model.details.knot.events.filter(({ kind }) => kind === 'leave').length,
        );
        expectClose(
          selectModel(engine, path, 'cp').scores.map((cp, k) => cp + 2 * leaves[k]),
          oracle[name][type].cp,
          1e-7,
        );
      }
    },
  );

  test.each(['diabetes', 'longley'])('%s, matching pursuit', (name) => {
    const path = engine.fit(sets[name], { estimator: 'omp' });
    expect(path.converged).toBe(true);
    expectClose(
      [...path].flatMap((model) => [...model.coefficients]),
      oracle[name].stepwise.coefficients.flat(),
      1e-8,
    );
  });

  test('look-up by step', () => {
    const [third, fourth] = oracle.diabetes.lasso.coefficients.slice(3);
    const model = modelAt(engine.fit(diabetes, { solver: 'lars' }), { step: 3.25 });
    expectClose(
      model.coefficients,
      third.map((value, j) => 0.75 * value + 0.25 * fourth[j]),
      1e-9,
    );
  });
});
