import { engine } from 'sparsefit';
import { expect, test } from 'vitest';
import { expectBadUsage, file, output, read, sparsefit } from './run';
import { shop } from './shop';

const small = 'a,b,y\n1,0,3\n2,1,4\n3,5,2\n4,2,7\n5,5,6\n';

test.each([
  ['', [], /bad.csv is empty/],
  [
    small.replace('3,5,2', '3,five,2'),
    [],
    /Column "b", row 4 of bad.csv, holds "five".*--missing.*--categorical or --drop/,
  ],
  [small.replace('3,5,2', '3,5'), [], /Row 4 .* 2 values, but there are 3/],
  ['a;y\n1.200;1\n3;2\n4;5\n', [], /could be 1.2 or 1200.*Set --decimal to/],
  ['a,y\n1/2/2024,1\n3/4/2024,2\n3/5/2024,4\n', [], /Set --date-order to/],
  [small.replace(',y', ',z'), [], /no column "y".*a, b, z/],
  [small.replace('1,0,3', '1,,3\n\n1,1,-3'), ['--loss', 'poisson'], /Column "y" at row 4 of bad.csv is -3/],
  [small, ['--loss', 'binomial'], /Column "y" at row 2 of bad.csv is 3/],
  ['a,y\n1,u\n2,v\n3,w\n', ['--loss', 'binomial'], /3 classes.*--loss to multinomial/],
  ['a,y\n1,u\n2,v\n3,w\n', ['--loss', 'multinomial:baseline=x'], /"x" is no class/],
  ['a,y\n1,u\n2,u\n3,v\n4,v\n5,w\n', [], /Class "w", at row 6 of bad.csv, is missing/],
  ['a,y\n1,5\n2,5\n3,2\n4,2\n5,9\n', ['--loss', 'multinomial'], /Class "9", at row 6/],
  ['a,y\n1,u\n2,u\n3,u\n4,u\n5,v\n', ['--estimator', 'discriminant'], /Class "v" is missing/],
  [
    'a,w,y\n1,0,u\n2,1,v\n3,1,w\n',
    ['--weights', 'w', '--loss', 'multinomial:baseline=u'],
    /baseline class "u" is missing .* whose classes are "v", "w"/,
  ],
  [small, ['--select', 'fraction', '--folds', '5'], /no use for --folds.*--select fraction:folds=5/],
  [small, ['--penalty', 'laso'], /Did you mean "lasso".*--plugin/],
  [small, ['--estimator', 'relaxd'], /Did you mean "relaxed"/],
  [small, ['--estimator', 'discriminant', '--loss', 'poisson'], /takes no --loss/],
  [small, ['--estimator', 'relaxed:loss=poisson', '--loss', 'poisson'], /given twice/],
  [small, ['--penalty', 'elastic-net:alpha=2'], /"alpha".*≤ 1/],
  [small, ['--penalty', 'elastic-net:alfa=1'], /Did you mean "alpha"/],
  [small, ['--penalty', 'elastic-net:alpha'], /key=value/],
  [small, ['--penalty', 'elastic-net:alpha=[1'], /not closed/],
  [small, ['--penalty', 'elastic-net:alpha=@bad.csv'], /must name a file of JSON/],
  [small, ['--lambda', 'big'], /Give a number/],
  [small, ['--lambda', '1', '--select', 'bic'], /cannot be used with/],
  [small, ['--lambda', '1', '--hold-out', '0.2'], /no use for --hold-out/],
  [small, ['--select', 'loo', '--folds', '5'], /no use for --folds/],
  [small, ['--select', 'loo', '--penalty', 'ridge'], /cross-validation/],
  [small, ['--select', 'cv1se'], /Did you mean "cv-1se"/],
  [small, ['--select', 'stability:resample=3'], /Did you mean "resamples"/],
  [small, ['--x', 'a,y'], /is the response, so it cannot be in --x/],
  [small, ['--lower', 'bb=0'], /"bb" in --lower is not a predictor/],
  [small, ['--column-group', 'a,b', '--column-group', 'b'], /cannot overlap/],
  [small, ['--threads', '0'], /--threads must be/],
  [small, ['--interval-score', 'scaled'], /Add --out/],
  [small, ['--out', 'absent/model.json'], /Cannot write absent\/model.json: there is no such/],
  [small, ['--out', '.'], /it is a folder/],
  [small, ['--out', './bad.csv'], /would destroy an input/],
  [small, ['--out', 'same', '--report', './same'], /the same file/],
  [small, ['--plugin', 'no-such-plugin'], /Cannot load the plugin "no-such-plugin"/],
  [small, ['--penalti', 'ridge'], /Did you mean --penalty/],
])('bad input %# ends with status 2 and its cause', async (content, flags, message) => {
  await expectBadUsage(['fit', file('bad.csv', content), '--y', 'y', ...flags], message);
  expect(read('bad.csv')).toBe(content);
});

