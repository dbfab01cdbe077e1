import { readFileSync } from 'node:fs';
import { createRandom } from '@sparsefit/core';
import {
  applyEncoding,
  encodeTable,
  readEncoding,
  readTable,
  type Table,
  tableFromRecords,
} from '@sparsefit/data';
import fc from 'fast-check';
import { fit, loadModel, saveModel } from 'sparsefit';
import { expect, test } from 'vitest';

const fixture = (name: string) => readFileSync(new URL(`../../data/test/fixtures/${name}`, import.meta.url));
const garages = ['None', '?', '1.0', '1.00', 'NA', '-', 'Attached', 'Detached', 'Carport'];
const rows = Array.from({ length: 42 }, (_, i) => ({
  km: i % 8 === 4 ? -999 : 1000 * (1 + ((37 * i) % 200)),
  garage: garages[i % garages.length],
  day: new Date(Date.UTC(2024, (5 * i) % 12, 1 + ((3 * i) % 14))),
  y: (i * i) % 17,
}));
const header = ['km', 'garage', 'day', 'y'];
/** With points between thousands, and the month first. */
const spelt = ({ km, garage, day, y }: (typeof rows)[0]) => [
  km > 0 ? `${km / 1000}.000` : km,
  garage,
  `${day.getUTCMonth() + 1}/${day.getUTCDate()}/2024`,
  y,
];
const delimited = (some: typeof rows, delimiter: string) =>
  [header, ...some.map(spelt)].map((row) => row.join(delimiter)).join('\n');
const formats: ((some: typeof rows) => Table | Promise<Table>)[] = [
  ...[',', ';', '\t'].map((delimiter) => (some: typeof rows) => readTable(delimited(some, delimiter))),
  (some) => readTable(delimited(some, ','), { text: header }),
  (some) => readTable(JSON.stringify(some)),
  (some) => tableFromRecords(some),
];

