import {
  type Data,
  type DenseRows,
  denseRows,
  type Engine,
  parameter,
  SparsefitError,
  suggest,
} from '@sparsefit/core';
import type { Columns } from './least-squares';

/** Beyond this, squares overflow. */
export const LARGEST_VALUE = 1e140;

export type Dense = DenseRows['x'];
/** Columns, by index from 0 or by feature name. */
export type ColumnList = string | number | readonly (string | number)[];

export const tauParameter = parameter.number({ description: 'the level', default: 0.5, above: 0, below: 1 });

export function columnsParameter(description: string) {
  const isColumn = (entry: unknown): boolean => typeof entry === 'string' || Number.isInteger(entry);
  return parameter.custom<ColumnList>({
    description,
    optional: true,
    expected: 'column names or indices',
    accepts: (value) => [value].flat().every(isColumn),
  });
}

/** One whole number for all, or one for each. */
export function countsParameter(description: string, least: number, most: number, preset?: number) {
  const each = parameter.number({ description, integer: true, atLeast: least, atMost: most });
  return parameter.custom<number | readonly number[]>({
    description,
    ...(preset === undefined ? { optional: true } : { default: preset }),
    expected: `${each.expected}, or a list of them`,
    accepts: (value) => [value].flat().length > 0 && [value].flat().every(each.accepts),
  });
}

export function onePer(
  given: number | readonly number[],
  count: number,
  option: string,
  noun: string,
): number[] {
  if (typeof given === 'number') return new Array<number>(count).fill(given);
  if (given.length === count) return [...given];
  throw new SparsefitError(
    'invalid-option',
    `"${option}" has ${given.length} entries, but needs one per ${noun}: ${count}. One number serves for all.`,
    { option },
  );
}

export function findColumns(given: ColumnList, names: readonly string[], option: string): number[] {
  const found = [given].flat().map((column) => {
    const index = typeof column === 'number' ? column : names.indexOf(column);
    if (index >= 0 && index < names.length) return index;
    const remedy = typeof column === 'number' ? `Use 0 to ${names.length - 1}.` : suggest(column, names);
    throw new SparsefitError(
      'invalid-option',
      `"${option}" lists ${JSON.stringify(column)}, which is no column. ${remedy}`,
      { option },
    );
  });
  if (new Set(found).size < found.length)
    throw new SparsefitError('invalid-option', `"${option}" lists a column twice. List each once.`, {
      option,
    });
  return found;
}

/** Checks the data as a quantile fit would. `taker` is named when it has a field in `unused`. */
export function readRows(
  engine: Engine,
  data: Data,
  taker: string,
  unused: readonly (keyof Data)[] = [],
): DenseRows {
  const { definition, parameters } = engine.resolve('losses', 'quantile');
  const rows = denseRows(data, definition.create(parameters), 'quantile');
  refuseFields(data, taker, unused);
  return rows;
}

export function refuseFields(data: Data, taker: string, unused: readonly (keyof Data)[]): void {
  const field = unused.find((name) => data[name] !== undefined);
  if (field) throw new SparsefitError('unsupported', `${taker} takes no "${field}". Leave it out.`);
}

export function namesOf({ x, featureNames }: DenseRows): readonly string[] {
  return featureNames ?? Array.from({ length: x.columns }, (_, j) => `x${j}`);
}

export function columnsOf({ rows, columns, values }: Dense): Float64Array[] {
  return Array.from({ length: columns }, (_, j) => values.subarray(j * rows, (j + 1) * rows));
}

export function rowsOf({ rows, columns, values }: Dense): Float64Array[] {
  return Array.from({ length: rows }, (_, i) =>
    Float64Array.from({ length: columns }, (_, j) => values[j * rows + i]),
  );
}

export function joinColumns(columns: Columns, rows: number): Dense {
  const values = new Float64Array(rows * columns.length);
  for (let j = 0; j < columns.length; j++) values.set(columns[j], j * rows);
  return { rows, columns: columns.length, values };
}

/** The rows of positive weight. */
export function weighedRows({ y, weights }: DenseRows): number[] {
  return [...y.keys()].filter((row) => weights?.[row] !== 0);
}
