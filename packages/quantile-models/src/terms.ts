import { type TermEstimate, waldTerm } from '@sparsefit/core';
import erfc from '@stdlib/math-base-special-erfc';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';

export function probit(level: number): number {
  return normalQuantile(level, 0, 1);
}

/** A term with its normal interval. Without a variance, as for a term that was set to 0, it has only its estimate. */
export function termOf(
  name: string,
  estimate: number,
  variance: number | undefined,
  level: number,
): TermEstimate {
  if (variance === undefined) return { name, estimate };
  const cutoff = probit((1 + level) / 2);
  return waldTerm(name, estimate, variance, { cutoff, tail: (size) => erfc(size / Math.SQRT2) });
}
