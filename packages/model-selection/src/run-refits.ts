import { type Engine, LongCall, type TaskDefinition } from '@sparsefit/core';
import { inlineExecutor } from './inline-executor';
import type { WorkOptions } from './own-options';

/** Runs folds or resamples, unless their `work` is too much. `count` is the option that sets how many there are. */
export async function runRefits<Input, Output>(
  engine: Engine,
  task: TaskDefinition<Input, Output>,
  inputs: readonly Input[],
  { executor = inlineExecutor, signal, maxWork, onRefit }: WorkOptions,
  { work, count }: { readonly work: number; readonly count: 'folds' | 'resamples' },
): Promise<Output[]> {
  const call = new LongCall('the fits', { signal, maxWork, onProgress: onRefit });
  call.plan({
    steps: inputs.length,
    // The threads or machines behind another executor are not known here, so only a stated limit binds it.
    work: executor === inlineExecutor || maxWork !== undefined ? work : 0,
    size: `${inputs.length} ${count}`,
    remedy: `Use fewer "${count}" or values of λ, or give an "executor".`,
  });
  let reported = 0;
  const onTask = (): void => {
    reported++;
    call.step();
  };
  const outputs = await executor.run(engine, task, inputs, { signal, ...(onRefit && { onTask }) });
  // An executor need not report its tasks as they end.
  while (onRefit && reported < inputs.length) onTask();
  return outputs;
}
