import { compressed, expectClose, expectRefusal } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { coefficientTable } from '../src';
import { engine } from './cases';
import { oracle, repeated, rowsFor } from './family-cases';

const { x, firm, year, event, entry, strata } = oracle;
const table = (data, options) => coefficientTable(engine, data, options);
const column = ({ terms }, field = 'standardError') => terms.map((term) => term[field]);
const expectErrors = (found, expected, tolerance = 1e-7) =>
  expectClose(column(found), expected, tolerance, 0);

describe.each(oracle.tables)('$loss on $response', (expected) => {
  const { loss } = expected;
  const data = rowsFor(expected.response);

  test("has glm's table and joint test", () => {
    const found = table({ ...data, x: compressed(x), groups: ['a', 'b', 'c', 'c'] }, { loss });
    expectClose(column(found, 'estimate'), expected.estimates, 1e-8);
    expectClose(found.model.deviance, expected.deviance, 1e-10);
    expectClose(column(found, 'pValue'), expected.pValues, 1e-6, 1e-200);
    expectClose(found.test(['x2', 'x3']).statistic, expected.joint, 1e-7);
    expect(found.jointTests).toEqual([{ name: 'c', ...found.test(['x2', 'x3']) }]);
    expectClose(found.test(['x1']).pValue, expected.pValues[2], 1e-6, 0);
  });

  test("has sandwich's robust and clustered errors", () => {
    for (const [covariance, errors] of Object.entries(expected.errors))
      expectErrors(table(data, { loss, covariance }), errors);
    expectErrors(table(data, { loss, rowGroups: firm.map(String) }), expected.oneWay);
    expectErrors(table(data, { loss, rowGroups: [firm, year] }), expected.twoWay);
  });
});

test.each(oracle.cox)("Cox with $ties ties, late entry and strata has coxph's errors", (expected) => {
  const data = { ...rowsFor('time'), event, entry, strata };
  const loss = { name: 'cox', ties: expected.ties };
  const found = table(data, { loss });
  expectErrors(found, expected.model);
  expectErrors(table(data, { loss, covariance: 'hc0' }), expected.robust);
  expectErrors(table(data, { loss, rowGroups: firm }), expected.clustered);
  const [beta, margin] = [expected.estimates[0], 1.959963984540054 * expected.model[0]];
  expectClose(Object.values(found.terms[0].ratio), [beta, beta - margin, beta + margin].map(Math.exp), 1e-7);
  const withStratum = table({ ...data, x: x.map((row, i) => [...row, strata[i]]) }, { loss });
  expect(withStratum.aliased).toEqual(['x4']);
  expectErrors(withStratum, expected.model);
});

// polr and multinom find their optimum by BFGS, and polr its Hessian by differences.
test("ordinal and multinomial tables are polr's and multinom's", () => {
  const data = rowsFor('grade');
  const ordinal = table(data, { loss: 'ordinal' });
  expect(column(ordinal, 'output').slice(0, 4)).toEqual(['0|1', '1|2', '2|3', undefined]);
  expectErrors(ordinal, oracle.ordinal.errors, 1e-5);
  const multinomial = table({ ...data, offset: undefined }, { loss: 'multinomial' });
  expectClose(column(multinomial, 'estimate'), oracle.multinomial.estimates, 1e-5);
  expectErrors(multinomial, oracle.multinomial.errors, 1e-5);
  expect(multinomial.jointTests.map(({ name, df }) => `${name}:${df}`)).toEqual([
    'x0:3',
    'x1:3',
    'x2:3',
    'x3:3',
  ]);
  const robust = table({ x, y: data.y }, { loss: 'ordinal', covariance: 'hc0' });
  expectClose(column(robust).slice(3), oracle.ordinal.robust.slice(3), 1e-5, 0);
});

test("an estimated θ gives glm.nb's errors", () => {
  expectErrors(table(rowsFor('count'), { loss: 'negative-binomial' }), oracle.estimated.errors, 1e-6);
});

