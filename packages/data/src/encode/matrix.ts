import type { ColumnMajorMatrix, SparseMatrix } from '@sparsefit/core';
import { checkLimit, STREAM } from '../limits';
import { quote, refuse } from '../messages';
import type { Column, Table } from '../table/table';
import { type Encoding, predictorWidth, termFeatures, termWidth } from './encoding';
import { pick, predictorValues } from './values';

/** A matrix is compressed when it is large and at most this share of it is not 0. */
const SPARSE_SHARE = 0.15;
const SPARSE_FROM = 100_000;
/** A dense matrix of this many entries is stored in bytes if they are all small integers. */
const COMPACT_FROM = 1_000_000;

/** A term's features. A row has at most one that is not 0, since at most one dummy of a category is 1. */
interface Block {
  readonly values: ArrayLike<number>;
  /** Which of the features each value belongs to. The default is the first. */
  readonly slots?: Int32Array;
  /** The row of each value. The default is 0, 1, …. */
  readonly rows?: ArrayLike<number>;
}

/**
 * Builds the features of the kept rows, one term at a time, so that the matrix is the only large array.
 * A term that is not `used` is all 0, and its columns are not read.
 */
export function buildMatrix(
  table: Table,
  encoding: Encoding,
  columns: readonly Column[],
  kept: Int32Array,
  used?: readonly boolean[],
): ColumnMajorMatrix | SparseMatrix {
  const { predictors, terms } = encoding;
  const rows = kept.length;
  const placeOfRow = new Int32Array(table.sparse ? table.rows : 0).fill(-1);
  for (let i = 0; table.sparse && i < rows; i++) placeOfRow[kept[i]] = i;

  function block(term: readonly number[]): Block {
    const { nonzero } = columns[term[0]];
    if (nonzero && term.length === 1 && predictors[term[0]].type === 'number') {
      const isKept = (_: number, k: number): boolean => placeOfRow[nonzero.rows[k]] >= 0;
      return {
        values: nonzero.values.filter(isKept),
        rows: nonzero.rows.filter(isKept).map((row) => placeOfRow[row]),
      };
    }
    const values = new Float64Array(rows).fill(1);
    let slots: Int32Array | undefined;
    for (const index of term) {
      const predictor = predictors[index];
      const factor = pick(predictorValues(columns[index], predictor), kept);
      if (predictor.type !== 'category') {
        for (let i = 0; i < rows; i++) values[i] *= factor[i];
        continue;
      }
      slots ??= new Int32Array(rows);
      const width = predictorWidth(predictor);
      for (let i = 0; i < rows; i++) {
        const dummy = factor[i] - Number(predictor.baseline);
        if (dummy < 0) values[i] = 0;
        else slots[i] = slots[i] * width + dummy;
      }
    }
    const huge = values.findIndex((value) => !(Math.abs(value) <= 1e140));
    if (huge >= 0) {
      refuse(
        `${quote(termFeatures(encoding, term)[0])} is ${values[huge]} in ${table.locate(kept[huge])} of ${table.name}, but must be below 1e140 in size. Correct or rescale it.`,
        { column: termFeatures(encoding, term)[0], row: kept[huge] },
      );
    }
    return { values, slots };
  }

  const width = terms.reduce((sum, term) => sum + termWidth(encoding, term), 0);
  /** Visits the entries that are not 0, in rising rows within each column, until `enough` says to stop. */
  function scan(visit: (row: number, column: number, value: number) => void, enough?: () => boolean): void {
    let first = 0;
    for (const [index, term] of terms.entries()) {
      if (enough?.()) return;
      const { values, slots, rows: at }: Block = used?.[index] === false ? { values: [] } : block(term);
      for (let k = 0; k < values.length; k++)
        if (values[k] !== 0) visit(at ? at[k] : k, first + (slots ? slots[k] : 0), values[k]);
      first += termWidth(encoding, term);
    }
  }
  const checkSize = (entries: number): void =>
    checkLimit(
      'cells',
      entries,
      'The encoded matrix would have',
      'entries',
      'Stream the file, or use fewer rows, columns, levels or interactions.',
      STREAM,
    );

  const columnStart = new Int32Array(width + 1);
  let entries = 0;
  const isDense = (): boolean => {
    checkSize(entries);
    return rows * width < SPARSE_FROM || entries > SPARSE_SHARE * rows * width;
  };
  // Every term of a dense table costs a pass over its rows, so their product is refused before any is made.
  if (!table.sparse) checkSize(rows * terms.length);
  scan((_, column) => {
    columnStart[column + 1]++;
    entries++;
  }, isDense);
  if (isDense()) {
    checkSize(rows * width);
    if (rows * width >= COMPACT_FROM) {
      const values = new Int8Array(rows * width);
      let exact = true;
      const write = (row: number, column: number, value: number): void => {
        values[column * rows + row] = value;
        exact &&= values[column * rows + row] === value;
      };
      scan(write, () => !exact);
      if (exact) return { rows, columns: width, values };
    }
    const values = new Float64Array(rows * width);
    scan((row, column, value) => {
      values[column * rows + row] = value;
    });
    return { rows, columns: width, values };
  }
  for (let j = 0; j < width; j++) columnStart[j + 1] += columnStart[j];
  const next = columnStart.slice(0, width);
  const values = new Float64Array(entries);
  const rowIndex = new Int32Array(entries);
  scan((row, column, value) => {
    rowIndex[next[column]] = row;
    values[next[column]++] = value;
  });
  return { rows, columns: width, values, rowIndex, columnStart };
}
