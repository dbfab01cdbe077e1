import { expectClose, fixture } from '@sparsefit/testing';
import { expect, test } from 'vitest';
import { expectBadUsage, file, fitJson, output, sparsefit } from './run';

const oracle = fixture(new URL('../../../packages/glm/test/cases.ts', import.meta.url).href, 'glm-families');
const GRADES = ['poor', 'fair', 'good', 'best'];
const lines = oracle.x.map((row, i) =>
  [
    ...row,
    oracle.weights[i],
    oracle.offset[i],
    `f${oracle.firm[i]}`,
    oracle.y.count[i],
    GRADES[oracle.y.grade[i]],
  ].join(),
);
const rows = file('rows.csv', `a,b,c,d,w,shift,firm,count,grade\n${lines.join('\n')}\n`);
const counts = [
  rows,
  '--y',
  'count',
  '--x',
  'a,b,c,d',
  '--weights',
  'w',
  '--offset',
  'shift',
  '--loss',
  'poisson',
];
const grades = [rows, '--y', 'grade', '--x', 'a,b,c,d'];
const poisson = oracle.tables.find(({ loss }) => loss.name === 'poisson');
const errorsOf = ({ table }) => table.terms.map(({ standardError }) => standardError);

test('--penalty none gives the table, with robust or clustered errors', async () => {
  const none = [...counts, '--penalty', 'none', '--folds', '2'];
  expectClose(errorsOf(await fitJson(...none, '--covariance', 'hc3')), poisson.errors.hc3, 1e-7);
  expectClose(errorsOf(await fitJson(...none, '--row-groups', 'firm')), poisson.oneWay, 1e-7);
  const line = new RegExp(
    `\\n *a +${poisson.estimates[1].toPrecision(6)} +${Number(poisson.errors.quasi[1].toPrecision(4))} `,
  );
  for (const command of ['fit', 'train'])
    expect(await output(command, ...none, '--covariance', 'quasi')).toMatch(line);
});

test('a category gets a joint test under its own name', async () => {
  const { table } = await fitJson(rows, '--y', 'a', '--x', 'b,grade', '--penalty', 'none', '--select', 'bic');
  expect(table.jointTests).toMatchObject([{ name: 'grade', df: 3 }]);
});

test('columns that were penalized or selected get no table', async () => {
  const selected = await fitJson(
    rows,
    '--y',
    'a',
    '--x',
    'b,c',
    '--select',
    'bolasso:resamples=4,lambda=0.01',
  );
  expect([selected.penalty.name, selected.table]).toEqual(['none', undefined]);
  await expectBadUsage(
    ['fit', ...counts, '--lambda', '0.1', '--covariance', 'hc1'],
    /Leave out --covariance/,
  );
});

test('overdispersed counts get a note', async () => {
  expect((await sparsefit('fit', ...counts, '--select', 'bic')).stderr).toMatch(
    /note: .*overdispersed.*negative-binomial/,
  );
});

test("--classes orders text, and the saved model predicts ordinalNet's probabilities", async () => {
  await expectBadUsage(['fit', ...grades, '--loss', 'ordinal'], /no order of its own.*--classes/);
  const ordered = [...grades, '--classes', GRADES.join(), '--lambda', String(oracle.lambda[1])];
  const { outputs } = await fitJson(...ordered, '--tolerance', '1e-9', '--out', 'grades.json');
  expect(outputs.map(({ label }) => label)).toEqual(['poor|fair', 'fair|good', 'good|best']);
  const predicted = JSON.parse(await output('predict', 'grades.json', rows, '--json')).rows;
  const chances = GRADES.flatMap((grade) => predicted.map((row) => row[`prediction:${grade}`]));
  expectClose(chances, oracle.ordinal.probabilities, 1e-6);
  expect(predicted[0][`prediction:${predicted[0].class}`]).toBe(
    Math.max(...GRADES.map((_, k) => chances[k * predicted.length])),
  );
});

test('a stream refuses counts whose θ is infinite, by name', async () => {
  const even = file('even.csv', `a,y\n${oracle.x.map(([a], i) => `${a},${3 + (i % 3)}`).join('\n')}\n`);
  const { stderr } = await sparsefit('fit', even, '--y', 'y', '--loss', 'negative-binomial', '--stream');
  expect(stderr).toMatch(/"theta" of loss "negative-binomial" has no finite estimate/);
});
