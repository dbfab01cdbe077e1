import { expectClose, simulate } from '@sparsefit/testing';
import { loadTrained, train } from 'sparsefit';
import { expect, test } from 'vitest';

const { x } = simulate({ rows: 80, columns: 3, correlation: 0 });
const clean = x.map(([a, b, c], i) => ({ a, b, c, y: 1 + 2 * a - b + Math.sin(7 * i) / 2 }));
const spoilt = clean.map((row, i) => (i < 12 ? { ...row, a: row.a + 15, y: row.y - 20 } : row));
const points = [
  { a: 0, b: 0, c: 0 },
  { a: 1, b: -1, c: 0 },
];
const predictions = (model) => model.predict(points).map(({ prediction }) => prediction);
const quick = { y: 'y', folds: 3, nLambda: 8 } as const;

test.each(['trimmed', 'mm-regression'] as const)(
  'train scores the folds of %s robustly, and lists the outliers',
  async (name) => {
    const model = await train(spoilt, { ...quick, shape: 'linear', estimator: { name, starts: 10 } });
    expect(model.assessment.measure).toBe('bisquare');
    expect(model.summary()).toMatch(/bisquare[\s\S]*RMSE/);
    expectClose(predictions(model), [1, 4], 0.15);
    expect(loadTrained(JSON.stringify(model)).outliers).toEqual([...Array(12).keys()]);
  },
);

test.each([{ penalty: 'slope' }, { estimator: 'square-root-lasso' }] as const)(
  'train takes %o',
  async (method) => {
    expectClose(predictions(await train(clean, { ...quick, ...method })), [1, 4], 0.15);
  },
);
