import { checkSolver } from '@sparsefit/plugin-kit';
import {
  compressed,
  expectClose,
  expectRefusal,
  firstOrderCheck,
  lossDerivatives,
  simulate,
} from '@sparsefit/testing';
import { describe, expect, it } from 'vitest';
import { create, engine } from './engine';
import { flat, folded, logGrid, ramp, rowLosses, standardized, statedSlope } from './stated';

const losses = ['gaussian', 'binomial', 'poisson'];
const solvers = ['coord-descent', 'reweighted', 'cccp', 'i-lamm'];

describe.each(losses)('%s with weights, offsets, factors, bounds and sparse input', (loss) => {
  const { x, y } = simulate({ rows: 150, columns: 12, density: 0.6, response: loss, seed: 3 });
  const data = { y, weights: ramp(150, (i) => i % 4), offset: ramp(150, (i) => 0.2 * Math.sin(i)) };
  const columns = {
    penaltyFactor: ramp(12, (j) => [1, 0, 2, 0.5][j % 4]),
    lower: ramp(12, (j) => (j === 2 ? -0.3 : -Infinity)),
    upper: ramp(12, (j) => (j === 3 ? 0.2 : Infinity)),
  };
  const fit = (options) =>
    engine.fit({ ...data, x: compressed(x) }, { loss, nLambda: 8, ...columns, ...options });
  const checkOf = (penalty) =>
    firstOrderCheck({
      x,
      ...data,
      ...columns,
      derivative: lossDerivatives[loss],
      slope: statedSlope(penalty),
    });

  describe.each(solvers)('%s', (solver) => {
    it.each(folded)('%s is stationary', (name) => {
      // Every penalty meets every solver both with and without a ridge, under one loss or another.
      const alpha = (folded.indexOf(name) + losses.indexOf(loss)) % 2 ? 0.6 : 1;
      const path = fit({ penalty: { name, alpha }, solver });
      const check = checkOf({ name, alpha });
      expect([path.length, path.warnings]).toEqual([8, []]);
      expect(path.model(7).nonzero).toBeGreaterThan(9);
      for (const model of path) expect(check(model)).toBeLessThan(1.01e-6 * model.lambda);
    });
  });

  it.each([1.2, 1.5, 2])('the bridge with q = %d is optimal', (q) => {
    const penalty = { name: 'bridge', q };
    const path = fit({ penalty, nLambda: undefined, lambda: [0.3, 0.03, 0.003] });
    expect(path.warnings).toEqual([]);
    for (const model of path) expect(checkOf(penalty)(model)).toBeLessThan(1e-9);
  });

  it.each(['bridge', 'l0'])('%s starts empty, and is stationary on its support', (penalty) => {
    const path = fit({ penalty });
    expect([path.warnings, path.model(0).nonzero]).toEqual([[], 3]);
    expect(path.model(1).nonzero).toBeGreaterThan(3);
    for (const model of path) expect(checkOf(penalty)(model)).toBeLessThan(1e-8);
  });
});

