import { SparsefitError } from '@sparsefit/core';
import type { EncodeOptions } from '../encode/options';
import { choosePredictors, mayBeIdentifier } from '../encode/predictors';
import { limits } from '../limits';
import { MISSING, TEXT } from '../table/cells';
import { isPlaceholder } from '../table/column-type';
import { type Column, findColumn, type Table } from '../table/table';
import type { Batch } from './batches';

/** What matters about one column of the file. It is plain data, so that two can be compared. */
export interface Interest {
  readonly index: number;
  readonly text: boolean;
  /** A row is dropped if it lacks a value here. */
  readonly needed: boolean;
  /** How many distinct values of the kept rows bear on the encoding. */
  readonly values: number;
  /** Whether it is a predictor depends on how often its values repeat. */
  readonly mayIdentify: boolean;
}

export type Focus = readonly Interest[];

/** A table of some rows of the file, and the index in the file of each of its columns. */
export interface Excerpt {
  readonly table: Table;
  readonly indices: ReadonlyMap<Column, number>;
}

/** The result, or the refusal, of work on rows that may not be typical. */
export function attempt<Result>(work: () => Result): Result | SparsefitError {
  try {
    return work();
  } catch (error) {
    if (error instanceof SparsefitError) return error;
    throw error;
  }
}

/** Refuses a name that is no column, which no later row can mend. */
export function findFocus({ table, indices }: Excerpt, options: EncodeOptions): Focus {
  const find = (names: readonly (string | undefined)[] = []): Set<Column> =>
    new Set(names.flatMap((name) => (name === undefined ? [] : findColumn(table, name))));
  const { y, weights, offset, polynomial, interactions } = options;
  const responses = find([y].flat());
  const roles = find([y, weights, offset].flat());
  const [named, dropped, categorical] = [options.x, options.drop, options.categorical].map(find);
  find(typeof polynomial === 'object' ? Object.keys(polynomial) : []);
  find(typeof interactions === 'object' ? interactions.flat() : []);
  const taken = new Map([...roles].map((column) => [column, 'taken']));
  const chosen = options.x
    ? [...named]
    : attempt(() => choosePredictors(table, options, taken, categorical, []));
  const predictors = new Set(Array.isArray(chosen) ? chosen : []);

  return table.columns.flatMap((column) => {
    const open = !roles.has(column) && !dropped.has(column);
    const needed = roles.has(column) || (open && predictors.has(column));
    const mayIdentify = open && !options.x && !categorical.has(column) && mayBeIdentifier(column);
    const text = column.type === 'text';
    const isResponse = responses.has(column);
    const labelled =
      text ||
      categorical.has(column) ||
      (isResponse && (options.response === 'classes' || options.classes !== undefined));
    // Two values make classes of a response, and k values allow k − 1 powers.
    const few = isResponse ? 3 : typeof polynomial === 'number' ? polynomial + 1 : 0;
    const values = !needed ? 0 : labelled ? limits.levels + 1 : few;
    return needed || mayIdentify
      ? [{ index: indices.get(column) as number, text, needed, values, mayIdentify }]
      : [];
  });
}

/** Marks the rows that lack a needed value, and tells `found` of each column that has a gap. */
export function markGaps(batch: Batch, focus: Focus, found?: (index: number) => void): Uint8Array {
  const marked = new Uint8Array(batch.rows.length);
  for (const { index, needed, text } of focus) {
    const { kinds, values, words, counts } = batch.columns[index];
    if (!needed || (counts[MISSING] === 0 && (text || counts[TEXT] === 0))) continue;
    const blank = words.map((word) => !text && isPlaceholder(word));
    for (let row = 0; row < marked.length; row++) {
      if (kinds[row] !== MISSING && !(kinds[row] === TEXT && blank[values[row]])) continue;
      marked[row] = 1;
      found?.(index);
    }
  }
  return marked;
}
