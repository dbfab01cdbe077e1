import { type Engine, type Executor, LongCall, type LongCallOptions } from '@sparsefit/core';
import { giveTurn } from '@sparsefit/model-selection/folds';
import { type FoldInput, type FoldOutput, foldTask, validateFold } from './fold-task';

export interface PaceOptions extends LongCallOptions {
  /** Where the folds are fitted. Default: on the calling thread. */
  readonly executor?: Executor;
}

/** Runs the steps of one job: reports their progress, lets other work run between them, and stops at a signal. */
export class Pace {
  readonly call: LongCall;
  private readonly engine: Engine;
  private readonly options: PaceOptions;

  constructor(engine: Engine, options: PaceOptions) {
    this.engine = engine;
    this.options = options;
    this.call = new LongCall('train', options);
  }

  /** Drives some work to its end. */
  async drive<Result>(work: Generator<void, Result>): Promise<Result> {
    for (;;) {
      const step = work.next();
      await this.pause();
      if (step.done) return step.value;
    }
  }

  /** The same, and counts it as a step. */
  async run<Result>(work: Generator<void, Result>): Promise<Result> {
    return this.call.step(await this.drive(work));
  }

  private async pause(): Promise<void> {
    await giveTurn();
    this.call.check();
  }

  /** Each fold is a step. A measure that is a function cannot travel, so its folds are fitted here. */
  async folds(inputs: readonly FoldInput[]): Promise<FoldOutput[]> {
    const { executor, signal } = this.options;
    if (!executor || typeof inputs[0].measure === 'function') {
      const outputs = [];
      for (const input of inputs) outputs.push(await this.run(validateFold(input, this.engine)));
      return outputs;
    }
    let reported = 0;
    const onTask = (): void => this.call.step(void reported++);
    const outputs = await executor.run(this.engine, foldTask, inputs, { signal, onTask });
    // An executor need not report its tasks as they end.
    while (reported < inputs.length) onTask();
    return outputs;
  }
}
