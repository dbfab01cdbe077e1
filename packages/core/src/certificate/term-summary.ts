import type { Term } from '../contracts/penalty';

/** What is worth knowing once about a term's arrays, so that no λ pays for a pass over them. */
export interface TermSummary {
  /** The factor of every coordinate that is not an exception. */
  readonly commonFactor: number;
  /** The least factor above 0, or Infinity. */
  readonly leastFactor: number;
  /** The first coordinate with no penalty that can move, or Infinity. */
  readonly firstFree: number;
  /** Coordinates with another factor, or whose bounds allow no move from 0 or exclude it. */
  readonly exceptions: Int32Array;
}

const known = new WeakMap<Float64Array, TermSummary & Pick<Term, 'lower' | 'upper'>>();

export function summarize({ factors, lower, upper }: Term): TermSummary {
  const cached = known.get(factors);
  if (cached?.lower === lower && cached.upper === upper) return cached;
  const commonFactor = factors.find((factor) => factor > 0) ?? 0;
  const exceptions: number[] = [];
  let leastFactor = Infinity;
  let firstFree = Infinity;
  for (let j = 0; j < factors.length; j++) {
    if (factors[j] > 0 && factors[j] < leastFactor) leastFactor = factors[j];
    if (factors[j] === 0 && j < firstFree && lower[j] < upper[j]) firstFree = j;
    if (factors[j] !== commonFactor || lower[j] > 0 || upper[j] < 0 || lower[j] === upper[j])
      exceptions.push(j);
  }
  const summary = {
    commonFactor,
    leastFactor,
    firstFree,
    exceptions: new Int32Array(exceptions),
    lower,
    upper,
  };
  known.set(factors, summary);
  return summary;
}
