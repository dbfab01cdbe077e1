import { type Engine, measureMoments, type Summary, standInFor } from '@sparsefit/core';
import { type FoldInput, weightsWhere } from './fold-task';
import type { Round } from './splits';

type WeightedData = FoldInput['data'];

/** Beyond this, factoring each fold's covariance costs more than it saves. */
const MAX_COLUMNS = 400;

/** Whether the folds are so tall that fitting their moments is much cheaper than fitting their rows. */
export function worthCondensing(rows: number, features: number, round: Round): boolean {
  return (
    round.training === 'others' &&
    features <= MAX_COLUMNS &&
    rows >= Math.max(5000, 8 * (features + 1) * round.count)
  );
}

/** Rows that stand in for the parts of a summary, and the part that each belongs to. */
export function foldRows(
  summary: Summary,
  intercept: boolean,
): { data: WeightedData; assignment: Int32Array } {
  const { data } = standInFor(summary, intercept);
  const each = data.weights.length / summary.parts.length;
  return { data, assignment: Int32Array.from(data.weights, (_, row) => Math.floor(row / each)) };
}

/** Replaces each fold by a few rows that give the same least-squares fits and squared errors. */
export function condense(
  engine: Engine,
  data: WeightedData,
  round: Round,
): { data: WeightedData; round: Round } {
  const parts = Array.from({ length: round.count }, (_, fold) =>
    measureMoments(engine, {
      ...data,
      weights: weightsWhere(data.weights, round.assignment, (own) => own === fold),
    }),
  );
  const { data: rows, assignment } = foldRows({ parts, hasOffset: false, groups: data.groups }, true);
  return { data: rows, round: { ...round, assignment } };
}
