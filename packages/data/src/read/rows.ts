/**
 * Some rows of a table. Every reader but svmlight's yields these and holds no more than its format forces
 * it to, so a consumer other than `TableCollector` can work through a file that does not fit in memory.
 */
export interface RowChunk {
  /** The columns so far. A later chunk may add to them, as records gain keys. */
  readonly names: readonly string[];
  /** Text, numbers, booleans, dates or nothing. A row may be shorter than `names`. */
  readonly rows: readonly (readonly unknown[])[];
  /** Where each row is in the source, from 1. */
  readonly positions: readonly number[];
}

/** What a reader learns about its source on the way. */
export interface SourceFacts {
  readonly name: string;
  /** What `positions` count. */
  unit: 'row' | 'line' | 'record';
  /** Of delimited text. */
  delimiter?: string;
  /** The source has types and nulls of its own, as Parquet and Arrow do. */
  typed?: boolean;
  readonly notes: string[];
  warnings?: string[];
}
