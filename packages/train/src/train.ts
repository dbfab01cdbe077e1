import {
  type Data,
  type Engine,
  type FitOptions,
  type MultiOutputModel,
  type Path,
  responseTypeOf,
  SparsefitError,
  snapshot,
} from '@sparsefit/core';
import { sum } from '@sparsefit/core/numerics';
import {
  count,
  listNames,
  predictedLabels,
  type Table,
  type TableInput,
  toTable,
} from '@sparsefit/data/columns';
import { familyOf, type RoundScores } from '@sparsefit/model-selection/folds';
import type { Outcomes } from './assess/assessment';
import type { HeldOutAssessment } from './assess/figures';
import { assessHeldOut, heldOutOutcomes } from './assess/held-out';
import { buildMatrix, constraintsOf } from './features/matrix';
import { matrixInOwnUnits } from './features/own-units';
import { leakWarnings } from './input/leaks';
import { type Prepared, prepare } from './input/request';
import { Pace } from './learn/pace';
import { type Selection, selectShape } from './learn/select';
import { calibrate } from './model/intervals';
import { inverseLinkOf, LINKS, nameLink } from './model/links';
import { FORMAT, type Saved, VERSION } from './model/saved';
import { tabulateModel } from './model/surfaces';
import { createTrained, type TrainedModel } from './model/trained';
import { type CheckedOptions, type ColumnOf, checkOptions, type TrainOptions } from './options';
import { FileTerms, rowLocator } from './pipeline/file-terms';
import { outputNames, predictsResponse, ratioOf } from './pipeline/method';
import { dispersionNotes, tableOf } from './pipeline/table';
import { nameTerms } from './pipeline/terms';

/** A held-out R² above this is more often a mistake than a discovery. */
const TOO_GOOD = 0.9995;

/** The model at one place on the path. */
export interface TrainedStep {
  readonly model: TrainedModel;
  /** The held-out rows of the table, from 0, with their responses and predictions. */
  readonly heldOut: Outcomes & { readonly rows: Int32Array };
}

/** A trained model, with how it was chosen. The rest is not saved with it. */
export interface Training extends TrainedStep {
  /** The columns that the model could choose from. */
  readonly predictors: readonly string[];
  /** The path's features in the user's words. */
  readonly terms: readonly string[];
  /** The fit of the chosen shape on all rows, whose features are the terms of its effects. */
  readonly path: Path<MultiOutputModel>;
  /** The cross-validation score along that path, and the place of the chosen model. */
  readonly curve: Selection['chosen']['curve'];
  readonly index: number;
  /** Each fold's scores along the path. `sign` is −1 when a larger score is better. */
  readonly scores: readonly RoundScores[];
  readonly sign: number;
  /** The model at another place on the path, assessed on the same folds. Nothing is fitted again. */
  at(index: number): TrainedStep;
  /** The features and the options that the path was fitted with. The matrix is built anew. */
  problem(): { readonly data: Data; readonly options: FitOptions };
}

function fitWarnings({ chosen, warnings }: Selection, assessment: HeldOutAssessment): string[] {
  const { path, index, unconvergedFolds, options } = chosen;
  const cutShort =
    options.lambda === undefined && index > 0 && index === path.length - 1 && !path.earlyEnd && !path.exact;
  return [
    ...warnings,
    ...path.warnings,
    ...(unconvergedFolds > 0
      ? [
          `In ${count(unconvergedFolds, 'fold')} some models did not converge, so the assessment is less sure.`,
        ]
      : []),
    ...(cutShort && (assessment.r2 ?? 0) < TOO_GOOD
      ? ['The score is still improving where the grid of λ ends. Lower the option "lambdaMinRatio".']
      : []),
  ];
}

/** A row that counts many cases takes all of them into one fold, and the other folds then lack its combination of values. */
function tallyWarnings(weights: Float64Array, { found }: HeldOutAssessment): string[] {
  return !found && weights.every(Number.isInteger) && weights.some((weight) => weight > 1)
    ? [
        'A row is held out with all of its weight, which hides effects in a table of counts. If the weights count cases, give each case a row of its own.',
      ]
    : [];
}

