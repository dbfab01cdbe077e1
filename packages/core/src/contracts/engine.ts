// The engine, and every definition that is handed it. The engine lists definitions and they call it back, so these
// types refer to each other, and share a file. What they are made of is in the files beside this one.

import type { MatrixSource } from '../input/matrix';
import type { KernelKind, Workspace } from '../kernels/workspace';
import type { Definition, Resolved } from '../specs/definition';
import type { AnyLossSpec, LossSpec, PenaltySpec, SolverSpec } from '../specs/names';
import type { Data, DenseRows, Observations, SparseMatrix } from './data';
import type { Design, Point } from './design';
import type { Grid, LearntExpansion, Walk } from './estimator';
import type { FamilyBase, Loss, LossContextBase, SmoothLoss } from './loss';
import type { FitOptions, ProblemOptions } from './options';
import type { PenaltyDefinition } from './penalty';
import type { Problem } from './problem';
import type { Expansion, Model, MultiOutputModel, Output, Path } from './results';
import type { CriterionDefinition, MeasureDefinition } from './selection';
import type { IterativeSolver, Solver } from './solver';

export interface Engine {
  /** The version of core. */
  readonly version: string;
  readonly plugins: readonly Plugin[];
  /** The kernels that it prefers. */
  readonly kernels: KernelKind;
  /** Fits a path of models. */
  fit(data: Data, options?: FitOptions<LossSpec>): Path<Model>;
  fit(data: Data, options: FitOptions): Path<MultiOutputModel>;
  /** Fits rows that stand in for data that is too large to hold. It takes no `estimator`, since those may need rows. */
  fitStandIn(standIn: StandIn, options: FitOptions): Path<MultiOutputModel>;
  list<K extends Kind>(kind: K): readonly Registered[K][];
  /** Finds the definition that a spec names, and checks its parameters. */
  resolve<K extends Kind>(kind: K, spec: unknown): Resolved<Registered[K]>;
  /** Starts a solver on a problem: the named one, or the best one that is able. */
  solver(problem: Problem, spec?: SolverSpec): IterativeSolver;
  /**
   * Checks and standardizes the data as `fit` would, and lends the problem to `use`, for results that
   * are no path: diagnostics, tests, error curves. The problem is good only until `use` returns.
   */
  withProblem<Result>(
    data: Data,
    options: ProblemOptions,
    use: (problem: Problem, columns: ColumnFacts) => Result,
  ): Result;
}

/** What links a problem's coordinates to the user's columns. */
export interface ColumnFacts {
  /** What each coefficient is multiplied by to give its coordinate. */
  readonly scales: Float64Array;
  /** What is taken from each column before it is scaled. */
  readonly centres: Float64Array;
  /** The user's `featureNames`, if given. */
  readonly names: readonly string[] | undefined;
  /** The point of a model that was fitted to the same columns. */
  pointOf(model: Pick<MultiOutputModel, 'outputs'>): Point;
  /** A point in the user's units, as a model would report it: one entry per output. */
  restore(point: Point): Omit<Output, 'label'>[];
}

/** What plugins can register, by kind. */
export interface Registered {
  losses: LossDefinition;
  penalties: PenaltyDefinition;
  solvers: SolverDefinition;
  estimators: EstimatorDefinition;
  criteria: CriterionDefinition;
  measures: MeasureDefinition;
  tasks: TaskDefinition;
}

export type Kind = keyof Registered;

/** A plain object to pass to `createEngine`. */
export interface Plugin extends Partial<{ readonly [K in Kind]: readonly Registered[K][] }> {
  readonly name: string;
  /** The versions of core that it works with, as a semver range. */
  readonly core: string;
  /** Its own version. A worker on another machine refuses a job that was made with a different one. */
  readonly version?: string;
  /** The module that exports it, for workers to import. */
  readonly module?: string;
  /** An engine uses that of its first plugin with one. */
  readonly storage?: MatrixStorage;
}

/** A faster way to hold x, which changes no result beyond rounding. */
export interface MatrixStorage {
  /** The checked entries of a dense x as compressed columns, if it is better held so. */
  compress(x: MatrixSource, workspace: Workspace): SparseMatrix | undefined;
  /** A design with the same entries and faster products, or the given one. */
  wrap(design: Design, workspace: Workspace): Design;
}

/** A named loss, before its parameters are known. */
export interface LossDefinition<Params = never> extends Definition<Params> {
  /**
   * It is exactly this standard loss, whatever its parameters. Methods that rest on that loss's formulas then take it:
   * least squares is fitted from moments, for example.
   */
  readonly equivalentTo?: 'least-squares' | 'logistic' | 'wilcoxon' | 'proportional-hazards';
  create(parameters: Params): Family;
}

/** A loss with its parameters but no data. `FamilyBase` describes its members. */
export interface Family extends FamilyBase {
  bind(observed: Observations, context: LossContext): Loss;
}

/** What a loss may use to set itself up. `LossContextBase` describes the other members. */
export interface LossContext extends LossContextBase {
  readonly engine: Engine;
}

export interface SolverDefinition<Params = never> extends Definition<Params> {
  /** The engine picks the able solver of highest priority. One without a priority runs only by name. */
  readonly priority?: number;
  /** For a solver of nonconvex penalties: the parameters with which it goes on from the point that it is given. */
  readonly resumeWith?: Readonly<Record<string, unknown>>;
  /** It stretches the penalty by each column's curvature, so its objective is convex where that of least squares is. */
  readonly rescalesPenalty?: boolean;
  /** Why it cannot take the problem, as a clause ("it needs a smooth loss"), or nothing if it can. */
  refusal(problem: Problem, parameters: Params): string | undefined;
  start(problem: Problem, parameters: Params, engine: Engine): Solver;
}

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

/** A pure function of data that can be cloned, so that it gives one answer wherever it runs. */
export interface TaskDefinition<Input = never, Output = unknown> {
  readonly name: string;
  run(input: Input, engine: Engine): Output;
}

/** A few made-up rows that take the place of many real ones in a fit. */
export interface StandIn {
  readonly data: Data & { readonly y: Float64Array; readonly weights: Float64Array };
  /** How many real rows there are. */
  readonly rows: number;
  readonly hasOffset: boolean;
  /** What was taken from each column of x and, last, from y. Models have it put back. */
  readonly origin: Float64Array;
  /** The real rows' loss as a function of the made-up rows' predictor. Only least squares can do without. */
  readonly loss?: SmoothLoss;
  /** In place of the ordinary path. */
  walk?(problem: Problem, context: EstimatorContext): Walk;
}
