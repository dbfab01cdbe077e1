import { denseValues, type Point, type Problem, type SmoothObjective, sparsePoint } from '@sparsefit/core';
import { maxAbs, norm } from '@sparsefit/core/numerics';
import type { SeparableTerm } from '../model';
import { Basis } from './basis';
import { ReducedProblem } from './reduced-problem';

/** The directions may take this many cells, or a quarter of what x takes, and their number is within these limits. */
const SPARE_CELLS = 2 ** 22;
const MIN_DIRECTIONS = 24;
const MAX_DIRECTIONS = 160;
/** A full subspace starts again from this many of the last solutions, whose span holds the path's trend. */
const KEPT_SOLUTIONS = 6;
/** Beyond this many new directions at one λ, conjugate gradients are cheaper. */
const MAX_NEW_DIRECTIONS = 120;
/** A certified point whose error is above this share of the tolerance still gives a new direction. */
const NEARLY_FAILED = 0.1;
/** A vector with less than this share outside the subspace adds only rounding. */
const NEGLIGIBLE = 1e-12;
/** The reduced problem is solved to this share of what the certificate allows, since its errors add up. */
const REDUCED_SHARE = 0.05;

/** The coordinates of a ridge problem that can move. */
export interface RidgeColumns {
  readonly penalized: Int32Array;
  readonly free: Int32Array;
}

/**
 * Ridge regression in a subspace that grows along the path. The solution is a multiple of the loss's gradient, so it
 * lies in the row space of Z, and the solutions at all λ lie close to a few dozen directions. The problem is solved on
 * those, and where the certificate fails, its own gradient is the next direction (Davidson 1975).
 *
 * Directions are orthonormal in the coordinates γⱼ = √factorⱼ·βⱼ, in which the penalty is a multiple of ‖γ‖².
 */
export class RidgeSubspace {
  private readonly problem: Problem;
  private readonly columns: RidgeColumns;
  /** βⱼ/γⱼ for each penalized coordinate. */
  private readonly scales: Float64Array;
  private readonly directions: Basis;
  private readonly reduced: ReducedProblem;
  /** The penalized coordinates and then the free ones. */
  private readonly indices: Int32Array;
  private readonly places: Int32Array;
  /** For each direction, the largest violation that a unit error in its own gradient makes in a coordinate's. */
  private peaks: number[] = [];
  private readonly vector: Float64Array;
  /** The last point's γ. */
  private readonly gamma: Float64Array;
  private readonly image: Float64Array;
  private solutions: Point[] = [];

  constructor(problem: Problem, term: SeparableTerm, columns: RidgeColumns) {
    const { design, workspace, origin } = problem;
    const { penalized, free } = columns;
    const affordable = Math.max(SPARE_CELLS / penalized.length, design.entriesPerColumn / 4, MIN_DIRECTIONS);
    const capacity = Math.floor(Math.min(affordable, MAX_DIRECTIONS));
    this.problem = problem;
    this.columns = columns;
    this.scales = Float64Array.from(penalized, (j) => 1 / Math.sqrt(term.factors[j]));
    this.directions = new Basis(workspace, penalized.length, capacity);
    this.places = Int32Array.from({ length: capacity }, (_, k) => k);
    this.indices = Int32Array.from([...penalized, ...free]);
    this.vector = new Float64Array(penalized.length);
    this.gamma = new Float64Array(penalized.length);
    this.image = new Float64Array(design.rows);
    this.reduced = new ReducedProblem(problem, term, capacity + free.length, free.length);
    const usual = denseValues(origin, design.columns);
    for (const j of free) {
      design.readColumn(j, this.image);
      this.reduced.add(this.image, usual[j]);
    }
  }

