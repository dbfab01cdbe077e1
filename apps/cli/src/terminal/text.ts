import stringWidth from 'string-width';

/** Control characters, which a terminal would obey, and marks that reorder text or break its line. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const LONGEST_CELL = 60;

/** One line of text from a file or an argument, made harmless. */
export function printable(text: string): string {
  return text.replace(UNSAFE, '\ufffd');
}

export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function short(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** Plain JSON for other programs: lists for typed arrays, and text for what is not finite. Nothing in it is unsafe to print. */
export function asJson(value: unknown): string {
  const plain = (_: string, entry: unknown): unknown => {
    if (typeof entry === 'number' && !Number.isFinite(entry)) return String(entry);
    return ArrayBuffer.isView(entry) ? Array.from(entry as Float64Array) : entry;
  };
  return JSON.stringify(value, plain, 2).replace(UNSAFE, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Rows in aligned columns: the first to the left, and the others to the right. */
export function asTable(rows: readonly (readonly string[])[]): string[] {
  const cut = (cell: string): string =>
    cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL - 21)}…${cell.slice(-20)}` : cell;
  const cells = rows.map((row) => row.map((cell) => printable(cut(cell))));
  const widths = cells[0].map((_, j) =>
    cells.reduce((widest, row) => Math.max(widest, stringWidth(row[j])), 0),
  );
  return cells.map((row) =>
    row
      .map((cell, j) => {
        const padding = ' '.repeat(widths[j] - stringWidth(cell));
        return j === 0 ? cell + padding : padding + cell;
      })
      .join('   ')
      .trimEnd(),
  );
}
