import type { Workspace } from '@sparsefit/core';
import { interiorPointMethod } from './interior-point';
import { type MethodFor, sampleSize, withPreprocessing } from './preprocess';
import { type Costs, type Method, movableColumns, type Rows } from './program';
import { simplexMethod } from './simplex';

/** The interior-point method factors a matrix of this order at most. */
export const MAX_INTERIOR_COLUMNS = 4000;
/** The gap at which the interior-point method hands over to the simplex, and at which a pilot is good enough. */
export const HANDOVER_GAP = 1e-9;
const PILOT_GAP = 1e-4;

export type Algorithm = 'simplex' | 'interior-point' | 'automatic';

export interface Plan {
  readonly algorithm: Algorithm;
  readonly preprocess: boolean;
  readonly maxIterations: number;
}

/** Whether a fit on a small share of the rows is likely to save time. */
export function preprocessingPays({ matrix }: Rows): boolean {
  return matrix.rows >= 10_000 && sampleSize(matrix.rows, matrix.columns) <= matrix.rows / 4;
}

/**
 * The simplex takes several steps for each column that it must bring in, each a pass over the data. The
 * interior-point method takes a dozen Gram matrices, whatever the start.
 */
function interiorPays({ matrix }: Rows, costs: Costs, start: Float64Array): boolean {
  const movable = movableColumns(costs);
  const entering = movable.filter((j) => costs.l1[j] === 0 && start[j] === 0).length;
  const fits = movable.length <= Math.min(MAX_INTERIOR_COLUMNS, matrix.rows / 2);
  return fits && matrix.rows >= 500 && entering >= Math.max(10, movable.length / 4);
}

function direct(
  workspace: Workspace,
  rows: Rows,
  { algorithm, maxIterations }: Plan,
  pilot: boolean,
): Method {
  const simplex = simplexMethod(workspace, rows, maxIterations);
  const interior = interiorPointMethod(workspace, rows, pilot ? PILOT_GAP : HANDOVER_GAP, maxIterations);
  return (costs, start, startDual) => {
    const byInterior = algorithm === 'automatic' ? interiorPays(rows, costs, start) : algorithm !== 'simplex';
    if (!byInterior) return simplex(costs, start, startDual);
    const near = interior(costs, start);
    return pilot ? near : simplex(costs, near.coefficients);
  };
}

/** A method whose answers are exact. */
export function exactMethod(workspace: Workspace, rows: Rows, plan: Plan): Method {
  const whole = direct(workspace, rows, plan, false);
  const methodFor: MethodFor = (space, part, purpose) => direct(space, part, plan, purpose === 'pilot');
  return plan.preprocess ? withPreprocessing(workspace, rows, methodFor, whole) : whole;
}
