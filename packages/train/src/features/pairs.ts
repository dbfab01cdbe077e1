import { dot } from '@sparsefit/core/numerics';
import type { Places } from '../model/axis';
import { type Factor, type Feature, rampFactors, straightFactors, valuesOf } from './factors';
import { type Layout, writeFeature } from './matrix';

/** Of a category, only this many of the commonest levels take part in pairs. */
const MAX_LEVELS = 12;
/** A step removes this share of the gradient along its product, so that a neighbouring product can still be found. */
const STEP = 0.8;
/** The search takes at most this many steps for each product that it may return. */
const STEPS_PER_PRODUCT = 2;

/** A pair leads once its present slope is this share of the largest that another had when it was last looked at. */
const NEARLY_LEADING = 0.85;

/** The factors of one column that may enter a product. */
interface Side {
  readonly places: Places;
  readonly nodes: number;
  readonly factors: readonly (Factor & { readonly values: Float64Array })[];
}

interface Candidate {
  readonly sides: readonly [Side, Side];
  /** The best product when it was last looked for, and the loss's slope along it. */
  best: readonly [number, number];
  slope: number;
}

/** Each factor is centred, so that a product is no main effect in disguise. */
function sideOf({ inputs, frames }: Layout, input: number): Side {
  const frame = frames[input];
  const { mass } = frame;
  const ramps = rampFactors(input, inputs[input], frame);
  const others = straightFactors(input, inputs[input], frame, {
    scaled: true,
    centred: true,
    baseline: false,
  })
    // A line would let two far values multiply.
    .filter(({ kind }) => kind !== 'line' || ramps.length === 0)
    .sort((a, b) => (mass[b.node ?? 0] ?? 0) - (mass[a.node ?? 0] ?? 0))
    .slice(0, MAX_LEVELS);
  const factors = [...ramps, ...others].map((factor) => {
    const values = valuesOf(factor, frame);
    const mean = dot(values, mass);
    return { ...factor, node: undefined, values: values.map((value) => value - mean) };
  });
  return { places: frame.places as Places, nodes: mass.length, factors };
}

/** The sum of a vector over the rows at each pair of nodes, with a spare node on each axis. */
function pairHistogram([a, b]: readonly [Side, Side], vector: Float64Array): Float64Array {
  const width = b.nodes + 1;
  const sums = new Float64Array((a.nodes + 1) * width);
  const [{ nodes: first, shares: firstShares }, { nodes: second, shares: secondShares }] = [
    a.places,
    b.places,
  ];
  for (let i = 0; i < vector.length; i++) {
    const at = first[i] * width + second[i];
    const far = vector[i] * firstShares[i];
    const near = vector[i] - far;
    sums[at] += near * (1 - secondShares[i]);
    sums[at + 1] += near * secondShares[i];
    sums[at + width] += far * (1 - secondShares[i]);
    sums[at + width + 1] += far * secondShares[i];
  }
  return sums;
}

/** Finds a pair's steepest product. One pass over the rows gives the slopes along all of them. */
function review(candidate: Candidate, gradients: readonly Float64Array[]): void {
  const [a, b] = candidate.sides;
  const squares = new Float64Array(a.factors.length * b.factors.length);
  const line = new Float64Array(b.nodes);
  for (const gradient of gradients) {
    const sums = pairHistogram(candidate.sides, gradient);
    a.factors.forEach(({ values }, r) => {
      line.fill(0);
      for (let node = 0, at = 0; node < a.nodes; node++, at++) {
        const value = values[node];
        for (let other = 0; other < line.length; other++) line[other] += value * sums[at++];
      }
      for (let s = 0; s < b.factors.length; s++)
        squares[r * b.factors.length + s] += dot(line, b.factors[s].values) ** 2;
    });
  }
  let top = 0;
  for (let at = 1; at < squares.length; at++) if (squares[at] > squares[top]) top = at;
  candidate.best = [Math.floor(top / b.factors.length), top % b.factors.length];
  candidate.slope = Math.sqrt(squares[top] ?? 0);
}

/** Takes from each gradient a step's share of its part along a column, as a fit of that column would. */
function deflate(gradients: readonly Float64Array[], column: Float64Array, weights: Float64Array): void {
  const mean = dot(column, weights);
  let variance = 0;
  for (let i = 0; i < column.length; i++) {
    column[i] -= mean;
    variance += weights[i] * column[i] * column[i];
  }
  for (const gradient of gradients) {
    const multiple = (STEP * dot(gradient, column)) / variance || 0;
    for (let i = 0; i < column.length; i++) gradient[i] -= multiple * weights[i] * column[i];
  }
}

/**
 * Chooses up to `count` products among some pairs of columns, by matching pursuit (Mallat and Zhang 1993) on the loss's
 * gradient, which it changes. A pair's slope mostly falls from step to step, so only the leading pair is looked at again.
 */
export function pursueProducts(
  layout: Layout,
  pairs: readonly (readonly [number, number])[],
  gradients: readonly Float64Array[],
  weights: Float64Array,
  count: number,
): Feature[] {
  const sides = new Map([...new Set(pairs.flat())].map((input) => [input, sideOf(layout, input)]));
  const candidates = pairs.map(
    ([a, b]): Candidate => ({ sides: [sides.get(a) as Side, sides.get(b) as Side], best: [0, 0], slope: 0 }),
  );
  for (const candidate of candidates) review(candidate, gradients);
  const leading = (): Candidate => candidates.reduce((best, each) => (each.slope > best.slope ? each : best));
  const chosen = new Map<string, Feature>();
  const column = new Float64Array(layout.rows);
  for (
    let steps = 0;
    candidates.length > 0 && chosen.size < count && steps < STEPS_PER_PRODUCT * count;
    steps++
  ) {
    let leader: Candidate;
    do {
      leader = leading();
      review(leader, gradients);
    } while (leader.slope < NEARLY_LEADING * leading().slope);
    if (!(leader.slope > 0)) break;
    const feature: Feature = [
      leader.sides[0].factors[leader.best[0]],
      leader.sides[1].factors[leader.best[1]],
    ];
    chosen.set(`${candidates.indexOf(leader)} ${leader.best}`, feature);
    writeFeature(layout, feature, column);
    deflate(gradients, column, weights);
  }
  return [...chosen.values()];
}
