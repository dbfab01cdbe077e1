import { suggest } from '@sparsefit/core';
import { listNames, refuse } from '../messages';
import { SparseColumn } from '../read/svmlight';
import { type Column, lookUpColumn, type Table } from '../table/table';

/** The columns that a model needs, from a table of new rows. Those that it lacks are refused together. */
export function matchColumns(table: Table, names: readonly string[]): Column[] {
  const columns = names.map(
    (name) =>
      lookUpColumn(table, name) ??
      (table.sparse && /^x\d+$/.test(name) ? new SparseColumn(name, table) : undefined),
  );
  const absent = names.filter((_, index) => !columns[index]);
  if (absent.length === 0) return columns as Column[];
  const used = new Set(columns);
  const spare = table.columns.filter((column) => !used.has(column)).map((column) => column.name);
  const hint = suggest(absent[0], spare);
  return refuse(
    `${table.name} lacks the column${absent.length > 1 ? 's' : ''} ${listNames(absent)}, which the model needs. ${hint.startsWith('Did') ? hint : 'Columns are matched by name.'}`,
    { column: absent[0] },
  );
}
