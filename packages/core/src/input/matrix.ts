import type { ColumnMajorMatrix, IndexedMatrix, SparseMatrix, Vector } from '../contracts/data';
import { describeValue, type ErrorFields, SparsefitError } from '../errors';
import { isRecord } from '../specs/parameter';
import { isVector } from './vector';

/** A user's matrix in any form, with its shape checked. Nothing is copied until it is read. */
export interface MatrixSource {
  readonly rows: number;
  readonly columns: number;
  /** Present for compressed columns, whose entries are already checked. */
  readonly sparse?: SparseMatrix;
  /** Present when columns can be copied in bulk. Such a copy must be checked by whoever makes it. */
  readonly packed?: Float64Array;
  /** For a dense matrix: one entry, unchecked. */
  readonly entry?: (row: number, column: number) => number;
  /** Writes `count` columns from `first` into `out`, `stride` apart, and refuses entries that are not finite. */
  read(first: number, count: number, out: Float64Array, stride: number): void;
}

export const FROM_RECORDS =
  'For an array of objects, take the data of encodeTable(tableFromRecords(rows), { y }), from @sparsefit/data.';

function refuse(message: string, fields?: ErrorFields): never {
  throw new SparsefitError('invalid-data', message, fields);
}

function refuseEntry(name: string, value: unknown, row: number, column: number): never {
  refuse(
    `${name} at row ${row}, column ${column} (from 0) is ${describeValue(value)}, but must be a finite number. Fill it in or drop the row.`,
    { field: name, row, column },
  );
}

function fromRows(name: string, matrix: readonly Vector[]): MatrixSource {
  const rows = matrix.length;
  for (let i = 0; i < rows; i++) {
    if (!isVector(matrix[i])) {
      refuse(
        `Row ${i} (from 0) of ${name} is ${describeValue(matrix[i])}, but must be an array of numbers. ${matrix[i] && typeof matrix[i] === 'object' ? FROM_RECORDS : 'For one column, write [[1], [2], …].'}`,
        { row: i },
      );
    }
    if (matrix[i].length !== matrix[0].length) {
      refuse(
        `Row ${i} (from 0) of ${name} has ${matrix[i].length} entries, but row 0 has ${matrix[0].length}. All rows must be equally long.`,
        { row: i },
      );
    }
  }
  return {
    rows,
    columns: rows > 0 ? matrix[0].length : 0,
    entry: (row, column) => matrix[row][column],
    read(first, count, out, stride): void {
      for (let i = 0; i < rows; i++) {
        const row = matrix[i];
        for (let k = 0; k < count; k++) {
          const value = row[first + k];
          if (!Number.isFinite(value)) refuseEntry(name, value, i, first + k);
          out[k * stride + i] = value;
        }
      }
    },
  };
}

function fromIndexed(name: string, matrix: IndexedMatrix): MatrixSource {
  const { rows, columns } = matrix;
  return {
    rows,
    columns,
    entry: (row, column) => matrix.get(row, column),
    read(first, count, out, stride): void {
      for (let i = 0; i < rows; i++) {
        for (let k = 0; k < count; k++) {
          const value = matrix.get(i, first + k);
          if (!Number.isFinite(value)) refuseEntry(name, value, i, first + k);
          out[k * stride + i] = value;
        }
      }
    },
  };
}

function fromColumns(name: string, { rows, columns, values }: ColumnMajorMatrix): MatrixSource {
  if (values.length !== rows * columns) {
    refuse(
      `${name}.values has ${values.length} entries, but ${rows} rows × ${columns} columns need ${rows * columns}.`,
    );
  }
  return {
    rows,
    columns,
    entry: (row, column) => values[column * rows + row],
    packed: values instanceof Float64Array ? values : undefined,
    read(first, count, out, stride): void {
      for (let k = 0; k < count; k++) {
        const start = (first + k) * rows;
        for (let i = 0; i < rows; i++) {
          const value = values[start + i];
          if (!Number.isFinite(value)) refuseEntry(name, value, i, first + k);
          out[k * stride + i] = value;
        }
      }
    },
  };
}

