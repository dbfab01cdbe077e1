import { expectClose, expectRefusal, simulate } from '@sparsefit/testing';
import { describe, expect, test } from 'vitest';
import { crossValidate, fit } from '../src';

const data = simulate({ rows: 80, columns: 5 });
const rest = (bound: number) => Array(4).fill(bound);

describe.each(['gaussian', 'huber', 'quantile', 'rank'])('with the %s loss', (loss) => {
  test.each([
    ['l0', { lower: [0.01, ...rest(-Infinity)] }],
    ['l0', { upper: [-0.01, ...rest(Infinity)] }],
    [{ name: 'capped-l1', cap: 1e-3 }, { lower: [0.01, ...rest(-Infinity)] }],
  ])('a column whose %j price is fixed by %j acts as a free one', (penalty, bounds) => {
    const options = { loss, penalty, ...bounds, nLambda: 8, responseScale: 1 };
    const forced = fit(data, options);
    const free = fit(data, { ...options, penaltyFactor: [0, ...rest(1)] });
    expect(forced.converged).toBe(true);
    expectClose(forced.lambda, free.lambda, 1e-6);
    expectClose(forced.model(0).coefficients, free.model(0).coefficients, 1e-5);
    expect(forced.model(forced.length - 1).nonzero).toBeGreaterThan(1);
  });
});

test.each([
  ['gaussian', 'elastic-net'],
  ['gaussian', { name: 'mcp', alpha: 0.5 }],
  ['quantile', 'elastic-net'],
])('the grid for %s and %j comes near the unpenalized fit, however large y is', (loss, penalty) => {
  for (const unit of [1e5, 1e8]) {
    const large = { x: data.x, y: data.y.map((value) => unit * value) };
    const path = fit(large, { loss, penalty });
    const least = fit(large, { loss, penalty: 'none' }).model(0).deviance;
    const unexplained = path.model(path.length - 1).deviance - least;
    expect(path.converged).toBe(true);
    expect(unexplained / (path.model(0).deviance - least)).toBeLessThan(0.01);
  }
});

describe.each(['quantile', 'composite-quantile', 'rank', 'huber'])('an outlier under the %s loss', (loss) => {
  test.each(['ridge', 'elastic-net'])('does not move the grid of %s', (penalty) => {
    const [mild, wild] = [50, 1e8].map((outlier) =>
      fit({ x: data.x, y: data.y.with(9, outlier) }, { loss, penalty, nLambda: 4 }),
    );
    const size = (index) => Math.hypot(...wild.model(index).outputs[0].coefficients);
    expectClose(wild.lambda, mild.lambda, 1e-6);
    expect(size(0)).toBeLessThan(0.05 * size(3));
  });
});

test('a ridge mix leaves the grid alone when y is of ordinary size', () => {
  const { lambda } = fit(data, { penalty: 'elastic-net' });
  expectClose(lambda[99] / lambda[0], 1e-3, 1e-12);
});

test("cross-validation warns when the grid ends too soon, but not of the user's own λ values", async () => {
  const short = await crossValidate(data, { lambdaMinRatio: 0.5 });
  expect(short.warnings).toEqual([expect.stringMatching(/last of the grid.*"lambdaMinRatio"/)]);
  expect((await crossValidate(data, { lambda: short.lambda })).warnings).toEqual([]);
  const exact = await crossValidate({ x: data.x, y: data.x.map(([a, b]) => a - b) });
  // Without noise the score improves for ever, and the grid ends once the error is lost in rounding.
  expect(exact.mean[exact.bestIndex]).toBeLessThan(1e-14);
  expect(exact.warnings).toEqual([]);
});

test('a refused list of numbers is written out', () => {
  const estimator = { name: 'sparsenet', gammas: [20, 1] };
  expectRefusal(() => fit(data, { estimator }), 'invalid-option', /> 1, not the list \[20, 1\]/);
});

test.each(['l0', 'bridge'])(
  'the null model of %s is certified at λmax, where a jump is on the edge',
  (penalty) => {
    for (let seed = 1; seed <= 20; seed++) {
      const { x, y } = simulate({ rows: 30 + seed, columns: 5 + (seed % 7), seed });
      const lower = x[0].map((_, j) => (j === 0 ? 0.01 : -Infinity));
      expect(fit({ x, y }, { loss: 'huber', penalty, lower, nLambda: 2, responseScale: 1 }).converged).toBe(
        true,
      );
    }
  },
);
