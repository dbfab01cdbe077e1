import { ProximalNewton } from '@sparsefit/coord-descent/newton';
import type { IterativeSolver, Point, Problem, Solution, Term } from '@sparsefit/core';
import { BlockPart } from './block-part';
import { degreesOfFreedom } from './degrees-of-freedom';
import { Envelope } from './envelope';
import { FaceNewton } from './face-step';
import { type BlockTerm, UnitSet } from './unit-set';

/** σ times the size of the residuals: where it starts, how it grows, and where it stops. */
const FIRST_SIGMA = 10;
const GROWTH = 4;
const LAST_SIGMA = 1e6;
/** An objective below this share of the null model's is taken for a perfect fit. */
const PERFECT_FIT = 1e-7;
const MAX_UPDATES = 100;
/** Nearly every tangent's gap closes within this many updates. */
const STAGE_UPDATES = 8;
const MAX_REWEIGHTINGS = 200;

/**
 * The method of multipliers (Rockafellar 1976) on the split r = y − Zβ, for a piecewise-linear loss with any block
 * penalty. Each subproblem is smooth, and is solved by block descent (Li, Sun and Toh 2018), so zeros and ties
 * are exact. The multipliers are the dual vector from which core measures the gap.
 */
export class SplittingSolver implements IterativeSolver {
  private readonly problem: Problem;
  private readonly set: UnitSet;
  private readonly faces: FaceNewton;
  private readonly newton: ProximalNewton;
  private readonly envelope: Envelope;
  private readonly nullSize: number;

  constructor(problem: Problem) {
    this.problem = problem;
    this.set = new UnitSet(problem);
    this.faces = new FaceNewton(problem);
    this.nullSize = (problem.outliers() ?? problem).lossValue(problem.origin);
    this.envelope = new Envelope(problem, this.nullSize);
    this.newton = new ProximalNewton(problem, this.set, this.envelope);
  }

  solve(given: Term, start: Point): Solution {
    const term = given as BlockTerm;
    const { problem, set, newton } = this;
    set.moveTo(term, start);
    newton.budget = problem.maxIterations;
    const kept = set.slots.filter((slot) => !set.isZero(slot));
    if (kept.length < set.slots.length / 2) set.retainSlots(kept);
    if (term.lambda > 0 && term.penalty.tangent) this.reweight(term);
    else this.iterate(term, FIRST_SIGMA, MAX_UPDATES);
    problem.reportIterations(problem.maxIterations - newton.budget);
    const point = set.point();
    return { point, dual: this.envelope.centre, df: degreesOfFreedom(problem, set, term, point) };
  }

  /**
   * Minimizes one tangent after another. Near an interpolating fit a tangent can have slopes so small that its gap will
   * not close, but only the last one's must. So a stage that lowers the objective is not pressed further.
   */
  private reweight(term: BlockTerm): void {
    const { problem, newton } = this;
    for (let stage = 0; stage < MAX_REWEIGHTINGS && newton.budget > 0; stage++) {
      const [tangent, before] = [this.tangent(term), this.objective(term)];
      const advanced =
        this.iterate(tangent, FIRST_SIGMA, STAGE_UPDATES) ||
        this.objective(term) < before - problem.tolerance * this.size(term) ||
        this.iterate(tangent, FIRST_SIGMA, MAX_UPDATES);
      if (!advanced || this.error(term) <= problem.tolerance) return;
      if (stage % 3 === 2 && this.finish(term)) return;
    }
  }

  private error(term: BlockTerm): number {
    return this.problem.certify({ point: this.set.point(), dual: this.envelope.centre }, term).error;
  }

  /** The convex term that touches a nonconvex one at the present point. An infinite slope holds its member at 0. */
  private tangent(term: BlockTerm): BlockTerm {
    const { cursor, positions, values } = this.set;
    const [factors, lower, upper] = [term.factors.slice(), term.lower.slice(), term.upper.slice()];
    term.penalty.blocks.forEach((members, block) => {
      cursor.select(term, block);
      for (let k = 0; k < members.length; k++) cursor.values[k] = values[positions[members[k]]] ?? 0;
      cursor.linearize();
      members.forEach((j, k) => {
        if (cursor.slopes[k] === Infinity) lower[j] = upper[j] = 0;
        else factors[j] = cursor.slopes[k] / term.lambda;
      });
    });
    return {
      penalty: term.penalty.tangent?.penalty ?? term.penalty,
      lambda: term.lambda,
      factors,
      lower,
      upper,
    };
  }

