import { awkwardInputs, compressed, expectClose, simulate } from '@sparsefit/testing';
import { createEngine, plugins } from 'sparsefit';
import { describe, expect, it } from 'vitest';

/** Each as [value, slope] at t > 0. All are concave, so along an axis the minimum is at a corner. */
const shapes = {
  l0: (_t, lambda) => [lambda, 0],
  bridge: (t, lambda) => [lambda * Math.sqrt(t), lambda / (2 * Math.sqrt(t))],
  toll: (t, lambda) => [lambda * (1 + Math.log1p(t)), lambda / (1 + t)],
};
const ridgedL0 = (t, lambda) => [0.1 * lambda + 0.45 * lambda * t * t];
const toll = {
  name: 'toll',
  description: "a third party's penalty, with a jump and no prox",
  create: () => ({
    value: (t, lambda) => (t > 0 ? shapes.toll(t, lambda)[0] : 0),
    derivative: (t, lambda) => (t > 0 ? shapes.toll(t, lambda)[1] : Infinity),
  }),
};
/** Claims that the model where it starts is the answer, whatever λ. */
const idle = {
  name: 'idle',
  description: 'refits the support, and never changes it',
  refusal: () => undefined,
  start: (problem, _, inner) => {
    const solver = inner.solver(problem);
    const { factors, lower, upper } = problem.term;
    const hold = (bounds) => bounds.map((bound, j) => (factors[j] > 0 ? 0 : bound));
    const empty = { ...problem.term, lower: hold(lower), upper: hold(upper) };
    return { forGrid: solver.forGrid, solve: () => solver.solve(empty, problem.origin) };
  },
};
const engine = createEngine([
  ...plugins,
  { name: 'tests', core: '>=0.1.0', penalties: [toll], solvers: [idle] },
]);

const losses = [
  { name: 'quantile', tau: 0.7 },
  { name: 'composite-quantile', taus: [0.25, 0.6] },
  { name: 'rank' },
];
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The stated problem, by brute force, as a function of the coefficients with the best intercepts. */
function stated({ x, y, weights = y.map(() => 1), offset = y.map(() => 0) }, options) {
  const { loss, penalty, penaltyFactor, lower, upper } = options;
  const w = weights.map((weight) => weight / sum(weights));
  const mean = (entry) => sum(w.map((weight, i) => weight * entry(i)));
  const scales = x[0].map((_, j) => {
    const centre = mean((i) => x[i][j]);
    return Math.sqrt(mean((i) => (x[i][j] - centre) ** 2));
  });
  const residuals = (beta) => y.map((value, i) => value - offset[i] - sum(x[i].map((v, j) => v * beta[j])));
  const lossAt = (beta) => {
    const r = residuals(beta);
    if (loss.name === 'rank')
      return mean((i) => mean((k) => Math.abs(r[i] - r[k]))) / (1 - mean((i) => w[i]));
    const check = (tau, level) => mean((i) => (r[i] - level) * (tau - Number(r[i] < level)));
    const taus = loss.taus ?? [loss.tau];
    return sum(taus.map((tau) => Math.min(...r.map((level) => check(tau, level))))) / taus.length;
  };
  const shape = (beta, j, lambda) =>
    (shapes[penalty] ?? ridgedL0)(Math.abs(beta[j]) * scales[j], lambda * (penaltyFactor?.[j] ?? 1));
  const objective = (beta, lambda) =>
    lossAt(beta) + sum(beta.map((b, j) => (b ? shape(beta, j, lambda)[0] : 0)));
  /** The share of the objective that the best single move saves. Every corner is where two residuals meet. */
  const saving = (beta, lambda) => {
    const r = residuals(beta);
    const trials = beta.flatMap((b, j) =>
      [0, ...r.flatMap((_, i) => r.slice(0, i).map((_, k) => b + (r[i] - r[k]) / (x[i][j] - x[k][j])))]
        .filter(Number.isFinite)
        .map((value) => Math.min(Math.max(value, lower?.[j] ?? -Infinity), upper?.[j] ?? Infinity))
        .map((value) => objective(beta.with(j, value), lambda)),
    );
    return 1 - Math.min(...trials) / objective(beta, lambda);
  };
  return { scales, lossAt, shape, objective, saving };
}

const slopesOf = (model) => Array.from(model.outputs[0].coefficients) as number[];