function assemble(
  engine: Engine,
  table: Table,
  prepared: Prepared,
  best: Selection,
  { own }: CheckedOptions,
  terms: FileTerms,
  index: number,
): TrainedStep {
  const selection = { ...best, chosen: { ...best.chosen, index } };
  const { request, encoded } = prepared;
  const { encoding } = encoded;
  const { path, layout, features, recipe, options } = selection.chosen;
  const fitted = path.model(index);
  const family = familyOf(engine, options);
  const type = responseTypeOf(family);
  const total = sum(request.rows.weights);
  const weights = request.rows.weights.map((weight) => weight / total);
  const { used, intercepts, ...tables } = tabulateModel(layout, features, fitted, weights);
  const { rows: heldRows, ...outcomes } = heldOutOutcomes(selection);
  const assessment = assessHeldOut(selection, family, outcomes);
  const link = nameLink(family, fitted.outputs.length);
  const { y } = request.rows;
  const leaks =
    y instanceof Float64Array ? leakWarnings(layout.inputs, y, encoding.classes?.length, weights) : [];
  if (leaks.length === 0 && (assessment.r2 ?? 0) > TOO_GOOD)
    leaks.push(
      `Together, ${listNames(used.map((j) => layout.inputs[j].name))} all but give the response away. If it is made from them, leave them out with the option "drop".`,
    );
  const outputs = outputNames(fitted, encoding);
  const tabled = tableOf(
    engine,
    () =>
      recipe.shape === 'linear'
        ? { ...request.rows, ...matrixInOwnUnits(layout, recipe.rules, encoding) }
        : undefined,
    path,
    {
      ...options,
      ...constraintsOf(layout, features),
      covariance: own.covariance,
      rowGroups: request.splits.rowGroups,
    },
    encoding,
  );
  const { theta = Infinity } = path.details;
  const saved: Saved = {
    format: FORMAT,
    version: VERSION,
    shape: recipe.shape ?? 'linear',
    rows: path.rows,
    givenRows: table.rows,
    classes:
      encoding.classes && outputs.length > 1
        ? predictedLabels(fitted.outputs).map((code) => encoding.classes?.[Number(code)] ?? code)
        : encoding.classes,
    assessment,
    outliers: fitted.details.outliers?.map((row) => encoded.rows[row]),
    notes: [
      ...prepared.notes,
      ...(theta < Infinity
        ? [`The counts' variance is μ + μ²/θ, with θ = ${Number(theta.toPrecision(4))}.`]
        : []),
      ...(tabled.table ? [] : dispersionNotes(family, outcomes, () => outcomes.predicted, 0)),
      ...tabled.notes,
      ...terms.outlierNotes(fitted.details),
    ],
    table: tabled.table,
    warnings: [
      ...prepared.warnings,
      ...leaks,
      ...fitWarnings(best, assessment).map(terms.warning),
      ...tallyWarnings(request.rows.weights, assessment),
      ...tabled.warnings,
    ],
    specs: fitted.specs,
    lambda: fitted.lambda,
    converged: fitted.converged,
    optimalityError: fitted.optimalityError,
    parts: {
      encoding: {
        ...encoding,
        predictors: used.map((j) => encoding.predictors[j]),
        terms: used.map((_, j) => [j]),
      },
      exposure: own.exposure !== undefined,
      roles: {
        weights: own.weights,
        event: own.event,
        entry: own.entry,
        strata: own.strata,
        positive: own.positive,
      },
      link,
      ratio: ratioOf(family, outputs.length),
      outputs,
      // A hazard is relative, and is given against that of an average row.
      intercepts: type === 'time' ? intercepts.map(() => 0) : intercepts,
      ...tables,
      intervals: predictsResponse(family, outputs.length)
        ? calibrate(outcomes.y, outcomes.predicted, type !== 'real')
        : undefined,
    },
  };
  // What JSON would lose or change is gone from the start, so a saved model equals this one.
  const model = createTrained(
    JSON.parse(JSON.stringify(saved)),
    link === 'own' ? inverseLinkOf(family) : LINKS[link],
  );
  return {
    model,
    heldOut: { ...outcomes, rows: heldRows.map((row) => encoded.rows[row]) },
  };
}

/** `train`, with the path, the error curve and the held-out predictions that figures are drawn from. */
export async function trainInDetail(
  engine: Engine,
  input: TableInput,
  given: TrainOptions,
): Promise<Training> {
  const options = checkOptions(snapshot(given).value);
  const { executor, signal, maxWork, onProgress, categorical } = options.own;
  const pace = new Pace(engine, { executor, signal, maxWork, onProgress });
  const table = toTable(input, { text: categorical });
  const prepared = prepare(engine, table, options);
  const { encoding, rows } = prepared.encoded;
  const terms = new FileTerms(rowLocator(table, rows), { encoding, data: { featureNames: [] } });
  try {
    const selection = await selectShape(engine, prepared.request, pace);
    const { path, curve, index, scores, layout, features } = selection.chosen;
    const at = (place: number): TrainedStep =>
      assemble(engine, table, prepared, selection, options, terms, place);
    const problem: Training['problem'] = () => ({
      data: { ...selection.contest.rows, ...buildMatrix(layout, features) },
      options: { ...selection.chosen.options, ...constraintsOf(layout, features) },
    });
    const predictors = encoding.predictors.map(({ name }) => name);
    return {
      ...at(index),
      predictors,
      terms: nameTerms(features, layout, encoding),
      path,
      curve,
      index,
      scores,
      sign: selection.contest.sign,
      at,
      problem,
    };
  } catch (error) {
    throw error instanceof SparsefitError ? terms.error(error) : error;
  }
}

/**
 * From a table to a model that a person can read, with its error on held-out rows. It chooses the loss by the response,
 * keeps rows with gaps, and tries curves and pairs of columns.
 *
 *     const model = await train(engine, houses, { y: 'price' });
 *     model.predict([{ area: 80, city: 'Oslo' }], { interval: 0.9 });
 *
 * Rejects with `invalid-data` or `invalid-option`, naming the column or the option, and with `cancelled`.
 */
export async function train<const Input extends TableInput>(
  engine: Engine,
  table: Input,
  options: TrainOptions<NoInfer<ColumnOf<Input>>>,
): Promise<TrainedModel> {
  return (await trainInDetail(engine, table, options as TrainOptions)).model;
}
