import type { Cells } from './cells';
import { Mark } from './number-text';
import type { ColumnReading } from './table';

export type Decimal = 'point' | 'comma';
type Counts = Cells['counts'];

/** A column with this many words, such as "1,2" among lists of codes, says nothing about the numbers. */
const MIN_TEXT_WORDS = 3;

/** The mark that more cells show for certain. */
function shownMark(counts: Counts): Decimal | undefined {
  if (counts[Mark.point] + counts[Mark.comma] === 0) return undefined;
  return counts[Mark.comma] > counts[Mark.point] ? 'comma' : 'point';
}

/** What a table shows of its decimal marks. */
export class DecimalMarks {
  /** By its columns of numbers. */
  private readonly shown = new Set<Decimal>();
  /** By any cell. */
  private readonly seen = new Set<Decimal>();

  constructor(
    columns: readonly { counts: Counts; words: number }[],
    private readonly given: Decimal | undefined,
    private readonly delimiter: string | undefined,
  ) {
    for (const { counts, words } of columns) {
      const mark = shownMark(counts);
      if (mark && words < MIN_TEXT_WORDS) this.shown.add(mark);
      for (const each of ['point', 'comma'] as const) if (counts[Mark[each]] > 0) this.seen.add(each);
    }
  }

  /** The option, or else what the column's own cells show. */
  certain(counts: Counts): Decimal | undefined {
    return this.given ?? shownMark(counts);
  }

  /**
   * The mark of a column. If its own cells leave it open, the other columns decide if they agree, and then what a
   * model `learnt`. Failing that, "1.200" is a decimal unless semicolons hint at a decimal comma, and "1,200" is 1200
   * only where commas separate the cells too.
   */
  of(counts: Counts, learnt: ColumnReading = {}): Decimal | undefined {
    const { shown, delimiter } = this;
    const agreed = shown.size === 1 && !learnt.mixed ? [...shown][0] : undefined;
    const known = this.certain(counts) ?? agreed ?? learnt.decimal;
    if (known || delimiter === ';') return known;
    return counts[Mark.commaOrThousands] === 0 || (delimiter === ',' && shown.size === 0)
      ? 'point'
      : undefined;
  }

  /** What a model should keep. A mark that was assumed and never used is no knowledge. */
  learn(counts: Counts): ColumnReading {
    const used = counts[Mark.pointOrThousands] + counts[Mark.commaOrThousands] > 0;
    const decimal = used || this.certain(counts) || this.shown.size === 1 ? this.of(counts) : undefined;
    if (!decimal) return {};
    return this.seen.has(decimal === 'point' ? 'comma' : 'point') ? { decimal, mixed: true } : { decimal };
  }
}
