import { expect, test } from 'vitest';
import { expectBadUsage, file, fitJson, fromRoot, output, sparsefit } from './run';

const fixture = (name: string) => fromRoot(`packages/data/test/fixtures/${name}`);

test('a model asks for the columns of its intervals only with --interval', async () => {
  const noise = Array.from({ length: 200 }, (_, i) => 1 + (i % 10));
  const rows = noise.map((spread, i) =>
    [i % 13, spread, 5 * (i % 13) + (Math.floor(i / 10) % 2 ? spread : -spread)].join(),
  );
  await output(
    'fit',
    file('spread.csv', `x,noise,y\n${rows.join('\n')}\n`),
    '--y',
    'y',
    '--lambda',
    '2',
    '--interval-score',
    'scaled',
    '--out',
    'sparse.json',
  );
  const words = ['predict', 'sparse.json', file('x.csv', 'x\n6\n')];
  expect(Number((await output(...words)).split('\n')[1])).toBeCloseTo(30, 0);
  await expectBadUsage([...words, '--interval', '0.9'], /lacks the column "noise"/);
});

test('a last row gets its prediction although its level is "Total"', async () => {
  const lines = [2, 9, 4, 7, 5, 3].map((x, i) => (i % 2 ? `Shell,${x},${2 * x}` : `Total,${x},${2 * x + 5}`));
  const fuel = file('fuel.csv', `brand,x,y\n${lines.join('\n')}\n`);
  await output('fit', fuel, '--y', 'y', '--lambda', '0', '--out', 'fuel.json');
  const fresh = file('pumps.csv', 'brand,x\nShell,1\nTotal,1\n');
  const { rows } = JSON.parse(await output('predict', 'fuel.json', fresh, '--json'));
  expect(rows).toEqual([2, 7].map((value) => ({ prediction: expect.closeTo(value, 4) })));
});

test('--keep copies cells as written, those of a predictor too', async () => {
  await output('fit', fixture('unused.csv'), '--y', 'y', '--lambda', '2', '--out', 'kept.json');
  const fresh = file('kept.csv', 'id,x\n00123,10.0\nNA,$10\nTRUE,010\n12345678901234567890,1e1\n');
  const { rows } = JSON.parse(await output('predict', 'kept.json', fresh, '--keep', 'id,x', '--json'));
  expect(rows.map(({ id, x }: Record<string, string>) => `${id} ${x}`)).toEqual([
    '00123 10.0',
    'NA $10',
    'TRUE 010',
    '12345678901234567890 1e1',
  ]);
  for (const { prediction } of rows) expect(prediction).toBeCloseTo(31.58, 1);
});

test.each(['--stream', '--no-stream'])(
  'with %s, a folder is read and lost rows are a warning',
  async (how) => {
    const { coefficients } = await fitJson(fixture('writers/parts'), '--y', 'y', '--lambda', '0', how);
    expect(coefficients.x).toBeCloseTo(2.4, 5);
    const { stdout, stderr } = await sparsefit(
      'fit',
      fixture('mostly-empty.csv'),
      '--y',
      'y',
      '--quiet',
      '--json',
      how,
    );
    for (const text of [stderr, JSON.parse(stdout).warnings.join()])
      expect(text).toMatch(/leave out "discount" with --drop/);
  },
);
