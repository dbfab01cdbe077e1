import {
  type Engine,
  mergeMoments,
  SparsefitError,
  type Summary,
  splitOptions,
  standInFor,
} from '@sparsefit/core';
import { foldRows } from './condense';
import { type CrossValidation, type ModelOptions, validateAll } from './cross-validate';
import { type WorkOptions, workSchema } from './own-options';
import { type Search, searchParameter } from './search';

export interface SummaryOptions extends ModelOptions<'gaussian'>, WorkOptions {}

export type SummaryValidation = Omit<CrossValidation, 'folds' | 'predictions'>;

/** Cross-validates least squares by its squared error, from the moments of each fold alone. */
export async function crossValidateSummary(
  engine: Engine,
  summary: Summary,
  options: SummaryOptions = {},
): Promise<SummaryValidation> {
  const schema = { ...workSchema, search: searchParameter };
  const {
    own: { search, ...own },
    fit,
  } = splitOptions<WorkOptions & { search?: Search }>(schema, options, 'crossValidateSummary');
  if (!(summary?.parts?.length >= 2))
    throw new SparsefitError(
      'invalid-data',
      'Cross-validation needs a summary of two folds or more, each with a row.',
    );
  const intercept = fit.intercept !== false;
  const whole = standInFor({ ...summary, parts: [summary.parts.reduce(mergeMoments)] }, intercept);
  const { data, assignment } = foldRows(summary, intercept);
  const [{ result }] = await validateAll(
    engine,
    data,
    [{ ...fit, search }],
    { ...own, folds: assignment },
    (each) => engine.fitStandIn(whole, each),
  );
  const { folds, predictions, ...kept } = result as CrossValidation;
  return kept;
}
