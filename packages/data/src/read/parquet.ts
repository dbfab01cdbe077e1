import { SparsefitError } from '@sparsefit/core';
import type { FileMetaData, RowGroup, SchemaTree } from 'hyparquet';
import { checkTableSize } from '../limits';
import { count, fail, quote, refuse } from '../messages';
import type { Chunks } from './bytes';
import { crc32 } from './crc32';
import type { RangedFile } from './ranged';
import type { RowChunk, SourceFacts } from './rows';
import { arrowLeaves, type Leaf, leafChunks, unitsPerDay } from './typed-columns';

/** A row group is decoded whole, so it sets the memory of a stream. */
const MAX_GROUP_CELLS = 100_000_000;
const UNITS = ['SECONDS', 'MILLIS', 'MICROS', 'NANOS'];

/** Parquet has no type for durations. Arrow's writers store whole numbers, and the unit in a schema of their own. */
async function durationUnits(metadata: FileMetaData): Promise<Map<string, number | undefined>> {
  const stored = metadata.key_value_metadata?.find(({ key }) => key === 'ARROW:schema')?.value;
  if (!stored) return new Map();
  const { tableFromIPC } = await import('@uwdata/flechette');
  const { fields } = tableFromIPC(
    Uint8Array.from(atob(stored), (character) => character.charCodeAt(0)),
  ).schema;
  return new Map(arrowLeaves(fields).map(({ path, perDay }) => [JSON.stringify(path), perDay]));
}

function leavesOf(
  { element, children, path }: SchemaTree,
  column: number,
  units: Map<string, number | undefined>,
): Leaf[] {
  const { logical_type: logical, converted_type: converted } = element;
  if (children.length > 0 && !logical && !converted && element.repetition_type !== 'REPEATED')
    return children.flatMap((child) => leavesOf(child, column, units));
  const timeUnit =
    logical?.type === 'TIME'
      ? logical.unit
      : converted?.startsWith('TIME_') && converted.slice('TIME_'.length);
  return [
    {
      column,
      path,
      perDay: timeUnit ? unitsPerDay(UNITS.indexOf(timeUnit)) : units.get(JSON.stringify(path)),
    },
  ];
}

/** The library does not check the checksums of pages. A writer gives them to all pages or to none. */
async function checkPages(file: RangedFile, group: RowGroup, name: string): Promise<boolean> {
  const { deserializeTCompactProtocol: readHeader } = await import('hyparquet/src/thrift.js');
  for (const { meta_data: chunk } of group.columns) {
    if (!chunk) continue;
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const bytes = await file.slice(start, start + Number(chunk.total_compressed_size)).arrayBuffer();
    const reader = { view: new DataView(bytes), offset: 0 };
    while (reader.offset < bytes.byteLength) {
      const { field_3: size, field_4: checksum } = readHeader(reader);
      if (checksum === undefined) return false;
      const column = chunk.path_in_schema.join('.');
      if (crc32(new Uint8Array(bytes, reader.offset, size)) !== checksum)
        refuse(
          `${name} is damaged: a page of column ${quote(column)} fails its checksum. Copy or write it again.`,
          { column },
        );
      reader.offset += size;
    }
  }
  return true;
}

/** Reads the footer, and then one column of one row group at a time. */
export async function* parquetChunks(
  ranged: RangedFile,
  facts: SourceFacts,
  streamed: boolean,
  name = facts.name,
): Chunks<RowChunk> {
  const [{ parquetMetadataAsync, parquetRead, parquetSchema }, { compressors }] = await Promise.all([
    import('hyparquet'),
    import('hyparquet-compressors'),
  ]);
  facts.typed = true;
  const file = {
    byteLength: ranged.size,
    slice: (start: number, end = ranged.size): Promise<ArrayBuffer> => ranged.slice(start, end).arrayBuffer(),
  };
  try {
    const metadata = await parquetMetadataAsync(file, { initialFetchSize: 2 ** 16 });
    const stored = parquetSchema(metadata).children;
    const units = await durationUnits(metadata);
    const leaves = stored.flatMap((tree, column) => leavesOf(tree, column, units));
    const cells =
      metadata.row_groups.reduce((most, group) => Math.max(most, Number(group.num_rows)), 0) * leaves.length;
    if (!streamed) checkTableSize(name, Number(metadata.num_rows), leaves.length);
    else if (cells > MAX_GROUP_CELLS)
      fail(
        'too-large',
        `${name} has a row group of ${count(cells, 'cell')}, and a stream can hold ${count(MAX_GROUP_CELLS, 'cell')}. Write it with smaller row groups.`,
      );
    let rowStart = 0;
    let hasChecksums = true;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      if (rowEnd === rowStart) continue;
      if (hasChecksums) hasChecksums = await checkPages(ranged, group, name);
      const columns: unknown[][] = [];
      const read = { file, metadata, compressors, rowStart, rowEnd };
      // An array for every row takes several times the memory, but a call for every column is slow for a wide table.
      const parts = streamed ? stored.map(({ element }) => [element.name]) : [undefined];
      const onComplete = (rows: unknown[][]): void => {
        for (const j of rows[0].keys()) columns.push(rows.map((row) => row[j]));
      };
      for (const part of parts) await parquetRead({ ...read, onComplete, columns: part });
      yield* leafChunks(leaves, columns, rowStart);
      rowStart = rowEnd;
    }
  } catch (cause) {
    if (cause instanceof SparsefitError) throw cause;
    refuse(
      `${name} cannot be read as Parquet (${(cause as Error).message}). It may be cut short: copy or write it again.`,
      { cause },
    );
  }
}
