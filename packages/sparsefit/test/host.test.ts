// The library as a guest in someone else's process.
import { loadModel, saveModel } from '@sparsefit/core';
import { simulate, simulateColumns } from '@sparsefit/testing';
import { Matrix } from 'ml-matrix';
import {
  bolasso,
  compare,
  crossValidate,
  engine,
  fit,
  splitConformal,
  stabilitySelection,
  train,
} from 'sparsefit';
import { expect, onTestFinished, test, vi } from 'vitest';

function fresh() {
  const { x, y } = simulate({ rows: 60, columns: 6 });
  return { x: x.map((row) => Float64Array.from(row)), y: Float64Array.from(y) };
}

test.each([
  ['crossValidate', async (data, options) => (await crossValidate(data, options)).mean],
  ['compare', async (data, options) => (await compare(data, { one: options })).ranking[0].mean],
  [
    'stabilitySelection',
    async (data, options) => (await stabilitySelection(data, { ...options, resamples: 10 })).paths,
  ],
  [
    'bolasso',
    async (data, options) => (await bolasso(data, { ...options, resamples: 10 })).model.coefficients,
  ],
  ['splitConformal', async (data, options) => (await splitConformal(data, options)).calibration.scores],
  ['train', async ({ x, y }) => (await train({ a: x.map((row) => row[0]), y }, { y: 'y' })).assessment],
])('%s answers for its arguments as they were', async (_, call) => {
  const options = () => ({ penaltyFactor: Float64Array.of(1, 1, 1, 2, 2, 2) });
  const right = await call(fresh(), options());
  const [data, given] = [fresh(), options()];
  const pending = call(data, given);
  data.y.reverse();
  data.x[0].fill(9);
  given.penaltyFactor.reverse();
  expect(await pending).toEqual(right);
});

test('a matrix that is not copied must not change', async () => {
  const large = simulateColumns({ rows: 2200, columns: 1000 });
  const wrapped = { ...fresh(), x: new Matrix(fresh().x) };
  const calls = [large, wrapped].map((data) => crossValidate(data, { folds: 2, lambda: [1, 0.9] }));
  large.x.values[12_345] *= -1;
  wrapped.x.set(3, 2, 0);
  await Promise.all(calls.map((call) => expect(call).rejects.toThrow(/changed while the call/)));
});

test('cross-validation gives the event loop a turn between slow folds', async () => {
  let now = Date.now();
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  const events = [];
  const onRefit = ({ index }) => {
    events.push(index);
    setImmediate(() => events.push('turn'));
  };
  await crossValidate(fresh(), { folds: 3, lambda: [1, 0.1], onRefit });
  expect(events).toEqual([0, 'turn', 1, 'turn', 2]);
});

test.each([
  ['multinomial', 0.01],
  ['multinomial', 10],
  ['ordinal', 0.01],
])('a saved %s model at λ = %s that has lost or gained an output is refused', (loss, lambda) => {
  const { x, y } = fresh();
  const classes = y.map((value) => Number(value > -1) + Number(value > 1));
  const saved = JSON.parse(saveModel(fit({ x, y: classes }, { loss, lambda }).model(0)));
  expect(loadModel(engine, JSON.stringify(saved)).model.outputs.length).toBe(saved.outputs.length);
  for (const outputs of [saved.outputs.slice(1), [...saved.outputs, saved.outputs[0]]])
    expect(() => loadModel(engine, JSON.stringify({ ...saved, outputs }))).toThrow(/"outputs"/);
});
