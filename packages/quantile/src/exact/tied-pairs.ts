import type { Workspace } from '@sparsefit/core';
import { range } from '../select';
import { DifferenceMatrix, type RowPairs } from './difference-matrix';
import { interiorPointMethod } from './interior-point';
import { HANDOVER_GAP } from './methods';
import {
  gather,
  indicesWhere,
  type Matrix,
  type Method,
  type Rows,
  typicalSize,
  writeResiduals,
} from './program';
import { simplexMethod } from './simplex';

/** At an interior point's end, a residual above this share of the usual response has its final sign. */
const SETTLED = 1e-4;

/**
 * The interior-point method on all pairs, and then the simplex on those that it leaves nearly tied. The others are
 * summed into the linear cost. If one of them changes its sign, the simplex runs on all.
 */
export function tiedPairsMethod(
  workspace: Workspace,
  rows: Rows,
  base: Matrix,
  pairs: RowPairs,
  maxIterations: number,
): Method {
  const { matrix, response, below, above } = rows;
  return (costs, start) => {
    const whole = simplexMethod(workspace, rows, maxIterations);
    const near = interiorPointMethod(workspace, rows, HANDOVER_GAP, maxIterations)(costs, start);
    if (near.status !== 'optimal') return whole(costs, start);
    const residuals = new Float64Array(matrix.rows);
    writeResiduals(rows, near.coefficients, residuals);
    const settled = SETTLED * typicalSize(response);
    const kept = indicesWhere(matrix.rows, (k) => Math.abs(residuals[k]) <= settled);
    if (kept.length === 0) return whole(costs, near.coefficients, near.dual);

    const sides = residuals.map(Math.sign);
    const dual = sides.map((side, k) => (side > 0 ? above[k] : below[k]));
    for (const k of kept) sides[k] = dual[k] = 0;
    const products = new Float64Array(matrix.columns);
    matrix.products(dual, range(matrix.columns), products);
    const tied = { upper: kept.map((k) => pairs.upper[k]), lower: kept.map((k) => pairs.lower[k]) };
    const part = {
      matrix: new DifferenceMatrix(workspace, base, tied),
      response: gather(response, kept),
      below: gather(below, kept),
      above: gather(above, kept),
    };
    const linear = costs.linear.map((cost, j) => cost - products[j]);
    const outcome = simplexMethod(workspace, part, maxIterations)(
      { ...costs, linear },
      near.coefficients,
      gather(near.dual, kept),
    );
    writeResiduals(rows, outcome.coefficients, residuals);
    if (outcome.status !== 'optimal' || residuals.some((residual, k) => sides[k] * residual < 0))
      return whole(costs, near.coefficients, near.dual);
    for (let m = 0; m < kept.length; m++) dual[kept[m]] = outcome.dual[m];
    return { ...outcome, dual };
  };
}
