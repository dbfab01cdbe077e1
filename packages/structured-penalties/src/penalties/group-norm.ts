import type { Bounds, ProximalPenalty } from '@sparsefit/core';
import { dot, mean, softThreshold } from '@sparsefit/core/numerics';
import type { Metric } from './metric';
import { type Face, orthant, shrinkageRatios } from './structure';
import { weightedSum } from './weighted-lasso';

/** The root of a falling function between 0 and `top`, which is the last place that it was called at. */
function fallingRoot(excess: (at: number) => number, atZero: number, top: number): number {
  let [low, above] = [0, atZero];
  let [high, below] = [top, excess(top)];
  let last = top;
  // False position, with the Illinois halving of an end that has stayed.
  for (let side = 0; below < 0 && high - low > 2 * Number.EPSILON * high; ) {
    const next = above < Infinity ? low + ((high - low) * above) / (above - below) : high / 2;
    if (next === last) break;
    last = next;
    const value = excess(last);
    if (value > 0) [low, above, below, side] = [last, value, side > 0 ? below / 2 : below, 1];
    else [high, below, above, side] = [last, value, side < 0 ? above / 2 : above, -1];
  }
  return last;
}

/** The groups, each with its weight w and the matrix M of its norm ‖b‖ = √(bᵀMb). Without metrics, M = I. */
export class GroupNorms {
  readonly blocks: readonly Int32Array[];
  readonly weights: Float64Array;
  readonly metrics: readonly Metric[] | undefined;
  private readonly work: Float64Array;

  constructor(blocks: readonly Int32Array[], weights: Float64Array, metrics: readonly Metric[] | undefined) {
    this.blocks = blocks;
    this.weights = weights;
    this.metrics = metrics;
    this.work = new Float64Array(blocks.reduce((most, members) => Math.max(most, members.length), 0));
  }

  norm(values: Float64Array, block: number): number {
    if (!this.metrics) return Math.sqrt(dot(values, values));
    this.metrics[block].multiply(values, this.work);
    return Math.sqrt(Math.max(0, dot(values, this.work)));
  }

  /** At least the dual norm of any vector within `errors` of `gradient`. */
  dual(gradient: Float64Array, block: number, errors?: Float64Array): number {
    const metric = this.metrics?.[block];
    if (metric) return metric.whiten(gradient, this.work) + (errors ? metric.widest(errors) : 0);
    return Math.sqrt(dot(gradient, gradient)) + (errors ? Math.sqrt(dot(errors, errors)) : 0);
  }

  /** The minimizer of ½·curvature·‖b‖² − zᵀb + slope·‖b‖. */
  shrink(z: Float64Array, curvature: number, slope: number, block: number, out: Float64Array): void {
    const metric = this.metrics?.[block];
    const size = metric ? metric.whiten(z, out) : Math.sqrt(dot(z, z));
    const multiple = size > slope ? (1 - slope / size) / curvature : 0;
    if (metric && multiple > 0) metric.finishSolve(out, out.length);
    const source = metric ? out : z;
    for (let k = 0; k < out.length; k++) out[k] = multiple > 0 ? multiple * source[k] : 0;
  }

  /**
   * The same within bounds. Since ‖b‖ is the least ‖b‖²/2t + t/2, the answer minimizes a quadratic of curvature
   * a = curvature + slope/t, at the t that equals its norm. With u = a·b, that is ‖u‖·(1 − curvature/a) = slope,
   * whose left side rises with a.
   */
  shrinkWithin(
    z: Float64Array,
    curvature: number,
    slope: number,
    block: number,
    out: Float64Array,
    bounds: Bounds,
  ): void {
    const metric = this.metrics?.[block];
    const scaled = { lower: new Float64Array(z.length), upper: new Float64Array(z.length) };
    const sizeAt = (share: number): number => {
      for (let k = 0; k < z.length; k++) {
        scaled.lower[k] = bounds.lower[k] && (bounds.lower[k] * curvature) / share;
        scaled.upper[k] = bounds.upper[k] && (bounds.upper[k] * curvature) / share;
        out[k] = Math.min(Math.max(metric ? out[k] : z[k], scaled.lower[k]), scaled.upper[k]);
      }
      metric?.minimizeWithin(z, scaled, out);
      return this.norm(out, block);
    };
    // The share is curvature/a. As it falls to 0 the bounds become a cone, which gives its largest value.
    const holdsZero = bounds.lower.every((lower, k) => lower <= 0 && bounds.upper[k] >= 0);
    const cone = holdsZero ? sizeAt(0) : Infinity;
    if (cone <= slope) {
      out.fill(0);
      return;
    }
    const share = fallingRoot((trial) => sizeAt(trial) * (1 - trial) - slope, cone - slope, 1 - slope / cone);
    for (let k = 0; k < z.length; k++) {
      if (out[k] === scaled.lower[k]) out[k] = bounds.lower[k];
      else out[k] = out[k] === scaled.upper[k] ? bounds.upper[k] : (out[k] * share) / curvature;
    }
  }

