import { type ErrorFields, type Parameter, type Problem, parameter, SparsefitError } from '@sparsefit/core';
import { dot, removeAlong } from '@sparsefit/core/numerics';
import { CholeskyDecomposition, Matrix, solve } from 'ml-matrix';

export type Covariance = readonly ArrayLike<number>[];

export const covarianceParameter: Parameter<Covariance | undefined> = parameter.custom({
  description: 'the covariance of the noise',
  optional: true,
  expected: 'a square array of rows of finite numbers',
  accepts: (value) =>
    Array.isArray(value) &&
    value.every((row) => row?.length === value.length && Array.from(row).every(Number.isFinite)),
});

/** The shape of the noise, as linear maps on the rows. Each is done in place. */
export interface Noise {
  /** The intercept's direction among whitened responses, if the model has one. */
  readonly constant: Float64Array | undefined;
  /** Makes the noise of a response independent with equal variance, and takes out the intercept. */
  whiten(vector: Float64Array): void;
  /** The map M from a column z to the direction Mz in which the whitened response is read, and Mᵀ. */
  forward(vector: Float64Array): void;
  backward(vector: Float64Array): void;
}

/** Independent noise, whose variance in a row is inverse to that row's weight. */
export function independentNoise({ observed }: Problem, intercept: boolean): Noise {
  const roots = observed.weights.map((weight) => Math.sqrt(weight * observed.totalWeight));
  const scale = (vector: Float64Array): void => {
    for (let i = 0; i < roots.length; i++) vector[i] *= roots[i];
  };
  return {
    constant: intercept ? roots : undefined,
    whiten(vector): void {
      scale(vector);
      if (intercept) removeAlong(roots, vector);
    },
    forward: scale,
    backward: scale,
  };
}

function refuse(message: string, fields?: ErrorFields): never {
  throw new SparsefitError('invalid-option', message, fields);
}

function factorize(covariance: Covariance, rows: number): Matrix {
  if (covariance.length !== rows)
    refuse(`"covariance" has ${covariance.length} rows, but x has ${rows}. Give one for each.`, {
      option: 'covariance',
    });
  const given = new Matrix(covariance.map((row) => Array.from(row)));
  const symmetric = Matrix.add(given, given.transpose()).div(2);
  if (Matrix.sub(given, symmetric).abs().max() > 1e-10 * given.max())
    refuse('"covariance" must be symmetric.', { option: 'covariance' });
  const cholesky = new CholeskyDecomposition(symmetric);
  const factor = cholesky.lowerTriangularMatrix;
  if (
    !cholesky.isPositiveDefinite() ||
    factor.diag().some((pivot, i) => !(pivot ** 2 > 1e-13 * given.get(i, i)))
  )
    refuse('"covariance" must be positive definite. Drop the rows whose noise is determined by the others.', {
      option: 'covariance',
    });
  return factor;
}

function times(matrix: Matrix): (vector: Float64Array) => void {
  const rows = matrix.to2DArray().map((row) => new Float64Array(row));
  return (vector) => vector.set(rows.map((row) => dot(row, vector)));
}

/**
 * Noise of covariance LLᵀ. Reading L⁻¹y along Lᵀz gives the plain product zᵀy, which the spacing test is
 * defined on. With `whitenColumns` it is read along L⁻¹z, as in generalized least squares.
 */
export function correlatedNoise(
  covariance: Covariance,
  rows: number,
  intercept: boolean,
  whitenColumns: boolean,
): Noise {
  const factor = factorize(covariance, rows);
  const whitener = solve(factor, Matrix.eye(rows));
  const ones = whitener.mmul(Matrix.ones(rows, 1));
  if (intercept) whitener.sub(ones.mmul(ones.transpose().mmul(whitener)).div(ones.dot(ones)));
  const constant = intercept ? new Float64Array(ones.to1DArray()) : undefined;
  const map = whitenColumns ? whitener : factor.transpose();
  return { constant, whiten: times(whitener), forward: times(map), backward: times(map.transpose()) };
}