  /**
   * Reweighting converges linearly where a group's norm is curved. Near a local minimum and with a large σ the
   * subproblems of the nonconvex term itself are convex, and converge fast. The result is kept if it is no worse.
   */
  private finish(term: BlockTerm): boolean {
    const { set, envelope } = this;
    const [point, dual, value] = [set.point(), envelope.centre, this.objective(term)];
    const solved = this.iterate(term, 30 * FIRST_SIGMA, 12);
    if (this.objective(term) <= value + this.problem.tolerance * this.size(term)) return solved;
    set.moveTo(term, point);
    envelope.centre = dual;
    return false;
  }

  private objective(term: BlockTerm, loss: Pick<Problem, 'lossValue'> = this.problem): number {
    const { set } = this;
    return loss.lossValue(set.point()) + set.penaltyValue(term, set.values);
  }

  /** The objective without what outlying responses add to it. */
  private size(term: BlockTerm): number {
    return this.objective(term, this.problem.outliers());
  }

  /**
   * Minimizes the envelope with the outlying responses winsorized, where they cannot drown the other rows in rounding.
   * They stay well outside the envelope's quadratic stretch, and both widen if the fit reaches out toward one.
   */
  private minimize(term: BlockTerm): void {
    const { problem, set, faces, newton, envelope } = this;
    const targets = (_point: Point, out: Float64Array): void => envelope.targets(set.columns, out);
    const outliers = problem.outliers();
    for (let limit = Math.max(outliers?.limit ?? 0, 100 / envelope.sigma); ; limit *= 100) {
      if (outliers) envelope.winsorize(outliers.excess(set.point(), limit));
      newton.curvature.expire();
      newton.minimize(new BlockPart({ problem, set, faces, curvature: envelope.sigma, targets }, term));
      if (!outliers || newton.budget <= 0 || !envelope.nearsPulled(set.point(), limit / 2)) return;
      envelope.sigma /= 100;
    }
  }

  /**
   * At a perfect fit with no penalty left, the multipliers are 0, and a σ set by the residuals would be set by their
   * rounding. A least-squares step removes what remains of them. Says whether that closed the gap.
   */
  private interpolate(term: BlockTerm, spread: number): boolean {
    const { problem, envelope } = this;
    const kept = envelope.centre;
    envelope.centre = new Float64Array(problem.design.rows);
    if (spread > 0 && this.error(term) > problem.tolerance) {
      envelope.sigma = FIRST_SIGMA / this.nullSize;
      envelope.accuracy = 0;
      this.minimize(term);
    }
    if (this.error(term) <= problem.tolerance) return true;
    envelope.centre = kept;
    return false;
  }

  /** Updates the multipliers until the gap is closed, and says whether it was. */
  private iterate(term: BlockTerm, firstSigma: number, maxUpdates: number): boolean {
    const { problem, set, newton, envelope } = this;
    const spread = this.size(term);
    if (spread <= PERFECT_FIT * this.nullSize && this.interpolate(term, spread)) return true;
    // Without a penalty the dual gives λmax, which deserves more digits.
    const aim = problem.tolerance * (term.lambda > 0 ? 0.5 : 1e-3);
    const slope = term.factors.reduce(
      (least, factor) => (factor > 0 ? Math.min(least, term.lambda * factor) : least),
      1,
    );
    let error = 1;
    let goal = 1;
    let best = { error: Infinity, values: set.point(), dual: envelope.centre };
    envelope.sigma = firstSigma / spread;
    for (let updates = 0; updates < maxUpdates && newton.budget > 0; ) {
      envelope.accuracy = slope * Math.max(1e-2 * aim, 1e-3 * goal);
      this.minimize(term);
      const point = set.point();
      envelope.value(point);
      const dual = envelope.dual.slice();
      const certificate = problem.certify({ point, dual }, term);
      if (certificate.error < best.error) best = { error: certificate.error, values: point, dual };
      if (certificate.error <= aim) break;
      const missing = set.missing(certificate.violators);
      set.addUnits(missing);
      if (missing.length > 0) continue;
      if (certificate.error > 0.05 * error)
        envelope.sigma = Math.min(GROWTH * envelope.sigma, LAST_SIGMA / spread);
      // A gap that does not fall at all is held up by the subproblem's own error, so the next one aims lower.
      goal = Math.min(certificate.error < 0.9 * error ? goal : 0.1 * goal, certificate.error);
      error = Math.min(error, certificate.error);
      envelope.centre = dual;
      updates++;
    }
    set.moveTo(term, best.values);
    envelope.centre = best.dual;
    return best.error <= problem.tolerance;
  }
}
