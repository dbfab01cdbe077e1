import { shipped } from '@sparsefit/testing';
import { fit } from 'sparsefit';
import { describe, expect, test } from 'vitest';

const nile = shipped('nile', 'flow');
const powers = (degree) => ({
  y: nile.y,
  x: nile.x.map(([year]) => Array.from({ length: degree }, (_, k) => year ** (k + 1))),
});
const x = Array.from({ length: 60 }, (_, i) => [Math.sin(i), Math.cos(2 * i)]);
const y = x.map(([a, b], i) => 3 * a - 2 * b + Math.sin(7 * i));

describe('raw powers of the year', () => {
  // R 4.2.2: the deviance of lm and glm on poly(year, degree), which is orthogonal.
  test.each([
    ['gaussian', 4, 1775813],
    ['gaussian', 5, 1771588],
    ['gaussian', 6, 1764554],
    ['poisson', 5, 1939.976],
    ['poisson', 6, 1933.845],
  ])('reach the optimum: %s, degree %i', (loss, degree, deviance) => {
    for (const options of [{ penalty: 'none' }, { lambda: 0 }, { lambda: 1e-22 }]) {
      const path = fit(powers(degree), { loss, ...options });
      expect(path.warnings).toEqual([]);
      expect(path.model(0).deviance / deviance).toBeCloseTo(1, 5);
    }
  });

  test.each([1e-2, 0.4])(
    'do not make a lasso path at the loose tolerance %f ill-conditioned',
    (tolerance) => {
      expect(fit(powers(4), { tolerance }).warnings).toEqual([]);
    },
  );

  test('predict what the deviance says', () => {
    const data = powers(5);
    const [meanSquare] = fit(data, { penalty: 'none' }).score(data);
    expect((100 * meanSquare) / 1771588).toBeCloseTo(1, 5);
  });

  test.each(['gaussian', 'quantile', 'poisson'])('say when rounding hides the optimum: %s', (loss) => {
    const path = fit(powers(9), { loss, penalty: 'none' });
    expect([path.converged, path.warnings]).toEqual([false, [expect.stringMatching(/too ill-conditioned/)]]);
  });
});

test.each([
  [1e4, 4],
  [300, 5],
])('powers of a column near %i, up to degree %i, fit as those of the centred column do', (origin, degree) => {
  // Both sets of powers span the same polynomials.
  const response = x.map(([a], i) => ((i - 30) / 20) ** 3 + a / 10);
  const [raw, centred] = [(i) => origin + i, (i) => (i - 30) / 20].map((at) =>
    fit(
      { x: x.map((_, i) => Array.from({ length: degree }, (_, k) => at(i) ** (k + 1))), y: response },
      { penalty: 'none' },
    ),
  );
  expect(raw.warnings).toEqual([]);
  expect(raw.model(0).deviance / centred.model(0).deviance).toBeCloseTo(1, 4);
});

test.each([
  { name: 'huber', delta: 1e-14 },
  { name: 'smoothed-quantile', bandwidth: 1e-14 },
])('a threshold below rounding is not excused by rounding: $name', (loss) => {
  const path = fit({ x, y }, { loss, penalty: 'none' });
  expect([path.converged, path.warnings]).toEqual([false, [expect.stringMatching(/too ill-conditioned/)]]);
});

test('a far start does not leave a nonconvex fit worse than the null model', () => {
  const start = { intercept: 0, coefficients: [1e6, 1e6] };
  const model = fit(
    { x, y: x.map((_, i) => Math.sin(7 * i)) },
    { penalty: 'mcp', lambda: 0.03, start },
  ).model(0);
  expect(model.converged).toBe(true);
  expect(Math.max(...model.coefficients.map(Math.abs))).toBeLessThan(0.2);
});

describe('one far x on the side that the model predicts', () => {
  const rows = Array.from({ length: 80 }, (_, i) => [2 * Math.sin(i)]);
  const classes = rows.map(([a], i) => Number(a + 3 * Math.sin(7 * i) > 0));
  const times = rows.map(([a], i) => Math.exp(-a + 2 * Math.sin(7 * i)));
  // R 4.2.2: the slope of glm and coxph without the far row, which adds nothing to the loss.
  test.each([
    ['binomial', classes, 1, 1, 0.6328227367],
    ['poisson', classes, 0, -1, 0.3199677604],
    ['cox', times, 1e-5, 1, 0.739797561],
  ])('leaves the slope where it was: %s', (loss, response, own, sign, slope) => {
    for (const far of [1e5, 99999999, 9999999999, 1e20]) {
      const data = { x: [[sign * far], ...rows], y: [own, ...response] };
      for (const options of [{ penalty: 'none' }, { penalty: 'mcp', lambda: 0.002 }]) {
        const path = fit(data, { loss, ...options });
        expect(path.warnings).toEqual([]);
        expect(path.model(0).coefficients[0]).toBeCloseTo(slope, 4);
      }
    }
  });

  test('leaves it there when it is negative, and of the other class', () => {
    const path = fit({ x: [[-1e13], ...rows], y: [0, ...classes] }, { loss: 'binomial', penalty: 'none' });
    expect(path.warnings).toEqual([]);
    expect(path.model(0).coefficients[0]).toBeCloseTo(0.6328227367, 4);
  });

  test('is no separation on the other side either, where it holds the slope near 0', () => {
    const path = fit({ x: [[1e10], ...rows], y: [0, ...classes] }, { loss: 'binomial', penalty: 'none' });
    expect(path.warnings).toEqual([]);
    expect(path.model(0).coefficients[0]).toBeCloseTo(0, 7);
  });
});

describe('the warning for a model that misses the tolerance', () => {
  const classes = { x, y: y.map((value, i) => Number(value + 4 * Math.sin(11 * i) > 0)) };

  test.each([
    [classes, { loss: 'binomial' }],
    [classes, { loss: 'binomial', penalty: { name: 'group-lasso', groups: [0, 0] } }],
    [{ x, y }, { loss: 'quantile' }],
  ])('advises more iterations when they ran out: %#', (data, options) => {
    const path = fit(data, {
      ...options,
      lambda: 1e-4,
      maxIterations: 1,
      start: { intercept: 0, coefficients: [0, 0] },
    });
    expect(path.warnings).toEqual([expect.stringMatching(/used all 1 iterations. Raise "maxIterations"/)]);
  });

  test('does not when the method stopped by its own rule', () => {
    const solver = { name: 'quantile-mm', finish: false };
    const [warning] = fit({ x, y }, { loss: 'quantile', solver, lambda: 0.01, tolerance: 1e-12 }).warnings;
    expect(warning).toMatch(/stopped making progress/);
  });
});
