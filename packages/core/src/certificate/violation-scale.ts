import type { Point } from '../contracts/design';
import type { Term } from '../contracts/penalty';
import type { Certificate, Problem, SmoothObjective } from '../contracts/problem';
import { ROUNDING } from '../numerics/tolerances';
import { summarize } from './term-summary';
import type { Violations } from './violations';

/** The share of the null model's largest gradient that violations are measured against when λ is smaller. */
const GRADIENT_SHARE = 1e-4;
/**
 * Rounding in the predictor grows with the coefficients, so a point that has run off would excuse itself. It may
 * excuse this share of the null model's gradient at most.
 */
const MAX_EXCUSED = 1e-6;

const NONE = new Int32Array(0);

/** The scales of one point under one term. */
interface Scales {
  /** The penalty's slope at 0. */
  readonly slope: number;
  /** How large a violation is put down to rounding, per unit of a column's norm. */
  readonly rounding: number;
  /** How large a violation rounding could cause, per unit norm. It may be more than is excused. */
  readonly noise: number;
}

/** max |gradientⱼ|/unitⱼ, exactly, from one scan. */
function largestGradient(objective: SmoothObjective, point: Point, units: Float64Array): number {
  const largestOf = (columns: Int32Array): number => {
    const gradient = new Float64Array(columns.length);
    objective.gradient(point, columns, gradient);
    return gradient.reduce((largest, value, k) => Math.max(largest, Math.abs(value) / units[columns[k]]), 0);
  };
  const thresholds = new Float64Array(units.length).fill(Infinity);
  objective.scan(point, thresholds);
  const { estimates } = objective;
  let top = 0;
  for (let j = 1; j < units.length; j++)
    if (Math.abs(estimates[j]) * units[top] > Math.abs(estimates[top]) * units[j]) top = j;
  const atLeast = largestOf(Int32Array.of(top));
  for (let j = 0; j < units.length; j++) thresholds[j] = atLeast * units[j];
  return Math.max(atLeast, largestOf(objective.scan(point, thresholds)));
}

/** Turns first-order violations into errors without units. */
export class ViolationScale {
  /** The loss's curvature per unit weight: its bound, or else its value at the origin. */
  readonly curvature: number = 0;
  private readonly problem: Problem;
  private readonly standardized: boolean;
  private readonly rootRows: number;
  /** The size of each column, when they are not standardized; otherwise 1. */
  private readonly spreads: Float64Array;
  private readonly widestSpread: number;
  private readonly gradientScale: number = 1;
  private readonly nullGradient: number = 1;
  private readonly nullGradientPerSpread: number = 1;

  constructor(problem: Problem, standardized: boolean) {
    const { design, objective, loss, origin } = problem;
    this.problem = problem;
    this.standardized = standardized;
    this.rootRows = Math.sqrt(problem.observed.rows);
    const ones = new Float64Array(design.columns).fill(1);
    this.spreads = standardized ? ones : design.norms.map((norm) => norm / this.rootRows);
    this.widestSpread = standardized
      ? 1
      : this.spreads.subarray(0, problem.slopes).reduce((a, b) => Math.max(a, b)) || 1;
    if (!standardized) for (let j = 0; j < design.columns; j++) this.spreads[j] ||= this.widestSpread;
    if (!objective || loss.kind !== 'smooth') return;

    this.nullGradient = largestGradient(objective, origin, ones);
    this.nullGradientPerSpread = standardized
      ? this.nullGradient
      : largestGradient(objective, origin, this.spreads);
    this.curvature =
      loss.curvatureBound ?? objective.curvature(origin).reduce((a, b) => a + b) / problem.outputs;
    this.gradientScale = loss.gradientScale ?? this.rowGradientSize();
  }

