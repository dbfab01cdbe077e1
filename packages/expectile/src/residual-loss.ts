import { type Shape, shapes } from './shapes';

/** The weights of residuals below 0, and of the others. */
export interface Sides {
  readonly below: number;
  readonly above: number;
}

export function sidesOf(tau: number): Sides {
  return { below: 1 - tau, above: tau };
}

/** L(r) = w(r)·γ²·ℓ(|r|/γ) for one residual. With γ = ∞ and Huber's ℓ it is ½w(r)·r². */
export class ResidualLoss {
  readonly below: number;
  readonly above: number;
  readonly gamma: number;
  readonly linearBeyond: number;
  /** Absent for Huber's ℓ, which is written out so that γ may be infinite. */
  private readonly smooth: Shape | undefined;

  constructor({ below, above }: Sides, gamma = Infinity, shape: Shape = shapes.huber) {
    this.below = below;
    this.above = above;
    this.gamma = gamma;
    this.linearBeyond = gamma * shape.linearBeyond;
    this.smooth = shape === shapes.huber ? undefined : shape;
  }

  /** w(r) */
  weight(residual: number): number {
    return residual < 0 ? this.below : this.above;
  }

  value(residual: number): number {
    const { gamma, smooth } = this;
    const size = Math.abs(residual);
    if (smooth) return this.weight(residual) * gamma * (gamma * smooth.value(size / gamma));
    const clipped = Math.min(size, gamma);
    return this.weight(residual) * clipped * (size - clipped / 2);
  }

  /** L′(r) */
  slope(residual: number): number {
    const { gamma, smooth } = this;
    const size = Math.abs(residual);
    const clipped = smooth ? gamma * smooth.slope(size / gamma) : Math.min(size, gamma);
    return (residual < 0 ? -this.below : this.above) * clipped;
  }

  /** L″(r) */
  secondDerivative(residual: number): number {
    return (
      this.weight(residual) * (this.smooth ?? shapes.huber).secondDerivative(Math.abs(residual) / this.gamma)
    );
  }

  /** The b that minimizes Σ wᵢ·L(yᵢ − b): Newton's method, kept inside a bracket of the root. */
  centre(y: Float64Array, weights: Float64Array): number {
    let low = y.reduce((a, b) => Math.min(a, b));
    let high = y.reduce((a, b) => Math.max(a, b));
    let centre = Math.min(Math.max(0, low), high);
    for (;;) {
      let score = 0;
      let size = 0;
      let curvature = 0;
      for (let i = 0; i < y.length; i++) {
        const slope = weights[i] * this.slope(y[i] - centre);
        score += slope;
        size += Math.abs(slope);
        curvature += weights[i] * this.secondDerivative(y[i] - centre);
      }
      const newton = centre + score / curvature;
      if (Math.abs(score) <= 4 * Number.EPSILON * size || newton === centre) return centre;
      if (score > 0) low = centre;
      else high = centre;
      const next = newton > low && newton < high ? newton : low / 2 + high / 2;
      if (!(next > low && next < high)) return centre;
      centre = next;
    }
  }
}
