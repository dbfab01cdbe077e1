import type { Accumulator, Design, Point } from '../contracts/design';
import type { SmoothLoss } from '../contracts/loss';
import type { CandidateFilter, SmoothObjective } from '../contracts/problem';
import { SparsefitError } from '../errors';
import { indexRange } from '../input/vector';
import type { Workspace } from '../kernels/workspace';
import type { GramCache } from '../linalg/gram-cache';
import { PointMemory } from './point';
import { Screen } from './screen';

/** Screening reads about this many entries for each row. With few columns left to check, it is cheaper to read those. */
const SCREEN_COST = 20;
const MAX_UNSCREENED = 1000;

export interface ObjectiveParts {
  readonly workspace: Workspace;
  readonly design: Design;
  readonly loss: SmoothLoss;
  readonly weights: Float64Array;
  readonly offset: Float64Array | undefined;
  /** Names the loss and its plugin. */
  readonly label: string;
}

/** Writes Zβ plus the offset. */
export function writePredictor(
  design: Design,
  offset: Float64Array | undefined,
  point: Point,
  out: Float64Array,
): void {
  if (offset) out.set(offset);
  else out.fill(0);
  design.addCombination(point.indices, point.values, out);
}

/** Evaluates any smooth loss through its linear predictor. */
export class PredictorObjective implements SmoothObjective {
  readonly estimates: Float64Array;
  readonly fullGram: GramCache | undefined = undefined;
  private readonly parts: ObjectiveParts;
  private readonly predictor: Float64Array;
  private readonly rowGradient: Float64Array;
  private readonly rowCurvature: Float64Array;
  /** `estimates[j]` is exact at the present point when `exactAt[j]` equals `visit`. */
  private readonly exactAt: Int32Array;
  /** The first `exactCount` entries list those columns, and `kept` is room for their values. */
  private readonly exact: Int32Array;
  private exactCount = 0;
  private kept = new Float64Array(0);
  private visit = 0;
  private curvatureVisit = 0;
  private readonly point = new PointMemory();
  private lossValue = 0;
  private screen: Screen | undefined;
  private squares: { readonly accumulator: Accumulator; visit: number } | undefined;

  constructor(parts: ObjectiveParts) {
    const { rows, columns } = parts.design;
    this.parts = parts;
    this.estimates = new Float64Array(columns);
    this.exactAt = new Int32Array(columns);
    this.exact = new Int32Array(columns);
    this.predictor = new Float64Array(rows);
    this.rowGradient = new Float64Array(rows);
    this.rowCurvature = new Float64Array(rows);
  }

  value(point: Point): number {
    if (this.point.matches(point)) return this.lossValue;
    const { design, offset, loss } = this.parts;
    this.point.keep(point);
    this.visit++;
    this.exactCount = 0;
    writePredictor(design, offset, point, this.predictor);
    this.lossValue = loss.evaluate(this.predictor, this.rowGradient);
    if (typeof this.lossValue !== 'number' || Number.isNaN(this.lossValue)) this.blame('a value');
    return this.lossValue;
  }

  gradient(point: Point, columns: Int32Array, out: Float64Array): void {
    this.value(point);
    const { estimates, exact, exactAt, visit } = this;
    const first = this.exactCount;
    let end = first;
    for (let k = 0; k < columns.length; k++) {
      const j = columns[k];
      if (exactAt[j] === visit) continue;
      exactAt[j] = visit;
      exact[end++] = j;
    }
    this.exactCount = end;
    const whole = end - first === columns.length;
    if (end > first)
      this.parts.design.products(this.rowGradient, whole ? columns : exact.subarray(first, end), out);
    for (let k = 0; k < end - first; k++) {
      if (!Number.isFinite(out[k])) this.blame('a gradient');
      estimates[exact[first + k]] = out[k];
    }
    if (!whole) for (let k = 0; k < columns.length; k++) out[k] = estimates[columns[k]];
  }

  curvature(point: Point): Float64Array {
    const { rowCurvature } = this;
    if (this.parts.loss.quadratic && this.curvatureVisit > 0) return rowCurvature;
    this.value(point);
    if (this.curvatureVisit === this.visit) return rowCurvature;
    this.curvatureVisit = this.visit;
    this.parts.loss.curvature(this.predictor, rowCurvature);
    for (let i = 0; i < rowCurvature.length; i++)
      if (!(rowCurvature[i] >= 0 && rowCurvature[i] < Infinity)) this.blame('a curvature');
    return rowCurvature;
  }

  /** The loss's bound where it has one. Otherwise four times the local curvature, which covers short jumps. */
  proxCurvature(point: Point, column: number): number {
    const { loss, design, weights } = this.parts;
    const bound = loss.curvatureBound;
    const rowWeights = bound === undefined ? this.curvature(point) : weights;
    const visit = bound === undefined ? this.curvatureVisit : 0;
    this.squares ??= { accumulator: design.createAccumulator(), visit: -1 };
    if (this.squares.visit !== visit) this.squares.accumulator.reset(rowWeights);
    this.squares.visit = visit;
    return (bound ?? (loss.quadratic ? 1 : 4)) * this.squares.accumulator.square(column);
  }

  scan(point: Point, thresholds: Float64Array): Int32Array {
    const { design, loss } = this.parts;
    const { estimates } = this;
    this.value(point);
    const entries = design.entriesPerColumn / (loss.sharedSlopes ? 1 : (loss.outputs?.length ?? 1));
    if (
      design.columns > MAX_UNSCREENED ||
      (design.columns - this.exactCount) * entries > SCREEN_COST * design.rows
    )
      return this.screened(point, (screen) => screen.scan(this.rowGradient, thresholds, estimates));
    const every = indexRange(design.columns);
    this.gradient(point, every, estimates.slice());
    return every.filter((j) => Math.abs(estimates[j]) > thresholds[j]);
  }

  sift(point: Point, filter: CandidateFilter): Int32Array {
    return this.filterCandidates(point, filter);
  }

  filterCandidates(point: Point, filter: CandidateFilter): Int32Array {
    return this.screened(point, (screen) =>
      screen.filterCandidates(this.rowGradient, filter, this.estimates),
    );
  }

  private screened(point: Point, run: (screen: Screen) => Int32Array): Int32Array {
    this.value(point);
    const { estimates, exact } = this;
    // One product is enough to expose a gradient that is not finite, which the screen would pass over.
    if (this.exactCount === 0) this.gradient(point, Int32Array.of(estimates.length - 1), new Float64Array(1));
    const count = this.exactCount;
    if (this.kept.length < count) this.kept = new Float64Array(2 * count);
    const { kept } = this;
    for (let k = 0; k < count; k++) kept[k] = estimates[exact[k]];
    this.screen ??= new Screen(this.parts.workspace, this.parts.design);
    const suspects = run(this.screen);
    for (let k = 0; k < count; k++) estimates[exact[k]] = kept[k];
    return suspects;
  }

  private blame(what: string): never {
    throw new SparsefitError(
      'numerical-failure',
      `The ${this.parts.label} returned ${what} that is NaN or out of range. Check the loss, and the size of y and of any offset.`,
    );
  }
}
