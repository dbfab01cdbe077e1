import type { Observations, RowOperator, SmoothLoss } from '@sparsefit/core';
import { PairwiseLoss } from './pairwise-loss';

/** L′(u) at t = u/h. */
export function smoothedSign(t: number): number {
  return Math.abs(t) < 1 ? t * (1.5 - 0.5 * t * t) : Math.sign(t);
}

/**
 * The mean over pairs of |·| convolved with Epanechnikov's kernel (Zhou, Wang and Zou 2024). With t = u/h,
 * L(u) = h·(3/8 + 3t²/4 − t⁴/8) where |t| < 1, and |u| elsewhere.
 *
 * L is a polynomial inside a row's window, so the row's sums follow from the window's power sums, and one
 * sweep over the sorted residuals gives them all. The powers are of z = (r − a)/h, for an anchor a that is
 * moved, and the sums begun again, whenever the row is h beyond it. So |z| < 2 however large the other
 * residuals are, and each row is summed at most three times.
 */
export class ConvolutedLoss extends PairwiseLoss implements SmoothLoss {
  readonly kind = 'smooth';
  readonly bandwidth: number;
  readonly curvatureBound: number;
  readonly gradientScale: number;
  /** Σ_{j≠i} wⱼ·(1 − t²) over the window, by place, at the last sweep. */
  private readonly nearness: Float64Array;
  private readonly spareGradient: Float64Array;
  /** The predictor of the last sweep. */
  private readonly swept: Float64Array;

  constructor(observed: Pick<Observations, 'y' | 'weights'>, bandwidth: number) {
    super(observed);
    this.bandwidth = bandwidth;
    this.curvatureBound = (1.5 * this.pairScale) / bandwidth;
    this.gradientScale = this.pairScale;
    this.nearness = new Float64Array(observed.y.length);
    this.spareGradient = new Float64Array(observed.y.length);
    this.swept = new Float64Array(observed.y.length).fill(Number.NaN);
  }

  evaluate(predictor: Float64Array, gradient: Float64Array): number {
    const { bandwidth, pairScale, nearness } = this;
    const { rows, values, weights, before } = this.ranking.sort(this.response, predictor);
    const count = rows.length;
    this.swept.set(predictor);
    if (!Number.isFinite(values[count - 1] - values[0])) return Infinity;
    const inverse = 1 / bandwidth;
    const middle = values[count >> 1];
    let linear = 0;
    let curved = 0;
    for (let k = 0, first = 0; k < count; ) {
      const anchor = values[k];
      // Membership is tested on differences: a huge residual plus h would round to itself.
      while (anchor - values[first] >= bandwidth) first++;
      let m0 = 0;
      let m1 = 0;
      let m2 = 0;
      let m3 = 0;
      let m4 = 0;
      let end = first;
      do {
        const value = values[k];
        for (; end < count && values[end] - value < bandwidth; end++) {
          const z = (values[end] - anchor) * inverse;
          const term = weights[end] * z;
          const square = z * z;
          m0 += weights[end];
          m1 += term;
          m2 += term * z;
          m3 += term * square;
          m4 += term * z * square;
        }
        for (; value - values[first] >= bandwidth; first++) {
          const z = (values[first] - anchor) * inverse;
          const term = weights[first] * z;
          const square = z * z;
          m0 -= weights[first];
          m1 -= term;
          m2 -= term * z;
          m3 -= term * square;
          m4 -= term * z * square;
        }
        // tₚ = Σ wⱼ·(u − zⱼ)ᵖ
        const u = (value - anchor) * inverse;
        const t1 = u * m0 - m1;
        const t2 = u * (t1 - m1) + m2;
        const t3 = u * (u * (t1 - 2 * m1) + 3 * m2) - m3;
        const t4 = u * (u * (u * (t1 - 3 * m1) + 6 * m2) - 4 * m3) + m4;
        const weight = weights[k];
        const outside = before[first] - (before[count] - before[end]);
        gradient[rows[k]] = -pairScale * weight * (outside + 1.5 * t1 - 0.5 * t3);
        nearness[k] = end - first > 1 ? Math.max(0, m0 - weight - t2) : 0;
        linear += weight * outside * (value - middle);
        curved += weight * (3 * (m0 - weight) + 6 * t2 - t4);
      } while (++k < count && values[k] - anchor < bandwidth);
    }
    return pairScale * (linear + (bandwidth * curved) / 16);
  }

  curvature(predictor: Float64Array, out: Float64Array): void {
    this.moveTo(predictor);
    const { rows, weights } = this.ranking;
    for (let k = 0; k < rows.length; k++) out[rows[k]] = this.curvatureBound * weights[k] * this.nearness[k];
  }

  /** (Hq)ᵢ = c·wᵢ·Σⱼ wⱼ·L″(rᵢ − rⱼ)·(qᵢ − qⱼ), by the same sweep with wⱼqⱼ for weights. */
  hessian(predictor: Float64Array): RowOperator {
    this.moveTo(predictor);
    const { bandwidth, curvatureBound } = this;
    // A row that is alone in its window adds nothing, and under a narrow bandwidth most rows are.
    const rows = this.ranking.rows.slice();
    const values = this.ranking.values.slice();
    const weights = this.ranking.weights.slice();
    const nearness = this.nearness.slice();
    let count = 0;
    for (let k = 0; k < rows.length; k++) {
      if (nearness[k] === 0) continue;
      rows[count] = rows[k];
      values[count] = values[k];
      weights[count] = weights[k];
      nearness[count++] = nearness[k];
    }
    const inverse = 1 / bandwidth;
    return (vector, out) => {
      out.fill(0);
      for (let k = 0, first = 0; k < count; ) {
        const anchor = values[k];
        while (anchor - values[first] >= bandwidth) first++;
        let m0 = 0;
        let m1 = 0;
        let m2 = 0;
        let end = first;
        do {
          const value = values[k];
          for (; end < count && values[end] - value < bandwidth; end++) {
            const z = (values[end] - anchor) * inverse;
            const mass = weights[end] * vector[rows[end]];
            m0 += mass;
            m1 += mass * z;
            m2 += mass * z * z;
          }
          for (; value - values[first] >= bandwidth; first++) {
            const z = (values[first] - anchor) * inverse;
            const mass = weights[first] * vector[rows[first]];
            m0 -= mass;
            m1 -= mass * z;
            m2 -= mass * z * z;
          }
          const u = (value - anchor) * inverse;
          const product = (nearness[k] + weights[k]) * vector[rows[k]] - (m0 - u * (u * m0 - 2 * m1) - m2);
          out[rows[k]] = curvatureBound * weights[k] * product;
        } while (++k < count && values[k] - anchor < bandwidth);
      }
    };
  }

  /** A solver asks for the curvature where it has just asked for the gradient, so one sweep serves both. */
  private moveTo(predictor: Float64Array): void {
    const { swept } = this;
    let same = 0;
    while (same < swept.length && swept[same] === predictor[same]) same++;
    if (same < swept.length) this.evaluate(predictor, this.spareGradient);
  }
}
