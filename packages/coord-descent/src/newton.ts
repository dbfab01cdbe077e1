import { coordinate } from '@sparsefit/core';
import { clip, isFree, type Model } from './model';
import { addMultiple, copyOf, dot, indicesOf, picked, zeros } from './vectors';

const MAX_CONJUGATE_STEPS = 200;

/** A step on the free coordinates, and the change it makes to the gradient of the whole working set. */
interface Direction {
  readonly positions: Int32Array;
  readonly step: Float64Array;
  readonly effect: Float64Array;
}

/** Whether the step went all the way, was cut at a kink or a bound, or could not lower the model. */
export type Outcome = 'full' | 'blocked' | 'failed';

/** The share of the step that can be taken before a coordinate meets a kink or a bound, and which that is. */
function firstBlock(
  { set, term, values }: Model,
  { positions, step }: Direction,
): { share: number; index: number } {
  let share = 1;
  let index = -1;
  for (let k = 0; k < positions.length; k++) {
    const beta = values[positions[k]];
    const reached = clip(term, set.columns[positions[k]], beta, beta + step[k]);
    if (reached !== beta + step[k] && (reached - beta) / step[k] <= share) {
      share = (reached - beta) / step[k];
      index = k;
    }
  }
  return { share, index };
}

/** Writes image = (H + diag bends)·search, from H·search on the whole set. Returns searchᵀ·image. */
function bendProduct(
  product: Float64Array,
  positions: Int32Array,
  bends: Float64Array,
  search: Float64Array,
  image: Float64Array,
): number {
  let sum = 0;
  for (let k = 0; k < positions.length; k++) {
    const move = search[k];
    const entry = product[positions[k]] + bends[k] * move;
    image[k] = entry;
    sum += move * entry;
  }
  return sum;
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
 * Solves (H + diag P″)·step = −(gradient + P′·sign) on the free coordinates by preconditioned conjugate
 * gradients. With an up-to-date factor that takes one iteration. Returns nothing if they are already solved.
 */
function findDirection(model: Model): Direction | undefined {
  const { set, term, values, gradient, targets } = model;
  const { hessian, columns, size } = set;
  const free: number[] = [];
  const bends = zeros(size);
  const descent = zeros(size);
  let initial = 0;
  for (let k = 0; k < size; k++) {
    if (!isFree(term, columns[k], values[k])) continue;
    free.push(k);
    bends[k] = coordinate.bend(term, columns[k], values[k]);
    descent[k] = -gradient[k] - Math.sign(values[k]) * coordinate.slope(term, columns[k], values[k]);
    initial = Math.max(initial, Math.abs(descent[k]) / targets[k]);
  }
  if (initial <= 1) return undefined;

  const positions = hessian.focus(indicesOf(free), bends);
  const count = positions.length;
  const direction = { positions, step: zeros(count), effect: zeros(size) };
  const residual = picked(descent, positions);
  const ownBends = picked(bends, positions);
  const limits = picked(targets, positions);
  const search = zeros(count);
  const image = zeros(count);
  const product = descent;
  let previous = Infinity;
  let wasClose = false;
  for (let iteration = 0; iteration < MAX_CONJUGATE_STEPS; iteration++) {
    image.set(residual);
    hessian.precondition(image, iteration > 0);
    const energy = dot(residual, image);
    if (!(energy > 0 && energy < Infinity)) break;
    const turn = energy / previous;
    for (let k = 0; k < count; k++) search[k] = image[k] + turn * search[k];
    previous = energy;
    hessian.addProduct(positions, search, product.fill(0));
    const curvature = bendProduct(product, positions, ownBends, search, image);
    // Without positive curvature the model has no minimum this way, but the preconditioned step still descends.
    if (!(curvature > 0) && iteration > 0) break;
    const length = curvature > 0 ? energy / curvature : 1;
    addMultiple(length, search, direction.step);
    addMultiple(length, product, direction.effect);
    const worst = reduceResidual(residual, length, image, limits);
    if (worst <= 0.5 || !(curvature > 0)) break;
    // More digits are of no use for a step that will be cut, or that has run off along a null space.
    const close = worst < 0.1 * initial;
    const looks = hessian.factored || iteration % 8 === 0 || (close && !wasClose);
    wasClose ||= close;
    if (looks && firstBlock(model, direction).share < (close ? 1 : 1e-3)) break;
  }
  return direction;
}

interface Trial {
  readonly reached: Float64Array;
  readonly effect: Float64Array;
  /** The change of the model's objective, less what rounding could hide. */
  readonly change: number;
}

function penaltyOn({ set, term, values }: Model, positions: Int32Array): number {
  let sum = 0;
  for (let k = 0; k < positions.length; k++)
    sum += coordinate.value(term, set.columns[positions[k]], values[positions[k]]);
  return sum;
}

/** Takes a share of the step, with each coordinate held at the kink or bound that it meets. */
function attempt(
  model: Model,
  direction: Direction,
  penaltyBefore: number,
  share: number,
  blocker = -1,
): Trial {
  const { set, term, values, gradient } = model;
  const { positions, step } = direction;
  const reached = zeros(positions.length);
  const held: number[] = [];
  const corrections: number[] = [];
  for (let k = 0; k < positions.length; k++) {
    const beta = values[positions[k]];
    const target = beta + share * step[k];
    reached[k] = clip(term, set.columns[positions[k]], beta, k === blocker ? beta + step[k] : target);
    if (reached[k] === target || k === blocker) continue;
    held.push(positions[k]);
    corrections.push(reached[k] - target);
  }
  const effect = zeros(set.size);
  addMultiple(share, direction.effect, effect);
  if (held.length > 0) set.hessian.addProduct(indicesOf(held), copyOf(corrections), effect);

  let change = 0;
  let penalty = 0;
  for (let k = 0; k < positions.length; k++) {
    const position = positions[k];
    change += (reached[k] - values[position]) * (gradient[position] + 0.5 * effect[position]);
    penalty += coordinate.value(term, set.columns[position], reached[k]);
  }
  return { reached, effect, change: change + (penalty - penaltyBefore) };
}

/** One Newton step on the coordinates that are away from their kinks and bounds. It never raises the model. */
export function newtonStep(model: Model): Outcome {
  const direction = findDirection(model);
  if (!direction) return 'full';
  const { share, index } = firstBlock(model, direction);
  const before =
    penaltyOn(model, direction.positions) * (1 + (4 + Math.sqrt(direction.step.length)) * Number.EPSILON);
  let best = attempt(model, direction, before, share, index);
  // Going past the first block drops several coordinates at once, which pays if it descends further.
  for (let longer = 1; longer > share && longer > 0.1 && share > 1e-6; longer /= 2) {
    const trial = attempt(model, direction, before, longer);
    if (trial.change < best.change) {
      best = trial;
      break;
    }
  }
  // A penalty that is not quadratic can make the step too long.
  for (let shorter = share / 2; !(best.change <= 0) && shorter > share / 100; shorter /= 2)
    best = attempt(model, direction, before, shorter);
  if (!(best.change <= 0) || !direction.step.some((move) => move !== 0)) return 'failed';
  for (let k = 0; k < best.reached.length; k++) model.values[direction.positions[k]] = best.reached[k];
  addMultiple(1, best.effect, model.gradient);
  return index < 0 ? 'full' : 'blocked';
}
