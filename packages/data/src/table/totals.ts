import { type Cells, MISSING, TEXT } from './cells';
import { asDecimal, Mark } from './number-text';

/** A row that may sum up others. `values` is NaN where it has no number. */
interface Candidate {
  readonly position: number;
  readonly values: Float64Array;
  /** It has a word or a gap, as the label of a summary would be. */
  readonly labelled: boolean;
}

/** What a row was found to be, by its position in the source. */
export type Summaries = ReadonlyMap<number, 'totals' | 'means'>;

/** The first columns of numbers are evidence enough, and they bound the cost. */
const MAX_COLUMNS = 32;
/** Means are looked for in this many rows at each end of the table. */
const EDGE_ROWS = 3;
const MAX_SUBTOTALS = 100_000;
/** Fewer rows may add up to another by chance. */
const MIN_ROWS = 4;
/** Published figures are rounded one by one, so their total may be off by this share. */
const SUM_TOLERANCE = 1e-3;
const EXACT = 1e-9;
/** The chance that a row of data passes for the means must be below these. */
const MAX_CHANCE = { labelled: 1e-4, bare: 1e-7 };

/** Half of the last decimal place of a number. */
function halfUnit(value: number): number {
  let unit = 1;
  while (unit > EXACT && Math.abs(value / unit - Math.round(value / unit)) > 1e-6) unit /= 10;
  return unit / 2;
}

function numberAt({ kinds, values, counts }: Cells, row: number): number {
  const kind = kinds[row];
  if (kind === MISSING || kind === TEXT) return Number.NaN;
  if (kind < Mark.pointOrThousands) return values[row];
  const decimal = counts[kind === Mark.pointOrThousands ? Mark.point : Mark.comma];
  return decimal > 0 ? asDecimal(values[row]) : values[row];
}

/** Running sums of one column: over all rows, and since the last subtotal. */
class Sums {
  sum = 0;
  count = 0;
  /** The row of the largest size, and the size of the next largest. */
  top: Candidate | undefined;
  largest = 0;
  second = 0;
  group = 0;
  groupLargest = 0;
}

/** Finds rows of totals, subtotals and means by their arithmetic, in one pass over any number of rows. */
export class SummaryFinder {
  private watched: number[] | undefined;
  private sums: Sums[] = [];
  private readonly first: Candidate[] = [];
  private last: Candidate[] = [];
  private readonly subtotals: Candidate[] = [];
  private rows = 0;
  private rowsInGroups = 0;

  add(columns: readonly Cells[], positionOf: (row: number) => number): void {
    const length = columns[0]?.length ?? 0;
    if (!this.watched) {
      const numeric = ({ counts }: Cells): boolean => length - counts[MISSING] > 2 * counts[TEXT];
      this.watched = [...columns.keys()].filter((j) => numeric(columns[j])).slice(0, MAX_COLUMNS);
      this.sums = this.watched.map(() => new Sums());
    }
    const { sums } = this;
    const watched = this.watched.map((j) => columns[j]);
    const near = columns.slice(0, MAX_COLUMNS);
    const values = new Float64Array(watched.length);
    const candidate = (row: number): Candidate => ({
      position: positionOf(row),
      values: values.slice(),
      labelled: near.some(({ kinds }) => kinds[row] === TEXT || kinds[row] === MISSING),
    });
    for (let row = 0; row < length; row++) {
      const closes = this.readRow(watched, row, values);
      let own = closes || this.rows < EDGE_ROWS || row >= length - EDGE_ROWS ? candidate(row) : undefined;
      if (own && this.rows < EDGE_ROWS) this.first.push(own);
      if (own && row >= length - EDGE_ROWS) this.last = [...this.last, own].slice(-EDGE_ROWS);
      this.rows++;
      if (own && closes) {
        this.subtotals.push(own);
        this.rowsInGroups = this.rows;
      }
      for (let k = 0; k < values.length; k++) {
        const column = sums[k];
        const size = Math.abs(values[k]);
        if (closes) column.group = column.groupLargest = 0;
        if (Number.isNaN(size)) continue;
        column.sum += values[k];
        column.count++;
        if (closes) continue;
        column.group += values[k];
        if (size > column.groupLargest) column.groupLargest = size;
        if (size <= column.second) continue;
        column.second = Math.min(size, column.largest);
        if (size <= column.largest) continue;
        own ??= candidate(row);
        column.largest = size;
        column.top = own;
      }
    }
  }

