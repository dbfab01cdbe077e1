import type { Coordinates } from './coordinates';
import type { Estimates, System } from './system';

/**
 * Finds where the present segment ends.
 *
 * Carried on to λ = 0, the segment would reach the least-squares fit on the moving coordinates. All is
 * linear in λ, so a condition fails on the way if and only if it fails there. That leaves one root per
 * coordinate: a column that has just left can return only with the other sign, and a column in the span
 * of the moving ones, whose correlation ends at 0, never enters.
 *
 * Of several events at the present knot, the one of least index is taken. With that rule the changes
 * at a tie cannot cycle.
 */
export class NextEvent {
  /** The coordinate that changes, or −1 when the segment reaches λ = 0. */
  column = -1;
  /** Its place among the members when it stops, or −1 when it starts. */
  position = -1;
  /** The way it is going: 1 or −1. */
  way = 0;
  /** How far λ falls, and where to. They are kept apart because either may be tiny beside λ. */
  length = 0;
  lambda = 0;
  private readonly coordinates: Coordinates;
  private readonly system: System;
  private readonly candidates: Int32Array;

  constructor(coordinates: Coordinates, system: System) {
    this.coordinates = coordinates;
    this.system = system;
    this.candidates = new Int32Array(system.estimates ? coordinates.beta.length : 0);
  }

  /** `noise` and `endNoise` are the rounding in a correlation per unit spread, here and at λ = 0. */
  find(lambda: number, direction: Float64Array, noise: number, endNoise: number): void {
    const { estimates } = this.system;
    do {
      this.column = -1;
      this.length = lambda;
      this.lambda = 0;
      this.findStop(lambda, direction, noise, endNoise);
      this.findStart(lambda, noise, endNoise);
    } while (estimates && this.sharpen(estimates, noise));
  }

  /** A condition holds by `gap` now, and fails by `excess` at λ = 0. */
  private offer(
    column: number,
    position: number,
    way: number,
    lambda: number,
    gap: number,
    excess: number,
  ): void {
    const length = lambda * (gap / (gap + excess));
    if (this.column >= 0 && (length > this.length || (length === this.length && column > this.column)))
      return;
    this.column = column;
    this.position = position;
    this.way = way;
    this.length = length;
    this.lambda = lambda * (excess / (gap + excess));
  }

  private findStop(lambda: number, direction: Float64Array, noise: number, endNoise: number): void {
    const { members, count, beta, low, high, spreads } = this.coordinates;
    for (let k = 0; k < count; k++) {
      const j = members[k];
      const rate = direction[k];
      // Most stay within their limits all the way, and this branch is predictable where the sign's is not.
      const end = beta[j] + lambda * rate;
      if (end >= low[j] && end <= high[j]) continue;
      const gap = rate > 0 ? high[j] - beta[j] : beta[j] - low[j];
      const excess = lambda * Math.abs(rate) - gap;
      if (excess * spreads[j] > endNoise)
        this.offer(j, k, rate > 0 ? 1 : -1, lambda, gap * spreads[j] > noise ? gap : 0, excess);
    }
  }

  private findStart(lambda: number, noise: number, endNoise: number): void {
    const { beta, rise, fall, ridges, spreads } = this.coordinates;
    const { correlations, rates } = this.system;
    for (let j = 0; j < beta.length; j++) {
      if (rise[j] === Infinity && fall[j] === Infinity) continue;
      const now = correlations[j] - ridges[j] * beta[j];
      // Most are still clear of their limits at the earliest event so far.
      const then = now - this.length * rates[j];
      const margin = 2 * noise * spreads[j];
      if (then + margin < this.lambda * rise[j] && margin - then < this.lambda * fall[j]) continue;
      const end = now - lambda * rates[j];
      const excess = Math.abs(end);
      const gap = end > 0 ? lambda * rise[j] - now : lambda * fall[j] + now;
      if (gap === Infinity || !(excess > endNoise * spreads[j])) continue;
      this.offer(j, -1, end > 0 ? 1 : -1, lambda, gap > noise * spreads[j] ? gap : 0, excess);
    }
  }

  /** Refines every estimate that leaves room for an earlier event. Returns whether there was one. */
  private sharpen(estimates: Estimates, noise: number): boolean {
    const { beta, rise, fall, ridges, spreads } = this.coordinates;
    const { correlations, rates } = this.system;
    const { correlationErrors, rateErrors } = estimates;
    const { length, lambda, candidates, column } = this;
    let count = 0;
    for (let j = 0; j < beta.length; j++) {
      if (correlationErrors[j] === 0 && rateErrors[j] === 0) continue;
      const value = correlations[j] - ridges[j] * beta[j] - length * rates[j];
      const error = correlationErrors[j] + length * rateErrors[j] + noise * spreads[j];
      const above = rise[j] < Infinity && value + error >= lambda * rise[j];
      const below = fall[j] < Infinity && error - value >= lambda * fall[j];
      if (above || below || j === column) candidates[count++] = j;
    }
    if (count > 0) estimates.refine(candidates.subarray(0, count));
    return count > 0;
  }
}
