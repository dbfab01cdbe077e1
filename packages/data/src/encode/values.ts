import { quote, refuse } from '../messages';
import { asDecimal, Mark, readNumber } from '../table/number-text';
import type { Column, Labels } from '../table/table';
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
export function recode({ levels, codes }: Labels, known: readonly string[], exact = false): Int32Array {
  const asNumber = (level: string): number | undefined => {
    const reading = { value: 0, mark: 0 };
    if (!readNumber(level, reading)) return undefined;
    return reading.mark === Mark.pointOrThousands ? asDecimal(reading.value) : reading.value;
  };
  const indexOf = new Map(known.map((level, index) => [level, index]));
  const numbers = known.map(asNumber);
  // Among codes such as V10, 250.10 is not 250.1, though a spreadsheet's 250.1 may have been 250.10.
  const coded = exact && numbers.includes(undefined);
  const indices = levels.map((level) => {
    if (indexOf.has(level)) return indexOf.get(level) as number;
    const value = asNumber(level) ?? Number.NaN;
    if (coded && !Number.isInteger(value) && String(value) !== level) return UNSEEN;
    const index = numbers.indexOf(value);
    return index >= 0 && index === numbers.lastIndexOf(value) ? index : UNSEEN;
  });
  return codes.map((code) => (code < 0 ? -1 : indices[code]));
}

function categoryCodes(column: Column, { levels, fill }: CategoricalPredictor, exact: boolean): Int32Array {
  const codes = recode(column.labels(), levels, exact);
  const filler = fill === undefined ? -1 : levels.indexOf(fill);
  return filler < 0 ? codes : codes.map((code) => (code === -1 ? filler : code));
}

/** A predictor's numbers, or the codes of its levels, with gaps filled if it imputes. `exact` levels were kept as written. */
export function predictorValues(
  column: Column,
  predictor: EncodedColumn,
  exact = false,
): Float64Array | Int32Array {
  if (predictor.type === 'category') return categoryCodes(column, predictor, exact);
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
