import { suggest } from '@sparsefit/core';
import { checkLimit } from '../limits';
import { count, listNames, quote, refuse, refuseOption } from '../messages';
import { type Column, foldName } from '../table/table';
import type { EncodeOptions } from './options';
import { countLevels, pick, recode, requireNumbers, sortLevels } from './values';

/** Pairs whose meaning says which is the 1, where sorting would not. */
const POSITIVE_WORDS = [
  '1',
  'true',
  'yes',
  'y',
  'ja',
  'oui',
  'positive',
  'case',
  'success',
  'event',
  'dead',
  'died',
];

function matchLevel(levels: readonly string[], wanted: string): string | undefined {
  return (
    levels.find((level) => level === wanted) ??
    levels.find((level) => foldName(level) === foldName(wanted) || Number(level) === Number(wanted))
  );
}

/** The classes that occur, in the user's order. A listed class need not occur, but one that occurs must be listed. */
function orderClasses(column: Column, found: readonly string[], order: readonly string[]): string[] {
  const classes = order.flatMap((wanted) => matchLevel(found, wanted) ?? []);
  const twice = classes.find((level, k) => classes.indexOf(level) < k);
  if (twice !== undefined) refuseOption(`${quote(twice)} is listed twice in the option "classes".`);
  const unlisted = found.filter((level) => !classes.includes(level));
  if (unlisted.length > 0)
    refuseOption(
      `Column ${quote(column.name)} holds ${listNames(unlisted)}, which the option "classes" does not list. List every class, from the lowest to the highest.`,
      { column: column.name },
    );
  return classes;
}

function findLevel(column: Column, levels: readonly string[], wanted: string): string {
  return (
    matchLevel(levels, wanted) ??
    refuseOption(
      `Column ${quote(column.name)} has no value ${quote(wanted)} for the option "positive". ${suggest(wanted, levels)}`,
      { column: column.name },
    )
  );
}

function hasTwoValues(values: Float64Array): boolean {
  const distinct = new Set<number>();
  return values.every((value) => distinct.add(value).size <= 2) && distinct.size === 2;
}

/** The responses of the kept rows, one column after the other, and the classes that they stand for. */
export function encodeResponse(
  columns: readonly Column[],
  rows: Int32Array,
  options: EncodeOptions,
): { values: Float64Array; classes?: string[] } {
  const [column] = columns;
  const { response, event, classes: order } = options;
  const positive = event === undefined ? options.positive : undefined;
  const numeric =
    columns.length > 1 ||
    response === 'number' ||
    (response === 'auto' && event !== undefined) ||
    (response === 'auto' &&
      !order &&
      column.type !== 'text' &&
      !hasTwoValues(pick(requireNumbers(column, 'the response'), rows)));
  if (numeric) {
    if (positive !== undefined)
      refuseOption(`The response is a number, so the option "positive" has no class to name.`);
    if (order)
      refuseOption('The response is read as a number, so the option "classes" has nothing to order.');
    const values = new Float64Array(rows.length * columns.length);
    for (const [index, each] of columns.entries())
      values.set(pick(requireNumbers(each, 'the response of this loss'), rows), index * rows.length);
    return { values };
  }
  const labels = column.labels();
  const found = [...countLevels(labels, rows).keys()];
  checkLimit(
    'classes',
    found.length,
    `The response ${quote(column.name)}, with ${count(found.length, 'distinct value')}, has`,
    'classes',
    'Choose another column or loss.',
  );
  if (found.length < 2)
    refuse(
      `The response ${quote(column.name)} is ${quote(found[0])} in every row that is used, so there is nothing to predict.`,
      { column: column.name },
    );
  if (order && positive !== undefined)
    refuseOption('Give only one of the option "classes" and the option "positive".');
  let classes = order ? orderClasses(column, found, order) : sortLevels(found);
  if (positive !== undefined && classes.length > 2)
    refuseOption(
      `The response has ${classes.length} classes (${listNames(classes)}), but the option "positive" is for two.`,
    );
  if (classes.length === 2 && !order) {
    const meant =
      column.type === 'text'
        ? classes.findLast((level) => POSITIVE_WORDS.includes(level.toLowerCase()))
        : undefined;
    const last = positive === undefined ? (meant ?? classes[1]) : findLevel(column, classes, positive);
    classes = [...classes.filter((level) => level !== last), last];
  }
  return { values: pick(recode(labels, classes), rows), classes };
}

/** 1 where the event was observed. Only 0 and 1, or words that say so themselves, need no `positive`. */
export function encodeEvent(
  column: Column,
  rows: Int32Array,
  positive: string | undefined,
  notes: string[],
): Float64Array {
  const labels = column.labels();
  const levels = sortLevels([...countLevels(labels, rows).keys()]);
  const obvious =
    column.type === 'text' ? levels.length <= 2 : levels.every((level) => level === '0' || level === '1');
  const meant = obvious ? levels.filter((level) => POSITIVE_WORDS.includes(level.toLowerCase())) : [];
  if (levels.length === 1 && ['0', 'false'].includes(levels[0]) && positive?.toLowerCase() !== levels[0])
    refuse(
      `Every time is censored: the event column ${quote(column.name)} is ${quote(levels[0])} in every row that is used, so there is nothing to learn from. It must be 1 where the time was observed.`,
      { column: column.name },
    );
  if (positive === undefined && meant.length !== 1) {
    refuse(
      `The event column ${quote(column.name)} holds ${listNames(levels)}. Use 1 for an event and 0 for a censored time, or name the event's value in the option "positive".`,
      { column: column.name },
    );
  }
  const event = positive === undefined ? meant[0] : findLevel(column, levels, positive);
  if (event !== '1')
    notes.push(`${quote(event)} in ${quote(column.name)} marks an event; the other rows are censored.`);
  const code = labels.levels.indexOf(event);
  return pick(labels.codes, rows).map((value) => Number(value === code));
}
