import { existsSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRandom, saveModel } from '@sparsefit/core';
import { expectClose } from '@sparsefit/testing';
import { compare, fit } from 'sparsefit';
import { expect, test } from 'vitest';
import { expectBadUsage, file, fromRoot, output, read, sparsefit, table } from './run';
import { codes, columns, shop, x } from './shop';

const version1 = fromRoot('packages/sparsefit/test/fixtures/model-version-1.json');

/** The columns of the output, by name. */
async function predict(...words: string[]) {
  const [header, ...rows] = (await output('predict', ...words))
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  return Object.fromEntries(header.map((name, j) => [name, rows.map((row) => row[j])]));
}
const save = async (name: string, ...words: string[]) =>
  (await output('fit', ...words, '--out', name)) && name;

test('predictions from a saved model are the fitted ones, bit for bit, whatever the order of the columns', async () => {
  const { count, o, a, b, zone } = columns;
  const model = fit({ x, y: count, offset: o }, { loss: 'poisson', lambda: 0.01 }).model(0);
  await save('count.json', ...shop('count'), '--loss', 'poisson', '--offset', 'o', '--lambda', '0.01');
  const fresh = table('new.csv', { ZONE: zone, o, b, note: zone, a });
  for (const scale of ['response', 'link'] as const)
    expect((await predict('count.json', fresh, '--scale', scale)).prediction.map(Number)).toEqual([
      ...model.predict(x, { offset: o, scale }),
    ]);
  expect(Math.min(...(await predict('count.json', fresh, '--interval', '0.9')).lower.map(Number))).toBe(0);
});

test('classes come back as labels, with their probabilities', async () => {
  const shares = fit({ x, y: codes(columns.size) }, { loss: 'multinomial', lambda: 0.02 })
    .model(0)
    .predict(x);
  const found = await predict(await save('size.json', ...shop('size'), '--lambda', '0.02'), 'shop.csv');
  const labels = ['large', 'medium', 'small'];
  expect(labels.flatMap((label) => found[`prediction:${label}`].map(Number))).toEqual([...shares]);
  expect(found.class).toEqual(
    x.map((_, i) => labels.toSorted((p, q) => found[`prediction:${q}`][i] - found[`prediction:${p}`][i])[0]),
  );
});

test('a version-1 file predicts, one row out for each row in', async () => {
  const fresh = file('v1.csv', 'id,region,age\n007,North,10\n=cmd(),South,\n3,West,1\n4,South,2\n');
  await expectBadUsage(
    ['predict', version1, fresh],
    /"region", row 4 of v1.csv, holds "West".*--unseen to skip/,
  );
  const { stdout, stderr } = await sparsefit(
    'predict',
    version1,
    fresh,
    '--unseen',
    'skip',
    '--keep',
    'id,age',
    '--scale',
    'link',
  );
  expect(stdout).toBe(`id,age,prediction,class\n007,10,1,yes\n"'=cmd()",,,\n3,1,,\n4,2,-3,no\n`);
  expect(stderr).toMatch(/warning: There is no prediction for 2 rows of 4/);
  const { rows } = JSON.parse(await output('predict', version1, fresh, '--unseen', 'skip', '--json'));
  expectClose(rows[0].prediction, 1 / (1 + Math.exp(-1)), 1e-15);
  expect(rows[1]).toEqual({ prediction: null, class: null });
});

test('a code for "missing" is remembered, and a model saved from code predicts by its feature names', async () => {
  await save(
    'coded.json',
    file('coded.csv', 'a,y\n1,2\n2,4\n3,6\n-9,0\n'),
    '--y',
    'y',
    '--missing=-9',
    '--lambda',
    '0',
  );
  expect(await output('predict', 'coded.json', file('one.csv', 'a\n-9\n'))).toBe('prediction\n""\n');
  const model = fit({ x: [[1], [2], [4]], y: [1, 3, 4], featureNames: ['a'] }, { lambda: 0.1 }).model(0);
  expect((await predict(file('bare.json', saveModel(model)), 'one.csv')).prediction).toEqual([
    String(model.predict([[-9]])[0]),
  ]);
});

