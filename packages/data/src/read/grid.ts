import { count, listNames, quote, refuse, refuseOption } from '../messages';
import { cellText } from '../table/cells';
import { type Chunks, peek } from './bytes';
import {
  countFilled,
  findHeader,
  isFilled,
  isNumeric,
  isUnitsRow,
  joinHeader,
  omitsRowNames,
  type Row,
  withIndexNames,
  withoutCommentSign,
} from './header';
import type { ReadOptions } from './options';
import type { RowChunk, SourceFacts } from './rows';

const SAMPLE_ROWS = 100;
const SPACE = 32;
const NINE = 57;
const TOTAL = /^(?:grand\s+)?(?:totals?|sum|summe|gesamt)\s*:?$/i;
const AVERAGE = /^(?:average|mean|median)\s*:?$/i;

export type GridOptions = Pick<ReadOptions, 'headerRow' | 'levels'>;

function readHeader(
  sample: readonly Row[],
  { headerRow, levels = [] }: GridOptions,
  facts: SourceFacts,
): [names: string[], start: number] {
  if (headerRow === 0) {
    const first = sample.find((row) => row.some(isFilled)) ?? [];
    return [first.map((_, j) => `column${j + 1}`), 0];
  }
  const index = headerRow === undefined ? findHeader(sample) : headerRow - 1;
  if (index < 0) refuse(`${facts.name} is empty: it has no rows of data.`);
  if (!sample[index]?.some(isFilled))
    refuseOption(`Row ${headerRow} of ${facts.name} holds no column names. Check the option "headerRow".`);
  const own = sample[index].map(cellText).filter((name) => name !== '');
  // Names that repeat need the row above them, if it has headings.
  for (const upper of new Set(own).size < own.length && index > 0 && headerRow === undefined
    ? [index, index - 1]
    : [index]) {
    const joined = joinHeader(sample[upper], sample[upper + 1] ?? [], sample.slice(upper + 2, upper + 12));
    if (!joined) continue;
    facts.notes.push(
      `Joined rows ${upper + 1} and ${upper + 2} into the column names, such as ${quote(joined.find((name) => name.includes(' ')) ?? joined[0])}.`,
    );
    const indexed = withIndexNames(joined, sample[upper + 2] ?? []);
    return indexed ? [indexed, upper + 3] : [joined, upper + 2];
  }
  const titles = sample.slice(0, index).filter((row) => row.some(isFilled)).length;
  if (titles > 0 && headerRow === undefined) {
    facts.notes.push(
      `Took row ${index + 1} for the column names, and skipped ${count(titles, 'row')} above it. If that is wrong, set the option "headerRow".`,
    );
  }
  const names = withoutCommentSign(sample[index].map(cellText), sample.slice(index + 1));
  if (facts.delimiter && omitsRowNames(names, sample.slice(index + 1), facts.delimiter)) names.unshift('');
  const body = sample.slice(index + 1, index + 21);
  if (!isUnitsRow(body) || body[0].some((cell) => levels.includes(cellText(cell)))) return [names, index + 1];
  const units = sample[index + 1].filter(isFilled).map(cellText);
  facts.notes.push(`Skipped row ${index + 2}, ${listNames(units)}, as the units of the columns.`);
  return [names, index + 2];
}

/** Finds the table in the rows of a sheet: its names, and its rows without titles, gaps and footers. */
export async function* gridChunks(
  grid: Chunks<readonly Row[]>,
  options: GridOptions,
  facts: SourceFacts,
): Chunks<RowChunk> {
  const { headerRow } = options;
  const [head, chunks] = await peek(grid, (headerRow ?? 0) + SAMPLE_ROWS);
  const [names, start] = readHeader(head.flat().slice(0, (headerRow ?? 0) + SAMPLE_ROWS), options, facts);
  const width = names.findLastIndex((name) => name !== '') + 1;
  const first = names.findIndex((name) => name !== '');
  const checked = (row: Row, position: number): Row => {
    const short = row.length < width && facts.delimiter !== undefined && row.some(isFilled);
    if (!short && (row.length <= names.length || !row.slice(names.length).some(isFilled))) return row;
    const advice = short
      ? 'Fill in the row.'
      : 'Put quotation marks around a value that holds the delimiter.';
    return refuse(
      `Row ${position} of ${facts.name} has ${count(row.length, 'value')}, but there are ${count(names.length, 'column')}. ${advice} If the layout was misread, set the option "delimiter" or the option "headerRow".`,
      { line: position },
    );
  };
  /** Labels that data has followed, so they are values. */
  const ordinary = new Set<unknown>();
  const levels = new Set(options.levels);
  /** A total or a remark, which is left out if no data follows it. */
  const mayBeFooter = (row: Row, label: unknown, afterGap: boolean): boolean => {
    if (typeof label !== 'string' || names.length === 1 || ordinary.has(label)) return false;
    if (label === '#' && facts.delimiter === ' ') return true;
    // Most rows are full and start with a number, and are settled here at little cost.
    if (
      label.charCodeAt(0) > SPACE &&
      label.charCodeAt(0) <= NINE &&
      row.length >= width &&
      isFilled(row[0]) &&
      isFilled(row[1])
    )
      return false;
    const word = label.trim();
    const total = TOTAL.test(word) || (afterGap && AVERAGE.test(word));
    const remark = (): boolean =>
      (afterGap || (row.length < width ? /[\s:#`]/ : /:|^[#*]|\s.*\s.*\s/).test(word)) &&
      (countFilled(row) === 1 || row.length < width - 1) &&
      !isNumeric(label);
    return (total || remark()) && !levels.has(cellText(label));
  };

  let held: { row: Row; position: number }[] = [];
  let position = 0;
  let lastFilled = start;
  let empty = 0;
  let repeats = 0;
  for await (const chunk of chunks) {
    const rows: Row[] = [];
    const positions: number[] = [];
    const keep = (row: Row, at: number): void => {
      rows.push(checked(row, at));
      positions.push(at);
    };
    for (const row of chunk) {
      if (++position <= start) continue;
      const label = row.find(isFilled);
      if (label === undefined) continue;
      const gap = position - lastFilled - 1;
      lastFilled = position;
      // With one column, an empty row is the only way to write an empty cell.
      if (names.length === 1) for (let at = position - gap; at < position; at++) keep([], at);
      else empty += gap;
      if (width > 1 && row[first] === names[first] && names.every((name, j) => cellText(row[j]) === name))
        repeats++;
      else if (held.length < 20 && mayBeFooter(row, label, gap > 0 || held.length > 0))
        held.push({ row, position });
      else {
        for (const earlier of held) {
          if (ordinary.size < 100) ordinary.add(earlier.row.find(isFilled));
          keep(earlier.row, earlier.position);
        }
        if (held.length > 0) held = [];
        keep(row, position);
      }
    }
    yield { names, rows, positions };
  }
  if (empty > 0) facts.notes.push(`Skipped ${count(empty, 'empty row')}.`);
  if (repeats > 0) facts.notes.push(`Skipped ${count(repeats, 'repeat')} of the column names.`);
  for (const { row, position: at } of held)
    facts.notes.push(
      `Skipped row ${at}, ${quote(cellText(row.find(isFilled)))}, as a total or a remark below the table.`,
    );
}
