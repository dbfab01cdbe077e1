import type { FitOptions } from './options';
import type { Problem } from './problem';
import type { Expansion, PathDetails } from './results';
import type { Solution, Step, Steps } from './solver';

export interface LearntExpansion {
  /** Any data that `encodeJson` takes. */
  readonly state: unknown;
  readonly names: readonly string[];
  /** For each derived column, the column of x whose penalty factor, bounds and group it takes. With none it is free. */
  readonly sources: readonly (number | undefined)[];
  /** For each derived column, the columns of x on which it depends. New rows may then give 0 for those that a model does not use. */
  readonly reads?: Expansion['reads'];
  /** In place of the user's, and in terms of the derived columns. */
  readonly options?: { readonly intercept?: boolean } & Pick<FitOptions, 'penaltyFactor' | 'lower' | 'upper'>;
  readonly warnings?: readonly string[];
}

export interface Grid {
  readonly nullModel: Solution;
  /** The least λ at which the null model is optimal. For ridge, a λ at which little is fitted. */
  readonly lambdaMax: number;
  /** Decreasing. */
  readonly lambda: readonly number[];
}

/** A path that is yet to be computed. Core asks for its steps, and may stop at any of them. */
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
