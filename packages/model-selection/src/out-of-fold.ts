import type { RoundScores } from './curve';
import type { Round } from './splits';

/** The held-out rows, and their predictions at one λ, averaged over the repeats. */
export function outOfFold(
  plan: readonly Round[],
  rounds: readonly RoundScores[],
  outputs: number,
  index: number,
): { rows: Int32Array; predicted: Float64Array } {
  const rows = plan[0].assignment.map((_, row) => row).filter((row) => plan[0].assignment[row] >= 0);
  const predicted = new Float64Array(rows.length * outputs);
  rounds.forEach(({ folds }, repeat) => {
    const taken = folds.map(() => 0);
    rows.forEach((row, place) => {
      const fold = plan[repeat].assignment[row];
      const values = folds[fold].predictions?.[index] as Float64Array;
      for (let k = 0; k < outputs; k++)
        predicted[k * rows.length + place] +=
          values[(k * values.length) / outputs + taken[fold]] / rounds.length;
      taken[fold]++;
    });
  });
  return { rows, predicted };
}
