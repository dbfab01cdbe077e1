import {
  coordinate,
  denseValues,
  type Point,
  type Problem,
  type SeparablePenalty,
  type SmoothObjective,
  SparsefitError,
  type Term,
} from '@sparsefit/core';
import { bisect } from '@sparsefit/core/numerics';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

const MAX_COLUMNS = 1000;

/** The slopes that can move. A constant column is held at 0, and is no part of the problem. */
function liveColumns({ term, slopes }: Problem): Int32Array {
  return Int32Array.from({ length: slopes }, (_, j) => j).filter((j) => term.lower[j] < term.upper[j]);
}

/** ρ, the least eigenvalue of ZᵀZ/n, or 0 if it is within rounding of that. */
export function leastEigenvalue(problem: Problem): number {
  const columns = liveColumns(problem);
  const size = columns.length;
  if (size === 0) return 1;
  if (size >= problem.observed.rows) return 0;
  if (size > MAX_COLUMNS) {
    throw new SparsefitError(
      'too-large',
      `"uniqueness" needs the eigenvalues of a matrix of order ${size}, and the most is ${MAX_COLUMNS}. Leave it out.`,
      { option: 'uniqueness' },
    );
  }
  const lower = new Float64Array(size * size);
  problem.design.gram(columns, 0, problem.weights, lower);
  const gram = new Matrix(size, size);
  for (let r = 0; r < size; r++)
    for (let s = 0; s <= r; s++) gram.set(r, s, lower[r * size + s]).set(s, r, lower[r * size + s]);
  const values = new EigenvalueDecomposition(gram, { assumeSymmetric: true }).realEigenvalues;
  const least = Math.min(...values);
  return least > size * Number.EPSILON * Math.max(...values) ? least : 0;
}

/**
 * The a for which P′(t) ≥ λ − t/a falls continuously to 0 at aλ, where λ = P′(0): the class of penalties that
 * the uniqueness lemma is proved for, MCP and SCAD among them. It is NaN for any other.
 */
function reach(penalty: SeparablePenalty, strength: number): number {
  const slope = (t: number): number => penalty.derivative(t, strength);
  const lambda = slope(0);
  const far = 1e6 * lambda;
  if (!(lambda > 0 && lambda < Infinity && slope(far) === 0)) return Number.NaN;
  const high = bisect((t) => slope(t) > 0, 0, far);
  const above = Array.from({ length: 32 }, (_, k) => k / 32).every(
    (share) => slope(share * high) >= lambda * (1 - share - 1e-9),
  );
  return above && slope(high * (1 - Number.EPSILON)) < 1e-6 * lambda ? high / lambda : Number.NaN;
}

/** Lemma 1: a stationary point is a local minimum if the penalty is flat at every nonzero coefficient. */
export function isLocalMinimum({ indices, values }: Point, term: Term): boolean {
  if (term.penalty.convex || term.lambda === 0) return true;
  if (term.penalty.kind === 'block') return false;
  return indices.every((j, k) => coordinate.slope(term as Term<SeparablePenalty>, j, values[k]) === 0);
}

/** Lemma 2: a local minimum is the only one if |gⱼ| < λ·min(1, aρ) on the zeros and ρ|βⱼ| > λ(1 + aρ) elsewhere. */
export function isOnlyMinimum(problem: Problem, point: Point, term: Term, rho: number): boolean {
  const { penalty } = term;
  if (penalty.convex || term.lambda === 0) return rho > 0;
  if (penalty.kind === 'block' || !(rho > 0)) return false;
  const columns = liveColumns(problem).filter((j) => term.factors[j] > 0);
  const gradient = new Float64Array(columns.length);
  (problem.objective as SmoothObjective).gradient(point, columns, gradient);
  const beta = denseValues(point, problem.design.columns);
  const reaches = new Map<number, number>();
  return columns.every((j, k) => {
    const strength = term.lambda * term.factors[j];
    const a = reaches.get(strength) ?? reach(penalty, strength);
    reaches.set(strength, a);
    const lambda = penalty.derivative(0, strength);
    return beta[j] === 0
      ? Math.abs(gradient[k]) < lambda * Math.min(1, a * rho)
      : rho * Math.abs(beta[j]) > lambda * (1 + a * rho);
  });
}
