import type { MultiOutputModel, Path } from '@sparsefit/core';
import { type Curve, pool, type RoundScores } from './curve';
import { type FoldRun, scoreRound } from './run-folds';

/** A model with fewer columns than the folds' may score this share of the error worse, and pass for them. */
const SMALLER_MODEL_SLACK = 0.05;
/** Any other model may score this many standard errors worse. */
const STANDARD_ERRORS = 2;

/**
 * The scores by which the models of the fit on all rows are ranked; smaller is better. A score is earned by the
 * folds' models, and at the same λ the fit on all rows can lack a column that they have. Under the AUC, or a penalty
 * that jumps, it is then far worse than they are. It has seen the held-out rows, so it should score at least as well
 * on them. Where it clearly does not, its own score stands in place of theirs.
 */
export function returnedScores(
  run: FoldRun,
  path: Path<MultiOutputModel>,
  rounds: readonly RoundScores[],
  { mean, standardError }: Omit<Curve, 'parameters'>,
): number[] {
  const { sign, measure } = run;
  const earned = mean.map((score) => sign * score);
  const folds = rounds.flatMap((round) => round.folds);
  const isSmaller = (k: number): boolean => {
    const nonzero = path.nonzero[k];
    const larger = folds.filter((fold) => fold.nonzero[k] > nonzero).length;
    return larger === folds.length || (larger > 0 && nonzero === 0 && measure !== undefined);
  };
  const best = earned.reduce((least, score, k) => (score < earned[least] ? k : least), 0);
  const cautious = earned.findIndex((score) => score <= earned[best] + standardError[best]);
  // The fits of K folds scatter around the fit on all rows, so that fit seldom needs a scoring pass of its own.
  if (run.rounds[0].training === 'others' && !isSmaller(best) && !isSmaller(cautious)) return earned;

  const own = [scoreRound(run, path, run.rounds[0])];
  return earned.map((score, k) => {
    const ownScore = sign * pool(own, (set) => set.scores[k]).mean;
    if (!(ownScore > score)) return score;
    const error = Math.abs(sign < 0 ? 1 + score : score);
    const slack = isSmaller(k)
      ? Math.min(standardError[k], SMALLER_MODEL_SLACK * error)
      : Math.max(STANDARD_ERRORS * standardError[k], SMALLER_MODEL_SLACK * error);
    return ownScore > score + slack ? ownScore : score;
  });
}
