import { selectWeighted } from '@sparsefit/core';
import type { Iterate } from './iterate';
import { clamp } from './program';

/** A row whose fit moves by less than this share of the edge's scale cannot be a pivot. */
const MIN_PIVOT = 1e-11;
/** A tied row that was outside the basis replaces one of the basis only if its pivot is this many times larger. */
const SIDED_TIE = 1e4;
/** A dual within this share of a row's width from one of its slopes is at it, as an interior point's never quite is. */
const AT_SLOPE = 1e-4;
const SAMPLED_CORNERS = 16;

/** A direction Δ on some columns, and what it does to the fit. */
export interface Edge {
  readonly columns: Int32Array;
  readonly direction: Float64Array;
  /** ZΔ */
  readonly image: Float64Array;
  /** Σ|Δⱼ|·spreadⱼ: the size of the terms that make up the image. */
  readonly scale: number;
}

/** Where a step ends: at a row's zero residual, at a corner of the column in `place`, or at neither. */
export interface Stop {
  readonly length: number;
  readonly row?: number;
  readonly place?: number;
  /** The value of the column at its corner. */
  readonly corner?: number;
  /** How many corners were passed on the way. */
  readonly passed: number;
}

/** Exact searches along an edge. Corners are numbered by row, and then by place among the edge's columns. */
export class LineSearch {
  private readonly iterate: Iterate;
  private readonly corners: Int32Array;
  private readonly lengths: Float64Array;
  private readonly rises: Float64Array;

  constructor(iterate: Iterate) {
    const most = iterate.residuals.length + iterate.beta.length;
    this.iterate = iterate;
    this.corners = new Int32Array(most);
    this.lengths = new Float64Array(most);
    this.rises = new Float64Array(most);
  }

  /**
   * The minimum along the edge, past any number of corners (Barrodale and Roberts 1973). Returns nothing if
   * the objective does not fall by more than rounding. The length is Infinity if it falls for ever.
   */
  minimize(edge: Edge): Stop | undefined {
    const { iterate, corners, lengths, rises } = this;
    const { residuals, rowSides, dual, beta, columnSides } = iterate;
    const { below, above } = iterate.rows;
    const { l1, ridge, lower, upper } = iterate.costs;
    const { columns, direction, image } = edge;
    const rows = residuals.length;
    const least = MIN_PIVOT * edge.scale;
    let approaching = 0;
    let slope = 0;
    // Half of the rows approach their corner, at random, so they are listed without a branch.
    for (let i = 0; i < rows; i++) {
      slope -= dual[i] * image[i];
      corners[approaching] = i;
      approaching += +(rowSides[i] * image[i] > least);
    }
    let count = 0;
    for (let k = 0; k < approaching; k++) {
      const i = corners[k];
      if (above[i] === below[i]) continue;
      lengths[i] = Math.max(0, residuals[i] / image[i]);
      rises[i] = (above[i] - below[i]) * Math.abs(image[i]);
      corners[count++] = i;
    }
    let curvature = 0;
    let limit = Infinity;
    let bounded = -1;
    for (let m = 0; m < columns.length; m++) {
      const j = columns[m];
      const rate = direction[m];
      slope += iterate.slope(j, columnSides[j]) * rate;
      curvature += ridge[j] * rate * rate;
      if (rate === 0 || Math.abs(rate) * iterate.spreads[j] < least) continue;
      const room = Math.max(0, ((rate > 0 ? upper[j] : lower[j]) - beta[j]) / rate);
      if (room < limit) {
        limit = room;
        bounded = m;
      }
      if (l1[j] === 0 || columnSides[j] * rate > 0 || lower[j] >= 0 || upper[j] <= 0) continue;
      lengths[rows + m] = Math.max(0, -beta[j] / rate);
      rises[rows + m] = 2 * l1[j] * Math.abs(rate);
      corners[count++] = rows + m;
    }
    const rounding = 4e-15 * edge.scale * iterate.totalWidth;
    if (!(slope < -rounding)) return undefined;
    if (limit < Infinity) count = this.keepBefore(limit, count);

    // The slope is now −missing + curvature·length, plus the rise at each corner passed.
    let missing = -slope;
    let passed = 0;
    if (count > 0) {
      passed = this.selectCorner(count, missing - rounding, curvature);
      for (let k = 0; k < passed; k++) missing -= rises[corners[k]];
      const corner = corners[passed];
      const length = lengths[corner];
      if (curvature * length <= missing) {
        // Rows that move too little to be pivots still raise the slope, by at most least·totalWidth.
        if (rises[corner] + curvature * length >= missing - least * iterate.totalWidth)
          return corner < rows
            ? { length, row: corner, passed }
            : { length, place: corner - rows, corner: 0, passed };
        missing -= rises[corner];
        passed++;
      }
    }
    if (limit < Infinity && curvature * limit <= missing) {
      const corner = (direction[bounded] > 0 ? upper : lower)[columns[bounded]];
      return { length: limit, place: bounded, corner, passed };
    }
    return curvature === 0 && missing <= least * iterate.totalWidth
      ? undefined
      : { length: missing / curvature, passed };
  }