test.each(['absolute', 'scaled', 'quantile'])('%s intervals cover new rows as promised', async (score) => {
  const random = createRandom(5);
  const draw = (rows: number) => {
    const a = Array.from({ length: rows }, () => 1 + 4 * random.uniform());
    return {
      a,
      site: a.map((_, i) => `s${i % 3}`),
      y: a.map((value) => 3 * value + value * random.normal()),
    };
  };
  await save(
    'band.json',
    table('train.csv', draw(2000)),
    '--y',
    'y',
    '--folds',
    'site',
    '--n-lambda',
    '4',
    '--interval-score',
    score,
  );
  const fresh = draw(2000);
  const { lower, upper } = await predict('band.json', table('fresh.csv', fresh), '--interval', '80%');
  // With 500 calibration rows and 2000 new ones, the coverage has a standard deviation of √(0.16/500 + 0.16/2000) = 0.02.
  expectClose(fresh.y.filter((y, i) => y >= +lower[i] && y <= +upper[i]).length / 2000, 0.8, 0.06);
  // The noise grows fivefold with a, and only the absolute score ignores that.
  const [narrow, wide] = [Math.min(...fresh.a), Math.max(...fresh.a)].map(
    (a) => +upper[fresh.a.indexOf(a)] - +lower[fresh.a.indexOf(a)],
  );
  expect(wide > 2 * narrow).toBe(score !== 'absolute');
});

test('too few rows give unbounded intervals and a warning, or a model without them', async () => {
  const tiny = [file('tiny.csv', 'a,y\n1,2\n2,5\n3,6\n4,9\n'), '--y', 'y'];
  const { stdout, stderr } = await sparsefit(
    'predict',
    await save('tiny.json', ...tiny),
    'tiny.csv',
    '--interval',
    '0.9',
  );
  expect([stdout, stderr]).toEqual([
    expect.stringContaining(',-Infinity,Infinity\n'),
    expect.stringMatching(/warning: .*calibration rows/),
  ]);
  expect((await sparsefit('fit', ...tiny, '--folds', '4', '--out', 'tiny.json')).stderr).toMatch(
    /saved without intervals/,
  );
});

test('--out replaces a file whole, through a link and with its mode, and a failure leaves it alone', async () => {
  writeFileSync('private.csv', 'old', { mode: 0o600 });
  symlinkSync('private.csv', 'link.csv');
  const before = statSync('private.csv');
  await expectBadUsage(
    ['predict', version1, file('p.csv', 'age\n1\n'), '--out', 'link.csv'],
    /lacks the column "region"/,
  );
  expect(read('private.csv')).toBe('old');
  expect(await output('predict', version1, file('p.csv', 'age,region\n6,East\n'), '--out', 'link.csv')).toBe(
    '',
  );
  const after = statSync('private.csv');
  expect([read('private.csv'), after.mode, after.ino === before.ino]).toEqual([
    'prediction,class\n0.5,no\n',
    before.mode,
    false,
  ]);
  expect(readdirSync('.').filter((name) => name.startsWith('.'))).toEqual([]);
});

test('bad models and flags are refused', async () => {
  const fresh = file('p.csv', 'age,region\n6,East\n');
  const text = read(version1);
  file('trap.mjs', "import { writeFileSync } from 'node:fs'; writeFileSync('imported', '');");
  for (const [words, message] of [
    [[file('cut.json', text.slice(0, 200)), fresh], /cut.json: .* cut short/],
    [[file('newer.json', text.replace('"version": 1', '"version": 7')), fresh], /version 7, which is newer/],
    [[file('other.json', text.replace('"binomial"', '"./trap.mjs"')), fresh], /Unknown loss.*--plugin/],
    [[fresh, version1], /p.csv: .* another kind of file/],
    [['absent.json', fresh], /Cannot read absent.json/],
    [[version1, fresh, '--interval', '0.9'], /has no intervals/],
    [[version1, fresh, '--interval', '1'], /between 0 and 1/],
    [[version1, fresh, '--out', fresh], /would destroy an input/],
  ] as const)
    await expectBadUsage(['predict', ...words], message);
  expect(existsSync('imported')).toBe(false);
});

