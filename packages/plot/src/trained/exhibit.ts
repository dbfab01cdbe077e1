/** A bar in a table's cell. Its start and its length are shares of the cell's width. */
export interface Bar {
  readonly start: number;
  readonly length: number;
  readonly negative: boolean;
}

/** A titled figure or table, which the report and the studio each lay out in their own way. All its text is plain text. */
export interface Exhibit {
  readonly title: string;
  readonly caption: string;
  /** It needs the whole width of the page. */
  readonly wide?: boolean;
  /** It counts rows by the threshold between two classes, so the control for that belongs with it. */
  readonly byThreshold?: boolean;
  readonly draw?: (width: number) => SVGSVGElement;
  /** The first cell of each row is its heading. */
  readonly table?: {
    readonly headings: readonly string[];
    readonly rows: readonly (readonly (string | Bar)[])[];
  };
}

/** Bars from a common zero, which together fill the width unless they span less than `leastSpan`. */
export function barsOf(values: readonly number[], leastSpan = 0): Bar[] {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const span = Math.max(high - low, leastSpan) || 1;
  return values.map((value) => ({
    start: (Math.min(0, value) - low) / span,
    length: Math.abs(value) / span,
    negative: value < 0,
  }));
}