test.each([
  [['fit', 'absent.csv', '--y', 'y'], /Cannot read absent.csv: there is no such file/],
  [['fit', '.', '--y', 'y'], /Cannot read .: it is a folder/],
  [['fit', 'absent.csv'], /required option '--y/],
  [['fit', 'absent.csv', '--y', 'y', '--loss', 'gausian'], /Did you mean "gaussian"/],
  [['predcit'], /Did you mean predict/],
  [['list', 'elastik-net'], /Did you mean "elastic-net"/],
  [[], /First steps/],
])('%j is bad usage', expectBadUsage);

test.each(['fit', 'predict', 'compare'])('%s --help has examples', async (command) => {
  expect(await output(command, '--help')).toMatch(
    new RegExp(`--out.*--sheet.*Examples:\\n  sparsefit ${command} `, 's'),
  );
});

const listed = JSON.parse(await output('list', '--json'));
const namesOf = (entries: readonly { name: string }[]) => entries.map(({ name }) => name);

test('list shows the registry, with parameters', async () => {
  for (const kind of ['losses', 'penalties', 'estimators', 'solvers', 'measures'] as const)
    expect(namesOf(listed[kind])).toEqual(namesOf(engine.list(kind)));
  expect(namesOf(listed.rules)).toEqual(
    expect.arrayContaining(['cv', 'loo', ...namesOf(engine.list('criteria'))]),
  );
  expect(await output('list', 'elastic-net')).toMatch(
    /^penalties \(--penalty\)\n {2}elastic-net .*\n +alpha=0.5 .*≤ 1\n$/,
  );
  expect(await output('list', 'loss')).toMatch(/^losses.*poisson/s);
});

/** The ways to give a method what it needs, of which one must suit. */
const SETTINGS = [
  ['y'],
  ['sold'],
  ['time'],
  ['time', '--event', 'died'],
  ['y,z'],
  ['y', '--loss', 'quantile'],
];
/** For a parameter without a default: the first of these that it accepts. */
const VALUES = [1, 0.5, [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => Number(i === j))), [0.5]];
const FLAGS = { losses: '--loss', penalties: '--penalty', estimators: '--estimator' } as const;
const methods = Object.entries(FLAGS).flatMap(([kind, flag]) =>
  engine
    .list(kind as keyof typeof FLAGS)
    .map(({ name, parameters = {} }) => [flag, name, parameters] as const),
);

test.each(methods)('%s %s is fitted, saved and predicts', async (flag, name, parameters) => {
  const required = Object.entries(parameters)
    .filter(([, rule]) => rule.default === undefined && !rule.optional)
    .map(([key, rule]) => `${key}=@${file(`${key}.json`, JSON.stringify(VALUES.find(rule.accepts)))}`);
  const common = [
    flag,
    `${name}:${required}`,
    '--n-lambda',
    '3',
    '--folds',
    '2',
    '--interval-score',
    'none',
    '--out',
    'any.json',
  ];
  const errors: string[] = [];
  for (const [response, ...flags] of SETTINGS) {
    const { status, stderr } = await sparsefit('fit', ...shop(response), ...flags, ...common);
    if (status === 0) break;
    errors.push(stderr);
  }
  expect(errors.length, errors.join('')).toBeLessThan(SETTINGS.length);
  expect(await output('predict', 'any.json', 'shop.csv')).toMatch(/^prediction.*\n(-?\d.*\n){120}$/);
});

test('--max-work refuses a larger job, and names the flag', async () => {
  const table = 'a,b,c,y\n1,0,2,3\n2,1,7,4\n3,5,1,2\n4,2,8,7\n5,5,3,6\n';
  const words = ['fit', file('work.csv', table), '--y', 'y', '--lambda', '0.1'];
  await expectBadUsage([...words, '--max-work', '1'], /on 3 columns.*raise "?--max-work/);
  expect(await output(...words, '--max-work', '1000')).toMatch(/intercept/i);
});