  /** The face of f(‖b‖), given f′ and f″ at these values. Its edge is where b turns against itself. */
  face(values: Float64Array, block: number, slope: number, second: number): Face {
    const metric = this.metrics?.[block];
    const size = this.norm(values, block);
    const radial = values.slice();
    metric?.multiply(values, radial);
    for (let k = 0; k < radial.length; k++) radial[k] /= size;
    const { work } = this;
    return {
      variables: new Int32Array(values.length).map((_, k) => k),
      gradient: radial.map((value) => slope * value),
      addHessianProduct(direction, out, concave): void {
        const stiffness = slope / size;
        const along = dot(radial, direction) * ((concave ? second : 0) - stiffness);
        metric?.multiply(direction, work);
        const image = metric ? work : direction;
        for (let k = 0; k < radial.length; k++) out[k] += stiffness * image[k] + along * radial[k];
      },
      hessianDiagonal: (member) =>
        (slope / size) * Math.max(0, (metric ? metric.variance(member) : 1) - radial[member] ** 2),
      reach(direction): number {
        const along = dot(radial, direction);
        return along < 0 && slope > 0 ? -size / along : Infinity;
      },
      clip(trial): void {
        if (slope > 0 && dot(radial, trial) < 0) trial.fill(0);
      },
    };
  }

  /** The shrinkage ratios. Orthonormalized, every direction of a group has the same one. */
  df(values: Float64Array, face: Face, curvatures: Float64Array, block: number): number {
    const metric = this.metrics?.[block];
    if (!metric) return shrinkageRatios(values, face, curvatures);
    const fitted = this.norm(values, block) * mean(curvatures.map((value, k) => value / metric.variance(k)));
    return (
      fitted &&
      ((metric.rank * values.length) / metric.size) * (fitted / (fitted + this.dual(face.gradient, block)))
    );
  }
}

/** λw‖b‖ (Yuan and Lin 2006). A group's λ is the mean of its members'. */
export function groupLasso(norms: GroupNorms): ProximalPenalty {
  const { blocks, weights, metrics } = norms;
  return {
    kind: 'block',
    convex: true,
    bounded: true,
    blocks,
    metric: metrics && ((vector, block, out) => metrics[block].multiply(vector, out)),
    value: (values, lambdas, block) => mean(lambdas) * weights[block] * norms.norm(values, block),
    dualNorm: (gradient, lambdas, block, errors) =>
      norms.dual(gradient, block, errors) / (mean(lambdas) * weights[block]),
    prox(z, curvature, lambdas, block, out, bounds): void {
      const slope = mean(lambdas) * weights[block];
      norms.shrink(z, curvature, slope, block, out);
      if (bounds && out.some((value, k) => value < bounds.lower[k] || value > bounds.upper[k]))
        norms.shrinkWithin(z, curvature, slope, block, out, bounds);
    },
    face: (values, lambdas, block) => norms.face(values, block, mean(lambdas) * weights[block], 0),
    df: (values, face, curvatures, block) => norms.df(values, face, curvatures, block),
  };
}

/** αΣλₖ|bₖ| + (1 − α)λw‖b‖₂ (Simon, Friedman, Hastie and Tibshirani 2013), for 0 < α < 1. */
export function sparseGroupLasso(norms: GroupNorms, alpha: number): ProximalPenalty {
  const group = groupLasso(
    new GroupNorms(
      norms.blocks,
      norms.weights.map((weight) => (1 - alpha) * weight),
      undefined,
    ),
  );
  const slopeOf = (lambdas: Float64Array, block: number): number =>
    (1 - alpha) * mean(lambdas) * norms.weights[block];
  return {
    ...group,
    value: (values, lambdas, block) =>
      alpha * weightedSum(values, lambdas) + group.value(values, lambdas, block),
    prox(z, curvature, lambdas, block, out, bounds): void {
      // A bound that excludes 0 settles the sign, and |b| is then linear.
      const soft = z.map((value, k) => {
        const side = bounds ? (bounds.lower[k] > 0 ? 1 : bounds.upper[k] < 0 ? -1 : 0) : 0;
        return side === 0 ? softThreshold(value, alpha * lambdas[k]) : value - side * alpha * lambdas[k];
      });
      group.prox(soft, curvature, lambdas, block, out, bounds);
    },
    /** The root ν of ‖S(g, ναλ)‖ = ν·slope. The difference is convex in ν, so Newton's method rises to it. */
    dualNorm(gradient, lambdas, block, errors): number {
      const slope = slopeOf(lambdas, block);
      for (let multiple = 0; ; ) {
        let squares = 0;
        let fall = 0;
        for (let k = 0; k < gradient.length; k++) {
          const excess = Math.abs(gradient[k]) + (errors ? errors[k] : 0) - multiple * alpha * lambdas[k];
          if (excess <= 0) continue;
          squares += excess * excess;
          fall += excess * alpha * lambdas[k];
        }
        const size = Math.sqrt(squares);
        const step = (size - multiple * slope) / (fall / size + slope);
        if (!(step > 1e-15 * multiple)) return multiple;
        multiple += step;
      }
    },
    face(values, lambdas, block): Face {
      const { gradient, addHessianProduct, hessianDiagonal } = norms.face(
        values,
        block,
        slopeOf(lambdas, block),
        0,
      );
      const total = gradient.map((value, k) => value + alpha * lambdas[k] * Math.sign(values[k]));
      return { ...orthant(values, total, addHessianProduct), hessianDiagonal };
    },
  };
}
