import { gzipSync } from 'node:zlib';
import { encodeTable, readTable, tableFromRecords } from '@sparsefit/data';
import { zipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { bytes, cells, open, streamed } from './fixture';

// tooling/oracles/data-writers.py wrote fixtures/writers, and holds the values.
const frame = { x: [1.5, 2.5, 4], city: ['Oslo', 'Rome', 'Oslo'], y: [3, 5, 9] };
const csv = 'x,city,y\n1.5,Oslo,3\n2.5,Rome,5\n4,Oslo,9\n';
afterEach(() => vi.unstubAllGlobals());

test.each([
  ...['split', 'records', 'index', 'named-index', 'columns', 'table'].map((orient) => `${orient}.json`),
  ...['lz4.feather', 'zstd.feather', 'uncompressed.feather', 'stream.arrows', 'checksums.parquet', 'csv.zip'],
])('%s', async (name) => expect(cells(await open(`writers/${name}`))).toMatchObject(frame));

test('LZ4 blocks that refer to one another', async () => {
  expect(cells(await open('writers/long.feather')).k).toEqual(
    Array.from({ length: 30_000 }, (_, i) => i % 97),
  );
});

test.each(['feather', 'parquet'])('durations, structs and strings of %s keep their types', async (format) => {
  expect(cells(await open(`writers/typed.${format}`))).toEqual({
    wait: [0.5, undefined],
    clock: [0.25, 0],
    'box.w': [2, undefined],
    'box.in.h': [3, undefined],
    land: ['NA', undefined],
    zip: ['00123', '45000'],
  });
});

test('a folder of Parquet parts is one table, in memory, zipped and streamed', async () => {
  const files = ['Rome', 'Oslo']
    .map((city) => `city=${city}/part-0.parquet`)
    .map((path) => [path, bytes(`writers/parts/${path}`)] as const);
  const parts = files.map(([path, content]) => ({ path, file: new Blob([content]) }));
  const sorted = { x: [1.5, 4, 2.5], y: [3, 9, 5], city: ['Oslo', 'Oslo', 'Rome'] };
  expect(cells(await readTable({ parts: [...parts, { path: '_SUCCESS', file: new Blob([]) }] }))).toEqual(
    sorted,
  );
  expect(cells(await readTable(zipSync(Object.fromEntries(files))))).toEqual(sorted);
  expect(await streamed({ parts }, { y: 'y' })).toMatchObject({ y: sorted.y, names: ['x', 'city=Rome'] });
  const other = { path: 'z.parquet', file: new Blob([bytes('struct.parquet')]) };
  await expect(readTable({ parts: [...parts, other] })).rejects.toThrow(/differ in their columns/);
});

test('a page that fails its checksum is refused, in a stream too', async () => {
  await expect(open('crcbad.parquet')).rejects.toThrow(/fails its checksum/);
  await expect(streamed(new Blob([bytes('crcbad.parquet')]), { y: 'y' })).rejects.toThrow(
    /fails its checksum/,
  );
});

test.each([
  [
    'shuffled row numbers',
    '"x" "s"\n"3" 1 "a"\n"1" 2 "b"\n"3.1" 4 "c"\n',
    { x: [1, 2, 4], s: ['a', 'b', 'c'] },
  ],
  ['escaped quotes', '"x" "s"\n"1" 1 "5\\""\n"2" 2 "a \\"b\\" c"\n', { x: [1, 2], s: ['5"', 'a "b" c'] }],
  ['a backslash that escapes nothing', 's,x\n"C:\\dir\\",1\n"b",2\n', { s: ['C:\\dir\\', 'b'] }],
  ['a comment for a header', '# x y\n1.0e+00 2.0e+00\n3.0e+00 5.0e+00\n', { x: [1, 3], y: [2, 5] }],
  [
    'comments above and below',
    '# made by a script of ours\n# x,y\n1 2\n3 5\n4 4\n# the end\n',
    { x: [1, 3, 4], y: [2, 5, 4] },
  ],
  [
    'a header of two rows',
    'id,size,,y\n,w,h,\n7,1,2,3\n8,4,5,9\n',
    { id: [7, 8], 'size w': [1, 4], 'size h': [2, 5] },
  ],
  [
    'a header of two rows, and the name of an index',
    ',size,size,out\n,w,h,y\ncity,,,\nOslo,1,2,3\nRome,4,5,9\n',
    { city: ['Oslo', 'Rome'], 'size w': [1, 4], 'out y': [3, 9] },
  ],
  [
    'codes',
    'icd,y\n250.1,1\n250.10,2\nV10,3\nE8,4\n007,5\nV11,6\n',
    { icd: ['250.1', '250.10', 'V10', 'E8', '007', 'V11'] },
  ],
])('text with %s', async (_, text, expected) => expect(cells(await readTable(text))).toMatchObject(expected));

test('NA is a level on request, and is still missing among numbers', async () => {
  expect(cells(await readTable('land,y\nNA,1\nZA,NA\n,3\n', { notMissing: ['NA'] }))).toEqual({
    land: ['NA', 'ZA', undefined],
    y: [1, undefined, 3],
  });
});

test('gzip of several members is read and checked where the host cannot read it', async () => {
  vi.stubGlobal('DecompressionStream', undefined);
  const members = [csv.slice(0, 14), csv.slice(14), ''].map((part) => gzipSync(part, { level: 0 }));
  const whole = Buffer.concat(members);
  expect(cells(await readTable(whole))).toEqual(frame);
  for (const damaged of [whole.subarray(0, 50), whole.with(16, 65), whole.with(members[0].length + 16, 65)])
    await expect(readTable(damaged)).rejects.toThrow(/cut short or damaged/);
});

test.each([
  [bytes('pd.dta'), /Stata.*export delimited/],
  [bytes('r.sav'), /SPSS/],
  [gzipSync(Buffer.from('X\n\0\0\0\x03\0\x04', 'latin1')), /R data file/],
  [zipSync({ 'a.npy': Buffer.from('\x93NUMPY\x01', 'latin1'), 'b.npy': Buffer.from('') }), /NumPy/],
  [Buffer.from('<table border="1">\n<tr><td>1</td></tr></table>'), /a web page/],
  [Buffer.from('BZh91AY&SY'), /bzip2/],
  [zipSync({ 'a.csv': Buffer.from(csv), 'b.csv': Buffer.from(csv) }), /several files: "a.csv", "b.csv"/],
  [bytes('writers/lz4.feather').subarray(0, 900), /cannot be read as Arrow/],
  [bytes('writers/diagonal.xlsx'), /scattered over 3,000 rows/],
])('what cannot be read is named: %#', (content, message) =>
  expect(readTable(content)).rejects.toThrow(message),
);

test('a workbook: a hidden sheet, a merged title, a header of two rows and formulas without values', async () => {
  const table = await open('writers/layout.xlsx');
  expect(cells(table)).toEqual({
    shop: ['A', 'B'],
    'sales 2020': [1, 3],
    'sales 2021': [2, 4],
    twice: [undefined, undefined],
  });
  expect(table.warnings?.join()).toMatch(/2 formulas .* D4/);
  expect(cells(await open('writers/layout.xlsx', { sheet: 1 }))).toEqual({ old: [1], older: [2] });
});

test('workbooks of other writers', async () => {
  const groups = Object.values(cells(await open('merged.xlsx')))[0];
  expect([groups.includes(undefined), new Set(groups).size, groups[7] === groups[0]]).toEqual([
    false,
    3,
    true,
  ]);
  expect(Object.keys(cells(await open('two-row-header.xlsx')))).toEqual([
    'Size area',
    'Size rooms',
    'city',
    'price',
  ]);
  expect((await open('d1904true.xlsx')).columns[0].days()[1]).toBe(Date.UTC(2020, 0, 1) / 864e5);
  expect(cells(await open('elapsed.xlsx')).time[0]).toBeCloseTo(49 / 1440, 12);
  expect((await open('uncomputed.xlsx')).columns[3].type).toBe('empty');
  expect(cells(await open('stray-corners.xlsx')).x).toEqual(Array.from({ length: 30 }, (_, i) => i));
  for (const name of ['chartsheet.xlsx', 'noref.xlsx'])
    expect(cells(await open(name)).v.includes(undefined)).toBe(false);
});

test('an object that knows its value is one cell', () => {
  const day = { $y: 2020, toJSON: () => '2020-01-02T00:00:00.000+00:00' };
  const price = { d: [1200], [Symbol.toStringTag]: 'Decimal', toJSON: () => '1.234' };
  const table = tableFromRecords([{ day, price, weight: { valueOf: () => 7 }, box: { w: 1 } }], {
    decimal: 'comma',
  });
  expect(cells(table)).toMatchObject({ price: [1.234], weight: [7], 'box.w': [1] });
  expect(table.columns[0].days()[0]).toBe(Date.UTC(2020, 0, 2) / 864e5);
  expect(() => encodeTable([{ y: 1 }] as never, { y: 'y' })).toThrow(/tableFromRecords/);
});

test('any spelling of a number stays as written among words', async () => {
  const codes = [
    '0',
    '-0',
    '-0.0',
    '7',
    '07',
    '7.',
    '.70',
    '0.70',
    '7.000',
    '7.10',
    '7,10',
    '-0,5',
    '-0,0',
    '7,',
    '-250.100',
    '999,001',
    '0.250',
    '+7',
    '7e1',
    '$7',
    '0.0000001',
    '12345678901234567890',
  ];
  const table = await readTable(
    ['code;y', ...codes.flatMap((code) => [`${code};1`, `x${code};1`, `yy${code};1`])].join('\n'),
  );
  expect(cells(table).code.filter((_, row) => row % 3 === 0)).toEqual(codes);
});
