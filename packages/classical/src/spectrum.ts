import { QR } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { compress, type Regression } from './regression';
import { combine } from './vectors';

const MAX_ORDER = 1000;

/** A = Σ valueₖ·leftₖ·rightₖᵀ, by falling value. */
export interface Decomposition {
  readonly values: Float64Array;
  readonly left: readonly Float64Array[];
  readonly right: readonly Float64Array[];
}

/** The thin SVD of a small matrix, given by rows. */
export function decompose(rows: readonly Float64Array[]): Decomposition {
  if (rows.length === 0 || rows[0].length === 0) return { values: new Float64Array(0), left: [], right: [] };
  const matrix = new Matrix(rows);
  const svd = new SingularValueDecomposition(matrix, { autoTranspose: true });
  const values = Float64Array.from(svd.diagonal.slice(0, Math.min(matrix.rows, matrix.columns)));
  const columnsOf = (vectors: Matrix): Float64Array[] =>
    Array.from(values, (_, k) => Float64Array.from(vectors.getColumn(k)));
  return { values, left: columnsOf(svd.leftSingularVectors), right: columnsOf(svd.rightSingularVectors) };
}

/**
 * The SVD of the candidates, with the free columns projected out, down to their numerical rank. A QR factorization
 * from each side leaves only a square of that order to decompose. Each right vector is divided by the roots of the
 * penalty factors, so that it is a direction of the slopes.
 */
export function spectrum(regression: Regression): Decomposition {
  regression.limitOrder(MAX_ORDER, 'Use { penalty: "ridge" } or the estimator "pls", which are iterative.');
  const { problem, candidates } = regression;
  const { span, columns } = compress(regression);
  const roots = Float64Array.from(candidates, (j) => Math.sqrt(problem.term.factors[j]));
  const rowSpace = new QR(problem.workspace, candidates.length);
  const rows = Array.from({ length: span.added }, (_, i) => roots.map((root, k) => columns[k][i] / root));
  for (const row of rows) rowSpace.append(row, 0);
  const square = decompose(rows.map((row) => rowSpace.project(row)));
  const values = square.values.filter((value) => value * value > 0);
  return {
    values,
    left: Array.from(values, (_, k) =>
      span.qr.expand(Float64Array.of(...new Float64Array(span.fixed), ...square.left[k])),
    ),
    right: Array.from(values, (_, k) => rowSpace.expand(square.right[k]).map((entry, j) => entry / roots[j])),
  };
}

/** The coordinates of a vector along the left singular vectors. */
export function coordinatesOf({ left }: Decomposition, vector: Float64Array): Float64Array {
  return Float64Array.from(left, (direction) => dot(direction, vector));
}

/** V·diag(d/(d² + λ))·coordinates. At λ = 0 it is the least-squares solution of least norm. */
export function ridgeSlopes(
  { values, right }: Decomposition,
  coordinates: Float64Array,
  lambda: number,
  count: number,
): Float64Array {
  return combine(
    right,
    values.map((value, k) => coordinates[k] / (value + lambda / value)),
    count,
  );
}

/** Σ d²/(d² + λ) */
export function ridgeDf({ values }: Decomposition, lambda: number): number {
  return values.reduce((sum, value) => sum + value / (value + lambda / value), 0);
}