test('any rows, in any order and format, are encoded as the model learnt', async () => {
  const table = await readTable(delimited(rows, ';'), {
    decimal: 'comma',
    missing: ['-999'],
    notMissing: ['NA'],
  });
  const encoding = JSON.parse(
    JSON.stringify(encodeTable(table, { y: 'y', impute: true, baseline: false }).encoding),
  );
  const [{ fill }, { levels }] = encoding.predictors;
  expect(levels.toSorted()).toEqual(garages.toSorted());
  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(rows, { minLength: 1, maxLength: 5 }),
      fc.constantFrom(...formats),
      async (some, format) => {
        const expected = [
          ...some.map(({ km }) => (km > 0 ? km : fill)),
          ...levels.flatMap((level: string) => some.map(({ garage }) => Number(garage === level))),
          ...some.map(({ day }) => day.getTime() / 864e5),
        ];
        expect(Array.from(applyEncoding(await format(some), encoding).x.values)).toEqual(expected);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

test('a file that clearly says otherwise is believed', async () => {
  const { encoding } = encodeTable(
    await readTable('a;b;d;y\n1.500;0,5;1/13/2024;1\n2.500;1,5;1/2/2024;2\n4;3;1/3/2024;5\n'),
    { y: 'y' },
  );
  const encoded = async (text: string) => Array.from(applyEncoding(await readTable(text), encoding).x.values);
  const day = (month: number, date: number) => Date.UTC(2024, month - 1, date) / 864e5;
  expect(await encoded('a,b,d\n1.500,2,3/4/2024\n')).toEqual([1500, 2, day(3, 4)]);
  expect(await encoded('a,b,d\n1.500,2.5,13/4/2024\n')).toEqual([1.5, 2.5, day(4, 13)]);
});

test('a code that was never seen is not taken for one of the same value', async () => {
  const { encoding } = encodeTable(await readTable('icd,y\n250.1,1\nV10,2\nV10,4\n250.1,3\nE8,2\n'), {
    y: 'y',
  });
  const table = await readTable('icd\n250.10\n');
  expect(() => applyEncoding(table, encoding)).toThrow(/"250.10", a level that the model has not seen/);
});

// The release that wrote version 1 took a duration as its count of nanoseconds, and predicted 41.81079111660301.
test.each([
  ['model-v1.json', 'duration-ns.parquet'],
  ['model-v2.json', 'duration-ns.parquet'],
  ['model-v2.json', 'duration-s.parquet'],
  ['model-v2.json', 'duration.xlsx'],
])('%s predicts %s', async (saved, file) => {
  const { model, attachments } = loadModel(fixture(saved).toString());
  const { columns } = applyEncoding(
    await readTable(fixture(file)),
    readEncoding(attachments.encoding),
  ).predict(model);
  expect(columns[0].cells[0]).toBeCloseTo(41.81079111660301, 9);
});

test('a sparse model needs only the columns that it uses', async () => {
  const { data, encoding } = encodeTable(await readTable(fixture('unused.csv')), { y: 'y' });
  const [sparse, full] = [2, 0].map((lambda) => fit(data, { lambda }).model(0));
  for (const name of ['absent', 'gap', 'level']) {
    const applied = applyEncoding(await readTable(fixture(`unused-${name}.csv`)), encoding, {
      models: [sparse],
    });
    expect(applied.predict(sparse).columns[0].cells[0]).toBeCloseTo(
      sparse.intercept + 10 * sparse.coefficients[0],
      10,
    );
    expect(() => applied.predict(full)).toThrow(/columns that were not read/);
  }
  const table = await readTable(fixture('unused-absent.csv'));
  expect(() => applyEncoding(table, encoding, { models: [sparse, full] })).toThrow(
    /lacks the columns "noise", "colour"/,
  );
});

test('a model with curves needs only the inputs of the derived columns that it uses', () => {
  const records = Array.from({ length: 80 }, (_, i) => {
    const [noise, age, dose] = [Math.cos(7 * i), 20 + ((13 * i) % 50), Math.sin(3 * i)];
    const y = 5 * dose + (age / 10 - 4) ** 2 + Math.sin(11 * i) / 10;
    return { colour: ['red', 'green', 'blue'][i % 3], noise, age, dose, y };
  });
  const { data, encoding } = encodeTable(tableFromRecords(records), { y: 'y' });
  const estimator = { name: 'additive-quantile', smooth: ['age'], size: 3 } as const;
  const fitted = fit(data, { estimator, lambda: 0.15 }).model(0);
  const saved = saveModel(fitted);
  const few = tableFromRecords(records.map(({ age, dose }) => ({ dose, age })));
  const apply = (table: Table, text: string) => {
    const { model } = loadModel(text);
    return applyEncoding(table, encoding, { models: [model] }).predict(model).columns[0].cells;
  };
  expect(apply(few, saved)).toEqual(Array.from(fitted.predict(data.x), (value) => expect.closeTo(value, 10)));
  expect(() => apply(tableFromRecords([{ noise: 1 }]), saved)).toThrow(/lacks the columns "age", "dose"/);

  const withReads = (reads: unknown): string => {
    const document = JSON.parse(saved);
    return JSON.stringify({ ...document, expansion: { ...document.expansion, reads } });
  };
  expect(() => apply(few, withReads(undefined))).toThrow(/lacks the columns "colour", "noise"/);
  for (const damaged of [7, [[0]], fitted.featureNames.map(() => [5])])
    expect(() => apply(few, withReads(damaged))).toThrow(/"reads" of the model's expansion/);
});

test('a forecast needs no lag beyond its orders and delay', () => {
  const { normal } = createRandom(1);
  const series = [0];
  while (series.length < 300) series.push(series[series.length - 1] / 2 + normal());
  const records = series
    .slice(4)
    .map((y, t) => ({ a: series[t + 3], b: series[t + 2], c: series[t + 1], d: series[t], y }));
  const { data, encoding } = encodeTable(tableFromRecords(records), { y: 'y' });
  const model = fit(data, { estimator: { name: 'dtarch', ar: 1, arch: 1 } }).model(0);
  const apply = (rows: object[]) => applyEncoding(tableFromRecords(rows), encoding, { models: [model] });
  expect(model.predict(apply(records.map(({ a, b }) => ({ a, b }))).x)).toEqual(model.predict(data.x));
  expect(() => apply([{ a: 1 }])).toThrow(/lacks the column "b"/);
});

test('three classes need a loss for classes, and records need encoding', () => {
  const records = Array.from({ length: 30 }, (_, i) => ({
    size: 10 * (i % 3) + Math.sin(i),
    kind: ['ant', 'bee', 'cat'][i % 3],
  }));
  const { data, encoding } = encodeTable(tableFromRecords(records), { y: 'kind' });
  const applied = applyEncoding(tableFromRecords([{ size: 20 }]), encoding);
  expect(() => applied.predict(fit(data, { lambda: 0.01 }).model(0))).toThrow(/3 classes.*"multinomial"/);
  expect(
    applied.predict(fit(data, { lambda: 0.01, loss: 'multinomial' }).model(0)).columns.at(-1)?.cells,
  ).toEqual(['cat']);
  for (const wrong of [records, { x: records, y: data.y }])
    expect(() => fit(wrong as never)).toThrow(/encodeTable\(tableFromRecords/);
});
