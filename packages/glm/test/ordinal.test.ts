import { loadModel, saveModel } from '@sparsefit/core';
import { crossValidate } from '@sparsefit/model-selection';
import { compressed, expectClose, expectRefusal } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { engine, flatten } from './cases';
import { oracle, rowsFor } from './family-cases';

const { x, lambda, ordinal } = oracle;
const y = oracle.y.grade;
const options = { loss: 'ordinal', lambda, tolerance: 1e-10 };
const numbersOf = ({ outputs }) => [...outputs.map(({ intercept }) => intercept), ...outputs[0].coefficients];

test("the lasso and its class probabilities are ordinalNet's", () => {
  for (const matrix of [x, compressed(x)]) {
    const path = engine.fit({ x: matrix, y }, options);
    expectClose([...path].flatMap(numbersOf), ordinal.lasso.flat(), 1e-6);
    expectClose(loadModel(engine, saveModel(path.model(1))).model.predict(x), ordinal.probabilities, 1e-6);
  }
});

test("with weights and an offset, the unpenalized fit is polr's", () => {
  const model = engine.fit(rowsFor('grade'), { loss: 'ordinal', penalty: 'none', tolerance: 1e-10 }).model(0);
  expectClose(numbersOf(model), ordinal.estimates, 1e-6);
  expectClose([model.deviance, model.df], [ordinal.deviance, 7], 1e-10);
});

test('two classes are logistic regression', () => {
  const [own, logistic] = ['ordinal', 'binomial'].map((loss) =>
    engine.fit(rowsFor('binary'), { ...options, loss }).model(1),
  );
  expectClose(flatten(own), flatten(logistic), 1e-8);
  const { offset } = oracle;
  expectClose(own.predict(x, { offset }).subarray(x.length), logistic.predict(x, { offset }), 1e-8);
});

test('only the order of the classes matters, and reversing it negates the slopes', () => {
  const model = engine.fit({ x, y: y.map((k) => 10 - k * k) }, options).model(1);
  expect(model.outputs.map(({ label }) => label)).toEqual(['1|6', '6|9', '9|10']);
  expectClose(
    model.outputs[0].coefficients.map((beta) => -beta),
    ordinal.lasso[1].slice(3),
    1e-6,
  );
});

test('cross-validation scores and keeps one probability per class', async () => {
  const cv = await crossValidate(engine, { x, y }, { ...options, folds: 4, keepPredictions: true });
  const { predicted } = cv.predictions(1);
  const deviance = y.reduce((sum, k, i) => sum - (2 * Math.log(predicted[k * y.length + i])) / y.length, 0);
  expect(predicted.length).toBe(4 * y.length);
  expectClose(cv.mean[1], deviance, 1e-10);
  const chances = (i) => [0, 1, 2, 3].map((k) => ordinal.probabilities[k * y.length + i]);
  const wrong = y.filter((k, i) => chances(i)[k] < Math.max(...chances(i))).length;
  expectClose(cv.path.score({ x, y }, 'error-rate')[1], wrong / y.length, 1e-12);
});

test('many classes of one or two rows each converge', () => {
  const ranks = oracle.y.real.map((value) => Math.round(12 * (value + 10)));
  const path = engine.fit({ x, y: ranks }, { loss: 'ordinal', nLambda: 10 });
  expect([path.converged, path.warnings]).toEqual([true, []]);
});

test('a column that orders the classes perfectly is named', () => {
  const path = engine.fit({ x: x.map(([a], i) => [a, y[i]]), y }, { loss: 'ordinal', penalty: 'none' });
  expect(path.model(0).details.divergent).toContain('x1');
});

test('the thresholds cannot be left out, and an unknown class cannot be scored', () => {
  expectRefusal(() => engine.fit({ x, y }, { ...options, intercept: false }), 'unsupported', /thresholds/);
  const path = engine.fit({ x, y }, options);
  expectRefusal(() => path.score({ x, y: y.with(2, 7) }), 'invalid-data', /Class 7/);
});
