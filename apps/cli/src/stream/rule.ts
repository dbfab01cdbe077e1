import type { Summary } from '@sparsefit/core';
import { crossValidateSummary, type SummaryOptions } from '@sparsefit/model-selection';
import { fitStream, fitSummary, type RowSource, type StreamOptions, summarize } from '@sparsefit/streaming';
import { type Engine, type Executor, type FitOptions, type Path, SparsefitError } from 'sparsefit';
import type { JobFlags } from '../flags/groups';
import { readDecimal } from '../flags/values';

import type { Choice } from '../job/choice';
import { byCriterion, ROW_FOLD_FLAGS, RULES } from '../job/rules';

import { flagOf } from '../terminal/wording';

/** Each needs the rows themselves, or a value that one pass cannot find. */
const NOT_STREAMED = [
  'estimator',
  'impute',
  'lags',
  'event',
  'strata',
  'entry',
  'covariance',
  ...ROW_FOLD_FLAGS,
] as const;
/** It aims at the same model as cross-validation when rows far outnumber columns. */
const DEFAULT_CRITERION = { name: 'aic' };

export function refuseStream(what: string, remedy = 'Leave it out'): never {
  throw new SparsefitError(
    'unsupported',
    `A stream cannot use ${what}. ${remedy}, or fit a sample in memory.`,
  );
}

/** Refuses what no stream can do, before the file is read. */
export function checkStreamable(flags: JobFlags): void {
  const flag = NOT_STREAMED.find((name) => flags[name] !== undefined);
  if (flag) refuseStream(flagOf(flag));
  if (flags.folds !== undefined && readDecimal(flags.folds) === undefined)
    refuseStream('a column of folds', 'Give their number');
  if ((flags.intervalScore ?? 'none') !== 'none') refuseStream('--interval-score');
  const rule = RULES.find(({ name }) => name === flags.select?.name);
  if (rule && !rule.usesFolds) refuseStream(`--select ${rule.name}`, 'Use a criterion such as bic');
}

export interface Stream {
  readonly engine: Engine;
  readonly flags: JobFlags;
  readonly source: RowSource;
  readonly executor: Executor | undefined;
  readonly notes: Set<string>;
}

/** One pass for the moments. A mistake in the options must not wait for its end. */
function summarizeChecked(
  { engine, flags, source, executor }: Stream,
  options: FitOptions,
  folds?: number,
): Promise<Summary> {
  const checked: RowSource = async function* () {
    let first = true;
    for await (const chunk of source()) {
      if (first && !flags.search && chunk.weights?.[0] !== 0)
        engine.withProblem(chunk, options, () => undefined);
      first = false;
      yield chunk;
    }
  };
  return summarize(engine, checked, { folds, seed: flags.seed, executor });
}

async function byCrossValidation(stream: Stream, options: FitOptions): Promise<Choice> {
  const { engine, flags } = stream;
  const { search } = flags;
  const folds = readDecimal(flags.folds ?? '') ?? 10;
  if (!(folds >= 2)) throw new SparsefitError('invalid-option', `--folds must be at least 2, not ${folds}.`);
  const summary = await summarizeChecked(stream, options, folds);
  const cv = await crossValidateSummary(engine, summary, { ...options, search } as SummaryOptions);
  const cautious = flags.select?.name === 'cv-1se';
  const index = cautious ? cv.oneStandardErrorIndex : cv.bestIndex;
  return {
    model: cv.path.model(index),
    path: cv.path,
    method: `${summary.parts.length}-fold cross-validation${cautious ? ', one-standard-error rule' : ''}`,
    score: { name: cv.measure, value: cv.mean[index], standardError: cv.standardError[index] },
    warnings: cv.warnings,
    evidence: { crossValidation: cv },
  };
}

/** Cross-validates least squares. Each fold of another loss would need passes of its own, so a criterion chooses. */
export async function chooseFromStream(stream: Stream, options: FitOptions): Promise<Choice> {
  const { engine, flags, source, executor, notes } = stream;
  const { lambda, select, seed } = flags;
  const { name: loss, equivalentTo } = engine.resolve('losses', options.loss ?? 'gaussian').definition;
  const squared = equivalentTo === 'least-squares';
  const usesFolds = lambda === undefined && (!select || RULES.some(({ name }) => name === select.name));
  if (usesFolds && squared) return byCrossValidation(stream, options);
  if (usesFolds && (select ?? flags.folds ?? flags.search) !== undefined)
    refuseStream(`cross-validation with the ${loss} loss`, 'Use --select aic or bic');
  if (usesFolds)
    notes.add(
      `A stream cross-validates only least squares, so λ is chosen by ${DEFAULT_CRITERION.name}. For another criterion, use --select.`,
    );
  // Least squares extends its grid from the moments, without reading the file again.
  const summary = squared && lambda === undefined ? await summarizeChecked(stream, options) : undefined;
  const fit = (each: FitOptions): Path | Promise<Path> =>
    summary
      ? fitSummary(engine, summary, each as FitOptions<'gaussian'>)
      : fitStream(engine, source, { ...each, seed, executor } as StreamOptions);
  if (lambda === undefined) return byCriterion(engine, fit, select ?? DEFAULT_CRITERION, options);
  const path = await fit({ ...options, lambda });
  return { model: path.model(0), path, method: '--lambda', warnings: path.warnings };
}
