import { coordinate } from '@sparsefit/core';
import { addMultiple } from '@sparsefit/core/numerics';
import { clip, isFree, type Model } from './model';
import { conjugateGradients, type LinearSystem } from './newton/conjugate-gradients';
import { copyOf, indicesOf, picked, zeros } from './newton/vectors';

const MAX_CONJUGATE_STEPS = 200;
/** A factor makes the right step's length about 1. A far longer one follows the rounding of dependent columns. */
const MAX_LENGTH = 1000;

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

/**
 * Solves (H + diag P″)·step = −(gradient + P′·sign) on the free coordinates by preconditioned conjugate
 * gradients. With an up-to-date factor that takes one iteration. Returns nothing if they are already solved.
 */
function findDirection(model: Model): Direction | undefined {
  const { set, term, values, gradient, targets } = model;
  const { hessian, columns, size } = set;
  const free: number[] = [];
  const secondDerivatives = zeros(size);
  const descent = zeros(size);
  let initial = 0;
  for (let k = 0; k < size; k++) {
    if (!isFree(term, columns[k], values[k])) continue;
    free.push(k);
    secondDerivatives[k] = coordinate.secondDerivative(term, columns[k], values[k]);
    descent[k] = -gradient[k] - Math.sign(values[k]) * coordinate.slope(term, columns[k], values[k]);
    initial = Math.max(initial, Math.abs(descent[k]) / targets[k]);
  }
  if (initial <= 1) return undefined;

  const positions = hessian.focus(indicesOf(free), secondDerivatives);
  const count = positions.length;
  const direction = { positions, step: zeros(count), effect: zeros(size) };
  const residual = picked(descent, positions);
  const ownSeconds = picked(secondDerivatives, positions);
  const limits = picked(targets, positions);
  const product = descent;
  let wasClose = false;
  const system: LinearSystem = {
    maxLength: hessian.stored ? MAX_LENGTH : Infinity,
    precondition: (vector, iteration) => hessian.precondition(vector, iteration > 0),
    multiply(search, image): void {
      hessian.addProduct(positions, search, product.fill(0));
      for (let k = 0; k < count; k++) image[k] = product[positions[k]] + ownSeconds[k] * search[k];
    },
    done(worst, length, iteration): boolean {
      addMultiple(length, product, direction.effect);
      if (worst <= 0.5) return true;
      // More digits are of no use for a step that will be cut, or that has run off along a null space.
      const close = worst < 0.1 * initial;
      const looks = hessian.stored || iteration % 8 === 0 || (close && !wasClose);
      wasClose ||= close;
      return looks && firstBlock(model, direction).share < (close ? 1 : 1e-3);
    },
  };
  conjugateGradients(system, residual, limits, direction.step, MAX_CONJUGATE_STEPS);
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
