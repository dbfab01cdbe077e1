import { expect, test } from 'vitest';
import { LogSum } from '../src/cox/log-sum';

test('a sum of logarithms survives factors whose product would leave the range of a number', () => {
  const powers = [149, 149, 149, 300, -149, -149, -149, -149, -300, 2];
  const logs = new LogSum();
  for (const power of powers) logs.add(0.5, 10 ** power);
  for (const power of [1, 3]) logs.add(2, 10 ** power);
  expect(logs.total()).toBeCloseTo((0.5 * (2 - 149) + 2 * 4) * Math.LN10, 11);
});