describe.each(losses)('%s', (loss) => {
  const drawn = simulate({ rows: 120, columns: 8, correlation: 0.7, response: loss, seed: 5 });
  const data = { x: standardized(drawn.x), y: drawn.y };
  const objective = (model, penalty, lambda) =>
    model
      .predict(data.x, { scale: 'link' })
      .reduce((sum, eta, i) => sum + rowLosses[loss](data.y[i], eta), 0) /
      120 +
    model.coefficients.reduce((sum, beta) => sum + create(penalty).value(Math.abs(beta), lambda), 0);

  it.each([
    ...['mcp', 'scad', 'capped-l1', 'bridge', 'l0'].map((penalty) => [penalty, 'coord-descent']),
    ['scad', 'cccp'],
    ['scad', 'reweighted'],
    ['scad', 'i-lamm'],
  ])('no iteration raises the objective: %s by %s', (penalty, solver) => {
    const lambda = penalty === 'l0' ? 0.002 : 0.02;
    let start = { intercept: 1, coefficients: ramp(8, (j) => Math.cos(j)) };
    const values = ramp(12, () => {
      start = engine.fit(data, { loss, penalty, solver, lambda, start, maxIterations: 1 }).model(0);
      return objective(start, penalty, lambda);
    });
    for (let k = 1; k < 12; k++) expect(values[k]).toBeLessThanOrEqual(values[k - 1] + 1e-13);
    if (loss !== 'gaussian') expect(values[11]).toBeLessThan(values[0]);
  });

  it.each(['mcp', 'scad', 'log'])('adaptive rescaling of %s solves its equations', (penalty) => {
    const weights = ramp(120, (i) => 1 + (i % 3));
    const x = standardized(drawn.x.flatMap((row, i) => ramp(weights[i], () => row)));
    const y = drawn.y.flatMap((value, i) => ramp(weights[i], () => value));
    const path = engine.fit(
      { ...drawn, x: compressed(drawn.x), weights },
      { loss, penalty, solver: 'adaptive-rescaling', nLambda: 10, lambdaMinRatio: 0.02 },
    );
    const variance = { gaussian: () => 1, binomial: (mean) => mean * (1 - mean), poisson: (mean) => mean }[
      loss
    ];
    expect(path.warnings).toEqual([]);
    for (const model of path) {
      const means = Array.from(model.predict(drawn.x)).flatMap((mean, i) => ramp(weights[i], () => mean));
      const average = (at) => x.reduce((sum, row, i) => sum + at(row, i), 0) / x.length;
      model.coefficients.forEach((beta, j) => {
        const pull = average((row, i) => row[j] * (y[i] - means[i]));
        const size =
          average((row, i) => row[j] ** 2 * variance(means[i])) * Math.abs(beta) * path.columnScales[j];
        const slope = statedSlope(penalty)(size, model.lambda);
        const violation = beta === 0 ? Math.abs(pull) - slope : Math.abs(pull - Math.sign(beta) * slope);
        expect(violation).toBeLessThan(1.01e-6 * model.lambda);
      });
    }
  });
});

it.each(['bridge', 'l0'])('no move of one coefficient improves a least-squares fit with %s', (penalty) => {
  const drawn = simulate({ rows: 60, columns: 10, seed: 7 });
  const x = standardized(drawn.x);
  const { value } = create(penalty);
  for (const model of engine.fit({ x, y: drawn.y }, { penalty, nLambda: 10 })) {
    const fitted = model.predict(x);
    model.coefficients.forEach((beta, j) => {
      const z = beta + x.reduce((sum, row, i) => sum + row[j] * (drawn.y[i] - fitted[i]), 0) / 60;
      const f = (b) => 0.5 * (b - z) ** 2 + value(Math.abs(b), model.lambda);
      expect(f(beta)).toBeLessThanOrEqual(Math.min(...ramp(501, (k) => f((z * k) / 500))) + 1e-12);
    });
  }
});

it.each([...solvers, 'one-step', 'adaptive-rescaling'])(
  '%s passes the checks of the plugin kit',
  (solver) => {
    const penalty = { name: 'mcp', alpha: 0.8 };
    for (const loss of ['gaussian', 'binomial'])
      expect(checkSolver(engine, solver, { loss, penalty })).toEqual([]);
  },
);

