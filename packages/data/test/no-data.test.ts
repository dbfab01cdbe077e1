import { createRandom } from '@sparsefit/core';
import { encodeTable, readTable } from '@sparsefit/data';
import { expect, test } from 'vitest';
import { bytes, cells, open, streamed } from './fixture';

const shops = Array.from(
  { length: 12 },
  (_, i) => [`Shop ${i}`, 3 + ((7 * i) % 11), 300 + ((137 * i) % 401)] as const,
);
const sum = (label: string, rows: typeof shops, by = 1) => [
  label,
  ...[1, 2].map((j) => Number((rows.reduce((all, row) => all + Number(row[j]), 0) / by).toFixed(2))),
];
const csv = (header: string, rows: readonly (readonly unknown[])[]) =>
  [header, ...rows.map((row) => row.join())].join('\n');
const [total, mean] = [sum('Yhteensä', shops), sum('Keskiarvo', shops, 12)];
const thirds = [0, 4, 8].flatMap((from) => [
  ...shops.slice(from, from + 4),
  sum(`Alue ${from}`, shops.slice(from, from + 4)),
]);

test.each([
  ['last', [...shops, total]],
  ['first', [total, ...shops]],
  ['in the middle', [...shops.slice(0, 5), total, ...shops.slice(5)]],
  ['before the means', [...shops, total, mean]],
  ['after the means', [...shops, mean, total]],
  ['absent, beside the means', [...shops, mean]],
  ['after subtotals', [...thirds, total]],
  ['absent, beside subtotals', thirds],
])('a total is %s', async (_, rows) => {
  const text = csv('shop,staff,sales', rows);
  const sales = shops.map((row) => row[2]);
  const table = await readTable(text);
  expect(cells(table).sales).toEqual(sales);
  expect(table.locate(11)).toBe(`row ${rows.indexOf(shops[11]) + 2}`);
  expect(await streamed(new Blob([text]), { y: 'sales' })).toMatchObject({
    y: sales,
    notes: expect.arrayContaining([...table.notes]),
  });
  expect((await readTable(text, { totals: 'keep' })).rows).toBe(rows.length);
});

test.each(['first', 'worded', 'unlabelled', 'then-average'])('total-%s.csv', async (name) => {
  expect(cells(await open(`total-${name}.csv`))).toEqual(cells(await open('total-none.csv')));
});

test('the label of a total may stand in a column of numbers', async () => {
  const text = csv('year,staff,sales', [...shops.map((row, i) => row.with(0, 2000 + i)), total]);
  expect(encodeTable(await readTable(text), { y: 'sales' }).data.featureNames).toEqual(['year', 'staff']);
  expect((await streamed(new Blob([text]), { y: 'sales' })).y).toHaveLength(12);
});

test('small tables of random counts, signs and measurements lose no row', async () => {
  const random = createRandom(1);
  const draws = [
    () => Math.floor(10 * random.uniform()),
    () => Math.round(2 * random.normal()),
    () => Math.floor(Math.exp(1.5 * random.normal())),
    () => (50 + 9 * random.normal()).toFixed(1),
  ];
  for (let trial = 0; trial < 600; trial++) {
    const draw = draws[trial % 4];
    const rows = Array.from({ length: 6 + (trial % 25) }, (_, i) => [`r${i}`, draw(), draw(), draw()]);
    expect((await readTable(csv('name,a,b,c', rows))).rows, csv('', rows)).toBe(rows.length);
  }
});

test('a column that counts the rows brings a warning, unless it is named', async () => {
  const table = await open('counter.csv');
  const { warnings } = encodeTable(table, { y: 'ill' });
  expect(warnings).toEqual([expect.stringMatching(/^"X" only counts the rows/)]);
  expect((await streamed(new Blob([bytes('counter.csv')]), { y: 'ill' })).warnings).toEqual(warnings);
  expect(encodeTable(table, { y: 'ill', x: ['X', 'a'] }).warnings).toEqual([]);
});

test('codes that are mostly digits are an identifier, but remarks among numbers are errors', async () => {
  expect(encodeTable(await open('codes.csv'), { y: 'y' }).data.featureNames).toEqual(['fare']);
  expect((await streamed(new Blob([bytes('codes.csv')]), { y: 'y' })).names).toEqual(['fare']);
  const table = await readTable(
    csv('a,y', [...shops.map((row) => row.slice(1)), ['ca. 5', 1], ['12 kg', 2], ['<3', 3]]),
  );
  expect(() => encodeTable(table, { y: 'y' })).toThrow(/"ca. 5", which is not a number/);
});

test('losing many rows is a warning, with counts and the advice that fits', async () => {
  const text = csv(
    'a,b,y',
    shops.map(([, staff, sales], i) => [i < 8 ? '' : staff, i === 11 ? '' : i * i, sales]),
  );
  const counted = /Only 3 of the 12 rows .*"a" lacks 8, "b" lacks 1\. .*leave out "a" with/;
  expect(encodeTable(await readTable(text), { y: 'y' }).warnings.join()).toMatch(counted);
  expect((await streamed(new Blob([text]), { y: 'y' })).warnings.join()).toMatch(counted);
  const [ofResponse] = encodeTable(await readTable(text), { y: 'a', x: ['y'] }).warnings;
  expect(ofResponse).toMatch(/"a" lacks 8/);
  expect(ofResponse).not.toMatch(/impute|drop/);
});

test.each([
  ['from 1001', (i: number) => 1001 + i, 1],
  ['down to 1', (i: number) => 12 - i, 1],
  ['years', (i: number) => 2001 + i, 0],
  ['every other number', (i: number) => 2 * i, 0],
])('a column that counts %s', async (_, at, warned) => {
  const text = csv(
    'k,y',
    shops.map((row, i) => [at(i), row[2]]),
  );
  const expected = new Array(warned).fill(expect.stringContaining('only counts the rows'));
  expect(encodeTable(await readTable(text), { y: 'y' }).warnings).toEqual(expected);
  expect((await streamed(new Blob([text]), { y: 'y' })).warnings).toEqual(expected);
});

test.each([
  ['a total', 'brand,litres\nShell,20\nTotal,35\n', 'Total', 2],
  ['a remark', 'plan,months\nBasic,3\nPlus: yearly,\n', 'Plus: yearly', 2],
  ['units', 'first,second\nV10,E8\n401,250\n428,276\n', 'V10', 3],
])('a row that looks like %s is data if its word is a level', async (_, text, level, rows) => {
  expect((await readTable(text)).rows).toBe(rows - 1);
  expect((await readTable(text, { levels: [level] })).rows).toBe(rows);
});
