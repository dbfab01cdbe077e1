import { Cholesky, sparsePoint } from '@sparsefit/core';
import { DEPENDENT_SQUARE, RESPONSE_PATH_ROUNDING } from '@sparsefit/core/numerics';
import type { LassoSystem } from './lasso-system';

/**
 * The minimizer of a `LassoSystem` as the response moves along a line, y + t·v (Lei 2019). On each segment
 * the active coordinates A go along η = K_AA⁻¹·Z_AᵀWv. From y = 0 along v = y, this is the lasso's own path,
 * with λ = 1/t and all else scaled by t.
 *
 * After `aim`, call `settle` at each knot and then `advance`.
 */
export class ResponsePath {
  readonly theta: Float64Array;
  readonly residual: Float64Array;
  readonly members: number[] = [];
  /** Of K on the members. */
  readonly factor: Cholesky;
  /** The slopes of θ and of the residuals on this segment, and how far it goes. */
  readonly direction: Float64Array;
  readonly rates: Float64Array;
  length = 0;
  /** The rounding in a residual, and in its slope. */
  noise = 0;
  rateNoise = 0;
  private readonly system: LassoSystem;
  private readonly response: Float64Array;
  private readonly signs: Int8Array;
  private readonly active: Uint8Array;
  private readonly correlations: Float64Array;
  private readonly correlationRates: Float64Array;
  private readonly drive: Float64Array;
  /** Columns that rounding cannot tell from the span of the members. */
  private readonly barred = new Set<number>();
  private along: Float64Array;
  private next = -1;
  private stepsLeft: number;

  /** Starts at y = 0, or where another path stands. Their weights may differ only where its residual is 0. */
  constructor(system: LassoSystem, maxSteps: number, from?: ResponsePath) {
    const { rows, columns } = system.design;
    this.system = system;
    this.stepsLeft = maxSteps;
    this.factor = new Cholesky(system.problem.workspace);
    this.theta = from?.theta.slice() ?? new Float64Array(columns);
    this.correlations = from?.correlations.slice() ?? new Float64Array(columns);
    this.signs = from?.signs.slice() ?? new Int8Array(columns);
    this.residual = from?.residual.slice() ?? new Float64Array(rows);
    this.response = from?.response.slice() ?? new Float64Array(rows);
    this.noise = from?.noise ?? 0;
    this.active = new Uint8Array(columns);
    this.direction = new Float64Array(columns);
    this.correlationRates = new Float64Array(columns);
    this.drive = new Float64Array(columns);
    this.rates = new Float64Array(rows);
    this.along = new Float64Array(rows);
    for (const column of from?.members ?? []) this.admit(column, 0);
    // The intercept is the last column, and goes in first.
    for (let j = columns - 1; j >= 0; j--) if (system.thresholds[j] === 0 && !this.active[j]) this.admit(j);
  }

  /** Puts the response of a row of weight 0 on its fitted value, and returns that. */
  fitRow(row: number): number {
    this.response[row] -= this.residual[row];
    this.residual[row] = 0;
    return this.response[row];
  }

  aim(along: Float64Array): void {
    this.along = along;
    this.system.correlate(along, this.direction.fill(0), this.drive);
  }

  /** Resolves the ties at this knot, and finds the segment after it. Returns false at the cap on steps. */
  settle(): boolean {
    while (this.stepsLeft > 0) {
      this.findSlopes();
      this.findEvent();
      if (this.length > 0) return true;
      this.change();
    }
    return false;
  }

  /** Goes to the next knot, or by a shorter length. */
  advance(length: number = this.length): void {
    const { theta, correlations, residual, response, direction, correlationRates, rates, along } = this;
    for (let j = 0; j < theta.length; j++) {
      theta[j] += length * direction[j];
      correlations[j] += length * correlationRates[j];
    }
    for (let i = 0; i < residual.length; i++) {
      residual[i] += length * rates[i];
      response[i] += length * along[i];
    }
    this.noise += length * this.rateNoise;
    if (length === this.length) this.change();
  }

  /** Whether θ meets the optimality conditions, measured afresh from the data. */
  isOptimal(tolerance: number): boolean {
    const { theta, system, noise } = this;
    const { indices, values } = sparsePoint(theta.map((value) => -value));
    const residual = this.response.slice();
    system.design.addCombination(indices, values, residual);
    return system.correlate(residual, theta, new Float64Array(theta.length)).every((correlation, j) => {
      const [threshold, spread] = [system.thresholds[j], system.spreads[j]];
      const moved = Math.abs(theta[j]) * spread > noise;
      const violation = moved
        ? Math.abs(correlation - Math.sign(theta[j]) * threshold)
        : Math.abs(correlation) - threshold;
      return violation <= tolerance * threshold + 100 * noise * spread;
    });
  }

  private findSlopes(): void {
    const { members, direction, rates, along, system } = this;
    const slopes = Float64Array.from(members, (j) => -this.drive[j]);
    this.factor.solve(slopes);
    rates.set(along);
    system.design.addCombination(new Int32Array(members), slopes, rates);
    let size = Math.sqrt(along.reduce((sum, value, i) => sum + system.weights[i] * value * value, 0));
    direction.fill(0);
    members.forEach((j, k) => {
      direction[j] = -slopes[k];
      size += system.spreads[j] * Math.abs(slopes[k]);
    });
    this.rateNoise = RESPONSE_PATH_ROUNDING * size;
    system.correlate(rates, direction, this.correlationRates);
  }

  /** Of several events at the present knot, the one of least index is taken, so that they cannot cycle. */
  private findEvent(): void {
    const { theta, signs, direction, correlations, correlationRates, active, noise, rateNoise } = this;
    const { thresholds, spreads } = this.system;
    this.length = Infinity;
    for (let j = 0; j < theta.length && this.length > 0; j++) {
      // Both are in the units of the response.
      const speed = active[j]
        ? -signs[j] * direction[j] * spreads[j]
        : Math.abs(correlationRates[j]) / spreads[j];
      if (!(speed > rateNoise)) continue;
      const gap = active[j]
        ? signs[j] * theta[j] * spreads[j]
        : (thresholds[j] - Math.sign(correlationRates[j]) * correlations[j]) / spreads[j];
      const length = gap <= noise ? 0 : gap / speed;
      if (length >= this.length || this.barred.has(j)) continue;
      this.length = length;
      this.next = j;
    }
  }

  private change(): void {
    const { next, members } = this;
    this.stepsLeft--;
    if (!this.active[next]) {
      if (this.admit(next) && this.system.thresholds[next] > 0)
        this.signs[next] = Math.sign(this.correlationRates[next]);
      return;
    }
    const position = members.indexOf(next);
    members.splice(position, 1);
    this.factor.remove(position);
    this.theta[next] = 0;
    this.signs[next] = 0;
    this.active[next] = 0;
    this.barred.clear();
  }

  private admit(column: number, tolerance: number = DEPENDENT_SQUARE.solve): boolean {
    const row = this.system.hessianRow(new Int32Array([...this.members, column]));
    // Without the new row a column may be nothing but rounding, which is independent of everything.
    const real = row[this.members.length] > 1e-24 * this.system.spreads[column] ** 2;
    if (!real || !this.factor.append(row, tolerance)) {
      this.barred.add(column);
      return false;
    }
    this.members.push(column);
    this.active[column] = 1;
    return true;
  }
}
