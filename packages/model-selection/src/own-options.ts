import {
  type Data,
  type Executor,
  type LongCallOptions,
  longCallSchema,
  type Parameter,
  parameter,
  portableData,
  type Schema,
} from '@sparsefit/core';

export interface WorkOptions extends Omit<LongCallOptions, 'onProgress'> {
  /** Where the fits run. Default: on the calling thread. */
  readonly executor?: Executor;
  /** Called after each fold or resample, where `onProgress` follows the fit on all rows. */
  readonly onRefit?: LongCallOptions['onProgress'];
}

function objectWith<Value>(key: string, description: string): Parameter<Value> {
  const accepts = (value: unknown): boolean => typeof value === 'object' && value !== null && key in value;
  return parameter.custom<Value>({ description, expected: description, optional: true, accepts });
}

export const workSchema: Schema<WorkOptions> = {
  executor: objectWith('run', 'an Executor'),
  signal: longCallSchema.signal,
  maxWork: longCallSchema.maxWork,
  onRefit: longCallSchema.onProgress,
};

/** Data that a fit has accepted, ready for tasks. `rows` is the path's count, which is all of them when there are no weights. */
export function taskData(data: Data, rows: number): Data & { readonly weights: Float64Array } {
  const portable = portableData(data);
  return {
    ...portable,
    weights: (portable.weights as Float64Array | undefined) ?? new Float64Array(rows).fill(1),
  };
}
