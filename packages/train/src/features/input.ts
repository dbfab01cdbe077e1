/** A predictor and what the user has asked of it, as data that can be sent to a worker. */
export interface Input {
  readonly name: string;
  /** Numbers, or the codes of levels, with NaN for a gap. */
  readonly values: Float64Array;
  /** For a sparse column: the rows of `values`. All others hold 0. */
  readonly rows?: Int32Array;
  /** For a category: how many levels it has. */
  readonly levels?: number;
  /** 1 or −1 if its effect must rise or fall, and else 0. */
  readonly direction: number;
  readonly penaltyFactor: number;
  /** Bounds on its slope, or on the coefficients of its levels. A column with bounds gets no curve and no pair. */
  readonly lower: number;
  readonly upper: number;
}

export function isBounded({ lower, upper }: Input): boolean {
  return lower > -Infinity || upper < Infinity;
}

/** A value for each of the table's rows. */
export function denseValuesOf({ values, rows }: Input, length: number): Float64Array {
  if (!rows) return values;
  const dense = new Float64Array(length);
  for (let k = 0; k < rows.length; k++) dense[rows[k]] = values[k];
  return dense;
}
