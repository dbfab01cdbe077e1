import type { Point, Problem, RowOperator } from '@sparsefit/core';
import { addMultiple } from '@sparsefit/core/numerics';
import type { SmoothPart } from './smooth-part';
import type { WorkingSet } from './working-set';

/** Keeps every column's curvature positive, without slowing Newton's method. */
const MIN_DAMPING = 1e-12;
/** On a set up to this size, an exact Hessian costs little more than its diagonal. */
const SMALL_SET = 40;
/** A violation within this multiple of its target takes about one more step. */
const NEARLY_SOLVED = 30;
const FAR_FROM_SOLVED = 1000;
/** After this many steps in a row that gain little, a diagonal is not trusted again. */
const LONGEST_CRAWL = 10;

/** A product of sparse entries costs this many dense ones. */
const SPARSE_ENTRY_COST = 3;

function plusMultiple(values: Float64Array, multiple: number, weights: Float64Array): Float64Array {
  const sum = values.slice();
  addMultiple(multiple, weights, sum);
  return sum;
}

function addWeighted(multiple: number, weights: Float64Array, vector: Float64Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] += multiple * weights[i] * vector[i];
}

/** The operator plus added·diag(weights). */
function damped(operator: RowOperator, added: number, weights: Float64Array): RowOperator {
  const parts = operator.byObservation;
  const product = (vector: Float64Array, out: Float64Array): void => {
    operator(vector, out);
    addWeighted(added, weights, vector, out);
  };
  return Object.assign(product, {
    byObservation: parts && { ...parts, diagonal: plusMultiple(parts.diagonal, added, weights) },
  });
}

/** Decides when the Hessian is worth computing again, and how much to damp it. */
export class Curvature {
  /** The Hessian belongs to the present point. */
  fresh = false;
  private readonly problem: Problem;
  private readonly set: WorkingSet;
  private readonly smooth: SmoothPart;
  private damping = MIN_DAMPING;
  /** Iterations that a fresh Hessian would probably have saved. */
  private waste = 0;
  /** A diagonal is in use although the loss has an exact Hessian. */
  private standingIn = false;
  /** The loss couples its rows, so the Hessian takes a pass over them for each column. */
  private coupled = false;
  private crawl = 0;

  constructor(problem: Problem, set: WorkingSet, smooth: SmoothPart) {
    this.smooth = smooth;
    this.problem = problem;
    this.set = set;
  }

  /**
   * Computing the Hessian costs about as much as size/20 iterations, and amending it as size/100. Sparse
   * columns seldom meet, which makes it cheaper, until factoring it is the larger part. It is due
   * once that many are lost. When the old one is about to finish, it waits for the next λ, where it gains more.
   */
  isDue(violation: number): boolean {
    const { size, amended, hessian } = this.set;
    // Packing the columns again costs a few sweeps, which the last steps at a λ do not repay.
    if (hessian.packed && violation < FAR_FROM_SOLVED) return !this.fresh && this.waste > 1;
    const keeps = hessian.stored && !this.smooth.piecewiseQuadratic;
    const { entriesPerColumn, rows } = this.problem.design;
    const share = this.coupled
      ? 1
      : Math.min(1, (SPARSE_ENTRY_COST * entriesPerColumn) / rows + size / entriesPerColumn);
    const price = keeps ? 2 + (share * size) / (amended ? 100 : 20) : 0;
    return !this.fresh && this.waste > (violation < NEARLY_SOLVED ? 2 * price : price);
  }

  /** Says that the smooth part has changed, so that the Hessian no longer serves. */
  expire(): void {
    this.fresh = false;
    this.waste = Infinity;
  }

  refresh(point: Point): void {
    const { weights } = this.problem;
    const { smooth, set } = this;
    this.standingIn = smooth.nearlyDiagonal === true && set.size > SMALL_SET && this.crawl < LONGEST_CRAWL;
    const { diagonal, exact: product, typical } = smooth.curvature(point, !this.standingIn);
    this.coupled = product !== undefined;
    this.fresh = true;
    this.waste = 0;
    if (smooth.quadratic) {
      set.reweight(diagonal, product);
      return;
    }
    const added = this.damping * typical;
    set.reweight(plusMultiple(diagonal, added, weights), product && damped(product, added, weights));
  }

  /** Notes a step: how much of it could be taken, and by what factor it cut the violation. */
  observe(share: number, contraction: number): void {
    if (this.smooth.quadratic) return;
    if (share < 1) {
      if (this.fresh) this.damping = Math.max(10 * this.damping, 1e-3);
      this.waste = Infinity;
    } else {
      if (this.fresh) this.damping = Math.max(this.damping / 10, MIN_DAMPING);
      // A fresh Hessian gains two digits or more in a step.
      this.waste += Math.min(1, Math.max(0, 1 + Math.log10(contraction) / 2)) * (contraction > 0.3 ? 3 : 1);
    }
    if (this.standingIn) {
      this.crawl = contraction > 0.7 ? this.crawl + 1 : 0;
      if (this.crawl >= LONGEST_CRAWL) this.waste = Infinity;
    }
    this.fresh = false;
  }
}
