import type { TermEstimate } from './contracts/inference';

/**
 * A row of a table, from an estimate and its variance. `law` is that of the statistic: the size that it stays
 * within at the wanted coverage, and its two-sided tail.
 */
export function waldTerm(
  name: string,
  estimate: number,
  variance: number,
  law: { readonly cutoff: number; tail(size: number): number },
): Required<TermEstimate> {
  const standardError = Math.sqrt(Math.max(0, variance));
  const statistic = estimate === 0 ? 0 : estimate / standardError;
  const margin = law.cutoff * standardError;
  const pValue = law.tail(Math.abs(statistic));
  return {
    name,
    estimate,
    standardError,
    statistic,
    pValue,
    lower: estimate - margin,
    upper: estimate + margin,
  };
}
