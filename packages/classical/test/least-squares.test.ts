import { compressed, expectClose, expectRefusal, shipped } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { leastSquares } from '../src';
import { diabetes, engine, flatten, oracle, weights } from './cases';

test.each([true, false])('matches lm, with intercept: %s', (intercept) => {
  const expected = intercept ? oracle.withIntercept : oracle.withoutIntercept;
  const fit = leastSquares(engine, { ...diabetes, weights }, { intercept, level: 0.9 });
  const close = (found, wanted) => expectClose(found, wanted, 1e-9, 0);
  close(
    fit.terms.flatMap((row) => [
      row.estimate,
      row.standardError,
      row.statistic,
      row.pValue,
      row.lower,
      row.upper,
    ]),
    expected.table.flat(),
  );
  close(fit.covariance.flat(), expected.covariance.flat());
  close(
    [fit.sigma, fit.rSquared, fit.adjustedRSquared, fit.overall.statistic, ...fit.overall.df],
    expected.summary,
  );
  close(fit.leverages.subarray(0, 5), expected.leverages);
  const { statistic, pValue } = fit.test(['age', 'hdl', 'tch']);
  close([statistic, pValue], expected.nested);
  const rows = diabetes.x.slice(0, 3);
  const edges = (band) => [0, 1, 2].flatMap((i) => [band.prediction[i], band.lower[i], band.upper[i]]);
  close(edges(fit.band(rows)), expected.mean.flat());
  close(edges(fit.band(compressed(rows), { kind: 'prediction', weight: 2 })), expected.prediction.flat());
  const joint = fit.band(rows, { kind: 'simultaneous' });
  close((joint.upper[0] - joint.prediction[0]) / joint.standardError[0], expected.scheffe);
});

test("keeps its digits on Longley's design", () => {
  const fit = leastSquares(engine, shipped('longley', 'employed'));
  const certified = [
    -3482.2586346, 0.0150618722714, -0.0358191792926, -0.0202022980382, -0.0103322686717, -0.0511041056536,
    1.82915146461,
  ];
  expectClose(
    [...flatten(fit.model), fit.sigma, fit.terms[6].standardError],
    [...certified, 0.304854073562, 0.455478499142],
    1e-10,
    0,
  );
  expect(fit.model.converged).toBe(true);
});

test('a test of every coefficient measures the rise in the residual, which gives the joint region', () => {
  const fit = leastSquares(engine, diabetes);
  const moved = fit.terms.map(({ estimate, standardError }) => estimate + standardError / 10);
  const rss = diabetes.x.reduce(
    (sum, row, i) => sum + row.reduce((rest, v, j) => rest - v * moved[j + 1], diabetes.y[i] - moved[0]) ** 2,
    0,
  );
  const { statistic } = fit.test(Object.fromEntries(fit.terms.map(({ name }, k) => [name, moved[k]])));
  expectClose(statistic, (rss - fit.model.deviance) / 11 / fit.sigma ** 2, 1e-9);
});

test('aliased columns are named, and change nothing else; nor do rows of weight 0', () => {
  const x = [...diabetes.x, diabetes.x[0]].map((row) => [...row, row[2] - 3 * row[4], 7]);
  const data = {
    x,
    y: [...diabetes.y, 1e6],
    weights: [...weights, 0],
    featureNames: [...diabetes.featureNames, 'mix', 'seven'],
  };
  const fit = leastSquares(engine, data);
  expect([fit.aliased, fit.residualDf, fit.leverages[442]]).toEqual([['mix', 'seven'], 431, 0]);
  expect(fit.warnings[0]).toMatch(/mix, seven/);
  expectClose(
    fit.terms.map((row) => row.standardError),
    oracle.withIntercept.table.map((row) => row[1]),
    1e-9,
  );
  expectRefusal(() => fit.test(['mix']), 'invalid-option', /"mix" is aliased/);
});

test('a perfect fit warns and holds no NaN', () => {
  for (const y of [diabetes.y.map(() => 3), diabetes.x.map((row) => 2 * row[0])]) {
    const fit = leastSquares(engine, { x: diabetes.x, y });
    expect(fit.warnings[0]).toMatch(/perfect/);
    expect([...fit.terms.flatMap(Object.values), fit.rSquared, fit.overall.pValue].some(Number.isNaN)).toBe(
      false,
    );
  }
});

test('refuses inference without a residual, and bad options', () => {
  const few = { x: diabetes.x.slice(0, 8), y: diabetes.y.slice(0, 8) };
  expectRefusal(() => leastSquares(engine, few), 'invalid-data', /8 rows leave no residual/);
  expectRefusal(() => leastSquares(engine, diabetes, { level: 95 }), 'invalid-option', /"level"/);
  expectRefusal(() => leastSquares(engine, diabetes).test([]), 'invalid-option', /list of names/);
  expectRefusal(() => leastSquares(engine, diabetes).test({ age: Number.NaN }), 'invalid-option', /finite/);
});
