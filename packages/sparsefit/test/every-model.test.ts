import { columnMajor, expectClose, simulate } from '@sparsefit/testing';
import {
  bolasso,
  crossValidate,
  engine,
  fit,
  loadModel,
  refit,
  SparsefitError,
  saveModel,
  selectModel,
  stabilitySelection,
} from 'sparsefit';
import { describe, expect, test } from 'vitest';
import { responseFor, specOf } from './examples';

const plain = simulate({ rows: 45, columns: 4, seed: 5 });
// Eighths stay exact when shifted by 1e12.
const x = plain.x.map((row) => row.map((value) => Math.round(8 * value) / 8));
const { y } = plain;
const wide = simulate({ rows: 16, columns: 40, seed: 2 });
const ordinary = {
  'one predictor': { x: x.map(([first]) => [first]), y },
  'constant, duplicate and zero columns': { x: x.map((row) => [...row, 7, row[0], 0, -row[1]]), y },
  'more columns than rows': wide,
  'a constant response': { x, y: y.map(() => 2) },
  'tied integers': { x: x.map((row) => row.map(Math.round)), y: y.map(Math.round) },
};
const slopesOf = (model) => model.outputs.flatMap((output) => [...output.coefficients]);

function expectSound(path, where: string) {
  const numbers = [...path].flatMap((model) => [
    model.lambda,
    model.deviance,
    model.df,
    ...slopesOf(model),
    ...model.outputs.map((output) => output.intercept),
  ]);
  expect
    .soft({ finite: numbers.every(Number.isFinite), converged: path.converged }, `${where}: ${path.warnings}`)
    .toEqual({ finite: true, converged: true });
}

describe.each(engine.list('losses').map(({ name }) => name))('loss %s', (loss) => {
  const dataOf = (given) => ({ x: given.x, ...responseFor(loss, given.y) });
  const grid = { loss, nLambda: 5, lambdaMinRatio: 0.1 };

  test.each(Object.keys(ordinary))('fits %s', (name) => {
    const data = dataOf(ordinary[name]);
    for (const penalty of [
      'lasso',
      'elastic-net',
      'mcp',
      specOf({ name: 'group-lasso', parameters: { groups: 0 } }, data.x),
    ])
      expectSound(fit(data, { ...grid, penalty }), JSON.stringify(penalty));
  });

  test.each(['lasso', 'scad'])(
    'with %s, ignores the units and origin of a column, and rows of weight 0',
    (penalty) => {
      const options = { ...grid, penalty, tolerance: 1e-9 };
      const data = dataOf({ x, y });
      const expected = fit(data, options).model(3);
      const units = [1e8, 1e-8, 1, 1];
      const moved = fit(
        { ...data, x: x.map((row) => row.map((value, j) => value * units[j] + (j === 2 ? 1e12 : 0))) },
        options,
      ).model(3);
      expectClose(
        slopesOf(moved).map((value, k) => value * units[k % 4]),
        slopesOf(expected),
        1e-6,
      );
      const padded = {
        ...dataOf({ x: [[9, 9, 9, 9], ...x], y: [y[3], ...y] }),
        weights: [0, ...y.map(() => 1)],
      };
      expectClose(slopesOf(fit(padded, options).model(3)), slopesOf(expected), 1e-6);
    },
  );

  test('takes y as a matrix of one column', () => {
    const data = dataOf({ x: x.map(([first]) => [first]), y });
    const columns = data.y[0].length ?? 1;
    const matrix = columnMajor(data.y.map((value) => (columns > 1 ? value : [value])));
    expect(slopesOf(fit({ ...data, y: matrix }, grid).model(3))).toEqual(slopesOf(fit(data, grid).model(3)));
  });

  test('is cross-validated, chosen by a criterion, saved and loaded', async () => {
    const cv = await crossValidate(dataOf({ x, y }), { ...grid, folds: 3 });
    expect([cv.warnings, cv.mean.length, cv.mean.every(Number.isFinite)]).toEqual([[], 5, true]);
    for (const criterion of ['aic', 'bic', 'ebic', 'hbic', 'gic', 'gcv'])
      expect(selectModel(cv.path, criterion).scores.every(Number.isFinite), criterion).toBe(true);
    expect(loadModel(saveModel(cv.best)).model.predict(x)).toEqual(cv.best.predict(x));
  });
});

/** These need two classes, full rank, few columns, or a series that varies and its lags. */
const limited = [
  'dtarch',
  'discriminant',
  'least-prediction-norm',
  'least-transformed-l1',
  'program-1',
  'program-2',
  'backward-stepwise',
  'best-subset',
];

describe.each(engine.list('estimators'))('estimator $name', (definition) => {
  const kind = {
    discriminant: 'binomial',
    'reduced-rank': 'multi-response',
    'curds-and-whey': 'multi-response',
  }[definition.name];
  const fitted = (given, use = fit, options = {}) =>
    use(
      { x: given.x, ...responseFor(kind, given.y) },
      { estimator: specOf(definition, given.x), nLambda: 5, ...options },
    );

  test.each(Object.keys(ordinary))('fits %s, or says why it cannot', (name) => {
    try {
      expectSound(fitted(ordinary[name]), name);
    } catch (error) {
      expect(error).toBeInstanceOf(SparsefitError);
      expect(limited).toContain(definition.name);
      expect(['unsupported', 'invalid-data', 'too-large'], error.message).toContain(error.code);
    }
  });

  test('is cross-validated, saved and loaded', async () => {
    const cv = await fitted({ x, y }, crossValidate, { folds: 3 });
    expect([cv.warnings, cv.mean.every(Number.isFinite)]).toEqual([[], true]);
    expect(loadModel(saveModel(cv.best)).model.predict(x)).toEqual(cv.best.predict(x));
  });
});

test('methods that select columns of x refuse a model of derived columns', async () => {
  const options = {
    estimator: specOf(
      engine.list('estimators').find(({ name }) => name.startsWith('additive')),
      x,
    ),
    lambda: 0.1,
  };
  for (const select of [stabilitySelection, bolasso])
    await expect(select({ x, y }, options)).rejects.toThrow(/derived columns/);
  expect(() => refit({ x, y }, fit({ x, y }, options).model(0))).toThrow(/derived columns/);
});
