import type { DenseRows } from '../input/portable';
import type { Definition } from '../specs/definition';
import type { AnyLossSpec, PenaltySpec } from '../specs/names';
import type { Data } from './data';
import type { Engine, FitOptions } from './engine';
import type { Problem } from './problem';
import type { Expansion, PathDetails } from './results';
import type { IterativeSolver, Solution, Step, Steps } from './solver';

/**
 * A method that is not just a loss plus a penalty. Core checks and standardizes the data before it,
 * and unscales and stores its steps after it, so it predicts and cross-validates like any model.
 */
export interface EstimatorDefinition<Params = never> extends Definition<Params> {
  /** The loss and penalty that the problem is prepared with. The defaults are gaussian and lasso. */
  basis?(parameters: Params): { readonly loss?: AnyLossSpec; readonly penalty?: PenaltySpec };
  /** For a model that is linear in columns derived from the user's, such as splines. The problem is made of those. */
  readonly expansion?: Expander<Params>;
  walk(problem: Problem, parameters: Params, context: EstimatorContext): Walk;
}

/** Derives columns from each row of x. Models carry its state, so they predict from the user's columns, also once saved. */
export interface Expander<Params = never> {
  /** Rows of weight 0 are held out, and should teach it nothing. */
  learn(rows: DenseRows, parameters: Params, engine: Engine): LearntExpansion;
  /** The derived columns, in the order of `names`. It must not change x. */
  apply(state: unknown, x: DenseRows['x']): readonly Float64Array[];
}

export interface LearntExpansion {
  /** Any data that `encodeJson` takes. */
  readonly state: unknown;
  readonly names: readonly string[];
  /** For each derived column, the column of x whose penalty factor, bounds and group it takes. With none it is free. */
  readonly sources: readonly (number | undefined)[];
  /** In place of the user's, and in terms of the derived columns. */
  readonly options?: { readonly intercept?: boolean } & Pick<FitOptions, 'penaltyFactor' | 'lower' | 'upper'>;
  readonly warnings?: readonly string[];
}

export interface EstimatorContext {
  readonly engine: Engine;
  /** As the user gave them, for pilot fits. */
  readonly data: Data;
  readonly options: FitOptions;
  /** What the estimator's own `expansion` learnt. */
  readonly expansion?: Expansion;
  /** Starts the user's solver, or the automatic one, on the problem or a variant of it. */
  solver(problem: Problem): IterativeSolver;
  /** The null model, and the λ values that the user's options ask for. */
  grid(problem: Problem, solver: IterativeSolver, defaults?: { readonly lambdaMinRatio?: number }): Grid;
  /** The ordinary path of a variant of the problem: one with other penalty factors, say. */
  path(problem: Problem): Walk;
}

export interface Grid {
  readonly nullModel: Solution;
  /** The least λ at which the null model is optimal. For ridge, a λ at which little is fitted. */
  readonly lambdaMax: number;
  /** Decreasing. */
  readonly lambda: readonly number[];
}

/** A path that is yet to be computed. Core pulls its steps, and may stop at any of them. */
export interface Walk {
  readonly steps: Steps;
  /** How many steps are planned, if that is known. */
  readonly total?: number;
  /** The steps are knots, and the path is linear in λ between them. */
  readonly exact?: boolean;
  /** The steps are a short fixed sequence, so core does not end it where the fit saturates. */
  readonly complete?: boolean;
  /** The λ values came from `grid` in an earlier fit, so a rule for choosing λ may extend them. */
  readonly onGrid?: boolean;
  /** The problem that the steps solve, if it is a variant of the prepared one. */
  readonly problem?: Problem;
  /** Read after the last step. */
  readonly details?: PathDetails;
  /** Read after the last step. */
  readonly warnings?: readonly string[];
  /** For a method with its own defining equations: their relative error, in place of core's certificate. */
  certify?(step: Step): number;
}
