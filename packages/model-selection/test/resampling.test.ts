import { createRandom } from '@sparsefit/core';
import { expectClose, simulate } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { bolasso, crossValidate, refit, stabilitySelection } from '../src';
import { engine } from './engine';

function threeEffects(rows: number, columns: number, seed = 1) {
  const { x } = simulate({ rows, columns, correlation: 0.2, seed });
  const random = createRandom(100 + seed);
  return { x, y: x.map((row) => 2 * row[0] - 2 * row[3] + 2 * row[7] + random.normal()) };
}

test('stability selection finds strong effects, and its frequencies are shares of the samples', async () => {
  const result = await stabilitySelection(engine, threeEffects(160, 200), { resamples: 40, nLambda: 30 });
  expect([result.selected, result.warnings]).toEqual([[0, 3, 7], []]);
  expectClose(
    result.frequency,
    result.frequency.map((share) => Math.round(40 * share) / 40),
    1e-12,
  );
  expectClose(result.falseSelectionBound, result.averageSelected ** 2 / (0.5 * 200), 1e-12);
  for (const atLambda of result.paths)
    expect(atLambda.reduce((a, b) => a + b)).toBeLessThanOrEqual(10 + 1e-9);
});

test('on pure noise its false selections stay within the bound of Meinshausen and Bühlmann (2010)', async () => {
  let [selected, bound] = [0, 0];
  for (let seed = 0; seed < 10; seed++) {
    const data = {
      x: simulate({ rows: 60, columns: 60, seed }).x,
      y: simulate({ rows: 60, columns: 1, seed: 50 + seed }).y,
    };
    const result = await stabilitySelection(engine, data, {
      resamples: 30,
      nLambda: 20,
      lambdaMinRatio: 0.2,
    });
    selected += result.selected.length;
    bound += result.falseSelectionBound;
  }
  expect(selected).toBeLessThanOrEqual(bound);
  expect(bound).toBeLessThan(15);
});

test('the randomized lasso shares the selections between duplicate columns', async () => {
  const { x, y } = threeEffects(100, 10);
  const copyOf = async (weakness: number) =>
    (
      await stabilitySelection(
        engine,
        { x: x.map((row) => [...row, row[0]]), y },
        { weakness, maxActive: 5, nLambda: 20 },
      )
    ).frequency[10];
  // The copy is the less penalized of the two with chance ¼.
  expect(await copyOf(0.5)).toBeGreaterThan(0.12);
  expect(await copyOf(1)).toBeLessThan(0.12);
});

test('Bolasso drops the noise that one lasso keeps, and refits the rest', async () => {
  const data = threeEffects(200, 16);
  const result = await bolasso(engine, data, { lambda: 0.06 });
  expect([result.selected, engine.fit(data, { lambda: 0.06 }).model(0).nonzero > 3]).toEqual([
    [0, 3, 7],
    true,
  ]);
  expectClose(result.model.coefficients, refit(engine, data, [0, 3, 7]).model(0).coefficients, 1e-12);
  expect((await bolasso(engine, data, { resamples: 2 })).lambda).toBe(
    (await crossValidate(engine, data)).best.lambda,
  );
  expect((await bolasso(engine, data, { lambda: 100, resamples: 4 })).model.nonzero).toBe(0);
});

test('both take other losses, and refuse bad options', async () => {
  const { x, y } = threeEffects(300, 12);
  const classes = { x, y: y.map((value) => Number(value > 0)) };
  expect(
    (
      await stabilitySelection(engine, classes, {
        loss: 'binomial',
        resamples: 20,
        nLambda: 15,
        maxActive: 4,
      })
    ).selected,
  ).toEqual([0, 3, 7]);
  expect(
    (await bolasso(engine, classes, { loss: 'binomial', resamples: 20, lambda: 0.04 })).selected,
  ).toEqual([0, 3, 7]);
  await expect(stabilitySelection(engine, classes, { threshold: 0.5 })).rejects.toThrow(/"threshold".*> 0.5/);
  await expect(bolasso(engine, classes, { lambda: [1, 2] })).rejects.toThrow(/"lambda"/);
});
