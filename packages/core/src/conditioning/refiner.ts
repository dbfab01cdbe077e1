import { DivergenceTest, flatCoordinates } from '../certificate/divergence';
import type { Point } from '../contracts/design';
import type { Engine } from '../contracts/engine';
import type { Term } from '../contracts/penalty';
import type { Problem } from '../contracts/problem';
import type { IterativeSolver, Solution } from '../contracts/solver';
import { SparsefitError } from '../errors';
import { penaltyValue } from '../penalties/term-value';
import type { Prepared } from '../problem/prepare';
import { type Collinearity, findCollinearity } from './collinearity';
import { type Bulk, FAR_RATIO, findBulk } from './far-values';
import { withoutNegligiblePenalty } from './negligible-penalty';
import { type Changes, Restatement } from './restatement';

/** Free columns are factored up to this number. */
const MAX_FREE_COLUMNS = 2000;
/** With less than this share of a column independent, its coefficient would be too large to predict with. */
const MIN_INDEPENDENT = 1e-11;
/** Up to this reach the certificate can still tell apart two penalized columns that share a far value. */
const MAX_ENTANGLED = 1e5;
/** Far values are winsorized to each of these reaches in turn, until their rows no longer move the fit. */
const LIMITS = [FAR_RATIO, 1e5, 1e7, Infinity];

interface Restated {
  readonly restatement: Restatement;
  readonly solver: IterativeSolver;
  readonly divergence: DivergenceTest;
  readonly limit: number;
}

/** A solution of a restated problem. */
export interface Refinement {
  readonly restatement: Restatement;
  readonly solution: Solution;
  readonly term: Term;
  /** The loss and the objective on the rows as they are. */
  readonly loss: number;
  readonly objective: number;
  /** At most the least objective, where the certificate of the first solution cannot be trusted alone. */
  readonly lowerBound?: number;
  /** How far the restated problem may be from the true one, as a share of the null model's loss. */
  readonly error: number;
  /** The columns of x that have no finite best coefficient. */
  readonly divergent: readonly number[];
}

/**
 * A small gradient shows an optimum only where the problem is well conditioned. Two things break that: free columns
 * that are nearly collinear, such as powers of the year, and a far value of x, beside which the rest of its column
 * looks constant. This finds both, and solves again in columns that are free of them.
 */
export class Refiner {
  private readonly engine: Engine;
  private readonly prepared: Prepared;
  private readonly problem: Problem;
  private readonly nullLoss: number;
  private readonly bulks = new Map<number, Bulk>();
  private readonly restated = new Map<string, Restated>();
  private free: { key: string; term: Term; columns: number[] } | undefined;
  /** By the set of free columns, which alternates between two along a path whose penalty is negligible. */
  private readonly collinearities = new Map<string, Collinearity>();

  constructor(engine: Engine, prepared: Prepared, problem: Problem, nullLoss: number) {
    this.engine = engine;
    this.prepared = prepared;
    this.problem = problem;
    this.nullLoss = nullLoss;
  }

  /** Solves again, if the problem is ill-conditioned at this point, or has redundant columns and was not solved. */
  refine(point: Point, term: Term, converged: boolean): Refinement | undefined {
    const refinement = this.solveAgain(point, term, converged);
    const relaxed = refinement
      ? undefined
      : withoutNegligiblePenalty(this.problem, point, term, this.nullLoss);
    const bound = relaxed && this.solveAgain(point, relaxed);
    if (!bound) return refinement;
    // The minimum without the negligible penalty bounds the true one from below, so the error is at most that penalty.
    const objective =
      bound.loss + penaltyValue(this.problem, bound.restatement.leave(bound.solution.point), term);
    const error = Math.max(bound.error, Math.min(0.5, (objective - bound.objective) / this.nullLoss));
    return { ...bound, objective, error, lowerBound: bound.objective, divergent: [] };
  }

