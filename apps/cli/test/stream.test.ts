import { totalmem } from 'node:os';
import { gzipSync } from 'node:zlib';
import { expectClose, simulate } from '@sparsefit/testing';
import { crossValidateStream, SparsefitError } from 'sparsefit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkTableSize } from '../../../packages/data/src/limits';
import { fitSomehow } from '../src/stream/choose';
import { Status } from '../src/terminal/status';
import { expectBadUsage, file, fitJson, output, read, sparsefit, table } from './run';

vi.mock('node:os', async (original) => {
  const os = await original<typeof import('node:os')>();
  return { ...os, totalmem: vi.fn(os.totalmem) };
});

const { x, y } = simulate({ rows: 600, columns: 3 });
const [a, b, c] = [0, 1, 2].map((j) => x.map((row) => row[j]));
const region = y.map((_, i) => ['north', 'south', 'east'][i % 3]);
const plain = table('plain.csv', { y, a, b, c });
const mixed = table('mixed.csv', { y, a, b: b.with(7, 'NA'), region, w: y.map((_, i) => i % 4) });
const values = ({ intercept, coefficients }) => [intercept, ...Object.values(coefficients)];

async function expectAsInMemory(...words: string[]) {
  const [streamed, held] = [await fitJson(...words, '--stream'), await fitJson(...words)];
  expect(Object.keys(streamed.coefficients)).toEqual(Object.keys(held.coefficients));
  expectClose([streamed.lambda, ...values(streamed)], [held.lambda, ...values(held)], 1e-5);
  expect([streamed.converged, streamed.rows]).toEqual([true, held.rows]);
  return streamed;
}

test.each([
  '--lambda 0.02 --weights w --penalty group-lasso --column-group a,b',
  '--select bic --penalty mcp --penalty-factor region=0',
  '--select aic --loss huber:delta=0.5 --n-lambda 20',
  '--lambda 0.02 --loss expectile:tau=0.8 --lower 0',
])('%s gives the model that it gives in memory', async (flags) => {
  await expectAsInMemory(mixed, '--y', 'y', ...flags.split(' '));
});

test('least squares is cross-validated, with the folds, seed and search that are asked for', async () => {
  const flags =
    '--y y --stream --folds 5 --seed 3 --select cv-1se --penalty elastic-net --search alpha=[0.3,1]';
  const found = await fitJson(file('plain.gz', gzipSync(read(plain))), ...flags.split(' '));
  const options = { folds: 5, seed: 3, penalty: 'elastic-net', search: { alpha: [0.3, 1] } };
  const { oneStandardError: model } = await crossValidateStream(() => [{ x, y }], options);
  expect(found.chosenBy).toBe('5-fold cross-validation, one-standard-error rule');
  expectClose(values(found), [model.intercept, ...model.coefficients], 1e-10);
});

test('a file sorted by its class gets logistic regression and a criterion, and the model predicts', async () => {
  const sorted = table('sorted.csv', {
    bought: y.map((_, i) => (i < 400 ? 'no' : 'yes')),
    a: a.map((v, i) => v + i / 300),
    region,
  });
  const words = [sorted, '--y', 'bought', '--n-lambda', '15'];
  const found = await fitJson(...words, '--stream', '--out', 'model.json', '--report', 'report.html');
  expect([found.loss.name, found.chosenBy]).toEqual(['binomial', 'aic']);
  expect(found.notes.join()).toContain('λ is chosen by aic');
  expectClose(values(found), values(await fitJson(...words, '--select', 'aic')), 1e-5);
  expect(await output('predict', 'model.json', sorted)).toMatch(
    /^prediction,class\n(0\.\d+,(no|yes)\n){600}$/,
  );
  expect(read('report.html')).toContain('<svg');
});

test('a level and a flag that names it may come late in the file', async () => {
  const cycle = (cell) => Array.from({ length: 2700 }, (_, i) => cell(i));
  const padding = Object.fromEntries(Array.from({ length: 240 }, (_, j) => [`pad${j}`, cycle(() => 0)]));
  const kind = cycle((i) => (i > 2600 ? 'rare' : 'pq'[i % 2]));
  const late = table('late.csv', {
    y: cycle((i) => y[i % 600]),
    a: cycle((i) => a[i % 600]),
    kind,
    ...padding,
  });
  const words = [late, '--y', 'y', '--x', 'a,kind', '--lambda', '0.01'];
  await expectAsInMemory(...words);
  await expectAsInMemory(...words, '--penalty-factor', 'kind=rare=0');
});

