import type { ColumnMajorMatrix, MultiOutputModel, SparseMatrix } from '@sparsefit/core';

export interface AppliedEncoding {
  /** The features of `rows`. */
  readonly x: ColumnMajorMatrix | SparseMatrix;
  readonly offset: Float64Array | undefined;
  /** The table's rows that can be predicted, from 0. */
  readonly rows: Int32Array;
  readonly notes: readonly string[];
  /** Takes one value per row of `x`, and gives one per row of the table, undefined for the others. */
  align<Value>(values: ArrayLike<Value>): (Value | undefined)[];
  /** A model's predictions, with a cell per row of the table: a column per output, and the likeliest `class`. */
  predict(
    model: MultiOutputModel,
    scale?: 'response' | 'link',
  ): { columns: { name: string; cells: (string | number | undefined)[] }[]; warnings: string[] };
}
