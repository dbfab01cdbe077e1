import { type Executor, LongCall } from '@sparsefit/core';

/** Runs tasks one after another on the calling thread. */
export const inlineExecutor: Executor = {
  async run(engine, task, inputs, { signal, onTask }) {
    const call = new LongCall(task.name, { signal });
    const outputs = [];
    for (const input of inputs) {
      // A signal can fire only when the event loop gets a turn.
      if (signal) await new Promise((resume) => setTimeout(resume));
      call.check();
      outputs.push(task.run(input, engine));
      onTask?.();
    }
    return outputs;
  },
};
