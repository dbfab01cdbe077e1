import { expectClose, external } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { expectileInference, sampleExpectile } from '../src';
import { engine, flat } from './engine';

// Man, Tan, Wang and Zhou (2023), Table 5. Its intervals do not follow from its formula; the half-widths here do.
test.each([
  [0.1, [1685.34, 1706.87, 1477.19, -580.04, -130.72, 1268.3, -3677.98], 5068.02, 75793, 303.71],
  [0.5, [2637.57, 5005.12, 3656.13, -1567.03, -669.76, 3343.63, -6879.14], 15815.29, 208207, 598.16],
  [0.9, [2714.57, 10310.62, 5718.62, -2459.81, -1495.33, 4518.43, -8206.16], 32754.89, 45629, 1011.14],
])('job training at τ = %d', (tau, slopes, expectileOfY, gamma, halfWidth) => {
  const data = external('jtpa', 'earnings');
  const { model, details, terms } = expectileInference(engine, data, {
    loss: { name: 'retire', tau, gammaRule: 'weighted' },
    curvature: 'unclipped',
  });
  for (let j = 0; j < 7; j++) expect(Math.abs(model.coefficients[j] - slopes[j])).toBeLessThan(0.1);
  expect(sampleExpectile(data.y, { tau })).toBeCloseTo(expectileOfY, 2);
  expectClose(details.gamma, gamma, 1e-4);
  expect(terms[1].upper - terms[1].estimate).toBeCloseTo(halfWidth, 1);
});

describe.each(['coord-descent', 'semismooth-newton'])('birth weights by %s', (solver) => {
  const data = external('birthwt', 'bwt', ['low']);
  test.each([
    [
      { name: 'expectile', tau: 0.8 },
      '3.32761 0 .96691 .34650 .70932 0 .45199 .24177 -.05880 -.21051 -.17104 0 -.15197 -.32497 .03057 0 0',
    ],
    [
      { name: 'retire', tau: 0.5, gamma: 0.5 },
      '3.02615 0 0 0 .96012 0 .47495 .17704 -.01521 -.17622 -.23671 0 -.09248 -.26292 0 0 -.06192',
    ],
    [
      { name: 'retire', tau: 0.8, gamma: 0.5 },
      '3.44516 0 .43093 0 .10045 0 0 .17875 0 -.17514 0 0 0 -.19037 0 0 0',
    ],
  ])('%o', (loss, expected) => {
    expectClose(
      flat(engine.fit(data, { loss, lambda: 0.02, solver }).model(0)),
      expected.split(' ').map(Number),
      2e-5,
    );
  });

  test.each([
    [0.95, 0.5],
    [0.5, 0.1],
  ])('τ = %d, γ = %d, where plain Newton steps cycle', (tau, gamma) => {
    const options = {
      loss: { name: 'retire', tau, gamma },
      lambda: 0.02 * gamma,
      solver,
      maxIterations: 300,
    };
    expect(engine.fit(data, options).converged).toBe(true);
  });
});
