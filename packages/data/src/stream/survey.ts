import { Counter } from '../encode/counters';
import type { GapCount } from '../encode/gaps';
import { limits } from '../limits';
import { fail } from '../messages';
import type { ReadOptions } from '../read/options';
import { type Cells, MISSING, TEXT } from '../table/cells';
import { TableCollector } from '../table/collect';
import { Mark } from '../table/number-text';
import { SummaryFinder } from '../table/totals';
import type { Batch } from './batches';
import { type Excerpt, type Focus, markGaps } from './focus';
import { Tally } from './tally';

/** One number has up to three spellings that only the whole file can match up: 1200, "1,200" and "1.200". */
const SPELLINGS = 3;
/** Text is an identifier if over half of its values are distinct, which this many settle for any count of levels that is watched. */
const FIRST_VALUES = 2 * SPELLINGS * (limits.levels + 1);
const MAX_KEPT_CELLS = 40_000_000;

type Values = Set<string | number>;

function keyAt(cells: Cells, row: number, text: boolean): string | number {
  const { kinds, values, words } = cells;
  if (kinds[row] === TEXT) return words[values[row]];
  if (text) return cells.written(row) ?? values[row];
  return kinds[row] < Mark.pointOrThousands ? values[row] : `\0${kinds[row]} ${values[row]}`;
}

/** Watches a column that is left out if its values do not repeat. */
class Repetition {
  private readonly values: Values = new Set();
  private present = 0;
  private previous: string | number | undefined;
  private previousKept = false;
  private disproved = false;

  /** Numbers are no identifier once one is a fraction, or equals an early one or the one before it. */
  add(
    cells: Cells,
    text: boolean,
    kept: Uint8Array,
    show: (row: number) => void,
    keepTwice: (row: number) => void,
  ): void {
    const { values } = this;
    for (let row = 0; row < cells.length && !this.disproved; row++) {
      if (cells.kinds[row] === MISSING || (!text && cells.kinds[row] === TEXT)) continue;
      const key = keyAt(cells, row, text);
      const known = values.has(key);
      const early = ++this.present <= FIRST_VALUES;
      const keeps = early || (text && !known && 2 * values.size < FIRST_VALUES);
      if (keeps) kept[row] = 1;
      if (keeps) values.add(key);
      if (text) continue;
      this.disproved = known || key === this.previous || !Number.isInteger(cells.values[row]);
      if (this.disproved) show(row);
      if (key === this.previous && !this.previousKept) keepTwice(row);
      this.previous = key;
      this.previousKept = kept[row] === 1;
    }
  }
}

/**
 * Keeps the few rows of a file that show something new: a level, a form of number or date, a fault. Together with
 * the counts of all rows, they give `encodeTable` the encoding and the refusals of the whole file.
 */
export class Survey {
  rows = 0;
  dropped = 0;
  private tallies: Tally[] = [];
  private types = '';
  private kept: TableCollector | undefined;
  private keptRows = 0;
  private names: readonly string[] = [];
  private firstGap = '';
  private readonly gapColumns = new Map<number, number>();
  private counters: Counter[] = [];
  readonly summaries = new SummaryFinder();
  private readonly values: Values[];
  private readonly repetitions: (Repetition | undefined)[];

  constructor(
    readonly focus: Focus,
    private readonly options: ReadOptions,
  ) {
    this.values = focus.map(() => new Set());
    this.repetitions = focus.map(({ mayIdentify }) => (mayIdentify ? new Repetition() : undefined));
  }

  /** Returns whether the batch may have changed the encoding. */
  add(batch: Batch): boolean {
    const { names, columns, positions, facts } = batch;
    if (!this.kept) {
      this.kept = new TableCollector(facts, this.options);
      this.tallies = names.map(() => new Tally());
      this.counters = names.map(() => new Counter());
      this.names = names;
    }
    const kept = new Uint8Array(positions.length);
    const twice: number[] = [];
    let novel = false;
    const show = (row: number): void => {
      kept[row] = 1;
      novel = true;
    };
    for (const [j, tally] of this.tallies.entries()) tally.add(columns[j], show);
    for (const [j, counter] of this.counters.entries()) counter.add(columns[j].values, columns[j].length);
    this.summaries.add(columns, (row) => positions[row]);

    const gaps = markGaps(batch, this.focus, (index) =>
      this.gapColumns.set(index, (this.gapColumns.get(index) ?? 0) + 1),
    );
    if (this.rows === this.dropped && gaps.includes(0)) show(gaps.indexOf(0));
    if (this.dropped === 0 && gaps.includes(1)) this.firstGap = `${facts.unit} ${positions[gaps.indexOf(1)]}`;
    this.rows += gaps.length;
    this.dropped += gaps.reduce((sum, gap) => sum + gap, 0);
    this.focus.forEach(({ index, text, values: wanted }, k) => {
      const seen = this.values[k];
      for (let row = 0; row < gaps.length && seen.size < SPELLINGS * wanted; row++)
        if (!gaps[row] && seen.size < seen.add(keyAt(columns[index], row, text)).size) show(row);
      this.repetitions[k]?.add(columns[index], text, kept, show, (row) => twice.push(row));
    });

    const chosen = [...positions.keys()].filter((row) => kept[row]).concat(twice);
    this.keptRows += chosen.length;
    if (this.keptRows * names.length > MAX_KEPT_CELLS)
      fail(
        'too-large',
        `The columns of ${facts.name} have too many levels to be streamed. Name fewer in the option "x".`,
      );
    this.kept.add({
      names,
      rows: chosen.map((row) => batch.rows[row]),
      positions: chosen.map((row) => positions[row]),
    });
    const before = this.types;
    this.types = this.tallies.map(({ type }) => type).join();
    return novel || this.types !== before;
  }

  excerpt(): Excerpt {
    const { tallies, names } = this;
    const table = (this.kept as TableCollector).finish(tallies);
    // A table leaves out the columns that have neither a name nor a value.
    const indices = [...names.keys()].filter((j) => names[j] !== '' || tallies[j].type !== 'empty');
    return { table, indices: new Map(table.columns.map((column, k) => [column, indices[k]])) };
  }

  gaps(): GapCount {
    const columns = [...this.gapColumns]
      .sort(([a], [b]) => a - b)
      .map(([j, gaps]) => [this.names[j], gaps] as const);
    return { rows: this.rows, dropped: this.dropped, first: this.firstGap, columns: new Map(columns) };
  }

  counterWarnings(index: number): string[] {
    return this.counters[index].warnings(this.names[index]);
  }
}
