import {
  createRandom,
  type Engine,
  type Moments,
  measureMoments,
  mergeMoments,
  parameter,
  readOptions,
  type Schema,
  SparsefitError,
  type Summary,
  type TaskDefinition,
} from '@sparsefit/core';
import { Passes, type PassOptions, passSchema } from './passes';
import type { RowSource, Shard } from './shards';

export interface SummarizeOptions extends PassOptions {
  /** How many folds to keep apart. Default 1. */
  readonly folds?: number;
  /** The fold, from 0, of a row. Rows of weight 0 are not counted. By default each run of `folds` rows is dealt at random. */
  readonly foldOf?: (row: number) => number;
  /** Default 1. */
  readonly seed?: number;
}

const schema: Schema<SummarizeOptions> = {
  ...passSchema,
  folds: parameter.number({ description: 'the folds', default: 1, integer: true, atLeast: 1, atMost: 100 }),
  foldOf: passSchema.onRows as never,
  seed: parameter.seed('for the folds'),
};

interface MomentsInput {
  readonly shard: Shard;
  readonly folds: number;
  readonly assignment: Int32Array | undefined;
}

export const momentsTask: TaskDefinition<MomentsInput, (Moments | undefined)[]> = {
  name: 'shard-moments',
  run: ({ shard, folds, assignment }, engine) =>
    Array.from({ length: folds }, (_, fold) => {
      if (!assignment) return measureMoments(engine, shard);
      const weights = shard.weights.map((weight, row) => (assignment[row] === fold ? weight : 0));
      return assignment.includes(fold) ? measureMoments(engine, { ...shard, weights }) : undefined;
    }),
};

function dealer(folds: number, seed: number): (row: number) => number {
  const random = createRandom(seed);
  let order: Int32Array;
  return (row) => {
    if (row % folds === 0) order = random.permutation(folds);
    return order[row % folds];
  };
}

/** One pass that keeps each fold's moments. `visit` sees each shard first, and returns what to measure. */
export async function summarizePass(
  passes: Passes,
  { folds = 1, seed = 1, foldOf = dealer(folds, seed) }: SummarizeOptions,
  visit = (shard: Shard): Shard => shard,
): Promise<Summary> {
  const parts: (Moments | undefined)[] = [];
  let about: Omit<Summary, 'parts'> = { hasOffset: false };
  let row = 0;
  const next = (): number => {
    const fold = foldOf(row++);
    if (Number.isInteger(fold) && fold >= 0 && fold < folds) return fold;
    throw new SparsefitError(
      'invalid-option',
      `"foldOf" gave ${fold} for row ${row - 1}, but the folds are 0 to ${folds - 1}.`,
      { option: 'foldOf' },
    );
  };
  await passes.run(
    momentsTask,
    (shard) => {
      const { featureNames, groups, offset } = shard;
      if (parts.length === 0) about = { featureNames, groups, hasOffset: offset !== undefined };
      return {
        shard: visit(shard),
        folds,
        assignment: folds > 1 ? Int32Array.from(shard.y, next) : undefined,
      };
    },
    (measured) => {
      measured.forEach((moments, fold) => {
        const sofar = parts[fold];
        parts[fold] = sofar && moments ? mergeMoments(sofar, moments) : (sofar ?? moments);
      });
    },
  );
  return { ...about, parts: parts.filter((part) => part !== undefined) };
}

/** Reads a source once, and keeps all that least squares and its cross-validation need. */
export async function summarize(
  engine: Engine,
  source: RowSource,
  options: SummarizeOptions = {},
): Promise<Summary> {
  const own = readOptions<SummarizeOptions>(schema, options, 'summarize');
  return summarizePass(new Passes(engine, source, 'gaussian', own), own);
}

/** The summary of several sets of rows together, fold by fold. */
export function mergeSummaries(summaries: readonly Summary[]): Summary {
  const shape = ({ parts, featureNames, hasOffset }: Summary): string =>
    JSON.stringify([parts.length, parts[0].mean.length, featureNames, hasOffset]);
  const [first] = summaries;
  if (!first || summaries.some((summary) => shape(summary) !== shape(first)))
    throw new SparsefitError(
      'invalid-data',
      'Give one summary or more, with the same columns, offset and number of folds.',
    );
  return {
    ...first,
    parts: first.parts.map((_, fold) => summaries.map(({ parts }) => parts[fold]).reduce(mergeMoments)),
  };
}
