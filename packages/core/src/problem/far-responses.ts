import type { Observations } from '../contracts/data';
import type { Point } from '../contracts/design';
import type { Loss } from '../contracts/loss';
import type { Problem, Winsorized } from '../contracts/problem';
import { orderStatistic } from '../numerics/quantiles';
import { evenSample } from '../numerics/vectors';

/**
 * The widest gap left between responses, in multiples of their usual size. The first keeps twelve digits for the
 * other rows. The second serves a fit that goes out to a large response while a still larger one stays unfitted.
 */
const WIDEST_GAPS = [1e4, 1e8];
/** Enough rows to tell the usual size roughly. */
const SAMPLE = 1000;
/** Responses that differ by less than this share of their size are ties that rounding has blurred. */
const BLUR = 64 * Number.EPSILON;

/**
 * The usual distance of a response from `location`, which has been taken out of them, or 0 if there is none. Ties with
 * the location do not count, and one median is of the distinct values, since a fill value may be in many rows.
 */
export function usualDistance(y: Float64Array, location: number, count = Math.min(SAMPLE, y.length)): number {
  const sizes = evenSample(y, count)
    .map(Math.abs)
    .filter((size) => size > BLUR * Math.abs(location))
    .sort();
  const distinct = sizes.filter((size, k) => k === 0 || size > sizes[k - 1]);
  if (distinct.length < 2 && count < y.length) return usualDistance(y, location, y.length);
  return Math.min(...[sizes, distinct].map((sorted) => orderStatistic(sorted, 0.5) ?? 0));
}

/** The size of residual beyond which a loss is linear. */
export function linearBeyond(loss: Loss): number {
  return loss.kind === 'smooth' ? (loss.linearBeyond ?? Infinity) : 0;
}

/** The responses with each gap between neighbours, outward from 0, cut to `widest`. Nothing, if none is wider. */
function closeGaps(y: Float64Array, widest: number): Float64Array | undefined {
  let closed: Float64Array | undefined;
  for (const side of [1, -1]) {
    const far: number[] = [];
    let previous = 0;
    for (let i = 0; i < y.length; i++) {
      if (side * y[i] > widest) far.push(i);
      else previous = Math.max(previous, side * y[i]);
    }
    // Each response is placed from its neighbour, since taking the excess from one of 1e20 would leave only rounding.
    let placed = previous;
    for (const i of far.sort((a, b) => side * (y[a] - y[b]))) {
      const gap = side * y[i] - previous;
      if (gap > widest) closed ??= y.slice();
      previous = side * y[i];
      placed = closed ? placed + Math.min(gap, widest) : previous;
      if (closed) closed[i] = side * placed;
    }
  }
  return closed;
}

/**
 * Under a loss of the residuals with linear tails, only the side of the fit on which a far response lies matters.
 * This adds the same problem with such responses winsorized, and certifies a point there if it can. `bind` makes
 * a problem of other responses.
 */
export function withWinsorized(stated: Problem, bind: (observed: Observations) => Problem): Problem {
  const { observed, usualSize: usual = 0 } = stated;
  const threshold = linearBeyond(stated.loss);
  const winsorized = WIDEST_GAPS.flatMap((multiple): Winsorized[] => {
    const y = usual > 0 ? closeGaps(observed.y, multiple * usual + threshold) : undefined;
    const near = y && bind({ ...observed, y });
    // A loss that takes its own threshold from the far responses would be another loss there.
    if (!near || linearBeyond(near.loss) !== threshold) return [];
    // While every fitted value is smaller than half of the shortened gap, the far rows stay in the loss's linear
    // tails.
    return [{ problem: near, reach: (multiple * usual) / 2 }];
  });
  if (winsorized.length === 0) return stated;
  const problem: Problem = {
    ...stated,
    winsorized,
    certify: (candidate, term) =>
      (winsorized[levelAt(problem, candidate.point)]?.problem ?? stated).certify(candidate, term),
  };
  return problem;
}

/** The place in `winsorized` of the first problem that agrees with the stated one at a point, or the list's length. */
export function levelAt(problem: Problem, point: Point): number {
  const levels = problem.winsorized ?? [];
  if (levels.length === 0) return 0;
  const farthest = problem.predictor(point).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return levels.filter(({ reach }) => !(farthest < reach)).length;
}

/** The problem at that level. It keeps what a caller has changed in the stated one, such as its term. */
export function problemAt(problem: Problem, level: number): Problem {
  const near = problem.winsorized?.[level]?.problem;
  if (!near) return { ...problem, winsorized: undefined };
  const { term, start, maxIterations } = problem;
  return { ...near, term, start, maxIterations };
}

/** Of the problems that agree with the stated one around a point, the one whose loss keeps the most digits. */
export function problemAround(problem: Problem, point: Point): Problem {
  return problem.winsorized ? problemAt(problem, levelAt(problem, point)) : problem;
}

/** Names the cause when a fit that has a far response misses the tolerance. */
export function farResponseWarning(problem: Problem, models: readonly { converged: boolean }[]): string[] {
  if (models.every(({ converged }) => converged) || (problem.winsorized?.length ?? 0) < WIDEST_GAPS.length)
    return [];
  const farthest = problem.observed.y.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return [
    `A response, less any offset, is ${farthest.toPrecision(3)} from the usual ones. A model that goes out to it ` +
      'loses the other rows in rounding. If it stands for a missing value, leave its rows out.',
  ];
}
