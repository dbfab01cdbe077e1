import { median } from '@sparsefit/core/numerics';
import { checkLimit } from '../limits';
import { count, listNames, quote, refuse, refuseOption } from '../messages';
import { type Column, findColumn, foldName, type Table } from '../table/table';
import type { EncodedColumn } from './encoding';
import type { EncodeOptions } from './options';
import { countLevels, numericValues, pick, sortLevels } from './values';

const ROW_NAMES = /^(?:|Unnamed: 0|__index_level_0__|rownames|row\.names|\.\.\.1)$/;
const IDENTIFIER = /^(?:#|index|idx|row|obs|no\.?|nr\.?|key|(?:.*[\s_.-])?id)$/i;

/** Whether a column would be taken for an identifier if its values did not repeat. */
export function mayBeIdentifier({ name, type }: Column): boolean {
  return type === 'text' || (type === 'number' && (IDENTIFIER.test(name) || /[a-z]I[dD]$/.test(name)));
}

/** Why a column that was not asked for by name would be of no use. */
function uselessness(column: Column, categorical: boolean): string | undefined {
  if (column.type === 'empty') return 'empty';
  if (categorical) return undefined;
  if (ROW_NAMES.test(column.name)) return 'row names';
  if (/^\(column \d+\)$/.test(column.name)) return 'no name';
  if (!mayBeIdentifier(column)) return undefined;
  if (column.type === 'number') {
    const values = column.numbers().filter((value) => !Number.isNaN(value));
    return values.every(Number.isInteger) && new Set(values).size === values.length
      ? 'an identifier'
      : undefined;
  }
  const { levels, codes } = column.labels();
  const present = codes.reduce((sum, code) => sum + Number(code >= 0), 0);
  const unique = levels.length === present || (levels.length > 20 && 2 * levels.length > present);
  return unique ? 'an identifier or free text' : undefined;
}

/** The columns to predict from. `taken` maps those that have another role to it: "the response". */
export function choosePredictors(
  table: Table,
  options: EncodeOptions,
  taken: ReadonlyMap<Column, string>,
  categorical: ReadonlySet<Column>,
  notes: string[],
): Column[] {
  const dropped = new Set(options.drop?.map((name) => findColumn(table, name)));
  if (options.x) {
    const named = new Set(options.x.map((name) => findColumn(table, name)));
    for (const column of named) {
      if (taken.has(column))
        refuseOption(
          `${quote(column.name)} is ${taken.get(column)}, so it cannot be in the option "x" too.`,
          { column: column.name },
        );
      if (column.type === 'empty')
        refuse(`Column ${quote(column.name)} of ${table.name} is empty. Leave it out.`, {
          column: column.name,
        });
    }
    return [...named].filter((column) => !dropped.has(column));
  }
  const leftOut = new Map<string, string[]>();
  const chosen = table.columns.filter((column) => {
    if (taken.has(column) || dropped.has(column)) return false;
    const reason = uselessness(column, categorical.has(column));
    if (reason && !leftOut.get(reason)?.push(column.name)) leftOut.set(reason, [column.name]);
    // Looking a column up by its name refuses a name that is used twice.
    return !reason && findColumn(table, column.name);
  });
  for (const [reason, names] of leftOut) {
    const remedy = reason.startsWith('an identifier') ? ' To use it, name it in the option "x".' : '';
    notes.push(`Left out ${names[0] === '' ? 'the first column' : listNames(names)}: ${reason}.${remedy}`);
  }
  return chosen;
}

/** What is learnt of a column from the kept rows, or nothing if it has no use there. */
export function describePredictor(
  column: Column,
  categorical: boolean,
  rows: Int32Array,
  { impute, baseline = true }: EncodeOptions,
  notes: string[],
): EncodedColumn | undefined {
  const { name } = column;
  if (!categorical && column.type !== 'text') {
    const type = column.type === 'date' ? 'date' : 'number';
    if (type === 'date') notes.push(`${quote(name)} holds dates, and counts days since 1970-01-01.`);
    if (!impute) return { name, type };
    const values = column.nonzero ? new Float64Array(1) : pick(numericValues(column, type), rows);
    const fill = median(values.filter((value) => !Number.isNaN(value)).sort());
    const gaps = values.filter(Number.isNaN).length;
    if (gaps === values.length) notes.push(`Left out ${quote(name)}: empty in the rows that are used.`);
    else if (gaps > 0)
      notes.push(`Filled ${count(gaps, 'missing value')} of ${quote(name)} with its median, ${fill}.`);
    return gaps === values.length ? undefined : { name, type, fill };
  }
  const counts = countLevels(column.labels(), rows);
  checkLimit(
    'levels',
    counts.size,
    `Column ${quote(name)}, with ${count(counts.size, 'distinct value')}, has`,
    'levels',
    'Merge rare ones, or name it in the option "drop".',
    { column: name },
  );
  const levels = sortLevels([...counts.keys()]);
  if (levels.length < 2) {
    notes.push(`Left out ${quote(name)}: the same in every row that is used.`);
    return undefined;
  }
  const against = baseline ? `; the baseline is ${quote(levels[0])}` : '';
  notes.push(`${quote(name)} is categorical, with ${count(levels.length, 'level')}${against}.`);
  const twin = levels.findIndex((level, at) => at > 0 && foldName(level) === foldName(levels[at - 1]));
  if (twin > 0)
    notes.push(
      `${quote(name)} has both ${quote(levels[twin - 1])} and ${quote(levels[twin])}, which count as two levels.`,
    );
  if (!impute) return { name, type: 'category', levels, baseline };
  const fill = levels.reduce((best, level) =>
    Number(counts.get(level)) > Number(counts.get(best)) ? level : best,
  );
  const gaps = rows.length - [...counts.values()].reduce((sum, amount) => sum + amount, 0);
  if (gaps > 0)
    notes.push(
      `Filled ${count(gaps, 'missing value')} of ${quote(name)} with its commonest level, ${quote(fill)}.`,
    );
  return { name, type: 'category', levels, baseline, fill };
}

/** The same for a model that takes a gap as information. A single level is then of use, if some rows lack it. */
export function describeWithGaps(
  column: Column,
  categorical: boolean,
  rows: Int32Array,
  notes: string[],
): EncodedColumn | undefined {
  const { name } = column;
  if (categorical || column.type === 'text') {
    const labels = column.labels();
    const levels = [...countLevels(labels, rows).keys()];
    if (levels.length === 1 && rows.some((row) => labels.codes[row] < 0))
      return { name, type: 'category', levels, baseline: false };
  }
  const own: string[] = [];
  const predictor = describePredictor(column, categorical, rows, { y: name, baseline: false }, own);
  if (!predictor) notes.push(...own);
  return predictor;
}
