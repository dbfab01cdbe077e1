import { type Path, parameter, readOptions, splitOptions } from '@sparsefit/core';
import {
  crossValidateSummary,
  type SummaryOptions,
  type SummaryValidation,
} from '@sparsefit/model-selection';
import * as streams from '@sparsefit/streaming';
import { engine } from './bound';

export { type RowSource, type StreamOptions, streaming } from '@sparsefit/streaming';

/** Fits a path from chunks of rows, in memory that does not grow with their number. */
export function fitStream(source: streams.RowSource, options?: streams.StreamOptions): Promise<Path> {
  return streams.fitStream(engine, source, options);
}

/** Cross-validates least squares, with any penalty, from one pass over chunks of rows. */
export async function crossValidateStream(
  source: streams.RowSource,
  options: SummaryOptions & streams.SummarizeOptions = {},
): Promise<SummaryValidation> {
  // This refuses a misspelt name before the pass, which may be long.
  splitOptions<typeof options>(
    ['folds', 'foldOf', 'seed', 'onRows', 'search', 'executor', 'signal', 'onRefit'],
    options,
    'crossValidateStream',
  );
  const { folds = 10, foldOf, seed, onRows, ...rest } = options;
  // Values are checked after the pass, but these mistakes are too likely to wait for it.
  if (rest.penalty !== undefined && rest.search === undefined) engine.resolve('penalties', rest.penalty);
  const loss = parameter.choice({ description: 'the loss', values: ['gaussian'], default: 'gaussian' });
  const { name, equivalentTo } = engine.resolve('losses', rest.loss ?? 'gaussian').definition;
  if (equivalentTo !== 'least-squares') readOptions({ loss }, { loss: name }, 'crossValidateStream');
  const { executor, signal } = rest;
  const summary = await streams.summarize(engine, source, { folds, foldOf, seed, onRows, executor, signal });
  return crossValidateSummary(engine, summary, rest);
}
