import { createRandom } from '@sparsefit/core';
import { toTable } from '@sparsefit/data';
import { engine } from 'sparsefit';
import { expect, it } from 'vitest';
import { choiceOf, compareTrained, trainInDetail } from '../src/pipeline';

const { normal } = createRandom(5);
const rows = Array.from({ length: 90 }, () => {
  const [a, b] = [normal(), normal()];
  return { a, b, y: 2 * a + normal() };
});
const options = { y: 'y', shape: 'linear', folds: 3 } as const;

it('gives the model at any place on the path, as training at that λ does', async () => {
  const training = await trainInDetail(engine, rows, options);
  const { model } = training.at(4);
  const direct = (await trainInDetail(engine, rows, { ...options, lambda: training.path.lambda[4] })).model;
  expect(model.predict(rows)[0].prediction).toBeCloseTo(direct.predict(rows)[0].prediction, 6);
  expect(model.assessment.rmse).toBeCloseTo(direct.assessment.rmse as number, 6);
  expect(training.at(0).model.effects).toEqual([]);

  const { mean, standardError, bestIndex, oneStandardErrorIndex } = choiceOf(
    engine,
    training,
  ).crossValidation;
  const limit = mean[bestIndex] + standardError[bestIndex];
  expect(mean[oneStandardErrorIndex]).toBeLessThanOrEqual(limit);
  expect(mean[oneStandardErrorIndex - 1]).toBeGreaterThan(limit);
});

it('compares models on the same folds, whatever their seeds', async () => {
  const models = [
    { name: 'empty', options: { ...options, lambda: 1e3 } },
    { name: 'lasso', options },
    { name: 'again', options: { ...options, seed: 9 } },
  ];
  const [first, second, last] = await compareTrained(engine, toTable(rows), models);
  expect([second.difference, second.differenceError]).toEqual([0, 0]);
  expect(last).toMatchObject({ name: 'empty', difference: expect.closeTo(last.mean - first.mean, 9) });
  const mixed = [models[1], { name: 'huber', options: { ...options, loss: 'huber' as const } }];
  await expect(compareTrained(engine, toTable(rows), mixed as never)).rejects.toThrow('different losses');
});