describe.each(losses)('a penalty with no finite slope at 0 and the loss $name', (loss) => {
  const { x, y } = simulate({ rows: 18, columns: 5, density: 0.7, response: 't3', seed: 4 });
  const cases = {
    plain: [{ x, y }, {}],
    tied: [{ x: x.map((row) => row.map(Math.round)), y: y.map(Math.round) }, {}],
    'every option': [
      { x, y, weights: y.map((_, i) => i % 4), offset: y.map((_, i) => Math.cos(i) / 4) },
      { penaltyFactor: [1, 2, 0.5, 1, 0], lower: [-0.6, 0, -9, -0.1, -9], upper: [0.2, 1, 1, 9, Infinity] },
    ],
  };

  describe.each(Object.keys(shapes))('%s', (penalty) => {
    it.each(Object.keys(cases))('is optimal on its support and along every axis: %s', (name) => {
      const [data, extra] = cases[name];
      const options = { loss, penalty, responseScale: 1, ...extra };
      const { scales, lossAt, shape, saving } = stated(data, options);
      const path = engine.fit(
        { ...data, x: compressed(data.x) },
        { ...options, nLambda: 5, lambdaMinRatio: 0.02 },
      );
      expect(path.warnings).toEqual([]);
      for (const model of path) {
        const beta = slopesOf(model);
        expect(saving(beta, model.lambda)).toBeLessThan(1e-6);

        // The lasso reweighted at the model, with its zeros held, is convex and has oracles of its own.
        const held = (bounds, open) =>
          beta.map((b, j) => (b || extra.penaltyFactor?.[j] === 0 ? (bounds?.[j] ?? open) : 0));
        const penaltyFactor = beta.map((b, j) => (b ? shape(beta, j, model.lambda)[1] : 0));
        const bounds = { lower: held(extra.lower, -Infinity), upper: held(extra.upper, Infinity) };
        const best = slopesOf(engine.fit(data, { loss, lambda: 1, penaltyFactor, ...bounds }).model(0));
        const reweighted = (at) =>
          lossAt(at) + sum(at.map((b, j) => Math.abs(b) * scales[j] * penaltyFactor[j]));
        expect(reweighted(beta)).toBeLessThan(reweighted(best) * (1 + 1e-6));
      }
      // No smaller λ would do for λmax.
      expect(saving(slopesOf(path.model(0)), path.lambda[0] * (1 - 1e-6))).toBeGreaterThan(1e-9);
    });

    it('reports what one move would save when a solver does not make it', () => {
      const options = { loss, penalty, responseScale: 1 };
      const model = engine
        .fit({ x, y }, { ...options, solver: 'idle', nLambda: 2, lambdaMinRatio: 0.3 })
        .model(1);
      const saving = stated({ x, y }, options).saving(slopesOf(model), model.lambda);
      expect(model.converged).toBe(false);
      expect(model.optimalityError).toBeGreaterThan(saving - 1e-12);
      expect(model.optimalityError).toBeLessThan(1.01 * saving);
    });
  });

  it('bounds the saving under a ridge, whose minimum may lie between corners', () => {
    const options = { loss, penalty: { name: 'l0', alpha: 0.1 }, responseScale: 1 };
    const model = engine
      .fit({ x, y }, { ...options, solver: 'idle', nLambda: 2, lambdaMinRatio: 0.5 })
      .model(1);
    const { objective } = stated({ x, y }, options);
    const beta = slopesOf(model);
    const grid = Array.from({ length: 801 }, (_, k) => (k - 400) / 200);
    const trials = beta.flatMap((_, j) => grid.map((value) => objective(beta.with(j, value), model.lambda)));
    const saving = 1 - Math.min(...trials) / objective(beta, model.lambda);
    expect(model.optimalityError).toBeGreaterThan(saving);
    expect(model.optimalityError).toBeLessThan(1.02 * saving);
  });

  describe.each(['l0', 'bridge', { name: 'bridge', q: 0.8, alpha: 0.7 }])('%j', (penalty) => {
    it('finds a planted signal among more columns than rows, in spite of a wild response', () => {
      const wide = simulate({ rows: 70, columns: 100, correlation: 0.2, seed: 5 }).x;
      const response = wide.map((row, i) => 3 * row[4] - 2 * row[40] + 2 * row[77] + Math.sin(i * i) / 2);
      const data = { x: wide, y: response.with(9, 1e6) };
      const path = engine.fit(data, { loss, penalty, nLambda: 20, maxActive: 5 });
      expect(path.warnings).toEqual([]);
      const supports = [...path].map((model) => slopesOf(model).flatMap((b, j) => (b ? [j] : [])));
      expect(supports[0]).toEqual([]);
      expect(supports).toContainEqual([4, 40, 77]);
    });

    it.each(Object.entries(awkwardInputs()))('is certified with %s', (_, { data, options }) => {
      const path = engine.fit(data, { loss, penalty, nLambda: 4, lambdaMinRatio: 0.05, ...options });
      expect([...path].map((model) => model.converged)).not.toContain(false);
    });
  });

  it.each([1e-8, 1e8])('follows the units of y when they change by %d', (unit) => {
    const [first, second] = [1, unit].map((by) =>
      engine.fit({ x, y: y.map((value) => value * by) }, { loss, penalty: 'bridge', nLambda: 5 }),
    );
    expectClose(second.lambda, first.lambda, 1e-6);
    expect([...second].map((model) => model.nonzero)).toEqual([...first].map((model) => model.nonzero));
  });
});

it('fits at λ = 0 two columns that gain nothing alone', () => {
  const x = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [i + Number(i === 3), i]);
  const data = { x, y: x.map(([a, b]) => a - b) };
  const path = engine.fit(data, { loss: 'quantile', penalty: 'l0', lambda: [1e-9, 0] });
  expect(path.warnings).toEqual([]);
  expect(path.model(0).nonzero).toBe(0);
  expectClose(path.model(1).coefficients, [1, -1], 1e-9);
});
