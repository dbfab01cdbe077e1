import type { ErrorData, Plugin } from '@sparsefit/core';
import type { Redis } from 'ioredis';

/** Raised when the form of a job changes. */
export const PROTOCOL = 2;

/** One task. It names no file and no module: its data goes by content hash, and its plugins by name. */
export interface JobData {
  readonly protocol: number;
  readonly core: string;
  readonly plugins: readonly Pick<Plugin, 'name' | 'version'>[];
  readonly kernels: 'simd' | 'plain';
  readonly run: string;
  readonly index: number;
  readonly task: string;
  readonly input: string;
  /** The pieces of all the large arrays that `input` refers to. */
  readonly pieces: readonly string[];
}

/** By default, a run whose executor has died disappears after this many seconds. */
export const LIFETIME = 600;
const WRITE_IF_OPEN = `if redis.call('exists', KEYS[1]) == 1 then redis.call('hsetnx', KEYS[1], ARGV[1], ARGV[2]) end`;
const PIECE_IF_OPEN = `local left = redis.call('pttl', KEYS[1])
if left > 0 then redis.call('hsetnx', KEYS[2], ARGV[1], ARGV[2]); redis.call('pexpire', KEYS[2], left) end`;

/** The key that workers keep alive. */
export function heartbeatKey(queue: string): string {
  return `sparsefit:${queue}:workers`;
}

/**
 * What one call to the executor keeps in Redis beside its jobs, which remove themselves. A run is open while
 * its outputs exist, so deleting them cancels it.
 */
export class RunStore {
  private readonly outputs: string;
  private readonly data: string;

  constructor(
    private readonly redis: Redis,
    queue: string,
    run: string,
    private readonly lifetime: number = LIFETIME,
  ) {
    this.outputs = `sparsefit:${queue}:${run}:outputs`;
    this.data = `sparsefit:${queue}:${run}:data`;
  }

  async open(): Promise<void> {
    await this.redis.multi().hset(this.outputs, 'open', 1).expire(this.outputs, this.lifetime).exec();
  }

  async isOpen(): Promise<boolean> {
    return (await this.redis.exists(this.outputs)) === 1;
  }

  async putPiece(hash: string, bytes: Buffer): Promise<void> {
    await this.redis.hset(this.data, hash, bytes);
    await this.renew();
  }

  getPiece(hash: string): Promise<Buffer | null> {
    return this.redis.hgetBuffer(this.data, hash);
  }

  /** A piece of an output, which expires with the run. */
  async putOutputPiece(hash: string, bytes: Buffer): Promise<void> {
    await this.redis.eval(PIECE_IF_OPEN, 2, this.outputs, this.data, hash, bytes);
  }

  /** The first write stands, so a task that ran twice counts once. */
  async putOutput(index: number, text: string): Promise<void> {
    await this.redis.eval(WRITE_IF_OPEN, 1, this.outputs, index, text);
  }

  async putFailure(failure: ErrorData): Promise<void> {
    await this.redis.eval(WRITE_IF_OPEN, 1, this.outputs, 'failure', JSON.stringify(failure));
  }

  /** Also keeps the run alive. `done` is negative if it is gone. */
  async status(): Promise<{ done: number; failure: ErrorData | undefined }> {
    const [fields, failure] = await Promise.all([
      this.redis.hlen(this.outputs),
      this.redis.hget(this.outputs, 'failure'),
      this.renew(),
    ]);
    return { done: fields - 1, failure: failure === null ? undefined : JSON.parse(failure) };
  }

  async getOutput(index: number): Promise<string | null> {
    await this.renew();
    return this.redis.hget(this.outputs, String(index));
  }

  async close(): Promise<void> {
    await this.redis.unlink(this.outputs, this.data);
  }

  private async renew(): Promise<void> {
    await Promise.all([this.outputs, this.data].map((key) => this.redis.expire(key, this.lifetime)));
  }
}
