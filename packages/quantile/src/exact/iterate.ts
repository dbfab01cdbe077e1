import { createRandom, type Random } from '@sparsefit/core';
import { type Costs, clamp, type Rows, typicalSize, writeResiduals } from './program';

/** A coefficient that moves the fit by less than this share of its size is rounding. */
const SNAP = 1e-13;

/**
 * A point, and the linear piece of every row and column that it is taken to lie on. At a corner the side
 * is a choice, which is how a degenerate vertex tells its bases apart.
 */
export class Iterate {
  readonly rows: Rows;
  readonly beta: Float64Array;
  readonly residuals: Float64Array;
  readonly dual: Float64Array;
  /** The sign of each residual; 0 for a row that the basis holds. */
  readonly rowSides: Int8Array;
  /** The sign of each coefficient of the basis. */
  readonly columnSides: Int8Array;
  /** The root mean square of each column. */
  readonly spreads: Float64Array;
  /** Σ(aboveᵢ − belowᵢ): times a column's spread, the scale of its product with the dual. */
  readonly totalWidth: number;
  /** The scale of the terms that make up a residual. */
  size = 1;
  costs: Costs;
  private readonly typical: number;
  private random: Random | undefined;

  constructor(rows: Rows, costs: Costs) {
    const { matrix, below, above } = rows;
    this.rows = rows;
    this.costs = costs;
    this.beta = new Float64Array(matrix.columns);
    this.residuals = new Float64Array(matrix.rows);
    this.dual = above.slice();
    this.rowSides = new Int8Array(matrix.rows).fill(1);
    this.columnSides = new Int8Array(matrix.columns).fill(1);
    this.spreads = matrix.norms.map((norm) => norm / Math.sqrt(matrix.rows));
    let totalWidth = 0;
    for (let i = 0; i < matrix.rows; i++) totalWidth += above[i] - below[i];
    this.totalWidth = totalWidth;
    this.typical = typicalSize(rows.response);
  }

  setRowSide(row: number, side: number): void {
    this.rowSides[row] = side;
    this.dual[row] = side > 0 ? this.rows.above[row] : this.rows.below[row];
  }

  /** Puts a row on the side whose slope is nearer to the given one. */
  setNearerSide(row: number, slope: number): void {
    this.setRowSide(row, 2 * slope > this.rows.below[row] + this.rows.above[row] ? 1 : -1);
  }

  /** The derivative of a column's cost, on the given side of 0. */
  slope(column: number, side: number): number {
    const { l1, ridge, linear } = this.costs;
    return side * l1[column] + ridge[column] * this.beta[column] + linear[column];
  }

  /** How far a column's product with the dual may be from its slope by rounding alone. */
  slack(column: number): number {
    return 1e-12 * (this.totalWidth * this.spreads[column] + Math.abs(this.costs.linear[column]));
  }

  /** Computes the residuals from the data, which also undoes `perturb`. */
  refresh(): void {
    writeResiduals(this.rows, this.beta, this.residuals);
    this.size = this.typical;
    for (let j = 0; j < this.beta.length; j++) this.size += Math.abs(this.beta[j]) * this.spreads[j];
  }

  /** Sets the sides of the rows from their residuals, unless the wrong ones cost no more than rounding. */
  alignRows(): void {
    const { residuals, rowSides, dual } = this;
    const { below, above } = this.rows;
    let loss = 0;
    let excess = 0;
    for (let i = 0; i < residuals.length; i++) {
      loss += dual[i] * residuals[i];
      if (rowSides[i] * residuals[i] < 0) excess += (above[i] - below[i]) * Math.abs(residuals[i]);
    }
    // One outlying response can make up nearly all of the loss, and must not hide the other rows.
    const scale = this.size * this.totalWidth;
    if (excess <= 1e-15 * scale + 1e-13 * Math.min(loss, scale)) return;
    for (let i = 0; i < residuals.length; i++)
      if (rowSides[i] * residuals[i] < -1e-15 * this.size) this.setRowSide(i, -rowSides[i]);
  }

  /**
   * Puts coefficients that are within rounding of 0 or of a bound exactly there, and sets their sides.
   * Returns false if one was further out of bounds than that.
   */
  alignColumns(columns: Int32Array): boolean {
    const { beta, columnSides } = this;
    const { lower, upper } = this.costs;
    let feasible = true;
    for (const j of columns) {
      const reach = this.reach(j, SNAP);
      const nearest = clamp(0, lower[j], upper[j]);
      if (beta[j] < lower[j] - reach || beta[j] > upper[j] + reach) feasible = false;
      if (Math.abs(beta[j] - nearest) <= reach) beta[j] = nearest;
      else if (beta[j] <= lower[j] + reach) beta[j] = lower[j];
      else if (beta[j] >= upper[j] - reach) beta[j] = upper[j];
      if (beta[j] > 0 || lower[j] >= 0) columnSides[j] = 1;
      else if (beta[j] < 0 || upper[j] <= 0) columnSides[j] = -1;
    }
    return feasible;
  }

  /**
   * Breaks ties, so that steps have a length and cannot cycle (after Wolfe 1963). Every row and listed
   * column that is within the share `tie` of a corner moves onto its own side, by about `share`. This is
   * the same as a small change of the response, and no side changes.
   */
  perturb(columns: Int32Array, tie: number, share: number): void {
    const { residuals, rowSides, beta, columnSides, size } = this;
    const { lower, upper } = this.costs;
    this.random ??= createRandom(1);
    const { uniform } = this.random;
    for (let i = 0; i < residuals.length; i++) {
      if (rowSides[i] !== 0 && rowSides[i] * residuals[i] <= tie * size)
        residuals[i] = rowSides[i] * share * size * uniform();
    }
    for (const j of columns) {
      const low = columnSides[j] > 0 && this.costs.l1[j] > 0 ? Math.max(0, lower[j]) : lower[j];
      const high = columnSides[j] < 0 && this.costs.l1[j] > 0 ? Math.min(0, upper[j]) : upper[j];
      const move = Math.min(this.reach(j, share), (high - low) / 2) * uniform();
      if (beta[j] - low <= this.reach(j, tie)) beta[j] = low + move;
      else if (high - beta[j] <= this.reach(j, tie)) beta[j] = high - move;
    }
  }

  /** How far a coefficient can move before the fit, or its own slope, changes by the given share. */
  private reach(column: number, share: number): number {
    const spread = this.spreads[column];
    if (spread === 0) return 0;
    const ridge = this.costs.ridge[column];
    return share * Math.min(this.size / spread, ridge > 0 ? (this.totalWidth * spread) / ridge : Infinity);
  }
}
