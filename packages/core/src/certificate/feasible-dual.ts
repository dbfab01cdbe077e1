import type { PiecewiseLinearLoss } from '../contracts/loss';
import type { Problem } from '../contracts/problem';
import { withWorkspace } from '../kernels/pool';
import { QR } from '../linalg/qr';
import { DEPENDENT_NORM } from '../numerics/tolerances';

/** The given dual, moved into the loss's box. Without one, the slopes of the loss at the residuals. */
export function boxedDual(
  { pieces }: PiecewiseLinearLoss,
  given: Float64Array | undefined,
  residuals: Float64Array,
): Float64Array {
  if (!pieces) return given ?? new Float64Array(residuals.length);
  const { below, above } = pieces;
  const dual = new Float64Array(residuals.length);
  for (let i = 0; i < dual.length; i++) {
    const wanted = given ? given[i] : residuals[i] === 0 ? 0 : residuals[i] * Infinity;
    dual[i] = Math.min(Math.max(wanted, below[i]), above[i]);
  }
  return dual;
}

/**
 * The nearest dual whose products with `columns` are 0. Rows move in proportion to their room inside the
 * box, plus the share `evenness` of its width, since the rows at its ends may be needed too.
 */
export function balanceDual(
  { design, weights, workspace }: Problem,
  { pieces }: PiecewiseLinearLoss,
  dual: Float64Array,
  columns: Int32Array,
  evenness: number,
): Float64Array {
  const roots = weights.map((weight, i) => {
    if (!pieces) return Math.sqrt(weight);
    const width = pieces.above[i] - pieces.below[i];
    const room = ((dual[i] - pieces.below[i]) * (pieces.above[i] - dual[i])) / width;
    return width > 0 ? Math.sqrt(room + evenness * width) : 0;
  });
  return withWorkspace(workspace.kind, (scratch) => {
    const factor = new QR(scratch, design.rows);
    const column = new Float64Array(design.rows);
    for (const j of columns) {
      design.readColumn(j, column);
      for (let i = 0; i < column.length; i++) column[i] *= roots[i];
      factor.append(column, DEPENDENT_NORM.project);
    }
    for (let i = 0; i < column.length; i++) column[i] = roots[i] > 0 ? dual[i] / roots[i] : 0;
    factor.project(column);
    for (let i = 0; i < column.length; i++) column[i] *= roots[i];
    return column;
  });
}
