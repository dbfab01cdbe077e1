import type { Workspace } from '../kernels/workspace';
import type { GramCache } from '../linalg/gram-cache';
import type { Observations } from './data';
import type { Design, Point } from './design';
import type { FamilyBase, Loss } from './loss';
import type { Term } from './penalty';

/** A checked and standardized problem. It lives only as long as the call to `fit`. */
export interface Problem {
  readonly design: Design;
  readonly family: FamilyBase;
  readonly loss: Loss;
  /** The user's penalty, factors and bounds, at λ = 0. */
  readonly term: Term;
  /** As the loss was given them. */
  readonly observed: Observations;
  /** One per row of the design; they sum to 1 within each output. */
  readonly weights: Float64Array;
  readonly features: number;
  readonly outputs: number;
  /** How many coordinates are slopes. The rest are intercepts. */
  readonly slopes: number;
  /** Every slope as near 0 as its bounds allow, with the loss's initial intercepts. */
  readonly origin: Point;
  /** The user's `start`, within the bounds. */
  readonly start: Point | undefined;
  readonly tolerance: number;
  /** The most iterations that a solver may spend on one λ. */
  readonly maxIterations: number;
  readonly workspace: Workspace;
  /** Present when the loss is smooth. */
  readonly objective: SmoothObjective | undefined;

  /** Tells core how many iterations one λ took, so that its warning about a model that misses gives the true reason. */
  reportIterations(spent: number): void;
  /** Zβ plus the offset, in a new array. */
  predictor(point: Point): Float64Array;
  lossValue(point: Point): number;
  /** Present when the loss is piecewise linear and some response is a gross outlier. */
  outliers(): Outliers | undefined;
  /** For a loss of the residuals with linear tails: the usual size of a response, less its location. */
  readonly usualSize?: number;
  /** The same problem with its far responses winsorized, the nearest first. Core starts solvers on these for you. */
  readonly winsorized?: readonly Winsorized[];
  /** Measures how far a candidate is from optimal. Asking again about the same point costs little. */
  certify(candidate: Candidate, term: Term): Certificate;
  /** The largest first-order violation that the certificate accepts near `point`, for each listed coordinate. */
  allowances(point: Point, term: Term, columns: Int32Array, out: Float64Array): void;
  /** The same problem under another loss with the same outputs, such as a smoothed one. It shares the design. */
  withLoss(loss: Loss, tolerance?: number): Problem;
}

/**
 * Near a point, moving an outlying response toward its fit changes a piecewise-linear loss only by a constant. That
 * constant can be so large that every model is within a small share of the optimum.
 */
export interface Outliers {
  /** The size beyond which a residual is an outlier. */
  readonly limit: number;
  /** What to take from each response to bring its residual back to about the limit, or to another one. */
  excess(point: Point, limit?: number): Float64Array;
  /** The loss without that excess. */
  lossValue(point: Point): number;
}

/** A problem whose loss differs from the stated one by a constant, while no fitted value is as large as `reach`. */
export interface Winsorized {
  readonly problem: Problem;
  readonly reach: number;
}

export interface Candidate {
  readonly point: Point;
  /** For a piecewise-linear loss: the dual vector that proves the point optimal. */
  readonly dual?: Float64Array;
}

export interface Certificate {
  /** Without units; the fit has converged when it is at most the tolerance. */
  readonly error: number;
  /** The coordinates whose conditions fail by more than the tolerance. */
  readonly violators: Int32Array;
  /** Every failure is one that rounding at this point could cause, so no solver can be expected to do better. */
  readonly illConditioned?: boolean;
  /**
   * For a piecewise-linear loss and a penalty with no finite slope at 0: the change to one coordinate that lowers
   * the objective most once the intercepts are refitted, if any does.
   */
  readonly move?: { readonly column: number; readonly value: number };
}

/**
 * A smooth loss as a function of the coordinates. It remembers the last point, so a solver and the
 * certificate pay once for what both need. Returned arrays are its own, and good until the next point.
 */
export interface SmoothObjective {
  /** The gradient at the last scan: exact where it was asked for, and close elsewhere. */
  readonly estimates: Float64Array;
  /** All of ZᵀWZ, when the objective works from it. */
  readonly fullGram: GramCache | undefined;

  value(point: Point): number;
  /** out[k] = ∂loss/∂βⱼ for j = columns[k]. */
  gradient(point: Point, columns: Int32Array, out: Float64Array): void;
  /** The loss's curvature in each row. */
  curvature(point: Point): Float64Array;
  /** The curvature at which a coordinate's prox is judged, for a penalty with no finite slope at 0. */
  proxCurvature(point: Point, column: number): number;
  /** A list that holds every j with |∂loss/∂βⱼ| > thresholds[j], and few others. */
  scan(point: Point, thresholds: Float64Array): Int32Array;
  /** The same for a test of the caller's own. Returns the columns that it cannot rule out from the best `estimates`. */
  filterCandidates(point: Point, filter: CandidateFilter): Int32Array;
  /** Another name for `filterCandidates`. */
  sift(point: Point, filter: CandidateFilter): Int32Array;
}

/** Lists those of the columns `among`, or of all, that may matter when each estimate is within error·‖zⱼ‖. */
export type CandidateFilter = (error: number, among?: Int32Array) => Int32Array;

/** Another name for `CandidateFilter`. */
export type Doubt = CandidateFilter;
