import type { Data, Engine, FitOptions, MultiOutputModel } from '@sparsefit/core';
import { sum } from '@sparsefit/core/numerics';
import { screenRamps } from '../features/curves';
import { type Feature, type LineRules, straightFactors } from '../features/factors';
import { learnFrame, piecesFor } from '../features/frame';
import { type Input, isBounded } from '../features/input';
import { buildMatrix, constraintsOf, type Layout } from '../features/matrix';
import { pursueProducts } from '../features/pairs';
import { rowGradients } from './gradients';

export const SHAPES = ['linear', 'curves', 'interactions'] as const;
export type Shape = (typeof SHAPES)[number];

/** A model's matrix has a few products for any table, and more as more rows can tell them apart, up to what time allows. */
const MIN_PRODUCTS = 10;
const MAX_PRODUCTS = 500;
const ROWS_PER_PRODUCT = 20;
/** Pairs are sought among this many of the strongest columns. */
const PAIRED_COLUMNS = 12;
/** A category with more levels than this takes no part in pairs, whose tables would be too large. */
const MAX_PAIRED_LEVELS = 100;

/** The rows, with a weight for each. A row of weight 0 teaches nothing. */
export type Rows = Omit<Data, 'x'> & { readonly weights: Float64Array };

/** How to make the features of one shape. It can be sent to a worker. */
export interface Recipe {
  readonly inputs: readonly Input[];
  /** Without one, the model has no predictors. */
  readonly shape: Shape | undefined;
  readonly rules: LineRules;
  /** The only pairs of inputs that may interact, if the user has named some. */
  readonly pairs?: readonly (readonly [number, number])[];
  /** For each simpler shape, the options of the fit at its best λ. Its gradient shows which features the next needs. */
  readonly simpler: readonly FitOptions[];
}

/** Features, with all that a fit of them takes. */
export interface Learnt {
  readonly layout: Layout;
  readonly features: readonly Feature[];
  readonly data: Data & Rows;
  readonly constraints: FitOptions;
}

function productsFor(rows: number): number {
  return Math.min(MAX_PRODUCTS, MIN_PRODUCTS + Math.round(rows / ROWS_PER_PRODUCT));
}

/** Every pair of the columns whose features have the largest coefficients. */
function strongPairs({ layout, features }: Learnt, { outputs }: MultiOutputModel): [number, number][] {
  const { inputs, frames } = layout;
  const strength = new Float64Array(inputs.length);
  features.forEach(([{ input, node }], j) => {
    const share = node === undefined ? 1 : Math.sqrt(frames[input].mass[node]);
    for (const { coefficients } of outputs) strength[input] += share * Math.abs(coefficients[j]);
  });
  const strong = [...inputs.keys()]
    .filter((j) => mayPair(inputs[j]))
    .sort((a, b) => strength[b] - strength[a])
    .slice(0, PAIRED_COLUMNS)
    .sort((a, b) => a - b);
  return strong.flatMap((a, k) => strong.slice(k + 1).map((b): [number, number] => [a, b]));
}

/** A pair could undo a monotone effect or a bound. */
export function mayPair(input: Input): boolean {
  return (
    !input.rows && input.direction === 0 && !isBounded(input) && (input.levels ?? 0) <= MAX_PAIRED_LEVELS
  );
}

/**
 * Learns the features of a shape from the rows of positive weight alone: fills, scales, knots, and which ramps and
 * products to offer. It yields between its steps, so that its caller can let other work run.
 */
export function* learn(engine: Engine, rows: Rows, recipe: Recipe): Generator<void, Learnt> {
  const { inputs, shape, rules, simpler } = recipe;
  const total = sum(rows.weights);
  const weights = rows.weights.map((weight) => weight / total);
  const count = weights.reduce((used, weight) => used + Math.sign(weight), 0);
  const pieces = shape === 'linear' ? 1 : piecesFor(count);
  const frames = shape ? inputs.map((input) => learnFrame(input, weights, pieces)) : [];
  const layout = { inputs, frames, rows: weights.length };
  const assemble = (features: readonly Feature[]): Learnt => ({
    layout,
    features,
    data: { ...rows, ...buildMatrix(layout, features) },
    constraints: constraintsOf(layout, features),
  });
  const straight = frames.flatMap((frame, j) =>
    straightFactors(j, inputs[j], frame, { ...rules, centred: rules.centred && !inputs[j].rows }),
  );
  let learnt = assemble(straight.map((factor) => [factor]));
  for (const [stage, options] of simpler.entries()) {
    yield;
    const path = engine.fit(learnt.data, { ...options, ...learnt.constraints });
    const model = path.model(path.length - 1);
    yield;
    const gradients = rowGradients(engine, learnt.data, model, options);
    const added: Feature[] =
      stage === 0
        ? screenRamps(layout, gradients).map((ramp) => [ramp])
        : pursueProducts(
            layout,
            recipe.pairs ?? strongPairs(learnt, model),
            gradients,
            weights,
            productsFor(count),
          );
    yield;
    // The ramps that the curves had no use for would only cost time beside the products.
    const used = (j: number): boolean => model.outputs.some(({ coefficients }) => coefficients[j] !== 0);
    learnt = assemble([...learnt.features.filter(([{ kind }], j) => kind !== 'ramp' || used(j)), ...added]);
  }
  yield;
  return learnt;
}
