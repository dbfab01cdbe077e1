import type {
  IterativeSolver,
  Point,
  Problem,
  SmoothLoss,
  SmoothObjective,
  Solution,
  Term,
} from '@sparsefit/core';
import { degreesOfFreedom } from './degrees-of-freedom';
import { BlockDescent, type SmoothPart } from './descent';
import type { BlockTerm } from './unit-set';

/** Block descent for a smooth loss. Core's certificate decides when to stop, and names the blocks that must join. */
export class SmoothBlockSolver implements IterativeSolver {
  private readonly problem: Problem;
  private readonly objective: SmoothObjective;
  private readonly descent: BlockDescent;
  private readonly stiffness: number = 0;
  /** The λ at which each unit outside the set is next worth a look. */
  private readonly reviewAt: Float64Array;
  private lastLambda = 0;

  constructor(problem: Problem) {
    this.problem = problem;
    this.objective = problem.objective as SmoothObjective;
    this.descent = new BlockDescent(problem);
    this.reviewAt = new Float64Array(this.descent.set.cursor.units.length).fill(Infinity);
    // So that the set's first members already get the loss's own Hessian.
    const { diagonal, exact, typical } = this.smoothPart(problem.term, 1).curvature(problem.origin);
    this.stiffness = (problem.loss as SmoothLoss).curvatureBound ?? typical;
    this.descent.set.reweight((problem.loss as SmoothLoss).quadratic ? diagonal : diagonal.slice(), exact);
  }

  solve(given: Term, start: Point): Solution {
    const term = given as BlockTerm;
    const { problem, descent } = this;
    const { set } = descent;
    set.moveTo(term, start);
    descent.budget = problem.maxIterations;
    if (term.lambda > 0 && term.lambda < this.lastLambda) this.anticipate(term);
    this.lastLambda = term.lambda;
    // The solver's steps and the certificate's differ in length, so it may have to aim lower than the certificate asks.
    for (let aim = 0.5; aim > 1e-4 && descent.budget > 0; ) {
      const met = descent.minimize(this.smoothPart(term, aim), term);
      const { violators } = problem.certify({ point: set.point() }, term);
      const missing = set.missing(violators);
      if (violators.length === 0 || (missing.length === 0 && !met)) break;
      if (missing.length === 0) aim /= 10;
      this.admit(term, missing);
    }
    problem.reportIterations(problem.maxIterations - descent.budget);
    const point = set.point();
    return { point, df: degreesOfFreedom(problem, set, term, point) };
  }

  /** The dual norm of a unit's gradient at the last scan, as if the unit were at 0. */
  private pull(term: BlockTerm, unit: number): number {
    const { cursor } = this.descent.set;
    const { estimates } = this.objective;
    cursor.select(term, unit);
    for (let k = 0; k < cursor.members.length; k++) cursor.gradient[k] = estimates[cursor.members[k]];
    return cursor.pull(0, this.problem.design.norms);
  }

  /** Adds the most promising units. Correlated ones often violate together, and few of them will stay. */
  private admit(term: BlockTerm, units: number[]): void {
    const { set } = this.descent;
    const room = term.lambda > 0 ? 12 + (set.slots.length >> 1) : Infinity;
    if (units.length <= room) set.add(units);
    else {
      const ranked = units.map((unit) => ({ unit, pull: Math.min(this.pull(term, unit), Number.MAX_VALUE) }));
      ranked.sort((a, b) => b.pull - a.pull);
      set.add(ranked.slice(0, room).map(({ unit }) => unit));
    }
  }

  /** Drops the blocks at 0 that are far from entering, and adds those that the new λ no longer holds back. */
  private anticipate(term: BlockTerm): void {
    const { set } = this.descent;
    const kept = set.slots.filter((slot) => !set.isZero(slot) || this.pull(term, slot.unit) > 0.85);
    if (set.slots.length - kept.length > 4 + set.slots.length / 8) set.retain(kept);
    const entrants: number[] = [];
    for (let unit = 0; unit < term.penalty.blocks.length; unit++) {
      if (term.lambda > this.reviewAt[unit] || set.has(unit)) continue;
      const pull = this.pull(term, unit);
      // Gradients seldom move faster than λ (Tibshirani and others 2012), so it cannot matter before halfway.
      this.reviewAt[unit] = (term.lambda * (1 + pull)) / 2;
      if (pull > 0.99 && pull < Infinity) entrants.push(unit);
    }
    this.admit(term, entrants);
  }

  private smoothPart(term: Term, aim: number): SmoothPart {
    const { problem, objective } = this;
    const loss = problem.loss as SmoothLoss;
    return {
      quadratic: loss.quadratic === true,
      stiffness: this.stiffness,
      value: (point) => objective.value(point),
      gradient: (point, columns, out) => objective.gradient(point, columns, out),
      curvature(point) {
        const diagonal = objective.curvature(point);
        const typical = diagonal.reduce((a, b) => a + b) / problem.outputs || (loss.curvatureBound ?? 1);
        return { diagonal, exact: loss.hessian?.(problem.predictor(point)), typical };
      },
      targets(point, columns, out): void {
        problem.allowances(point, term, columns, out);
        for (let k = 0; k < out.length; k++) out[k] *= aim;
      },
    };
  }
}
