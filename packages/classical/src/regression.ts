import { type Point, type Problem, QR, SparsefitError, sparsePoint } from '@sparsefit/core';
import { addMultiple, DEPENDENT_NORM, dot, norm } from '@sparsefit/core/numerics';

/**
 * A weighted least-squares problem seen as an unweighted one: every row is multiplied by the root of its
 * weight. With several responses, columns are named by the coordinates of the first.
 */
export class Regression {
  readonly problem: Problem;
  readonly rows: number;
  /** The intercept, and the columns of penalty factor 0. They are in every model. */
  readonly free: readonly number[];
  /** The other columns. */
  readonly candidates: Int32Array;
  readonly responses: readonly Float64Array[];
  private readonly roots: Float64Array;
  private readonly stacked: Float64Array;

  constructor(problem: Problem) {
    const { observed, term, features, slopes, design } = problem;
    const { rows, y, weights } = observed;
    this.problem = problem;
    this.rows = rows;
    this.roots = weights.map(Math.sqrt);
    this.stacked = new Float64Array(design.rows);
    const columns = Int32Array.from({ length: features }, (_, j) => j);
    this.free = [
      ...(design.columns > slopes ? [slopes] : []),
      ...columns.filter((j) => term.factors[j] === 0),
    ];
    this.candidates = columns.filter((j) => term.factors[j] > 0);
    this.responses = Array.from({ length: observed.responses }, (_, k) => this.weigh(y.subarray(k * rows)));
  }

  /** The first block of rows, each times the root of its weight. */
  weigh(values: Float64Array): Float64Array {
    const { roots } = this;
    const weighted = new Float64Array(roots.length);
    for (let i = 0; i < roots.length; i++) weighted[i] = roots[i] * values[i];
    return weighted;
  }

  column(index: number): Float64Array {
    this.problem.design.readColumn(index, this.stacked);
    return this.weigh(this.stacked);
  }

  /** Z·direction */
  image({ indices, values }: Point): Float64Array {
    this.problem.design.addCombination(indices, values, this.stacked.fill(0));
    return this.weigh(this.stacked);
  }

  /** The product of each listed column with a vector. */
  products(vector: Float64Array, columns: Int32Array): Float64Array {
    const out = new Float64Array(columns.length);
    this.stacked.fill(0).set(this.weigh(vector));
    this.problem.design.products(this.stacked, columns, out);
    return out;
  }

  /** Refuses a factorization of every column whose order would pass `most`. */
  limitOrder(most: number, remedy: string): void {
    const order = Math.min(this.rows, this.problem.features);
    if (order <= most) return;
    throw new SparsefitError(
      'too-large',
      `This method needs a dense factorization of order ${order}, and the most is ${most}. ${remedy}`,
    );
  }
}

/** The span of the free columns and of what has been added, as a QR factorization. */
export class Span {
  readonly qr: QR;
  /** What each column of the factorization is, as a combination of the problem's columns. */
  readonly directions: Point[] = [];
  /** How many of them are free columns. An aliased one is left out. */
  readonly fixed: number;
  private readonly regression: Regression;

  constructor(regression: Regression) {
    this.regression = regression;
    this.qr = new QR(regression.problem.workspace, regression.rows);
    for (const column of regression.free) this.addColumn(column);
    this.fixed = this.qr.size;
  }

  /** How many directions have been added. */
  get added(): number {
    return this.qr.size - this.fixed;
  }

  /** The columns in the span, in order, when all its directions are single columns. */
  get columns(): number[] {
    return this.directions.map(({ indices }) => indices[0]);
  }

  /** Returns false, and changes nothing, if the direction is aliased with the span. */
  add(direction: Point): boolean {
    const independent = this.qr.append(this.regression.image(direction), DEPENDENT_NORM.leastSquares);
    if (independent) this.directions.push(direction);
    return independent;
  }

  addColumn(column: number): boolean {
    return this.add(sparsePoint([1], [column]));
  }

  /** Makes the added columns these, less any that are aliased, with as few changes as it can. */
  select(columns: readonly number[]): void {
    const wanted = new Set(columns);
    for (let place = this.qr.size - 1; place >= this.fixed; place--) {
      if (wanted.delete(this.directions[place].indices[0])) continue;
      this.qr.remove(place);
      this.directions.splice(place, 1);
    }
    for (const column of wanted) this.addColumn(column);
  }

  /** The part of a vector outside the span. */
  residual(vector: Float64Array): Float64Array {
    const rest = vector.slice();
    this.qr.project(rest);
    return rest;
  }

  /** Adds to `beta` the coefficients that fit `target` best within the span. */
  fit(
    target: Float64Array = this.regression.responses[0],
    beta: Float64Array = new Float64Array(this.regression.problem.design.columns),
  ): Float64Array {
    const multiples = this.qr.project(target.slice());
    this.qr.solveUpper(multiples);
    this.directions.forEach(({ indices, values }, k) => {
      for (let at = 0; at < indices.length; at++) beta[indices[at]] += multiples[k] * values[at];
    });
    return beta;
  }

  /** Given the candidates' slopes, every coefficient: the span is fitted to what they leave of `response`. */
  complete(slopes: Float64Array, response: Float64Array): Float64Array {
    const { regression } = this;
    const rest = response.slice();
    addMultiple(-1, regression.image(sparsePoint(slopes, regression.candidates)), rest);
    const beta = this.fit(rest);
    for (let k = 0; k < slopes.length; k++) beta[regression.candidates[k]] = slopes[k];
    return beta;
  }
}

/** The candidates and the first response in an orthonormal basis of what the candidates add to the free columns. */
export interface Compressed {
  /** Holds every candidate that is not aliased with earlier ones. */
  readonly span: Span;
  readonly columns: readonly Float64Array[];
  /** Each candidate's norm before the free columns were taken out. */
  readonly norms: Float64Array;
  readonly response: Float64Array;
  /** The mean squared residual of the whole span. */
  readonly outside: number;
}

/** After this, searches and decompositions cost nothing more for having many rows. */
export function compress(regression: Regression): Compressed {
  const { candidates, responses } = regression;
  const span = new Span(regression);
  span.select(Array.from(candidates));
  const norms = new Float64Array(candidates.length);
  const columns = Array.from(candidates, (j, k) => {
    const column = regression.column(j);
    norms[k] = norm(column);
    const coordinates = span.qr.project(column).subarray(span.fixed);
    return norm(coordinates) > DEPENDENT_NORM.leastSquares * norms[k] ? coordinates : coordinates.fill(0);
  });
  const rest = responses[0].slice();
  const response = span.qr.project(rest).subarray(span.fixed);
  return { span, columns, norms, response, outside: dot(rest, rest) };
}
