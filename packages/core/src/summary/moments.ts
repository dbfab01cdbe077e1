import type { ColumnMajorMatrix, Data } from '../contracts/data';
import type { Engine } from '../contracts/engine';
import type { Moments } from '../contracts/summary';
import { indexRange } from '../input/vector';
import { GramCache } from '../linalg/gram-cache';
import { factorSemidefinite } from '../numerics/semidefinite';
import { DEPENDENT_SQUARE } from '../numerics/tolerances';

/** The moments of the rows of positive weight. x is dense and column-major, and y has one value per row. */
export function measureMoments(engine: Engine, data: Data): Moments {
  return engine.withProblem(data, {}, ({ design, observed, objective, workspace, features }, { scales }) => {
    const { y, weights } = observed;
    const columns = indexRange(features);
    const gram = objective?.fullGram ?? new GramCache(workspace, design);
    if (gram.size === 0) {
      gram.reset(weights);
      gram.append(columns);
    }
    const covariance = Array.from({ length: features + 1 }, (_, row) => new Float64Array(row + 1));
    for (let row = 0; row < features; row++) gram.readRow(row, columns, covariance[row]);
    const level = y.reduce((sum, value, i) => sum + weights[i] * (value - y[0]), 0);
    const weighted = y.map((value, i) => weights[i] * (value - y[0] - level));
    design.products(weighted, columns, covariance[features]);
    covariance[features][features] = weighted.reduce(
      (sum, value, i) => sum + value * (y[i] - y[0] - level),
      0,
    );
    covariance.forEach((row, j) => {
      for (let k = 0; k <= j; k++) row[k] *= (scales[j] ?? 1) * (scales[k] ?? 1);
    });

    const first = observed.sourceRows?.[0] ?? 0;
    const { values, rows } = data.x as ColumnMajorMatrix;
    const origin = new Float64Array(features + 1);
    const mean = new Float64Array(features + 1);
    design.readRow(0, columns, mean);
    for (let j = 0; j < features; j++) {
      origin[j] = values[j * rows + first];
      mean[j] *= -scales[j];
    }
    origin[features] = (data.y as Float64Array)[first] - (data.offset?.[first] ?? 0);
    mean[features] = level;
    return { rows: observed.rows, weight: observed.totalWeight, origin, mean, covariance };
  });
}

/** The moments of two sets of rows together (Chan, Golub and LeVeque 1979). No large sums cancel. */
export function mergeMoments(a: Moments, b: Moments): Moments {
  const weight = a.weight + b.weight;
  const [own, other] = [a.weight / weight, b.weight / weight];
  const gap = a.mean.map((mean, j) => b.origin[j] - a.origin[j] + (b.mean[j] - mean));
  return {
    rows: a.rows + b.rows,
    weight,
    origin: a.origin,
    mean: a.mean.map((mean, j) => mean + other * gap[j]),
    covariance: a.covariance.map((row, j) =>
      row.map((value, k) => own * value + other * b.covariance[j][k] + own * other * gap[j] * gap[k]),
    ),
  };
}

/** The rows of L, with LLᵀ the covariance. A column that depends on earlier ones has a pivot of 0. */
export function factorMoments({ covariance }: Moments): Float64Array[] {
  const size = covariance.length;
  const factor = new Float64Array(size * size);
  for (let j = 0; j < size; j++) factor.set(covariance[j], j * size);
  factorSemidefinite(factor, size, factor, DEPENDENT_SQUARE.reproduce, 0);
  return covariance.map((row, j) => factor.slice(j * size, j * size + row.length));
}
