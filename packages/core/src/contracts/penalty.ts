import type { KernelKind } from '../kernels/workspace';
import type { Definition } from '../specs/definition';
import type { GroupLabel } from './data';
import type { Design, Point } from './design';

/** A named penalty, before its parameters are known. */
export interface PenaltyDefinition<Params = never> extends Definition<Params> {
  /** It stands for no penalty at all: core sets every factor to 0, and there is no λ to choose. */
  readonly unpenalized?: boolean;
  /**
   * It is a multiple of λ‖β‖₁ plus a quadratic, whatever its parameters. A least-squares fit is then piecewise linear
   * in y, which exact conformal prediction needs.
   */
  readonly lassoPlusQuadratic?: boolean;
  create(parameters: Params, context: PenaltyContext): Penalty;
}

export interface PenaltyContext {
  readonly features: number;
  readonly outputs: number;
  /** The s for which a nonconvex penalty will act as s·P(t/s). A size that the user gives is divided by it. */
  coefficientScale?(): number;
  /** Absent when the penalty is only being inspected. */
  readonly data?: PenaltyData;
  /** The kernels of the fit, for a penalty that borrows a workspace. */
  readonly kernels?: KernelKind;
}

/** What a block penalty may build its blocks from. It must not keep the design. */
export interface PenaltyData {
  readonly design: Design;
  /** One per row of the design. */
  readonly weights: Float64Array;
  /** How many coordinates are slopes: one per column, or one per column and output. */
  readonly slopes: number;
  /** The user's penalty factor and group of each column. */
  readonly factors: Float64Array;
  readonly groups: readonly GroupLabel[] | undefined;
}

export type Penalty = SeparablePenalty | BlockPenalty;

/**
 * P(t; λ) on the size t ≥ 0 of one standardized coefficient. It does not fall as t or λ grows, and
 * P(0; λ) = 0. Core calls it with λ > 0 only.
 *
 * `column` is for the surrogates that solvers build, whose shape may differ by coordinate. Their slope at 0
 * may not. A registered penalty never gets it.
 */
export interface SeparablePenalty {
  readonly kind?: 'separable';
  /** P is convex in t. Solvers may then take longer steps, and a certified fit is a global minimum. */
  readonly convex?: boolean;
  /** Part of P does not vanish with λ, as with a fixed ridge. A fit at λ = 0 then keeps that part. */
  readonly outlastsLambda?: boolean;

  value(t: number, lambda: number, column?: number): number;
  /** ∂P/∂t from the right. It is Infinity at 0 for a penalty that jumps or rises vertically there. */
  derivative(t: number, lambda: number, column?: number): number;
  /** ∂²P/∂t². Core takes differences of `derivative` when it is absent. */
  secondDerivative?(t: number, lambda: number, column?: number): number;
  /** The global minimizer over t ≥ 0 of ½·curvature·t² − z·t + P(t; λ), for z ≥ 0. Core searches when it is absent. */
  prox?(z: number, curvature: number, lambda: number, column?: number): number;
  /**
   * For a nonconvex penalty, the range of P″ over t > 0. `least` is −Infinity at a corner. `most` is the
   * ridge part, which reweighting keeps whole; when this is absent, P is taken to be concave.
   */
  curvatureRange?(lambda: number): { readonly least: number; readonly most: number };
  /** Another name for `curvatureRange`. A penalty gives either, and core passes it on to solvers under both. */
  bendRange?(lambda: number): { readonly least: number; readonly most: number };
}

/**
 * A sum of terms that each couple a block of coefficients: groups, or a single block of them all for a fused
 * penalty. Its methods see one block at a time. `lambdas` holds λ times the penalty factor of each member.
 */
export type BlockPenalty = ProximalPenalty | ReweightedPenalty;

interface BlockPenaltyBase {
  readonly kind: 'block';
  readonly convex?: boolean;
  /** Part of it does not vanish with λ. A fit at λ = 0 then keeps that part. */
  readonly outlastsLambda?: boolean;
  /** Disjoint lists of slope coordinates. A coordinate in no block is not penalized. */
  readonly blocks: readonly Int32Array[];
  /** It ties coefficients to their neighbours, so that of a constant column follows them and is not held at 0. */
  readonly tiesNeighbours?: boolean;
  /**
   * The penalty factors that it can honour. With `'per-block'` the members of a block must share one factor, and with
   * `'uniform'` all blocks must. Core refuses others. By default, each member may have its own.
   */
  readonly penaltyFactors?: 'per-member' | 'per-block' | 'uniform';
  /** The prox acts on each member alone, so a sweep can move them one at a time. */
  readonly coordinatewise?: boolean;

