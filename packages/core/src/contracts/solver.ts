import type { Point } from './design';
import type { Term } from './penalty';
import type { Candidate, Problem } from './problem';
import type { ModelDetails } from './results';

/** A solver at work on one problem. It may keep factorizations from one call to the next. */
export type Solver = IterativeSolver | PathSolver;

export interface IterativeSolver {
  /** It gains nothing from warm starts, so core adds no λ values on the way to the ones asked for. */
  readonly coldStart?: boolean;
  /** For a solver that may stop short: an exact one for the null model and λmax, so that the grid is the usual one. */
  readonly forGrid?: IterativeSolver;
  /** Minimizes the loss plus `term`, which may differ from the last one in any part. */
  solve(term: Term, start: Point): Solution;
  /** For a penalty under which nothing leaves 0: how to solve the path from its least λ upward. */
  ascent?(nullModel: Solution): Ascent | undefined;
}

export interface Ascent {
  /** From here on the null model is reported. */
  readonly lambdaMax: number;
  /** Where to start at the least λ. */
  readonly start: Point;
}

export interface PathSolver {
  /** The knots of a piecewise-linear path, from the null model down. */
  knots(): Steps;
}

export interface Solution extends Candidate {
  /**
   * For a method that minimizes no fixed objective (a set number of reweighting stages, say): the term
   * under which the point is optimal. Core certifies against it.
   */
  readonly surrogate?: Term;
  /** The columns of x that have no finite best coefficient, from a method whose rows core cannot see. */
  readonly divergent?: readonly number[];
  /** The optimality error of an earlier stage that this solution rests on. The model reports the larger one. */
  readonly priorError?: number;
  /**
   * Degrees of freedom, intercepts included, where core's count is not the right one. A costly one is a function,
   * which core calls when asked, on the problem prepared anew. It must not hold on to the present one.
   */
  readonly df?: number | ((problem: Problem) => number);
  readonly details?: ModelDetails;
}

/** One model of a path. */
export interface Step extends Solution {
  readonly lambda: number;
  /** The deviance per unit weight, from a method that does not judge its fit by the problem's loss. */
  readonly meanDeviance?: number;
}

/** Steps in order of falling λ. A path that ends early returns a sentence that says why. */
export type Steps = Generator<Step, string | undefined, undefined>;
