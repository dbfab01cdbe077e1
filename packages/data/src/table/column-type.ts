import { MISSING_WORDS } from './cell-rules';
import { type Cells, MISSING, TEXT } from './cells';
import { readDate } from './date-text';
import { Mark } from './number-text';
import type { Column } from './table';

const PLACEHOLDER = /^(?:\p{Sc}?\s*[-–—]+\s*\p{Sc}?|\.+|\?|none|n\.\s?a\.|undefined)$/iu;
/** Such as "PC 17599", "V10", "ab1234" and "536365C", but not a number with a unit or a remark: "12 kg", "ca. 5". */
const CODE = /^(?:[A-Z](?![a-z]).*\d|[a-zA-Z]+[-_]?\d{3}|\d{4,}-?[A-Z]+\d*$)/;
/** Fewer distinct codes among numbers may be slips of typing, which must be reported. */
const MIN_CODES = 3;
/** Among fractions, codes must also be this share of the cells. */
const MIN_CODE_SHARE = 0.05;

/** These mean "missing" among numbers and dates, but may be real categories. */
export function isPlaceholder(word: string): boolean {
  return PLACEHOLDER.test(word) || MISSING_WORDS.test(word);
}

export type Role = 'blank' | 'date' | 'code' | 'word';

export function roleOf(word: string): Role {
  if (isPlaceholder(word)) return 'blank';
  return readDate(word) ? 'date' : word.length <= 64 && CODE.test(word) ? 'code' : 'word';
}

export function noRoles(): Record<Role, number> {
  return { blank: 0, date: 0, code: 0, word: 0 };
}

/** Numbers or dates win a tie with words, in cells or in distinct values: a stray word must not make categories. */
export function majorityType(
  { counts, padded, typed }: Pick<Cells, 'counts' | 'padded' | 'typed'>,
  cells: Readonly<Record<Role, number>>,
  distinct: Readonly<Record<Exclude<Role, 'blank'> | 'number', number>>,
): Column['type'] {
  const numbers = counts.reduce((sum, amount) => sum + amount) - counts[MISSING] - counts[TEXT];
  const [words, distinctWords] = [cells.word + cells.code, distinct.word + distinct.code];
  if (cells.date > numbers) return cells.date >= words || distinct.date > distinctWords ? 'date' : 'text';
  if (numbers === 0) return words + (typed ? cells.blank : 0) === 0 ? 'empty' : 'text';
  const coded =
    distinct.code >= MIN_CODES && (numbers === counts[Mark.none] || cells.code >= MIN_CODE_SHARE * numbers);
  if (padded || coded) return 'text';
  return numbers >= words || distinct.number > distinctWords ? 'number' : 'text';
}

export function inferType(column: Cells): Column['type'] {
  const { kinds, values, words, length, counts } = column;
  const roles = words.map(roleOf);
  const [cells, distinct] = [noRoles(), noRoles()];
  for (const role of roles) distinct[role]++;
  const numbers = new Set<number>();
  for (let row = 0; row < length && counts[TEXT] > 0; row++) {
    if (kinds[row] === TEXT) cells[roles[values[row]]]++;
    else if (kinds[row] !== MISSING && numbers.size <= words.length) numbers.add(values[row]);
  }
  return majorityType(column, cells, { ...distinct, number: numbers.size });
}
