import type { PiecewiseLinearLoss } from '../contracts/loss';
import type { SeparablePenalty, Term } from '../contracts/penalty';
import type { Candidate, Certificate, Problem } from '../contracts/problem';
import { indexRange } from '../input/vector';
import { ROUNDING } from '../numerics/tolerances';
import { coordinate } from '../penalties/coordinate';
import { OUTLIER_RATIO } from '../problem/noise-scale';
import { denseValues } from '../problem/point';
import { ConvexModel } from './conjugate';
import { balanceDual, boxedDual } from './feasible-dual';

/**
 * No floating-point dual meets an equation exactly. A product that misses by less than this share of its
 * scale is taken to meet it, and the miss counts as an error of its own.
 */
export const NEGLIGIBLE = 1e-11;

/**
 * Rounding may excuse a gap of at most this share of the usual size of the responses. Coefficients that a far response
 * calls for get more, since no model could do without it, and the allowance is 32 times the rounding of one number.
 */
const MAX_BLUR = 1e-3;
const MAX_FORCED_BLUR = 0.1;

/** Zᵀ·dual: minus a subgradient of the loss in the coordinates. */
export function dualProducts({ design }: Problem, dual: Float64Array): Float64Array {
  const products = new Float64Array(design.columns);
  design.products(dual, indexRange(design.columns), products);
  return products;
}

/** The candidate's side of the gap. */
export interface Primal {
  readonly beta: Float64Array;
  readonly residuals: Float64Array;
  readonly loss: number;
  readonly penalty: number;
  readonly objective: number;
  /** The gap that rounding in the residuals can cause. */
  readonly rounding: number;
  /** The part of it that comes from the size of the coefficients. */
  readonly blur: number;
}

export interface Measure extends Certificate {
  /** The columns whose product must be 0, which no shrinking can bring about. */
  readonly free: readonly number[];
}

export function primalOf(
  problem: Problem,
  loss: PiecewiseLinearLoss,
  { point }: Candidate,
  penalty: number,
): Primal {
  const { design, weights } = problem;
  const residuals = problem.predictor(point);
  const value = loss.value(residuals);
  let size = 0;
  for (let i = 0; i < design.rows; i++) {
    size += weights[i] * (Math.abs(loss.response[i]) + Math.abs(residuals[i]));
    residuals[i] = loss.response[i] - residuals[i];
  }
  const extent = point.values.reduce(
    (sum, value, k) => sum + (Math.abs(value) * design.norms[point.indices[k]]) / Math.sqrt(design.rows),
    0,
  );
  return {
    beta: denseValues(point, design.columns),
    residuals,
    loss: value,
    penalty,
    objective: value + penalty,
    rounding: ROUNDING * (size + extent),
    blur: ROUNDING * extent,
  };
}

/** The columns that may add to the gap. The rest are at 0, and rough products show that they should be. */
function candidateColumns(
  { design }: Problem,
  term: Term<SeparablePenalty>,
  beta: Float64Array,
  dual: Float64Array,
): Int32Array {
  const columns = indexRange(design.columns);
  const products = new Float64Array(design.columns);
  const error = design.roughProducts(dual, columns, products);
  let count = 0;
  for (let j = 0; j < design.columns; j++) {
    if (term.lower[j] === term.upper[j]) continue;
    if (beta[j] !== 0 || !(Math.abs(products[j]) + error * design.norms[j] < coordinate.slope(term, j, 0)))
      columns[count++] = j;
  }
  return columns.subarray(0, count);
}

function measure(
  problem: Problem,
  loss: PiecewiseLinearLoss,
  term: Term<SeparablePenalty>,
  primal: Primal,
  dual: Float64Array,
): Measure {
  const { design } = problem;
  const columns = candidateColumns(problem, term, primal.beta, dual);
  const products = new Float64Array(columns.length);
  design.products(dual, columns, products);
  let squares = 0;
  let paired = 0;
  for (let i = 0; i < design.rows; i++) {
    squares += dual[i] * dual[i];
    paired += dual[i] * primal.residuals[i];
  }

  const models = Array.from(columns, (j) => new ConvexModel(term, j, primal.beta[j]));
  const violators: number[] = [];
  const free: number[] = [];
  let needed = Math.max(1, loss.gauge(dual));
  let wanted = needed;
  let missed = 0;
  models.forEach((model, k) => {
    const scale = design.norms[columns[k]] * Math.sqrt(squares);
    const nearest = model.nearestSubgradient(products[k]);
    const miss = Math.abs(products[k] - nearest);
    const isFree = (sign: number): boolean =>
      model.limit(sign) <= NEGLIGIBLE * scale && sign * products[k] >= -NEGLIGIBLE * scale;
    if (isFree(1) || isFree(-1)) free.push(columns[k]);
    if (miss <= NEGLIGIBLE * scale) {
      if (miss > 0) missed = Math.max(missed, miss / scale - ROUNDING);
      products[k] = nearest;
      return;
    }
    const size = Math.abs(products[k]);
    if (miss > problem.tolerance * (Math.abs(nearest) || scale)) violators.push(columns[k]);
    if (size > 0) needed = Math.max(needed, size / model.limit(products[k]));
    if (nearest * products[k] > 0) wanted = Math.max(wanted, products[k] / nearest);
  });

  const errorAt = (shrink: number): number => {
    const gap = models.reduce(
      (sum, model, k) => sum + model.gap(products[k] / shrink),
      primal.loss - paired / shrink,
    );
    return gap <= primal.rounding ? 0 : (gap - primal.rounding) / primal.objective;
  };
  let error = errorAt(needed);
  // A weak ridge or a distant bound keeps the conjugate finite but large, and shrinking further does better.
  if (error > 0 && wanted > needed) error = Math.min(error, errorAt(wanted));
  return {
    error: Math.max(error, missed),
    violators: Int32Array.from(violators),
    free,
  };
}

