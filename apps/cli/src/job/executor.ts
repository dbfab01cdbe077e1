import { availableParallelism, freemem } from 'node:os';
import type { Executor, TaskDefinition } from '@sparsefit/core';
import { createThreadExecutor, type ParallelExecutor } from '@sparsefit/parallel/node';
import type { Engine } from 'sparsefit';
import type { Status } from '../terminal/status';
import { refuse } from '../usage';

/** Threads take some tenths of a second to start and warm up, so less work than this is done sooner without. */
const WORTH_THREADS_MS = 1500;
const THREAD_BYTES = 80e6;
/** Unasked, threads keep the process within this many times the file's size, counted as at least 100 MB. */
const MEMORY_PER_BYTE = 9;

/** Milliseconds of processor time. The clock would mistake a busy machine for a large job. */
function busyTime(): number {
  return process.cpuUsage().user / 1000;
}

/** The bytes of the typed arrays in a task's input, once a fit has made doubles of them. */
function sizeOf(value: unknown): number {
  if (ArrayBuffer.isView(value)) return value instanceof Int8Array ? 8 * value.length : value.byteLength;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return 0;
  return Object.values(value).reduce((sum: number, entry) => sum + sizeOf(entry), 0);
}

/** As many threads as there are cores and memory for. Each needs a fit's copy of the data, and they share one more. */
function affordableThreads(bytes: number, budget: number): number {
  const used = process.memoryUsage.rss();
  const room = Math.min(budget - used, freemem() / 2, ((process.constrainedMemory() || Infinity) - used) / 2);
  return Math.min(availableParallelism(), Math.floor((room - bytes) / (THREAD_BYTES + 1.5 * bytes)));
}

/**
 * Runs tasks on this thread until it is clear that the rest would end sooner on several. Results are the
 * same wherever a task runs, so timing decides nothing but the speed.
 */
export class AdaptiveExecutor implements Executor {
  /** What the bar says. */
  private label = '';
  /** The size of the file that the data came from. */
  fileBytes = 0;
  private readonly threads: number | undefined;
  private readonly status: Status;
  private pool: ParallelExecutor | undefined;
  /** The size of the pool, once there is one. */
  private workers: number | undefined;
  private since = busyTime();
  private report = (_done: number): void => undefined;

  constructor(threads: number | undefined, status: Status) {
    if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= 1024))
      refuse(`--threads must be a whole number from 1 to 1024, not ${threads}.`);
    this.threads = threads;
    this.status = status;
  }

  /** Marks the start of the fit on all rows, whose time is the first guess at a task's. */
  begin(label: string): this {
    this.label = label;
    this.since = busyTime();
    return this;
  }

  async run<Input, Output>(
    engine: Engine,
    task: TaskDefinition<Input, Output>,
    inputs: readonly Input[],
  ): Promise<Output[]> {
    const started = busyTime();
    const workers =
      this.threads ??
      this.workers ??
      affordableThreads(sizeOf(inputs[0]), MEMORY_PER_BYTE * Math.max(100e6, this.fileBytes));
    // A short first fit says little, since most of it is the compiler warming up.
    let perTask = started - this.since > WORTH_THREADS_MS / 2 ? started - this.since : 0;
    const outputs: Output[] = [];
    this.report = (done) => this.status.progress(this.label, outputs.length + done, inputs.length);
    while (outputs.length < inputs.length) {
      this.report(0);
      const left = inputs.length - outputs.length;
      if (workers > 1 && (this.threads !== undefined || (left > 1 && perTask * left > WORTH_THREADS_MS))) {
        const onProgress = ({ done }: { done: number }): void => this.report(done);
        this.workers = workers;
        this.pool ??= createThreadExecutor({ threads: workers, onProgress, importFrom: import.meta.url });
        return outputs.concat(await this.pool.run(engine, task, inputs.slice(outputs.length), {}));
      }
      outputs.push(task.run(inputs[outputs.length], engine));
      perTask = (busyTime() - started) / outputs.length;
    }
    return outputs;
  }

  close(): void {
    this.pool?.close();
  }
}
