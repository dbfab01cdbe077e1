import { findColumn, readTable } from '@sparsefit/data';
import { describe, expect, it } from 'vitest';
import { plainRecipe, type Recipe, type Source } from '../src/settings/recipe';
import type { Method } from '../src/settings/specs';
import type { Status } from '../src/worker/progress';
import { Session } from '../src/worker/session';

const source = (text: string): Source => ({ file: new File([text], 'table.csv'), options: {} });
const table = (header: string, row: (k: number) => unknown[]): Source =>
  source([header, ...Array.from({ length: 36 }, (_, k) => row(k).join(','))].join('\n'));
const method = (loss: string, penalty = 'lasso'): Method => ({
  loss: { name: loss },
  penalty: { name: penalty },
});

async function fit(given: Source, recipe: Partial<Recipe>, chosen: Method) {
  const session = new Session();
  const statuses: Status[] = [];
  const request = { source: given, recipe: { ...plainRecipe('y'), folds: '3', ...recipe }, method: chosen };
  const result = await session.fit(request, (status) => statuses.push(status));
  return { session, statuses, result, last: result.lambda.length - 1 };
}

/** y = 1 + 2a + 5·[g = north] + o exactly, with a gap in a at row 4. */
const exact = table('a,g,o,y', (k) => {
  const [a, north, o] = [k % 7, k % 2, k % 5];
  return [k === 4 ? '' : a, north ? 'north' : 'east', o, 1 + 2 * a + 5 * north + o];
});
const classes = table('a,b,y', (k) => [(k % 3) * 4 + (k % 5), k % 4, ['=1+1', '__proto__', 'plain'][k % 3]]);

describe('a fit', () => {
  it('predicts another file as it read its own, from the columns that it uses', async () => {
    const fuel = table('brand,km,constant,y', (k) => {
      const km = 1 + ((7 * k) % 12);
      return k % 2 ? ['None', `${km}.000`, 1, km] : ['Total', `${km}.000`, 1, km + 5];
    });
    const { session } = await fit({ ...fuel, options: { decimal: 'comma' } }, {}, method('gaussian', 'none'));
    const { csv } = await session.predictions(0, source('brand,km\nNone,20.000\nTotal,20.000\n').file);
    expect(csv.trim().split('\n').slice(1).map(Number)).toEqual([20, 25].map((y) => expect.closeTo(y, 4)));
  });

  it('shows the warnings of its table', async () => {
    const gappy = table('k,a,y', (k) => [k, k % 2 ? '' : k % 7, k % 5]);
    const { result } = await fit(gappy, {}, method('gaussian'));
    expect(result.warnings.join()).toMatch(/"a" lacks 18/);
    expect(result.warnings.join()).toMatch(/"k" only counts the rows/);
  });

  it('uses the offset, drops a row with a gap, and still predicts line for line', async () => {
    const { session, result } = await fit(exact, { offset: 'o' }, method('gaussian', 'none'));
    expect(result.featureNames).toEqual(['a', 'g=north']);
    expect([...result.models[0].outputs[0].coefficients]).toEqual([
      expect.closeTo(2, 6),
      expect.closeTo(5, 6),
    ]);
    expect(result.notes.join()).toContain('Dropped 1');
    const { observed, fitted } = session.residuals(0);
    expect([...fitted]).toEqual(Array.from(observed, (value) => expect.closeTo(value, 6)));
    const lines = (await session.predictions(0)).csv.trimEnd().split('\n');
    expect(lines).toHaveLength(37);
    expect([Number(lines[4]), lines[5], Number(lines[6])]).toEqual([
      expect.closeTo(15, 6),
      '""',
      expect.closeTo(16, 6),
    ]);
  });

  it('reports progress that only rises, through every fold, and a result that can be cloned', async () => {
    const { statuses, result } = await fit(exact, {}, method('gaussian'));
    const shares = statuses.map(({ share }) => share as number);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(statuses.at(-1)).toEqual({ label: 'Cross-validating: fit 3 of 3', share: 0.75 });
    expect(structuredClone(result)).toEqual(result);
  });

  it('names classes, and writes none as a formula', async () => {
    const { session, result, last } = await fit(classes, {}, method('multinomial'));
    expect(result.models[0].outputs.map(({ label }) => label).sort()).toEqual(['=1+1', '__proto__', 'plain']);
    expect(result.hasResiduals).toBe(false);
    const predicted = findColumn(await readTable((await session.predictions(last)).csv), 'class');
    expect(predicted.labels().levels).toEqual(["'=1+1", '__proto__', 'plain']);
  });

  it('leaves out the settings that its loss has no use for', async () => {
    const leftovers = { event: 'g', otherResponses: ['o'], positive: 'north', drop: ['y'] };
    const { result } = await fit(exact, leftovers, method('gaussian'));
    expect(result.featureNames).toEqual(['a', 'g=north', 'o']);
  });

  it('says that every row is an event when a survival loss has no event column', async () => {
    const times = table('a,died,y', (k) => [k % 5, Number(k % 4 > 0), 1 + ((7 * k) % 11)]);
    const notes = async (recipe: Partial<Recipe>) =>
      (await fit(times, recipe, method('cox'))).result.notes.join();
    expect(await notes({})).toContain('every row counts as an event');
    expect(await notes({ event: 'died' })).not.toContain('every row');
  });

  it('keeps the dummies of a column together under a group penalty', async () => {
    const grouped = table('g,y', (k) => [['a', 'b', 'c'][k % 3], 5 * Number(k % 3 === 1) + (k % 5)]);
    const { result } = await fit(grouped, {}, method('gaussian', 'group-lasso'));
    const counts = result.models.map(({ outputs }) => outputs[0].coefficients.filter(Boolean).length);
    expect(new Set(counts)).toEqual(new Set([0, 2]));
  });

  it('says what is wrong', async () => {
    await expect(fit(classes, {}, method('binomial'))).rejects.toThrow('has 3 classes');
    await expect(fit(exact, { folds: 'many' }, method('gaussian'))).rejects.toThrow('"folds"');
    await expect(fit(exact, { response: 'g' }, method('quantile'))).rejects.toThrow('"g"');
    await expect(fit(exact, {}, method('gaussian', 'arctangent'))).rejects.toThrow('Unknown penalty');
  });
});

it('refuses to compare models of different responses', async () => {
  const contenders = ['multinomial', 'gaussian'].map((name) => ({ name, method: method(name) }));
  const request = { source: classes, recipe: plainRecipe('y'), contenders, measure: undefined };
  await expect(new Session().compare(request, () => {})).rejects.toThrow('different kinds of response');
});

it('summarizes a table, with the faults of its columns', async () => {
  const summary = await new Session().summarize(
    source('n,flag,word,none\n1,0,a,\n2,1,b,\n3,1,c,\noops,,c,\n'),
  );
  expect(summary.columns.map(({ kind }) => kind)).toEqual(['measurement', 'two-classes', 'classes']);
  expect(summary.preview[1].cells).toEqual(['0', '1', '1', '']);
  expect(summary.faults).toEqual([expect.stringContaining('"oops"')]);
});
