import type { Workspace } from '../kernels/workspace';
import type { AnyLossSpec } from '../specs/names';
import type { Data, Observations } from './data';
import type { FoldTraits, LikelihoodTraits, LinkTraits, ResponseTraits } from './family';
import type { MultiOutputModel, PathDetails } from './results';

/**
 * A loss with its parameters but no data. Models keep it, to predict and score. A predictor holds
 * the linear predictor η of every row, one block of rows per output, and always includes the offset.
 *
 * Every family has these three members. Each interface that it extends is optional, and says who needs it.
 * A plugin declares the type `Family`, which differs only in that `bind` sees the type of the engine.
 */
export interface FamilyBase extends LinkTraits, ResponseTraits, LikelihoodTraits, FoldTraits {
  /** What `score` is, in words. */
  readonly scoreName: string;
  /** The default measure of error on held-out rows; smaller is better. The predictor includes the offset. */
  score(observed: Observations, predictor: Float64Array): number;
  /** The loss on these rows. */
  bind(observed: Observations, context: LossContextBase): Loss;
}

/** What a loss may use to set itself up, such as a pilot fit for a bandwidth. */
export interface LossContextBase {
  /** An `Engine`. A loss is given the type `LossContext`, which says so. */
  readonly engine: unknown;
  readonly data: Data;
  readonly features: number;
  /** Whether the user wants one. If not, a shift-invariant loss leaves out `locate`. */
  readonly intercept: boolean;
  /** The fit has no penalty, so a parameter of the loss may be estimated together with all the coefficients. */
  readonly unpenalized?: boolean;
  /** The user's `responseScale`, if given. */
  readonly responseScale: number | undefined;
  /**
   * The size of the noise, always positive: the user's `responseScale`, or else the MAD of a pilot lasso's
   * residuals. `pilot` gets the MAD of y itself, and names a loss that does not ask for this again.
   */
  noiseScale(pilot: (spread: number) => AnyLossSpec): number;
  /**
   * The residuals of a short lasso path's best model, one per observed row, for a rule that needs more than
   * their spread. They are widened by 1/(1 − df/n). `pilot` must not ask for them again.
   */
  pilotResiduals(pilot: AnyLossSpec): Float64Array;
  /** The residuals of a model that was fitted to `data`, one per observed row. */
  residuals(model: MultiOutputModel): Float64Array;
  readonly workspace: Workspace;
}

/**
 * A loss on one data set, as a function of the whole predictor, which need not be a sum over rows.
 * Its value is a weighted mean, measured from a perfect fit: twice it is the deviance per unit weight.
 */
export type Loss = SmoothLoss | PiecewiseLinearLoss;

/** Writes the product of a symmetric matrix and a vector, both indexed by the rows of the design. */
export interface RowOperator {
  (vector: Float64Array, out: Float64Array): void;
  /**
   * For a matrix that couples only the outputs of one observation, as diag(d) − ffᵀ in each: d and f, by the rows of
   * the design. Gram matrices are then formed directly, which is many times faster than through products.
   */
  readonly byObservation?: { readonly diagonal: Float64Array; readonly factor: Float64Array };
}

/** A smooth loss needs only these three members. */
export interface SmoothLoss extends LossBase, CurvatureTraits, ExtremeTraits {
  readonly kind: 'smooth';
  /** Returns the value, which may be Infinity, and writes the gradient in the predictor. */
  evaluate(predictor: Float64Array, gradient: Float64Array): number;
  /** Writes the Hessian's diagonal, or another nonnegative diagonal that stands in for the Hessian. */
  curvature(predictor: Float64Array, out: Float64Array): void;
}

/** A loss that is the largest dᵀr over a set of dual vectors d, for residuals r = response − η. */
export interface PiecewiseLinearLoss extends LossBase {
  readonly kind: 'piecewise-linear';
  /** One entry per row of the design. */
  readonly response: Float64Array;
  /** When the set is a box: each row's slope for negative and for positive residuals, weight included. */
  readonly pieces?: { readonly below: Float64Array; readonly above: Float64Array };

