import type { Engine, FitOptions, MeasureFunction, MeasureSpec } from '@sparsefit/core';
import {
  classesOf,
  familyOf,
  findUsableSplit,
  fitsOf,
  planRounds,
  type Round,
  type SplitOptions,
  scoreSets,
  winsorizeForFolds,
} from '@sparsefit/model-selection/folds';
import { type Recipe, type Rows, SHAPES, type Shape } from './learn';
import type { Pace } from './pace';
import {
  atLambdas,
  type Contest,
  type Fitted,
  fitShape,
  gainOver,
  type Validated,
  validateShape,
} from './validate';

/** Up to this many rows there are ten folds. More rows lose little by five, and many by three. */
const FEW_ROWS = 600;
const MANY_ROWS = 10_000;
/** A richer shape must gain this many standard errors, and this share of the score, to beat a simpler one clearly. */
const CLEAR_ERRORS = 0.5;
const CLEAR_SHARE = 0.002;
/** A fit and its folds take about this many multiplications for each cell of the table. */
const WORK_PER_CELL = 100;

export interface Selection {
  readonly contest: Contest;
  /** The model with no predictors. */
  readonly none: Validated;
  readonly tried: readonly Validated[];
  readonly chosen: Validated;
  readonly warnings: readonly string[];
}

export interface Request {
  readonly rows: Rows;
  readonly recipe: Pick<Recipe, 'inputs' | 'rules' | 'pairs'>;
  /** The richest shape to try, and whether it is to be taken whatever its score. */
  readonly richest: Shape;
  readonly insists: boolean;
  /** The options of a fit, for each combination of searched parameters. */
  readonly settings: readonly FitOptions[];
  readonly splits: SplitOptions;
  readonly measure: MeasureSpec | MeasureFunction | undefined;
}

/** Splits the rows so that every fit sees every class, and every fold can be scored. */
function planSplits(
  engine: Engine,
  { learnt, fits }: Fitted,
  { splits, measure }: Request,
): { rounds: Round[]; warnings: string[] } {
  const { data } = learnt;
  const [{ path, options }] = fits;
  const classes = classesOf(data, familyOf(engine, options).categorical);
  const most = splits.rowGroups ? new Set(Array.from(splits.rowGroups)).size : path.rows;
  const five = path.rows > FEW_ROWS && splits.holdOut === undefined;
  const folds = splits.folds ?? (five ? Math.min(path.rows > MANY_ROWS ? 3 : 5, most) : undefined);
  const rounds = planRounds(
    { ...splits, folds },
    data.weights,
    classes ?? (data.y instanceof Float64Array ? data.y : undefined),
    classes !== undefined,
  );
  const score = (round: Round): unknown =>
    Array.from({ length: fitsOf(round) }, (_, fold) =>
      scoreSets(engine, path, [0], { data, round, fold, measure }),
    );
  return (
    findUsableSplit(splits, rounds, { weights: data.weights, classes, score }) ?? { rounds, warnings: [] }
  );
}

/** The simplest shape that no richer one clearly beats. */
function simplest(tried: readonly Validated[], sign: number): Validated {
  const beats = (own: Validated, other: Validated): boolean => {
    const { mean, standardError } = gainOver(other, own, sign);
    return (
      mean > Math.max(CLEAR_ERRORS * standardError, CLEAR_SHARE * Math.abs(other.curve[other.index].mean))
    );
  };
  return tried.find((own, k) => !tried.slice(k + 1).some((richer) => beats(richer, own))) as Validated;
}

/** Cross-validates the model with no predictors and then each shape in turn, all on the same folds. */
export async function selectShape(engine: Engine, request: Request, pace: Pace): Promise<Selection> {
  const { settings, recipe } = request;
  const shapes = SHAPES.slice(0, SHAPES.indexOf(request.richest) + 1);
  const linear: Recipe = { ...recipe, shape: 'linear', simpler: [] };
  let first: Fitted | undefined = await pace.drive(fitShape(engine, request.rows, linear, settings));
  const [{ path, options }] = first.fits;
  const measure =
    request.measure ??
    path.details.measure ??
    (new Set(first.fits.map((fit) => JSON.stringify(fit.path.specs.loss))).size > 1
      ? 'mse'
      : familyOf(engine, options).foldMeasure?.(path.details));
  const sign =
    measure && typeof measure !== 'function' && engine.resolve('measures', measure).definition.maximize
      ? -1
      : 1;
  const { run, warnings: far } = winsorizeForFolds({ engine, data: first.learnt.data, measure }, first.fits);
  const rows = { ...request.rows, y: run.data.y, offset: run.data.offset };
  if (far.length > 0) first = await pace.drive(fitShape(engine, rows, linear, settings));
  const { rounds, warnings } = planSplits(engine, first, { ...request, measure });

  const fits = rounds.reduce((sum, round) => sum + fitsOf(round), 0);
  const cells = recipe.inputs.reduce((sum, input) => sum + input.values.length, 0);
  pace.call.plan({
    steps: (1 + shapes.length) * (1 + fits),
    work: WORK_PER_CELL * cells * fits * shapes.length * settings.length,
    size: `${fits} folds of ${path.rows} rows`,
    remedy: 'Use fewer "folds", or a simpler "shape".',
  });
  pace.call.step();
  const contest = { engine, pace, rows, rounds, measure, sign };
  const tried = [await validateShape(contest, first)];
  first = undefined;
  for (const shape of shapes.slice(1)) {
    // The next shape is fitted with the best setting so far. An estimator's own λ may mean anything, so it keeps its route.
    const simpler = tried.map((each) =>
      atLambdas(
        each.options,
        each.path.lambda.slice(each.options.estimator ? 0 : each.index, each.index + 1),
      ),
    );
    tried.push(
      await validateShape(
        contest,
        await pace.run(fitShape(engine, rows, { ...recipe, shape, simpler }, settings)),
      ),
    );
  }
  const chosen = request.insists ? tried[tried.length - 1] : simplest(tried, sign);
  const { intercept, responseScale } = chosen.options;
  const { loss, estimator } = chosen.path.specs;
  // An estimator with a measure of its own is robust, and the model that it is compared with must be so too.
  const method = path.details.measure && estimator ? { estimator: estimator.name } : { loss };
  const empty = { ...method, intercept, responseScale, lambda: 1 } as FitOptions;
  const none = await validateShape(
    contest,
    await pace.run(fitShape(engine, rows, { ...linear, shape: undefined }, [empty])),
  );
  return { contest, none, tried, chosen, warnings: [...far, ...warnings] };
}