  private solveAgain(point: Point, term: Term, converged = true): Refinement | undefined {
    const free = this.freeColumns(term);
    const far = this.farColumns(point, term, free.columns);
    if (far.size === 0 && free.columns.length < 2) return undefined;
    const rounding = this.rounding(free.columns);
    const collinearity = this.collinearities.get(free.key) ?? this.collinearity(free.columns, rounding);
    this.collinearities.set(free.key, collinearity);
    const { illConditioned, redundant } = collinearity;
    if (far.size === 0 && !illConditioned && (converged || redundant.size === 0)) return undefined;

    const reach = Math.max(0, ...[...far.values()].map((bulk) => bulk.reach));
    let best: Refinement | undefined;
    // Only free columns can be made orthonormal, so two others that share a far value stay collinear unless it is winsorized.
    const entangled = [...far.keys()].filter((j) => !free.columns.includes(j)).length > 1;
    for (const limit of LIMITS) {
      if (entangled && limit > MAX_ENTANGLED) break;
      const restated = this.restate({ far, limit, free: free.columns, rounding, redundant });
      // Further out, a far row can no longer be told from a separated one.
      const next = restated && this.solve(restated, point, term, far, best?.divergent);
      if (!next) break;
      // A column that was dropped as dependent, and is not known to be redundant, may have been lost to rounding.
      const lost = limit >= reach && next.restatement.dropped.some((j) => !redundant.has(j));
      const error = lost ? 1 : next.error;
      if (!best || error <= best.error) best = { ...next, error };
      if (best.error <= this.problem.tolerance / 100 || limit >= reach) break;
    }
    return best;
  }

  private solve(
    { restatement, solver, divergence, limit }: Restated,
    point: Point,
    stated: Term,
    far: ReadonlyMap<number, Bulk>,
    known: readonly number[] | undefined,
  ): Refinement | undefined {
    const { problem } = restatement;
    // The gradient of a column with a far value is tiny beside the penalty's slope. Where the penalty is already flat,
    // the column is therefore solved without it.
    const freed = flatCoordinates(this.problem, point, stated).filter(
      (j) => j < problem.slopes && far.has(j % problem.features) && stated.lambda * stated.factors[j] > 0,
    );
    const factors = stated.factors.slice();
    for (const j of freed) factors[j] = 0;
    const term = restatement.termOf({ ...stated, factors });
    const value = (at: Point): number => problem.lossValue(at) + penaltyValue(problem, at, term);
    const entered = restatement.enter(point);
    const solution = solver.solve(term, value(entered) <= value(problem.origin) ? entered : problem.origin);
    const left = restatement.leave(solution.point);
    const stillFlat = new Set(flatCoordinates(this.problem, left, stated));
    if (!freed.every((j) => stillFlat.has(j))) return undefined;
    const loss = restatement.faithfulLoss(solution.point);
    // A winsorized row that still counts has a loss near e^(−η), and costs the others about η times that.
    const leverage = far.size > 0 && limit < Infinity ? 1 + Math.log(limit) : 1;
    const shortfall = leverage * Math.abs(loss - problem.lossValue(solution.point));
    const error = Math.min(1, shortfall / (this.nullLoss || 1));
    const objective = loss + penaltyValue(this.problem, left, stated);
    const divergent = known ?? divergence.divergentColumns(solution.point, term);
    return { restatement, solution, term, loss, objective, error, divergent };
  }

  private restate(changes: Changes): Restated | undefined {
    const key = `${[...changes.far.keys()]};${changes.limit};${changes.free}`;
    if (!this.restated.has(key)) {
      const restatement = new Restatement(this.prepared, this.problem, changes);
      try {
        const solver = this.engine.solver(restatement.problem);
        const divergence = new DivergenceTest(restatement.problem);
        this.restated.set(key, { restatement, solver, divergence, limit: changes.limit });
      } catch (error) {
        // An engine with only path solvers cannot solve the restated problem, and the model then stays as it is.
        if (!(error instanceof SparsefitError && error.code === 'unsupported')) throw error;
      }
    }
    return this.restated.get(key);
  }

