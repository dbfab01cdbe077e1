import { Mark, type NumberText } from './number-text';

/** Shared among a table's columns. A column with more spellings than its share holds measurements, not codes. */
const MAX_TABLE_SPELLINGS = 2 ** 19;
const MAX_COLUMN_SPELLINGS = 4096;
const MIN_COLUMN_SPELLINGS = 128;
/** An index must fit in 16 bits. */
const MAX_INDEX = 2 ** 16 - 1;

/** Whether `String` of a number gives back the text that it was read from. It may say no to one that does. */
export function isPlain(text: string, { value, mark }: NumberText): boolean {
  if (mark === Mark.point) return /^-?(?:0(?!\.0{6})|[1-9]\d*)\.\d*[1-9]$/.test(text) && text.length < 16;
  return mark === Mark.none && (text.length === 1 || String(value) === text);
}

/** How cells were written, where their value does not tell: 007, 250.10, NA, TRUE. */
export class Spellings {
  /** Set once the column has too many spellings of numbers to be one of codes. No more of those are kept. */
  full = false;
  private readonly texts = [''];
  private readonly indexOf = new Map<string, number>();
  private indices = new Uint16Array(0);
  private readonly share: number;

  constructor(columns: number) {
    this.share = Math.max(
      MIN_COLUMN_SPELLINGS,
      Math.min(MAX_COLUMN_SPELLINGS, MAX_TABLE_SPELLINGS / columns),
    );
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
    if (row >= this.indices.length) {
      const longer = new Uint16Array(Math.ceil(1.5 * row) + 16);
      longer.set(this.indices);
      this.indices = longer;
    }
    this.indices[row] = index;
  }

  get(row: number): string | undefined {
    return this.indices[row] > 0 ? this.texts[this.indices[row]] : undefined;
  }

  /** `dropped` rises. */
  remove(dropped: readonly number[]): void {
    const gone = new Set(dropped);
    this.indices = this.indices.filter((_, row) => !gone.has(row));
  }
}
