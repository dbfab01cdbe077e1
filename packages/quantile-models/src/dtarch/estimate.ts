import { SparsefitError } from '@sparsefit/core';
import { mean, median, sum } from '@sparsefit/core/numerics';
import { estimateLevels } from '../composite/level-weights';
import { type Columns, combine, scaleRows } from '../least-squares';
import type { Surface } from '../nonlinear/surface';
import type { WeightedLevels } from '../nonlinear/tangent';
import { descend } from '../nonlinear/trust-region';
import { pick } from '../sample';
import { covarianceOf, type DtarchCovariance } from './covariance';
import { DtarchDesign, type LagTable } from './design';
import type { DtarchMethod, Estimate } from './estimated';
import type { Structure } from './model';

const MAX_STEPS = 200;
const MAX_ROUNDS = 10;
/** A regime's constant stays within this factor of the first one's, which is held fixed. */
const WIDEST_RATIO = 1e6;

/** While α moves inside h, the corner of each lagged |ε| is rounded by this share of the median, or tangents stall on it. */
const CORNER = 0.02;

/** Least absolute deviations on some columns, within lower bounds. */
function absoluteFit(
  { kernels }: DtarchDesign,
  columns: Columns,
  y: Float64Array,
  weights?: Float64Array,
  lower?: Float64Array,
): Float64Array {
  const start = lower ?? new Float64Array(columns.length);
  if (columns.length === 0) return start;
  const surface = {
    linear: true,
    values: (slopes: Float64Array) => combine(columns, slopes, y.length),
    jacobian: () => columns,
  };
  const total = weights ? sum(weights) : 1;
  const rowWeights = weights?.map((weight) => weight / total);
  return descend(
    surface,
    { y, levels: { taus: [0.5], weights: [1] }, intercepts: false, rowWeights, lower, kernels },
    start,
    1,
  ).parameters;
}

function residualsAt(
  design: DtarchDesign,
  y: Float64Array,
  alpha: Float64Array,
): Pick<Estimate, 'residuals' | 'kept'> {
  const centres = combine(design.means[0], alpha, y.length);
  const residuals = y.map((value, t) => value - centres[t]);
  const rounding = 1e-10 * mean(residuals.map(Math.abs));
  return {
    residuals,
    kept: [...y.keys()].filter((t) => Math.abs(residuals[t]) > rounding + 1e-13 * Math.abs(y[t])),
  };
}

function requireRows(
  design: DtarchDesign,
  { thresholds, delay }: Structure,
  dates: readonly number[],
  kind: string,
): void {
  for (let regime = 0; regime <= thresholds.length; regime++) {
    const found = dates.filter((t) => design.regimes[t] === regime).length;
    const needed =
      2 * [...design.meanTerms, ...design.scaleTerms].filter((term) => term.regime === regime).length;
    if (found >= needed) continue;
    const which =
      thresholds.length === 0
        ? 'The series'
        : `Regime ${regime + 1}, where ${thresholds[regime - 1] ?? '−∞'} < y(t − ${delay}) ≤ ${thresholds[regime] ?? '∞'},`;
    throw new SparsefitError(
      'invalid-data',
      `${which} has ${found} ${kind}, but needs ${needed}: two for each coefficient. Move the thresholds, lower the orders, or give a longer series.`,
    );
  }
}

