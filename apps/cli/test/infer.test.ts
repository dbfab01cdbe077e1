import { expectClose, fixture } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { expectBadUsage, fitJson, fromRoot, output, table } from './run';

const { x, double, debiased } = fixture(`file://${fromRoot('packages/inference/test/')}`, 'selection');
const columns = Object.fromEntries(x[0].map((_, j) => [`x${j}`, x.map((row) => row[j])]));
const infer = async (...words: string[]) => JSON.parse(await output('infer', ...words, '--json'));

test('infer gives the debiased lasso under the loss that the response calls for', async () => {
  const file = table('classes.csv', { ...columns, y: debiased[1].y.map((value) => ['no', 'yes'][value]) });
  const flags = [
    '--penalty',
    'lasso',
    '--lambda',
    '0.05',
    '--nodewise-lambda',
    '0.1',
    '--columns',
    'x0,x3,x6',
  ];
  const { terms } = await infer(file, '--y', 'y', ...flags);
  expectClose(
    terms.map((term) => term.estimate),
    debiased[1].estimate,
    1e-5,
  );
  expect(await output('infer', file, '--y', 'y')).toMatch(/binomial loss.*mcp[\s\S]*p \(Holm\)[\s\S]*x19/);
});

test('--effect gives double selection, for a number or for each level of a category', async () => {
  const file = table('numbers.csv', { ...columns, y: debiased[0].y, arm: x.map((_, i) => 'abc'[i % 3]) });
  const { terms } = await infer(file, '--y', 'y', '--effect', 'x0', '--drop', 'arm');
  expectClose([terms[0].estimate, terms[0].standardError], [double.estimate, double.standardError], 1e-9);
  expect((await infer(file, '--y', 'y', '--effect', 'arm')).terms.map((term) => term.name)).toEqual([
    'arm=b',
    'arm=c',
  ]);
  expect((await infer(file, '--y', 'y', '--effect', 'x0', '--row-groups', 'arm')).warnings).toEqual([
    expect.stringMatching(/3 clusters/),
  ]);
  await expectBadUsage(['infer', file, '--y', 'y', '--effect', 'x99'], /no predictor/);
  await expectBadUsage(['infer', file, '--y', 'y', '--effect', 'x0', '--loss', 'huber'], /cannot be used/);
});

test('a high-breakdown fit names its outliers by their place in the file', async () => {
  const words = [
    fromRoot('data/stackloss.csv'),
    '--y',
    'stack.loss',
    '--estimator',
    'mm-regression:starts=20',
    '--penalty',
    'none',
  ];
  const { outliers, intercept } = await fitJson(...words);
  expectClose(intercept, -41.52462, 1e-6);
  expect(outliers).toEqual(
    [5, 22].map((line) => expect.stringMatching(new RegExp(` ${line} of .*stackloss`))),
  );
  expect(await output('fit', ...words)).toMatch(/2 rows are outliers/);
});
