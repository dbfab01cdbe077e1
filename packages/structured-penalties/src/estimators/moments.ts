import {
  type EstimatorContext,
  type Point,
  type Problem,
  SparsefitError,
  type Step,
  sparsePoint,
  type Walk,
} from '@sparsefit/core';
import { inherited } from './pilot';

/** The most columns for a method that decomposes the whole Gram matrix. */
const MAX_COLUMNS = 2000;

/**
 * Least squares as G = ZᵀWZ and c = ZᵀWy. Its columns are scaled to length 1 whatever "standardize" says, so that
 * no tolerance depends on their units. They are centred when there is an intercept, which is then the mean of y.
 */
export class Moments {
  readonly size: number;
  readonly correlations: Float64Array;
  /** The length of each of the problem's columns, or 0. */
  readonly lengths: Float64Array;
  /** The penalty factors for these columns: f·|β| is factor·|coordinate|. */
  readonly factors: Float64Array;
  readonly problem: Problem;
  private readonly method: string;
  private readonly every: Int32Array;

  constructor(problem: Problem, context: EstimatorContext, method: string) {
    const { design, weights, observed, features, term } = problem;
    for (const option of ['lower', 'upper', 'start'] as const) {
      if (context.options[option] !== undefined)
        throw new SparsefitError('unsupported', `Estimator "${method}" takes no "${option}". Leave it out.`);
    }
    const squares = design.createAccumulator();
    squares.reset(weights);
    this.problem = problem;
    this.method = method;
    this.size = features;
    this.every = new Int32Array(features).map((_, j) => j);
    this.lengths = Float64Array.from(this.every, (j) =>
      design.norms[j] > 0 ? Math.sqrt(squares.square(j)) : 0,
    );
    this.factors = this.lengths.map((length, j) => term.factors[j] / (length || 1));
    const level = problem.predictor(problem.origin);
    this.correlations = this.products(observed.y.map((value, i) => value - level[i]));
  }

  /** The product of each column with a vector, under the weights. */
  products(vector: Float64Array): Float64Array {
    const { design, weights } = this.problem;
    const products = new Float64Array(this.size);
    design.products(
      vector.map((value, i) => value * weights[i]),
      this.every,
      products,
    );
    return products.map((value, j) => (this.lengths[j] > 0 ? value / this.lengths[j] : 0));
  }

  /** The fitted values of these coordinates, without the intercept. */
  fitted(coordinates: ArrayLike<number>): Float64Array {
    const { design } = this.problem;
    const { indices, values } = sparsePoint(this.unscale(coordinates));
    const fitted = new Float64Array(design.rows);
    design.addCombination(indices, values, fitted);
    return fitted;
  }

  /** One column of G. */
  column(j: number): Float64Array {
    const axis = new Float64Array(this.size);
    axis[j] = 1;
    return this.products(this.fitted(axis));
  }

  /** All of G. */
  gram(): Float64Array[] {
    if (this.size > MAX_COLUMNS) {
      throw new SparsefitError(
        'too-large',
        `Estimator "${this.method}" decomposes the Gram matrix, and takes ${MAX_COLUMNS} columns at most, not ${this.size}. Screen the columns first.`,
      );
    }
    return Array.from(this.every, (j) => this.column(j));
  }

  /** The problem's point at these coordinates, with its intercept. */
  point(coordinates: ArrayLike<number>): Point {
    const { origin, design } = this.problem;
    const values = new Float64Array(design.columns);
    values.set(this.unscale(coordinates));
    if (origin.indices.length > 0) values[this.size] = origin.values[0];
    return sparsePoint(values);
  }

  private unscale(coordinates: ArrayLike<number>): Float64Array {
    return this.lengths.map((length, j) => (length > 0 ? coordinates[j] / length : 0));
  }
}

/** The user's λ values, or the default grid moved to start at `top`. */
export function gridFrom(
  problem: Problem,
  context: EstimatorContext,
  top: number,
  lambdaMinRatio?: number,
): readonly number[] {
  const { lambda } = context.grid(problem, { solve: () => ({ point: problem.origin }) }, { lambdaMinRatio });
  if (context.options.lambda !== undefined || lambda[0] === 0) return lambda;
  return lambda.map((value) => (top || 1) * (value / lambda[0]));
}

/** A walk of steps that each bring the error of their own defining equations as `priorError`. */
export function selfCertified(
  lambdas: readonly number[],
  stepAt: (lambda: number, index: number) => Omit<Step, 'lambda'>,
): Walk {
  function* steps(): Walk['steps'] {
    for (const [index, lambda] of lambdas.entries()) yield { ...stepAt(lambda, index), lambda };
    return undefined;
  }
  return { steps: steps(), total: lambdas.length, certify: (step) => step.priorError ?? Number.MAX_VALUE };
}

/** What the user's columns are shifted and divided by, to give the problem's. */
export function scalingOf(context: EstimatorContext): { centres: Float64Array; scales: Float64Array } {
  return context.engine.withProblem(context.data, inherited(context), (_, { centres, scales }) => ({
    centres,
    scales,
  }));
}
