import type { Encoding } from '@sparsefit/data/columns';
import type { Factor, Feature } from '../features/factors';
import type { Layout } from '../features/matrix';

function nameFactor(
  { input, name, kind, node, values }: Factor,
  { frames }: Layout,
  { predictors }: Encoding,
): string {
  const [predictor, { axis }] = [predictors[input], frames[input]];
  if (predictor.type === 'category') {
    // In a pair, a level's dummy is centred, so it is the node with the largest value.
    const level = predictor.levels[node ?? values?.indexOf(Math.max(...values)) ?? -1];
    return level === undefined ? name : `${predictor.name}=${level}`;
  }
  if (kind !== 'ramp' || !values || !('knots' in axis)) return name;
  const rises = axis.knots.slice(1).map((_, k) => values[k + 1] !== values[k]);
  const [from, to] = [rises.indexOf(true), rises.lastIndexOf(true) + 1].map((k) =>
    predictor.type === 'date'
      ? new Date(axis.knots[k] * 86_400_000).toISOString().slice(0, 10)
      : Number(axis.knots[k].toPrecision(Math.abs(axis.knots[k]) < 100 ? 3 : 4)),
  );
  return `${predictor.name} ${from} to ${to}`;
}

/** The features in the user's words: "city=Oslo" for a level, and "age 20 to 35" for a ramp that rises there. */
export function nameTerms(features: readonly Feature[], layout: Layout, encoding: Encoding): string[] {
  return features.map((feature) => feature.map((factor) => nameFactor(factor, layout, encoding)).join(' × '));
}
