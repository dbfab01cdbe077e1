import type { Data, Observations } from '../contracts/data';
import type { Design } from '../contracts/design';
import type { Engine } from '../contracts/engine';
import type { MultiOutputModel } from '../contracts/results';
import type { Scaling } from '../design/scaling';
import { weightedMedian } from '../numerics/quantiles';
import type { AnyLossSpec } from '../specs/names';
import { sparsePoint } from './point';

/** Φ⁻¹(¾): the MAD of standard normal noise. */
const NORMAL_MAD = 0.6744897501960817;
/** A deviation is a gross outlier beyond this many times the usual size. */
export const OUTLIER_RATIO = 100;
/** The noise is never taken to be below this share of the spread of y. */
const MIN_SHARE = 1e-3;

/**
 * The MAD, scaled to be the standard deviation of normal values. When over half of the values are tied
 * it is 0, and the mean absolute deviation stands in, with outliers winsorized. So the result is 0 only if all are equal.
 */
export function robustSpread(values: Float64Array, weights: Float64Array): number {
  const centre = weightedMedian(values, weights);
  const deviations = values.map((value) => Math.abs(value - centre));
  const median = weightedMedian(deviations, weights);
  // A median that is tiny beside a quarter of the deviations is a tie, blurred by rounding. Beside only a few, those are outliers.
  let distant = 0;
  for (let i = 0; i < deviations.length; i++) if (median <= 1e-9 * deviations[i]) distant++;
  const tied = distant >= deviations.length / 4;
  if (!tied) return median / NORMAL_MAD;
  const untied = deviations.filter((value) => value > 0).sort();
  const limit = OUTLIER_RATIO * (untied[Math.floor(0.75 * (untied.length - 1))] ?? 0);
  const total = deviations.reduce((sum, value, i) => sum + weights[i] * Math.min(value, limit), 0);
  return (total / weights.reduce((a, b) => a + b)) * Math.sqrt(Math.PI / 2);
}

/** The user's data, and what core has made of it. */
export interface PilotSetting {
  readonly engine: Engine;
  readonly data: Data;
  readonly observed: Observations;
  readonly design: Design;
  readonly scaling: Scaling;
}

function netResponse({ y, offset }: Observations): Float64Array {
  return y.map((value, i) => value - (offset?.[i] ?? 0));
}

/** From the centred columns, since predictions from a column near 1e12 would each carry their own rounding. */
export function residualsOf(
  { observed, design, scaling }: PilotSetting,
  { outputs }: MultiOutputModel,
): Float64Array {
  const { anchors, means, scales } = scaling;
  const [{ intercept, coefficients }] = outputs;
  const { indices, values } = sparsePoint(coefficients.map((value, j) => -value * scales[j]));
  const level = indices.reduce((sum, j) => sum + coefficients[j] * (anchors[j] + means[j]), intercept);
  const residuals = netResponse(observed).map((value) => value - level);
  design.addCombination(indices, values, residuals);
  return residuals;
}

/**
 * The residuals of a short lasso path, and their spread. The model is chosen by a BIC-like charge per
 * coefficient, and has at most n/4 of them, so it cannot interpolate.
 */
export function fitPilot(
  setting: PilotSetting,
  loss: AnyLossSpec,
): { residuals: Float64Array; scale: number } {
  const { engine, data, observed, scaling } = setting;
  const { rows, weights } = observed;
  const features = scaling.scales.length;
  const net = netResponse(observed);
  const spread = robustSpread(net, weights);
  const path = engine.fit(data, { loss, nLambda: 12, lambdaMinRatio: 0.01, maxActive: Math.floor(rows / 4) });
  const charge = Math.log(Math.max(rows, features)) / (2 * rows);
  let best = { residuals: net, scale: spread, score: Infinity };
  for (const model of path) {
    const residuals = residualsOf(setting, model).map((value) => value / (1 - model.nonzero / rows));
    const scale = Math.max(robustSpread(residuals, weights), MIN_SHARE * spread);
    const score = Math.log(scale / (spread || 1)) + charge * model.nonzero;
    if (score < best.score) best = { residuals, scale, score };
  }
  return best;
}

/** The spread of a pilot's residuals. It is positive even for a constant response. */
export function estimateNoiseScale(setting: PilotSetting, pilot: (spread: number) => AnyLossSpec): number {
  const { observed } = setting;
  const spread = robustSpread(netResponse(observed), observed.weights);
  if (spread === 0) return Math.abs(observed.y[0]) || 1;
  return fitPilot(setting, pilot(spread)).scale;
}
