import { checkLimit, checkTableSize } from '../limits';
import { refuse } from '../messages';
import { tidy } from '../table/table';
import type { Chunks } from './bytes';
import { type GridOptions, gridChunks } from './grid';
import type { Row } from './header';
import type { RowChunk, SourceFacts } from './rows';

export function isObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The one value that an object stands for, as a date of dayjs or Luxon or a Decimal does; or else the object. */
function ownValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date || Array.isArray(value))
    return value;
  const { toJSON, valueOf: primitive } = value as Record<string, unknown>;
  const method = typeof toJSON === 'function' ? toJSON : primitive;
  const own: unknown = typeof method === 'function' ? method.call(value) : value;
  if (typeof own === 'object' && own !== null && !(own instanceof Date)) return value;
  if (typeof own !== 'string' || value instanceof String) return own;
  // A program's "1.200" has a decimal point for certain. Temporal adds the name of the zone to a date.
  return /^-?(?:0|[1-9]\d*)\.\d+$/.test(own) ? Number(own) : own.replace(/(?<=\d)(?:\[[^\]]+\])+$/, '');
}

/** Turns objects into rows. A key becomes a column when it is first seen; nested keys are joined by points. */
export class RecordRows {
  private readonly names: string[] = [];
  private readonly indexOfKey = new Map<string, number>();
  private readonly facts: SourceFacts;

  constructor(facts: SourceFacts) {
    this.facts = facts;
  }

  chunk(records: readonly unknown[], positions: readonly number[]): RowChunk {
    const { name, unit } = this.facts;
    const rows = Array.from(records, (record, at) => {
      if (!isObject(record))
        refuse(`In ${name}, ${unit} ${positions[at]} is not an object of column names and values.`);
      const row: unknown[] = [];
      this.place(record, '', row, 0);
      checkTableSize(name, at + 1, this.names.length);
      return row;
    });
    return { names: [...this.names], rows, positions };
  }

  private place(record: Record<string, unknown>, prefix: string, row: unknown[], depth: number): void {
    if (depth > 16) refuse(`${this.facts.name} has objects nested more than 16 deep. Flatten them.`);
    for (const [key, given] of Object.entries(record)) {
      const value = ownValue(given);
      const path = prefix + key;
      if (isObject(value)) {
        this.place(value, `${path}.`, row, depth + 1);
        continue;
      }
      if (!this.indexOfKey.has(path)) this.indexOfKey.set(path, this.names.push(tidy(path)) - 1);
      row[this.indexOfKey.get(path) as number] = value;
    }
  }
}

export function positionsFrom(first: number, length: number): number[] {
  return Array.from({ length }, (_, at) => first + at);
}

function parseJson(text: string, place: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    try {
      // Python writes NaN and Infinity bare.
      return JSON.parse(
        text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|NaN|-?Infinity/g, (word, quoted) => quoted ?? `"${word}"`),
      );
    } catch {
      return refuse(`${place} is not valid JSON: ${(cause as Error).message.replace(/\s+/g, ' ')}.`, {
        cause,
      });
    }
  }
}

export async function* jsonLinesChunks(text: Chunks<string>, facts: SourceFacts): Chunks<RowChunk> {
  facts.unit = 'line';
  const table = new RecordRows(facts);
  let position = 0;
  for await (const chunk of text) {
    const records: unknown[] = [];
    const positions: number[] = [];
    for (const line of chunk.slice(0, -1).split('\n')) {
      position++;
      if (line.trim() === '') continue;
      records.push(parseJson(line.trim(), `Line ${position} of ${facts.name}`));
      positions.push(position);
    }
    yield table.chunk(records, positions);
  }
}

/** Whether an object of objects has rows outside and columns inside, as pandas' orient "index" has. */
function isByRow(document: Record<string, unknown>): boolean {
  const inner = Object.values(document);
  if (!inner.every(isObject)) return false;
  const areIndices = (object: object): boolean =>
    Object.keys(object).every((key) => /^\d+$|^\d{4}-\d\d-\d\d/.test(key));
  if (areIndices(document) !== areIndices(inner[0])) return areIndices(document);
  // A column has one type, and a row may have several.
  const isMixed = (cells: unknown[]): boolean =>
    new Set(cells.filter((cell) => cell != null).map((cell) => typeof cell)).size > 1;
  const keys = Object.keys(inner[0]);
  const within = inner.some((each) => isMixed(Object.values(each)));
  const across = keys.some((key) => isMixed(inner.map((each) => each[key])));
  return within && !across;
}

/** The records in an object: its one array of objects, one of pandas' orients, its equally long columns, or else itself. */
function recordsWithin(document: Record<string, unknown>, name: string): readonly unknown[] {
  const { columns, data } = document;
  // This is pandas' orient "split". Its index names the rows, and is no data.
  if (
    Array.isArray(columns) &&
    Array.isArray(data) &&
    data.every((row) => Array.isArray(row) && row.length === columns.length)
  ) {
    const names = columns.map((column) => [column].flat().join(' '));
    if (new Set(names).size < names.length) refuse(`${name} has two columns of one name. Rename one.`);
    return data.map((row) => Object.fromEntries(names.map((column, j) => [column, row[j]])));
  }
  const entries = Object.entries(document);
  const lists = entries.filter(([, value]) => Array.isArray(value) && isObject(value[0]));
  if (lists.length === 1) return lists[0][1] as unknown[];
  if (entries.every(([, value]) => !Array.isArray(value) && !isObject(value))) return [document];
  if (isByRow(document)) return Object.values(document);
  // pandas writes each column as an object keyed by row.
  const keys = entries.map(([, value]) => (typeof value === 'object' && value ? Object.keys(value) : []));
  if (
    lists.length > 1 ||
    keys.some((own) => own.length !== keys[0].length || own.some((key, at) => key !== keys[0][at]))
  )
    refuse(
      `${name} is JSON but not one table. Give an array of objects, or an object of equally long columns.`,
    );
  return keys[0].map((row) =>
    Object.fromEntries(entries.map(([column, values]) => [column, (values as Record<string, unknown>)[row]])),
  );
}

async function* once(rows: readonly Row[]): Chunks<readonly Row[]> {
  yield rows;
}

export async function* jsonChunks(
  text: Chunks<string>,
  layout: GridOptions,
  facts: SourceFacts,
): Chunks<RowChunk> {
  let whole = '';
  for await (const chunk of text) {
    whole += chunk;
    checkLimit(
      'documentBytes',
      whole.length,
      `${facts.name} has`,
      'characters of JSON',
      'Use JSON Lines, CSV or Parquet.',
    );
  }
  const document = parseJson(whole, facts.name);
  const records = Array.isArray(document)
    ? document
    : isObject(document)
      ? recordsWithin(document, facts.name)
      : [document];
  if (records.length > 0 && records.every(Array.isArray)) {
    yield* gridChunks(once(records as Row[]), layout, facts);
    return;
  }
  facts.unit = 'record';
  yield new RecordRows(facts).chunk(records, positionsFrom(1, records.length));
}