function fromSparse(name: string, sparse: SparseMatrix): MatrixSource {
  const { rows, columns, values, rowIndex, columnStart } = sparse;
  if (!isVector(rowIndex) || rowIndex.length !== values.length)
    refuse(`${name}.rowIndex must have one entry per entry of ${name}.values.`);
  if (
    !isVector(columnStart) ||
    columnStart.length !== columns + 1 ||
    columnStart[0] !== 0 ||
    columnStart[columns] !== values.length
  ) {
    refuse(`${name}.columnStart must have ${columns + 1} entries, rising from 0 to ${values.length}.`);
  }
  const lastColumnOfRow = new Int32Array(rows).fill(-1);
  for (let j = 0; j < columns; j++) {
    const end = columnStart[j + 1];
    if (!Number.isInteger(end) || end < columnStart[j] || end > values.length) {
      refuse(
        `${name}.columnStart[${j + 1}] is ${describeValue(end)}, but the entries must be whole numbers that rise to ${values.length}.`,
      );
    }
    for (let k = columnStart[j]; k < end; k++) {
      const row = rowIndex[k];
      if (!Number.isInteger(row) || row < 0 || row >= rows) {
        refuse(
          `${name}.rowIndex[${k}] is ${describeValue(row)}, but must be a whole number from 0 to ${rows - 1}.`,
        );
      }
      if (lastColumnOfRow[row] === j)
        refuse(`${name} lists row ${row}, column ${j} (from 0) twice. Merge the two entries.`, {
          row,
          column: j,
        });
      lastColumnOfRow[row] = j;
      if (!Number.isFinite(values[k])) refuseEntry(name, values[k], row, j);
    }
  }
  return {
    rows,
    columns,
    sparse,
    read(first, count, out, stride): void {
      for (let k = 0; k < count; k++) {
        out.fill(0, k * stride, k * stride + rows);
        for (let at = columnStart[first + k]; at < columnStart[first + k + 1]; at++)
          out[k * stride + rowIndex[at]] = values[at];
      }
    },
  };
}

/** Recognizes the form of a matrix, and checks its shape. */
export function openMatrix(given: unknown, name: string): MatrixSource {
  if (Array.isArray(given)) return fromRows(name, given);
  if (!isRecord(given) || (typeof given.get !== 'function' && !isVector(given.values))) {
    refuse(
      `${name} must be an array of rows, an ml-matrix Matrix, or { rows, columns, values }, not ${describeValue(given)}.`,
    );
  }
  for (const side of ['rows', 'columns']) {
    const size = given[side] as number;
    if (!Number.isInteger(size) || size < 0)
      refuse(`${name}.${side} must be a whole number ≥ 0, not ${describeValue(size)}.`);
    if (size > 2 ** 28)
      throw new SparsefitError(
        'too-large',
        `${name} has ${size} ${side}, and the most is ${2 ** 28}. Use fewer ${side}.`,
      );
  }
  if (typeof given.get === 'function') return fromIndexed(name, given as unknown as IndexedMatrix);
  return given.rowIndex === undefined && given.columnStart === undefined
    ? fromColumns(name, given as unknown as ColumnMajorMatrix)
    : fromSparse(name, given as unknown as SparseMatrix);
}

function allFinite(values: Float64Array): boolean {
  let i = 0;
  // A sum is finite only if its terms are. One that overflows just sends the caller the slow way.
  while (i + 4 <= values.length && Number.isFinite(values[i] + values[i + 1] + values[i + 2] + values[i + 3]))
    i += 4;
  return values.length - i < 4 && values.subarray(i).every(Number.isFinite);
}

/** Refuses any entry that is not a finite number. */
export function checkEntries(source: MatrixSource): void {
  if (source.sparse || (source.packed && allFinite(source.packed))) return;
  const block = Math.min(8, source.columns);
  const buffer = new Float64Array(block * source.rows);
  for (let j = 0; j < source.columns; j += block)
    source.read(j, Math.min(block, source.columns - j), buffer, source.rows);
}
