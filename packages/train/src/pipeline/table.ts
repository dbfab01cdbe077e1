import {
  type Data,
  type Engine,
  type Family,
  type FitOptions,
  overdispersionNotes,
  type Path,
  SparsefitError,
  type Vector,
} from '@sparsefit/core';
import { type Encoding, fail } from '@sparsefit/data/columns';
import { type CoefficientTableOptions, coefficientTable } from '@sparsefit/glm';
import type { PlainTable } from '../model/table';
import { outputNames } from './method';

export interface Tabled {
  readonly table?: PlainTable;
  /** Why there is no table, where one could be expected. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/**
 * The coefficient table of a path that has no penalty and no bounds. `data` gives its rows, or nothing if its columns were
 * selected on them. Throws if the user has chosen a `covariance` and there is no table.
 */
export function tableOf(
  engine: Engine,
  data: () => Data | undefined,
  path: Pick<Path, 'specs' | 'unpenalized' | 'warnings'>,
  {
    intercept,
    lower,
    upper,
    responseScale,
    covariance,
    rowGroups,
  }: FitOptions & Pick<CoefficientTableOptions, 'covariance' | 'rowGroups'>,
  encoding: Encoding,
): Tabled {
  const free = path.unpenalized && !path.specs.estimator && !(lower ?? upper) && lower !== 0 && upper !== 0;
  const rows = free ? data() : undefined;
  if (!rows) {
    if (covariance === undefined) return { notes: [], warnings: [] };
    fail(
      'invalid-option',
      'Only a linear model with the penalty none, no bounds and no selection of columns has a coefficient table. Leave out the option "covariance".',
    );
  }
  try {
    const loss = path.specs.loss as CoefficientTableOptions['loss'];
    const found = coefficientTable(engine, rows, { loss, intercept, responseScale, covariance, rowGroups });
    const { jointTests, covarianceKind, clusters, aliased, dispersion, df } = found;
    const names = outputNames(found.model, encoding);
    const nameOf = (label: string): string =>
      names[found.model.outputs.findIndex((output) => output.label === label)];
    const terms = found.terms.map((term) =>
      term.output === undefined ? term : { ...term, output: nameOf(term.output) },
    );
    return {
      table: {
        terms,
        jointTests,
        covarianceKind,
        clusters,
        aliased,
        dispersion,
        ...(df < Infinity && { df }),
      },
      notes: [],
      warnings: found.warnings.filter((warning) => !path.warnings.includes(warning)),
    };
  } catch (error) {
    if (!(error instanceof SparsefitError) || covariance !== undefined) throw error;
    // A loss with corners has no such table at all, so none is missed.
    return {
      notes: error.code === 'unsupported' ? [] : [`There is no coefficient table. ${error.message}`],
      warnings: [],
    };
  }
}

/** A note that suggests the negative binomial for a Poisson model whose counts vary far more than it allows. */
export function dispersionNotes(
  family: Family,
  { y, weights }: { readonly y: Data['y']; readonly weights?: Vector },
  means: () => Float64Array,
  df: number,
): string[] {
  if (family.distribution !== 'poisson') return [];
  const counts = Float64Array.from(y as Vector);
  const kept = [...counts.keys()].filter((row) => weights?.[row] !== 0);
  const pick = (values: Vector | undefined): Float64Array =>
    Float64Array.from(kept, (row) => values?.[row] ?? 1);
  return overdispersionNotes({ y: pick(counts), weights: pick(weights) }, pick(means()), df);
}
