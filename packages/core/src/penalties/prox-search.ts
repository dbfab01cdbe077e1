import type { SeparablePenalty } from '../contracts/penalty';
import { bisect } from '../numerics/roots';

const EVEN_POINTS = 32;
/** Points that approach the lower end by quarters, since penalties are most curved near 0. */
const NEAR_POINTS = 12;

/**
 * Minimizes f(t) = ½·curvature·t² − z·t + P(t) over 0 ≤ low ≤ t ≤ high from P's value and derivative.
 * It bisects wherever f′ turns positive on a grid, and takes the best of those points and the ends.
 */
export function searchProx(
  penalty: SeparablePenalty,
  z: number,
  curvature: number,
  lambda: number,
  low: number,
  high: number,
  column?: number,
): number {
  // P does not fall, so f rises beyond the unpenalized minimizer.
  const top = Math.min(high, z / curvature);
  if (!(top > low)) return low;
  const value = (t: number): number => t * (0.5 * curvature * t - z) + penalty.value(t, lambda, column);
  const falling = (t: number): boolean => curvature * t - z + penalty.derivative(t, lambda, column) < 0;
  if (penalty.convex) return !falling(low) ? low : falling(top) ? top : bisect(falling, low, top);

  let best = low;
  let least = value(low);
  const consider = (t: number): void => {
    const candidate = value(t);
    if (candidate < least) [best, least] = [t, candidate];
  };
  let left = low;
  let wasFalling = falling(low);
  for (let k = 1 - NEAR_POINTS; k <= EVEN_POINTS; k++) {
    const right = k === EVEN_POINTS ? top : low + ((top - low) * (k > 0 ? k : 4 ** (k - 1))) / EVEN_POINTS;
    const isFalling = falling(right);
    if (wasFalling && !isFalling) {
      const turn = bisect(falling, left, right);
      // Just past the threshold the gain over `low` is below rounding, but the slope there is not.
      if (left === low) [best, least] = [turn, value(turn)];
      else consider(turn);
    }
    left = right;
    wasFalling = isFalling;
  }
  consider(top);
  return best;
}
