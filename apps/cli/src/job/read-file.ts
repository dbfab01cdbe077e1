import { createReadStream, statSync } from 'node:fs';
import { type ReadOptions, readTable, type Table } from '@sparsefit/data';
import type { ReadFlags } from '../flags/groups';
import type { Status } from '../terminal/status';
import { refuse, refuseFile } from '../usage';
import { openFolder } from './folder';

type Reading = ReadFlags & Pick<ReadOptions, 'levels'>;

async function* chunksOf(file: string, read: { bytes: number }, status: Status): AsyncGenerator<Uint8Array> {
  try {
    const size = file === '-' ? undefined : statSync(file).size;
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      read.bytes += chunk.length;
      status.progress('Reading', size ? read.bytes : 0, size);
      yield chunk;
    }
  } catch (error) {
    refuseFile('read', file, error);
  }
}

export function readingOptions(
  file: string,
  flags: Reading,
  text: readonly string[] | undefined,
): ReadOptions {
  const { format, encoding, delimiter, decimal, dateOrder, headerRow, sheet, missing, notMissing, totals } =
    flags;
  const name = file === '-' ? 'standard input' : file;
  return {
    name,
    format,
    encoding,
    delimiter,
    decimal,
    dateOrder,
    headerRow,
    sheet,
    missing,
    notMissing,
    totals,
    levels: flags.levels,
    text,
  };
}

/** Reads a file, or standard input for "-". `text` names the columns to keep as they are written. */
export async function readFile(
  file: string,
  flags: Reading,
  text: readonly string[] | undefined,
  status: Status,
): Promise<{ table: Table; bytes: number }> {
  if (file === '-' && process.stdin.isTTY)
    refuse('"-" stands for standard input, but nothing is piped in. Give a file.');
  const folder = openFolder(file);
  const read = { bytes: folder?.size ?? 0 };
  const table = await readTable(folder ?? chunksOf(file, read, status), readingOptions(file, flags, text));
  status.notes(table.notes);
  status.warnings(table.warnings ?? []);
  return { table, bytes: read.bytes };
}

/** A list of names as typed, in which a column's name may itself hold commas: the longest that exists is meant. */
export function joinNames(table: Table, items: readonly string[]): string[] {
  const squeeze = (name: string): string => name.replace(/\s+/g, '').toLowerCase();
  const withCommas = new Map(
    table.columns.filter(({ name }) => name.includes(',')).map(({ name }) => [squeeze(name), name]),
  );
  const names: string[] = [];
  for (let at = 0; at < items.length; ) {
    const joined = (count: number): string | undefined =>
      withCommas.get(squeeze(items.slice(at, at + count).join()));
    let count = Math.min(items.length - at, 8);
    while (count > 1 && joined(count) === undefined) count--;
    names.push(count > 1 ? (joined(count) as string) : items[at]);
    at += count;
  }
  return names;
}
