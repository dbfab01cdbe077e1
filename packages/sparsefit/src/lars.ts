import type { Data } from '@sparsefit/core';
import * as exact from '@sparsefit/lars';
import { engine } from './bound';

export type { Knot, LeaveOneOut, LeaveOneOutOptions, Place } from '@sparsefit/lars';
export { lars, modelAt } from '@sparsefit/lars';

/** The lasso's leave-one-out error as an exact piecewise quadratic, and all its minima. */
export function leaveOneOut(data: Data, options?: exact.LeaveOneOutOptions): exact.LeaveOneOut {
  return exact.leaveOneOut(engine, data, options);
}

/** Leave-one-out from a single path, as if dropping a row changed no sign. */
export function approximateLeaveOneOut(
  data: Data,
  options?: exact.LassoOptions,
): exact.ApproximateLeaveOneOut {
  return exact.approximateLeaveOneOut(engine, data, options);
}

/** K-fold cross-validation of an exact path, on the fraction of its last ℓ1 norm. */
export function crossValidateFraction(
  data: Data,
  options?: exact.FractionOptions,
): exact.FractionCrossValidation {
  return exact.crossValidateFraction(engine, data, options);
}

/** Whether least angles, the lasso and forward stagewise give one path, whatever y is. */
export function pathsCoincide(
  data: exact.DiagnosticData,
  options?: exact.DiagnosticOptions,
): exact.Monotonicity {
  return exact.pathsCoincide(engine, data, options);
}

/** Whether the lasso can recover a support as the noise vanishes. */
export function irrepresentability(
  data: exact.DiagnosticData,
  options: exact.DiagnosticOptions & { readonly columns: ArrayLike<number> },
): exact.Irrepresentability {
  return exact.irrepresentability(engine, data, options);
}