  /** The best point that it finds, and whether the certificate accepts it. */
  solve(term: SeparableTerm, start: Point): { point: Point; solved: boolean } {
    const { problem, directions } = this;
    if (start !== this.solutions.at(-1)) this.restart([start]);
    let point = start;
    for (let added = 0; ; added++) {
      const settled = this.reduced.solve(term.lambda, this.targets(start, term), problem.maxIterations);
      point = this.point();
      const { error } = problem.certify({ point }, term);
      const solved = error <= problem.tolerance;
      if (solved) this.solutions = [...this.solutions.slice(1 - KEPT_SOLUTIONS), point];
      else if (!settled || added >= Math.min(MAX_NEW_DIRECTIONS, problem.maxIterations - 1))
        return { point, solved };
      // The next λ will lack the same direction, and taking it now spares a certificate that would fail.
      if (solved && error < NEARLY_FAILED * problem.tolerance) return { point, solved };
      if (directions.size === directions.columns)
        this.restart(solved ? this.solutions : [...this.solutions, point]);
      this.writeResidual(term, point);
      if (!this.extend(false) || solved) return { point, solved };
    }
  }

  /** Writes the objective's gradient in γ, which is nearly orthogonal to the subspace. */
  private writeResidual(term: SeparableTerm, point: Point): void {
    const { vector, scales, gamma } = this;
    (this.problem.objective as SmoothObjective).gradient(point, this.columns.penalized, vector);
    const ridge = term.penalty.derivative(1, term.lambda);
    for (let k = 0; k < vector.length; k++) vector[k] = vector[k] * scales[k] + ridge * gamma[k];
  }

  /** Empties the subspace, fills it with these points, and moves to the last of them. */
  private restart(points: readonly Point[]): void {
    const { penalized, free } = this.columns;
    this.directions.size = 0;
    this.peaks = [];
    this.reduced.truncate(free.length);
    points.toReversed().forEach((point, age) => {
      const beta = denseValues(point, this.problem.design.columns);
      for (let k = 0; k < penalized.length; k++) this.vector[k] = beta[penalized[k]] / this.scales[k];
      for (let k = 0; age === 0 && k < free.length; k++) this.reduced.values[k] = beta[free[k]];
      this.extend(age === 0);
    });
  }

  /** Adds the part of `vector` outside the subspace, if there is one. With `whole`, it starts at its own length. */
  private extend(whole: boolean): boolean {
    const { directions, vector, scales } = this;
    const places = this.places.subarray(0, directions.size);
    const overlaps = new Float64Array(places.length);
    const before = norm(vector);
    let length = before;
    // Gram–Schmidt again, if so much was taken away that its rounding would show in the rest.
    for (let pass = 0, last = Infinity; pass < 3 && places.length > 0 && length < last / 10; pass++) {
      directions.products(vector, places, overlaps);
      directions.addCombination(
        places,
        overlaps.map((overlap) => -overlap),
        vector,
      );
      last = length;
      length = norm(vector);
    }
    if (!(length > NEGLIGIBLE * before)) return false;
    for (let k = 0; k < vector.length; k++) vector[k] /= length;
    directions.push(vector);
    for (let k = 0; k < vector.length; k++) vector[k] /= scales[k];
    this.peaks.push(maxAbs(vector));
    for (let k = 0; k < vector.length; k++) vector[k] *= scales[k] * scales[k];
    this.problem.design.addCombination(this.columns.penalized, vector, this.image.fill(0));
    this.reduced.add(this.image, whole ? length : 0);
    return true;
  }

  private targets(near: Point, term: SeparableTerm): number[] {
    const { penalized, free } = this.columns;
    const allowances = new Float64Array(free.length + 1);
    this.problem.allowances(near, term, Int32Array.of(...free, penalized[0]), allowances);
    const own = Array.from(free, (_, k) => allowances[k]);
    return [...own, ...this.peaks.map((peak) => allowances[free.length] / peak)].map(
      (target) => REDUCED_SHARE * target,
    );
  }

  private point(): Point {
    const { directions, indices, scales, reduced } = this;
    const { length } = this.columns.free;
    const { gamma } = this;
    directions.addCombination(
      this.places.subarray(0, directions.size),
      reduced.values.subarray(length),
      gamma.fill(0),
    );
    const values = new Float64Array(indices.length);
    for (let k = 0; k < scales.length; k++) values[k] = gamma[k] * scales[k];
    values.set(reduced.values.subarray(0, length), scales.length);
    return values.includes(0) ? sparsePoint(values, indices) : { indices, values };
  }
}
