import type { PenaltyFace, ProximalPenalty } from '@sparsefit/core';
import { shrinkageRatios } from '../penalties/structure';
import { curvesSomewhere } from './prox-face';

/**
 * The degrees of freedom of a block whose penalty states none, and which has `free` directions to move in. On a flat
 * face each counts in full, as in the lasso. A curved penalty also shrinks the fit along its face, and each counts by
 * the ratio of the fit to the unpenalized one (Breheny and Huang 2009), as in the built-in group penalties.
 */
export function defaultDf(
  penalty: ProximalPenalty,
  face: PenaltyFace,
  {
    values,
    curvatures,
    block,
    free,
  }: { values: Float64Array; curvatures: Float64Array; block: number; free: number },
): number {
  if (!face.addHessianProduct && (penalty.face || !curvesSomewhere(penalty, block))) return free;
  if (!penalty.metric) return Math.max(0, shrinkageRatios(values, face, curvatures));
  // Under a metric M the members are not orthogonal, so the block has one ratio, measured along the fit itself.
  const [axis, image] = [new Float64Array(values.length), new Float64Array(values.length)];
  let curvature = 0;
  for (let k = 0; k < values.length; k++) {
    axis.fill(0)[k] = 1;
    penalty.metric(axis, block, image);
    curvature += curvatures[k] / image[k] / values.length;
  }
  penalty.metric(values, block, image);
  const along = (vector: Float64Array): number =>
    values.reduce((sum, value, k) => sum + value * vector[k], 0);
  const fitted = curvature * along(image);
  return fitted && (free * fitted) / (fitted + along(face.gradient));
}
