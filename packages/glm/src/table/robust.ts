import type { Problem } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { atRow, refuseData, rowName } from '../invalid-data';

/** A row with a leverage this near 1 is fitted exactly, whatever its y. */
const FULL_LEVERAGE = 1 - 1e-8;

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

/** Σ ssᵀ over the rows, or over the clusters' sums. `influences` holds each row's part s in each coefficient. */
export function sumOfSquares(influences: readonly Float64Array[], clusters?: Clusters): number[][] {
  const sums = influences.map((influence) => {
    if (!clusters) return influence;
    const sum = new Float64Array(clusters.count);
    for (let i = 0; i < influence.length; i++) sum[clusters.ofRow[i]] += influence[i];
    return sum;
  });
  const lower = sums.map((a, r) => sums.slice(0, r + 1).map((b) => dot(a, b)));
  return lower.map((_, r) => lower.map((__, s) => lower[Math.max(r, s)][Math.min(r, s)]));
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
