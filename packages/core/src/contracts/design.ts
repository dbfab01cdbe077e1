/**
 * The standardized matrix Z, and a solver's only way to it. Its columns are the coordinates of the
 * problem: the slopes first, then a column of ones for each intercept. With several outputs it has
 * one block of rows per output, which is never stored.
 */
export interface Design {
  readonly rows: number;
  readonly columns: number;
  /** How many entries a product with a typical column reads. */
  readonly entriesPerColumn: number;
  /** The Euclidean norm of each column. */
  readonly norms: Float64Array;

  readColumn(column: number, out: Float64Array): void;
  /** out[k] = Z[row, columns[k]]. */
  readRow(row: number, columns: Int32Array, out: Float64Array): void;
  /** out[k] = zⱼᵀ·vector for j = columns[k]. */
  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void;
  /** `products` for several vectors, where that is faster than one at a time: out[v·columns.length + k]. */
  blockProducts?(vectors: readonly Float64Array[], columns: Int32Array, out: Float64Array): void;
  /** Like `products`, but may trade accuracy for speed. Returns e: each result is within e·‖zⱼ‖. */
  roughProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): number;
  /** out += Σ multiples[k]·zⱼ for j = columns[k]. */
  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void;
  /**
   * Rows `from` onward of the lower triangle of ZᵀWZ on `columns`:
   * out[(r − from)·columns.length + s] for s ≤ r. Other entries of `out` may be overwritten.
   */
  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void;
  /**
   * `gram` without weights, of the columns each multiplied row by row by one block of `scales`: that which `blocks`
   * names at its place, or else that of its own output. Two columns of different outputs meet in the same observation.
   */
  scaledGram?(
    columns: Int32Array,
    from: number,
    scales: Float64Array,
    out: Float64Array,
    blocks?: Int32Array,
  ): void;
  /** Where a column lies in the workspace, for a design that is held by sparse columns. */
  sparseColumn?(column: number): SparseColumn;
  /** A running combination of columns, for methods that move one coordinate at a time. */
  createAccumulator(): Accumulator;
}

/** A column is its `count` stored entries, less `shift` in every row. */
export interface SparseColumn {
  /** Where the entries start in the workspace's `f64`. */
  readonly values: number;
  /** Where their rows, which increase, start in its `i32`. */
  readonly rowIndex: number;
  readonly count: number;
  readonly shift: number;
}

/** Holds u = Σ dⱼzⱼ and row weights W. Each operation costs one pass over one stored column. */
export interface Accumulator {
  /** Sets u = 0, and the weights. */
  reset(weights: Float64Array): void;
  /** u += multiple·zⱼ */
  add(column: number, multiple: number): void;
  /** zⱼᵀWu */
  product(column: number): number;
  /** zⱼᵀWzⱼ */
  square(column: number): number;
}

/** Values of the coordinates on the standardized scale. Those not listed are 0; none is listed twice. */
export interface Point {
  readonly indices: Int32Array;
  readonly values: Float64Array;
}
