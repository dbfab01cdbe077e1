import type { SeparablePenalty, Term } from '../contracts/penalty';
import { bisect } from '../numerics/roots';
import { coordinate } from '../penalties/coordinate';

/** Beyond any coefficient: a convex penalty's slope here stands for its limit. */
const FAR = 1e100;

/**
 * The convex penalty h that is certified at one coordinate. It is P itself when that is convex. Otherwise it
 * is P reweighted at β: its ridge part, plus the multiple of |b| that gives it P's slope there.
 */
export class ConvexModel {
  private readonly term: Term<SeparablePenalty>;
  private readonly column: number;
  private readonly beta: number;
  private readonly ridge: number = 0;
  private readonly weight: number | undefined;

  constructor(term: Term<SeparablePenalty>, column: number, beta: number) {
    this.term = term;
    this.column = column;
    this.beta = beta;
    const lambda = term.lambda * term.factors[column];
    if (term.penalty.convex && lambda > 0) return;
    if (lambda > 0) this.ridge = Math.max(0, coordinate.curvatureRange(term.penalty, lambda)?.most ?? 0);
    this.weight = Math.max(0, coordinate.slope(term, column, beta) - this.ridge * Math.abs(beta));
  }

  value(b: number): number {
    if (this.weight === undefined) return coordinate.value(this.term, this.column, b);
    return b === 0 ? 0 : Math.abs(b) * (this.weight + 0.5 * this.ridge * Math.abs(b));
  }

  slope(b: number): number {
    if (this.weight === undefined) return coordinate.slope(this.term, this.column, b);
    return this.weight + this.ridge * Math.abs(b);
  }

  /** The subgradient of h and the bounds at β that is nearest to c. */
  nearestSubgradient(c: number): number {
    const { beta, term, column } = this;
    const slope = this.slope(beta);
    const least = beta <= term.lower[column] ? -Infinity : beta > 0 ? slope : -slope;
    const most = beta >= term.upper[column] ? Infinity : beta < 0 ? -slope : slope;
    return Math.min(Math.max(c, least), most);
  }

  /** The largest |c| of the given sign for which the conjugate is finite. */
  limit(sign: number): number {
    const bound = sign > 0 ? this.term.upper[this.column] : this.term.lower[this.column];
    return Number.isFinite(bound) ? Infinity : this.slope(FAR);
  }

  /** h(β) − cβ + h*(c) ≥ 0, for a c within the limit. */
  gap(c: number): number {
    if (c === this.nearestSubgradient(c)) return 0;
    const { term, column, beta } = this;
    const size = Math.min(Math.abs(c), this.limit(c));
    const rising = (t: number): boolean => this.slope(t) < size;
    let best = 0;
    if (rising(0) && rising(FAR)) best = FAR;
    else if (rising(0)) {
      let high = Math.abs(beta) || 1;
      while (rising(high)) high *= 4;
      best = bisect(rising, 0, high);
    }
    best = Math.min(Math.max(Math.sign(c) * best, term.lower[column]), term.upper[column]);
    return Math.max(0, Math.sign(c) * size * (best - beta) - this.value(best) + this.value(beta));
  }
}
