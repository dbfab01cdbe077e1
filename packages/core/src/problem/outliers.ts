import type { Point } from '../contracts/design';
import type { PiecewiseLinearLoss } from '../contracts/loss';
import type { Outliers, Problem } from '../contracts/problem';
import { weightedMedian } from '../numerics/quantiles';
import { evenSample } from '../numerics/vectors';
import { OUTLIER_RATIO, robustSpread } from './noise-scale';

/** Enough rows to tell that size roughly. */
const SAMPLE = 1000;

function residualsAt(problem: Problem, { response }: PiecewiseLinearLoss, point: Point): Float64Array {
  const residuals = problem.predictor(point);
  for (let i = 0; i < residuals.length; i++) residuals[i] = response[i] - residuals[i];
  return residuals;
}

function usualSize(residuals: Float64Array, weights: Float64Array): number {
  return Math.max(robustSpread(residuals, weights), Math.abs(weightedMedian(residuals, weights)));
}

/** The same from evenly spaced rows, unless they are all 0. */
function roughSize(residuals: Float64Array, weights: Float64Array): number {
  const count = Math.min(SAMPLE, residuals.length);
  return usualSize(evenSample(residuals, count), evenSample(weights, count)) || usualSize(residuals, weights);
}

/** The usual size of the residuals at the origin, which no outlier sets. */
export function residualSize(problem: Problem, loss: PiecewiseLinearLoss): number {
  return usualSize(residualsAt(problem, loss, problem.origin), problem.weights);
}

/** Cuts each residual back to `limit`, but keeps the order of those beyond it with gaps of at most `spacing`. */
function excessOver(residuals: Float64Array, limit: number, spacing: number): Float64Array {
  const excess = new Float64Array(residuals.length);
  for (const side of [1, -1]) {
    const outlying: number[] = [];
    for (let i = 0; i < residuals.length; i++) if (side * residuals[i] > limit) outlying.push(i);
    let previous = limit;
    let removed = 0;
    for (const i of outlying.sort((a, b) => side * (residuals[a] - residuals[b]))) {
      removed += Math.max(0, side * residuals[i] - previous - spacing);
      previous = side * residuals[i];
      excess[i] = side * removed;
    }
  }
  return excess;
}

/** Nothing, unless the loss is piecewise linear and some residual at the origin is a gross outlier. */
export function findOutliers(problem: Problem): Outliers | undefined {
  const { loss, weights, origin } = problem;
  if (loss.kind === 'smooth') return undefined;
  const first = residualsAt(problem, loss, origin);
  const limit = OUTLIER_RATIO * roughSize(first, weights);
  if (!(limit > 0) || first.every((residual) => Math.abs(residual) <= limit)) return undefined;
  // A loss without pieces has its corners where two residuals are equal.
  const excess = (point: Point, beyond = limit): Float64Array =>
    excessOver(residualsAt(problem, loss, point), beyond, loss.pieces ? 0 : beyond / OUTLIER_RATIO);
  return {
    limit,
    excess,
    lossValue(point): number {
      const moved = excess(point);
      return loss.value(problem.predictor(point).map((value, i) => value + moved[i]));
    },
  };
}