  /** The columns of x on which no output has a penalty or a bound. */
  private freeColumns(term: Term): NonNullable<Refiner['free']> {
    const last = this.free?.term;
    const same =
      last?.factors === term.factors &&
      last.lower === term.lower &&
      last.upper === term.upper &&
      last.lambda > 0 === term.lambda > 0;
    if (same && this.free) return this.free;
    const { features, slopes, loss } = this.problem;
    const { factors, lower, upper, penalty, lambda } = term;
    const coupled = lambda > 0 && penalty.kind === 'block' ? penalty : undefined;
    const isFree = (j: number): boolean =>
      Math.floor(j / features) === loss.reference ||
      (!(lambda * factors[j] > 0) &&
        lower[j] === -Infinity &&
        upper[j] === Infinity &&
        !coupled?.tiesNeighbours &&
        !coupled?.quadratic?.(j).values.some((value) => value !== 0));
    let columns: number[] = [];
    for (let feature = 0; feature < features; feature++) {
      let j = feature;
      while (j < slopes && isFree(j)) j += features;
      if (j >= slopes && this.prepared.columns.base.norms[feature] > 0) columns.push(feature);
    }
    if (columns.length > MAX_FREE_COLUMNS) columns = [];
    this.free = { key: columns.join(), term, columns };
    return this.free;
  }

  /**
   * The columns whose far values may hide the rest. That takes a loss which can leave a row behind, and a column that
   * no penalty on the standardized scale holds near 0.
   */
  private farColumns(point: Point, term: Term, free: readonly number[]): Map<number, Bulk> {
    const { problem, nullLoss } = this;
    const { loss, slopes, features } = problem;
    const { standardized, base } = this.prepared.columns;
    if (loss.kind !== 'smooth' || !loss.recedes) return new Map();
    const held =
      standardized || (term.penalty.convex && !withoutNegligiblePenalty(problem, point, term, nullLoss));
    const loose = held ? flatCoordinates(problem, point, term) : point.indices;
    const candidates = new Set(free);
    for (const j of loose) if (j < slopes) candidates.add(j % features);
    const isFar = (j: number): boolean => this.bulkOf(j).reach > 10 * FAR_RATIO;
    const far = [...candidates].filter(isFar);
    if (!held && far.length > 0) {
      // A column that is still at 0 may share the far value, and is then about as large.
      const least = Math.min(...far.map((j) => base.norms[j])) / FAR_RATIO;
      for (let j = 0; j < features; j++)
        if (base.norms[j] > least && !candidates.has(j) && isFar(j)) far.push(j);
    }
    return new Map(far.sort((a, b) => a - b).map((j) => [j, this.bulkOf(j)]));
  }

  private bulkOf(column: number): Bulk {
    const bulk = this.bulks.get(column) ?? findBulk(this.prepared.columns.readColumn(column));
    this.bulks.set(column, bulk);
    return bulk;
  }

  private collinearity(columns: readonly number[], rounding: number): Collinearity {
    const found = findCollinearity(this.weighted(), Int32Array.from(columns), rounding);
    // Columns that share a far value agree to rounding, however their other rows differ.
    const redundant = [...found.redundant].filter((j) => this.bulkOf(j).reach * rounding * FAR_RATIO < 1);
    return {
      illConditioned: found.illConditioned || redundant.length < found.redundant.size,
      redundant: new Set(redundant),
    };
  }

  /** A column that lies far from 0 beside its spread came with fewer digits. */
  private rounding(columns: readonly number[]): number {
    const { anchors, means, scales } = this.prepared.units.scaling;
    const { norms, rows } = this.prepared.columns.base;
    const offCentre = (j: number): number =>
      (Math.abs(anchors[j] + means[j]) * Math.sqrt(rows)) / (scales[j] * norms[j]);
    return Math.max(MIN_INDEPENDENT, 8 * Number.EPSILON * Math.max(...columns.map(offCentre)));
  }

  private weighted(): Parameters<typeof findCollinearity>[0] {
    const { workspace, objective, origin, observed, outputs } = this.problem;
    const design = this.prepared.columns.base;
    return objective?.fullGram && outputs === 1
      ? { workspace, design, weights: objective.curvature(origin), fullGram: objective.fullGram }
      : { workspace, design, weights: observed.weights };
  }
}