  scales({ indices, values }: Point, term: Term): Scales {
    const { nullGradientPerSpread, gradientScale, rootRows } = this;
    const { norms } = this.problem.design;
    let predictorSize = 0;
    for (let k = 0; k < indices.length; k++) predictorSize += norms[indices[k]] * Math.abs(values[k]);
    const inPredictor = (ROUNDING * this.curvature * predictorSize) / rootRows;
    const excused = Math.min(inPredictor, MAX_EXCUSED * Math.max(gradientScale, nullGradientPerSpread));
    return {
      slope: slopeAtZero(term),
      rounding: (ROUNDING * gradientScale + excused) / rootRows,
      noise: inPredictor / rootRows,
    };
  }

  allowances(point: Point, term: Term, columns: Int32Array, out: Float64Array): void {
    const { slope, rounding } = this.scales(point, term);
    const { tolerance, design } = this.problem;
    const { norms } = design;
    const common = this.commonReference(slope);
    for (let k = 0; k < columns.length; k++) {
      const j = columns[k];
      out[k] =
        tolerance * (common > 0 ? common : this.reference(term, slope, j)) + rounding * norms[j] + 1e-300;
    }
  }

  /** The certificate of a point that has these first-order violations. */
  certify(point: Point, term: Term, { columns, sizes }: Violations): Certificate {
    const { slope, rounding, noise } = this.scales(point, term);
    const { tolerance, design } = this.problem;
    const { norms } = design;
    const common = this.commonReference(slope);
    let error = 0;
    let count = 0;
    for (let k = 0; k < columns.length; k++) {
      const j = columns[k];
      const relative =
        (sizes[k] - rounding * norms[j]) / (common > 0 ? common : this.reference(term, slope, j));
      if (!(relative <= error) && !Number.isNaN(error)) error = relative;
      // The sizes are of no further use, but for those of the violators.
      const fails = +(relative > tolerance);
      sizes[k] *= fails;
      count += fails;
    }
    if (count === 0) return { error, violators: NONE };
    const violators = new Int32Array(count + 1);
    let beyondNoise = false;
    for (let k = 0, at = 0; k < columns.length; k++) {
      violators[at] = columns[k];
      at += +(sizes[k] > 0);
      beyondNoise ||= sizes[k] > noise * norms[columns[k]];
    }
    return {
      error: Math.min(error, Number.MAX_VALUE),
      violators: violators.subarray(0, count),
      illConditioned: !beyondNoise,
    };
  }

  /** What a violation at coordinate j is divided by. */
  private reference(term: Term, slope: number, j: number): number {
    const spread = this.spreads[j];
    // Unstandardized, a narrow column has a small gradient however wrong it is, so it is held to its own scale.
    return Math.max(
      term.factors[j] > 0 ? slope : slope * Math.min(1, spread / this.widestSpread),
      GRADIENT_SHARE * Math.min(this.nullGradient, this.nullGradientPerSpread * spread),
      Number.MIN_VALUE,
    );
  }

  /** That reference, if it is the same for all coordinates, or else 0. */
  private commonReference(slope: number): number {
    return this.standardized ? Math.max(slope, GRADIENT_SHARE * this.nullGradient, Number.MIN_VALUE) : 0;
  }

  private rowGradientSize(): number {
    const { loss, design, origin } = this.problem;
    const gradient = new Float64Array(design.rows);
    if (loss.kind === 'smooth') loss.evaluate(this.problem.predictor(origin), gradient);
    return gradient.reduce((sum, value) => sum + Math.abs(value), 0);
  }
}

/** The penalty's slope at 0, or 0 if it has none. Where factors are below 1, the least of them applies. */
function slopeAtZero(term: Term): number {
  const { leastFactor } = summarize(term);
  const lambda = leastFactor < Infinity ? term.lambda * Math.min(1, leastFactor) : 0;
  if (!(lambda > 0)) return 0;
  const slope = term.penalty.kind === 'block' ? lambda : term.penalty.derivative(0, lambda);
  return slope < Infinity ? slope : 0;
}