/** Minimizes the composite loss of ln|ε(α)| − ln h over β, or also over the α inside h. */
function fitScale(
  design: DtarchDesign,
  y: Float64Array,
  from: Pick<Estimate, 'alpha' | 'beta' | 'levels'>,
  jointly = false,
): Estimate {
  const { levels } = from;
  const { residuals, kept } = residualsAt(design, y, from.alpha);
  const typical = mean(residuals.map(Math.abs));
  const corner = CORNER * median(pick(residuals, kept).map(Math.abs).sort());
  const free = jointly ? from.alpha.length : 0;
  const onKept = (columns: Columns): Columns => columns.map((column) => pick(column, kept));
  const fixed = onKept(design.scales(from.alpha));
  const columnsAt = (parameters: Float64Array): Columns =>
    jointly ? onKept(design.scales(parameters.subarray(0, free), corner)) : fixed;
  const surface: Surface = {
    values: (parameters) =>
      combine(columnsAt(parameters), parameters.subarray(free), kept.length).map(Math.log),
    jacobian(parameters, values) {
      const inAlpha = jointly
        ? onKept(design.scaleGradient(parameters.subarray(0, free), parameters.subarray(free), corner))
        : [];
      return scaleRows(
        [...inAlpha, ...columnsAt(parameters)],
        values.map((value) => Math.exp(-value)),
      );
    },
  };
  // The loss is the same for every multiple of β, so the first constant is held while solving.
  const start = Float64Array.from([...from.alpha.subarray(0, free), ...from.beta]);
  const [lower, upper] = [start.map(() => -Infinity), start.map(() => Infinity)];
  design.scaleTerms.forEach(({ lag }, k) => {
    lower[free + k] = lag === 0 ? Math.min(from.beta[k], from.beta[0] / WIDEST_RATIO) : 0;
    upper[free + k] = Math.max(from.beta[k], (from.beta[0] * WIDEST_RATIO) / (lag === 0 ? 1 : typical));
  });
  lower[free] = upper[free] = from.beta[0];
  const logs = pick(residuals, kept).map((value) => Math.log(Math.abs(value)));
  const descent = descend(
    surface,
    { y: logs, levels, intercepts: true, lower, upper, kernels: design.kernels },
    start,
    MAX_STEPS,
  );

  const alpha = jointly ? descent.parameters.slice(0, free) : from.alpha;
  const after = residualsAt(design, y, alpha);
  const raw = combine(design.scales(alpha), descent.parameters.subarray(free), y.length);
  const factor = median(Float64Array.from(after.kept, (t) => Math.abs(after.residuals[t]) / raw[t]).sort());
  const beta = descent.parameters.slice(free).map((value) => value * factor);
  return { design, alpha, beta, levels, ...after, scales: raw.map((value) => value * factor), descent };
}

/** α by least absolute deviations, then β with α fixed. */
export function residualEstimate(
  { y, lags, kernels }: LagTable,
  structure: Structure,
  levels: WeightedLevels,
): Estimate {
  const design = new DtarchDesign(structure, lags, y.length, kernels);
  requireRows(design, structure, [...y.keys()], 'dates');
  const alpha = absoluteFit(design, design.means[0], y);
  const { residuals, kept } = residualsAt(design, y, alpha);
  requireRows(design, structure, kept, 'dates whose residual is not 0');
  const sizes = pick(residuals, kept).map(Math.abs);
  const least = median(sizes.toSorted()) / 20;
  const lower = Float64Array.from(design.scaleTerms, ({ lag }) => (lag === 0 ? least : 0));
  const beta = absoluteFit(
    design,
    design.scales(alpha).map((column) => pick(column, kept)),
    sizes,
    undefined,
    lower,
  );
  return fitScale(design, y, { alpha, beta, levels });
}

export interface Plan {
  readonly method: DtarchMethod;
  readonly levels: WeightedLevels;
  readonly estimateWeights: boolean;
}

/** The estimate by any method, its covariance, and how many times α was moved. */
export function fullEstimate(
  table: LagTable,
  structure: Structure,
  { method, levels, estimateWeights }: Plan,
  warnings: string[],
): Estimate & { readonly covariance: DtarchCovariance; readonly rounds: number } {
  const { y } = table;
  let fit = residualEstimate(table, structure, levels);
  const { design } = fit;
  if (estimateWeights)
    fit = fitScale(design, y, {
      ...fit,
      levels: estimateLevels(levels, fit.descent.residuals, 1e-10, warnings),
    });
  const done = (rounds: number) => ({ ...fit, covariance: covarianceOf(fit, method), rounds });
  if (fit.alpha.length === 0 || method === 'residual') return done(0);
  if (method === 'weighted') {
    fit = fitScale(design, y, {
      ...fit,
      alpha: absoluteFit(
        design,
        design.means[0],
        y,
        fit.scales.map((scale) => 1 / scale),
      ),
    });
    return done(1);
  }
  if (design.scaleTerms.every(({ lag }, k) => lag === 0 || fit.beta[k] === 0))
    throw new SparsefitError(
      'invalid-data',
      `Method "${method}" learns the mean only through the ARCH slopes, and they are all 0. Use method "weighted".`,
    );
  for (let rounds = 1; ; rounds++) {
    const before = fit.alpha;
    fit = fitScale(design, y, fit, true);
    const result = done(rounds);
    const { variances } = result.covariance;
    if (
      method === 'one-step' ||
      before.every((value, j) => Math.abs(value - fit.alpha[j]) <= 0.1 * Math.sqrt(variances[j] ?? 0))
    )
      return result;
    if (rounds < MAX_ROUNDS) continue;
    warnings.push(
      `After ${rounds} rounds the mean still moves by more than a tenth of its standard error. The iteration is no descent, and need not settle.`,
    );
    return result;
  }
}
