import { crossValidateStream, fit, fitStream, selectModel } from 'sparsefit';
import { expect, test, vi } from 'vitest';
import { draw } from './draws';

test.each([
  [{ penalty: 'laso' }, /Did you mean "lasso"/],
  [{ penalty: { name: 'mcp', gamma: -1 } }, /gamma/],
  [{ loss: 'huber' }, /gaussian/],
])('%j is refused before any row is read', async (options, message) => {
  const source = vi.fn(() => []);
  await expect(crossValidateStream(source, options)).rejects.toThrow(message);
  expect(source).not.toHaveBeenCalled();
});

const shifted = (rows: number) => {
  const { x, y } = draw(rows, 3, ([a], noise) => 50 + 2 * a + noise);
  return { x: x.map((row) => row.map((value) => value + 10)), y };
};

test.each([
  { name: 'smoothed-quantile', tau: 0.9 },
  { name: 'expectile', tau: 0.9 },
  { name: 'huber', delta: 0.5 },
])('criteria charge a stream by the dispersion that they charge in memory: $name', async (loss) => {
  const data = {
    ...shifted(600),
    weights: Array.from({ length: 600 }, (_, i) => i % 4),
    offset: Array.from({ length: 600 }, (_, i) => Math.sin(i)),
  };
  const [held, streamed] = [
    fit(data, { loss, nLambda: 10 }),
    await fitStream(() => [data], { loss, nLambda: 10 }),
  ];
  expect(streamed.details.dispersion).toBeCloseTo(held.details.dispersion, 3);
  expect(selectModel(streamed, 'bic').bestIndex).toBe(selectModel(held, 'bic').bestIndex);
});

test('a stream longer than its sample has the dispersion of normal theory', async () => {
  const data = shifted(30_000);
  const loss = { name: 'smoothed-quantile', tau: 0.9, bandwidth: 0.05 };
  const { details } = await fitStream(() => [data], { loss, nLambda: 5 });
  // κ = τ(1 − τ)/φ(z)² = 2.92 at z = 1.2816. The density comes from about 600 rows, so its error is near 4%.
  expect(Math.abs(details.dispersion / 2.92 - 1)).toBeLessThan(0.12);
});

test('a stream warns when retire clips many rows', async () => {
  const { warnings } = await fitStream(() => [shifted(600)], {
    loss: { name: 'retire', gamma: 0.3 },
    nLambda: 5,
  });
  expect(warnings).toEqual([expect.stringMatching(/clips \d+% of the rows/)]);
});
