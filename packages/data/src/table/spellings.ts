import { Mark, type NumberText } from './number-text';

/** Shared among a table's columns. A column with more spellings than its share holds measurements, not codes. */
const MAX_TABLE_SPELLINGS = 2 ** 19;
const MAX_COLUMN_SPELLINGS = 4096;
const MIN_COLUMN_SPELLINGS = 128;
/** An index must fit in 16 bits. */
const MAX_INDEX = 2 ** 16 - 1;

/** A number with more characters is a measurement, and may not be written back exactly. */
const MAX_FIXED_LENGTH = 16;
const MINUS = 45;
const ZERO = 48;

/** A format is a count of decimals, with these bits for a decimal comma and for a value that is 1,000 times too large. */
const COMMA = 0x40;
const THOUSANDTHS = 0x80;
/** By `Mark`. */
const FORMAT_BITS = [0, 0, 0, COMMA, THOUSANDTHS, COMMA | THOUSANDTHS];

/** Whether a number has the digits that `toFixed` would write. Nearly every cell comes here. */
function isFixed(text: string, { value, mark }: NumberText, decimals: number): boolean {
  if (decimals < 0 || text.length >= MAX_FIXED_LENGTH || (mark !== Mark.none && decimals === 0)) return false;
  if (text.length === 1) return true;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (start === 1 && value === 0) return false;
  const digits = text.length - start - (decimals > 0 ? decimals + 1 : 0);
  return digits === 1 || (digits > 1 && text.charCodeAt(start) !== ZERO);
}

function formatted(value: number, format: number): string {
  const text = (format & THOUSANDTHS ? value / 1000 : value).toFixed(format & (COMMA - 1));
  return format & COMMA ? text.replace('.', ',') : text;
}

function lengthened<List extends Uint8Array | Uint16Array>(list: List, row: number): List {
  const longer = new (list.constructor as new (length: number) => List)(Math.ceil(1.5 * row) + 16);
  longer.set(list);
  return longer;
}

/** How cells were written, where their value does not tell: 007, 250.10, NA, TRUE. */
export class Spellings {
  /** Set once the column has too many spellings of numbers to be one of codes. No more of those are kept. */
  private full = false;
  private readonly texts = [''];
  private readonly indexOf = new Map<string, number>();
  private indices = new Uint16Array(0);
  /** Of the numbers that a format spells, such as 1.50 or 1,5, which need no text. */
  private formats = new Uint8Array(0);
  private readonly share: number;

  constructor(columns: number) {
    this.share = Math.max(
      MIN_COLUMN_SPELLINGS,
      Math.min(MAX_COLUMN_SPELLINGS, MAX_TABLE_SPELLINGS / columns),
    );
  }

  setNumber(row: number, text: string, number: NumberText): void {
    const { value, mark, decimals = -1 } = number;
    if (!isFixed(text, number, decimals)) {
      if (!this.full && (mark !== Mark.point || text.length <= MAX_FIXED_LENGTH)) this.set(row, text);
    } else if (
      decimals > 0 &&
      (mark !== Mark.point || text.charCodeAt(text.length - 1) === ZERO || Math.abs(value) < 1e-6)
    ) {
      if (row >= this.formats.length) this.formats = lengthened(this.formats, row);
      this.formats[row] = decimals | FORMAT_BITS[mark];
    }
  }

  set(row: number, text: string): void {
    let index = this.indexOf.get(text);
    if (index === undefined) {
      if (this.texts.length > MAX_INDEX) return;
      // A slice of a chunk would keep the whole chunk alive, so the text is copied.
      index = this.texts.push(` ${text}`.slice(1)) - 1;
      this.indexOf.set(this.texts[index], index);
      this.full = index > this.share;
    }
    if (row >= this.indices.length) this.indices = lengthened(this.indices, row);
    this.indices[row] = index;
  }

  get(row: number, value: number): string | undefined {
    if (this.formats[row] > 0) return formatted(value, this.formats[row]);
    return this.indices[row] > 0 ? this.texts[this.indices[row]] : undefined;
  }

  /** `dropped` rises. */
  remove(dropped: readonly number[]): void {
    const gone = new Set(dropped);
    this.indices = this.indices.filter((_, row) => !gone.has(row));
    this.formats = this.formats.filter((_, row) => !gone.has(row));
  }
}
