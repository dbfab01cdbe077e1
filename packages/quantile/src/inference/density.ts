import { SparsefitError } from '@sparsefit/core';
import { interpolatedQuantile } from '@sparsefit/core/numerics';
import { type BandwidthRule, levelStep, twoSidedStep } from '../density/bandwidth';
import { normalDensity, probit } from '../density/normal';
import { range } from '../select';
import { type Fitted, residualsAt, roundingLevel, type Setting } from './fitted';

function refuseTies(method: string, tau: number): never {
  throw new SparsefitError(
    'invalid-data',
    `Method "${method}" finds no density at τ = ${tau}: too many residuals are tied, or too few lie near that level. Use method "bootstrap".`,
  );
}

/** wᵢ·fᵢ, with the density fᵢ = 2h over the rise of row i's fitted quantile from τ − h to τ + h (Hendricks and Koenker 1992). */
function differenceDensities(setting: Setting, fitted: Fitted, tau: number, step: number): Float64Array {
  const [below, above] = [tau - step, tau + step].map((level) => residualsAt(setting, level, fitted.model));
  const least = roundingLevel(fitted);
  let crossed = 0;
  const densities = fitted.problem.weights.map((weight, i) => {
    const rise = below[i] - above[i];
    if (rise > least) return (2 * step * weight) / rise;
    crossed++;
    return 0;
  });
  if (densities.length - crossed < fitted.estimates.length) refuseTies('nid', tau);
  if (crossed > 0)
    setting.warnings.push(
      `The fits on either side of τ = ${tau} meet or cross at ${crossed} of ${densities.length} rows, whose density is taken as 0.`,
    );
  return densities;
}

/** wᵢ·fᵢ by a normal kernel on the weighted residuals (Powell 1991). */
function kernelDensities(fitted: Fitted, tau: number, step: number): Float64Array {
  const { weights } = fitted.problem;
  const weighted = fitted.residual.map((value, i) => value * weights[i]);
  const rows = weighted.length;
  const mean = weighted.reduce((a, b) => a + b) / rows;
  const deviation = Math.sqrt(weighted.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (rows - 1));
  const sorted = weighted.toSorted();
  const quartiles = interpolatedQuantile(sorted, 0.75) - interpolatedQuantile(sorted, 0.25);
  if (quartiles * rows <= roundingLevel(fitted)) refuseTies('kernel', tau);
  const width = (probit(tau + step) - probit(tau - step)) * Math.min(deviation, quartiles / 1.34);
  return weighted.map((value, i) => (weights[i] ** 2 * normalDensity(value / width)) / width);
}

/** Each row's weight times the density of its response at the fitted quantile: the bread of the sandwich. */
export function densities(
  setting: Setting,
  fitted: Fitted,
  { method, tau, rule }: { method: 'nid' | 'kernel'; tau: number; rule: BandwidthRule },
): Float64Array {
  const step = twoSidedStep(rule, tau, fitted.residual.length);
  return method === 'nid'
    ? differenceDensities(setting, fitted, tau, step)
    : kernelDensities(fitted, tau, step);
}

/**
 * The bread when all weighted residuals have one density. Its inverse is the slope of the median regression
 * of the residuals nearest 0, in order, on their ranks.
 */
export function commonDensity(
  { engine }: Setting,
  fitted: Fitted,
  tau: number,
  rule: BandwidthRule,
): Float64Array {
  const { weights } = fitted.problem;
  const rows = weights.length;
  const size = fitted.estimates.length;
  const least = roundingLevel(fitted);
  const weighted = fitted.residual.map((value, i) => value * weights[i]);
  const count = 1 + Math.max(size + 1, Math.ceil(rows * levelStep(rule, tau, rows)));
  const nearest = range(rows)
    .filter((i) => Math.abs(fitted.residual[i]) > least)
    .sort((a, b) => Math.abs(weighted[a]) - Math.abs(weighted[b]))
    .subarray(0, count);
  if (nearest.length < 2) refuseTies('iid', tau);
  const y = Float64Array.from(nearest, (i) => weighted[i]).sort();
  const x = Array.from(y, (_, k) => [k / (rows - size)]);
  const [sparsity] = engine.fit({ x, y }, { loss: 'quantile', penalty: 'none' }).model(0).coefficients;
  if (!(sparsity * rows > least)) refuseTies('iid', tau);
  return weights.map((weight) => (weight * weight) / sparsity);
}
