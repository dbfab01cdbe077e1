import { MISSING_WORDS } from '../table/cell-rules';
import { cellText } from '../table/cells';
import { isPlaceholder } from '../table/column-type';
import { readNumber } from '../table/number-text';

export type Row = readonly unknown[];

export function isFilled(cell: unknown): boolean {
  return typeof cell === 'string' ? cell.trim() !== '' : cell !== null && cell !== undefined;
}

export function countFilled(row: Row): number {
  return row.reduce((sum: number, cell) => sum + Number(isFilled(cell)), 0);
}

export function isNumeric(cell: unknown): boolean {
  return typeof cell === 'number' || readNumber(cellText(cell), { value: 0, mark: 0 });
}

/**
 * The index of the row of names among a sheet's first rows, or −1 if they are all empty. A title is a row
 * that fills at most half of the columns, or a narrower or separate row above a row of words that has
 * numbers below it.
 */
export function findHeader(sample: readonly Row[]): number {
  const rows = sample.flatMap((row, index) => {
    const filled = countFilled(row);
    return filled > 0 ? [{ row, index, filled }] : [];
  });
  // The row of names fills every column, however many gaps the data has. A lone wider row is a fault.
  const widths = rows.map(({ filled }) => filled).sort((a, b) => b - a);
  const width = widths[widths.length > 4 ? 1 : 0];
  const isTitle = ({ row, index, filled }: (typeof rows)[number], at: number): boolean => {
    const [next, ...below] = rows.slice(at + 1, at + 8);
    if (!next) return false;
    const rowNames =
      filled === width - 1 && !isFilled(row[0]) && isFilled(row[1]) && next.row.some(isNumeric);
    if (2 * filled <= width) return !rowNames;
    const apart = next.index > index + 1 || next.filled > filled || next.row.length !== row.length;
    const comment = /^#|:$/.test(cellText(row[0]));
    return (
      (apart || comment) &&
      !next.row.some(isNumeric) &&
      below.some((other) => other.row.some(isNumeric)) &&
      next.filled >= width - 1
    );
  };
  return rows.find((row, at) => !isTitle(row, at))?.index ?? -1;
}

/** A row of units, such as "kg" and "$", has no number, and words above columns of numbers: two, or one among blanks and dashes. */
export function isUnitsRow([row = [], ...below]: readonly Row[]): boolean {
  const isWordAboveNumbers = (cell: unknown, j: number): boolean =>
    !isPlaceholder(cellText(cell)) &&
    /[\p{L}\p{Sc}%]/u.test(cellText(cell)) &&
    below.filter((other) => isNumeric(other[j])).length > below.length / 2;
  const units = row.filter(isWordAboveNumbers).length;
  const written = countFilled(row.filter((cell) => cellText(cell) !== '-'));
  return !row.some(isNumeric) && (units > 1 || (units === 1 && written === 1 && row.length > 1));
}

/** R's `write.table` leaves the name of the row names out altogether, so every other row is one cell longer. */
export function omitsRowNames(header: Row, body: readonly Row[], delimiter: string): boolean {
  const rows = body.filter((row) => row.some(isFilled));
  const names = rows.map((row) => cellText(row[0]));
  // Sorting a frame shuffles its row numbers, and resampling it adds some such as 3.1.
  const numbered = names.every((name) =>
    (delimiter === ' ' || delimiter === '\t' ? /^\d+(?:\.\d+)?$/ : /^\d+$/).test(name),
  );
  // A column with bare decimal commas would lengthen every row too.
  const isSplit = (_: unknown, j: number): boolean =>
    rows.every((row) => /^-?\d+,\d+$/.test(`${row[j]}${delimiter}${row[j + 1]}`));
  return (
    rows.length > 0 &&
    !header.some(isSplit) &&
    rows.every((row) => row.length === header.length + 1) &&
    rows.some((row) => isFilled(row.at(-1))) &&
    new Set(names).size === names.length &&
    (numbered || !names.every(isNumeric))
  );
}

/** NumPy writes its header as a comment, and leaves the names as they were typed. */
export function withoutCommentSign(names: readonly string[], [next = []]: readonly Row[]): string[] {
  if (names[0] === '#') {
    const typed = names.slice(1).flatMap((name) => name.split(',').filter((part) => part !== ''));
    if (typed.length === next.length) return typed;
  }
  return names.map((name, j) => (j === 0 && !/^# of /.test(name) ? name.replace(/^# +(?=\S)/, '') : name));
}

/**
 * The names of a header of two rows, if `upper` and `lower` are one. A heading in the upper row spans columns: it is
 * repeated or followed by blanks, and the lower row tells those columns apart.
 */
export function joinHeader(upper: Row, lower: Row, below: readonly Row[]): string[] | undefined {
  const [top, bottom] = [upper, lower].map((row) =>
    Array.from({ length: Math.max(upper.length, lower.length) }, (_, j) => cellText(row[j])),
  );
  for (let j = 1; j < top.length; j++)
    if (top[j] === '' && bottom[j] !== '' && bottom[j - 1] !== '') top[j] = top[j - 1];
  const spans = top.some(
    (name, j) => name !== '' && name === top[j - 1] && bottom[j] !== '' && bottom[j] !== bottom[j - 1],
  );
  // A cell that was merged over both rows shows that the lower is no data, even if it holds years.
  const merged = top.some((name, j) => name !== '' && name === bottom[j] && !isNumeric(name));
  const worded =
    !lower.some(isNumeric) &&
    bottom.some((name, j) => !MISSING_WORDS.test(name) && below.some((row) => isNumeric(row[j])));
  if (!spans || !(merged || worded)) return undefined;
  return top.map((name, j) => (name === bottom[j] ? name : `${name} ${bottom[j]}`.trim()));
}

/** Below a header of two rows, pandas gives the names of its index a row that is otherwise empty. */
export function withIndexNames(names: readonly string[], row: Row): string[] | undefined {
  const levels = names.findIndex((name) => name !== '');
  const index = row.slice(0, levels);
  const named =
    levels > 0 && index.some(isFilled) && !index.some(isNumeric) && !row.slice(levels).some(isFilled);
  return named ? names.map((name, j) => name || cellText(row[j])) : undefined;
}
