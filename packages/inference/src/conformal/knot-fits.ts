import { Cholesky, type Problem } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { LassoSystem } from './lasso-system';
import type { ResponsePath } from './response-path';

/** A fit of the labelled rows that is linear in y on a frozen set of columns, with Hessian K. */
export interface FrozenFit {
  /** The coordinates in the model, the intercept among them. */
  readonly members: readonly number[];
  readonly residual: Float64Array;
  /** For a new row z, on the members: its prediction, zᵀK⁻¹z, and ZK⁻¹z. */
  influence(row: Float64Array): { prediction: number; leverage: number; spill: Float64Array };
}

function frozenFit(
  problem: Problem,
  members: readonly number[],
  factor: Cholesky,
  theta: Float64Array,
): FrozenFit {
  const { design, observed } = problem;
  const columns = new Int32Array(members);
  const combine = (multiples: Float64Array): Float64Array => {
    const sum = new Float64Array(design.rows);
    design.addCombination(columns, multiples, sum);
    return sum;
  };
  return {
    members,
    residual: combine(theta).map((fitted, i) => observed.y[i] - fitted),
    influence(row) {
      const solved = row.slice();
      factor.solve(solved);
      return { prediction: dot(row, theta), leverage: dot(row, solved), spill: combine(solved) };
    },
  };
}

/** The path's own fit at its knot λ = 1/t, with the columns of the segment below. At t = 0, the null model. */
export function lassoFit(problem: Problem, path: ResponsePath, reached: number): FrozenFit {
  const theta = Float64Array.from(path.members, (j) =>
    reached > 0 ? path.theta[j] / reached : path.direction[j],
  );
  return frozenFit(problem, path.members, path.factor, theta);
}

/** Ridge regression on a few columns. */
export function ridgeOnColumns(problem: Problem): (members: readonly number[], ridge: number) => FrozenFit {
  const { design, weights, observed, term } = problem;
  const zeros = new Float64Array(design.columns);
  const plain = new LassoSystem(problem, weights, zeros);
  const products = plain.correlate(observed.y, zeros, new Float64Array(design.columns));
  const factor = new Cholesky(problem.workspace);
  return (members, ridge) => {
    const { length } = members;
    const gram = new Float64Array(length * length);
    design.gram(new Int32Array(members), 0, weights, gram);
    factor.clear();
    const write = (k: number, out: Float64Array): void => {
      out.set(gram.subarray(k * length, k * length + k + 1));
      out[k] += ridge * term.factors[members[k]];
    };
    factor.extend(length, write, 1e-14);
    const theta = Float64Array.from(members, (j) => products[j]);
    factor.solve(theta);
    return frozenFit(problem, members, factor, theta);
  };
}

/**
 * Ridge regression on all columns, with equal factors. One decomposition W^½Z = UDVᵀ serves every ridge, and
 * stays small when p > n. The columns are centred, so the intercept is apart from them.
 */
export function ridgeOnAll(problem: Problem): (members: readonly number[], ridge: number) => FrozenFit {
  const { design, weights, observed, features } = problem;
  const roots = weights.map(Math.sqrt);
  const scaled = new Matrix(design.rows, features);
  const column = new Float64Array(design.rows);
  for (let j = 0; j < features; j++) {
    design.readColumn(j, column);
    scaled.setColumn(
      j,
      Array.from(column, (value, i) => value * roots[i]),
    );
  }
  const svd = new SingularValueDecomposition(scaled, { autoTranspose: true });
  const singular = svd.diagonal.slice(0, svd.rank);
  const [left, right] = [svd.leftSingularVectors, svd.rightSingularVectors].map((vectors) =>
    singular.map((_, k) => Float64Array.from(vectors.getColumn(k))),
  );
  const intercept = design.columns > features ? 1 : 0;
  const mean = intercept * dot(weights, observed.y);
  const centred = observed.y.map((value, i) => roots[i] * (value - mean));
  const members = Array.from({ length: design.columns }, (_, j) => j);

  return (_, ridge) => {
    const gains = singular.map((value) => 1 / (value * value + ridge));
    /** level + Z·V·multiples */
    const combine = (level: number, multiples: readonly number[]): Float64Array =>
      roots.map(
        (root, i) => level + multiples.reduce((sum, m, k) => sum + m * singular[k] * left[k][i], 0) / root,
      );
    const theta = singular.map((value, k) => gains[k] * value * dot(left[k], centred));
    return {
      members,
      residual: combine(mean, theta).map((fitted, i) => observed.y[i] - fitted),
      influence(row) {
        const slopes = row.subarray(0, features);
        const turned = right.map((vector) => dot(vector, slopes));
        const total = (of: (k: number) => number): number => turned.reduce((sum, v, k) => sum + v * of(k), 0);
        const outside =
          turned.length < features ? Math.max(0, dot(slopes, slopes) - total((k) => turned[k])) : 0;
        return {
          prediction: mean + total((k) => theta[k]),
          leverage: intercept + total((k) => turned[k] * gains[k]) + outside / ridge,
          spill: combine(
            intercept,
            turned.map((value, k) => value * gains[k]),
          ),
        };
      },
    };
  };
}
