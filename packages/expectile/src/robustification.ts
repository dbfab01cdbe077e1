import {
  type LossContext,
  type LossSpec,
  type Model,
  type Observations,
  robustSpread,
  selectWeighted,
  weightedMedian,
} from '@sparsefit/core';
import { ResidualLoss, sidesOf } from './residual-loss';

/** With this many rows per coefficient, the pilot needs no penalty. */
const ROWS_PER_COEFFICIENT = 10;
/** The scale is never taken to be below this share of the one that y itself gives. */
const MIN_SHARE = 1e-3;
/** The weighted rule shrinks γ in step with min(τ, 1 − τ). Beyond this level it would leave hardly a row curved. */
const MIN_LEVEL = 1e-3;

/** Away from τ = ½, the plain rule keeps at least this share of a pilot's residuals within γ. */
const MIN_COVERED_SHARE = 0.7;

/** Which residuals give the scale s: the `'plain'` ones, or the `'weighted'` w(r)·r of the paper. */
export type GammaRule = 'plain' | 'weighted';

export interface Robustification {
  readonly gamma: number;
  /** s, which under either rule is the MAD of the residuals at τ = ½. */
  readonly responseScale: number;
}

/** Gives the residuals of a fit under a loss. It is called again until the scale has settled. */
interface Pilot {
  readonly rounds: number;
  readonly tolerance: number;
  /** Its residuals move continuously with γ. */
  readonly smooth?: boolean;
  residuals(loss: LossSpec): Float64Array;
}

function choosePilot({ rows }: Observations, context: LossContext): Pilot {
  const { engine, data, features, intercept } = context;
  // A lasso's choice among its models makes the scale jump by a few percent, so more rounds would gain nothing.
  if (rows < ROWS_PER_COEFFICIENT * (features + 1))
    return { rounds: 3, tolerance: 0.1, residuals: context.pilotResiduals };
  let start: Model | undefined;
  return {
    rounds: 20,
    tolerance: 1e-5,
    smooth: true,
    residuals(loss): Float64Array {
      start = engine.fit(data, { loss, penalty: 'none', intercept, start }).model(0);
      return context.residuals(start);
    },
  };
}

/**
 * The MAD of the residuals. Away from τ = ½ their bulk lies to one side of 0, where clipping biases the fit, so the
 * scale is raised if γ = multiple·s would not cover most of them. That happens with few rows, ties or an extreme τ.
 */
function plainScale(residuals: Float64Array, weights: Float64Array, tau: number, multiple: number): number {
  const spread = robustSpread(residuals, weights);
  if (tau === 0.5) return spread;
  const sizes = residuals.map(Math.abs);
  const order = Int32Array.from(sizes.keys());
  // The margin keeps rounding in the weights from choosing between two rows.
  const place = selectWeighted(order, order.length, sizes, weights, MIN_COVERED_SHARE + 1e-9);
  return Math.max(spread, sizes[order[place]] / multiple);
}

/** The paper's 2·mad(w(r)·r). Most residuals are on the lighter side, so it shrinks with min(τ, 1 − τ). */
function weightedScale(residuals: Float64Array, weights: Float64Array, tau: number): number {
  const squared = new ResidualLoss(sidesOf(tau));
  const slopes = residuals.map((residual) => squared.slope(residual));
  return 2 * robustSpread(slopes, weights);
}

/**
 * γ = ½·s·√(n/ln(np)) (Man, Tan, Wang and Zhou 2023, §5.1). The paper moves γ during the solve, which
 * leaves no objective to certify. Here it is iterated on pilot fits, and then frozen for the whole path.
 */
export function chooseGamma(
  observed: Observations,
  context: LossContext,
  { tau, rule }: { tau: number; rule: GammaRule },
  lossWith: (gamma: number) => LossSpec,
): Robustification {
  const { y, weights, rows } = observed;
  const multiple = Math.sqrt(rows / Math.log(Math.max(2, rows * context.features))) / 2;
  const at = (scale: number): Robustification => ({ gamma: multiple * scale, responseScale: scale });
  if (context.responseScale !== undefined) return at(context.responseScale);

  const level = Math.min(Math.max(tau, MIN_LEVEL), 1 - MIN_LEVEL);
  const scaleOf = (residuals: Float64Array): number =>
    rule === 'plain'
      ? plainScale(residuals, weights, level, multiple)
      : weightedScale(residuals, weights, level);
  const median = weightedMedian(y, weights);
  const initial = scaleOf(y.map((value) => value - median));
  if (initial === 0) return at(Math.abs(median) || 1);

  // The floor must not mistake the small weighted residuals of an extreme τ for a perfect fit.
  const floor = MIN_SHARE * (rule === 'plain' ? 1 : 2 * Math.min(level, 1 - level)) * initial;
  const pilot = choosePilot(observed, context);
  let scale = initial;
  let lastChange = 0;
  for (let round = 0; round < pilot.rounds; round++) {
    const previous = scale;
    scale = Math.max(floor, scaleOf(pilot.residuals(lossWith(multiple * scale))));
    if (Math.abs(scale - previous) <= pilot.tolerance * scale) break;
    // A MAD can swing about its fixed point for ever, so a step that turns back goes only halfway.
    const change = scale - previous;
    if (pilot.smooth && change * lastChange < 0) scale = previous + change / 2;
    lastChange = change;
  }
  return at(scale);
}
