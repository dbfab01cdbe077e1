import { SparsefitError } from '@sparsefit/core';
import { count } from '../messages';
import type { Chunks } from '../read/bytes';
import { parquetLibrary, refuseParquet } from '../read/parquet';
import { positionsFrom } from '../read/records';
import type { RowChunk } from '../read/rows';
import { tidy } from '../table/table';
import type { RangedFile } from './ranged-file';

/** A row group is decoded whole, so it sets the memory. */
const MAX_GROUP_CELLS = 100_000_000;
const CHUNK_CELLS = 2 ** 14;

/** Reads the footer, and then one column of one row group at a time. */
export async function* rowGroupChunks(ranged: RangedFile, name: string): Chunks<RowChunk> {
  const { parquetMetadataAsync, parquetRead, parquetSchema, compressors } = await parquetLibrary();
  const file = {
    byteLength: ranged.size,
    slice: (start: number, end = ranged.size): Promise<ArrayBuffer> => ranged.slice(start, end).arrayBuffer(),
  };
  try {
    const metadata = await parquetMetadataAsync(file, { initialFetchSize: 2 ** 16 });
    const stored = parquetSchema(metadata).children.map(({ element }) => element.name);
    const names = stored.map(tidy);
    const heights = metadata.row_groups.map((group) => Number(group.num_rows));
    const tall = heights.find((height) => height * names.length > MAX_GROUP_CELLS);
    if (tall)
      throw new SparsefitError(
        'too-large',
        `${name} has a row group of ${count(tall * names.length, 'cell')}, and a stream can hold ${count(MAX_GROUP_CELLS, 'cell')}. Write it with smaller row groups.`,
      );
    const step = Math.ceil(CHUNK_CELLS / names.length);
    let rowStart = 0;
    for (const height of heights) {
      const columns: unknown[][] = [];
      // An array for every row of the group would take several times the memory.
      const onComplete = (rows: unknown[][]): void => void columns.push(rows.map((row) => row[0]));
      const group = { file, metadata, compressors, rowStart, rowEnd: rowStart + height, onComplete };
      if (height > 0) for (const column of stored) await parquetRead({ ...group, columns: [column] });
      for (let from = 0; from < height; from += step) {
        const positions = positionsFrom(rowStart + from + 1, Math.min(step, height - from));
        yield { names, positions, rows: positions.map((_, i) => columns.map((column) => column[from + i])) };
      }
      rowStart += height;
    }
  } catch (cause) {
    refuseParquet(name, cause);
  }
}
