/** A function P(t; λ) of a size t ≥ 0, with its derivatives in t from the right. */
export interface PenaltyCurve {
  value(t: number, lambda: number): number;
  derivative(t: number, lambda: number): number;
  secondDerivative(t: number, lambda: number): number;
}

/** The minimax concave penalty (Zhang 2010): P′ = (λ − t/γ)₊. */
export function mcpCurve(gamma: number): PenaltyCurve {
  return {
    value: (t, lambda) =>
      t < gamma * lambda ? t * (lambda - t / (2 * gamma)) : 0.5 * gamma * lambda * lambda,
    derivative: (t, lambda) => Math.max(0, lambda - t / gamma),
    secondDerivative: (t, lambda) => (t < gamma * lambda ? -1 / gamma : 0),
  };
}

/** Smoothly clipped absolute deviation (Fan and Li 2001): P′ = min(λ, (γλ − t)₊/(γ − 1)). */
export function scadCurve(gamma: number): PenaltyCurve {
  const concavity = 1 / (gamma - 1);
  return {
    value(t, lambda) {
      if (t <= lambda) return lambda * t;
      return t < gamma * lambda
        ? lambda * t - 0.5 * concavity * (t - lambda) ** 2
        : 0.5 * (gamma + 1) * lambda * lambda;
    },
    derivative: (t, lambda) => (t <= lambda ? lambda : Math.max(0, gamma * lambda - t) * concavity),
    secondDerivative: (t, lambda) => (t >= lambda && t < gamma * lambda ? -concavity : 0),
  };
}
