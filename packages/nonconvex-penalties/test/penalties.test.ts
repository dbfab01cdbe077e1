import { createRandom } from '@sparsefit/core';
import { checkPenalty } from '@sparsefit/plugin-kit';
import { expectClose, expectRefusal } from '@sparsefit/testing';
import { describe, expect, it } from 'vitest';
import { create, engine } from './engine';
import { names, statedSlope } from './stated';

const random = createRandom(4);
const between = (low, high) => low * (high / low) ** random.uniform();
const either = (a, b) => (random.uniform() < 0.5 ? a : b);
const knotted = (key) => () => either({ [key]: between(0.001, 3) }, { gamma: between(0.1, 10) });
const draws = {
  mcp: () => ({ gamma: 1 + between(0.01, 10) }),
  scad: () => ({ gamma: 2 + between(0.01, 10) }),
  'capped-l1': knotted('cap'),
  'clipped-lasso': () => ({
    gamma: 1 + between(0.01, 10),
    ...either({ kappa: between(0.01, 1) }, { share: random.uniform() }),
  }),
  'sparse-ridge': () => ({ gamma: 1 + between(0.01, 10), kappa: between(0.001, 2) }),
  'modified-log': knotted('knot'),
  'modified-bridge': knotted('knot'),
  log: () => ({ gamma: between(0.01, 100) }),
  bridge: () => ({ q: 0.02 + 1.98 * random.uniform() }),
  l0: () => ({}),
};

function* cases(name, count) {
  for (let k = 0; k < count; k++) {
    const spec = { name, ...draws[name](), alpha: either(1, between(0.1, 1)) };
    yield { spec, penalty: create(spec), lambda: between(0.05, 3) };
  }
}

describe.each(names)('%s', (name) => {
  it('passes the checks of the plugin kit', () => {
    for (const spec of [name, ...Array.from(cases(name, 4), ({ spec }) => spec)])
      expect(() => checkPenalty(engine, spec), JSON.stringify(spec)).not.toThrow();
  });

  it('has the stated slope, whose integral is its value and whose slope is within its range of bends', () => {
    for (const { spec, penalty, lambda } of cases(name, 60)) {
      const slope = statedSlope(spec);
      const t = between(0.01, 10);
      expect(penalty.value(0, lambda)).toBe(0);
      expectClose(penalty.derivative(0, lambda), slope(0, lambda), 1e-14);
      expectClose(penalty.derivative(t, lambda), slope(t, lambda), 1e-13);
      const pieces = 20_000;
      let integral = 0;
      for (let k = 0.5; k < pieces; k++)
        integral += (slope(t * (0.1 + (0.9 * k) / pieces), lambda) * 0.9 * t) / pieces;
      // The midpoint rule loses up to half a piece at a jump of the slope.
      expectClose(
        penalty.value(t, lambda) - penalty.value(0.1 * t, lambda),
        integral,
        1 / pieces,
        lambda * t,
      );
      const bend = penalty.secondDerivative(t, lambda);
      expectClose(bend, (slope(t * (1 + 1e-7), lambda) - slope(t, lambda)) / (1e-7 * t), 1e-5);
      expect(bend).toBeGreaterThanOrEqual(penalty.curvatureRange(lambda).least);
      expect(bend).toBeLessThanOrEqual(penalty.curvatureRange(lambda).most);
    }
  });

  it('has a prox that no point of a fine grid beats, whether or not the scalar problem is convex', () => {
    let nonconvex = 0;
    let moved = 0;
    for (const { spec, penalty, lambda } of cases(name, 500)) {
      const v = between(0.02, 5);
      const z = lambda * between(0.05, 10);
      const f = (t) => t * (0.5 * v * t - z) + penalty.value(t, lambda);
      const t = penalty.prox(z, v, lambda);
      let least = 0;
      for (let k = 1; k <= 1000; k++)
        least = Math.min(least, f((z / v) * (k / 1000)), f((z / v) * 0.98 ** k));
      expect(f(t), JSON.stringify({ spec, lambda, v, z })).toBeLessThanOrEqual(least + 1e-13 * ((z * z) / v));
      if (t > 0) expectClose(v * t + statedSlope(spec)(t, lambda), z, 1e-11, 0);
      nonconvex += v + penalty.curvatureRange(lambda).least < 0;
      moved += t > 0;
    }
    expect(nonconvex).toBeGreaterThan(50);
    expect(moved).toBeGreaterThan(50);
  });
});

describe('limits', () => {
  const sizes = [0.2, 0.99, 1.01, 1.7, 2.5, 6];
  const proxes = (spec) => sizes.map((z) => create(spec).prox(z, 1, 1));
  const lasso = sizes.map((z) => Math.max(0, z - 1));

  it.each([
    [{ name: 'mcp', gamma: 1 + 1e-9 }, sizes.map((z) => (z > 1 ? z : 0))],
    [{ name: 'mcp', gamma: 1e12 }, lasso],
    [{ name: 'scad', gamma: 1e12 }, lasso],
    [{ name: 'log', gamma: 1e-12 }, lasso],
    [{ name: 'log', gamma: 0 }, lasso],
    [{ name: 'bridge', q: 1 }, lasso],
    [{ name: 'bridge', q: 2 }, sizes.map((z) => z / 3)],
    [{ name: 'clipped-lasso', kappa: 1 }, lasso],
    [{ name: 'clipped-lasso', gamma: 3, kappa: 0 }, [0, 0, 0.015, 1.05, 2.25, 6]],
    [{ name: 'sparse-ridge', gamma: 3, kappa: 0 }, [0, 0, 0.015, 1.05, 2.25, 6]],
  ])('%j', (spec, expected) => expectClose(proxes(spec), expected, 1e-10));
});

it('refuses parameters out of range, and two ways of giving one', () => {
  expectRefusal(() => create({ name: 'mcp', gamma: 1 }), 'invalid-option', /"gamma".*> 1/);
  expectRefusal(() => create({ name: 'scad', gamma: 2 }), 'invalid-option', /"gamma".*> 2/);
  expectRefusal(() => create({ name: 'bridge', q: 2.5 }), 'invalid-option', /"q"/);
  expectRefusal(() => create({ name: 'l0', alpha: 0 }), 'invalid-option', /"alpha"/);
  expectRefusal(() => create({ name: 'capped-l1', cap: 1, gamma: 3 }), 'invalid-option', /not both/);
  expectRefusal(() => create({ name: 'clipped-lasso', kappa: 1, share: 0.5 }), 'invalid-option', /not both/);
});
