import type { Design, Point } from '../contracts/design';
import type { CandidateFilter, SmoothObjective } from '../contracts/problem';
import { indexRange } from '../input/vector';
import { GramCache } from '../linalg/gram-cache';
import { type ObjectiveParts, PredictorObjective } from './objective';
import { PointMemory } from './point';

const ZERO: Point = { indices: new Int32Array(0), values: new Float64Array(0) };

/**
 * Whether to form all of ZᵀWZ. That takes rows·columns²/2 multiplications at the Gram kernel's speed.
 * Working from the predictor takes a few slower passes over the active columns at each λ.
 */
export function prefersGram(design: Design, steps: number): boolean {
  const { rows, columns } = design;
  return rows >= 4 * columns && columns <= Math.min(2.5 * steps, 1000);
}

/** Evaluates a quadratic loss as L(0) + g(0)ᵀβ + ½βᵀHβ, in time that does not depend on the rows. */
export class GramObjective implements SmoothObjective {
  readonly estimates: Float64Array;
  readonly fullGram: GramCache;
  private readonly point = new PointMemory();
  private readonly direct: PredictorObjective;
  private readonly valueAtZero: number;
  private readonly gradientAtZero: Float64Array;

  constructor(parts: ObjectiveParts) {
    const { workspace, design } = parts;
    const everyColumn = indexRange(design.columns);
    this.direct = new PredictorObjective(parts);
    this.estimates = new Float64Array(design.columns);
    this.gradientAtZero = new Float64Array(design.columns);
    this.valueAtZero = this.direct.value(ZERO);
    this.direct.gradient(ZERO, everyColumn, this.gradientAtZero);
    this.fullGram = new GramCache(workspace, design);
    this.fullGram.reset(this.direct.curvature(ZERO));
    this.fullGram.append(everyColumn);
  }

  value(point: Point): number {
    this.moveTo(point);
    let value = this.valueAtZero;
    let magnitude = value;
    for (let k = 0; k < point.indices.length; k++) {
      const j = point.indices[k];
      value += 0.5 * point.values[k] * (this.gradientAtZero[j] + this.estimates[j]);
      magnitude += point.values[k] ** 2 * this.fullGram.entry(j, j);
    }
    // The sum cancels for a nearly perfect fit; residuals do not.
    return value > 1e-5 * magnitude ? value : this.direct.value(point);
  }

  gradient(point: Point, columns: Int32Array, out: Float64Array): void {
    this.moveTo(point);
    for (let k = 0; k < columns.length; k++) out[k] = this.estimates[columns[k]];
  }

  curvature(point: Point): Float64Array {
    return this.direct.curvature(point);
  }

  proxCurvature(_point: Point, column: number): number {
    return this.fullGram.entry(column, column);
  }

  scan(point: Point, thresholds: Float64Array): Int32Array {
    this.moveTo(point);
    const suspects: number[] = [];
    for (let j = 0; j < thresholds.length; j++)
      if (Math.abs(this.estimates[j]) > thresholds[j]) suspects.push(j);
    return Int32Array.from(suspects);
  }

  sift(point: Point, filter: CandidateFilter): Int32Array {
    return this.filterCandidates(point, filter);
  }

  filterCandidates(point: Point, filter: CandidateFilter): Int32Array {
    this.moveTo(point);
    return filter(0);
  }

  private moveTo(point: Point): void {
    if (this.point.matches(point)) return;
    this.point.keep(point);
    this.estimates.set(this.gradientAtZero);
    this.fullGram.addRows(point.indices, point.values, this.estimates);
  }
}