  finish(): Summaries {
    const { subtotals, rows, rowsInGroups } = this;
    // One row may be the sum of those before it by chance, but not a run of them that covers the table.
    const grouped =
      subtotals.length >= 2 && rows - rowsInGroups <= (subtotals.length > 2 ? rows / 2 : EDGE_ROWS);
    const known = grouped ? subtotals : [];
    const isKnown = new Set(known);
    const edges = [...new Set([...this.first, ...this.last])].filter((row) => !isKnown.has(row));
    const tops = new Set([
      ...this.sums.flatMap(({ top }) => top ?? []),
      ...(grouped ? [] : subtotals.slice(-1)),
    ]);
    const found = (totals: readonly Candidate[], means?: Candidate): Summaries =>
      new Map([
        ...totals.map(({ position }) => [position, 'totals'] as const),
        ...(means ? [[means.position, 'means'] as const] : []),
      ]);
    for (const total of tops) {
      const means = edges.find(
        (row) =>
          row !== total && this.isTotal(total, [...known, row]) && this.isMean(row, [...known, total], true),
      );
      if (means || this.isTotal(total, known)) return found([...known, total], means);
    }
    return found(
      known,
      edges.find((row) => this.isMean(row, known, false)),
    );
  }

  /**
   * Puts a row's numbers in `values`. Returns whether it is the sum of the rows since the last subtotal in two columns,
   * and in at least half of those that it fills.
   */
  private readRow(watched: readonly Cells[], row: number, values: Float64Array): boolean {
    const { sums } = this;
    let matches = 0;
    for (let k = 0; k < watched.length; k++) {
      const value = numberAt(watched[k], row);
      const { group } = sums[k];
      values[k] = value;
      if (Math.abs(value - group) <= EXACT * Math.abs(group) && Math.abs(group) > sums[k].groupLargest)
        matches++;
    }
    if (matches < 2 || this.subtotals.length >= MAX_SUBTOTALS) return false;
    return 2 * matches >= values.filter((value) => !Number.isNaN(value)).length;
  }

  /** For each number of a row, the sum and count of its column without that row and `others`. */
  private against(
    row: Candidate,
    others: readonly Candidate[],
  ): { value: number; sum: number; count: number; column: Sums }[] {
    return this.sums.flatMap((column, k) => {
      const gone = [row, ...others].map(({ values }) => values[k]).filter((value) => !Number.isNaN(value));
      const sum = gone.reduce((rest, value) => rest - value, column.sum);
      return Number.isNaN(row.values[k])
        ? []
        : [{ value: row.values[k], sum, count: column.count - gone.length, column }];
    });
  }

  /** A total exceeds every other row. Its other cells may be means or ratios. */
  private isTotal(row: Candidate, others: readonly Candidate[]): boolean {
    const cells = this.against(row, others);
    const within = (tolerance: number) =>
      cells.filter(
        ({ value, sum, count, column }) =>
          count >= MIN_ROWS &&
          Math.abs(value - sum) <= tolerance * Math.abs(sum) &&
          Math.abs(value) > (column.top === row ? column.second : column.largest),
      );
    const matches = within(SUM_TOLERANCE).length;
    if (matches >= 2) return 3 * matches >= cells.length;
    // One column must be exact, with digits enough to rule out chance.
    return (
      row.labelled &&
      cells.length <= 2 &&
      within(EXACT).some(({ value }) => halfUnit(value) < SUM_TOLERANCE * Math.abs(value))
    );
  }

  /** Every number must be its column's mean, as far as it is written. The centre of a designed experiment fails in y. */
  private isMean(row: Candidate, others: readonly Candidate[], besideTotal: boolean): boolean {
    const cells = this.against(row, others);
    let chance = 1;
    for (const { value, sum, count, column } of cells) {
      const tolerance = halfUnit(value) + EXACT * Math.abs(value);
      if (count < MIN_ROWS || Math.abs(value - sum / count) > tolerance) return false;
      const spread = Math.abs(column.second - Math.abs(value));
      chance *= Math.min(1, tolerance / spread);
    }
    return cells.length >= 2 && (besideTotal || chance < MAX_CHANCE[row.labelled ? 'labelled' : 'bare']);
  }
}

export function summaryNotes(summaries: Summaries, unit: string): string[] {
  return (['totals', 'means'] as const).flatMap((kind) => {
    const positions = [...summaries]
      .flatMap(([position, own]) => (own === kind ? [position] : []))
      .sort((a, b) => a - b);
    const listed =
      positions.slice(0, 6).join(', ') + (positions.length > 6 ? ` and ${positions.length - 6} more` : '');
    return positions.length === 0
      ? []
      : [
          `Skipped ${unit}${positions.length > 1 ? 's' : ''} ${listed}, as the ${kind} of other rows. If that is data, set the option "totals" to keep.`,
        ];
  });
}
