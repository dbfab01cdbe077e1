import {
  type FitOptions,
  type LossSpec,
  type Point,
  SparsefitError,
  type TaskDefinition,
} from '@sparsefit/core';
import { type Shard, sliceRows } from '../shards';

/** Coefficients on the centred columns, and last the level. */
export interface Probe {
  readonly at: Float64Array;
  readonly wantsHessian: boolean;
  /** A direction along which the loss is suspected to fall for ever. */
  readonly suspect?: Float64Array;
}

/** Sums over rows, with the weights as given. */
export interface Sums {
  value: number;
  readonly gradient: Float64Array;
  /** The lower triangle of a square array. */
  readonly hessian: Float64Array | undefined;
  /** The farthest that the suspect direction moves a row, or −Infinity once it has made one worse. */
  reach: number;
}

/** What is the same for every shard. */
export interface Frame {
  /** With every parameter that would be learnt from the data fixed. */
  readonly loss: LossSpec;
  readonly responseScale: number | undefined;
  /** What that loss reports about itself, which shows if it adapts to a shard after all. */
  readonly details: string;
  /** Taken in turn from the columns, which keeps the digits of the second. */
  readonly origin: Float64Array;
  readonly mean: Float64Array;
  /** Taken from y. */
  readonly location: number;
}

/** A block of this many cells stays in the cache while every probe reads it. */
const BLOCK_CELLS = 2 ** 16;
/** On the way to infinity a Newton step moves the separated rows by about 1, and the rest hardly at all. */
const SLACK = 0.02;

export function emptySums({ at, wantsHessian }: Probe): Sums {
  const hessian = wantsHessian ? new Float64Array(at.length ** 2) : undefined;
  return { value: 0, gradient: new Float64Array(at.length), hessian, reach: 0 };
}

export function addTo(sum: Float64Array, multiple: number, terms: Float64Array): void {
  for (let k = 0; k < sum.length; k++) sum[k] += multiple * terms[k];
}

export function farther(a: number, b: number): number {
  return Math.min(a, b) < 0 ? -Infinity : Math.max(a, b);
}

/** The options under which a point on the columns of a centred shard is a probe. */
export function probeOptions({ loss, responseScale }: Frame): FitOptions<LossSpec> {
  return { loss, responseScale, intercept: false, standardize: false, lambda: 0 };
}

export function centred({ x: { rows, columns, values }, y, weights, offset }: Shard, frame: Frame): Shard {
  const table = new Float64Array(rows * (columns + 1)).fill(1, rows * columns);
  for (let j = 0; j < columns; j++) {
    const [origin, mean] = [frame.origin[j], frame.mean[j]];
    for (let k = j * rows; k < (j + 1) * rows; k++) table[k] = values[k] - origin - mean;
  }
  return {
    x: { rows, columns: columns + 1, values: table },
    y: y.map((value) => value - frame.location),
    weights,
    offset,
  };
}

/** The loss and its derivatives on one shard, at every probe. */
export const evaluateTask: TaskDefinition<{ shard: Shard; frame: Frame; probes: readonly Probe[] }, Sums[]> =
  {
    name: 'shard-derivatives',
    run({ shard, frame, probes }, engine) {
      const order = shard.x.columns + 1;
      const indices = Int32Array.from({ length: order }, (_, j) => j);
      const sums = probes.map(emptySums);
      const gradient = new Float64Array(order);
      const gram = new Float64Array(order * order);
      const options = probeOptions(frame);
      const height = Math.max(512, Math.floor(BLOCK_CELLS / order));
      for (let from = 0; from < shard.x.rows; from += height) {
        const block = centred(sliceRows(shard, from, Math.min(shard.x.rows, from + height)), frame);
        engine.withProblem(block, options, ({ objective, design, loss, observed: { totalWeight } }) => {
          if (!objective || loss.kind !== 'smooth' || JSON.stringify(loss.details ?? {}) !== frame.details)
            throw new SparsefitError(
              'unsupported',
              'The loss adapts itself to each block of rows. Give all of its parameters.',
            );
          probes.forEach(({ at, suspect }, k) => {
            const point: Point = { indices, values: at };
            const sum = sums[k];
            sum.value += totalWeight * objective.value(point);
            if (sum.value === Infinity) return;
            objective.gradient(point, indices, gradient);
            addTo(sum.gradient, totalWeight, gradient);
            if (sum.hessian) {
              design.gram(indices, 0, objective.curvature(point), gram);
              addTo(sum.hessian, totalWeight, gram);
            }
            if (!suspect || sum.reach < 0) return;
            const move = new Float64Array(design.rows);
            design.addCombination(indices, suspect, move);
            const longest = move.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
            sum.reach = farther(sum.reach, loss.recedes?.(move, SLACK) ? longest : -Infinity);
          });
        });
      }
      return sums;
    },
  };
