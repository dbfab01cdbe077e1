import type { Point } from '@sparsefit/core';
import { dot, STREAM_ROUNDING } from '@sparsefit/core/numerics';
import { type Blend, difference, type Expansion, hessianTimes, meanCurvature } from './expansion';

/** A Hessian that misses the change of the gradient by this share still cuts the error to that share at each pass. */
const MAX_MISS = 0.05;

export interface Trial {
  readonly w: Float64Array;
  /** Absent for a guess from the sample, which is somewhere to expand about but no candidate. */
  readonly point?: Point;
  /** The slopes that the step to it moves, if that step changes no penalty and meets no bound. */
  readonly free?: readonly number[];
}

/** The Newton iteration of one λ. It takes one step per pass, damped when a step has failed. */
export class Track {
  /** The candidate at the expansion's centre. */
  point: Point | undefined;
  trial: Trial | undefined;
  /** The slopes along which the loss was seen to fall for ever. */
  divergent: readonly number[] = [];
  /** Whether the Hessian foretold the last change of the gradient so well that a new one would gain little. */
  keepsHessian = false;
  /** The null model's, or the last accepted trial's. */
  expansion: Expansion | undefined;

  constructor(
    trial: Trial | undefined,
    private readonly curvatureBound: number | undefined,
    from?: Track,
  ) {
    this.trial = trial;
    this.point = from?.point;
    this.expansion = from?.expansion;
  }

  step(): Float64Array | undefined {
    return this.trial && this.expansion && difference(this.trial.w, this.expansion.centre);
  }

  /** ΔᵀHΔ for the step to the trial. */
  decrement(): number {
    const step = this.step();
    return step ? dot(step, hessianTimes(this.expansion as Expansion, step)) : Infinity;
  }

  /**
   * The trial lowered the expansion plus a convex penalty by at least ½ΔᵀHΔ. So the true objective fell too,
   * if the loss is less than that above its expansion.
   */
  judge(value: number, gradient: Float64Array, hessian: Blend): void {
    const { expansion } = this;
    const { w, point } = this.trial as Trial;
    const step = this.step();
    const forecast = step && expansion && point ? dot(expansion.gradient, step) + 0.95 * this.decrement() : 0;
    const scale = meanCurvature({ hessian }) || (this.curvatureBound ?? 1);
    this.keepsHessian = false;
    if (!expansion || value <= expansion.value + forecast + STREAM_ROUNDING * Math.abs(expansion.value)) {
      if (expansion && step && point && !this.trial?.free) {
        const foretold = hessianTimes(expansion, step);
        const miss = difference(difference(gradient, expansion.gradient), foretold);
        this.keepsHessian = dot(miss, miss) < MAX_MISS ** 2 * dot(foretold, foretold);
      }
      const damping = Math.max((point && expansion ? expansion.damping : 0) / 10, 1e-13 * scale);
      this.expansion = { centre: w, value, gradient, hessian, damping };
      this.point = point;
    } else if (point && step) {
      // The damping that would have made the expansion exact at the trial, within limits if the loss soared.
      const needed =
        (2 * (value - expansion.value - dot(expansion.gradient, step)) - this.decrement()) / dot(step, step);
      const most = Math.max(this.curvatureBound ?? 0, 10 * (meanCurvature(expansion) + expansion.damping));
      this.expansion = { ...expansion, damping: 2 * expansion.damping + Math.min(needed, most) };
    }
    this.trial = undefined;
  }
}