test('the observed information of a probit is the second difference of half its deviance', () => {
  const data = { x: x.map(([a]) => [a]), y: oracle.y.binary };
  const options = { loss: 'probit', intercept: false };
  const [{ estimate, standardError }] = table(data, { ...options, information: 'observed' }).terms;
  const at = (beta) =>
    engine.fit(data, { ...options, penalty: 'none', lower: beta, upper: beta }).model(0).deviance / 2;
  const curvature = (at(estimate + 1e-4) - 2 * at(estimate) + at(estimate - 1e-4)) / 1e-8;
  expectClose(standardError, curvature ** -0.5, 1e-6, 0);
});

test.each(['model', 'quasi', 'hc1', 'hc3'])('frequency weights are repeated rows under %s', (covariance) => {
  const [data, options] = [rowsFor('count'), { loss: 'poisson', covariance }];
  expectErrors(table(data, { ...options, frequencyWeights: true }), column(table(repeated(data), options)));
});

test('aliased columns, rows of weight 0 and the units of a column change nothing else', () => {
  const data = rowsFor('binary');
  const options = { loss: 'binomial', rowGroups: firm };
  const padded = {
    x: [...x, x[0]].map(([a, b, c, d]) => [a * 1e8, 5, b, c, b - c, d]),
    ...Object.fromEntries(['y', 'weights', 'offset'].map((key) => [key, [...data[key], 0]])),
  };
  const found = table(padded, { ...options, rowGroups: [...firm, Number.NaN] });
  expect(found.aliased).toEqual(['x1', 'x4']);
  expectErrors(
    found,
    column(table(data, options)).map((error, k) => (k === 1 ? error / 1e8 : error)),
  );
});

test('overdispersed counts get a suggestion, and Poisson counts none', () => {
  expect(table(rowsFor('count'), { loss: 'poisson' }).warnings).toEqual([
    expect.stringMatching(/negative-binomial/),
  ]);
  expect(table(rowsFor('grade'), { loss: 'poisson' }).warnings).toEqual([]);
});

test('what has no answer is refused', () => {
  const data = { x, y: oracle.y.binary };
  const refused = (rows, options, code, message) =>
    expectRefusal(() => table({ ...data, ...rows }, { loss: 'binomial', ...options }), code, message);
  refused(
    { x: x.map(([a], i) => [a, data.y[i] * (i % 2)]) },
    {},
    'invalid-data',
    /no finite estimate for "x1"/,
  );
  refused({ y: x.map(() => 1) }, {}, 'invalid-data', /Every y is 1/);
  refused({}, { rowGroups: [1, 2] }, 'invalid-data', /2 labels.*160 rows/);
  refused({}, { rowGroups: x.map(() => 'a') }, 'invalid-data', /two clusters/);
  refused({}, { rowGroups: firm, covariance: 'hc3' }, 'unsupported', /independent/);
  refused({}, { penalty: 'lasso' }, 'invalid-option', /penalty/);
  const lone = { x: x.map(([a], i) => [a, Number(i === 7)]) };
  refused(lone, { loss: 'gaussian', covariance: 'hc3' }, 'invalid-data', /leverage of row 7/);
  refused({ x: x.slice(0, 5), y: [1, 2, 4, 3, 7] }, { loss: 'gaussian' }, 'invalid-data', /more rows/);
  const few = table(data, { loss: 'binomial', rowGroups: strata });
  expect([few.df, few.warnings]).toEqual([2, [expect.stringMatching(/only 3 clusters/)]]);
  expectRefusal(() => few.test(['x0', 'x1', 'x2']), 'unsupported', /singular/);
  expectRefusal(() => few.test(['x9']), 'invalid-option', /"x9"/);
});

test('two groupings of few clusters still give a covariance', () => {
  const rowGroups = [strata, year.map((label) => label % 2)];
  const { covariance, warnings } = table(rowsFor('real'), { rowGroups });
  expect(warnings.join()).toMatch(/negative eigenvalues/);
  for (const [r, row] of covariance.entries())
    for (const [s, value] of row.entries())
      expect(value ** 2).toBeLessThanOrEqual(row[r] * covariance[s][s] * (1 + 1e-9));
});
