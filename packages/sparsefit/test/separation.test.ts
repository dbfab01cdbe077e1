import { shipped } from '@sparsefit/testing';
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

test('adaptive rescaling leaves a cycle long before its iterations run out, and says that it stalled', () => {
  const weights = iris.x.map((_, i) => Number((7 * i + (i >> 3)) % 5 !== 1));
  const options = { loss: 'multinomial', penalty: 'mcp', solver: 'adaptive-rescaling', maxIterations: 1e9 };
  expect(fit({ ...iris, weights }, options).warnings[0]).toMatch(/stopped making progress/);
});
