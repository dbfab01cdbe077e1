import type { Point } from '../contracts/design';

/** Both arrays share one buffer, since making buffers is a large part of a small fit. */
export function emptyPoint(count: number): Point {
  const buffer = new ArrayBuffer(12 * count);
  return { indices: new Int32Array(buffer, 8 * count, count), values: new Float64Array(buffer, 0, count) };
}

/** A private copy of a point, to tell later whether another is the same. */
export class PointMemory {
  private stored = emptyPoint(0);
  private count = -1;

  keep({ indices, values }: Point): void {
    this.count = indices.length;
    if (this.count > this.stored.indices.length) this.stored = emptyPoint(2 * this.count);
    this.stored.indices.set(indices);
    this.stored.values.set(values);
  }

  matches(point: Point): boolean {
    const { indices, values } = this.stored;
    if (point.indices.length !== this.count) return false;
    for (let k = 0; k < this.count; k++)
      if (point.indices[k] !== indices[k] || point.values[k] !== values[k]) return false;
    return true;
  }
}

/** The nonzero entries of `values`, which belong to the coordinates `indices`, or to 0, 1, … without them. */
export function sparsePoint(values: ArrayLike<number>, indices?: ArrayLike<number>): Point {
  let count = 0;
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) count++;
  const point = emptyPoint(count);
  for (let k = 0, at = 0; at < count; k++) {
    if (values[k] === 0) continue;
    point.indices[at] = indices ? indices[k] : k;
    point.values[at++] = values[k];
  }
  return point;
}

/** Every coordinate of a point, zeros included. */
export function denseValues(point: Point, columns: number): Float64Array {
  const values = new Float64Array(columns);
  for (let k = 0; k < point.indices.length; k++) values[point.indices[k]] = point.values[k];
  return values;
}

/** The point that lies the share `along` of the way from a to b. */
export function between(a: Point, b: Point, along: number): Point {
  let columns = 0;
  for (const { indices } of [a, b])
    for (let k = 0; k < indices.length; k++) columns = Math.max(columns, indices[k] + 1);
  const sums = denseValues(a, columns);
  const ends = denseValues(b, columns);
  // A coordinate that is the same at both ends stays exactly there, which matters at a bound.
  for (let j = 0; j < columns; j++)
    if (sums[j] !== ends[j]) sums[j] = (1 - along) * sums[j] + along * ends[j];
  return sparsePoint(sums);
}
