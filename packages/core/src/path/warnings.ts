import type { Problem } from '../contracts/problem';
import type { ModelRecord } from './record';

/** A warning lists this many columns at most. */
const MAX_NAMES = 10;

export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** `iterations` is the most that a solver reported for one λ, or nothing if none reported any. */
function reasonFor(worst: ModelRecord, problem: Problem, iterations: number | undefined): string {
  if (worst.illConditioned)
    return 'The problem is too ill-conditioned to judge, since rounding hides the optimum. Remove nearly collinear columns, check for far values, or widen a tiny threshold or bandwidth of the loss.';
  if (iterations === undefined)
    return 'The method stopped short, and does not say why. Try the automatic solver, or a larger λ.';
  return iterations >= problem.maxIterations
    ? `The solver used all ${problem.maxIterations} iterations. Raise "maxIterations", or use a larger λ.`
    : 'The solver stopped making progress, so more iterations would not help. Try another solver, a larger λ or a looser "tolerance".';
}

export function unconvergedWarning(
  records: readonly ModelRecord[],
  problem: Problem,
  iterations: number | undefined,
): string[] {
  const { tolerance } = problem;
  const missed = records.filter((record) => record.optimalityError > tolerance);
  if (missed.length === 0) return [];
  const worst = missed.reduce((a, b) => (b.optimalityError > a.optimalityError ? b : a));
  return [
    `${missed.length} of ${records.length} models missed the tolerance ${tolerance}; the worst has optimality error ` +
      `${worst.optimalityError.toExponential(1)} at λ = ${formatNumber(worst.lambda)}. ${reasonFor(worst, problem, iterations)}`,
  ];
}

/** Describes the models, in order, in which some columns have no finite best coefficient. */
export function divergenceMessage({ family }: Problem, divergent: readonly ModelRecord[]): string {
  const names = [...new Set(divergent.flatMap(({ details }) => details.divergent ?? []))];
  const listed = names.slice(0, MAX_NAMES).map((name) => JSON.stringify(name));
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  const cause = family.categorical
    ? 'the classes are separable, in some rows or in all'
    : family.accepts?.includes('event')
      ? 'the columns order some events perfectly'
      : 'some fitted means can be driven to their limit';
  const later = divergent.length > 1 ? ` and ${divergent.length - 1} smaller` : '';
  return (
    `No finite solution exists at λ = ${formatNumber(divergent[0].lambda)}${later}: ${cause}. ` +
    `The coefficients of ${listed.join(', ')}${more} would grow without limit, so their sizes mean nothing. ` +
    'To keep them finite, put a lasso or ridge penalty on every column.'
  );
}
