import type {
  Engine,
  FitOptions,
  MeasureFunction,
  MeasureSpec,
  MultiOutputModel,
  Path,
} from '@sparsefit/core';
import { fitsOf, indexOfLeast, pool, type Round, type RoundScores } from '@sparsefit/model-selection/folds';
import { withOwnGrid } from './grid';
import { type Learnt, learn, type Recipe, type Rows } from './learn';
import type { Pace } from './pace';

/** What all the shapes of one job share. */
export interface Contest {
  readonly engine: Engine;
  readonly pace: Pace;
  readonly rows: Rows;
  readonly rounds: readonly Round[];
  readonly measure: MeasureSpec | MeasureFunction | undefined;
  /** −1 when a larger score is better. */
  readonly sign: number;
}

/** One shape, fitted to all rows under each setting. */
export interface Fitted {
  readonly recipe: Recipe;
  readonly learnt: Learnt;
  readonly fits: readonly { readonly options: FitOptions; readonly path: Path<MultiOutputModel> }[];
}

/** A shape at its best setting. It keeps no matrix. */
export interface Validated extends Pick<Learnt, 'layout' | 'features'> {
  readonly recipe: Recipe;
  readonly options: FitOptions;
  readonly path: Path<MultiOutputModel>;
  readonly scores: readonly RoundScores[];
  readonly curve: readonly { readonly mean: number; readonly standardError: number }[];
  /** The place on the path of the best λ. */
  readonly index: number;
  readonly unconvergedFolds: number;
}

export function* fitShape(
  engine: Engine,
  rows: Rows,
  recipe: Recipe,
  settings: readonly FitOptions[],
): Generator<void, Fitted> {
  const learnt = yield* learn(engine, rows, recipe);
  const count = rows.weights.reduce((used, weight) => used + Math.sign(weight), 0);
  const fits = [];
  for (const options of settings) {
    fits.push({
      options,
      path: engine.fit(learnt.data, { ...withOwnGrid(options, count), ...learnt.constraints }),
    });
    yield;
  }
  return { recipe, learnt, fits };
}

/** The options of a fit at some of a path's λ values. */
export function atLambdas(
  options: FitOptions,
  lambda: readonly number[],
): FitOptions & { lambda: readonly number[] } {
  const { nLambda, lambdaMinRatio, maxActive, ...kept } = options;
  return { ...kept, lambda };
}

/** Cross-validates a shape along the λ values of its fits on all rows. */
export async function validateShape(
  { pace, rows, rounds, measure, sign }: Contest,
  { recipe, learnt, fits }: Fitted,
): Promise<Validated> {
  const settings = fits.map(({ options, path }) => atLambdas(options, path.lambda));
  const inputs = rounds.flatMap((round) =>
    Array.from({ length: fitsOf(round) }, (_, fold) => ({ rows, recipe, settings, round, fold, measure })),
  );
  const outputs = await pace.folds(inputs);
  const tried = fits.map(({ options, path }, setting): Validated => {
    const scores = rounds.map((round): RoundScores => {
      const sets = outputs.flatMap((output, k) => (inputs[k].round === round ? output[setting].sets : []));
      return { folds: sets.slice(0, round.count), whole: sets[round.count] };
    });
    const curve = path.lambda.map((_, k) => pool(scores, (set) => set.scores[k]));
    const index = indexOfLeast(
      curve.map(({ mean }) => sign * mean),
      'cross-validation score',
      path.warnings,
    );
    const unconvergedFolds = outputs.filter((output) => !output[setting].converged).length;
    return {
      recipe,
      layout: learnt.layout,
      features: learnt.features,
      options,
      path,
      scores,
      curve,
      index,
      unconvergedFolds,
    };
  });
  const scoreOf = ({ curve, index }: Validated): number => sign * curve[index].mean;
  return tried.reduce((best, each) => (scoreOf(each) < scoreOf(best) ? each : best));
}

/** By how much one shape scores better than another, with the standard error of that difference over the same folds. */
export function gainOver(
  other: Validated,
  own: Validated,
  sign: number,
): { mean: number; standardError: number } {
  return pool(own.scores, (set, round, fold) => {
    const { folds, whole } = other.scores[round];
    return sign * ((folds[fold] ?? whole).scores[other.index] - set.scores[own.index]);
  });
}
