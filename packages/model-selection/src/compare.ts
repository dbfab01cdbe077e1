import {
  type Data,
  type Engine,
  longCallSchema,
  type MultiOutputModel,
  readOptions,
  SparsefitError,
} from '@sparsefit/core';
import {
  type CrossValidation,
  type ModelOptions,
  type ScoringOptions,
  scoringSchema,
  validateAll,
} from './cross-validate';
import { pool } from './curve';

export interface Ranked {
  readonly name: string;
  /** At the model's own best λ. */
  readonly mean: number;
  readonly standardError: number;
  /** How much worse than the first model it is, and the standard error of that over the shared folds. */
  readonly difference: number;
  readonly differenceError: number;
  readonly crossValidation: CrossValidation<MultiOutputModel>;
}

export interface Comparison {
  readonly measure: string;
  /** The best first. */
  readonly ranking: readonly Ranked[];
  readonly warnings: readonly string[];
}

/**
 * Cross-validates named models on the same folds, and ranks them by one measure. The default is the
 * loss's own when they share a loss, and otherwise the mean squared error.
 */
export async function compare(
  engine: Engine,
  data: Data,
  models: Readonly<Record<string, ModelOptions>>,
  options: ScoringOptions & Pick<ModelOptions, 'onProgress'> = {},
): Promise<Comparison> {
  const { onProgress, ...own } = readOptions<typeof options>(
    { ...scoringSchema, onProgress: longCallSchema.onProgress },
    options,
    'compare',
  );
  const names = typeof models === 'object' && models !== null ? Object.keys(models) : [];
  if (names.length === 0)
    throw new SparsefitError(
      'invalid-option',
      'compare needs named models, such as { lasso: {}, ridge: { penalty: "ridge" } }.',
    );
  const candidates = Object.values(models).map((model) => (onProgress ? { onProgress, ...model } : model));
  const validated = await validateAll(engine, data, candidates, own);
  const entries = validated.map((entry, k) => ({
    ...entry,
    name: names[k],
    mean: entry.result.mean[entry.result.bestIndex],
  }));
  entries.sort((a, b) => a.sign * (a.mean - b.mean));
  const [leader] = entries;
  const ranking = entries.map(({ name, mean, result, rounds, sign }): Ranked => {
    const gap = pool(rounds, (set, round, fold) => {
      const { folds, whole } = leader.rounds[round];
      return sign * (set.scores[result.bestIndex] - (folds[fold] ?? whole).scores[leader.result.bestIndex]);
    });
    const standardError = result.standardError[result.bestIndex];
    return {
      name,
      mean,
      standardError,
      difference: gap.mean,
      differenceError: gap.standardError,
      crossValidation: result,
    };
  });
  const warnings = entries.flatMap(({ name, result }) =>
    result.warnings.map((warning) => `${name}: ${warning}`),
  );
  return { measure: leader.result.measure, ranking, warnings };
}
