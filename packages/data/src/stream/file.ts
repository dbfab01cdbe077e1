import { fail } from '../messages';
import { type Chunks, gunzip, isGzip, peek, sniff } from '../read/bytes';
import { delimitedRows } from '../read/delimited';
import { gridChunks } from '../read/grid';
import type { ReadOptions } from '../read/options';
import { binaryFormat, textFormat } from '../read/read-table';
import type { RowChunk, SourceFacts } from '../read/rows';
import { textChunks } from '../read/text';
import type { RangedFile } from './ranged-file';
import { rowGroupChunks } from './row-groups';

const CHUNK_BYTES = 2 ** 16;

export function refuseStream(message: string): never {
  fail('unsupported', message);
}

async function* bytesOf(file: RangedFile): Chunks<Uint8Array> {
  for (let start = 0; start < file.size; start += CHUNK_BYTES)
    yield new Uint8Array(await file.slice(start, Math.min(file.size, start + CHUNK_BYTES)).arrayBuffer());
}

/** One pass over the rows of delimited text or Parquet, with no limit on their number. */
export async function* fileChunks(
  file: RangedFile,
  options: ReadOptions,
  facts: SourceFacts,
): Chunks<RowChunk> {
  const { name } = facts;
  const stored = await sniff(bytesOf(file));
  const zipped = isGzip(stored[0]);
  const [head, bytes] = zipped ? await sniff(gunzip(stored[1], name, false)) : stored;
  let format = options.format ?? binaryFormat(head, name);
  if (format === 'parquet') {
    if (zipped)
      refuseStream(`${name} is Parquet within gzip, which cannot be streamed. Decompress it first.`);
    return yield* rowGroupChunks(file, name);
  }
  if (format !== 'xlsx') {
    const [sample, text] = await peek(textChunks(bytes, head, options.encoding, facts), 2 ** 16);
    format ??= options.delimiter ? 'csv' : textFormat(sample.join(''));
    if (format === 'csv')
      return yield* gridChunks(delimitedRows(text, options.delimiter, facts), options.headerRow, facts);
  }
  refuseStream(
    `${name} is ${format}, but only delimited text and Parquet can be streamed. Convert it to one of them.`,
  );
}
