import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeJson, encodeJson, SparsefitError } from '@sparsefit/core';
import { LRUCache } from 'lru-cache';
import type { JobData, RunStore } from './run-store';

/** A smaller array travels inside its job. */
const MIN_BYTES = 1 << 14;
/** Redis serves one command at a time, so a piece should not hold it up. */
const PIECE_BYTES = 1 << 23;

function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The name of a piece in a shared folder. Both parts are checked, so it cannot lead out of the folder. */
export function fileOf(folder: string, run: string, hash: string): string {
  if (/^[0-9a-f-]{36}$/.test(run) && /^[0-9a-f]{64}$/.test(hash)) return join(folder, `${run}-${hash}`);
  throw new SparsefitError('invalid-data', 'A job may refer to its data by content hash alone.');
}

/** Encodes inputs or outputs with their large arrays left out, and collects each distinct piece of those once. */
export class Packer {
  readonly pieces = new Map<string, Buffer>();
  private readonly known = new Map<ArrayBufferView, string[]>();

  pack(value: unknown): Pick<JobData, 'input' | 'pieces'> {
    const used = new Set<string>();
    const input = encodeJson(value, undefined, (array) => {
      if (array.byteLength < MIN_BYTES) return undefined;
      const hashes = this.known.get(array) ?? this.cut(array);
      for (const hash of hashes) used.add(hash);
      return hashes.join();
    });
    return { input, pieces: [...used] };
  }

  private cut(array: ArrayBufferView): string[] {
    const hashes: string[] = [];
    for (let at = 0; at < array.byteLength; at += PIECE_BYTES) {
      const piece = Buffer.from(
        array.buffer,
        array.byteOffset + at,
        Math.min(PIECE_BYTES, array.byteLength - at),
      );
      hashes.push(hashOf(piece));
      this.pieces.set(hashes[hashes.length - 1], piece);
    }
    this.known.set(array, hashes);
    return hashes;
  }
}

/** Decodes inputs or outputs. It fetches each piece once, from one of the worker's folders or else from Redis. */
export class Unpacker {
  private readonly cache: LRUCache<string, Buffer>;

  constructor(
    private readonly folders: readonly string[],
    cacheBytes: number,
  ) {
    this.cache = new LRUCache({ maxSize: cacheBytes, sizeCalculation: (bytes) => bytes.length || 1 });
  }

  async unpack(
    { input, pieces, run }: Pick<JobData, 'input' | 'pieces' | 'run'>,
    store: Pick<RunStore, 'getPiece'>,
  ): Promise<unknown> {
    const found = new Map<string, Buffer>();
    for (const hash of pieces) found.set(hash, this.cache.get(hash) ?? (await this.fetch(run, hash, store)));
    return decodeJson(input, (reference) => {
      const parts = reference.split(',').map((hash) => found.get(hash) as Buffer);
      const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
      let at = 0;
      for (const part of parts) {
        bytes.set(part, at);
        at += part.length;
      }
      return bytes.buffer;
    });
  }

  private async fetch(run: string, hash: string, store: Pick<RunStore, 'getPiece'>): Promise<Buffer> {
    let bytes: Buffer | null = null;
    for (const folder of this.folders) bytes ??= await readFile(fileOf(folder, run, hash)).catch(() => null);
    bytes ??= await store.getPiece(hash);
    if (!bytes)
      throw new SparsefitError(
        'worker-failure',
        'A worker cannot find the data of its task. If the executor has a "folder", start every worker with that folder. Otherwise Redis has evicted it: set its maxmemory-policy to noeviction.',
        { option: 'folder' },
      );
    if (hashOf(bytes) !== hash)
      throw new SparsefitError(
        'worker-failure',
        'The data of a task does not match its hash. Check the storage.',
      );
    this.cache.set(hash, bytes);
    return bytes;
  }
}