  /**
   * The nearest corner in either direction, with ties going to the largest pivot. The edge's last column
   * can always stop at 0, so a column that the others span ends there. Among tied rows, those that
   * `startDual` has between their slopes come first, since they made up the basis.
   */
  nearest({ columns, direction, image, scale }: Edge, startDual?: Float64Array): Stop {
    const { residuals, rowSides, beta, spreads, size } = this.iterate;
    const { below, above } = this.iterate.rows;
    const { l1, lower, upper } = this.iterate.costs;
    const tie = 1e-13 * size;
    const least = 100 * MIN_PIVOT * scale;
    let best = Infinity;
    let row = -1;
    for (let i = 0; i < residuals.length; i++) {
      const rate = Math.abs(image[i]);
      const sided =
        startDual !== undefined &&
        Math.min(above[i] - startDual[i], startDual[i] - below[i]) <= AT_SLOPE * (above[i] - below[i]);
      const distance = Math.abs(residuals[i]) + (sided ? SIDED_TIE * tie : tie);
      if (distance >= best * rate || rate <= least || rowSides[i] === 0 || above[i] === below[i]) continue;
      best = distance / rate;
      row = i;
    }
    let stop: Stop | undefined =
      row < 0 ? undefined : { length: residuals[row] / image[row], row, passed: 0 };
    const consider = (place: number, corner: number): void => {
      const j = columns[place];
      const distance = (Math.abs(corner - beta[j]) + tie / (spreads[j] || 1)) / Math.abs(direction[place]);
      if (distance >= best) return;
      best = distance;
      stop = { length: (corner - beta[j]) / direction[place], place, corner, passed: 0 };
    };
    for (let m = 0; m < columns.length; m++) {
      const j = columns[m];
      const last = m === columns.length - 1;
      if (!last && Math.abs(direction[m]) * spreads[j] <= least) continue;
      if (last || l1[j] > 0) consider(m, clamp(0, lower[j], upper[j]));
      consider(m, lower[j]);
      consider(m, upper[j]);
    }
    return stop as Stop;
  }

  /** Moves the iterate to a stop that the last search returned. */
  advance({ columns, direction, image }: Edge, { length, row, place, corner, passed }: Stop): void {
    const { iterate } = this;
    const { residuals, rowSides, beta, columnSides } = iterate;
    const rows = residuals.length;
    for (let i = 0; i < rows; i++) residuals[i] -= length * image[i];
    for (let m = 0; m < columns.length; m++) beta[columns[m]] += length * direction[m];
    for (let k = 0; k < passed; k++) {
      const at = this.corners[k];
      if (at < rows) iterate.setRowSide(at, -rowSides[at]);
      else columnSides[columns[at - rows]] *= -1;
    }
    if (row !== undefined) {
      residuals[row] = 0;
      rowSides[row] = 0;
    }
    if (place !== undefined) beta[columns[place]] = corner as number;
  }

  /**
   * Orders the corners so that those passed come first, and returns how many they are. Most steps pass very
   * few, so the nearest are tried first: those within a length that a sample of the corners suggests.
   */
  private selectCorner(count: number, missing: number, curvature: number): number {
    const { corners, lengths, rises } = this;
    let limit = Infinity;
    for (let k = 0; k < count && k < SAMPLED_CORNERS; k++) limit = Math.min(limit, lengths[corners[k]]);
    let near = 0;
    let rise = curvature * limit;
    for (let k = 0; k < count; k++) {
      const corner = corners[k];
      if (lengths[corner] > limit) continue;
      rise += rises[corner];
      corners[k] = corners[near];
      corners[near++] = corner;
    }
    return selectWeighted(corners, rise >= missing ? near : count, lengths, rises, missing, curvature);
  }

  private keepBefore(limit: number, count: number): number {
    const { corners, lengths } = this;
    let kept = 0;
    for (let k = 0; k < count; k++) if (lengths[corners[k]] <= limit) corners[kept++] = corners[k];
    return kept;
  }
}
