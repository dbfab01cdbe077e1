import { Cholesky, type Workspace } from '@sparsefit/core';
import {
  type Costs,
  clamp,
  type Method,
  movableColumns,
  type PiecewiseLinearSolution,
  type Rows,
  typicalSize,
  withinBounds,
  writeResiduals,
} from './program';

const MAX_ITERATIONS = 100;
/** The share of the way to the boundary that a step may go. */
const STEP_SHARE = 0.9995;

/** A corner of one column's cost, as one more row: its residual is `at` − β. */
interface Corner {
  readonly place: number;
  readonly at: number;
  readonly below: number;
  readonly above: number;
}

/** The ℓ1 terms, and the bounds as slopes too steep for the rest of the objective to climb. */
function listCorners({ matrix, below, above }: Rows, costs: Costs, columns: Int32Array): Corner[] {
  let squares = 0;
  for (let i = 0; i < matrix.rows; i++) squares += Math.max(above[i], -below[i]) ** 2;
  const corners: Corner[] = [];
  columns.forEach((j, place) => {
    const [l1, lower, upper] = [costs.l1[j], costs.lower[j], costs.upper[j]];
    const gradientBound = matrix.norms[j] * Math.sqrt(squares) + l1 + Math.abs(costs.linear[j]);
    const steep = 2 * (gradientBound + costs.ridge[j] * Math.abs(clamp(0, lower, upper)));
    if (l1 > 0) corners.push({ place, at: 0, below: -l1, above: l1 });
    if (lower > -Infinity) corners.push({ place, at: lower, below: 0, above: steep });
    if (upper < Infinity) corners.push({ place, at: upper, below: -steep, above: 0 });
  });
  return corners;
}

/**
 * The Frisch–Newton method (Portnoy and Koenker 1997), with Mehrotra's predictor and corrector. Each row
 * has the dual below + a·width with 0 < a < 1 and s = 1 − a, and splits width·residual into u − v with
 * u, v > 0. The duality gap is Σ a·v + s·u. Corners follow the rows in every vector.
 */
class InteriorPoint {
  private readonly rows: Rows;
  private readonly costs: Costs;
  private readonly columns: Int32Array;
  private readonly corners: Corner[];
  private readonly factor: Cholesky;
  private readonly beta: Float64Array;
  private readonly step: Float64Array;
  private readonly gram: Float64Array;
  private readonly vectors: Record<
    'below' | 'width' | 'a' | 's' | 'u' | 'v' | 'q' | 'da' | 'du' | 'dv' | 'work',
    Float64Array
  >;
  /** The targets for a·v and s·u. */
  private readonly targets: readonly [Float64Array, Float64Array];

  constructor(factor: Cholesky, rows: Rows, costs: Costs, start: Float64Array) {
    this.factor = factor;
    this.rows = rows;
    this.costs = costs;
    this.columns = movableColumns(costs);
    this.corners = listCorners(rows, costs, this.columns);
    this.beta = withinBounds(start, costs);
    this.step = new Float64Array(this.columns.length);
    this.gram = new Float64Array(this.columns.length ** 2);
    const fresh = (): Float64Array => new Float64Array(rows.matrix.rows + this.corners.length);
    const [below, width, a, s, u, v, q, da, du, dv, work] = Array.from({ length: 11 }, fresh);
    this.vectors = { below, width, a, s, u, v, q, da, du, dv, work };
    this.targets = [fresh(), fresh()];
  }

  solve(tolerance: number, maxIterations: number): PiecewiseLinearSolution {
    const { a, below, width } = this.vectors;
    const floor = this.initialize();
    let converged = false;
    // The share of the start's dual infeasibility that remains.
    let infeasibility = 1;
    for (let iteration = 0; iteration < Math.min(maxIterations, MAX_ITERATIONS) && !converged; iteration++) {
      const gap = this.factorize();
      for (const target of this.targets) target.fill(0);
      this.aim(gap, this.direct());
      const [dual, primal] = this.direct();
      if (!this.step.every(Number.isFinite) || !(dual > 0)) break;
      infeasibility *= 1 - dual;
      const { objective, remaining } = this.advance(dual, primal);
      converged = remaining <= tolerance * objective + floor && infeasibility <= tolerance;
    }
    const dual = new Float64Array(this.rows.matrix.rows);
    for (let i = 0; i < dual.length; i++) dual[i] = below[i] + a[i] * width[i];
    return {
      coefficients: withinBounds(this.beta, this.costs),
      dual,
      status: converged ? 'optimal' : 'unfinished',
    };
  }

  /** Starts near the dual 0, which is feasible unless there are bounds. Returns the gap that rounding leaves. */
  private initialize(): number {
    const { below, width, a, s, u, v, work } = this.vectors;
    const count = this.rows.matrix.rows;
    below.set(this.rows.below);
    width.set(this.rows.above);
    writeResiduals(this.rows, this.beta, work.subarray(0, count));
    this.corners.forEach((corner, k) => {
      below[count + k] = corner.below;
      width[count + k] = corner.above;
      work[count + k] = corner.at - this.beta[this.columns[corner.place]];
    });
    for (let i = 0; i < width.length; i++) width[i] -= below[i];
    let totalWidth = 0;
    let spread = 0;
    for (let i = 0; i < count; i++) {
      totalWidth += width[i];
      spread += width[i] * Math.abs(work[i]);
    }
    const floor = 1e-15 * totalWidth * typicalSize(this.rows.response);
    const margin = (0.25 * spread + floor) / count;
    for (let i = 0; i < width.length; i++) {
      const inside = below[i] < 0 && below[i] > -width[i];
      const least = i < count ? 0.01 : Math.min(0.01, margin / (margin + width[i] * Math.abs(work[i])));
      a[i] = inside ? -below[i] / width[i] : below[i] < 0 ? 1 - least : least;
      s[i] = inside || below[i] === 0 ? 1 - a[i] : least;
      u[i] = Math.max(0, width[i] * work[i]) + margin;
      v[i] = Math.max(0, -width[i] * work[i]) + margin;
    }
    return floor;
  }

