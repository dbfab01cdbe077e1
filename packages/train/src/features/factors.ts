import { locate, nodeCount, valueAt } from '../model/axis';
import type { Frame } from './frame';
import type { Input } from './input';

/** A function of one predictor. A feature is one factor, or the product of two. */
export interface Factor {
  readonly input: number;
  readonly name: string;
  readonly kind: 'line' | 'ramp' | 'level' | 'gap';
  /** Its value at each node of the predictor's axis. A level or a gap has only its `node`, where it is 1. */
  readonly values?: Float64Array;
  readonly node?: number;
}

export type Feature = readonly [Factor] | readonly [Factor, Factor];

export function valuesOf({ values, node }: Factor, { axis }: Frame): Float64Array {
  return values ?? new Float64Array(nodeCount(axis)).fill(1, node, (node as number) + 1);
}

/** The values at the knots, and then for a gap the value at the median. */
function withFill({ axis, fill }: Frame, atKnots: readonly number[]): Float64Array {
  return Float64Array.of(...atKnots, valueAt(atKnots, locate(axis, Float64Array.of(fill)), 0));
}

/** How the columns of a straight model are scaled. */
export interface LineRules {
  /** Whether numbers are divided by their scale. */
  readonly scaled: boolean;
  /** Whether numbers may be centred, which an intercept makes up for. */
  readonly centred: boolean;
  /** Whether a category's commonest level has no dummy. */
  readonly baseline: boolean;
}

/** A number's line, or a dummy for each level that occurs; and a dummy for the gaps, if there are any. */
export function straightFactors(input: number, { name }: Input, frame: Frame, rules: LineRules): Factor[] {
  const { axis, mass, fill, scale } = frame;
  const gap = mass.length - 1;
  const gaps: Factor[] = mass[gap] > 0 ? [{ input, name: `${name} (missing)`, kind: 'gap', node: gap }] : [];
  if ('knots' in axis) {
    const line = axis.knots.map((knot) => (knot - (rules.centred ? fill : 0)) / (rules.scaled ? scale : 1));
    return [{ input, name, kind: 'line', values: withFill(frame, line) }, ...gaps];
  }
  const commonest = mass.reduce((best, share, node) => (node < gap && share > mass[best] ? node : best), 0);
  const levels = [...mass.keys()].filter(
    (node) => node < gap && mass[node] > 0 && !(rules.baseline && node === commonest),
  );
  return [
    ...levels.map((node): Factor => ({ input, name: `${name} (level ${node + 1})`, kind: 'level', node })),
    ...gaps,
  ];
}

/**
 * Ramps of a number, each of which rises evenly through some of its quantiles and is flat elsewhere. Their widths double
 * from one piece to all. A wider ramp is taller, and so cheaper under the penalty, which makes a curve smooth wherever
 * the rows do not show a step.
 */
export function rampFactors(input: number, { name }: Input, frame: Frame): Factor[] {
  const { axis } = frame;
  const pieces = 'knots' in axis ? axis.knots.length - 1 : 0;
  if (!('knots' in axis) || pieces < 2) return [];
  const spans = new Map<string, readonly [number, number]>();
  for (let width = 1; width < 2 * pieces; width *= 2) {
    const step = Math.max(1, width / 2);
    for (let from = step - width; from < pieces; from += step) {
      const span = [Math.max(0, from), Math.min(pieces, from + width)] as const;
      spans.set(span.join(' to '), span);
    }
  }
  return Array.from(spans, ([label, [from, to]]): Factor => {
    const height = Math.sqrt(to - from);
    const ramp = axis.knots.map(
      (_, knot) => (height * (Math.min(Math.max(knot, from), to) - from)) / (to - from),
    );
    return { input, name: `${name} (knots ${label})`, kind: 'ramp', values: withFill(frame, ramp) };
  });
}
