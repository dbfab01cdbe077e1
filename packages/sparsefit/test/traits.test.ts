// What a built-in gets, a plugin gets too: by what it declares, and not by its name.
import { createRandom, responseTypeOf } from '@sparsefit/core';
import { expectileInference } from '@sparsefit/expectile';
import { baselineHazard, survivalCurves } from '@sparsefit/glm';
import { fullConformal } from '@sparsefit/inference';
import { crossValidate } from '@sparsefit/model-selection';
import { expectClose, expectRefusal } from '@sparsefit/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createEngine, plugins } from '../src';

const random = createRandom(5);
const x = Array.from({ length: 60 }, () => [0, 1, 2, 3].map(() => random.normal()));
const y = x.map(([a]) => a + random.normal());
const builtIn = createEngine(plugins);
const copies = builtIn.list('losses').map((loss) => ({ ...loss, name: `my-${loss.name}` }));
const penalties = builtIn.list('penalties').map((penalty) => ({ ...penalty, name: `my-${penalty.name}` }));
const engine = createEngine([...plugins, { name: 'mine', core: '*', losses: copies, penalties }]);

test.each(['*', 'x', '', '*.*', '>=*', '0.x', '^99.0.0 || *', ' * ', '* <99.0.0'])(
  'core: %j is a range',
  (core) => {
    expect(() => createEngine([{ name: 'any', core }])).not.toThrow();
  },
);

test('a wildcard does not hide the rest of a range', () => {
  expectRefusal(() => createEngine([{ name: 'any', core: '* >=99.0.0' }]), 'invalid-plugin', /needs/);
});

test.each([
  ['cox', y.map(Math.exp), 'concordance'],
  ['multinomial', y.map((value) => Math.sign(Math.trunc(value)) + 1), 'error-rate'],
  ['poisson', y.map((value) => Math.round(Math.exp(value))), 'deviance'],
])('a copy of loss %s is scored like it', (loss, y, measure) => {
  const [own, copy] = [loss, `my-${loss}`].map((name) =>
    engine.fit({ x, y }, { loss: name, nLambda: 4 }).score({ x, y }, measure),
  );
  expect(copy).toEqual(own);
});

test('a survival loss has no error in y, whatever its name', () => {
  const data = { x, y: y.map(Math.exp) };
  expectRefusal(
    () => engine.fit(data, { loss: 'my-cox', nLambda: 2 }).score(data, 'mse'),
    'unsupported',
    /risks/,
  );
});

test.each([
  ['gaussian', 'real'],
  ['gamma', 'nonnegative'],
  ['binomial', 'binary'],
  ['multinomial', 'classes'],
  ['cox', 'time'],
])('the response of %s is %s, declared or not', (name, type) => {
  const { definition, parameters } = engine.resolve('losses', name);
  const family = definition.create(parameters);
  expect([family, { ...family, responseType: undefined }].map(responseTypeOf)).toEqual([type, type]);
});

test.each([
  [{ loss: 'huber' }, 'delta', (delta) => ({ loss: { name: 'huber', delta } })],
  [
    { loss: 'retire', penalty: 'mcp' },
    'loss.gamma',
    (gamma) => ({ loss: { name: 'retire', gamma }, penalty: 'mcp' }),
  ],
  [
    { loss: 'retire', penalty: 'mcp' },
    'gamma',
    (gamma) => ({ loss: 'retire', penalty: { name: 'mcp', gamma } }),
  ],
  [
    { estimator: { name: 'relaxed', loss: 'huber' } },
    'delta',
    (delta) => ({ estimator: { name: 'relaxed', loss: { name: 'huber', delta } } }),
  ],
])('%j searches %s as separate runs would', async (options, key, single) => {
  const shared = { nLambda: 5, folds: 3, measure: 'mae' };
  const { curves } = await crossValidate(
    engine,
    { x, y },
    { ...options, ...shared, search: { [key]: [1.5, 4] } },
  );
  for (const [k, value] of [1.5, 4].entries())
    expectClose(
      curves[k].mean,
      (await crossValidate(engine, { x, y }, { ...single(value), ...shared })).mean,
      1e-9,
    );
});

test("a search over a loss is not scored by that loss's own measure", async () => {
  const options = { loss: 'quantile', search: { tau: [0.05, 0.5] }, nLambda: 5, folds: 3 };
  const { measure, parameters } = await crossValidate(engine, { x, y }, options);
  expect([measure, parameters]).toEqual(['mse', { tau: 0.5 }]);
});

test("kernels: 'plain' reaches every workspace", async () => {
  vi.resetModules();
  const kinds = new Set<string>();
  vi.doMock('../../core/src/kernels/pool', async (original) => {
    const { withWorkspace } = await original<typeof import('../../core/src/kernels/pool')>();
    return { withWorkspace: (kind, use) => kinds.add(kind) && withWorkspace(kind, use) };
  });
  onTestFinished(() => vi.doUnmock('../../core/src/kernels/pool'));
  const fresh = await import('../src');
  const models = await import('@sparsefit/quantile-models');
  const plain = fresh.createEngine(fresh.plugins, { kernels: 'plain' });
  const matrix = x[0].map((_, i) => x[0].map((_, j) => Number(i === j)));
  plain.fit({ x, y }, { penalty: { name: 'quadratic-lasso', matrix }, nLambda: 2 });
  plain.fit({ x, y }, { estimator: 'dtarch' });
  models.fitDtarch(y, { kernels: 'plain' });
  models.selectDtarch(y, { kernels: 'plain', regimes: 1, ar: 1, arch: 1 });
  models.weightedComposite(plain, { x, y });
  models.nonlinearQuantile(plain, { x, y }, { model: ([a], [slope]) => slope * a, start: [0] });
  models.missingQuantile(plain, { x: x.map((row, i) => (i % 5 ? row : row.with(3, Number.NaN))), y });
  expect([...kinds]).toEqual(['plain']);
}, 60_000);

test('a Cox loss has survival curves, whatever its name', () => {
  const data = { x, y: y.map(Math.exp), event: y.map((_, i) => Number(i % 4 > 0)) };
  const [own, copy] = ['cox', 'my-cox'].map((name) => {
    const model = engine.fit(data, { loss: { name, ties: 'efron' }, lambda: 0.05 }).model(0);
    return survivalCurves(baselineHazard(engine, data, model), model, { x: [x[0]] });
  });
  expect(copy).toEqual(own);
});

test.each(['expectile', 'huber', 'retire'])('a copy of the %s loss has its intervals', (name) => {
  const [own, copy] = [name, `my-${name}`].map(
    (loss) => expectileInference(engine, { x, y }, { loss }).terms,
  );
  expect(copy).toEqual(own);
});

test.each(['none', 'lasso', 'ridge', 'elastic-net', 'ridged-lasso', 'smooth-lasso'])(
  'a copy of the penalty %s has its exact conformal sets',
  (name) => {
    const [own, copy] = [name, `my-${name}`].map((penalty) =>
      fullConformal(engine, { x, y }, [x[0]], { penalty, lambda: 0.1 }),
    );
    expect(copy).toEqual(own);
  },
);

test('a path says that it has no penalty, whatever that is called', () => {
  const paths = ['none', 'my-none', 'lasso'].map((penalty) => engine.fit({ x, y }, { penalty }));
  expect(paths.map(({ unpenalized }) => unpenalized)).toEqual([true, true, undefined]);
});
