// Runs in a thread of its own, so that a long fit does not stop the worker from renewing the job's lock.
import { workerData } from 'node:worker_threads';
import { createEngine, type Engine, type Plugin, SparsefitError } from '@sparsefit/core';
import type { SandboxedJob } from 'bullmq';
import { Connection } from './connection';
import { loadPlugins } from './load-plugins';
import { Packer, Unpacker } from './pieces';
import { type JobData, PROTOCOL, RunStore } from './run-store';
import type { WorkerOptions } from './worker';

const {
  redis: url,
  queue,
  patience,
  modules,
  folders,
  cacheMegabytes,
} = workerData as Required<WorkerOptions>;
const { redis } = new Connection(url, patience);
const unpacker = new Unpacker(folders, Math.ceil(cacheMegabytes * 2 ** 20));
const loaded = loadPlugins(modules);

function mismatch(what: string, ours: unknown, theirs: unknown): never {
  throw new SparsefitError(
    'invalid-plugin',
    `A worker has version ${ours} of ${what}, but the job was made with ${theirs}. Install the same version on every machine.`,
  );
}

/** The executor's engine, made of the worker's own plugins. */
function engineFor(job: JobData, own: readonly Plugin[]): Engine {
  if (job.protocol !== PROTOCOL) mismatch('the job format', PROTOCOL, job.protocol);
  const plugins = job.plugins.map(({ name, version }) => {
    const plugin = own.find((each) => each.name === name);
    if (!plugin)
      throw new SparsefitError(
        'invalid-plugin',
        `A worker lacks the plugin "${name}". Start every worker with it.`,
      );
    return plugin.version === version ? plugin : mismatch(`the plugin "${name}"`, plugin.version, version);
  });
  const engine = createEngine(plugins, { kernels: job.kernels });
  return engine.version === job.core ? engine : mismatch('@sparsefit/core', engine.version, job.core);
}

export default async function processJob({ name, data }: SandboxedJob<JobData>): Promise<void> {
  // The parent only ties its children together.
  if (name !== 'task') return;
  const store = new RunStore(redis, queue, data.run);
  if (!(await store.isOpen())) return;
  try {
    const engine = engineFor(data, await loaded);
    const { definition } = engine.resolve('tasks', data.task);
    const input = await unpacker.unpack(data, store);
    const packer = new Packer();
    const output = packer.pack(definition.run(input as never, engine));
    for (const [hash, bytes] of packer.pieces) await store.putOutputPiece(hash, bytes);
    await store.putOutput(data.index, JSON.stringify(output));
  } catch (error) {
    await store.putFailure(
      error instanceof SparsefitError
        ? error.toJSON()
        : { code: 'worker-failure', message: `Task "${data.task}" failed in a worker: ${String(error)}` },
    );
    throw error;
  }
}