  value(predictor: Float64Array): number;
  /** The least c ≥ 0 for which dual/c is in the set. */
  gauge(dual: Float64Array): number;
  /**
   * When the set is no box: writes its point d with the least Σ(dᵢ − vectorᵢ)²/weightᵢ. Returns the derivative of
   * that map times diag(weights), which is symmetric.
   */
  project?(vector: Float64Array, out: Float64Array): RowOperator;
}

interface LossBase extends OutputTraits, ScaleTraits, ReportTraits {}

/** For speed, and for a loss that couples its rows. */
interface CurvatureTraits {
  /** A constant c such that c·diag(weights) is at least the Hessian everywhere. */
  readonly curvatureBound?: number;
  /** The Hessian is exactly the diagonal that `curvature` gives, at every predictor. */
  readonly quadratic?: boolean;
  /** For a loss that couples rows: its exact Hessian at this predictor, good after later calls too. */
  hessian?(predictor: Float64Array): RowOperator;
  /** `curvature` is mostly close to that Hessian, so a solver may try it first where it is much cheaper. */
  readonly nearlyDiagonal?: boolean;
  /**
   * For a likelihood whose link is not canonical: writes the mean of `curvature` over y, w·(dμ/dη)²/V(μ). Coefficient
   * tables then have standard errors from the model, with a dispersion that is estimated unless weights are frequencies.
   */
  expectedCurvature?(predictor: Float64Array, out: Float64Array): void;
}

/** For data at the extremes: far responses, rounding and separable classes. */
interface ExtremeTraits {
  /**
   * For a loss of the residuals: the size beyond which it is linear, to rounding, in a residual or in a difference of
   * two. Core then keeps a far response from drowning the other rows in rounding.
   */
  readonly linearBeyond?: number;
  /** The size of the terms that cancel in one row's derivative, which sets the level of rounding. */
  readonly gradientScale?: number;
  /**
   * Whether the loss falls for ever along a direction of the predictor, as with separable classes.
   * Entries no larger than `slack` count as 0.
   */
  recedes?(direction: Float64Array, slack: number): boolean;
}

/** For the intercepts, and for a loss with several linear predictors. */
interface OutputTraits {
  /** Intercepts near the null model's, one per output. The solver refines them. */
  readonly initialIntercepts?: readonly number[];
  /** For a shift-invariant loss: the intercept to report, given the predictor without one. */
  locate?(predictor: Float64Array): number;
  /** One label per linear predictor. The default is a single one. */
  readonly outputs?: readonly string[];
  /** The outputs share one vector of slopes and differ in their intercepts (composite quantile). */
  readonly sharedSlopes?: boolean;
  /**
   * Only the differences between outputs matter, as with classes. With an output's index, core holds that
   * output at 0. With `'centred'`, it reports intercepts and unpenalized slopes that sum to 0 over the outputs.
   */
  readonly reference?: number | 'centred';
}

/** For a robust loss, so that nonconvex penalties and criteria follow the size of the noise. */
interface ScaleTraits {
  /**
   * For a loss whose gradient has no units: the size s of the noise. A nonconvex penalty then acts as
   * s·P(t/s), so that its knots follow the units of y. Core calls it only for such a penalty.
   */
  coefficientScale?(): number;
  /**
   * For a loss that is no true likelihood: the κ for which a column of noise lowers −2 ln L by about κ·χ²₁. Criteria
   * multiply their charge by it. Core passes a model of the path whose residuals are like the noise, with its number
   * of coefficients. Anything but a positive, finite number counts as 1.
   */
  dispersion?(predictor: Float64Array, df: number): number;
}

/** For a loss with something to tell the user. */
interface ReportTraits {
  /** What the loss chose for itself, such as a bandwidth. It is read after the last model, as `warnings` is. */
  readonly details?: PathDetails;
  readonly warnings?: readonly string[];
  /** What the user should know about the fit, judged at the model that `dispersion` is given. */
  warningsAt?(predictor: Float64Array): readonly string[];
}
