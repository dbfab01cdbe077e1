import { encodeTable, readTable } from '@sparsefit/data';
import { fit, fitStream, SparsefitError } from 'sparsefit';
import { expect, test } from 'vitest';

const x = [
  [1, 2],
  [2, 1],
  [3, 5],
  [4, 3],
];
const y = [1, 0, 1, 0];
const failure = async (work: () => unknown) =>
  Promise.resolve()
    .then(work)
    .then(
      () => undefined,
      (error) => error,
    );

test.each<[object, () => unknown]>([
  [{ field: 'x', row: 2, column: 1 }, () => fit({ x: x.with(2, [3, Number.NaN]), y })],
  [{ field: 'weights', row: 3 }, () => fit({ x, y, weights: [1, 1, 1, -1] })],
  [{ option: 'penaltyFactor', column: 1 }, () => fit({ x, y }, { penaltyFactor: [1, -1] })],
  [{ option: 'nLambda' }, () => fit({ x, y }, { nLambda: -1 })],
  [{ option: 'penalty', remedy: 'plugin' }, () => fit({ x, y }, { penalty: 'nothing' as never })],
  [
    { field: 'y', row: 2 },
    () => fit({ x, y: [0, 1, 0.5, 2], weights: [0, 1, 1, 1] }, { loss: 'multinomial' }),
  ],
  [
    { chunkStart: 4, row: 1, field: 'y' },
    () =>
      fitStream(() => [
        { x, y },
        { x, y: y.with(1, Number.NaN) },
      ]),
  ],
  [
    { line: 3, option: 'delimiter', otherOptions: ['headerRow'] },
    () => readTable('a,b\n1,2\n1,2,3\n4,5\n6,7\n'),
  ],
  [
    { column: 'a', row: 2, option: 'missing' },
    async () => encodeTable(await readTable('a,b\n1,2\n2,4\nx,5\n'), { y: 'b' }),
  ],
])('an error has the fields %j', async (fields, work) => {
  expect(await failure(work)).toMatchObject(fields);
});

test('fields survive JSON and a wrapping error, and are absent where they do not apply', () => {
  const error = new SparsefitError('invalid-data', 'Bad.', { row: 0, column: 'a' });
  const data = JSON.parse(JSON.stringify(error));
  expect(data).toEqual({ code: 'invalid-data', message: 'Bad.', row: 0, column: 'a' });
  expect(new SparsefitError(data.code, data.message, data).toJSON()).toEqual(data);
  expect(new SparsefitError('no-model', 'Worse.', { cause: error, row: 5 })).toMatchObject({
    row: 5,
    column: 'a',
  });
  expect('row' in new SparsefitError('no-model', 'None.')).toBe(false);
});
