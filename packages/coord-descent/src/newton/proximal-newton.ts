import { Anderson, type Point, type Problem } from '@sparsefit/core';
import { Curvature } from './curvature';
import type { SmoothPart } from './smooth-part';
import { zeros } from './vectors';
import type { WorkingSet } from './working-set';

/** The method gives up after this many steps in a row that lower neither the objective nor the violation. */
const PATIENCE = 25;
/** Rounds for one model, after which its gradient is recomputed from the data. */
const MAX_ROUNDS = 200;
/**
 * A nonconvex model can promise a far minimum that the loss does not keep, again at every step. After this many such
 * steps, the models follow the penalty's tangents.
 */
const MAX_REFUSALS = 8;
/** Along a separating direction any step descends, and one that multiplies the predictor by more than this only loses digits. */
const MAX_GROWTH = 100;
/** Rounding grows with the coefficients, so it may excuse a rise of this share of the null model's loss at most. */
const MAX_CLIMB = 1e-9;

/** The values that minimize a model, by position, and the rounds that it took. */
export interface ModelStep {
  readonly values: Float64Array;
  readonly rounds: number;
}

/** The penalty on a working set, and the way to minimize it together with a quadratic. Arrays are by position. */
export interface PenaltyPart {
  /** A short enough step toward the minimum of its model always descends. */
  readonly descends: boolean;
  /** The accuracy at which a model is solved to the end, as a share of the targets. */
  readonly finest: number;

  value(values: Float64Array): number;
  /** Writes the violation that is good enough at each position. */
  targets(point: Point, out: Float64Array): void;
  /** The largest violation at the set's values, as a multiple of its target. */
  violation(point: Point, gradient: Float64Array, targets: Float64Array): number;
  /**
   * Minimizes the penalty plus the quadratic with this gradient and the set's Hessian, by sweeps and face steps, in at
   * most `budget` rounds. With `tangent`, a convex penalty that touches it should take its place.
   */
  minimize(gradient: Float64Array, targets: Float64Array, budget: number, tangent: boolean): ModelStep;
  /** Whether `values` lie on the same smooth piece of the penalty as `reference`, and within the bounds. */
  sameFace(values: Float64Array, reference: Float64Array): boolean;
}

/**
 * Proximal Newton on a working set (Lee, Sun and Saunders 2014), with a Hessian that is kept for as long as it serves.
 * Anderson steps make up for its age, and a step is taken only if it lowers the true objective.
 */
export class ProximalNewton {
  /** The rounds that may still be spent. */
  budget = 0;
  readonly curvature: Curvature;
  private readonly problem: Problem;
  private readonly set: WorkingSet;
  private readonly smooth: SmoothPart;
  private readonly anderson: Anderson;

  constructor(problem: Problem, set: WorkingSet, smooth: SmoothPart) {
    this.problem = problem;
    this.set = set;
    this.smooth = smooth;
    this.curvature = new Curvature(problem, set, smooth);
    this.anderson = new Anderson(problem.workspace);
  }

  objective(penalty: PenaltyPart, values: Float64Array): number {
    for (let k = 0; k < values.length; k++) if (!Number.isFinite(values[k])) return Infinity;
    return this.smooth.value(this.set.point(values)) + penalty.value(values);
  }

  /** Minimizes over the working set, from its values. Returns whether it met the targets. */
  minimize(penalty: PenaltyPart): boolean {
    const { set, smooth, curvature } = this;
    const best = { value: Infinity, violation: Infinity, age: 0 };
    let last: { share: number; violation: number } | undefined;
    this.anderson.clear();
    for (let refusals = 0; ; ) {
      const point = set.point();
      const value = this.objective(penalty, set.values);
      const gradient = zeros(set.size);
      const targets = zeros(set.size);
      smooth.gradient(point, set.columns, gradient);
      penalty.targets(point, targets);
      const violation = penalty.violation(point, gradient, targets);
      if (last) curvature.observe(last.share, violation / last.violation);
      if (violation <= 1) return true;
      const gained = value < best.value - 1e-13 * Math.abs(value) || violation < 0.9 * best.violation;
      best.age = gained ? 0 : best.age + 1;
      best.value = Math.min(best.value, value);
      best.violation = Math.min(best.violation, violation);
      if (this.budget <= 0 || best.age > PATIENCE) return false;

      if (curvature.isDue(violation)) {
        curvature.refresh(point);
        this.anderson.clear();
      }
      const accuracy = this.accuracyFor(penalty, violation);
      for (let k = 0; k < set.size; k++) targets[k] *= accuracy;
      const tangent = refusals >= MAX_REFUSALS;
      const { values, rounds } = penalty.minimize(
        gradient,
        targets,
        Math.min(MAX_ROUNDS, this.budget),
        tangent,
      );
      this.budget -= rounds;
      last = { share: this.advance(penalty, values, value, penalty.descends || tangent), violation };
      if (last.share === 0 && curvature.fresh && !penalty.descends) refusals++;
    }
  }

  /**
   * How well to solve a model, as a multiple of the targets. One that is only an approximation is not worth solving
   * much better than it predicts. With a factor further digits are nearly free, and without one each costs the same.
   */
  private accuracyFor({ finest }: PenaltyPart, violation: number): number {
    if (this.smooth.quadratic) return finest;
    const { stored, packed } = this.set.hessian;
    return Math.max(finest, (stored ? 1e-3 : packed ? 0.006 : 0.02) * Math.min(violation, 1e9));
  }

  /** Moves toward the model's minimum as far as lowers the true objective. Returns the share of the way. */
  private advance(penalty: PenaltyPart, target: Float64Array, value: number, descends: boolean): number {
    const { set, anderson, smooth } = this;
    const start = set.values;
    // When many rows have the same loss, as with sparse columns, the rounding in their sum does not average out.
    const noise = smooth.quadratic ? 1e-9 : Math.max(1e-14, (Number.EPSILON * this.problem.design.rows) / 4);
    const size = this.predictorSize(start);
    const ceiling = value + noise * Math.abs(value) + this.rounding(size);
    const accept = (values: Float64Array): boolean => {
      if (smooth.mayRecede && this.predictorSize(values) > MAX_GROWTH * (1 + size)) return false;
      const lower = this.objective(penalty, values) <= ceiling;
      if (lower) set.values = values;
      return lower;
    };
    if (!smooth.quadratic) {
      const extrapolated = anderson.extrapolate(start, target, set.diagonal);
      if (extrapolated && penalty.sameFace(extrapolated, target) && accept(extrapolated)) return 1;
    }
    if (accept(target)) return 1;
    anderson.clear();
    // An old Hessian is replaced before the step is blamed. Across a concave stretch, damping works better than halving.
    const shortest = !this.curvature.fresh ? 1 : descends ? 1e-20 : 0.1;
    for (let share = 0.5; share > shortest; share *= share > 0.1 ? 0.5 : 0.1)
      if (accept(start.map((beta, k) => beta + share * (target[k] - beta)))) return share;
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
  private rounding(predictorSize: number): number {
    const { set, smooth } = this;
    let size = 0;
    for (let k = 0; k < set.size; k++) size += Math.sqrt(set.diagonal[k]) * Math.abs(set.values[k]);
    // Where the loss turns sharply between gentle slopes, its curvature overstates this by far, and steps could climb.
    const slope = smooth.quadratic ? undefined : smooth.gradientScale;
    const bySlope = slope === undefined ? Infinity : slope * predictorSize;
    return Math.min(4 * Number.EPSILON * Math.min(size * size, bySlope), MAX_CLIMB * smooth.nullValue);
  }
}
