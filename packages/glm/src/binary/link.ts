import type { Family, Observations, SmoothLoss } from '@sparsefit/core';

/** Minus the logarithm of one class's probability at some η, and its two derivatives. */
export interface Tail {
  value: number;
  slope: number;
  curvature: number;
}

/** A distribution function F that gives P(y = 1) = F(η), with both F and 1 − F log-concave. */
export interface BinaryLink {
  /** η is the logarithm of a hazard or of odds. */
  readonly logScale: boolean;
  probability(eta: number): number;
  /** F⁻¹. At 0 and 1 it gives a finite η whose probability is that to rounding. */
  quantile(probability: number): number;
  /** Writes −ln F(η). */
  one(eta: number, out: Tail): void;
  /** Writes −ln(1 − F(η)). */
  zero(eta: number, out: Tail): void;
}

/** The loss of a perfect fit, which is not 0 when y holds proportions. */
function entropy({ y, weights }: Observations): number {
  return y.reduce(
    (sum, share, i) =>
      share > 0 && share < 1
        ? sum - weights[i] * (share * Math.log(share) + (1 - share) * Math.log1p(-share))
        : sum,
    0,
  );
}

/** Returns the cross-entropy, and writes its derivatives. A proportion mixes the two tails. */
function crossEntropy(
  link: BinaryLink,
  { y, weights, rows }: Observations,
  predictor: Float64Array,
  gradient: Float64Array,
  curvature: Float64Array,
): number {
  const tail: Tail = { value: 0.5, slope: 0.5, curvature: 0.5 };
  let sum = 0;
  for (let i = 0; i < rows; i++) {
    gradient[i] = curvature[i] = 0;
    for (let label = 0; label < 2; label++) {
      const weight = weights[i] * (label ? y[i] : 1 - y[i]);
      if (weight === 0) continue;
      if (label) link.one(predictor[i], tail);
      else link.zero(predictor[i], tail);
      sum += weight * tail.value;
      gradient[i] += weight * tail.slope;
      curvature[i] += weight * tail.curvature;
    }
  }
  return sum;
}

function bind(link: BinaryLink, observed: Observations, intercept: boolean): SmoothLoss {
  const { y, weights, offset, rows } = observed;
  const perfect = entropy(observed);
  const unused = new Float64Array(rows);
  const oneClass = (y[0] === 0 || y[0] === 1) && y.every((value) => value === y[0]);
  const share = oneClass ? y[0] : y.reduce((sum, value, i) => sum + weights[i] * value, 0);
  // One class needs every row far out. Otherwise the largest offset is a start from which no tail overflows.
  const shift = offset?.reduce((a, b) => (share === 1 ? Math.min(a, b) : Math.max(a, b))) ?? 0;
  return {
    kind: 'smooth',
    gradientScale: 1,
    initialIntercepts: [link.quantile(share) - shift],
    warnings:
      oneClass && intercept
        ? [
            `Every y is ${y[0]}, so the intercept has no finite best value. It is set where the probability is ${y[0]} to rounding.`,
          ]
        : [],
    evaluate: (predictor, gradient) => crossEntropy(link, observed, predictor, gradient, unused) - perfect,
    curvature: (predictor, out) => void crossEntropy(link, observed, predictor, unused, out),
    // F′²/(F·(1 − F)) is minus the product of the tails' slopes.
    expectedCurvature(predictor, out): void {
      const [one, zero] = [0, 1].map((): Tail => ({ value: 0, slope: 0, curvature: 0 }));
      for (let i = 0; i < rows; i++) {
        link.one(predictor[i], one);
        link.zero(predictor[i], zero);
        out[i] = one.slope === 0 ? 0 : -weights[i] * one.slope * zero.slope;
      }
    },
    recedes: (direction, slack) =>
      direction.every((move, i) => Math.abs(move) <= slack || y[i] === (move > 0 ? 1 : 0)),
  };
}

/** The binomial likelihood under a link, for y of 0 and 1, or proportions with their counts as weights. */
export function binaryFamily(link: BinaryLink): Family {
  return {
    responseType: 'binary',
    distribution: 'binomial',
    categorical: true,
    frequencyWeights: true,
    logScale: link.logScale,
    scoreName: 'mean deviance',
    rejectResponse: (value) => (value >= 0 && value <= 1 ? undefined : '0, 1 or a proportion between them'),
    inverseLink(predictor): void {
      for (let i = 0; i < predictor.length; i++) predictor[i] = link.probability(predictor[i]);
    },
    score(observed, predictor): number {
      const unused = new Float64Array(observed.rows);
      return 2 * (crossEntropy(link, observed, predictor, unused, unused) - entropy(observed));
    },
    bind: (observed, { intercept }) => bind(link, observed, intercept),
  };
}