test('a file is streamed unasked when it is large for the machine, unless it cannot be or may not be', async () => {
  vi.mocked(totalmem).mockReturnValue(8 * read(plain).length);
  onTestFinished(() => void vi.mocked(totalmem).mockReset());
  const notes = async (path, ...flags) => {
    const { status, stderr } = await sparsefit('fit', path, '--y', 'y', '--lambda', '0.1', ...flags);
    expect(status, stderr).toBe(0);
    return stderr;
  };
  expect(await notes(plain)).toMatch(/^note: plain.csv is large, so it is streamed[^\n]*\n$/);
  expect(await notes(file('plain.gz', gzipSync(read(plain))))).toContain('it is streamed');
  expect(await notes(plain, '--no-stream')).toBe('');
  expect(await notes(plain, '--loss', 'quantile')).toMatch(/memory after all. A stream needs a smooth loss/);
});

test('a file that proves too large is streamed, or refused with the reason that it cannot be', async () => {
  const streamed = vi.fn(async () => undefined);
  const run = (stream?: boolean) =>
    fitSomehow(plain, stream, new Status(true), {
      streamed,
      inMemory: async () => checkTableSize(plain, 2e7, 1),
    });
  await expect(run(false)).rejects.toThrow(/Stream the file/);
  expect(streamed).not.toHaveBeenCalled();
  await run();
  expect(streamed).toHaveBeenCalledOnce();
  streamed.mockRejectedValue(new SparsefitError('unsupported', 'It is xlsx.'));
  await expect(run()).rejects.toThrow(
    'plain.csv is too large for memory, and cannot be streamed. It is xlsx.',
  );
});

test('a response that the loss refuses is named by its row of the file', async () => {
  const counts = table('counts.csv', { y: y.map((_, i) => (i === 500 ? -1 : i % 5)), a: a.with(3, '') });
  await expectBadUsage(
    ['fit', counts, '--y', 'y', '--loss', 'poisson', '--stream'],
    /Column "y" at row 502 of counts.csv/,
  );
});

test.each([
  ['--impute', /stream cannot use --impute/],
  ['--estimator relaxed', /stream cannot use --estimator/],
  ['--hold-out 0.2', /stream cannot use --hold-out/],
  ['--folds c', /a column of folds/],
  ['--folds 1', /at least 2/],
  ['--select loo', /--select loo/],
  ['--loss huber --select cv', /cross-validation with the huber loss. Use --select aic/],
  ['--loss rank', /needs a smooth loss/],
  ['--out m.json --interval-score scaled', /--interval-score/],
  ['--tolerance -1', /tolerance/],
  ['--drop d', /no column "d"/],
  ['--queue mine', /--queue is for a cluster/],
])('%s is refused', (flags, message) =>
  expectBadUsage(['fit', plain, '--y', 'y', '--stream', ...flags.split(' ')], message),
);

test('a pipe and a missing file are refused', async () => {
  await expectBadUsage(['fit', '-', '--y', 'y', '--stream'], /cannot use a pipe/);
  await expectBadUsage(['fit', 'none.csv', '--y', 'y', '--stream'], /no such file/);
});

test.each(['--select bic --penalty mcp', '--select aic --loss expectile', '--penalty scad'])(
  '%s extends the grid past a dominant effect, in memory and in a stream',
  async (flags) => {
    // The noise is below 1 in size, so the slope of b has a standard error near 0.03.
    const steep = table('steep.csv', {
      y: a.map((value, i) => 1e4 * value + b[i] + Math.sin(i * i)),
      a,
      b,
      c,
    });
    for (const mode of [[], ['--stream']]) {
      const { coefficients, warnings } = await fitJson(steep, '--y', 'y', ...flags.split(' '), ...mode);
      expect(Math.abs(coefficients.b - 1)).toBeLessThan(0.15);
      expect(warnings).toEqual([]);
    }
  },
);
