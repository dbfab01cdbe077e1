import { createRandom } from '@sparsefit/core';
import { crossValidate, fit } from 'sparsefit';
import { expect, test } from 'vitest';

const random = createRandom(1);
const x = Array.from({ length: 40 }, () => [random.normal(), random.normal()]);
const exposure = x.map(() => Math.round(Math.exp(5.5 + random.normal())));
const counts = x.map(([a], i) => 1 + Math.round(0.1 * exposure[i] * Math.exp(0.3 * a)));
const said = async (
  run: () => { warnings: readonly string[] } | Promise<{ warnings: readonly string[] }>,
) => {
  try {
    return (await run()).warnings.join();
  } catch (error) {
    return (error as Error).message;
  }
};

test.each(['poisson', 'gamma', 'cox', 'binomial'])(
  'an exposure without its logarithm is named under %s',
  async (loss) => {
    const y = loss === 'binomial' ? counts.map((count) => count % 2) : counts;
    const options = { loss, nLambda: 4, maxIterations: 100 };
    const data = { x, y, offset: exposure };
    expect(await said(() => fit(data, options))).toMatch(/The offset runs from/);
    expect(await said(() => crossValidate(data, { ...options, folds: 3 }))).toMatch(/The offset runs from/);
    expect(await said(() => fit({ x, y, offset: exposure.map(Math.log) }, options))).not.toMatch(/offset/);
  },
);

test('a large offset is no fault on the scale of y, or when it is nearly constant', () => {
  expect(fit({ x, y: counts, offset: exposure }).warnings).toEqual([]);
  const offset = exposure.map((value) => 100 + Math.log(value));
  expect(fit({ x, y: counts, offset }, { loss: 'poisson' }).warnings).toEqual([]);
});
