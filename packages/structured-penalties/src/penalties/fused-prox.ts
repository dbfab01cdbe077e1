import type { Bounds } from '@sparsefit/core';

/**
 * The derivative of a convex piecewise-quadratic function, as a rising polyline. Two corners with one x are a jump.
 * Beyond the ends it is flat until `addQuadratic` gives it a slope.
 */
class Derivative {
  private x: number[] = [0];
  private y: number[] = [0];
  private outerSlope = 0;

  /** Adds ½·curvature·b² − z·b. */
  addQuadratic(curvature: number, z: number): void {
    const { x, y } = this;
    for (let k = 0; k < x.length; k++) y[k] += curvature * x[k] - z;
    this.outerSlope = curvature;
  }

  /** Adds size·|b|. */
  addCorner(size: number): void {
    const after = this.split(0);
    const { x, y } = this;
    x.splice(after, 0, 0);
    y.splice(after, 0, y[after - 1]);
    for (let k = 0; k < y.length; k++) y[k] += k < after ? -size : size;
  }

  /** Where it passes a level. */
  crossing(level: number): number {
    const { x, y } = this;
    const last = x.length - 1;
    if (level <= y[0]) return x[0] + (level - y[0]) / this.outerSlope;
    if (level >= y[last]) return x[last] + (level - y[last]) / this.outerSlope;
    let k = 1;
    while (y[k] < level) k++;
    // Interpolating from the nearer corner keeps the digits, since the other may be very far away.
    const near = level - y[k - 1] < y[k] - level ? k - 1 : k;
    return x[near] + ((x[k] - x[k - 1]) * (level - y[near])) / (y[k] - y[k - 1]);
  }

  /** Makes it −limit up to `low`, and limit from `high` on. */
  flatten(low: number, high: number, limit: number): void {
    this.split(low);
    this.split(high);
    const x = [low];
    const y = [-limit];
    for (let k = 0; k < this.x.length; k++) {
      if (this.x[k] < low || this.x[k] > high) continue;
      const level = Math.min(Math.max(this.y[k], -limit), limit);
      // The middle of a jump is no corner.
      if (x.length > 1 && x[x.length - 2] === this.x[k]) y[y.length - 1] = level;
      else {
        x.push(this.x[k]);
        y.push(level);
      }
    }
    x.push(high);
    y.push(limit);
    this.x = x;
    this.y = y;
  }

  /** Makes sure of a corner at a place, and returns the index after the last one there. */
  private split(place: number): number {
    const { x, y } = this;
    let after = 0;
    while (after < x.length && x[after] <= place) after++;
    if (after > 0 && x[after - 1] === place) return after;
    const near = Math.max(0, after - 1);
    const inside = after > 0 && after < x.length;
    const slope = inside ? (y[after] - y[near]) / (x[after] - x[near]) : this.outerSlope;
    y.splice(after, 0, y[near] + slope * (place - x[near]));
    x.splice(after, 0, place);
    return after + 1;
  }
}

/**
 * The exact minimizer of Σ(½·curvature·bₖ² − zₖbₖ + sizesₖ|bₖ|) + Σ linksₖ|bₖ₊₁ − bₖ| within bounds, by Johnson's
 * (2013) dynamic programme. The ℓ1 terms and bounds enter each stage, since thresholding afterwards is right only
 * when they are all equal.
 */
export function fusedProx(
  z: Float64Array,
  curvature: number,
  sizes: Float64Array,
  links: Float64Array,
  out: Float64Array,
  bounds: Bounds | undefined,
): void {
  const count = z.length;
  const highs = new Float64Array(count);
  const cost = new Derivative();
  for (let k = 0; k < count; k++) {
    cost.addQuadratic(curvature, z[k]);
    cost.addCorner(sizes[k]);
    const link = k + 1 < count ? links[k] : 0;
    const lower = bounds ? bounds.lower[k] : -Infinity;
    const upper = bounds ? bounds.upper[k] : Infinity;
    out[k] = Math.min(Math.max(cost.crossing(-link), lower), upper);
    highs[k] = Math.min(Math.max(cost.crossing(link), out[k]), upper);
    cost.flatten(out[k], highs[k], link);
  }
  for (let k = count - 2; k >= 0; k--) out[k] = Math.min(Math.max(out[k + 1], out[k]), highs[k]);
}
