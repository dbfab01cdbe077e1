import type { Plugin } from '@sparsefit/core';
import { foldTask } from './learn/fold-task';

export type { TableInput } from '@sparsefit/data/columns';
export { assess, assessPredictions, type PredictedRows } from './assess/assess';
export type { ColumnOf, TrainOptions } from './options';
export * from './predict/index';
export { train } from './train';

/** Registers the task that `train` gives to an executor. Without an executor, `train` needs no plugin of its own. */
export const training: Plugin = {
  name: '@sparsefit/train',
  core: '>=0.1.0',
  module: '@sparsefit/train',
  tasks: [foldTask],
};
