import { existsSync } from 'node:fs';
import { totalmem } from 'node:os';
import { limits } from '@sparsefit/data';
import { SparsefitError } from 'sparsefit';
import { openFolder } from '../job/folder';
import type { Status } from '../terminal/status';
import { openRanged, regularSize } from './file';

const LARGE_BYTES = 2 ** 29;
/** A fit in memory may take this many times the size of its text. */
const MEMORY_PER_BYTE = 9;
/** What a byte of gzip or Parquet counts for. */
const COMPRESSION = 4;

async function isLarge(path: string, size: number, isFolder: boolean): Promise<boolean> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const most = Math.min(LARGE_BYTES, memory / MEMORY_PER_BYTE);
  if (size > most || COMPRESSION * size <= most) return size > most;
  if (isFolder) return true;
  const file = openRanged(path, size);
  const head = Buffer.from(await file.slice(0, 4).arrayBuffer().finally(file.close));
  return head.toString('latin1') === 'PAR1' || (head[0] === 0x1f && head[1] === 0x8b);
}

function cannotStream(error: unknown): error is SparsefitError {
  return error instanceof SparsefitError && (error.code === 'unsupported' || error.code === 'too-large');
}

/** The limits that streaming lifts say so. */
function outgrowsMemory(error: unknown): error is SparsefitError {
  return error instanceof SparsefitError && error.remedy === 'stream';
}

/** Streams a file that is large, or that proves too large. A large one that cannot stream is still tried in memory. */
export async function fitSomehow(
  path: string,
  stream: boolean | undefined,
  status: Status,
  ways: { streamed(): Promise<void>; inMemory(): Promise<void> },
): Promise<void> {
  if (stream) return ways.streamed();
  // A missing file is reported by the reader, after any mistake in the flags.
  if (stream === false || !existsSync(path)) return ways.inMemory();
  const folder = openFolder(path);
  const size = folder?.size ?? regularSize(path);
  if (size === undefined) return ways.inMemory();
  const neither = (reason: SparsefitError): never => {
    throw new SparsefitError(
      'too-large',
      `${path} is too large for memory, and cannot be streamed. ${reason.message}`,
      { cause: reason },
    );
  };
  if (!(await isLarge(path, size, folder !== undefined))) {
    return ways.inMemory().catch((error) => {
      if (!outgrowsMemory(error)) throw error;
      status.notes([`${path} is too large for memory, so it is streamed.`]);
      return ways
        .streamed()
        .catch((reason) => (cannotStream(reason) ? neither(reason) : Promise.reject(reason)));
    });
  }
  status.notes([`${path} is large, so it is streamed. To hold it in memory, use --no-stream.`]);
  return ways.streamed().catch((reason) => {
    if (!cannotStream(reason)) throw reason;
    if (size > limits.bytes) neither(reason);
    status.notes([`It is read into memory after all. ${reason.message}`]);
    return ways
      .inMemory()
      .catch((error) => (outgrowsMemory(error) ? neither(reason) : Promise.reject(error)));
  });
}
