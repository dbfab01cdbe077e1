import { SparsefitError } from '@sparsefit/core';
import { checkTableSize } from '../limits';
import { refuse } from '../messages';
import { tidy } from '../table/table';
import { type Chunks, gather, joinBytes } from './bytes';
import { positionsFrom } from './records';
import type { RowChunk, SourceFacts } from './rows';

/** Loaded only for a Parquet file. */
export async function parquetLibrary(): Promise<
  typeof import('hyparquet') & typeof import('hyparquet-compressors')
> {
  const [reader, compressors] = await Promise.all([import('hyparquet'), import('hyparquet-compressors')]);
  return { ...reader, ...compressors };
}

export function refuseParquet(name: string, cause: unknown): never {
  if (cause instanceof SparsefitError) throw cause;
  refuse(
    `${name} cannot be read as Parquet (${(cause as Error).message}). It may be cut short: copy or write it again.`,
    { cause },
  );
}

/** One chunk per row group. The metadata is at the end of the file, so its bytes are all read first. */
export async function* parquetChunks(bytes: Chunks<Uint8Array>, facts: SourceFacts): Chunks<RowChunk> {
  const { parquetMetadata, parquetRead, parquetSchema, compressors } = await parquetLibrary();
  const file = joinBytes(await gather(bytes)).buffer;
  try {
    const metadata = parquetMetadata(file);
    const names = parquetSchema(metadata).children.map(({ element }) => tidy(element.name));
    checkTableSize(facts.name, Number(metadata.num_rows), names.length);
    let rowStart = 0;
    for (const group of metadata.row_groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      let rows: unknown[][] = [];
      const onComplete = (read: unknown[][]): void => {
        rows = read;
      };
      await parquetRead({ file, metadata, compressors, rowStart, rowEnd, onComplete });
      yield { names, rows, positions: positionsFrom(rowStart + 1, rows.length) };
      rowStart = rowEnd;
    }
  } catch (cause) {
    refuseParquet(facts.name, cause);
  }
}
