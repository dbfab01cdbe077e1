import { SparsefitError } from '../errors';
import { checkOffsetBlocks } from '../input/data';
import { checkEntries, type MatrixSource } from '../input/matrix';
import { gather } from '../input/vector';
import { addMultiple } from '../numerics/vectors';
import type { Coefficients } from '../problem/units';

/** Computes linear predictors on some rows of a user's matrix, reading each column that is needed once. */
export class Predictor {
  private readonly x: MatrixSource;
  private readonly rows: Int32Array | undefined;
  private readonly sharedSlopes: boolean;
  private readonly cache: Map<number, Float64Array> | undefined;
  private readonly buffer: Float64Array;
  private readonly sums: Float64Array;

  /** `reuse` keeps the columns that were read, for predicting from many models. */
  constructor(
    x: MatrixSource,
    model: { features: number; sharedSlopes: boolean },
    rows?: Int32Array,
    reuse = false,
  ) {
    if (x.columns !== model.features && x.rows > 0) {
      throw new SparsefitError(
        'invalid-data',
        `x has ${x.columns} columns, but the model was fitted on ${model.features}. Give the same columns in the same order.`,
      );
    }
    checkEntries(x);
    this.x = x;
    this.rows = rows;
    this.sharedSlopes = model.sharedSlopes;
    this.cache = reuse ? new Map() : undefined;
    this.buffer = new Float64Array(x.rows);
    this.sums = new Float64Array(x.sparse || !rows ? x.rows : rows.length);
  }

  /** One block of rows per output. */
  linear({ slopes, intercepts }: Coefficients, offset: Float64Array | undefined): Float64Array {
    const { x } = this;
    const rows = this.rows?.length ?? x.rows;
    checkOffsetBlocks(offset, rows, intercepts.length);
    const predictor = new Float64Array(rows * intercepts.length);
    for (let output = 0; output < intercepts.length && rows > 0; output++) {
      let sum: Float64Array = this.sums.fill(0);
      const start = this.sharedSlopes ? 0 : output * x.columns;
      for (let k = 0; k < slopes.indices.length; k++) {
        const index = slopes.indices[k];
        if (index >= start && index < start + x.columns) this.add(index - start, slopes.values[k], sum);
      }
      if (x.sparse) sum = gather(sum, this.rows);
      const first = offset && offset.length > rows ? output * rows : 0;
      for (let i = 0; i < rows; i++) {
        const value = sum[i] + intercepts[output] + (offset ? offset[first + i] : 0);
        if (!Number.isFinite(value)) {
          throw new SparsefitError(
            'invalid-data',
            `The prediction for row ${this.rows?.[i] ?? i} (from 0) overflows. Check that row's values.`,
            { row: this.rows?.[i] ?? i },
          );
        }
        predictor[output * rows + i] = value;
      }
    }
    return predictor;
  }

  private add(column: number, multiple: number, sum: Float64Array): void {
    const { sparse } = this.x;
    if (sparse) {
      for (let k = sparse.columnStart[column]; k < sparse.columnStart[column + 1]; k++)
        sum[sparse.rowIndex[k]] += multiple * sparse.values[k];
      return;
    }
    let values = this.cache?.get(column);
    if (!values) {
      this.x.read(column, 1, this.buffer, this.x.rows);
      values = gather(this.buffer, this.rows);
      this.cache?.set(column, this.rows ? values : values.slice());
    }
    addMultiple(multiple, values, sum);
  }
}
