import {
  Anderson,
  coordinate,
  type IterativeSolver,
  type Point,
  type Problem,
  type SmoothLoss,
  type SmoothObjective,
  type Solution,
  type Term,
} from '@sparsefit/core';
import { Curvature } from './curvature';
import { Forecast } from './forecast';
import { minimizeModel } from './minimize-model';
import { clip, type Model, penaltyValue, type SeparableTerm, worstViolation } from './model';
import { tangentTerm } from './tangent';
import { copyOf, indicesOf, zeros } from './vectors';
import { WorkingSet } from './working-set';

/** The solver gives up after this many steps in a row that lower neither the objective nor the violation. */
const PATIENCE = 25;
/** Rounds for one model, after which its gradient is recomputed from the data. */
const MAX_ROUNDS = 200;
/**
 * A nonconvex model can promise a far minimum that the loss does not keep, again at every step. After this many such
 * steps at one λ, the solver follows the penalty's tangents.
 */
const MAX_REFUSALS = 8;
/** Along a separating direction any step descends, and one that multiplies the predictor by more than this only loses digits. */
const MAX_GROWTH = 100;
/** Rounding grows with the coefficients, so it may excuse a rise of this share of the null model's loss at most. */
const MAX_CLIMB = 1e-9;

/**
 * Proximal Newton on a working set (Lee, Sun and Saunders 2014), with a Hessian that is kept for as
 * long as it serves. Core's certificate decides when to stop, and names the columns that must join.
 */
export class WorkingSetSolver implements IterativeSolver {
  private readonly problem: Problem;
  private readonly objective: SmoothObjective;
  private readonly quadratic: boolean;
  private readonly nullLoss: number;
  private readonly set: WorkingSet;
  private readonly curvature: Curvature;
  private readonly anderson: Anderson;
  private readonly forecast = new Forecast();

  constructor(problem: Problem) {
    this.problem = problem;
    this.objective = problem.objective as SmoothObjective;
    this.quadratic = (problem.loss as SmoothLoss).quadratic === true;
    this.set = new WorkingSet(problem);
    this.curvature = new Curvature(problem, this.set);
    this.anderson = new Anderson(problem.workspace);
    this.curvature.refresh(problem.origin);
    this.nullLoss = Math.abs(problem.lossValue(problem.origin));
  }

  solve(given: Term, start: Point): Solution {
    const term = given as SeparableTerm;
    const { problem, set, curvature } = this;
    this.moveTo(term, start);
    let spent = this.forecast.aim(term, start) ? this.anticipate(term) : 0;
    this.anderson.clear();

    const best = { value: Infinity, violation: Infinity, age: 0 };
    let last: { share: number; violation: number } | undefined;
    for (let refusals = 0; ; ) {
      const point = set.point();
      const value = this.objectiveValue(term, set.values);
      const model = this.modelAt(term, point);
      const violation = worstViolation(model);
      if (last) curvature.observe(last.share, violation / last.violation);
      last = undefined;
      if (violation <= 1) {
        const { violators } = problem.certify({ point }, term);
        const outside = set.outside(violators);
        if (outside.length > 0 && spent < problem.maxIterations) {
          this.admit(term, outside, (column) => this.objective.estimates[column]);
          best.violation = Infinity;
          continue;
        }
      }
      best.age =
        value < best.value - 1e-13 * Math.abs(value) || violation < 0.9 * best.violation ? 0 : best.age + 1;
      best.value = Math.min(best.value, value);
      best.violation = Math.min(best.violation, violation);
      if (violation <= 1 || spent >= problem.maxIterations || best.age > PATIENCE) {
        problem.reportIterations(spent);
        this.forecast.remember(term, point, this.objective.estimates);
        return { point };
      }

      if (curvature.due) {
        curvature.refresh(point);
        this.anderson.clear();
      }
      const accuracy = this.accuracyFor(violation);
      for (let k = 0; k < set.size; k++) model.targets[k] *= accuracy;
      const local = refusals >= MAX_REFUSALS && !coordinate.jumps(term);
      const modelled = local ? { ...model, term: tangentTerm(term, set) } : model;
      spent += minimizeModel(modelled, Math.min(MAX_ROUNDS, problem.maxIterations - spent));
      last = { share: this.advance(term, model.values, value, local), violation };
      if (last.share === 0 && curvature.fresh && !term.penalty.convex) refusals++;
    }
  }

