import { modelAt } from '@sparsefit/lars';
import { expectClose, expectRefusal, firstOrderCheck, lossDerivatives, simulate } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { diabetes, engine } from './cases';

const incremental = (data, parameters, options) =>
  engine.fit(data, { estimator: { name: 'incremental-stagewise', ...parameters }, ...options });

test('small steps stay near the infinitesimal path, and end when the largest correlation is ε/2', () => {
  const epsilon = 0.05;
  const path = incremental(diabetes, { epsilon });
  const limit = engine.fit(diabetes, { estimator: 'forward-stagewise' });
  const scaled = (model) => model.coefficients.map((value, j) => value * path.columnScales[j]);
  for (const step of [200, 1000, 1700]) {
    const target = scaled(modelAt(limit, { arcLength: step * epsilon }));
    expect(Math.max(...scaled(path.model(step)).map((value, j) => Math.abs(value - target[j])))).toBeLessThan(
      2 * epsilon,
    );
  }
  const left = [...path].map((model) => model.details.greedy.correlation);
  expect([path.warnings, left.findIndex((size) => size <= epsilon / 2)]).toEqual([[], path.length - 1]);
});

test('full steps begin with a simple regression, and approach least squares', () => {
  const data = simulate({ rows: 50, columns: 4 });
  const path = incremental(data, { shrinkage: 1 });
  const { column } = path.model(1).details.greedy;
  const simple = engine.fit({ x: data.x.map((row) => [row[column]]), y: data.y }, { penalty: 'none' });
  expectClose(path.model(1).coefficients[column], simple.model(0).coefficients[0], 1e-9);
  expectClose(
    incremental(data, { shrinkage: 0.1 }).model(1).coefficients[column],
    0.1 * simple.model(0).coefficients[0],
    1e-9,
  );
  expectClose(path.at(0).coefficients, engine.fit(data, { penalty: 'none' }).model(0).coefficients, 1e-3);
});

test.each(['binomial', 'poisson'])('follows the %s lasso while that is monotone', (loss) => {
  const data = simulate({ rows: 200, columns: 5, correlation: 0, response: loss });
  const options = { lambda: [0.1, 0.03], penaltyFactor: [0, 1, 1, 2, 1], upper: [9, 0.2, 9, 9, 9] };
  const path = incremental(data, { loss, epsilon: 0.002 }, options);
  const lasso = engine.fit(data, { loss, ...options });
  const violation = firstOrderCheck({ ...data, ...options, derivative: lossDerivatives[loss] });
  expect([path.warnings, path.lambda]).toEqual([[], options.lambda]);
  for (const model of path) {
    expectClose(model.coefficients, lasso.at(model.lambda).coefficients, 0.004);
    expect(violation(model)).toBeLessThan(0.01);
  }
  expect(incremental(data, { loss, shrinkage: 1 }).warnings).toEqual([]);
});

test.each([{}, { shrinkage: 0.5 }])('a large effect does not hide a small one: %j', (own) => {
  for (const [large, columns] of [
    [300, 5],
    [1e6, 5],
    [1e4, 120],
  ]) {
    const { x } = simulate({ rows: 100, columns, correlation: 0 });
    // The slope of 1 has a standard error near 0.02.
    const y = x.map((row, i) => large * row[0] + row[1] + 0.3 * Math.sin(i * i));
    const path = incremental({ x, y }, own);
    expect(Math.abs(path.model(path.length - 1).coefficients[1] - 1)).toBeLessThan(0.15);
    expect(path.warnings).toEqual([]);
  }
});

test('steps that the user made too long for a small effect are kept, with a warning', () => {
  const { x } = simulate({ rows: 100, columns: 5, correlation: 0 });
  const path = incremental({ x, y: x.map((row) => 1e3 * row[0] + row[1]) }, { epsilon: 10 });
  expect([path.at(0).nonzero, path.warnings]).toEqual([1, [expect.stringMatching(/Lower "epsilon"/)]]);
});

test('separable classes reach the cap, which is reported', () => {
  const data = { x: [[1], [2], [3], [4]], y: [0, 0, 1, 1] };
  const path = incremental(data, { loss: 'binomial', maxSteps: 50 });
  expect([path.length, path.warnings]).toEqual([51, [expect.stringMatching(/cap of 50 steps/)]]);
  expectRefusal(() => incremental(data, { epsilon: 1, shrinkage: 1 }), 'invalid-option', /not both/);
});

test('matching pursuit recovers a sparse signal, and λ picks the first model that is good enough', () => {
  const { x } = simulate({ rows: 60, columns: 400, correlation: 0 });
  const data = { x, y: x.map((row) => 1 + 3 * row[7] - 2 * row[300] + row[399]) };
  const path = engine.fit(data, { estimator: 'omp' });
  expect([...path].map((model) => model.details.greedy.column)).toEqual([undefined, 7, 300, 399]);
  expectClose(path.at(0).predict(x), data.y, 1e-12);
  const lambda = [1e3, 1.01 * path.lambda[1], 0.99 * path.lambda[1]];
  expect([...engine.fit(data, { estimator: 'omp', lambda })].map((model) => model.nonzero)).toEqual([
    0, 1, 2,
  ]);
});
