import { GramCache, type Problem, SparsefitError } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { atRow, refuseData, rowName } from '../invalid-data';

/** A row with a leverage this near 1 is fitted exactly, whatever its y. */
const FULL_LEVERAGE = 1 - 1e-8;
/** This many doubles take 2 GiB. */
const MAX_PARTS = 2 ** 28;

/** Each observed row's cluster, numbered from 0. */
export interface Clusters {
  readonly ofRow: Int32Array;
  readonly count: number;
}

export function numberClusters(labels: readonly unknown[]): Clusters {
  const numbers = new Map<unknown, number>();
  const ofRow = Int32Array.from(labels, (label) => {
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    return numbers.get(label) as number;
  });
  return { ofRow, count: numbers.size };
}

/** Z times a vector on the free coordinates. */
export function combine({ design }: Problem, free: Int32Array, multiples: Float64Array): Float64Array {
  const column = new Float64Array(design.rows);
  design.addCombination(free, multiples, column);
  return column;
}

/** hᵢ·zᵢᵀH⁻¹zᵢ for a loss with one output, over the number of rows that row i stands for. `solve` applies H⁻¹ in place. */
export function leverages(
  problem: Problem,
  free: Int32Array,
  curvature: Float64Array,
  repeats: Float64Array | undefined,
  solve: (vector: Float64Array) => void,
): Float64Array {
  const { design, observed } = problem;
  const result = new Float64Array(design.rows);
  const column = new Float64Array(design.rows);
  free.forEach((coordinate, position) => {
    const unit = new Float64Array(free.length);
    unit[position] = 1;
    solve(unit);
    const image = combine(problem, free, unit);
    design.readColumn(coordinate, column);
    for (let i = 0; i < result.length; i++)
      result[i] += (curvature[i] * column[i] * image[i]) / (repeats?.[i] ?? 1);
  });
  const full = result.findIndex((leverage) => leverage > FULL_LEVERAGE);
  if (full >= 0) {
    refuseData(
      `The leverage of ${rowName(observed, full)} is 1, as when it alone has some level, so "hc2" and "hc3" do not exist. Use "hc1", or merge that level with another.`,
      atRow(observed, full, 'x'),
    );
  }
  return result;
}

/** A symmetric matrix from the entries of its lower triangle. */
export function symmetric(size: number, entry: (row: number, column: number) => number): number[][] {
  const lower = Array.from({ length: size }, (_, r) => Array.from({ length: r + 1 }, (__, s) => entry(r, s)));
  return lower.map((_, r) => lower.map((__, s) => lower[Math.max(r, s)][Math.min(r, s)]));
}

export function sumWithin({ ofRow, count }: Clusters, values: Float64Array): Float64Array {
  const sums = new Float64Array(count);
  for (let i = 0; i < values.length; i++) sums[ofRow[i]] += values[i];
  return sums;
}

/** Σ ssᵀ over `units` rows or clusters. `partsOf` gives each unit's part s in the coefficient of one row of H⁻¹. */
export function sumOfSquares(
  solved: readonly Float64Array[],
  units: number,
  partsOf: (multiples: Float64Array) => Float64Array,
): number[][] {
  if (units * solved.length > MAX_PARTS)
    throw new SparsefitError(
      'too-large',
      `Robust errors for ${solved.length} coefficients from ${units} rows or clusters need too much memory. Use fewer columns, or larger clusters.`,
    );
  const parts = solved.map(partsOf);
  return symmetric(parts.length, (r, s) => dot(parts[r], parts[s]));
}

/** The same for independent rows with one output. Its meat is a Gram matrix, so it stores nothing by row and column. */
export function diagonalSandwich(
  { workspace, design }: Problem,
  free: Int32Array,
  solved: readonly Float64Array[],
  gradient: Float64Array,
): number[][] {
  const meat = new GramCache(workspace, design);
  meat.reset(gradient.map((slope) => slope * slope));
  meat.append(free);
  const positions = Int32Array.from(free.keys());
  const filled = solved.map((multiples) => {
    const image = new Float64Array(free.length);
    meat.addRows(positions, multiples, image);
    return image;
  });
  return symmetric(solved.length, (r, s) => dot(filled[r], solved[s]));
}

/**
 * V₁ + V₂ − V₁₂, the last clustered by both groupings at once (Cameron, Gelbach and Miller 2011). Negative eigenvalues
 * are raised to 0 on the scale of V₁ + V₂, so that the units of the columns do not matter.
 */
export function twoWayCovariance(
  [first, second]: readonly Clusters[],
  covarianceOf: (clusters: Clusters) => number[][],
): { covariance: number[][]; repaired: boolean } {
  const both = numberClusters(Array.from(first.ofRow, (own, i) => own * second.count + second.ofRow[i]));
  const [a, b, overlap] = [first, second, both].map(covarianceOf);
  const covariance = a.map((row, r) => row.map((value, s) => value + b[r][s] - overlap[r][s]));
  const sizes = a.map((row, r) => Math.sqrt(row[r] + b[r][r]) || 1);
  const scaled = covariance.map((row, r) => row.map((value, s) => value / sizes[r] / sizes[s]));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(scaled, {
    assumeSymmetric: true,
  });
  if (realEigenvalues.every((value) => value >= 0)) return { covariance, repaired: false };
  const raised = eigenvectorMatrix
    .mmul(Matrix.diag(realEigenvalues.map((value) => Math.max(0, value))))
    .mmul(eigenvectorMatrix.transpose());
  return {
    covariance: raised.to2DArray().map((row, r) => row.map((value, s) => value * sizes[r] * sizes[s])),
    repaired: true,
  };
}
