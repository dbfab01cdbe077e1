import { type Column, findColumn, type Labels, type Table } from '@sparsefit/data';
import type { ColumnFlags, JobFlags } from '../flags/groups';
import { readDecimal } from '../flags/values';
import { refuse } from '../usage';
import { joinNames } from './read-file';

/** The earlier values of one column, which serve as predictors. A saved model keeps this. */
export interface Lags {
  readonly column: string;
  readonly count: number;
}

function shifted(column: Column, name: string, lag: number, rows: number): Column {
  const moveLabels = ({ levels, codes }: Labels): Labels => ({
    levels,
    codes: Int32Array.from({ length: rows }, (_, row) => codes[row - lag] ?? -1),
  });
  const move = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: rows }, (_, row) => values[row - lag] ?? Number.NaN);
  return {
    name,
    type: column.type,
    numbers: () => move(column.numbers()),
    days: () => move(column.days()),
    labels: () => moveLabels(column.labels()),
    written: () => moveLabels(column.written?.() ?? column.labels()),
    reading: () => column.reading?.() ?? {},
    readAs: (learnt) => shifted(column.readAs?.(learnt) ?? column, name, lag, rows),
  };
}

export function readLags(table: Table, { lags: count, y, impute }: ColumnFlags): Lags | undefined {
  if (count === undefined) return undefined;
  const responses = joinNames(table, y);
  if (responses.length > 1) refuse('--lags takes one column in --y.');
  if (impute) refuse('--lags cannot go with --impute, which would make up values from before the first row.');
  return { column: findColumn(table, responses[0]).name, count };
}

/** For a rule that scores held-out rows: a warning if they are taken at random from a series. */
export function leakWarnings({ lags, forward, rowGroups, folds }: JobFlags): string[] {
  const ownSplit =
    forward || rowGroups !== undefined || (folds !== undefined && readDecimal(folds) === undefined);
  return lags === undefined || ownSplit
    ? []
    : [
        'With --lags, holding out random rows leaks the future: a held-out value is a predictor of later rows that train the model, so the score can be too good. Cross-validate with --forward.',
      ];
}

export function lagNames({ column, count }: Lags): string[] {
  return Array.from({ length: count }, (_, k) => `${column}[-${k + 1}]`);
}

/** The table with a column for each lag. `ahead` adds an empty row, for the date after the last. */
export function withLags(table: Table, lags: Lags, ahead = false): Table {
  const { count } = lags;
  const rows = table.rows + Number(ahead);
  if (!Number.isInteger(count) || count < 1 || count >= rows)
    refuse(
      `The number of lags must be a whole number from 1 to ${rows - 1} for ${table.name}, not ${count}.`,
    );
  const source = findColumn(table, String(lags.column));
  const names = lagNames(lags);
  const others = table.columns.filter(({ name }) => !names.includes(name));
  return {
    ...table,
    rows,
    columns: [
      ...names.map((name, k) => shifted(source, name, k + 1, rows)),
      ...others.map((column) => (ahead ? shifted(column, column.name, 0, rows) : column)),
    ],
    locate: (row) => (row < table.rows ? table.locate(row) : 'the row after the last'),
  };
}
