import { fail } from '../messages';
import { CHUNK_BYTES, type Chunks, peek, sniff } from '../read/bytes';
import { delimitedRows } from '../read/delimited';
import { folderChunks } from '../read/folder';
import { binaryFormat, textFormat } from '../read/formats';
import { gridChunks } from '../read/grid';
import { gunzip, isGzip } from '../read/gzip';
import type { ReadOptions } from '../read/options';
import { parquetChunks } from '../read/parquet';
import { type Folder, isFolder, type RangedFile } from '../read/ranged';
import type { RowChunk, SourceFacts } from '../read/rows';
import { textChunks } from '../read/text';

export function refuseStream(message: string): never {
  fail('unsupported', message);
}

async function* bytesOf(file: RangedFile): Chunks<Uint8Array> {
  for (let start = 0; start < file.size; start += CHUNK_BYTES)
    yield new Uint8Array(await file.slice(start, Math.min(file.size, start + CHUNK_BYTES)).arrayBuffer());
}

/** One pass over the rows of delimited text or Parquet, with no limit on their number. */
export async function* fileChunks(
  file: RangedFile | Folder,
  options: ReadOptions,
  facts: SourceFacts,
): Chunks<RowChunk> {
  if (isFolder(file)) return yield* folderChunks(file, facts, true);
  const { name } = facts;
  const stored = await sniff(bytesOf(file));
  const zipped = isGzip(stored[0]);
  const [head, bytes] = zipped ? await sniff(gunzip(stored[1], name, false)) : stored;
  const found = binaryFormat(head, name);
  if (found === 'zip')
    refuseStream(
      `${name} is xlsx or a zip archive, but only delimited text and Parquet can be streamed. Convert or unzip it.`,
    );
  let format = options.format ?? found;
  if (format === 'parquet') {
    if (zipped)
      refuseStream(`${name} is Parquet within gzip, which cannot be streamed. Decompress it first.`);
    return yield* parquetChunks(file, facts, true);
  }
  if (format !== 'xlsx' && format !== 'arrow') {
    const [sample, text] = await peek(textChunks(bytes, head, options.encoding, facts), 2 ** 16);
    format ??= options.delimiter ? 'csv' : textFormat(sample.join(''));
    if (format === 'csv')
      return yield* gridChunks(delimitedRows(text, options.delimiter, facts), options, facts);
  }
  refuseStream(
    `${name} is ${format}, but only delimited text and Parquet can be streamed. Convert it to one of them.`,
  );
}
