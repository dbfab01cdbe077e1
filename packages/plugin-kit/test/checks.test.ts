// Each check passes a right plugin, and catches one that is wrong in its way.
import { coordDescent } from '@sparsefit/coord-descent';
import { createEngine } from '@sparsefit/core';
import { expectRefusal } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { checkLoss, checkPenalty, checkSolver } from '../src';

const engineWith = (parts: object) =>
  createEngine([coordDescent, { name: 'suspect', core: '>=0.1.0', ...parts }]);
const catches = (check: () => unknown, rule: RegExp) => {
  expectRefusal(check, 'invalid-plugin', /"mine" of plugin "suspect"/);
  expectRefusal(check, 'invalid-plugin', rule);
};

describe('checkPenalty', () => {
  const convexProx = (z, v, l) => (z <= 3 * v * l ? Math.max(0, z - l) / (v - 1 / 3) : z / v);
  const right = {
    value: (t, l) => (t < 3 * l ? l * t - (t * t) / 6 : 1.5 * l * l),
    derivative: (t, l) => Math.max(0, l - t / 3),
    secondDerivative: (t, l) => (t < 3 * l ? -1 / 3 : 0),
    prox: (z, v, l) => (3 * v > 1 ? convexProx(z, v, l) : z > l * Math.sqrt(3 * v) ? z / v : 0),
  };
  const check = (penalty: object) => () =>
    checkPenalty(engineWith({ penalties: [{ name: 'mine', create: () => penalty }] }), 'mine');

  test('passes MCP', () => expect(check(right)).not.toThrow());

  test.each([
    [{ value: (t, l) => 1 + right.value(t, l) }, /value must be 0 at t = 0/],
    [{ derivative: (t, l) => 1.01 * right.derivative(t, l) }, /derivative must be the slope of value/],
    [{ derivative: (t, l) => (t === 0 ? 0 : right.derivative(t, l)) }, /derivative at 0/],
    [{ derivative: (t, l) => (t === 0 ? Infinity : right.derivative(t, l)) }, /derivative at 0/],
    [{ derivative: (t, l) => (t > 5 * l ? Number.NaN : right.derivative(t, l)) }, /it is NaN/],
    [{ value: (t, l) => l * t - (t * t) / 6, derivative: (t, l) => l - t / 3 }, /must not fall as t grows/],
    [{ value: (t, l) => t / l, derivative: (_, l) => 1 / l }, /must not fall as λ grows/],
    [{ secondDerivative: () => 0 }, /secondDerivative must/],
    [{ convex: true }, /a convex penalty must/],
    [{ prox: (z, _, l) => right.prox(z, 1, l) }, /prox must be the global minimizer/],
    [
      { prox: (z, v, l) => (3 * v > 1 ? convexProx(z, v, l) : z > l ? z / v : 0) },
      /prox must be the global minimizer/,
    ],
  ])('catches fault %#', (fault, rule) => catches(check({ ...right, ...fault }), rule));

  test('checks the prox of a block', () => {
    const group = (slip: number) => ({
      kind: 'block',
      penaltyFactors: 'per-block',
      blocks: [Int32Array.of(0, 1, 2)],
      value: (b, l) => l[0] * Math.hypot(...b),
      prox: (z, v, l, _, out) =>
        out.set(z.map((value) => (value / v) * Math.max(0, 1 - (slip * l[0]) / Math.hypot(...z)))),
    });
    expect(check(group(1))).not.toThrow();
    catches(check(group(1.01)), /prox must be/);
    catches(check({ ...group(1), penaltyFactors: undefined }), /must use each member's λ/);
    catches(check({ ...group(1), dualNorm: (g, l) => Math.abs(g[0]) / l[0] }), /dualNorm must/);
    catches(check({ ...group(1), bounded: true }), /within its bounds/);
    catches(check({ ...group(1), blocks: [Int32Array.of(0, 1), Int32Array.of(1, 2)] }), /must not overlap/);
    const face = (b, l) => ({ variables: Int32Array.of(0, 1, 2), gradient: b.map((value) => l[0] * value) });
    catches(check({ ...group(1), face }), /face's gradient must/);
    const tangent = (slope: number) => ({
      ...group(1),
      tangent: { penalty: group(1), lambdas: (_b, l, _block, out) => out.fill(slope * l[0]) },
    });
    expect(check(tangent(1))).not.toThrow();
    catches(check(tangent(1.1)), /tangent must have the slope/);
  });
});

describe('checkLoss', () => {
  const check = (bind: unknown) => () =>
    checkLoss(engineWith({ losses: [{ name: 'mine', create: () => ({ bind }) }] }), 'mine');
  const logCosh =
    ({ slope = Math.tanh, bend = (u) => 1 - Math.tanh(u) ** 2, sign = 1, ...claims } = {}) =>
    ({ y, weights }) => ({
      kind: 'smooth',
      curvatureBound: 1,
      ...claims,
      evaluate: (eta, gradient) => {
        gradient.set(weights.map((weight, i) => sign * weight * slope(eta[i] - y[i])));
        return weights.reduce(
          (sum, weight, i) => sum + sign * weight * Math.log(Math.cosh(eta[i] - y[i])),
          0,
        );
      },
      curvature: (eta, out) => out.set(weights.map((weight, i) => weight * bend(eta[i] - y[i]))),
    });

  test('passes log cosh', () => expect(check(logCosh())).not.toThrow());

  test.each([
    [{ slope: (u) => -Math.tanh(u) }, /gradient must be the slope of the value/],
    [{ slope: (u) => 1.01 * Math.tanh(u) }, /gradient must be the slope of the value/],
    [{ bend: () => 1 }, /curvature must be the slope of the gradient/],
    [{ curvatureBound: 0.5 }, /curvatureBound must/],
    [{ quadratic: true }, /a quadratic loss must/],
    [{ sign: -1 }, /must be convex/],
  ])('catches fault %#', (fault, rule) => catches(check(logCosh(fault)), rule));

  test('checks the pieces and the gauge of a piecewise-linear loss', () => {
    const absolute =
      (tilt: number, slip: number) =>
      ({ y, weights }) => ({
        kind: 'piecewise-linear',
        response: y,
        pieces: { below: weights.map((weight) => -tilt * weight), above: weights },
        value: (eta) => weights.reduce((sum, weight, i) => sum + weight * Math.abs(y[i] - eta[i]), 0),
        gauge: (dual) => slip * Math.max(...dual.map((value, i) => Math.abs(value) / weights[i])),
      });
    expect(check(absolute(1, 1))).not.toThrow();
    catches(check(absolute(2, 1)), /pieces must add up/);
    catches(check(absolute(1, 0.9)), /gauge must be 1/);
  });
});

describe('checkLoss on a whole family', () => {
  const squares = ({ y, weights }, eta) =>
    weights.reduce((sum, weight, i) => sum + weight * (y[i] - eta[i]) ** 2, 0);
  const bind = (observed) => ({
    kind: 'smooth',
    evaluate(eta, gradient) {
      gradient.set(observed.weights.map((weight, i) => weight * (eta[i] - observed.y[i])));
      return squares(observed, eta) / 2;
    },
    curvature: (_, out) => out.set(observed.weights),
  });
  const right = {
    score: squares,
    minusTwoLogLikelihood: (deviance, rows) => rows * Math.log(deviance),
    bind,
  };
  const check = (family: object) => () =>
    checkLoss(engineWith({ losses: [{ name: 'mine', create: () => family }] }), 'mine');
  const lessOffset = (observed) => ({
    ...observed,
    y: observed.y.map((y, i) => y - (observed.offset?.[i] ?? 0)),
  });
  const unweighted = (observed) => ({ ...observed, weights: observed.weights.map(() => 1 / observed.rows) });

  test.each([true, false])('passes least squares, residualBased: %s', (residualBased) =>
    expect(check({ ...right, residualBased })).not.toThrow(),
  );

  test.each([
    [{ bind: (observed) => bind(lessOffset(observed)) }, /the loss must not add the offset/],
    [{ score: (observed, eta) => squares(lessOffset(observed), eta) }, /score must not add the offset/],
    [{ score: (observed, eta) => -squares(observed, eta) }, /score must be smaller for a better fit/],
    [{ bind: (observed) => bind(unweighted(observed)) }, /the loss must weigh each row/],
    [{ score: (observed, eta) => squares(unweighted(observed), eta) }, /score must weigh each row/],
    [{ minusTwoLogLikelihood: undefined }, /free of the units of y/],
    [{ minusTwoLogLikelihood: undefined, residualBased: true }, /free of the units of y/],
    [{ minusTwoLogLikelihood: (deviance, rows) => rows * Math.sqrt(deviance) }, /free of the units of y/],
  ])('catches fault %#', (fault, rule) => catches(check({ ...right, ...fault }), rule));
});

describe('checkSolver', () => {
  const check =
    (alter: (term) => unknown, refusal: (problem) => unknown = () => undefined) =>
    () => {
      const start = (problem, _, engine) => {
        const inner = engine.solver(problem, 'coord-descent');
        return { solve: (term, point) => inner.solve(alter(term), point) };
      };
      return checkSolver(engineWith({ solvers: [{ name: 'mine', refusal, start }] }), 'mine', {
        loss: 'binomial',
      });
    };

  test('passes a right solver, and lists what it refuses', () => {
    expect(check((term) => term)()).toEqual([]);
    expect(
      check(
        (term) => term,
        ({ features }) => (features > 20 ? 'it is too wide' : undefined),
      )(),
    ).toEqual(['more columns than rows']);
  });

  test.each([
    [(term) => ({ ...term, lambda: 1.001 * term.lambda }), /must certify with plain data/],
    [
      (term) => ({ ...term, factors: term.factors.map(Math.sign) }),
      /checks.\n- its answers must certify with penalty factors[^\n]*$/,
    ],
    [
      (term) => (term.lambda ? { ...term, upper: term.upper.map(() => Infinity) } : term),
      /must certify with bounds/,
    ],
    [(term) => term.missing.field, /must solve or refuse plain data: TypeError/],
  ])('catches fault %#', (alter, rule) => catches(check(alter), rule));

  test('catches a solver that refuses everything', () =>
    catches(
      check(
        (term) => term,
        () => 'it is idle',
      ),
      /must take some problem.*it is idle/,
    ));
});