test('compare ranks as the library does, and saves the best', async () => {
  const models = {
    ridge: { penalty: 'ridge' },
    'quantile:tau=0.9+elastic-net': { loss: { name: 'quantile', tau: 0.9 }, penalty: 'elastic-net' },
    'estimator=relaxed': { estimator: 'relaxed' },
  } as const;
  const short = Object.fromEntries(
    Object.entries(models).map(([name, model]) => [name, { ...model, nLambda: 8 }]),
  );
  const { ranking } = await compare({ x, y: columns.y }, short, { measure: 'mae', folds: 3 });
  const flags = [
    ...Object.keys(models).flatMap((name) => ['--model', name]),
    '--measure',
    'mae',
    '--folds',
    '3',
    '--n-lambda',
    '8',
  ];
  const printed = JSON.parse(
    await output('compare', ...shop('y'), ...flags, '--json', '--out', 'best.json', '--report', 'all.html'),
  );
  expect(printed.ranking).toMatchObject(
    ranking.map(({ name, mean, differenceError }) => ({ name, mean, differenceError })),
  );
  expect((await predict('best.json', 'shop.csv')).prediction.map(Number)).toEqual([
    ...ranking[0].crossValidation.best.predict(x),
  ]);
  expect(read('all.html')).toContain('Comparison');
  expect(await output('compare', ...shop('sold'), '--folds', '3', '--n-lambda', '5')).toMatch(
    /deviance +behind by +λ +nonzero\n(.* ± .*\n){4}/,
  );
});

test.each([
  [['--model', 'laso'], /Did you mean "lasso"/],
  [['--model', 'lasso+ridge'], /names its penalty twice/],
  [['--model', 'lasso', '--model', 'lasso'], /given twice/],
  [['--penalty', 'ridge'], /Name the models with --model/],
])('compare refuses %j', (flags, message) => expectBadUsage(['compare', ...shop('y'), ...flags], message));

test.each([
  [3000, 'Infinity'],
  [-3000, '0'],
])('a relative risk beyond the range of a number has a warning: shift %d', async (shift, shown) => {
  const { a, time, died } = columns;
  const far = table('far.csv', { a: a.map((value) => value + shift), time, died });
  await save('far.json', far, '--y', 'time', '--event', 'died', '--lambda', '0');
  const { stdout, stderr } = await sparsefit('predict', 'far.json', far);
  expect(stdout.split('\n')[1]).toBe(shown);
  expect(stderr).toMatch(/warning: .* for 120 rows.*--scale to link/);
  expect((await sparsefit('predict', 'far.json', far, '--scale', 'link')).stderr).toBe('');
});

test.each(['u', 'v', 'w'])('a model that saw only the class %s predicts it', async (seen) => {
  const y = ['u', 'v', 'w'];
  const lone = table('lone.csv', { a: [1, 2, 3], y, weight: y.map((label) => Number(label === seen)) });
  const flags = ['--y', 'y', '--weights', 'weight', '--lambda', '1', '--out', 'lone.json'];
  expect(await output('fit', lone, ...flags)).toContain(`predicts y = ${seen} `);
  expect((await predict('lone.json', lone)).class).toEqual([seen, seen, seen]);
});

test.each([
  ['quantile', ['--select', 'loo']],
  ['quantile', ['--lambda', '0.6']],
  ['quantile', ['--estimator', 'pls']],
  ['quantile', ['--measure', 'mae']],
  ['scaled', ['--loss', 'rank', '--select', 'tuning-free']],
  ['scaled', ['--estimator', 'relaxed', '--search', 'phi=[0,1]']],
])('%s intervals tune their own models, beside %j', async (score, flags) => {
  const limits = async (...more: string[]) => {
    await save('own.json', ...shop('y'), '--interval-score', score, ...more);
    const { lower, upper } = await predict('own.json', 'shop.csv', '--interval', '0.8');
    return [...lower, ...upper].map(Number);
  };
  const found = await limits(...flags);
  expect(found.filter(Number.isFinite)).toHaveLength(240);
  if (score === 'quantile') expect(found).toEqual(await limits());
});
