import { compressed, expectClose, expectRefusal, simulate } from '@sparsefit/testing';
import { baselineHazard, fit, loadModel, saveModel } from 'sparsefit';
import { expect, test } from 'vitest';

const { x, y } = simulate({ rows: 40, columns: 3 });
const featureNames = ['a', 'b', 'c'];
const shuffled = { x: x.map(([a, b, c]) => [c, 7, a, b]), featureNames: ['c', 'extra', 'a', 'b'] };

test.each([{}, { estimator: { name: 'additive-quantile', smooth: [0] } }])(
  'scores follow names: %j',
  (options) => {
    const path = fit({ x, y, featureNames }, { ...options, lambda: 0.01 });
    for (const rows of [shuffled.x, compressed(shuffled.x)])
      expectClose(path.score({ ...shuffled, x: rows, y }), path.score({ x, y }), 1e-12);
    expectRefusal(() => path.score({ x, y, featureNames: ['a', 'b', 'd'] }), 'invalid-data', /column "c"/);
  },
);

test('a saved model predicts by name', () => {
  const model = fit({ x, y, featureNames }, { lambda: 0.01 }).model(0);
  const { model: loaded } = loadModel(saveModel(model));
  expect(loaded.predict(shuffled.x, { featureNames: shuffled.featureNames })).toEqual(model.predict(x));
});

test('a model that was fitted without names takes columns in order', () => {
  const path = fit({ x, y }, { lambda: 0.01 });
  expect(path.featureNames).toEqual(['x0', 'x1', 'x2']);
  expect(path.score({ x, y, featureNames })).toEqual(path.score({ x, y }));
});

test('the baseline hazard follows names', () => {
  const data = { x, y: y.map((value) => Math.exp(value / 3)), featureNames };
  const model = fit(data, { loss: 'cox', lambda: 0.01 }).model(0);
  expect(baselineHazard({ ...data, ...shuffled }, model)).toEqual(baselineHazard(data, model));
});
