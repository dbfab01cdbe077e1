import { SparsefitError } from '@sparsefit/core';
import { refuse } from '../messages';
import { byteChunks, type Chunks, drain, gather, joinBytes } from './bytes';
import { crc32 } from './crc32';

/** A gzip member that holds nothing. */
const EMPTY_MEMBER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
/** A member ends with its checksum and its length. */
const TRAILER_BYTES = 8;
/** Enough of the earlier input to hold a trailer and the header after it. */
const KEPT_BYTES = 2 ** 17;

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

async function* inflateNatively(chunks: Iterable<Uint8Array> | Chunks<Uint8Array>): Chunks<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  // A pipe would let Node queue thousands of chunks, so each write is awaited.
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) await writer.write(chunk as Uint8Array<ArrayBuffer>);
    await writer.close();
  };
  let unread: unknown;
  feed().catch((cause) => {
    unread = cause;
    return writer.abort(cause).catch(() => undefined);
  });
  try {
    yield* drain(readable);
  } catch (cause) {
    throw unread instanceof SparsefitError ? unread : cause;
  }
}

/** fflate reads any number of members, but leaves their checksums to its caller. */
async function* inflateMembers(chunks: Chunks<Uint8Array>): Chunks<Uint8Array> {
  const { Gunzip } = await import('fflate');
  const output: Uint8Array[] = [];
  let recent = new Uint8Array(0);
  let total = 0;
  let sum = 0;
  const stream = new Gunzip((bytes) => {
    sum = crc32(bytes, sum);
    output.push(bytes);
  });
  const endMember = (end: number): void => {
    if (new DataView(recent.buffer).getInt32(end - TRAILER_BYTES - total + recent.length, true) !== sum)
      throw new Error('A member fails its checksum.');
    sum = 0;
  };
  stream.onmember = endMember;
  for await (const chunk of chunks) {
    recent = joinBytes([recent.subarray(-KEPT_BYTES), chunk]);
    total += chunk.length;
    stream.push(chunk);
    yield* output.splice(0);
  }
  endMember(total);
}

/** Browsers refuse a file of several members, as bgzip and `cat a.gz b.gz` write. Node reads it, and faster than fflate. */
function hostReadsMembers(): Promise<boolean> {
  return gather(inflateNatively([Uint8Array.from([...EMPTY_MEMBER, ...EMPTY_MEMBER])])).then(
    () => true,
    () => false,
  );
}

/** Unless it is `limited`, the result may have any length. */
export async function* gunzip(chunks: Chunks<Uint8Array>, name: string, limited = true): Chunks<Uint8Array> {
  const inflated = (await hostReadsMembers()) ? inflateNatively(chunks) : inflateMembers(chunks);
  try {
    yield* limited ? byteChunks(inflated, name) : inflated;
  } catch (cause) {
    if (cause instanceof SparsefitError) throw cause;
    refuse(`${name} is a gzip file that is cut short or damaged. Copy or compress it again.`, { cause });
  }
}
