import { type Data, type Engine, type Problem, parameter, QR, SparsefitError } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { type Covariance, correlatedNoise, covarianceParameter, independentNoise, type Noise } from './noise';

export interface ModelOptions {
  /** Whether the model has an intercept, which is not tested. Default true. */
  readonly intercept?: boolean;
  /** The covariance of the noise, up to the factor σ². Default: independent rows. */
  readonly covariance?: Covariance;
}

export const modelSchema = {
  intercept: parameter.boolean({ description: 'allow an intercept', default: true }),
  covariance: covarianceParameter,
};

/** The first two knots of the least angle path. */
export interface Knots {
  readonly first: number;
  readonly second: number;
  /** The place of the first column to enter, among the columns that vary, and its sign. */
  readonly place: number;
  readonly sign: number;
}

/** Columns this near to parallel count as copies. */
const PARALLEL = 1 - 1e-12;
/** The most entries of R that are kept. */
const MAX_CACHED = 2 ** 24;

/**
 * The model y = Xβ + noise with white noise and unit columns A, so that the scores U = Aᵀy have
 * covariance σ²R for R = AᵀA. A is never stored, and sparse data stays sparse.
 */
export class Scores {
  /** The columns that vary. */
  readonly columns: Int32Array;
  readonly rows: number;
  /** The dimension that the noise has left after the intercept. */
  readonly dimension: number;
  readonly problem: Problem;
  readonly noise: Noise;
  private readonly norms: Float64Array;
  private readonly scratch: Float64Array;
  private readonly cache = new Map<number, Float64Array>();

  constructor(problem: Problem, noise: Noise) {
    const { design, features } = problem;
    this.problem = problem;
    this.noise = noise;
    this.rows = design.rows;
    this.dimension = design.rows - (design.columns - features);
    this.scratch = new Float64Array(design.rows);
    this.columns = new Int32Array(features).map((_, j) => j).filter((j) => design.norms[j] > 0);
    if (this.columns.length === 0)
      throw new SparsefitError(
        'invalid-data',
        'No column of x varies, so there is nothing to test. Add one that does.',
      );
    this.norms = Float64Array.from(this.columns, (column) => {
      design.readColumn(column, this.scratch);
      noise.forward(this.scratch);
      return Math.sqrt(dot(this.scratch, this.scratch));
    });
  }

  /** The whitened response. */
  response(): Float64Array {
    const response = this.problem.observed.y.slice();
    this.noise.whiten(response);
    return response;
  }

  /** Aᵀ·vector, in `out`. */
  of(vector: Float64Array, out: Float64Array = new Float64Array(this.columns.length)): Float64Array {
    const { scratch, norms } = this;
    scratch.set(vector);
    this.noise.backward(scratch);
    this.problem.design.products(scratch, this.columns, out);
    for (let k = 0; k < norms.length; k++) out[k] /= norms[k];
    return out;
  }

  /** One column of A. */
  direction(place: number): Float64Array {
    const direction = new Float64Array(this.rows);
    this.problem.design.readColumn(this.columns[place], direction);
    this.noise.forward(direction);
    for (let i = 0; i < direction.length; i++) direction[i] /= this.norms[place];
    return direction;
  }

  /** One column of R. */
  correlations(place: number): Float64Array {
    const correlations = this.cache.get(place) ?? this.of(this.direction(place));
    if (this.cache.size * correlations.length < MAX_CACHED) this.cache.set(place, correlations);
    return correlations;
  }

  /** An orthonormal basis of the columns of A. */
  span(): QR {
    const span = new QR(this.problem.workspace, this.rows);
    for (let place = 0; place < this.columns.length && span.size < this.dimension; place++)
      span.append(this.direction(place));
    return span;
  }

  /** Azaïs, De Castro and Mourareau, §1.2. */
  knots(scores: Float64Array): Knots {
    let place = 0;
    for (let k = 1; k < scores.length; k++) if (Math.abs(scores[k]) > Math.abs(scores[place])) place = k;
    const first = Math.abs(scores[place]);
    const sign = scores[place] < 0 ? -1 : 1;
    const correlations = this.correlations(place);
    let second = 0;
    for (let k = 0; k < scores.length; k++) {
      const tilt = sign * correlations[k];
      if (Math.abs(tilt) >= PARALLEL) continue;
      const rest = scores[k] - tilt * first;
      second = Math.max(second, rest / (1 - tilt), -rest / (1 + tilt));
    }
    return { first, second: Math.min(first, second), place, sign };
  }
}

/** Checks the data, and lends its scores to `use` with each column's scale. */
export function withScores<Result>(
  engine: Engine,
  data: Data,
  { intercept = true, covariance }: ModelOptions,
  whitenColumns: boolean,
  use: (scores: Scores, scales: Float64Array) => Result,
): Result {
  return engine.withProblem(data, { intercept }, (problem, { scales }) => {
    if (covariance && data.weights)
      throw new SparsefitError(
        'invalid-option',
        'Give "weights" or "covariance", not both: each states the noise.',
        { option: 'weights' },
      );
    const noise = covariance
      ? correlatedNoise(covariance, problem.design.rows, intercept, whitenColumns)
      : independentNoise(problem, intercept);
    return use(new Scores(problem, noise), scales);
  });
}
