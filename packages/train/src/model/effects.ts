import type { Saved, Surface } from './saved';

/** A change on the link scale, against the training rows' average. */
export interface Change {
  readonly effect: number;
  /** e to that power: an odds, rate or hazard ratio, where the effect's `ratioOf` says which. */
  readonly ratio?: number;
}

interface EffectBase {
  /** The column, or "a × b" for a pair. */
  readonly name: string;
  readonly columns: readonly string[];
  /** Its standard deviation over the training rows, as a share of the sum over all effects. */
  readonly importance: number;
  /** The class or response that it acts on, where a model has several. */
  readonly output?: string;
  readonly ratioOf?: 'odds' | 'rate' | 'hazard';
}

interface NumberEffect extends EffectBase {
  /** A date counts days since 1970-01-01. */
  readonly type: 'number' | 'date';
  /** The least and the greatest training value. */
  readonly range: readonly [number, number];
  /** Of a gap, if the training rows had any. */
  readonly missing?: Change;
}

export interface SlopeEffect extends NumberEffect {
  readonly kind: 'slope';
  /** The change on the link scale for one unit of the column, and e to that power. */
  readonly slope: number;
  readonly ratio?: number;
}

export interface CurveEffect extends NumberEffect {
  readonly kind: 'curve';
  /** The curve is straight between them, and flat beyond them. */
  readonly points: readonly (Change & { readonly x: number })[];
}

export interface LevelsEffect extends EffectBase {
  readonly kind: 'levels';
  /** `share` is that of the training rows. The level `null` is a gap. */
  readonly levels: readonly (Change & { readonly level: string | null; readonly share: number })[];
}

export interface PairEffect extends EffectBase {
  readonly kind: 'pair';
  /** The values or levels of the first column and of the second. `null` is a gap. */
  readonly x: readonly (number | string | null)[];
  readonly y: readonly (number | string | null)[];
  /** `grid[i][j]` is what the pair adds to its columns' own effects at `x[i]` and `y[j]`. */
  readonly grid: readonly (readonly number[])[];
}

export type Effect = SlopeEffect | CurveEffect | LevelsEffect | PairEffect;

/** A predictor's nodes with their values or levels. The gap is left out if no training row had one. */
function ticksOf({ encoding, dimensions }: Saved['parts'], j: number): (number | string | null)[] {
  const [predictor, { axis, mass }] = [encoding.predictors[j], dimensions[j]];
  const own = predictor.type === 'category' ? predictor.levels : 'knots' in axis ? axis.knots : [];
  return [...own, ...(mass[mass.length - 1] > 0 ? [null] : [])];
}

function describe(
  parts: Saved['parts'],
  { predictors, straight }: Surface,
  values: readonly number[],
): object {
  const [first, second] = predictors;
  const x = ticksOf(parts, first);
  const ratio = (effect: number): object =>
    parts.ratio && Math.exp(effect) < Infinity ? { ratio: Math.exp(effect) } : {};
  const change = (effect: number): Change => ({ effect, ...ratio(effect) });
  if (second !== undefined) {
    const [y, width] = [ticksOf(parts, second), parts.dimensions[second].mass.length];
    return { kind: 'pair', x, y, grid: x.map((_, i) => values.slice(i * width, i * width + y.length)) };
  }
  const { axis, mass, range } = parts.dimensions[first];
  if (!('knots' in axis))
    return { kind: 'levels', levels: x.map((level, k) => ({ level, ...change(values[k]), share: mass[k] })) };
  const { knots } = axis;
  const last = knots.length - 1;
  const slope = last > 0 ? (values[last] - values[0]) / (knots[last] - knots[0]) : 0;
  return {
    ...(straight
      ? { kind: 'slope', slope, ...ratio(slope) }
      : { kind: 'curve', points: knots.map((knot, k) => ({ x: knot, ...change(values[k]) })) }),
    type: parts.encoding.predictors[first].type,
    range,
    ...(x.length > knots.length && { missing: change(values[knots.length]) }),
  };
}

/** A model's effects in the user's columns and units, the most important first. */
export function effectsOf(parts: Saved['parts']): Effect[] {
  const { surfaces, outputs, encoding, ratio } = parts;
  // Outputs that share their slopes have one effect between them.
  const shared = surfaces.every(({ values }) =>
    values.every((own) => own.every((value, at) => value === values[0][at])),
  );
  const shown = shared ? outputs.slice(0, 1) : outputs;
  const total = surfaces.reduce(
    (sum, { deviations }) => shown.reduce((all, _, k) => all + deviations[k], sum),
    0,
  );
  const effects = surfaces.flatMap((surface) =>
    shown.flatMap((output, k) => {
      if (surface.deviations[k] === 0) return [];
      const columns = surface.predictors.map((j) => encoding.predictors[j].name);
      const base: EffectBase = {
        name: columns.join(' × '),
        columns,
        importance: surface.deviations[k] / total,
        ...(!shared && { output }),
        ...(ratio && { ratioOf: ratio }),
      };
      return [{ ...base, ...describe(parts, surface, surface.values[k]) } as Effect];
    }),
  );
  return effects.sort((a, b) => b.importance - a.importance);
}
