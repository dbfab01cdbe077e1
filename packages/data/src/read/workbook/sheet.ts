import { Duration, SPREADSHEET_EPOCH } from '../../table/duration';
import { isFilled } from '../header';
import type { Book, Style } from './book';
import { isTrue, unescapeText, visitXml } from './xml';

/** A row and a column, from 0. */
export type Place = readonly [row: number, column: number];

/** The cells of a row that hold something. */
export interface SheetRow {
  readonly columns: number[];
  readonly values: unknown[];
}

/** Only the cells that exist, so that a far one costs no more than a near one. */
export interface Sheet {
  readonly rows: Map<number, SheetRow>;
  readonly merges: readonly (readonly [first: Place, last: Place])[];
  /** The formulas that have no value. */
  readonly uncomputed: readonly Place[];
}

/** The size of a sheet in Excel. */
const MAX_ROWS = 2 ** 20;
const MAX_COLUMNS = 2 ** 14;
const DAYS_FROM_1900_TO_1904 = 1462;
const DAY = 86_400_000;
/** A cell that shows only its time of day is a date if it lies this far from the first day, ten years. */
const MIN_DATE_SERIAL = 3653;

function readPlace(reference: string): Place {
  const [, letters = '', digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference.toUpperCase()) ?? [];
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return [Number(digits) - 1, column - 1];
}

/** "AB12" */
export function placeName([row, column]: Place): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  return letters + (row + 1);
}

function readValue(text: string, type: string | undefined, style: Style | undefined, book: Book): unknown {
  if (type === 's') {
    if (book.strings[Number(text)] === undefined) throw new Error('a shared string is missing');
    return book.strings[Number(text)];
  }
  if (type === 'b') return isTrue(text);
  // An error such as #SPILL! is a missing value.
  if (type === 'e') return '#N/A';
  const number = Number(text);
  if ((type ?? 'n') !== 'n' || !Number.isFinite(number)) return unescapeText(text);
  if (style === undefined || style === 'number') return number;
  if (style === 'elapsed' || (style === 'clock' && number < MIN_DATE_SERIAL)) return new Duration(number, 1);
  return new Date(
    Math.round((number + SPREADSHEET_EPOCH + (book.from1904 ? DAYS_FROM_1900_TO_1904 : 0)) * DAY),
  );
}

export function readSheet(xml: Uint8Array | undefined, book: Book): Sheet {
  const rows = new Map<number, SheetRow>();
  const merges: [Place, Place][] = [];
  const [valueless, zeros]: Place[][] = [[], []];
  let computed = false;
  let [row, column] = [-1, -1];
  let cell = { type: undefined as string | undefined, style: 0, formula: false, phonetic: false, text: '' };

  function endCell(): void {
    if (!(row >= 0 && row < MAX_ROWS && column >= 0 && column < MAX_COLUMNS))
      throw new Error('a cell lies outside the sheet');
    const { type, style, formula, text } = cell;
    // A formula that gives empty text has the type "str".
    if (formula && text === '' && type !== 'str') valueless.push([row, column]);
    else if (formula && text === '0') zeros.push([row, column]);
    else if (formula) computed = true;
    const value = text === '' ? undefined : readValue(text, type, book.styles[style], book);
    if (!isFilled(value)) return;
    const own = rows.get(row) ?? { columns: [], values: [] };
    rows.set(row, own);
    own.columns.push(column);
    own.values.push(value);
  }

  visitXml(xml, {
    open(tag, attribute): void {
      // A row or a cell without a reference follows the one before.
      if (tag === 'row') [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      else if (tag === 'c') {
        const reference = attribute('r');
        [row, column] = reference ? readPlace(reference) : [row, column + 1];
        cell = {
          type: attribute('t'),
          style: Number(attribute('s') ?? 0),
          formula: false,
          phonetic: false,
          text: '',
        };
      } else if (tag === 'f') cell.formula = true;
      else if (tag === 'rPh') cell.phonetic = true;
      else if (tag === 'mergeCell') {
        const [first, last = first] = (attribute('ref') ?? '').split(':').map(readPlace);
        merges.push([first, last]);
      }
    },
    close(tag, text): void {
      if (tag === 'v' || (tag === 't' && !cell.phonetic)) cell.text += text;
      else if (tag === 'c') endCell();
    },
  });
  // XlsxWriter and its kin store 0 for every formula, and ask for them to be computed on opening.
  const placeholders = book.stale && !computed ? zeros : [];
  for (const [at, place] of placeholders) {
    const { columns, values } = rows.get(at) as SheetRow;
    values[columns.indexOf(place)] = null;
  }
  return { rows, merges, uncomputed: [...valueless, ...placeholders] };
}
