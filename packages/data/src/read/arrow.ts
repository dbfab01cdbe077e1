import { SparsefitError } from '@sparsefit/core';
import { checkLimit, checkTableSize } from '../limits';
import { refuse } from '../messages';
import type { Chunks } from './bytes';
import { decodeLz4Frame } from './lz4';
import type { RowChunk, SourceFacts } from './rows';
import { arrowLeaves, leafChunks } from './typed-columns';

/** An Arrow file or stream, which Feather is too. */
export async function* arrowChunks(bytes: Uint8Array, facts: SourceFacts): Chunks<RowChunk> {
  const [arrow, { decompressZstd }] = await Promise.all([
    import('@uwdata/flechette'),
    import('hyparquet-compressors'),
  ]);
  facts.typed = true;
  let unpacked = 0;
  const decoders = [
    [arrow.CompressionType.LZ4_FRAME, decodeLz4Frame],
    [
      arrow.CompressionType.ZSTD,
      (input: Uint8Array, length: number) => decompressZstd(input, new Uint8Array(length)),
    ],
  ] as const;
  const decodeTable = (): ReturnType<typeof arrow.tableFromIPC> => {
    // The library keeps its codecs globally, so those of the program are put back.
    const earlier = decoders.map(([type]) => arrow.getCompressionCodec(type));
    try {
      for (const [type, decoder] of decoders) {
        const decode = (input: Uint8Array, length: number): Uint8Array => {
          unpacked += length;
          checkLimit(
            'bytes',
            unpacked,
            `${facts.name} unpacks to`,
            'bytes',
            'Write it as Parquet, which can be streamed.',
          );
          return decoder(input, length);
        };
        arrow.setCompressionCodec(type, { decode, encode: (input) => input });
      }
      return arrow.tableFromIPC(bytes, { useDate: true, useBigInt: true });
    } finally {
      for (const [k, [type]] of decoders.entries())
        arrow.setCompressionCodec(type, earlier[k] as NonNullable<(typeof earlier)[0]>);
    }
  };
  try {
    const table = decodeTable();
    const leaves = arrowLeaves(table.schema.fields);
    checkTableSize(facts.name, table.numRows, leaves.length);
    yield* leafChunks(
      leaves,
      table.children.map((column) => column.toArray()),
      0,
    );
  } catch (cause) {
    if (cause instanceof SparsefitError) throw cause;
    refuse(
      `${facts.name} cannot be read as Arrow (${(cause as Error).message}). It may be cut short: copy or write it again.`,
      { cause },
    );
  }
}
