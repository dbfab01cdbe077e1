import type { Point, Problem, RowOperator } from '@sparsefit/core';
import { QuadraticModel } from './model';
import { FaceNewton } from './newton';
import { type BlockTerm, UnitSet } from './unit-set';

/** A smooth function of the coordinates. */
export interface SmoothPart {
  /** Its Hessian never changes. */
  readonly quadratic: boolean;
  /** Its curvature per unit weight, where it bends. */
  readonly stiffness: number;
  value(point: Point): number;
  gradient(point: Point, columns: Int32Array, out: Float64Array): void;
  /** The Hessian in the rows, and a typical size of it per unit weight. */
  curvature(point: Point): { diagonal: Float64Array; exact: RowOperator | undefined; typical: number };
  /** The violation that is good enough in each column. */
  targets(point: Point, columns: Int32Array, out: Float64Array): void;
}

/** Steps in a row that may lower neither the objective nor the violation. */
const PATIENCE = 12;
const MAX_ROUNDS = 100;
const MIN_DAMPING = 1e-12;

/** Proximal Newton (Lee, Sun and Saunders 2014) over the blocks of a working set. */
export class BlockDescent {
  readonly set: UnitSet;
  /** The rounds that may still be spent. */
  budget = 0;
  private readonly problem: Problem;
  private readonly newton: FaceNewton;
  private damping = MIN_DAMPING;
  private stale = true;

  constructor(problem: Problem) {
    this.problem = problem;
    this.set = new UnitSet(problem);
    this.newton = new FaceNewton(problem);
  }

  /** Says that the Hessian no longer serves. */
  expire(): void {
    this.stale = true;
  }

  /** Minimizes over the working set. Returns whether it met the targets. */
  minimize(smooth: SmoothPart, term: BlockTerm): boolean {
    const { set } = this;
    let leastValue = Infinity;
    let leastViolation = Infinity;
    let lastViolation = Infinity;
    for (let idle = 0; ; idle++) {
      const point = set.point();
      const value = this.objective(smooth, term, set.values);
      const gradient = new Float64Array(set.columns.length);
      const targets = new Float64Array(set.columns.length);
      smooth.gradient(point, set.columns, gradient);
      smooth.targets(point, set.columns, targets);
      let model = new QuadraticModel(set, term, gradient, targets);
      const violation = model.violation(smooth.stiffness, this.problem);
      if (violation <= 1) return true;
      if (value < leastValue - 1e-13 * Math.abs(value) || violation < 0.9 * leastViolation) idle = 0;
      leastValue = Math.min(leastValue, value);
      leastViolation = Math.min(leastViolation, violation);
      if (this.budget <= 0 || idle > PATIENCE) return false;

      // A fresh Hessian gains two digits a step, and costs about as much as size/12 steps.
      const slow = violation > Math.min(0.4, 0.02 + set.columns.length / 500) * lastViolation;
      const fresh = this.stale || (slow && !smooth.quadratic);
      lastViolation = violation;
      if (fresh) {
        this.refresh(smooth, point);
        model = new QuadraticModel(set, term, gradient, targets);
      }
      const accuracy = smooth.quadratic ? 0.5 : Math.max(0.5, 3e-3 * Math.min(violation, 1e12));
      for (let k = 0; k < targets.length; k++) targets[k] *= accuracy;
      this.solveModel(model);
      const share = this.advance(smooth, term, model.values, value, fresh);
      if (smooth.quadratic) continue;
      this.stale = share < 1;
      if (fresh)
        this.damping =
          share < 0.3
            ? Math.max(10 * this.damping, 1e-4)
            : Math.max(this.damping / (share < 1 ? 1 : 10), MIN_DAMPING);
    }
  }

  private solveModel(model: QuadraticModel): void {
    let previous = Infinity;
    let least = Infinity;
    for (
      let round = 0, sweeps = 0, idle = 0;
      round < MAX_ROUNDS && idle < PATIENCE && this.budget > 0;
      round++
    ) {
      this.budget--;
      const worst = model.sweep();
      if (!(worst > 1)) return;
      idle = worst < least ? 0 : idle + 1;
      least = Math.min(least, worst);
      const promising = model.supportChanged ? sweeps < 2 : worst < 0.1 * previous && sweeps > 0;
      previous = worst;
      sweeps = promising ? sweeps + 1 : 0;
      if (!promising) this.newton.descend(model);
    }
  }

  private refresh(smooth: SmoothPart, point: Point): void {
    const { weights } = this.problem;
    const { diagonal, exact, typical } = smooth.curvature(point);
    const added = this.damping * typical;
    const damped: RowOperator | undefined =
      exact &&
      ((vector, out) => {
        exact(vector, out);
        for (let i = 0; i < out.length; i++) out[i] += added * weights[i] * vector[i];
      });
    this.set.reweight(
      smooth.quadratic ? diagonal : diagonal.map((value, i) => value + added * weights[i]),
      damped,
    );
    this.stale = false;
  }

  private objective(smooth: SmoothPart, term: BlockTerm, values: Float64Array): number {
    if (!values.every(Number.isFinite)) return Infinity;
    return smooth.value(this.set.point(values)) + this.set.penaltyValue(term, values);
  }

  /** Moves toward the model's minimum as far as lowers the true objective, and returns the share of the way. */
  private advance(
    smooth: SmoothPart,
    term: BlockTerm,
    target: Float64Array,
    value: number,
    fresh: boolean,
  ): number {
    const { set } = this;
    const start = set.values;
    let size = 0;
    for (let k = 0; k < start.length; k++) size += Math.sqrt(set.hessian.diagonal(k)) * Math.abs(start[k]);
    // The second term is what rounding in the predictor alone can do to the loss.
    const ceiling =
      value + (smooth.quadratic ? 1e-9 : 1e-14) * Math.abs(value) + 4 * Number.EPSILON * size * size;
    // An old Hessian is replaced before the step is blamed.
    for (let share = 1; share > (fresh ? 1e-15 : 0.9); share *= share > 0.1 ? 0.5 : 0.2) {
      const trial = share === 1 ? target : start.map((from, k) => from + share * (target[k] - from));
      if (!(this.objective(smooth, term, trial) <= ceiling)) continue;
      set.values = trial;
      return share;
    }
    return 0;
  }
}