/**
 * The duality gap over the objective: a bound on the share by which any point could lower it. A nonconvex
 * penalty is reweighted at the candidate.
 *
 * With c = Zᵀd, the gap is [loss − dᵀr] + Σ[h(βⱼ) − cⱼβⱼ + h*(cⱼ)], where h* is the conjugate of the penalty
 * within the bounds, and no bracket is negative. Any d is first made feasible: moved into the loss's set,
 * balanced on the free columns, and shrunk until every h* is finite.
 */
export function certifyGap(
  problem: Problem,
  loss: PiecewiseLinearLoss,
  candidate: Candidate,
  term: Term<SeparablePenalty>,
): Certificate {
  const { indices, values } = candidate.point;
  const penalty = values.reduce(
    (sum, beta, k) => sum + new ConvexModel(term, indices[k], beta).value(beta),
    0,
  );
  const primal = primalOf(problem, loss, candidate, penalty);
  return closeGap(problem, loss, candidate, term, primal, (side, dual) =>
    measure(problem, loss, term, side, dual),
  );
}

/** The same point with its outlying responses winsorized, if there are any. */
function withoutOutliers(problem: Problem, { point }: Candidate, primal: Primal): Primal | undefined {
  const outliers = problem.outliers();
  if (!outliers) return undefined;
  const excess = outliers.excess(point);
  if (excess.every((value) => value === 0)) return undefined;
  const loss = outliers.lossValue(point);
  const residuals = primal.residuals.map((residual, i) => residual - excess[i]);
  return { ...primal, residuals, loss, objective: loss + primal.penalty };
}

/**
 * Coefficients can be so large that their rounding hides what the model explains, and would excuse any gap. This is
 * the share of the usual size of the responses that it hides, once that is past the limit.
 */
function blurredShare({ usualSize, observed }: Problem, { blur }: Primal): number {
  if (!usualSize || blur <= MAX_BLUR * usualSize) return 0;
  const forced = observed.y.some((value) => OUTLIER_RATIO * ROUNDING * Math.abs(value) >= blur);
  return forced && blur <= MAX_FORCED_BLUR * usualSize ? 0 : Math.min(1, blur / usualSize);
}

/** The error that `measureAt` finds, or that with the outlying responses winsorized if it is larger. */
export function closeGap(
  problem: Problem,
  loss: PiecewiseLinearLoss,
  candidate: Candidate,
  term: Term,
  primal: Primal,
  measureAt: (primal: Primal, dual: Float64Array) => Measure,
): Certificate {
  const close = (side: Primal): Certificate =>
    leastGap(problem, loss, candidate, term, side, (dual) => measureAt(side, dual));
  const stated = close(primal);
  const tamed = withoutOutliers(problem, candidate, primal);
  const error = Math.max(stated.error, tamed ? close(tamed).error : 0, blurredShare(problem, primal));
  return { ...stated, error };
}

/** The least error over the candidate's dual and its balanced forms. */
function leastGap(
  problem: Problem,
  loss: PiecewiseLinearLoss,
  candidate: Candidate,
  term: Term,
  primal: Primal,
  measureAt: (dual: Float64Array) => Measure,
): Certificate {
  const outside = primal.beta.findIndex((value, j) => value < term.lower[j] || value > term.upper[j]);
  if (outside >= 0) return { error: Number.MAX_VALUE, violators: Int32Array.of(outside) };
  const dual = boxedDual(loss, candidate.dual, primal.residuals);
  const first = measureAt(dual);
  const { violators } = first;
  const free = new Set(first.free);
  let { error } = first;
  for (const evenness of loss.pieces ? [1e-8, 1] : [1]) {
    // Balancing can turn the product of a column with one bound toward its open side, which then joins the rest.
    for (let known = 0; free.size > known && error > 1e-3 * problem.tolerance; ) {
      known = free.size;
      const balanced = balanceDual(problem, loss, dual, Int32Array.from(free), evenness);
      const next = measureAt(balanced);
      error = Math.min(error, next.error);
      for (const j of next.free) free.add(j);
    }
  }
  // The objective is never negative.
  return { error: Math.min(error, 1), violators };
}
