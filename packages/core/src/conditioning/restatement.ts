import type { Point } from '../contracts/design';
import type { Term } from '../contracts/penalty';
import type { Problem } from '../contracts/problem';
import { ReplacedDesign } from '../design/replaced';
import { QR } from '../linalg/qr';
import { denseValues, sparsePoint } from '../problem/point';
import type { Prepared } from '../problem/prepare';
import type { Coefficients } from '../problem/units';
import { type Bulk, winsorize } from './far-values';

/** What to change in the columns of x. */
export interface Changes {
  /** Columns with far values, which are read again about the centres of their bulks. */
  readonly far: ReadonlyMap<number, Bulk>;
  /** How far those values may stay, in spreads. */
  readonly limit: number;
  /** Columns with no penalty and no bound, which are made orthonormal. */
  readonly free: readonly number[];
  /** The share of a free column's norm below which what the others leave of it counts as nothing. */
  readonly rounding: number;
  /** The free columns that are known to be combinations of the others. */
  readonly redundant: ReadonlySet<number>;
}

/** A problem stated again in columns that are well conditioned, and the way to and from its coordinates. */
export class Restatement {
  readonly problem: Problem;
  /** The free columns that lie in the span of the others, and so are left out. */
  readonly dropped: number[] = [];
  private readonly prepared: Prepared;
  /** The same coordinates as the original's, about the new centres, with no value winsorized. */
  private readonly faithful: Problem;
  /** What is taken from each changed column, in the user's units: the bulk's centre, and then the mean of the rest. */
  private readonly centres = new Map<number, { anchor: number; mean: number }>();
  private readonly qr: QR;
  private readonly basis: number[] = [];

  constructor(prepared: Prepared, stated: Problem, { far, limit, free, rounding, redundant }: Changes) {
    const { base, readColumn, centred, restate } = prepared.columns;
    const { weights, rows } = stated.observed;
    const { scales } = prepared.units.scaling;
    this.prepared = prepared;
    const whole = [...far].map(([j, { centre }]) => readColumn(j).map((value) => value - centre));
    const near = whole.map((column) => column.slice());
    winsorize(near, [...far.values()], limit);
    const exact = new Map<number, Float64Array>();
    const replacements = new Map<number, Float64Array>();
    [...far].forEach(([j, { centre }], k) => {
      const mean = centred ? near[k].reduce((sum, value, i) => sum + weights[i] * value, 0) : -centre;
      const standardize = (value: number): number => (value - mean) / scales[j];
      this.centres.set(j, { anchor: centre, mean });
      exact.set(j, whole[k].map(standardize));
      replacements.set(j, near[k].map(standardize));
    });

    this.qr = new QR(stated.workspace, rows);
    const roots = weights.map(Math.sqrt);
    const winsorized = new ReplacedDesign(base, new Map(replacements));
    for (const j of free) {
      const column = new Float64Array(rows);
      winsorized.readColumn(j, column);
      const independent =
        !redundant.has(j) &&
        this.qr.append(
          column.map((value, i) => roots[i] * value),
          rounding,
        );
      (independent ? this.basis : this.dropped).push(j);
      const unit = new Float64Array(this.qr.size).fill(Number(independent), -1);
      replacements.set(
        j,
        this.qr.expand(unit).map((value, i) => value / roots[i]),
      );
    }
    this.faithful = restate(stated, new ReplacedDesign(base, exact));
    this.problem = restate(stated, new ReplacedDesign(base, replacements));
  }

  /** The term with the dropped columns held at 0. */
  termOf(term: Term): Term {
    const [lower, upper] = [term.lower.slice(), term.upper.slice()];
    for (const first of this.firstSlopes())
      for (const j of this.dropped) lower[first + j] = upper[first + j] = 0;
    return { ...term, lower, upper };
  }

  /** The point of this problem that has the predictor of one of the original's. */
  enter(point: Point): Point {
    const { design, slopes, outputs, features } = this.problem;
    const { anchors, means, scales } = this.prepared.units.scaling;
    const values = denseValues(point, design.columns);
    for (let output = 0; output < outputs && design.columns > slopes; output++) {
      for (const [j, { anchor, mean }] of this.centres) {
        const shift = (anchor + mean - anchors[j] - means[j]) / scales[j];
        values[slopes + output] += shift * values[((output * features) % slopes) + j];
      }
    }
    return this.rotate(values, (vector) => this.qr.multiplyUpper(vector));
  }

  /** The coefficients of the original's columns, with intercepts about the new centres. */
  leave(point: Point): Point {
    return this.rotate(denseValues(point, this.problem.design.columns), (vector) =>
      this.qr.solveUpper(vector),
    );
  }

  /** The loss on the rows as they are, of the coefficients that would be reported. */
  faithfulLoss(point: Point): number {
    const { loss, design } = this.faithful;
    const predictor = this.faithful.predictor(this.leave(point));
    const value =
      loss.kind === 'smooth'
        ? loss.evaluate(predictor, new Float64Array(design.rows))
        : loss.value(predictor);
    // A far row can overflow a loss.
    return Number.isNaN(value) ? Infinity : value;
  }

  restore(point: Point, level: number | undefined): Coefficients {
    return this.prepared.units.about(this.centres).restore(this.leave(point), level);
  }

  private firstSlopes(): number[] {
    const { slopes, features } = this.problem;
    return Array.from({ length: slopes / features }, (_, output) => output * features);
  }

  private rotate(values: Float64Array, apply: (vector: Float64Array) => void): Point {
    for (const first of this.firstSlopes()) {
      const vector = Float64Array.from(this.basis, (j) => values[first + j]);
      apply(vector);
      for (const j of this.dropped) values[first + j] = 0;
      for (const [k, j] of this.basis.entries()) values[first + j] = vector[k];
    }
    return sparsePoint(values);
  }
}
