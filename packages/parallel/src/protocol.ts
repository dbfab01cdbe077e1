import { createEngine, type Engine, type ErrorData, type Plugin, SparsefitError } from '@sparsefit/core';

export type PluginReference = Pick<Plugin, 'name' | 'module'>;

/** One call to the executor. All its inputs travel in one message, so the data that they share is cloned once. */
export interface Batch {
  readonly plugins: readonly PluginReference[];
  readonly kernels: Engine['kernels'];
  readonly task: string;
  readonly inputs: readonly unknown[];
}

/** Asks for one input's output, with the batch if the worker has not seen it; or lets the batch go. */
export type Request = { readonly index: number; readonly batch?: Batch } | 'release';

export type Reply = { readonly output: unknown } | { readonly failure: ErrorData };

function failureOf(error: unknown, task: string): ErrorData {
  return error instanceof SparsefitError
    ? error.toJSON()
    : { code: 'worker-failure', message: `Task "${task}" failed in a worker: ${String(error)}` };
}

/** A worker's side of the conversation. It never has two inputs at once. */
export function answerRequests(
  load: (reference: PluginReference) => Plugin | Promise<Plugin>,
  reply: (message: Reply) => void,
): (request: Request) => Promise<void> {
  let batch: Batch | undefined;
  let engine: Engine | undefined;
  let recipe = '';
  return async (request) => {
    batch = request === 'release' ? undefined : (request.batch ?? batch);
    if (request === 'release' || !batch) return;
    const { plugins, kernels, task, inputs } = batch;
    try {
      const wanted = JSON.stringify([plugins, kernels]);
      if (!engine || wanted !== recipe)
        engine = createEngine(await Promise.all(plugins.map(load)), { kernels });
      recipe = wanted;
      const { definition } = engine.resolve('tasks', task);
      reply({ output: definition.run(inputs[request.index] as never, engine) });
    } catch (error) {
      reply({ failure: failureOf(error, task) });
    }
  };
}
