import type { ErrorFields } from '@sparsefit/core';
import { fail } from './messages';

/** The largest inputs that are read and encoded. */
export const limits = Object.freeze({
  /** Of a file, after gzip is undone. */
  bytes: 2 ** 31,
  /** Of a JSON document or an unzipped workbook or archive, which are parsed whole. */
  documentBytes: 2 ** 28,
  /** Of one row of text. */
  rowCharacters: 2 ** 25,
  rows: 16_000_000,
  /** Of a table, and of the matrix made from it. */
  columns: 2_000_000,
  /** Of a table, and the stored entries of the matrix made from it. */
  cells: 250_000_000,
  /** Of the rows and columns that a large sheet uses, for each cell that is filled. */
  cellsPerFilled: 100,
  /** Of one categorical predictor. */
  levels: 1000,
  /** Of a response. */
  classes: 100,
});

/** The fields of a limit that streaming lifts. */
export const STREAM: ErrorFields = { remedy: 'stream' };

/** `what` reads "The table has", and `unit` "rows". */
export function checkLimit(
  limit: keyof typeof limits,
  size: number,
  what: string,
  unit: string,
  remedy: string,
  fields?: ErrorFields,
): void {
  if (size <= limits[limit]) return;
  fail(
    'too-large',
    `${what} more than the limit of ${limits[limit].toLocaleString('en-US')} ${unit}. ${remedy}`,
    fields,
  );
}

export function checkTableSize(name: string, rows: number, columns: number, cells = rows * columns): void {
  checkLimit('rows', rows, `${name} has`, 'rows', 'Stream the file, or use a sample of them.', STREAM);
  checkLimit('columns', columns, `${name} has`, 'columns', 'Use fewer.');
  checkLimit(
    'cells',
    cells,
    `${name} has`,
    'cells',
    'Stream the file, or use fewer rows or columns.',
    STREAM,
  );
}
