import { SparsefitError } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { normalDensity, probit, twoSidedStep } from '@sparsefit/quantile/density';
import { type Columns, combine, inverseGram, type Kernels, projectOut, scaleRows } from '../least-squares';
import { centred, pick, spreadOf } from '../sample';

export interface WeightedFit {
  readonly tau: number;
  /** Without the intercept. Incomplete rows may hold any finite value. */
  readonly columns: Columns;
  readonly names: readonly string[];
  readonly residuals: Float64Array;
  /** 0 for an incomplete row. */
  readonly weights: Float64Array;
  /** Below this size a residual is 0. */
  readonly rounding: number;
  /** Each row's score in the model of the weights, by columns. None, to take the weights as known. */
  readonly weightScores: Columns;
  readonly kernels: Kernels;
}

/** The standard deviation of Powell's (1991) uniform kernel, with the step in τ of Hall and Sheather (1988). */
function kernelWidth(residuals: Float64Array, tau: number): number {
  const step = twoSidedStep('hall-sheather', tau, residuals.length);
  return ((probit(tau + step) - probit(tau - step)) * spreadOf(residuals.toSorted())) / Math.sqrt(3);
}

/**
 * Σ₁⁻¹(Σ₂ − Σ₃I⁻¹Σ₃ᵀ)Σ₁⁻¹/n, with the intercept first (Sherwood 2014, Theorem 4.1, which prints I for I⁻¹).
 * The middle is the variance of the weighted scores mψx once the scores of the weights' model are regressed
 * out. It is computed in that way, so it cannot turn negative.
 */
export function correctedCovariance({
  tau,
  columns,
  names,
  residuals,
  weights,
  rounding,
  weightScores,
  kernels,
}: WeightedFit): number[][] {
  const rows = residuals.length;
  const width = kernelWidth(
    pick(
      residuals,
      [...weights.keys()].filter((i) => weights[i] > 0),
    ),
    tau,
  );
  if (!(width > rounding)) throw new SparsefitError('invalid-data', 'The residuals have no spread.');
  const shifted = columns.map(centred);
  const design = [new Float64Array(rows).fill(1), ...shifted];
  const inverse = inverseGram(
    scaleRows(
      design,
      weights.map((weight, i) => Math.sqrt((weight * normalDensity(residuals[i] / width)) / width)),
    ),
    kernels,
  );
  if ('dependent' in inverse)
    throw new SparsefitError(
      'invalid-data',
      `On the complete rows, "${names[inverse.dependent - 1]}" is constant or a combination of other columns.`,
    );
  // The rows that the fit passes through could lie on either side, so they get ψ its mean square.
  const signs = residuals.map((residual, i) =>
    Math.abs(residual) <= rounding ? (-1) ** i * Math.sqrt(tau * (1 - tau)) : tau - Number(residual < 0),
  );
  const scores = projectOut(
    weightScores,
    scaleRows(
      design,
      signs.map((sign, i) => sign * weights[i]),
    ),
    kernels,
  );
  const influences = inverse.map((row) => combine(scores, row, rows));
  influences[0] = combine(influences, [1, ...columns.map((column, j) => shifted[j][0] - column[0])], rows);
  return influences.map((left) => influences.map((right) => dot(left, right)));
}
