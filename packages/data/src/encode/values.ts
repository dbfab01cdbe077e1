import { count, listNames, quote, refuse } from '../messages';
import { asDecimal, Mark, readNumber } from '../table/number-text';
import type { Column, Labels, Table } from '../table/table';
import type { CategoricalPredictor, EncodedColumn } from './encoding';

/** 0, 1, …, without the rows that are marked. */
export function unmarkedRows(marked: Uint8Array): Int32Array {
  const rows = new Int32Array(marked.length - marked.reduce((sum, mark) => sum + mark, 0));
  for (let row = 0, at = 0; row < marked.length; row++) if (!marked[row]) rows[at++] = row;
  return rows;
}

export function pick(values: Float64Array | Int32Array, rows: Int32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

/** Tracks which rows lack a value, and in which columns. */
export class Gaps {
  readonly marked: Uint8Array;
  private readonly columns: string[] = [];

  constructor(rows: number) {
    this.marked = new Uint8Array(rows);
  }

  /** A gap is NaN among numbers, and negative among codes. */
  mark(name: string, values: Float64Array | Int32Array): void {
    const coded = values instanceof Int32Array;
    let found = false;
    for (let row = 0; row < values.length; row++) {
      if (coded ? values[row] >= 0 : !Number.isNaN(values[row])) continue;
      this.marked[row] = 1;
      found = true;
    }
    if (found) this.columns.push(name);
  }

  /** "2 rows of 40 with a missing value in "a", "b" (the first is row 7)" */
  describe(table: Table, kept: number): string {
    const first = table.locate(this.marked.indexOf(1));
    return `${count(table.rows - kept, 'row')} of ${table.rows.toLocaleString('en-US')} with a missing value in ${listNames(this.columns)} (the first is ${first})`;
  }
}

export function numericValues(column: Column, type: 'number' | 'date'): Float64Array {
  return type === 'date' ? column.days() : column.numbers();
}

/** Digits compare as numbers, and letter case last. No locale is used, so the order is the same everywhere. */
export function sortLevels(levels: readonly string[]): string[] {
  if (levels.every((level) => Number.isFinite(Number(level))))
    return levels.toSorted((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
  const keyed = levels.map(
    (level) => `${level.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0'))}\0${level}`,
  );
  return keyed.sort().map((key) => key.slice(key.indexOf('\0') + 1));
}

/** How often each level occurs in some rows. Those that do not are left out. */
export function countLevels({ levels, codes }: Labels, rows: Int32Array): Map<string, number> {
  const counts = new Int32Array(levels.length);
  for (const row of rows) if (codes[row] >= 0) counts[codes[row]]++;
  return new Map(levels.flatMap((level, code) => (counts[code] > 0 ? [[level, counts[code]]] : [])));
}

export const UNSEEN = -2;

/** Each row's index in `known`: −1 where it is missing, or `UNSEEN`. A spreadsheet's 7 matches the level 007. */
export function recode({ levels, codes }: Labels, known: readonly string[]): Int32Array {
  const asNumber = (level: string): number | undefined => {
    const reading = { value: 0, mark: 0 };
    if (!readNumber(level, reading)) return undefined;
    return reading.mark === Mark.pointOrThousands ? asDecimal(reading.value) : reading.value;
  };
  const indexOf = new Map(known.map((level, index) => [level, index]));
  const numbers = known.map(asNumber);
  const indices = levels.map((level) => {
    if (indexOf.has(level)) return indexOf.get(level) as number;
    const value = asNumber(level) ?? Number.NaN;
    const index = numbers.indexOf(value);
    return index >= 0 && index === numbers.lastIndexOf(value) ? index : UNSEEN;
  });
  return codes.map((code) => (code < 0 ? -1 : indices[code]));
}

function categoryCodes(column: Column, { levels, fill }: CategoricalPredictor): Int32Array {
  const codes = recode(column.labels(), levels);
  const filler = fill === undefined ? -1 : levels.indexOf(fill);
  return filler < 0 ? codes : codes.map((code) => (code === -1 ? filler : code));
}

/** A predictor's numbers, or the codes of its levels, with gaps filled if it imputes. */
export function predictorValues(column: Column, predictor: EncodedColumn): Float64Array | Int32Array {
  if (predictor.type === 'category') return categoryCodes(column, predictor);
  const values = numericValues(column, predictor.type);
  const { fill } = predictor;
  return fill === undefined ? values : values.map((value) => (Number.isNaN(value) ? fill : value));
}

/** The numbers of a column that must hold them. `role` reads "the weights". */
export function requireNumbers(column: Column, role: string): Float64Array {
  if (column.type === 'text' || column.type === 'date')
    refuse(
      `Column ${quote(column.name)} holds ${column.type === 'text' ? 'text' : 'dates'}, but ${role} must be numbers. Choose another column.`,
      { column: column.name },
    );
  return column.numbers();
}
