import { AsymmetricLoss } from './asymmetric-loss';
import { ResidualLoss } from './residual-loss';

/** With more of the weight beyond γ than this, the fit is nearer to a quantile than to an expectile. */
const MAX_CLIPPED_SHARE = 1 / 3;
/** A bias of one standard error lowers the coverage of a 95% interval to 83%. */
const MAX_BIAS = 1;

const rounded = (value: number): number => Number(value.toPrecision(3));

function clippingWarnings({ gamma }: ResidualLoss, residuals: Float64Array, weights: Float64Array): string[] {
  const share = residuals.reduce((sum, value, i) => sum + (Math.abs(value) > gamma ? weights[i] : 0), 0);
  if (share <= MAX_CLIPPED_SHARE) return [];
  return [
    `γ = ${rounded(gamma)} clips ${Math.round(100 * share)}% of the rows, so the fit is nearer to a quantile than to ` +
      'the expectile, above all in its intercept. Give a larger "gamma".',
  ];
}

/** A loss that warns when it clips many rows. */
export class WatchedLoss extends AsymmetricLoss {
  warningsAt(predictor: Float64Array): string[] {
    const { y, weights } = this.observed;
    const residuals = y.map((value, i) => value - predictor[i]);
    return clippingWarnings(this.row, residuals, weights);
  }
}

/** A few clipped rows can bias the intercept too. The expectile of the residuals says by how much. */
export function interceptWarnings(
  row: ResidualLoss,
  residuals: Float64Array,
  weights: Float64Array,
  standardError: number,
): string[] {
  // At τ = ½ both tails are clipped alike, so a shift in the residuals' expectile would show only outliers, not bias.
  if (row.below === row.above || row.gamma === Infinity) return [];
  const shift = new ResidualLoss(row).centre(residuals, weights);
  if (Math.abs(shift) <= MAX_BIAS * standardError) return [];
  return [
    `Without clipping at γ = ${rounded(row.gamma)} the intercept would move by ${rounded(shift)}, more than its standard ` +
      'error. Unless the clipped rows are errors, its interval may miss the expectile. A larger "gamma" lowers that bias.',
  ];
}
