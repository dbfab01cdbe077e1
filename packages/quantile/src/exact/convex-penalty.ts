import { coordinate, lassoPenalty, type SeparablePenalty, type Term } from '@sparsefit/core';
import { bisect } from '@sparsefit/core/numerics';
import {
  type Costs,
  holdInfinite,
  type Method,
  type PiecewiseLinearSolution,
  type Rows,
  typicalSize,
  withinBounds,
  writeResiduals,
} from './program';

const MAX_MODELS = 200;

type Separable = Term<SeparablePenalty>;

/**
 * The elastic net that has the penalty's slope at 0 and at `beta`. For the lasso, ridge and elastic net it is
 * the penalty itself. A coefficient at 0 takes the slope at `probe` for the second one.
 */
function secantCosts(term: Separable, beta: Float64Array, probe: number): Costs {
  const [l1, ridge, linear] = [0, 1, 2].map(() => new Float64Array(beta.length));
  for (let j = 0; j < beta.length; j++) {
    l1[j] = coordinate.slope(term, j, 0);
    if (term.penalty === lassoPenalty || l1[j] === Infinity) continue;
    const size = Math.abs(beta[j]) || probe;
    const rise = coordinate.slope(term, j, size) - l1[j];
    const curvature = coordinate.secondDerivative(term, j, size);
    // The difference loses digits where the ridge is slight, so the curvature is preferred if it agrees.
    ridge[j] = Math.max(
      0,
      Math.abs(curvature * size - rise) <= 1e-14 * (l1[j] + rise) ? curvature : rise / size,
    );
  }
  return holdInfinite({ l1, ridge, linear, lower: term.lower, upper: term.upper });
}

function isExactAt(term: Separable, { l1, ridge, lower, upper }: Costs, beta: Float64Array): boolean {
  return beta.every((value, j) => {
    if (value === 0 || lower[j] === upper[j]) return true;
    const slope = coordinate.slope(term, j, value);
    return Math.abs(l1[j] + ridge[j] * Math.abs(value) - slope) <= 1e-12 * slope;
  });
}

/** The best point between two, by bisection on the slope of the objective, which is convex. */
function searchBetween(rows: Rows, term: Separable, from: Float64Array, to: Float64Array): Float64Array {
  const [first, last] = [from, to].map((beta) => {
    const residuals = new Float64Array(rows.matrix.rows);
    writeResiduals(rows, beta, residuals);
    return residuals;
  });
  const pointAt = (share: number): Float64Array => from.map((value, j) => value + share * (to[j] - value));
  const slopeAt = (share: number): number => {
    let slope = 0;
    for (let i = 0; i < first.length; i++) {
      const change = last[i] - first[i];
      slope += change * (first[i] + share * change > 0 ? rows.above[i] : rows.below[i]);
    }
    return pointAt(share).reduce(
      (sum, value, j) =>
        value === 0 ? sum : sum + Math.sign(value) * coordinate.slope(term, j, value) * (to[j] - from[j]),
      slope,
    );
  };
  const best = bisect(
    (share) => !(slopeAt(share) > 0),
    0,
    1,
    (low, high) => high - low <= 1e-3 * high || high <= 1e-12,
  );
  return best === 1 ? to : pointAt(best);
}

/**
 * Minimizes the loss plus any convex separable penalty, as a sequence of elastic nets. Their solutions have
 * exact zeros, so the answer is the first of them that `accepts` passes, never a point between.
 */
export function convexMinimizer(
  rows: Rows,
  method: Method,
): (
  term: Separable,
  start: Float64Array,
  accepts: (outcome: PiecewiseLinearSolution) => boolean,
) => PiecewiseLinearSolution {
  const probe = 1e-3 * typicalSize(rows.response);
  return (term, start, accepts) => {
    let centre = withinBounds(start, term);
    let warm = centre;
    for (let model = 1; ; model++) {
      const costs = secantCosts(term, centre, probe);
      const outcome = method(costs, warm);
      warm = outcome.coefficients;
      if (
        outcome.status !== 'optimal' ||
        model === MAX_MODELS ||
        isExactAt(term, costs, warm) ||
        accepts(outcome)
      )
        return outcome;
      centre = searchBetween(rows, term, centre, warm);
    }
  };
}
