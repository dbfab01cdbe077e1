import { shipped, simulate } from '@sparsefit/testing';
import { crossValidate, fit, fitStream } from 'sparsefit';
import { expect, test } from 'vitest';

const iris = shipped('iris', 'Species');

test.each(['mcp', 'scad', 'group-mcp'])('%s goes on past the class that is separable', async (penalty) => {
  const path = fit(iris, { loss: 'multinomial', penalty, nLambda: 30 });
  const last = path.model(path.length - 1);
  expect([path.length, path.earlyEnd, last.converged]).toEqual([30, undefined, true]);
  expect(path.warnings).toEqual([expect.stringMatching(/No finite solution.*"Petal.Length"/)]);
  // With setosa separated, what remains is R's glm of virginica against versicolor.
  expect(last.deviance).toBeCloseTo(11.89854679, 3);
  const cv = await crossValidate(iris, { loss: 'multinomial', penalty, nLambda: 30, measure: 'error-rate' });
  expect(cv.mean[cv.bestIndex]).toBeLessThan(0.08);
  expect(cv.warnings.filter((warning) => warning.includes('"Petal.Length"'))).toHaveLength(1);
});

test('I-LAMM reaches the same limit on the whole default grid', () => {
  const path = fit(iris, { loss: 'multinomial', penalty: 'mcp', solver: 'i-lamm' });
  expect([path.length, path.converged]).toEqual([100, true]);
  expect(path.model(99).deviance).toBeCloseTo(11.89854679, 3);
});

const rows = Array.from({ length: 200 }, (_, i) => [2 * Math.sin(i), Math.cos(3 * i), Number(i % 8 === 0)]);
const marked = {
  x: rows,
  y: rows.map(([a, b, dummy], i) => dummy || Number(a - b + 3 * Math.sin(7 * i) > 0)),
  featureNames: ['a', 'b', 'dummy'],
};
/** The rows that a dummy separates drop out of the loss, so the other columns get the fit of the other rows. */
const limit = fit(
  { x: rows.map((row) => row.slice(0, 2)), y: marked.y, weights: rows.map((row) => 1 - row[2]) },
  { loss: 'binomial', penalty: 'none' },
).model(0);

function expectLimit(path) {
  const last = path.model(path.length - 1);
  expect([path.length, last.details.divergent]).toEqual([20, ['dummy']]);
  for (const j of [0, 1]) expect(last.coefficients[j]).toBeCloseTo(limit.coefficients[j], 3);
  expect(last.coefficients[2]).toBeLessThan(1e4);
  expect(path.warnings).toEqual([expect.stringMatching(/coefficients of "dummy" would grow/)]);
}

test.each([
  { penalty: 'mcp' },
  { penalty: 'scad' },
  { penalty: 'l0' },
  { penalty: 'mcp', solver: 'reweighted' },
  { penalty: 'scad', solver: 'cccp' },
  { penalty: 'mcp', solver: 'i-lamm' },
  { penalty: { name: 'group-mcp', groups: [0, 1, 2] } },
  { penaltyFactor: [1, 1, 0], lambdaMinRatio: 1e-5 },
])('a dummy that separates some rows is named, and the rest is fitted: %j', (options) => {
  expectLimit(fit(marked, { loss: 'binomial', nLambda: 20, ...options }));
});

test('so it is on a stream', async () => {
  expectLimit(await fitStream(() => [marked], { loss: 'binomial', penalty: 'mcp', nLambda: 20 }));
});

test('a column that separates every row is kept, and ends the path', () => {
  const data = { ...iris, y: iris.y.map((label) => Number(label === 0)) };
  const path = fit(data, { loss: 'binomial', penalty: 'mcp' });
  expect(path.earlyEnd?.reason).toBe('no-finite-solution');
  expect(path.score(data, 'error-rate').at(-1)).toBe(0);
});

test('adaptive rescaling finds the solution that its iteration circles', () => {
  const kept = [...iris.y.keys()].filter((i) => (7 * i + (i >> 3)) % 5 !== 1);
  const [x, y] = [kept.map((i) => iris.x[i]), kept.map((i) => iris.y[i])];
  const path = fit({ x, y }, { loss: 'multinomial', penalty: 'mcp', solver: 'adaptive-rescaling' });
  expect(path.warnings).toEqual([]);

  // The equations of Breheny and Huang (2011): the gradient is −sign(β)·(λ − v|β|/γ)₊, or within λ at β = 0.
  const mean = (value: (i: number) => number) => kept.reduce((sum, _, i) => sum + value(i), 0) / kept.length;
  let worst = 0;
  for (const { outputs, lambda } of path) {
    const odds = x.map((row) =>
      outputs.map(({ intercept, coefficients }) =>
        Math.exp(row.reduce((sum, value, j) => sum + value * coefficients[j], intercept)),
      ),
    );
    const chances = odds.map((row) => row.map((value) => value / row.reduce((a, b) => a + b)));
    for (const j of [0, 1, 2, 3]) {
      const centre = mean((i) => x[i][j]);
      const scale = Math.sqrt(mean((i) => (x[i][j] - centre) ** 2));
      const z = x.map((row) => (row[j] - centre) / scale);
      for (const [k, { coefficients }] of outputs.entries()) {
        const beta = coefficients[j] * scale;
        const gradient = mean((i) => z[i] * (chances[i][k] - Number(y[i] === k)));
        const v = mean((i) => z[i] ** 2 * chances[i][k] * (1 - chances[i][k]));
        const slope = Math.sign(beta) * Math.max(0, lambda - (v * Math.abs(beta)) / 3);
        worst = Math.max(worst, (beta ? Math.abs(gradient + slope) : Math.abs(gradient) - lambda) / lambda);
      }
    }
  }
  expect(worst).toBeLessThan(1e-5);
});

test.each(['binomial', 'poisson'] as const)(
  'a free slope that diverges under the %s loss does not drift along the path, which would spoil the scores of folds',
  (loss) => {
    const data = simulate({ rows: 300, columns: 4, response: loss });
    const x = data.x.map((row, i) => [...row, Number(i < 6)]);
    const y = data.y.map((value, i) => (i < 6 ? 0 : value));
    const lambda = Array.from({ length: 60 }, (_, k) => 0.25 * 0.9 ** k);
    const path = fit({ x, y }, { loss, lambda, penaltyFactor: [1, 1, 1, 1, 0] });
    const slopes = [...path].map(({ coefficients }) => coefficients[4]);
    expect([slopes.length, slopes[0] < -10]).toEqual([60, true]);
    // Newton's steps go on until e^η is lost in rounding, at η = −36. The other terms add less than 9 to η.
    expect(Math.min(...slopes)).toBeGreaterThan(-45);
  },
);
