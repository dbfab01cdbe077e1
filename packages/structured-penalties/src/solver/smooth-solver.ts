import { lossPart, mostPromising, ProximalNewton } from '@sparsefit/coord-descent/newton';
import {
  denseValues,
  type IterativeSolver,
  type Point,
  type Problem,
  type SmoothLoss,
  type SmoothObjective,
  type Solution,
  type Step,
  type Term,
} from '@sparsefit/core';
import { BlockPart } from './block-part';
import { degreesOfFreedom } from './degrees-of-freedom';
import { FaceNewton } from './face-step';
import { type BlockTerm, UnitSet } from './unit-set';

/** A forecast goes on for this many times the last move at most. */
const MAX_REACH = 2;

/** Block descent for a smooth loss. Core's certificate decides when to stop, and names the blocks that must join. */
export class SmoothBlockSolver implements IterativeSolver {
  private readonly problem: Problem;
  private readonly objective: SmoothObjective;
  private readonly set: UnitSet;
  private readonly faces: FaceNewton;
  private readonly newton: ProximalNewton;
  private readonly curvature: number;
  /** The λ at which each unit outside the set is next worth a look. */
  private readonly reviewAt: Float64Array;
  /** The last two solutions, the latest first. */
  private solved: readonly Step[] = [];

  constructor(problem: Problem) {
    this.problem = problem;
    this.objective = problem.objective as SmoothObjective;
    this.set = new UnitSet(problem);
    this.faces = new FaceNewton(problem);
    const smooth = lossPart(problem);
    this.newton = new ProximalNewton(problem, this.set, smooth);
    this.reviewAt = new Float64Array(this.set.cursor.units.length).fill(Infinity);
    this.curvature =
      (problem.loss as SmoothLoss).curvatureBound ?? smooth.curvature(problem.origin, false).typical;
    // So that the set's first members already get the loss's own Hessian.
    this.newton.curvature.refresh(problem.origin);
  }

  solve(given: Term, start: Point): Solution {
    const term = given as BlockTerm;
    const { problem, set, newton, faces, curvature } = this;
    set.moveTo(term, start);
    newton.budget = problem.maxIterations;
    newton.curvature.fresh &&= (problem.loss as SmoothLoss).quadratic === true;
    const [latest, earlier] = this.solved;
    const continues = term.lambda > 0 && term.lambda < (latest?.lambda ?? 0);
    if (continues) this.anticipate(term);
    // The solver's steps and the certificate's differ in length, so it may have to aim lower than the certificate asks.
    let aim = 0.5;
    const targets = (point: Point, out: Float64Array): void => {
      problem.allowances(point, term, set.columns, out);
      for (let k = 0; k < out.length; k++) out[k] *= aim;
    };
    const part = new BlockPart({ problem, set, faces, curvature, targets }, term);
    if (continues && latest.point === start && earlier?.lambda > latest.lambda && term.penalty.convex)
      this.extrapolate(term, part, earlier, (latest.lambda - term.lambda) / (earlier.lambda - latest.lambda));
    while (aim > 1e-4 && newton.budget > 0) {
      const met = newton.minimize(part);
      const { violators } = problem.certify({ point: set.point() }, term);
      const missing = set.missing(violators);
      if (violators.length === 0 || (missing.length === 0 && !met)) break;
      if (missing.length === 0) aim /= 10;
      this.admit(term, missing);
    }
    problem.reportIterations(problem.maxIterations - newton.budget);
    const point = set.point();
    this.solved = [{ point, lambda: term.lambda }, ...this.solved.slice(0, 1)];
    return { point, df: degreesOfFreedom(problem, set, term, point) };
  }

  /** Goes on from the earlier solution through the set's, by `reach` times that move, if it lowers the objective. */
  private extrapolate({ lower, upper }: BlockTerm, part: BlockPart, { point }: Step, reach: number): void {
    const { set, newton } = this;
    const before = denseValues(point, set.positions.length);
    const values = set.values.map((beta, k) => {
      const j = set.columns[k];
      const ahead = beta + Math.min(reach, MAX_REACH) * (beta - before[j]);
      // Where signs are kinks, the line is of no use beyond one.
      return Math.min(Math.max(ahead * beta > 0 ? ahead : 0, lower[j]), upper[j]);
    });
    if (newton.objective(part, set.values) > newton.objective(part, values)) set.values = values;
  }

  /** The dual norm of a unit's gradient at the last scan, as if the unit were at 0. */
  private dualNorm(term: BlockTerm, unit: number): number {
    const { cursor } = this.set;
    const { estimates } = this.objective;
    cursor.select(term, unit);
    for (let k = 0; k < cursor.members.length; k++) cursor.gradient[k] = estimates[cursor.members[k]];
    return cursor.dualNormBound(0, this.problem.design.norms);
  }

  private admit(term: BlockTerm, units: number[]): void {
    const { set } = this;
    set.addUnits(
      term.lambda > 0 ? mostPromising(units, set.slots.length, (unit) => this.dualNorm(term, unit)) : units,
    );
  }

  /** Drops the blocks at 0 that are far from entering, and adds those that the new λ no longer holds back. */
  private anticipate(term: BlockTerm): void {
    const { set } = this;
    const kept = set.slots.filter((slot) => !set.isZero(slot) || this.dualNorm(term, slot.unit) > 0.85);
    if (set.slots.length - kept.length > 4 + set.slots.length / 8) set.retainSlots(kept);
    const entrants: number[] = [];
    for (let unit = 0; unit < term.penalty.blocks.length; unit++) {
      if (term.lambda > this.reviewAt[unit] || set.has(unit)) continue;
      const norm = this.dualNorm(term, unit);
      // Gradients seldom move faster than λ (Tibshirani and others 2012), so it cannot matter before halfway.
      this.reviewAt[unit] = (term.lambda * (1 + norm)) / 2;
      if (norm > 0.99 && norm < Infinity) entrants.push(unit);
    }
    this.admit(term, entrants);
  }
}
