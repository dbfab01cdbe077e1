import { limits } from '../limits';
import { type Cells, MISSING, TEXT } from '../table/cells';
import { majorityType, noRoles, roleOf } from '../table/column-type';
import { type DateOrder, readDate } from '../table/date-text';
import type { Column } from '../table/table';

/** Three words show that a column's marks say nothing about the file's numbers. */
const FIRST_WORDS = 3;

/** The counts that decide a column's type and decimal mark, over any number of rows. */
export class Tally {
  /** Of each kind of cell. */
  readonly counts = [0, 0, 0, 0, 0, 0, 0];
  padded = false;
  typed = false;
  /** The order of the first date that can be read in only one. */
  dateOrder: DateOrder | undefined;
  private readonly cells = noRoles();
  // Distinct values are counted only as far as the most levels that a predictor may have.
  private readonly numbers = new Set<number>();
  private readonly distinct = {
    blank: new Set<string>(),
    date: new Set<string>(),
    code: new Set<string>(),
    word: new Set<string>(),
  };
  private readonly forms = new Set<string>();

  get type(): Column['type'] {
    const { date, code, word } = this.distinct;
    return majorityType(this, this.cells, {
      number: this.numbers.size,
      date: date.size,
      code: code.size,
      word: word.size,
    });
  }

  /** How many distinct cells are text, as far as they are counted. */
  get words(): number {
    return Object.values(this.distinct).reduce((sum, known) => sum + known.size, 0);
  }

  /** Counts more cells, and tells `show` of the first row of each new form of number, word or date. */
  add({ kinds, values, words, length, counts, padded, typed }: Cells, show: (row: number) => void): void {
    const { numbers, distinct, forms } = this;
    this.typed = typed;
    this.padded ||= padded;
    counts.forEach((amount, kind) => {
      if (amount > 0 && this.counts[kind] === 0) show(kinds.indexOf(kind));
      this.counts[kind] += amount;
    });
    for (let row = 0; row < length && numbers.size <= limits.levels; row++)
      if (kinds[row] !== MISSING && kinds[row] !== TEXT) numbers.add(values[row]);
    if (words.length === 0) return;

    const roles = words.map(roleOf);
    const news = words.map((word, index) => {
      const role = roles[index];
      const known = distinct[role];
      const early =
        known.size <= limits.levels && known.size < known.add(word).size && known.size <= FIRST_WORDS;
      const date = role === 'date' ? readDate(word) : undefined;
      if (date && Number.isNaN(date.dmy) !== Number.isNaN(date.mdy))
        this.dateOrder ??= Number.isNaN(date.dmy) ? 'mdy' : 'dmy';
      const form = date
        ? [Number.isNaN(date.dmy), Number.isNaN(date.mdy), date.dmy === date.mdy].join()
        : role;
      return forms.size < forms.add(form).size || early;
    });
    for (let row = 0; row < length; row++) {
      if (kinds[row] !== TEXT) continue;
      this.cells[roles[values[row]]]++;
      if (news[values[row]]) show(row);
      news[values[row]] = false;
    }
  }
}
