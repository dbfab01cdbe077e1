import { createRandom } from '@sparsefit/core';
import { expectClose } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { baselineHazard, survivalCurves } from '../src';
import { engine } from './cases';

const random = createRandom(1);
const x = Array.from({ length: 80 }, () => [random.normal()]);
const tenths = x.map(([a]) => 1 + Math.ceil((-3 * Math.log(1 - random.uniform())) / Math.exp(a)));
const event = x.map(() => Number(random.uniform() < 0.8));
const entry = tenths.map((time) => random.integer(time));
/** Tenths of a year, as the difference of two ages. */
const subtracted = (times: number[]): number[] =>
  times.map((time) => {
    const age = (400 + random.integer(400)) / 10;
    return age + time / 10 - age;
  });
const whole = { x, event, y: tenths, entry };
const blurred = { x, event, y: subtracted(tenths), entry: subtracted(entry) };

test.each(['breslow', 'efron'] as const)('times that differ by rounding are ties: %s', (ties) => {
  expect(new Set(blurred.y).size).toBeGreaterThan(new Set(tenths).size);
  const results = [whole, blurred].map((data, k) => {
    const path = engine.fit(data, { loss: { name: 'cox', ties }, lambda: 0 });
    const model = path.model(0);
    const times = [2, 3, 4, 7].map((time) => (k === 0 ? time : time / 10));
    const [curve] = survivalCurves(baselineHazard(engine, data, model), model, { x: [[0]], times });
    return [...model.coefficients, ...path.score(data, 'concordance'), ...curve.survival];
  });
  expectClose(results[1], results[0], 1e-12);
});

test('distinct times stay distinct in any units and from any origin', () => {
  const slope = (y: number[]) =>
    engine.fit({ x, y, event }, { loss: 'cox', lambda: 0 }).model(0).coefficients;
  for (const y of [tenths.map((time) => time * 1e-12), tenths.map((time) => time + 1e12)])
    expectClose(slope(y), slope(tenths), 1e-12);
  const longest = tenths.indexOf(Math.max(...tenths));
  expectClose(slope(tenths.with(longest, 1e20)), slope(tenths.with(longest, 1e3)), 1e-12);
});
