import {
  type ColumnMajorMatrix,
  type MatrixInput,
  type Observations,
  openMatrix,
  type SparseMatrix,
} from '@sparsefit/core';
import { medianAndSpread } from './scales';

/** A value further than this many MADs from its column's median is taken to be an outlier in x. */
const MAX_SPREADS = 5;

export type Columns = ColumnMajorMatrix | SparseMatrix;

/** x on the fitted rows as (x − centre)/scale. It is scaled once, so that every subset of rows has the same objective. */
export interface RobustColumns {
  readonly x: Columns;
  /** The medians, or 0 where x is sparse and must stay so. */
  readonly centres: Float64Array;
  readonly scales: Float64Array;
  /** Each row's squared distance from the medians, in MADs, over the columns that have one. */
  readonly distances: Float64Array;
  /** The same x with its outliers drawn in, for a penalty that learns from the columns. */
  winsorized(): Columns;
}

/** Builds a matrix column by column, in compressed form if `sparse`. */
function assemble(
  rows: number,
  columns: number,
  sparse: boolean,
  read: (j: number) => Float64Array,
): Columns {
  if (!sparse) {
    const values = new Float64Array(rows * columns);
    for (let j = 0; j < columns; j++) values.set(read(j), j * rows);
    return { rows, columns, values };
  }
  const [values, rowIndex]: number[][] = [[], []];
  const columnStart = new Int32Array(columns + 1);
  for (let j = 0; j < columns; j++) {
    read(j).forEach((value, i) => {
      if (value === 0) return;
      values.push(value);
      rowIndex.push(i);
    });
    columnStart[j + 1] = values.length;
  }
  return { rows, columns, values: new Float64Array(values), rowIndex: new Int32Array(rowIndex), columnStart };
}

/** Reads one column at a time, on some rows or on all. */
function columnReader(x: MatrixInput, rows: ArrayLike<number> | undefined): (j: number) => Float64Array {
  const source = openMatrix(x, 'x');
  const whole = new Float64Array(source.rows);
  return (j) => {
    source.read(j, 1, whole.fill(0), source.rows);
    return rows ? Float64Array.from(rows, (row) => whole[row]) : whole.slice();
  };
}

export function pickRows(x: Columns, rows: ArrayLike<number>): Columns {
  if ('rowIndex' in x) return assemble(rows.length, x.columns, true, columnReader(x, rows));
  const values = new Float64Array(rows.length * x.columns);
  for (let j = 0; j < x.columns; j++)
    for (let i = 0; i < rows.length; i++) values[j * rows.length + i] = x.values[j * x.rows + rows[i]];
  return { rows: rows.length, columns: x.columns, values };
}

export function robustColumns(
  given: MatrixInput,
  { rows, weights, sourceRows }: Observations,
  { intercept = true, standardize = true }: { intercept?: boolean; standardize?: boolean },
): RobustColumns {
  const { columns, sparse } = openMatrix(given, 'x');
  const read = columnReader(given, sourceRows);
  const [centres, scales] = [new Float64Array(columns), new Float64Array(columns)];
  const distances = new Float64Array(rows);
  const ranges: [number, number][] = [];
  const x = assemble(rows, columns, sparse !== undefined, (j) => {
    const values = read(j);
    const { median, spread, tied } = medianAndSpread(values, weights);
    centres[j] = intercept && !sparse ? median : 0;
    scales[j] = (standardize && (spread || Math.abs(median))) || 1;
    const scaled = (value: number): number => (value - centres[j]) / scales[j];
    const reach = tied ? Infinity : MAX_SPREADS * spread;
    ranges.push([scaled(median - reach), scaled(median + reach)]);
    for (let i = 0; !tied && i < rows; i++) distances[i] += ((values[i] - median) / spread) ** 2;
    return values.map(scaled);
  });
  const winsorized = (): Columns => {
    const readScaled = columnReader(x, undefined);
    return assemble(rows, columns, sparse !== undefined, (j) =>
      readScaled(j).map((value) => Math.min(Math.max(value, ranges[j][0]), ranges[j][1])),
    );
  };
  return { x, centres, scales, distances, winsorized };
}
