import type { Observations } from '@sparsefit/core';
import { weightedQuantile } from '@sparsefit/core/numerics';
import erfc from '@stdlib/math-base-special-erfc';
import { normalDensity, probit } from './density/normal';

/** Bofinger's step at the median is this many normal scores, times n^(−1/5). It serves at every level. */
const WINDOW = 1.62;
/** Quantiles that differ by less than this share of the residuals' range are tied but for rounding. */
const TIED = 1e-9;

const normalLevel = (score: number): number => erfc(-score / Math.SQRT2) / 2;

/** A fit passes through one row per coefficient, and those rows would pile up where the density is wanted. */
function withoutInterpolated(residuals: Float64Array, weights: Float64Array, df: number): Float64Array {
  const kept = weights.slice();
  const nearest = residuals.map(Math.abs).sort()[df - 1];
  for (let i = 0, dropped = 0; i < kept.length && dropped < df; i++) {
    if (Math.abs(residuals[i]) > nearest) continue;
    kept[i] = 0;
    dropped++;
  }
  const total = kept.reduce((a, b) => a + b);
  return kept.map((weight) => weight / total);
}

/**
 * The density of the residuals at their τ-quantile, from the slope of their quantiles against normal scores. That
 * plot is nearly straight in a tail, where the quantile function is not, so the window can hold many more rows
 * than a difference in τ could. It widens past ties. The density is Infinity if all residuals are tied.
 */
function densityAt(residuals: Float64Array, weights: Float64Array, tau: number, rows: number): number {
  const edge = -probit(1 / (rows + 1));
  const centre = Math.min(Math.max(probit(tau), -edge), edge);
  const quantile = (score: number): number => weightedQuantile(residuals, weights, normalLevel(score));
  const rounding = TIED * (quantile(Math.min(edge, 2)) - quantile(-Math.min(edge, 2)));
  for (let width = WINDOW * rows ** -0.2; ; width *= 2) {
    const [low, high] = [Math.max(centre - width, -edge), Math.min(centre + width, edge)];
    const rise = quantile(high) - quantile(low);
    if (rise > rounding || width >= 2 * edge) return (normalDensity(probit(tau)) * (high - low)) / rise;
  }
}

/** The mean over levels of the noise's density at each, from a fit with `df` coefficients. NaN without spare rows. */
export function meanDensity(
  { y, weights, rows }: Observations,
  predictor: Float64Array,
  taus: readonly number[],
  df: number,
): number {
  if (rows - df < 2) return Number.NaN;
  // The levels differ only in their intercepts, so one set of residuals serves all.
  const first = (taus.length >> 1) * rows;
  const residuals = y.map((value, i) => value - predictor[first + i]);
  const kept = withoutInterpolated(residuals, weights, df);
  return taus.reduce((sum, tau) => sum + densityAt(residuals, kept, tau, rows - df), 0) / taus.length;
}

/**
 * κ = V/(f·Eρ), where V is the variance of a row's subgradient: τ(1 − τ) for one level, and the mean of
 * min(τ, τ′) − ττ′ over pairs of several. A column of noise lowers 2n·ln Eρ by about κ·χ²₁ (Koenker and Machado
 * 1999). Uneven weights raise V by n·Σw².
 */
export function checkDispersion(
  observed: Observations,
  predictor: Float64Array,
  taus: readonly number[],
  { df, meanLoss }: { df: number; meanLoss: number },
): number {
  const covariances = taus.flatMap((tau) => taus.map((other) => Math.min(tau, other) - tau * other));
  const variance = covariances.reduce((a, b) => a + b) / covariances.length;
  const unevenness = observed.rows * observed.weights.reduce((sum, weight) => sum + weight * weight, 0);
  return (variance * unevenness) / (meanDensity(observed, predictor, taus, df) * meanLoss);
}
