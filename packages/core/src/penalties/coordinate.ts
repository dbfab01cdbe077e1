import type { SeparablePenalty, Term } from '../contracts/penalty';
import { searchProx } from './prox-search';

type Separable = Term<SeparablePenalty>;

function value(term: Separable, j: number, beta: number): number {
  const lambda = term.lambda * term.factors[j];
  return lambda > 0 && beta !== 0 ? term.penalty.value(Math.abs(beta), lambda, j) : 0;
}

function curvatureRange(
  penalty: SeparablePenalty,
  lambda: number,
): { least: number; most: number } | undefined {
  return penalty.bendRange?.(lambda) ?? penalty.curvatureRange?.(lambda);
}

function total({ penalty, lambda, factors }: Separable, columns: Int32Array, values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < columns.length; k++) {
    const own = lambda * factors[columns[k]];
    if (own > 0 && values[k] !== 0) sum += penalty.value(Math.abs(values[k]), own, columns[k]);
  }
  return sum;
}

function slope(term: Separable, j: number, beta: number): number {
  const lambda = term.lambda * term.factors[j];
  return lambda > 0 ? term.penalty.derivative(Math.abs(beta), lambda, j) : 0;
}

function secondDerivative(term: Separable, j: number, beta: number): number {
  const lambda = term.lambda * term.factors[j];
  const t = Math.abs(beta);
  if (!(lambda > 0)) return 0;
  if (term.penalty.secondDerivative) return term.penalty.secondDerivative(t, lambda, j);
  const step = 1e-5 * (t || 1e-5);
  return (term.penalty.derivative(t + step, lambda, j) - term.penalty.derivative(t, lambda, j)) / step;
}

/** The prox on sizes from `low` to `high`. */
function proxWithin(
  penalty: SeparablePenalty,
  z: number,
  curvature: number,
  lambda: number,
  low: number,
  high: number,
  column: number,
): number {
  if (z <= 0) return low;
  if (penalty.prox) {
    const free = penalty.prox(z, curvature, lambda, column);
    if (penalty.convex || (free >= low && free <= high)) return Math.min(Math.max(free, low), high);
  }
  return searchProx(penalty, z, curvature, lambda, low, high, column);
}

function prox(term: Separable, j: number, z: number, curvature: number): number {
  const lambda = term.lambda * term.factors[j];
  const lower = term.lower[j];
  const upper = term.upper[j];
  if (!(lambda > 0)) return Math.min(Math.max(z / curvature, lower), upper);
  // Within the bounds, the side of 0 that z points to always holds the minimizer.
  if (lower >= 0 || (z > 0 && upper > 0))
    return proxWithin(term.penalty, z, curvature, lambda, Math.max(0, lower), upper, j);
  return 0 - proxWithin(term.penalty, -z, curvature, lambda, Math.max(0, -upper), -lower, j);
}

function jumps(term: Separable): boolean {
  return term.lambda > 0 && term.penalty.derivative(0, term.lambda) === Infinity;
}

function violation(term: Separable, j: number, beta: number, gradient: number, proxCurvature = 0): number {
  const lower = term.lower[j];
  const upper = term.upper[j];
  if (beta < lower || beta > upper) return Infinity;
  if (proxCurvature > 0)
    return proxCurvature * Math.abs(prox(term, j, proxCurvature * beta - gradient, proxCurvature) - beta);
  const rate = slope(term, j, beta);
  const upward = beta < upper ? -gradient - (beta >= 0 ? rate : -rate) : 0;
  const downward = beta > lower ? gradient - (beta <= 0 ? rate : -rate) : 0;
  return Math.max(0, upward, downward);
}

function violations(
  term: Separable,
  columns: Int32Array,
  values: Float64Array,
  gradient: Float64Array,
  out: Float64Array,
): void {
  const { penalty, lambda, factors, lower, upper } = term;
  for (let k = 0; k < columns.length; k++) {
    const j = columns[k];
    const beta = k < values.length ? values[k] : 0;
    if (!(beta > lower[j] && beta < upper[j])) {
      out[k] = violation(term, j, beta, gradient[k]);
      continue;
    }
    const size = Math.abs(beta);
    const rate = lambda * factors[j] > 0 ? penalty.derivative(size, lambda * factors[j], j) : 0;
    // The sign is a quotient, since a branch on it would be mispredicted half of the time.
    out[k] =
      size > 0 ? Math.abs(gradient[k] + rate * (beta / size)) : Math.max(0, Math.abs(gradient[k]) - rate);
  }
}

/** A separable term at coordinate j, with its factor and bounds applied. Solvers and the certificate share it. */
export const coordinate = {
  /** P(|β|) */
  value,
  /** The sum of `value` over some columns. */
  total,
  /** P′(|β|) */
  slope,
  /** P″(|β|) */
  secondDerivative,
  /** Another name for `secondDerivative`. */
  bend: secondDerivative,
  /** The range of P″ that a penalty gives at λ, under either name of that method. */
  curvatureRange,
  /** The minimizer within the bounds of ½·curvature·β² − z·β + P(|β|). */
  prox,
  /** Whether the penalty has no finite slope at 0, so that only the prox can tell when to leave 0. */
  jumps,
  /**
   * How fast the objective could fall by moving β, given the loss's gradient: 0 at a stationary point.
   * With a `proxCurvature`, for a penalty that jumps, it is the distance from a fixed point of the prox.
   */
  violation,
  /** `violation` at each of some columns, for a penalty that does not jump. Values that are missing at the end are 0. */
  violations,
};
