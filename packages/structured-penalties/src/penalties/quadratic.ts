import {
  type BlockPenalty,
  type Engine,
  type MatrixInput,
  openMatrix,
  type PenaltyContext,
  type PenaltyDefinition,
  type Point,
  parameter,
  SparsefitError,
  sparsePoint,
  withWorkspace,
} from '@sparsefit/core';
import { factorSemidefinite } from '@sparsefit/core/numerics';
import { matrixParameter } from '../read-matrix';
import { findChains } from './fused';
import { weightedLasso } from './weighted-lasso';

/** Asymmetry and negative curvature up to this share of the diagonal are put down to rounding. */
const SLACK = 1e-9;
const EMPTY: Point = { indices: new Int32Array(0), values: new Float64Array(0) };

function refuse(message: string): never {
  throw new SparsefitError('invalid-option', `"matrix" in penalty "quadratic-lasso" ${message}`);
}

/**
 * With the slack on its diagonal, a semidefinite matrix has a pivot in every row but those that are all 0. Only the
 * envelope is stored, so that a banded matrix costs little.
 */
function checkSemidefinite(columns: readonly Point[], kind: Engine['kernels']): void {
  const faulty = withWorkspace(kind, (workspace) => {
    const firsts = columns.map(({ indices }, r) => Math.min(indices[0] ?? r, r));
    const origins = firsts.map((first, r) => workspace.store([], r - first + 1) - first);
    const { f64, kernels } = workspace;
    columns.forEach(({ indices, values }, r) => {
      for (let k = 0; indices[k] <= r; k++) f64[origins[r] + indices[k]] = values[k];
      f64[origins[r] + r] *= 1 + SLACK;
    });
    const pivotless = factorSemidefinite(f64, columns.length, f64, 0, 0, {
      firsts,
      origins,
      dot: kernels.dot,
    });
    return pivotless.find((r) => columns[r].indices.length > 0);
  });
  if (faulty === undefined) return;
  // A row with 0 on the diagonal goes wrong only at its first entry.
  const order = Math.max(faulty, columns[faulty].indices[0]) + 1;
  refuse(`is not positive semidefinite: its first ${order} rows and columns have a negative eigenvalue.`);
}

/** The columns of a symmetric positive semidefinite matrix, without their zeros. */
function readQuadratic(given: MatrixInput, { features, kernels = 'plain' }: PenaltyContext): Point[] {
  const source = openMatrix(given, 'matrix');
  if (source.rows !== features || source.columns !== features)
    refuse(
      `is ${source.rows} × ${source.columns}, but x has ${features} columns. Give a square matrix of that order.`,
    );
  const line = new Float64Array(features);
  const entries = Array.from({ length: features }, () => new Map<number, number>());
  const diagonal = line.map((_, j) => {
    source.read(j, 1, line, features);
    for (let i = 0; i < features; i++) if (line[i] !== 0) entries[j].set(i, line[i]);
    return line[j];
  });
  const columns = entries.map((column, j) => {
    for (const [i, value] of column) {
      const mirror = entries[i].get(j) ?? 0;
      if (Math.abs(value - mirror) > SLACK * Math.sqrt(Math.abs(diagonal[i] * diagonal[j])))
        refuse(
          `is not symmetric: it holds ${value} at row ${i}, column ${j} (from 0), and ${mirror} opposite.`,
        );
      if (i < j || mirror === 0) column.set(i, mirror);
    }
    return sparsePoint([...column.values()], [...column.keys()]);
  });
  checkSemidefinite(columns, kernels);
  return columns;
}

/** The lasso plus ½βᵀQβ, given Q's column at each penalized coordinate. */
function ridgedLasso(columns: ReadonlyMap<number, Point>, mu: number): BlockPenalty {
  const lasso = weightedLasso(Array.from(columns.keys(), (j) => Int32Array.of(j)));
  if (mu === 0) return lasso;
  return { ...lasso, outlastsLambda: true, tiesNeighbours: true, quadratic: (j) => columns.get(j) ?? EMPTY };
}

export function smoothness(fallback: number): ReturnType<typeof parameter.number> {
  return parameter.number({ description: 'the weight of the quadratic term', default: fallback, atLeast: 0 });
}

/** Hebiri (2009, ch. 3); Hebiri and van de Geer (2011). */
export const smoothLasso: PenaltyDefinition<{ mu: number }> = {
  name: 'smooth-lasso',
  description: 'λ‖β‖₁ + ½μΣ(βⱼ − βⱼ₋₁)²: sparse, and pulls neighbouring coefficients together',
  lassoPlusQuadratic: true,
  parameters: { mu: smoothness(0.1) },
  create({ mu }, context) {
    const columns = new Map<number, Point>();
    for (const chain of findChains(context)) {
      chain.forEach((j, k) => {
        const [before, after] = [k > 0 ? mu : 0, k + 1 < chain.length ? mu : 0];
        columns.set(j, sparsePoint([-before, before + after, -after], [j - 1, j, j + 1]));
      });
    }
    return ridgedLasso(columns, mu);
  },
};

export const quadraticLasso: PenaltyDefinition<{ matrix: MatrixInput; mu: number }> = {
  name: 'quadratic-lasso',
  description: 'λ‖β‖₁ + ½μβᵀQβ for any positive semidefinite Q, such as the Laplacian of a graph',
  lassoPlusQuadratic: true,
  parameters: { matrix: matrixParameter('Q', false), mu: smoothness(1) },
  create({ matrix, mu }, context: PenaltyContext) {
    const { features, data } = context;
    const given = readQuadratic(matrix, context);
    const columns = new Map<number, Point>();
    for (const j of findChains(context).flatMap((chain) => [...chain])) {
      const { indices, values } = given[j % features];
      const kept = values.map((value, k) => (data?.factors[indices[k]] === 0 ? 0 : mu * value));
      columns.set(
        j,
        sparsePoint(
          kept,
          indices.map((feature) => j - (j % features) + feature),
        ),
      );
    }
    return ridgedLasso(columns, mu);
  },
};
