import type { PenaltyFace, ProximalPenalty } from '@sparsefit/core';
import { ProxProbe } from './prox-probe';

/** Where a block's penalty has corners, apart from the whole block at 0. */
interface Corners {
  /** Where one member is 0, as in the sparse-group lasso. */
  readonly zeros: boolean;
  /** Where two neighbours are equal, as in the fused lasso. */
  readonly neighbours: boolean;
  /** Where two members have one size and opposite signs, as in the sorted ℓ1 norm. */
  readonly sizes: boolean;
  /** Whether it is curved away from its corners, once that has been asked. */
  curved?: boolean;
}

/** Over this step, a second difference is about the step at a corner, and about its square elsewhere. */
const CORNER_STEP = 1e-6;
/** Neighbours whose gap has shrunk to this share of what it was have met. */
const CLOSED_GAP = 1e-7;
const known = new WeakMap<ProximalPenalty, Corners[]>();

/** A point with no member at 0 and no two of one size. */
function smoothPoint(length: number): Float64Array {
  return Float64Array.from({ length }, (_, k) => 2 - k / length);
}

function findCorners(penalty: ProximalPenalty, block: number): Corners {
  const { length } = penalty.blocks[block];
  const lambdas = new Float64Array(length).fill(1);
  const point = smoothPoint(length);
  const valueAt = (second: number): number => penalty.value(point.with(1, second), lambdas, block);
  const isCorner = (at: number): boolean =>
    length > 1 &&
    valueAt(at + CORNER_STEP) + valueAt(at - CORNER_STEP) - 2 * valueAt(at) >
      (CORNER_STEP ** 1.5 * valueAt(at)) / length;
  return { zeros: isCorner(0), neighbours: isCorner(point[0]), sizes: isCorner(-point[0]) };
}

function cornersOf(penalty: ProximalPenalty, block: number): Corners {
  const corners = known.get(penalty) ?? [];
  known.set(penalty, corners);
  corners[block] ??= findCorners(penalty, block);
  return corners[block];
}

/** Equal neighbours share a variable. Members at 0 are held, and so are those tied in size, which no variable can move. */
function numberVariables(values: Float64Array, { neighbours, sizes }: Corners): Int32Array {
  const counts = new Map<number, number>();
  if (sizes) for (const value of values) counts.set(Math.abs(value), (counts.get(Math.abs(value)) ?? 0) + 1);
  const variables = new Int32Array(values.length);
  for (let k = 0, count = 0; k < values.length; k++) {
    if (values[k] === 0 || (sizes && counts.get(Math.abs(values[k])) !== 1)) variables[k] = -1;
    else variables[k] = neighbours && k > 0 && values[k] === values[k - 1] ? variables[k - 1] : count++;
  }
  return variables;
}

function edges(from: Float64Array, { zeros, neighbours }: Corners): Pick<PenaltyFace, 'reach' | 'clip'> {
  const along = (vector: Float64Array): number => from.reduce((sum, value, k) => sum + value * vector[k], 0);
  return {
    reach(direction): number {
      let least = Infinity;
      const meet = (gap: number, rate: number): void => {
        if (gap * rate < 0) least = Math.min(least, -gap / rate);
      };
      meet(along(from), along(direction));
      for (let k = 0; k < from.length; k++) {
        if (zeros) meet(from[k], direction[k]);
        if (neighbours && k > 0) meet(from[k] - from[k - 1], direction[k] - direction[k - 1]);
      }
      return least;
    },
    clip(trial): void {
      if (along(trial) < 0) trial.fill(0);
      for (let k = 0; k < from.length; k++) {
        if (zeros && from[k] * trial[k] < 0) trial[k] = 0;
        if (!neighbours || k === 0) continue;
        const gap = from[k] - from[k - 1];
        if (gap * (trial[k] - trial[k - 1]) <= CLOSED_GAP * gap * gap) trial[k] = trial[k - 1];
      }
    },
  };
}

/**
 * The face of a penalty that states none. It only proposes Newton steps: one is taken if it lowers the true
 * objective, so a corner that is missed here costs time and not accuracy.
 */
export function faceFromProx(
  penalty: ProximalPenalty,
  values: Float64Array,
  lambdas: Float64Array,
  block: number,
): PenaltyFace {
  const corners = cornersOf(penalty, block);
  const probe = new ProxProbe(penalty, values, lambdas, block);
  const variables = numberVariables(values, corners);
  const face = { variables, gradient: probe.gradient, ...edges(probe.values, corners) };
  // One direction with no pattern tells a curved face from a flat one.
  const trial = values.map((_, k) => (variables[k] < 0 ? 0 : Math.cos(1 + 2 * variables[k] ** 2)));
  const image = new Float64Array(values.length);
  probe.hessianProduct(trial, image);
  const energy = trial.reduce((sum, value, k) => sum + value * image[k], 0);
  const squares = trial.reduce((sum, value) => sum + value * value, 0);
  if (!probe.isCurved(energy, squares)) return face;
  return {
    ...face,
    addHessianProduct(direction, out): void {
      probe.hessianProduct(direction, image);
      for (let k = 0; k < image.length; k++) out[k] += image[k];
    },
    hessianDiagonal: () => energy / squares,
  };
}

/** Whether a block's penalty is not piecewise linear. */
export function curvesSomewhere(penalty: ProximalPenalty, block: number): boolean {
  const corners = cornersOf(penalty, block);
  const { length } = penalty.blocks[block];
  corners.curved ??=
    faceFromProx(penalty, smoothPoint(length), new Float64Array(length).fill(1), block).addHessianProduct !==
    undefined;
  return corners.curved;
}

/**
 * The number of directions in which a block can move without leaving its face. Each set of tied members is one, as
 * for the fused lasso (Tibshirani and Taylor 2012), and it is held if any of them is not `free`.
 */
export function faceDimension(
  penalty: ProximalPenalty,
  values: Float64Array,
  block: number,
  free: (member: number) => boolean,
): number {
  const corners = cornersOf(penalty, block);
  const sets = corners.sizes ? values.map(Math.abs) : numberVariables(values, corners);
  const moving = new Set<number>();
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) moving.add(sets[k]);
  for (let k = 0; k < values.length; k++) if (!free(k)) moving.delete(sets[k]);
  return moving.size;
}
