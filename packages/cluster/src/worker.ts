import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { type Parameter, parameter, readOptions, SparsefitError } from '@sparsefit/core';
import { Worker } from 'bullmq';
import { type ClusterOptions, Connection, clusterSchema } from './connection';
import { loadPlugins } from './load-plugins';
import { heartbeatKey, type JobData, RunStore } from './run-store';

export interface WorkerOptions extends ClusterOptions {
  /** The URLs of the modules whose plugins it may use, such as `import.meta.resolve('sparsefit')`. No job can add to them. */
  readonly modules: readonly string[];
  /** The folders in which it looks for data before it asks Redis. No job can add to them. */
  readonly folders?: readonly string[];
  /** How many tasks run at once. Default: one per core. */
  readonly threads?: number;
  /** How much data each thread keeps for later tasks. Default 1024. */
  readonly cacheMegabytes?: number;
  /** Told of failed tasks and of trouble with the connection, which it outlasts. */
  readonly onWarning?: (message: string) => void;
}

export interface ClusterWorker {
  /** The host and port of Redis, without any password. */
  readonly server: string;
  /** Finishes the tasks that are running, and takes no more. */
  close(): Promise<void>;
}

function listOf(
  expected: string,
  accepts: (entry: string) => boolean,
  fallback?: string[],
): Parameter<readonly string[]> {
  return parameter.custom<readonly string[]>({
    description: expected,
    expected,
    default: fallback,
    accepts: (value) =>
      Array.isArray(value) && value.every((entry) => typeof entry === 'string' && accepts(entry)),
  });
}

const schema = {
  ...clusterSchema,
  modules: listOf('a list of file URLs', (entry) => entry.startsWith('file:')),
  folders: listOf(
    'a list of folders that exist',
    (entry) => statSync(entry, { throwIfNoEntry: false })?.isDirectory() === true,
    [],
  ),
  threads: parameter.number({
    description: 'tasks at once',
    optional: true,
    integer: true,
    atLeast: 1,
    atMost: 1024,
  }),
  cacheMegabytes: parameter.number({ description: 'per thread', default: 1024, above: 0 }),
  onWarning: parameter.custom<WorkerOptions['onWarning']>({
    description: 'for warnings',
    optional: true,
    expected: 'a function',
    accepts: (value) => typeof value === 'function',
  }),
};

/** A task that outlives this many workers is taken to be what kills them. */
const MAX_LOST_WORKERS = 3;

/** An idle or refused worker asks for a job this often, so a refusal that lasts comes again before the heartbeat resumes. */
const RETRY_MS = 5000;
/** A heartbeat lasts this long. */
const BEAT_MS = 3000;
/** Like taking a job, it is a script that names a key of the queue, so it needs the same permissions. */
const BEAT = `redis.call('set', KEYS[1], 1, 'PX', ARGV[1])`;

/** Starts serving a queue. It resolves once Redis has let it reach that queue. */
export async function startWorker(options: WorkerOptions): Promise<ClusterWorker> {
  if (typeof options === 'string')
    throw new SparsefitError('invalid-option', 'Give startWorker { redis: URL, modules }.');
  const { onWarning, threads, ...settings } = readOptions<WorkerOptions>(schema, options, 'startWorker');
  const { queue, patience, modules } = settings as Required<WorkerOptions>;
  await loadPlugins(modules);
  const connection = new Connection(settings.redis, patience);
  const { redis, server } = connection;
  const beat = (): Promise<unknown> =>
    redis.eval(BEAT, 2, heartbeatKey(queue), `bull:${queue}:wait`, BEAT_MS);
  await connection.within(beat()).catch((error) => {
    redis.disconnect();
    throw error;
  });

  const worker = new Worker<JobData>(queue, new URL('./processor.js', import.meta.url), {
    connection: redis,
    concurrency: threads ?? availableParallelism(),
    useWorkerThreads: true,
    // BullMQ would pass on all of Node's flags, and a thread refuses some, such as --max-old-space-size.
    workerThreadsOptions: { workerData: settings, execArgv: undefined },
    // The tasks of a worker that died go to another after one or two of these.
    lockDuration: Math.round(1000 * patience),
    stalledInterval: Math.round(500 * patience),
    maxStalledCount: MAX_LOST_WORKERS,
    runRetryDelay: RETRY_MS,
    drainDelay: RETRY_MS / 1000,
  });
  let lastWarning = '';
  const warn = (message: string): void => {
    if (message !== lastWarning) onWarning?.(message);
    lastWarning = message;
  };
  let refusedAt = -Infinity;
  worker.on('error', (error: Error & { code?: string }) => {
    if (error.name === 'ReplyError') refusedAt = Date.now();
    warn(`Redis at ${server}: ${error.message || error.code}`);
  });
  worker.on('active', () => {
    refusedAt = -Infinity;
  });
  // The heartbeat says that this worker can take jobs, so it stops while Redis refuses the worker's commands.
  const heartbeat = setInterval(() => {
    if (redis.status === 'ready' && worker.isRunning() && Date.now() - refusedAt > 3 * RETRY_MS)
      beat().catch((error: Error) => warn(`Redis at ${server}: ${error.message}`));
  }, 250);
  worker.on('failed', (job, error) => {
    if (job?.name !== 'task') return;
    warn(`Task "${job.data.task}" failed: ${error.message}`);
    // A thread that crashed could not say so itself.
    const message = `A worker crashed in task "${job.data.task}": ${error.message}`;
    new RunStore(redis, queue, job.data.run)
      .putFailure({ code: 'worker-failure', message })
      .catch(() => undefined);
  });
  return {
    server,
    async close(): Promise<void> {
      await worker.close(redis.status !== 'ready');
      clearInterval(heartbeat);
      redis.disconnect();
    },
  };
}