  /**
   * How well to solve a model, as a multiple of the targets. One that is only an approximation is not worth solving
   * much better than it predicts. With a factor further digits are nearly free, and without one each costs the same.
   */
  private accuracyFor(violation: number): number {
    const { factored } = this.set.hessian;
    const finest = factored ? 0.25 : 0.9;
    return this.quadratic ? finest : Math.max(finest, (factored ? 1e-3 : 0.02) * Math.min(violation, 1e9));
  }

  /** Makes the working set hold a point, within the bounds. */
  private moveTo(term: SeparableTerm, point: Point): void {
    const { set } = this;
    set.add(set.outside(point.indices));
    set.values.fill(0);
    for (let k = 0; k < point.indices.length; k++)
      set.values[set.positions[point.indices[k]]] = point.values[k];
    this.enforceBounds(term, 0);
  }

  private enforceBounds({ lower, upper }: SeparableTerm, from: number): void {
    const { values, columns } = this.set;
    for (let k = from; k < values.length; k++)
      values[k] = Math.min(Math.max(values[k], lower[columns[k]]), upper[columns[k]]);
  }

  /** Adds the most promising columns. Correlated ones often violate together, and few of them will stay. */
  private admit(term: SeparableTerm, columns: number[], gradient: (column: number) => number): void {
    const { set } = this;
    const { norms } = this.problem.design;
    const dense = term.lambda > 0 && term.penalty.derivative(0, term.lambda) === 0;
    const room = dense ? Infinity : 12 + (set.size >> 1);
    let chosen = columns;
    if (columns.length > room) {
      const threshold = (column: number): number =>
        coordinate.jumps(term) ? 0 : coordinate.slope(term, column, 0);
      const ranked = columns.map((column) => ({
        column,
        urge: (Math.abs(gradient(column)) - threshold(column)) / (norms[column] || 1),
      }));
      chosen = ranked
        .sort((a, b) => b.urge - a.urge)
        .slice(0, room)
        .map(({ column }) => column);
    }
    const first = set.size;
    set.add(chosen);
    this.enforceBounds(term, first);
  }

  /** Drops the columns that are at 0 and far from entering, once they are many enough to pay for the move. */
  private prune(term: SeparableTerm): void {
    const { set, forecast } = this;
    const kept: number[] = [];
    for (let k = 0; k < set.size; k++) {
      const column = set.columns[k];
      if (
        set.values[k] !== 0 ||
        Math.abs(forecast.gradient(column)) > 0.85 * coordinate.slope(term, column, 0)
      )
        kept.push(k);
    }
    if (set.size - kept.length > 8 + set.size / 8) set.retain(new Int32Array(kept));
  }

  /**
   * Prepares the working set for the next λ of a path. Unless one Newton step will be exact, it also moves to
   * the forecast solution. Returns the rounds spent.
   */
  private anticipate(term: SeparableTerm): number {
    const { set, forecast } = this;
    if (coordinate.jumps(term)) return 0;
    const predicts = (!this.quadratic || !set.hessian.factored) && term.penalty.convex === true;
    const before = predicts ? this.objectiveValue(term, set.values) : 0;
    this.prune(term);
    this.admit(term, forecast.entrants(set, term), (column) => forecast.gradient(column));
    set.tidy();
    if (!predicts) return 0;

    const values = forecast.values(set);
    let rounds = 0;
    // Without a factor, a step costs many passes over the data, and is better taken from the true gradient.
    if (set.hessian.factored) rounds = this.stepAhead(term, values);
    else for (let k = 0; k < set.size; k++) values[k] = clip(term, set.columns[k], set.values[k], values[k]);
    if (this.objectiveValue(term, values) < before) set.values = values;
    if (!this.quadratic) this.curvature.fresh = false;
    return rounds;
  }