describe('reweighting', () => {
  const drawn = simulate({ rows: 80, columns: 10, response: 't3', seed: 2 });
  const data = { x: standardized(drawn.x), y: drawn.y };
  const exact = { tolerance: 1e-9, responseScale: 1 };
  const lassoAt = (model, lambda, loss) => {
    const penaltyFactor = model.coefficients.map(
      (beta) => statedSlope('scad')(Math.abs(beta), lambda) / lambda,
    );
    return engine.fit(data, { loss, lambda, penaltyFactor, ...exact }).model(0);
  };
  const empty = { coefficients: new Float64Array(10) };

  it.each([
    ['reweighted', 'gaussian'],
    ['i-lamm', 'gaussian'],
    ['reweighted', { name: 'quantile', tau: 0.31 }],
  ])('each stage of %s is a weighted lasso: %j', (name, loss) => {
    let expected = empty;
    for (const stages of [1, 2, 3]) {
      expected = lassoAt(expected, 0.08, loss);
      const path = engine.fit(data, {
        loss,
        penalty: 'scad',
        solver: { name, stages },
        lambda: 0.08,
        ...exact,
      });
      expect(path.converged).toBe(true);
      expectClose(flat(path.model(0)), flat(expected), 1e-7);
    }
  });

  it('is chosen for the quantile loss, and ends at a fixed point of the weighted lasso', () => {
    const loss = { name: 'quantile', tau: 0.31 };
    const path = engine.fit(data, { loss, penalty: 'scad', lambda: [0.1, 0.05], ...exact });
    expect([path.specs.solver.name, path.converged]).toEqual(['reweighted', true]);
    for (const model of path) expectClose(flat(model), flat(lassoAt(model, model.lambda, loss)), 1e-7);
  });

  it('one-step takes its weights from the model before', () => {
    const lambda = logGrid(2, 0.05, 6);
    let expected = empty;
    for (const model of engine.fit(data, { penalty: 'scad', solver: 'one-step', lambda, ...exact })) {
      expected = lassoAt(expected, model.lambda);
      expectClose(flat(model), flat(expected), 1e-7);
    }
  });

  it.each(['reweighted', 'cccp'])('%s can start every λ from one model', (name) => {
    const start = engine.fit(data, { penalty: 'none' }).model(0);
    const options = { penalty: 'capped-l1', solver: { name, from: 'start' }, ...exact };
    const path = engine.fit(data, { ...options, start, lambda: [0.3, 0.2, 0.1] });
    for (const model of path)
      expectClose(
        flat(model),
        flat(engine.fit(data, { ...options, start, lambda: model.lambda }).model(0)),
        1e-7,
      );
    const warm = engine.fit(data, { ...options, solver: name, lambda: 0.3 });
    expect(path.model(0).nonzero).toBeGreaterThan(warm.model(0).nonzero);
    expectRefusal(() => engine.fit(data, options), 'invalid-option', /needs the option "start"/);
  });

  it.each(['reweighted', 'cccp', 'i-lamm'])(
    '%s meets the tolerance of a lightly penalized column',
    (solver) => {
      const penaltyFactor = ramp(10, (j) => (j === 0 ? 0.01 : 1));
      expect(
        engine.fit(data, { penalty: 'mcp', solver, penaltyFactor, lambda: [0.3, 0.1] }).warnings,
      ).toEqual([]);
    },
  );

  it('I-LAMM converges where gradient steps crawl', () => {
    const { x } = simulate({ rows: 60, columns: 4, correlation: 0.99999 });
    const y = x.map((row) => 300 * (row[0] - row[1]) + 500 * (row[2] - row[3]));
    const path = engine.fit({ x, y }, { penalty: 'mcp', solver: 'i-lamm', lambda: 1e-5 });
    expect(path.warnings).toEqual([]);
    expectClose(path.model(0).coefficients, [300, -300, 500, -500], 1e-4);
  });

  it('I-LAMM with a rough first stage finds the fit on the true support', () => {
    const { x } = simulate({ rows: 80, columns: 200, correlation: 0, seed: 9 });
    const y = x.map((row, i) => 5 * row[0] + 3 * row[1] - 2 * row[2] + 0.5 * Math.sin(i * i));
    const solver = { name: 'i-lamm', contraction: 0.5 };
    const model = engine.fit({ x, y }, { penalty: 'scad', solver, lambda: 0.3 }).model(0);
    const oracle = engine.fit({ x: x.map((row) => row.slice(0, 3)), y }, { penalty: 'none' }).model(0);
    expectClose(flat(model), [...flat(oracle), ...ramp(197, () => 0)], 1e-6);
  });

  it.each([
    [{ penalty: 'l0', solver: 'reweighted' }, /finite slope at 0/],
    [{ penalty: 'lasso', solver: 'cccp' }, /nonconvex penalty/],
    [{ loss: 'quantile', penalty: 'mcp', solver: 'i-lamm' }, /smooth loss/],
    [{ loss: 'quantile', penalty: 'mcp', solver: 'adaptive-rescaling' }, /smooth loss/],
  ])('refuses %j', (options, message) =>
    expectRefusal(() => engine.fit(data, options), 'unsupported', message),
  );
});
