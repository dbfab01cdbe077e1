import { type Data, LongCall, type Path, type WorkPlan } from '@sparsefit/core';

/**
 * What it takes to follow each row's path as far as the first `knots` knots of the path on all rows. A step with k of
 * p columns in the model updates the correlations, for pk, and solves with the factor, for 2k². It keeps two numbers.
 */
export function costOfRowPaths({ x }: Data, path: Path, knots: number): Omit<WorkPlan, 'steps'> {
  const columns = path.columnScales.length;
  let work = 0;
  for (let knot = 0; knot < knots; knot++) {
    const { nonzero } = path.model(knot);
    work += Math.min(columns * nonzero, LongCall.passWork(x)) + 2 * nonzero ** 2;
  }
  return {
    work: path.rows * work,
    numbers: 2 * path.rows * knots,
    size: `${path.rows} rows, ${columns} columns and ${knots} knots`,
    remedy: 'Give a small "earlyExit", or use approximateLeaveOneOut or crossValidate.',
  };
}