  value(values: Float64Array, lambdas: Float64Array, block: number): number;
  /** For a further term ½βᵀQβ, which λ does not scale: a column of the positive semidefinite Q. */
  quadratic?(coordinate: number): Point;
  /** The face of a block that is not 0, for Newton steps. When it is absent, solvers find it from the prox. */
  face?(values: Float64Array, lambdas: Float64Array, block: number): PenaltyFace;
  /**
   * The degrees of freedom of a block, given the loss's curvature in each member. By default a piecewise-linear penalty
   * counts its variables, and a curved one adds up the members' shrinkage ratios (Breheny and Huang 2009).
   */
  df?(values: Float64Array, face: PenaltyFace, curvatures: Float64Array, block: number): number;
  /** For a penalty that never lets a block leave 0: whether one would stay away from 0, were its columns orthogonal. */
  survives?(gradient: Float64Array, curvatures: Float64Array, lambdas: Float64Array, block: number): boolean;
}

/** The piece of a block's penalty that holds a point, and on which it is twice differentiable. */
export interface PenaltyFace {
  /**
   * For each member, the variable that moves it, or −1 if it is held at a corner. Variables are counted from 0, and
   * any members may share one.
   */
  readonly variables: Int32Array;
  /** How far each member moves per unit of its variable, as −1 for one that is tied in size and not in sign. Default 1. */
  readonly rates?: Float64Array;
  /**
   * The face is flat, and is the set where the variables fall in their order and are not negative. A variable's value is
   * that of a member over its rate. For a penalty of one block, solvers then pass many edges with one factorization.
   */
  readonly chain?: boolean;
  /** The penalty's gradient. Only its sum over each variable's members, times their rates, has meaning. */
  readonly gradient: Float64Array;
  /** out += ∇²P·direction. Without `concave`, the Hessian is that of the convex tangent. A flat face has none. */
  addHessianProduct?(direction: Float64Array, out: Float64Array, concave: boolean): void;
  /** About the diagonal of that tangent's Hessian, for preconditioning. */
  hessianDiagonal?(member: number): number;
  /** The multiple of a direction at which it leaves the face, or Infinity. */
  reach(direction: Float64Array): number;
  /** Moves a point that has left the face to its edge. */
  clip(values: Float64Array): void;
}

/** The bounds on a block's members. */
export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A block penalty that is given by its prox. */
export interface ProximalPenalty extends BlockPenaltyBase {
  readonly tangent?: undefined;
  /** `prox` keeps within the bounds that it is given. Otherwise core refuses bounds. */
  readonly bounded?: boolean;

  /** Writes the minimizer of ½·curvature·bᵀMb − zᵀb + P(b). It may change `z`. */
  prox(
    z: Float64Array,
    curvature: number,
    lambdas: Float64Array,
    block: number,
    out: Float64Array,
    bounds?: Bounds,
  ): void;
  /** Writes M·vector for a positive definite M on the scale of the block's Gram matrix. The default M is I. */
  metric?(vector: Float64Array, block: number, out: Float64Array): void;
  /**
   * At least the ν for which g/ν is a subgradient at 0, for every g within `errors` of `gradient`. With it, most
   * blocks at 0 are cleared without an exact gradient.
   */
  dualNorm?(gradient: Float64Array, lambdas: Float64Array, block: number, errors?: Float64Array): number;
}

/** A nonconvex block penalty, given by its convex tangents. A point is stationary when it is optimal under its own. */
export interface ReweightedPenalty extends BlockPenaltyBase {
  readonly tangent: {
    /** On the same blocks. */
    readonly penalty: ProximalPenalty;
    /** Writes the λ values at which that penalty touches this one at `values`. They may be 0 or Infinity. */
    lambdas(values: Float64Array, lambdas: Float64Array, block: number, out: Float64Array): void;
  };
}

/**
 * Everything that is added to the loss: Σ P(|βⱼ|; λ·factorⱼ), within bounds. The arrays have one entry
 * per coordinate, on the standardized scale. Core remembers what it learns about an array, so to
 * change one, make a new one.
 */
export interface Term<Kind extends Penalty = Penalty> {
  readonly penalty: Kind;
  readonly lambda: number;
  readonly factors: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}
