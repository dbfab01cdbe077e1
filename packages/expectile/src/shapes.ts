/** An even convex ℓ(t) that is ½t² near 0, with 0 ≤ ℓ″ ≤ 1 and a bounded slope. Each method takes t ≥ 0. */
export interface Shape {
  value(t: number): number;
  slope(t: number): number;
  secondDerivative(t: number): number;
  /** Beyond this, the slope is within 1e-12 of its limit. */
  readonly linearBeyond: number;
}

export const shapeNames = ['huber', 'pseudo-huber', 'log-cosh', 'cubic', 'quartic'] as const;
export type ShapeName = (typeof shapeNames)[number];

const QUARTIC_SLOPE = (2 * Math.SQRT2) / 3;

/** Huber's loss and its four smooth variants (Man, Tan, Wang and Zhou 2023, §3.1). */
export const shapes: Readonly<Record<ShapeName, Shape>> = {
  huber: {
    linearBeyond: 1,
    value: (t) => (t <= 1 ? (t * t) / 2 : t - 0.5),
    slope: (t) => Math.min(t, 1),
    secondDerivative: (t) => (t <= 1 ? 1 : 0),
  },
  'pseudo-huber': {
    linearBeyond: 1e6,
    // √(1 + t²) − 1, without the cancellation near 0.
    value: (t) => t * (t / (Math.hypot(1, t) + 1)),
    slope: (t) => t / Math.hypot(1, t),
    secondDerivative: (t) => (1 + t * t) ** -1.5,
  },
  'log-cosh': {
    linearBeyond: 15,
    // The first form keeps its digits near 0, and the second cannot overflow.
    value: (t) =>
      t < 1 ? Math.log1p(2 * Math.sinh(t / 2) ** 2) : t + Math.log1p(Math.exp(-2 * t)) - Math.LN2,
    slope: (t) => Math.tanh(t),
    secondDerivative: (t) => Math.cosh(t) ** -2,
  },
  cubic: {
    linearBeyond: 1,
    value: (t) => (t <= 1 ? t * t * (1 / 2 - t / 6) : t / 2 - 1 / 6),
    slope: (t) => (t <= 1 ? t * (1 - t / 2) : 1 / 2),
    secondDerivative: (t) => (t <= 1 ? 1 - t : 0),
  },
  quartic: {
    linearBeyond: Math.SQRT2,
    value: (t) => (t <= Math.SQRT2 ? t * t * (1 / 2 - (t * t) / 24) : QUARTIC_SLOPE * t - 1 / 2),
    slope: (t) => (t <= Math.SQRT2 ? t * (1 - (t * t) / 6) : QUARTIC_SLOPE),
    secondDerivative: (t) => Math.max(0, 1 - (t * t) / 2),
  },
};
