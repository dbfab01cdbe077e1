import { type Axis, locate, nodeCount, type Places } from '../model/axis';
import type { Input } from './input';

/** A straight line goes on beyond the training range by this share of its width, and is flat from there. */
const LINE_REACH = 0.5;

/** What the training rows say about one predictor. */
export interface Frame {
  readonly axis: Axis;
  /** Absent for a sparse column, which stays a line through 0. */
  readonly places: Places | undefined;
  /** The share of the training weight at each node. */
  readonly mass: Float64Array;
  /** Of a number: its least and greatest value, the median that fills its gaps, and the unit of its slope's penalty. */
  readonly range: readonly [number, number];
  readonly fill: number;
  readonly scale: number;
}

/** The number of pieces of a curve. Like the best number of bins of a histogram, it grows as the cube root of the rows. */
export function piecesFor(rows: number): number {
  return Math.max(4, Math.min(32, Math.round(rows ** (1 / 3))));
}

function quantilesOf(sorted: ArrayLike<number>, pieces: number): number[] {
  return Array.from({ length: pieces + 1 }, (_, k) => sorted[Math.round((k * (sorted.length - 1)) / pieces)]);
}

/** Quantiles of the rows. Where ties leave few of those, as beside many zeros, quantiles of the distinct values join them. */
function knotsOf(sorted: Float64Array, pieces: number): number[] {
  const knots = new Set(quantilesOf(sorted, pieces));
  if (2 * knots.size <= pieces)
    for (const knot of quantilesOf([...new Set(sorted)], Math.ceil(pieces / 2))) knots.add(knot);
  return [...knots].sort((a, b) => a - b);
}

function massOf(axis: Axis, { nodes, shares }: Places, weights: Float64Array): Float64Array {
  const mass = new Float64Array(nodeCount(axis));
  for (let i = 0; i < nodes.length; i++) {
    mass[nodes[i]] += weights[i] * (1 - shares[i]);
    if (shares[i] > 0) mass[nodes[i] + 1] += weights[i] * shares[i];
  }
  return mass;
}

/** The mean and standard deviation of a number, with its gaps filled. The rows that a sparse column leaves out hold 0. */
function momentsOf({ values, rows }: Input, weights: Float64Array, fill: number): [number, number] {
  let [mean, squares, covered] = [0, 0, 0];
  const offsetAt = (k: number): number => (Number.isNaN(values[k]) ? 0 : values[k] - fill);
  for (let k = 0; k < values.length; k++) mean += weights[rows ? rows[k] : k] * offsetAt(k);
  for (let k = 0; k < values.length; k++) {
    const weight = weights[rows ? rows[k] : k];
    if (weight > 0) squares += weight * (offsetAt(k) - mean) ** 2;
    covered += weight;
  }
  return [fill + mean, Math.sqrt(squares + (rows ? Math.max(0, 1 - covered) * mean * mean : 0))];
}

/** Learns from the rows of positive weight. The `weights` sum to 1. With one piece, the axis is that of a straight line. */
export function learnFrame(input: Input, weights: Float64Array, pieces: number): Frame {
  const { values, rows, levels } = input;
  if (levels !== undefined) {
    const places = locate({ levels }, values);
    return {
      axis: { levels },
      places,
      mass: massOf({ levels }, places, weights),
      range: [0, 0],
      fill: 0,
      scale: 1,
    };
  }
  const present = values.filter((value, k) => weights[rows ? rows[k] : k] > 0 && !Number.isNaN(value));
  const sorted = (rows || present.length === 0 ? Float64Array.of(0) : present).sort();
  let [least, greatest] = [sorted[0], sorted[sorted.length - 1]];
  if (rows)
    for (const value of present) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  const fill = sorted[sorted.length >> 1];
  const [mean, deviation] = momentsOf(input, weights, fill);
  const width = greatest - least;
  const ends = width > 0 ? [least - LINE_REACH * width, greatest + LINE_REACH * width] : [least];
  const axis = { knots: pieces > 1 && !rows ? knotsOf(sorted, pieces) : ends };
  const places = rows ? undefined : locate(axis, values);
  // A number with two values is a dummy, which is not standardized.
  const binary = !rows && sorted.every((value) => value === least || value === greatest);
  return {
    axis,
    places,
    mass: massOf(axis, places ?? locate(axis, Float64Array.of(mean)), places ? weights : Float64Array.of(1)),
    range: [least, greatest],
    fill,
    scale: (binary ? width : deviation) || 1,
  };
}
