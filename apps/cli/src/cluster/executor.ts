import { statSync } from 'node:fs';
import type { Executor } from '@sparsefit/core';
import type { FoldFlags } from '../flags/groups';
import type { ClusterFlags } from '../flags/scale';
import { AdaptiveExecutor } from '../job/executor';
import type { Status } from '../terminal/status';
import { refuse } from '../usage';
import { loadCluster, onInterrupt } from './load';

/** Where a command's tasks run. */
export interface JobExecutor extends Executor {
  /** The size of the file that the data came from. */
  fileBytes: number;
  /** Names the next tasks on the bar. */
  begin(label: string): JobExecutor;
  close(): void;
}

/** This machine's threads, or the workers of `--cluster`. */
export async function chooseExecutor(flags: FoldFlags & ClusterFlags, status: Status): Promise<JobExecutor> {
  const { cluster: redis, queue, patience, folder } = flags;
  if (redis === undefined) {
    const stray = Object.entries({ queue, patience, folder }).find(([, value]) => value !== undefined);
    if (stray) refuse(`--${stray[0]} is for a cluster. Add --cluster URL.`);
    return new AdaptiveExecutor(flags.threads, status);
  }
  if (folder !== undefined && !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    refuse(`--folder ${folder} is not a folder.`);
  let label = '';
  const onProgress = ({ done, total }: { done: number; total: number }): void =>
    status.progress(label, done, total);
  const remote = (await loadCluster()).createClusterExecutor({ redis, queue, patience, folder, onProgress });
  const executor: JobExecutor = {
    fileBytes: 0,
    begin(next) {
      label = next;
      return executor;
    },
    // Ctrl-C first withdraws the tasks, which the workers would otherwise go on with.
    async run(engine, task, inputs) {
      const cancel = new AbortController();
      const release = onInterrupt((signal) => cancel.abort(signal));
      try {
        return await remote.run(engine, task, inputs, { signal: cancel.signal });
      } finally {
        release();
        if (cancel.signal.aborted) process.kill(process.pid, cancel.signal.reason);
      }
    },
    close: () => undefined,
  };
  return executor;
}