  /** Improves forecast values by the forecast gradient, which costs no pass over the data. Returns the rounds spent. */
  private stepAhead(term: SeparableTerm, values: Float64Array): number {
    const { set, forecast } = this;
    const gradient = zeros(set.size);
    const targets = zeros(set.size);
    this.problem.allowances(set.point(), term, set.columns, targets);
    const held: number[] = [];
    const corrections: number[] = [];
    for (let k = 0; k < set.size; k++) {
      const ahead = values[k];
      values[k] = clip(term, set.columns[k], set.values[k], ahead);
      gradient[k] = forecast.gradient(set.columns[k]);
      targets[k] *= 100;
      if (values[k] === ahead) continue;
      held.push(k);
      corrections.push(values[k] - ahead);
    }
    if (held.length > 0) set.hessian.addProduct(indicesOf(held), copyOf(corrections), gradient);
    const model = { set, term, values, gradient, targets, proxCurvatures: undefined };
    return minimizeModel(model, Math.min(10, this.problem.maxIterations));
  }

  private modelAt(term: SeparableTerm, point: Point): Model {
    const { set, objective } = this;
    const gradient = zeros(set.size);
    const targets = zeros(set.size);
    objective.gradient(point, set.columns, gradient);
    this.problem.allowances(point, term, set.columns, targets);
    const proxCurvatures = coordinate.jumps(term)
      ? Float64Array.from(set.columns, (column) => objective.proxCurvature(point, column))
      : undefined;
    return { set, term, values: copyOf(set.values), gradient, targets, proxCurvatures };
  }

  private objectiveValue(term: SeparableTerm, values: Float64Array): number {
    for (let k = 0; k < values.length; k++) if (!Number.isFinite(values[k])) return Infinity;
    return this.objective.value(this.set.point(values)) + penaltyValue(term, this.set.columns, values);
  }

  /** Moves toward the model's minimum as far as lowers the true objective. Returns the share of the way. */
  private advance(term: SeparableTerm, target: Float64Array, value: number, local: boolean): number {
    const { set, anderson } = this;
    const start = set.values;
    // When many rows have the same loss, as with sparse columns, the rounding in their sum does not average out.
    const noise = this.quadratic ? 1e-9 : Math.max(1e-14, (Number.EPSILON * this.problem.design.rows) / 4);
    const reach = (this.problem.loss as SmoothLoss).recedes
      ? MAX_GROWTH * (1 + this.predictorSize(start))
      : Infinity;
    const accept = (values: Float64Array): boolean => {
      if (reach < Infinity && this.predictorSize(values) > reach) return false;
      const lower = this.objectiveValue(term, values) <= value + noise * Math.abs(value) + this.rounding();
      if (lower) set.values = values;
      return lower;
    };
    if (!this.quadratic) {
      const leap = anderson.extrapolate(start, target, set.diagonal);
      if (leap?.every((beta, k) => clip(term, set.columns[k], target[k], beta) === beta) && accept(leap))
        return 1;
    }
    if (accept(target)) return 1;
    anderson.clear();
    // An old Hessian is replaced before the step is blamed. Across a concave stretch, damping works better than halving.
    const shortest = !this.curvature.fresh ? 1 : term.penalty.convex || local ? 1e-20 : 0.1;
    for (let share = 0.5; share > shortest; share *= share > 0.1 ? 0.5 : 0.1) {
      const trial = start.map((beta, k) => beta + share * (target[k] - beta));
      if (accept(trial)) return share;
    }
    return 0;
  }

  /** A bound on the root mean square of the predictor. */
  private predictorSize(values: Float64Array): number {
    const { design, observed } = this.problem;
    const { columns } = this.set;
    let size = 0;
    for (let k = 0; k < columns.length; k++) size += design.norms[columns[k]] * Math.abs(values[k]);
    return size / Math.sqrt(observed.rows);
  }

  /** How much the loss can move by the rounding of the predictor alone. */
  private rounding(): number {
    const { set } = this;
    const { loss } = this.problem;
    let size = 0;
    for (let k = 0; k < set.size; k++) size += Math.sqrt(set.diagonal[k]) * Math.abs(set.values[k]);
    // Where the loss bends sharply between gentle slopes, its curvature overstates this by far, and steps could climb.
    const slope = this.quadratic ? undefined : (loss as SmoothLoss).gradientScale;
    const bySlope = slope === undefined ? Infinity : slope * this.predictorSize(set.values);
    return Math.min(4 * Number.EPSILON * Math.min(size * size, bySlope), MAX_CLIMB * this.nullLoss);
  }
}
