import * as sf from 'sparsefit';
import { expect, test } from 'vitest';

const x = Array.from({ length: 30 }, (_, i) => [Math.sin(i), Math.cos(3 * i)]);
const data = { x, y: x.map(([a], i) => a + Math.sin(7 * i)) };
const unread = (): never => {
  throw new Error('The rows were read before the options were checked.');
};

test.each([
  ['crossValidate', data, 'fold', 'folds'],
  ['crossValidate', data, 'serch', 'search'],
  ['crossValidate', data, 'nLamda', 'nLambda'],
  ['stabilitySelection', data, 'treshold', 'threshold'],
  ['bolasso', data, 'resample', 'resamples'],
  ['sparseNet', data, 'gamas', 'gammas'],
  ['chooseGamma', data, 'criterium', 'criterion'],
  ['fitLevels', data, 'tau', 'taus'],
  ['splitConformal', data, 'levle', 'level'],
  ['falseDiscoveryRates', data, 'metod', 'method'],
  ['crossValidateFraction', data, 'fraction', 'fractions'],
  ['leaveOneOut', data, 'maxStep', 'maxSteps'],
  ['irrepresentability', data, 'column', 'columns'],
  ['pathsCoincide', data, 'sign', 'signs'],
  ['fitStream', unread, 'maxPases', 'maxPasses'],
  ['crossValidateStream', unread, 'fold', 'folds'],
  ['crossValidateStream', unread, 'nLamda', 'nLambda'],
] as const)('%s meets a misspelt option with the right one (%#)', async (name, input, typed, meant) => {
  const call = Reflect.get(sf, name) as (input: unknown, options: object) => unknown;
  await expect(async () => call(input, { [typed]: 1 })).rejects.toMatchObject({
    code: 'invalid-option',
    option: typed,
    message: `Unknown option "${typed}" in ${name}. Did you mean "${meant}"?`,
  });
});

test("a name that is near to none is met with the function's own options first", async () => {
  await expect(sf.stabilitySelection(data, { zzzzzz: 1 } as object)).rejects.toThrow(
    /Choose from: .*threshold.*nLambda/,
  );
});

test("a caller's own trainer still gets the options that only it knows", async () => {
  let received: unknown;
  const train = (rows: sf.Data, options: object): sf.Model => {
    received = options;
    return sf.fit(rows, { lambda: 0.1 }).model(0);
  };
  await sf.splitConformal(data, { train, level: 0.5, ...({ folds: 3 } as object) });
  expect(received).toEqual({ folds: 3 });
});
