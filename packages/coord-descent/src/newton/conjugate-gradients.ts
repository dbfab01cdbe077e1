import { addMultiple, dot } from '@sparsefit/core/numerics';
import { zeros } from './vectors';

/** A·step = b for a symmetric A, which is known by its products. */
export interface LinearSystem {
  /** A step of more than this many times the preconditioned one is along a null space, so it is cut and is the last. */
  readonly maxLength?: number;
  /** out ← A·vector */
  multiply(vector: Float64Array, out: Float64Array): void;
  /** vector ← M⁻¹·vector, for a positive definite M near A. */
  precondition(vector: Float64Array, iteration: number): void;
  /**
   * Hears that `length` times the last vector multiplied has joined the step, and that the largest residual is now
   * `worst` times its limit. Returns whether to stop.
   */
  done(worst: number, length: number, iteration: number): boolean;
}

/** residual −= length·image. Returns its largest entry, as a multiple of its limit. */
function reduceResidual(
  residual: Float64Array,
  length: number,
  image: Float64Array,
  limits: Float64Array,
): number {
  let worst = 0;
  for (let k = 0; k < residual.length; k++) {
    const left = residual[k] - length * image[k];
    residual[k] = left;
    if (Math.abs(left) > worst * limits[k]) worst = Math.abs(left) / limits[k];
  }
  return worst;
}

/**
 * Preconditioned conjugate gradients (Hestenes and Stiefel 1952). `residual` starts as b, and `step` as 0. Without
 * positive curvature there is no minimum, but the step so far, or else the preconditioned b, still descends.
 */
export function conjugateGradients(
  system: LinearSystem,
  residual: Float64Array,
  limits: Float64Array,
  step: Float64Array,
  maxIterations: number,
): 'done' | 'indefinite' | 'unfinished' {
  const count = residual.length;
  const search = zeros(count);
  const image = zeros(count);
  const { maxLength = Infinity } = system;
  let previous = Infinity;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    image.set(residual);
    system.precondition(image, iteration);
    const energy = dot(residual, image);
    if (!(energy > 0 && energy < Infinity)) return 'indefinite';
    const turn = energy / previous;
    for (let k = 0; k < count; k++) search[k] = image[k] + turn * search[k];
    previous = energy;
    system.multiply(search, image);
    const curvature = dot(search, image);
    if (!(curvature > 0) && iteration > 0) return 'indefinite';
    const length = curvature > 0 ? Math.min(energy / curvature, maxLength) : 1;
    addMultiple(length, search, step);
    const done = system.done(reduceResidual(residual, length, image, limits), length, iteration);
    if (!(curvature > 0) || length === maxLength) return 'indefinite';
    if (done) return 'done';
  }
  return 'unfinished';
}
