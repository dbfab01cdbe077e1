/** A continuous, piecewise-linear function, constant beyond its ends. Its positions increase. */
export interface Polyline {
  readonly positions: readonly number[];
  readonly values: readonly number[];
}

/** The index of the last position that is at most `position`, or −1. */
export function locate(positions: ArrayLike<number>, position: number): number {
  let low = -1;
  for (let high = positions.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (positions[middle] <= position) low = middle;
    else high = middle;
  }
  return low;
}

function slopeAfter({ positions, values }: Polyline, k: number): number {
  return k < 0 || k + 1 === positions.length
    ? 0
    : (values[k + 1] - values[k]) / (positions[k + 1] - positions[k]);
}

export function valueAt(line: Polyline, position: number): number {
  const k = locate(line.positions, position);
  return k < 0 ? line.values[0] : line.values[k] + slopeAfter(line, k) * (position - line.positions[k]);
}

/** From `positions[k]` to the next, the curve is values[k] + slopes[k]·u + curvatures[k]·u² at the distance u. */
export interface Quadratics {
  readonly positions: number[];
  readonly values: number[];
  /** These two may be longer than the others. */
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
}

/** Which line bends at each position, in order: a counting sort on the positions' ranks. */
function mergeBreaks(lines: readonly Polyline[]): { positions: Float64Array; owners: Int32Array } {
  const positions = new Float64Array(lines.reduce((sum, line) => sum + line.positions.length, 0));
  let filled = 0;
  for (const line of lines) {
    positions.set(line.positions, filled);
    filled += line.positions.length;
  }
  positions.sort();
  const owners = new Int32Array(filled);
  const taken = new Int32Array(filled);
  lines.forEach((line, owner) => {
    for (const position of line.positions) {
      const rank = locate(positions, position);
      owners[rank - taken[rank]++] = owner;
    }
  });
  return { positions, owners };
}

/** Σ weights[i]·lines[i]², up to the position `end`, in one sweep over all the breaks. */
export function sumOfSquares(lines: readonly Polyline[], weights: Float64Array, end: number): Quadratics {
  const { positions, owners } = mergeBreaks(lines);
  const [slopes, curvatures] = [0, 1].map(() => new Float64Array(positions.length));
  const curve: Quadratics = { positions: [], values: [], slopes, curvatures };
  const rates = new Float64Array(lines.length);
  const reached = new Int32Array(lines.length).fill(-1);
  let value = 0;
  let slope = 0;
  let curvature = 0;
  let steepest = 0;
  let stale = Infinity;
  let here = positions[0];
  for (let next = 0; next < positions.length && here < end; ) {
    const from = here;
    // Breaks that differ by rounding are one break, or the sliver between them could pass for a minimum.
    const reach = positions[next] + 1e-13 * Math.abs(positions[next]);
    let last = next;
    while (last + 1 < positions.length && positions[last + 1] <= reach) last++;
    here = Math.min(positions[last], end);
    value += (here - from) * (slope + (here - from) * curvature);
    slope += 2 * (here - from) * curvature;
    for (; next <= last && positions[next] <= here; next++, stale++) {
      const i = owners[next];
      const before = rates[i];
      const after = slopeAfter(lines[i], ++reached[i]);
      rates[i] = after;
      slope += 2 * weights[i] * lines[i].values[reached[i]] * (after - before);
      curvature += weights[i] * (after * after - before * before);
      steepest = Math.max(steepest, curvature);
    }
    // Summing afresh once in n breaks costs little, and so does doing it when a steep piece has cancelled.
    if (stale >= lines.length || curvature < 1e-4 * steepest) {
      value = slope = curvature = stale = 0;
      for (let i = 0; i < lines.length; i++) {
        const k = Math.max(0, reached[i]);
        const rate = rates[i];
        const height = lines[i].values[k] + rate * (here - lines[i].positions[k]);
        value += weights[i] * height * height;
        slope += 2 * weights[i] * height * rate;
        curvature += weights[i] * rate * rate;
      }
      steepest = curvature;
    }
    slopes[curve.values.length] = slope;
    curvatures[curve.values.length] = curvature;
    curve.positions.push(here);
    curve.values.push(Math.max(0, value));
  }
  return curve;
}

export interface Dip {
  readonly position: number;
  readonly value: number;
  readonly kind: 'vertex' | 'kink' | 'end';
}

/** Every local minimum of a continuous curve, in order. A level stretch counts once, at its start. */
export function findDips({ positions, values, slopes, curvatures }: Quadratics): Dip[] {
  const dips: Dip[] = [];
  /** Where the curve last stopped falling, until it rises. */
  let floor: Dip | undefined = { position: positions[0], value: values[0], kind: 'end' };
  for (let k = 0; k + 1 < positions.length; k++) {
    const width = positions[k + 1] - positions[k];
    const closing = slopes[k] + 2 * width * curvatures[k];
    if (slopes[k] < 0 && closing > 0) {
      const offset = -slopes[k] / (2 * curvatures[k]);
      const value = Math.max(0, values[k] + (offset * slopes[k]) / 2);
      floor = { position: positions[k] + offset, value, kind: 'vertex' };
    } else if (slopes[k] < 0) {
      floor = { position: positions[k + 1], value: values[k + 1], kind: 'kink' };
    }
    if (closing > 0 && floor) {
      dips.push(floor);
      floor = undefined;
    }
  }
  return floor ? [...dips, { ...floor, kind: 'end' }] : dips;
}

/** The first break at which the curve is above `1 + threshold` times its least value so far, or −1. */
export function findRise(curve: Quadratics, threshold: number): number {
  const dips = findDips(curve);
  let least = Infinity;
  let passed = 0;
  return curve.values.findIndex((value, k) => {
    while (passed < dips.length && dips[passed].position <= curve.positions[k])
      least = Math.min(least, dips[passed++].value);
    return value > (1 + threshold) * least;
  });
}
