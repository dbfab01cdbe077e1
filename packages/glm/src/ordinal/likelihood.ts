import type { Observations, RowOperator } from '@sparsefit/core';

/** Each row's parts of the Hessian: f at the logits of reaching and of passing its class, and the c that couples them. */
interface Curvatures {
  readonly reach: Float64Array;
  readonly pass: Float64Array;
  readonly coupling: Float64Array;
}

/**
 * Output k is the logit of P(class > k). A row of class k has a = output k − 1 and b = output k, and its loss
 * −ln(F(a) − F(b)) is softplus(−a) + softplus(b) − ln(1 − e^(b − a)), which keeps its digits in the tails.
 * The first class has no a, and the last no b. `observed.y` holds the indices of the classes.
 */
export class CumulativeLogit {
  private readonly weights: Float64Array;
  /** The place of each row's a and b in the predictor, or −1. */
  private readonly reach: Int32Array;
  private readonly pass: Int32Array;

  constructor({ y, weights, rows }: Observations, classes: number) {
    this.weights = weights;
    this.reach = Int32Array.from(y, (k, i) => (k > 0 ? (k - 1) * rows + i : -1));
    this.pass = Int32Array.from(y, (k, i) => (k < classes - 1 ? k * rows + i : -1));
  }

  /** It is infinite where thresholds cross, so a line search keeps them in order. */
  evaluate(predictor: Float64Array, gradient: Float64Array): number {
    const { weights, reach, pass } = this;
    gradient.fill(0);
    let sum = 0;
    for (let i = 0; i < weights.length; i++) {
      const hasA = reach[i] >= 0;
      const hasB = pass[i] >= 0;
      const a = hasA ? predictor[reach[i]] : Infinity;
      const b = hasB ? predictor[pass[i]] : -Infinity;
      if (!(a > b)) return Infinity;
      const oddsA = hasA ? Math.exp(-Math.abs(a)) : 0;
      const oddsB = hasB ? Math.exp(-Math.abs(b)) : 0;
      const barrier = hasA && hasB ? 1 / Math.expm1(a - b) : 0;
      // The three terms share one logarithm: (1 + u)(1 + v)(1 + s) − 1, without cancellation.
      const both = oddsA + oddsB + oddsA * oddsB;
      sum += weights[i] * (Math.max(-a, 0) + Math.max(b, 0) + Math.log1p(both + barrier * (1 + both)));
      if (hasA) gradient[reach[i]] = -weights[i] * ((a > 0 ? oddsA : 1) / (1 + oddsA) + barrier);
      if (hasB) gradient[pass[i]] = weights[i] * ((b > 0 ? 1 : oddsB) / (1 + oddsB) + barrier);
    }
    return sum;
  }

  /** The Hessian's diagonal. */
  curvature(predictor: Float64Array, out: Float64Array): void {
    const { reach, pass } = this;
    const parts = this.curvatures(predictor);
    out.fill(0);
    for (let i = 0; i < reach.length; i++) {
      if (reach[i] >= 0) out[reach[i]] = parts.reach[i] + parts.coupling[i];
      if (pass[i] >= 0) out[pass[i]] = parts.pass[i] + parts.coupling[i];
    }
  }

  hessian(predictor: Float64Array): RowOperator {
    const { reach, pass } = this;
    const { reach: atReach, pass: atPass, coupling } = this.curvatures(predictor);
    return (vector, out) => {
      out.fill(0);
      for (let i = 0; i < reach.length; i++) {
        const a = reach[i] >= 0 ? vector[reach[i]] : 0;
        const b = pass[i] >= 0 ? vector[pass[i]] : 0;
        if (reach[i] >= 0) out[reach[i]] = atReach[i] * a + coupling[i] * (a - b);
        if (pass[i] >= 0) out[pass[i]] = atPass[i] * b - coupling[i] * (a - b);
      }
    };
  }

  /** No row's a falls and no row's b rises, and one of them moves. */
  recedes(direction: Float64Array, slack: number): boolean {
    const { reach, pass } = this;
    let gains = false;
    for (let i = 0; i < reach.length; i++) {
      const a = reach[i] >= 0 ? direction[reach[i]] : 0;
      const b = pass[i] >= 0 ? direction[pass[i]] : 0;
      if (a < -slack || b > slack) return false;
      gains ||= Math.max(a, -b) > slack;
    }
    return gains;
  }

  /** f = F(1 − F), and c = s(1 + s) for s = 1/(e^(a − b) − 1). */
  private curvatures(predictor: Float64Array): Curvatures {
    const { weights, reach, pass } = this;
    const densities = (places: Int32Array): Float64Array =>
      weights.map((weight, i) => {
        const odds = places[i] >= 0 ? Math.exp(-Math.abs(predictor[places[i]])) : 0;
        return (weight * odds) / ((1 + odds) * (1 + odds));
      });
    const coupling = weights.map((weight, i) => {
      const gap = reach[i] >= 0 && pass[i] >= 0 ? predictor[reach[i]] - predictor[pass[i]] : 0;
      const barrier = gap > 0 ? 1 / Math.expm1(gap) : 0;
      return weight * barrier * (1 + barrier);
    });
    return { reach: densities(reach), pass: densities(pass), coupling };
  }
}
