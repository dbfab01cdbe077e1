import { equalSlopesTest, quantileInference, smoothedQuantileInference } from '@sparsefit/quantile';
import { compressed, expectClose, expectRefusal, fixture, shipped } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { check, engine } from './full-engine';

const engel = shipped('engel', 'foodexp');
const diabetes = shipped('diabetes', 'progression');
const sets = {
  engel,
  diabetes: {
    x: diabetes.x.map((row) => [row[2], row[3], row[8]]),
    y: diabetes.y.map((value, i) => value + Math.sin(i + 1)),
  },
};
const oracle = fixture(import.meta.url, 'quantreg-inference');
const errors = ({ terms }) => terms.map((term) => term.standardError);
const ends = ({ terms }) => terms.flatMap((term) => [term.lower, term.upper]);
const methods = ['iid', 'nid', 'kernel', 'rank', 'bootstrap'];

test("engel's median has the standard errors and intervals of quantreg", () => {
  const by = (method, more?) => quantileInference(engine, engel, { method, ...more });
  expectClose(errors(by('iid')), [13.2390797, 0.0119193295], 1e-6, 0);
  expectClose(errors(by('nid')), [19.2506603, 0.0282772097], 1e-6, 0);
  expectClose(errors(by('kernel')), [30.2153159, 0.0373170355], 1e-6, 0);
  expectClose(errors(by('bootstrap', { resamples: 600 })), [27.8, 0.0357], 0.15, 0);
  expectClose(ends(by('rank', { level: 0.9 })), [53.259152, 114.011557, 0.4870223, 0.601989], 1e-6, 0);
  const { terms, pseudoR1 } = by('nid');
  expect(terms.map((term) => term.name)).toEqual(['(intercept)', 'income']);
  // Student's t on 233 degrees of freedom.
  expectClose(terms[1].upper, 0.560180551 + 1.970198 * 0.0282772097, 1e-6);
  const median = engel.y.toSorted((a, b) => a - b)[117];
  expectClose(
    pseudoR1,
    1 - 8779.96632 / engel.y.reduce((sum, value) => sum + check(value - median, 0.5), 0),
    1e-8,
  );
});

test.each(oracle.fits.flatMap((fit) => methods.slice(0, 4).map((method) => ({ ...fit, method }))))(
  '$method equals quantreg on $set at τ = $tau',
  (fit) => {
    const { tau, intercept, method } = fit;
    const data = {
      ...sets[fit.set],
      weights: fit.weighted ? sets[fit.set].y.map((_, i) => 1 + ((i + 1) % 4) / 3) : undefined,
    };
    const found = quantileInference(engine, data, {
      tau,
      intercept,
      method,
      bandwidthRule: fit.rule,
      level: 0.9,
    });
    // The oracle writes the largest double for an open end.
    const open = (value) => (Math.abs(value) > 1e300 ? Math.sign(value) * Infinity : value);
    if (method === 'rank') expectClose(ends(found), fit.rank.flat().map(open), 1e-6, 0);
    else
      expectClose(
        found.terms.flatMap((term) => [term.estimate, term.standardError, term.statistic, term.pValue]),
        fit[method].flat(),
        1e-6,
        1e-3,
      );
  },
);

test.each([{ set: 'engel', taus: [0.25, 0.5, 0.75], statistic: 15.5567, df: [2, 703] }, ...oracle.slopes])(
  'the test of equal slopes equals quantreg on $set at $taus',
  ({ set, taus, method, statistic, df, pValue }) => {
    const found = equalSlopesTest(engine, sets[set], { taus, method });
    expectClose([found.statistic, ...found.df], [statistic, ...df], 5e-6);
    // With 2 degrees of freedom the tail has a closed form.
    expectClose(found.pValue, pValue ?? (1 + (2 * statistic) / 703) ** (-703 / 2), 1e-4, 0);
  },
);

test('smoothed intervals agree with conquer', () => {
  const { tau, bandwidth, coefficients, asymptotic, percentile } = fixture(import.meta.url, 'conquer').engel;
  const widths = (list) => list.map(([lower, upper]) => upper - lower);
  const found = smoothedQuantileInference(engine, engel, { tau, bandwidth });
  expectClose(
    found.terms.map((term) => term.estimate),
    coefficients,
    1e-6,
    0,
  );
  // conquer's intervals use the normal quantile.
  expectClose(
    errors(found),
    widths(asymptotic).map((width) => width / (2 * 1.959963985)),
    1e-5,
    0,
  );
  const { terms } = smoothedQuantileInference(engine, engel, {
    tau,
    bandwidth,
    method: 'bootstrap',
    resamples: 1000,
  });
  expectClose(
    terms.map((term) => term.upper - term.lower),
    widths(percentile),
    0.15,
    0,
  );
});

const analyses = [
  ...methods.map((method) => [
    method,
    (data) => quantileInference(engine, data, { method, tau: 0.3, resamples: 20 }),
  ]),
  ...['sandwich', 'bootstrap'].map((method) => [
    `smoothed ${method}`,
    (data) => smoothedQuantileInference(engine, data, { method, tau: 0.3, resamples: 20 }),
  ]),
];

test.each(analyses)('%s follows units and shifts, and ignores storage and rows of weight 0', (_, analyse) => {
  const { x, y } = engel;
  const expected = ends(analyse({ x, y }));
  for (const factor of [1e-8, 1e8])
    expectClose(
      ends(analyse({ x, y: y.map((value) => factor * value) })).map((value) => value / factor),
      expected,
      1e-6,
      0,
    );
  expectClose(
    ends(analyse({ x: compressed([[9], ...x]), y: [0, ...y], weights: [0, ...y.map(() => 3)] })),
    expected,
    1e-6,
    0,
  );
  const shifted = analyse({ x: x.map(([value]) => [value + 1e12]), y: y.map((value) => value + 1e12) });
  expectClose(ends(shifted).slice(2), expected.slice(2), 1e-4, 0);
});

test.each(analyses)('%s refuses data that have no standard errors', (_, analyse) => {
  const { x, y } = engel;
  expectRefusal(() => analyse({ x: x.map(([value]) => [value, 2 * value]), y }), 'invalid-data', /column 1/);
  expectRefusal(() => analyse({ x: x.slice(0, 2), y: y.slice(0, 2) }), 'invalid-data', /more rows/);
  expectRefusal(() => analyse({ x, y: y.map(() => 4) }), 'invalid-data', /exactly/);
  expectRefusal(() => analyse({ x, y: x.map(([value]) => 3 + value / 7) }), 'invalid-data', /exactly/);
});

test('heavy ties are named, and resamples that lose a rare column are counted', () => {
  const tied = { x: engel.x, y: engel.y.map((_, i) => (i % 20 === 0 ? 1 : 0)) };
  for (const method of ['iid', 'nid', 'kernel', 'bootstrap'])
    expectRefusal(() => quantileInference(engine, tied, { method, resamples: 10 }), 'invalid-data', /tie/);
  const rare = { x: engel.x.map(([value], i) => [value, i < 2 ? 1 : 0]), y: engel.y };
  expect(quantileInference(engine, rare, { method: 'bootstrap', resamples: 60 }).warnings[0]).toMatch(
    /of 60 resamples/,
  );
  expectRefusal(() => equalSlopesTest(engine, engel, { taus: [0.5, 0.5] }), 'invalid-option', /different/);
});
