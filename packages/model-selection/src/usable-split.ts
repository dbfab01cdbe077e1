import { SparsefitError } from '@sparsefit/core';
import { fitsOf, trainsFor } from './fold-task';
import { HOLD_OUT_PARTS, MAX_FOLDS, planRounds, type Round, type SplitOptions } from './splits';

/** How many random dealings are tried at each number of folds. */
const DEALINGS = 10;

const ONE_PART_WARNING =
  'The hold-out set is too small to be scored in parts, so its standard error is unknown and is given as 0.';

export interface SplitNeeds {
  readonly weights: Float64Array;
  /** Each row's class or event indicator, if there are any. */
  readonly classes: Float64Array | undefined;
  /** Scores every held-out set of a round, and throws if one cannot be scored. */
  score(round: Round): unknown;
}

/** Whether every fit of a round trains on each class that it is scored on. */
export function trainsOnEveryClass(round: Round, { weights, classes }: Omit<SplitNeeds, 'score'>): boolean {
  if (!classes) return true;
  const among = (belongs: (fold: number) => boolean): Set<number> =>
    new Set(classes.filter((_, row) => weights[row] > 0 && belongs(round.assignment[row])));
  const count = among(() => true).size;
  return Array.from({ length: fitsOf(round) }).every(
    (_, fold) => among(trainsFor(round, fold)).size === count,
  );
}

function isUsable(round: Round, needs: SplitNeeds): boolean {
  if (!trainsOnEveryClass(round, needs)) return false;
  try {
    needs.score(round);
    return true;
  } catch (error) {
    if (error instanceof SparsefitError) return false;
    throw error;
  }
}

/**
 * A split in place of one that cannot be fitted or scored, as when a fold has no positive for the AUC. It deals again,
 * and then takes fewer folds unless the user gave their number. It gives nothing if `failed` was not at fault, or if
 * no better split is found.
 */
export function findUsableSplit(
  options: SplitOptions,
  failed: readonly Round[],
  needs: SplitNeeds,
): { rounds: Round[]; warnings: string[] } | undefined {
  const { folds, holdOut, forward, repeats = 1, seed = 1 } = options;
  if (typeof folds === 'object' || failed.every((round) => isUsable(round, needs))) return undefined;
  const stratified = {
    ...options,
    repeats: undefined,
    stratify: options.stratify ?? (forward ? undefined : needs.classes),
  };
  const single = holdOut !== undefined;
  for (
    let count = folds ?? (single ? HOLD_OUT_PARTS : MAX_FOLDS);
    count >= (folds ?? (single ? 1 : 2));
    count--
  ) {
    const rounds: Round[] = [];
    for (let dealing = 0; dealing < (forward ? 1 : DEALINGS * repeats); dealing++) {
      const round = tryPlan({ ...stratified, seed: seed + dealing }, needs.weights, count);
      if (!round || !isUsable(round, needs) || rounds.push(round) < repeats) continue;
      return { rounds, warnings: count === 1 ? [ONE_PART_WARNING] : [] };
    }
  }
  return undefined;
}

/** One round of `count` folds, or of a hold-out set in as many parts, if there are rows enough. */
function tryPlan(options: SplitOptions, weights: Float64Array, count: number): Round | undefined {
  try {
    const sized = options.holdOut === undefined ? { ...options, folds: count } : options;
    return planRounds(sized, weights, undefined, false, count)[0];
  } catch (error) {
    if (error instanceof SparsefitError) return undefined;
    throw error;
  }
}