  /** Factors ZᵀQZ + R, and returns the gap. */
  private factorize(): number {
    const { width, a, s, u, v, q, work } = this.vectors;
    const { columns, gram } = this;
    const count = this.rows.matrix.rows;
    const order = columns.length;
    let gap = 0;
    for (let i = 0; i < q.length; i++) {
      gap += a[i] * v[i] + s[i] * u[i];
      q[i] = (a[i] * s[i]) / (a[i] * u[i] + s[i] * v[i]);
      work[i] = q[i] * width[i] * width[i];
    }
    this.rows.matrix.gram(columns, 0, work.subarray(0, count), gram);
    for (let k = 0; k < this.corners.length; k++)
      gram[this.corners[k].place * (order + 1)] += work[count + k];
    const write = (m: number, out: Float64Array): void => {
      out.set(gram.subarray(m * order, m * order + m + 1));
      // A column of zeros with no cost has no pivot, and stays where it is.
      out[m] = out[m] + this.costs.ridge[columns[m]] || 1;
    };
    this.factor.clear();
    this.factor.extend(order, write, 1e-13);
    return gap;
  }

  /** Writes the Newton direction toward the targets. Returns the longest steps of (a, s) and of (β, u, v). */
  private direct(): [number, number] {
    const { below, width, a, s, u, v, q, da, du, dv, work } = this.vectors;
    const [first, second] = this.targets;
    const { columns, corners, step, costs } = this;
    const { matrix } = this.rows;
    const head = work.subarray(0, matrix.rows);
    for (let i = 0; i < a.length; i++) {
      da[i] = q[i] * (u[i] - v[i] + first[i] / a[i] - second[i] / s[i]);
      work[i] = below[i] + width[i] * (a[i] + da[i]);
    }
    matrix.products(head, columns, step);
    for (let k = 0; k < corners.length; k++) step[corners[k].place] += work[matrix.rows + k];
    columns.forEach((j, m) => {
      step[m] -= costs.linear[j] + costs.ridge[j] * this.beta[j];
    });
    this.factor.solve(step);
    matrix.addCombination(columns, step, head.fill(0));
    for (let k = 0; k < corners.length; k++) work[matrix.rows + k] = step[corners[k].place];
    let dual = 1 / STEP_SHARE;
    let primal = dual;
    for (let i = 0; i < a.length; i++) {
      const change = da[i] - q[i] * width[i] * work[i];
      da[i] = change;
      dv[i] = (first[i] - v[i] * change) / a[i] - v[i];
      du[i] = (second[i] + u[i] * change) / s[i] - u[i];
      if (a[i] + dual * change < 0) dual = -a[i] / change;
      if (s[i] - dual * change < 0) dual = s[i] / change;
      if (u[i] + primal * du[i] < 0) primal = -u[i] / du[i];
      if (v[i] + primal * dv[i] < 0) primal = -v[i] / dv[i];
    }
    // A ridge puts β into the dual's equations, so both sides must move alike.
    if (columns.some((j) => costs.ridge[j] > 0)) dual = primal = Math.min(dual, primal);
    return [Math.min(1, STEP_SHARE * dual), Math.min(1, STEP_SHARE * primal)];
  }

  /** Sets the corrector's targets from what the predictor would achieve. */
  private aim(gap: number, [dual, primal]: [number, number]): void {
    const { a, s, u, v, da, du, dv } = this.vectors;
    const [first, second] = this.targets;
    let predicted = 0;
    for (let i = 0; i < a.length; i++)
      predicted +=
        (a[i] + dual * da[i]) * (v[i] + primal * dv[i]) + (s[i] - dual * da[i]) * (u[i] + primal * du[i]);
    const centre = ((predicted / gap) ** 3 * gap) / (2 * a.length);
    for (let i = 0; i < a.length; i++) {
      first[i] = centre - da[i] * dv[i];
      second[i] = centre + da[i] * du[i];
    }
  }

  private advance(dual: number, primal: number): { objective: number; remaining: number } {
    const { below, width, a, s, u, v, da, du, dv } = this.vectors;
    let objective = 0;
    let remaining = 0;
    for (let i = 0; i < a.length; i++) {
      a[i] += dual * da[i];
      s[i] -= dual * da[i];
      u[i] += primal * du[i];
      v[i] += primal * dv[i];
      remaining += a[i] * v[i] + s[i] * u[i];
      if (width[i] > 0) objective += u[i] + (below[i] / width[i]) * (u[i] - v[i]);
    }
    this.columns.forEach((j, m) => {
      this.beta[j] += primal * this.step[m];
      objective += 0.5 * this.costs.ridge[j] * this.beta[j] ** 2;
    });
    return { objective, remaining };
  }
}

/** Stops at the relative gap `tolerance`. Its answers have no exact zeros. */
export function interiorPointMethod(
  workspace: Workspace,
  rows: Rows,
  tolerance: number,
  maxIterations: number,
): Method {
  const factor = new Cholesky(workspace);
  return (costs, start) => new InteriorPoint(factor, rows, costs, start).solve(tolerance, maxIterations);
}
