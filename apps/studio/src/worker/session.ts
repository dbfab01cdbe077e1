import {
  type MeasureSpec,
  type MultiOutputModel,
  type Path,
  SparsefitError,
  saveModel,
} from '@sparsefit/core';
import { type EncodedTable, encodeTable, type Table } from '@sparsefit/data';
import { type CrossValidation, compare, crossValidate } from '@sparsefit/model-selection';
import { findLambdaStar } from '@sparsefit/train/pipeline';
import type { Plan } from '../settings/code';
import type { Contender } from '../settings/contenders';
import type { FitRequest, Recipe, Source } from '../settings/recipe';
import type { Catalogue } from '../settings/specs';
import type { Upload } from '../settings/upload';
import { engineFor, readCatalogue } from './catalogue';
import { writePredictions } from './predictions';
import { encodeOptions, eventNotes, fitOptions, lossOf, splitOptions } from './prepare';
import { type Announce, follow } from './progress';
import { openTable, type Summary, summarize } from './summary';

type Validation = CrossValidation<MultiOutputModel>;
type PlainModel = Pick<MultiOutputModel, 'lambda' | 'outputs' | 'converged' | 'optimalityError'>;

/** A cross-validated path as data that can be sent to the page. */
export interface Fit
  extends Pick<
    Path,
    'lambda' | 'featureNames' | 'columnScales' | 'rows' | 'specs' | 'unpenalized' | 'warnings'
  > {
  readonly models: readonly PlainModel[];
  readonly curve: Pick<
    Validation,
    'lambda' | 'mean' | 'standardError' | 'bestIndex' | 'oneStandardErrorIndex' | 'measure'
  >;
  readonly lambdaStar: number | undefined;
  readonly hasResiduals: boolean;
  readonly notes: readonly string[];
  readonly plan: Plan;
}

export interface Residuals {
  readonly observed: Float64Array;
  readonly fitted: Float64Array;
}

export interface Standings {
  readonly measure: string;
  readonly featureNames: readonly string[];
  readonly warnings: readonly string[];
  readonly ranking: readonly (Contender & {
    readonly mean: number;
    readonly standardError: number;
    readonly difference: number;
    readonly differenceError: number;
    readonly best: PlainModel;
  })[];
}

const plain = ({ lambda, outputs, converged, optimalityError }: MultiOutputModel): PlainModel => ({
  lambda,
  outputs,
  converged,
  optimalityError,
});

/** What a worker does for the page. After `fit` it holds that fit, to answer for any of its models. */
export class Session {
  private held: { source: Source; table: Table; encoded: EncodedTable; path: Validation['path'] } | undefined;

  catalogue(): Catalogue {
    return readCatalogue();
  }

  async summarize(source: Source): Promise<Summary> {
    return summarize(await openTable(source));
  }

  async fit({ source, recipe, method }: FitRequest, announce: Announce): Promise<Fit> {
    const engine = engineFor(recipe.template);
    const [encode, splits] = [encodeOptions(engine, recipe, method), splitOptions(recipe)];
    const table = await openTable(source);
    const encoded = encodeTable(table, encode);
    const options = fitOptions(engine, method, encoded);
    const { executor, onPath } = follow(announce, 1, Number(splits.folds) || 10);
    const result = await crossValidate(engine, encoded.data, {
      ...options,
      ...splits,
      executor,
      onProgress: onPath(0),
    });
    const { path, lambda, mean, standardError, bestIndex, oneStandardErrorIndex, measure } = result;
    const { classes } = encoded.encoding;
    const models = Array.from(path, (model) => ({
      ...plain(model),
      outputs: encoded.nameOutputs(model.outputs),
    }));
    const single = result.best.outputs.length === 1;
    const coding = single && classes ? [`The model gives the probability of "${classes[1]}".`] : [];
    this.held = { source, table, encoded, path };
    return {
      lambda: path.lambda,
      featureNames: path.featureNames,
      columnScales: path.columnScales,
      rows: path.rows,
      specs: path.specs,
      unpenalized: path.unpenalized,
      warnings: [...(table.warnings ?? []), ...encoded.warnings, ...result.warnings],
      models,
      curve: { lambda, mean, standardError, bestIndex, oneStandardErrorIndex, measure },
      lambdaStar: findLambdaStar(engine, encoded.data, options, path),
      hasResiduals: single && !lossOf(engine, method).family.accepts?.includes('event'),
      notes: [
        ...coding,
        ...eventNotes(engine, method, encode),
        ...table.notes,
        ...encoded.notes,
        ...(path.earlyEnd ? [path.earlyEnd.message] : []),
      ],
      plan: {
        fileName: source.file.name,
        ...('parts' in source.file && {
          folder: { root: source.file.root, paths: source.file.parts.map(({ path }) => path) },
        }),
        read: source.options,
        encode,
        method,
        splits,
        template: recipe.template,
      },
    };
  }

  async compare(
    request: {
      source: Source;
      recipe: Recipe;
      contenders: readonly Contender[];
      measure: string | undefined;
    },
    announce: Announce,
  ): Promise<Standings> {
    const { source, recipe, contenders } = request;
    const engine = engineFor(recipe.template);
    const encodings = contenders.map(({ method }) => encodeOptions(engine, recipe, method));
    const odd = encodings.findIndex((encode) => JSON.stringify(encode) !== JSON.stringify(encodings[0]));
    if (odd > 0) {
      const pair = `"${contenders[0].name}" and "${contenders[odd].name}"`;
      throw new SparsefitError('unsupported', `${pair} take different kinds of response. Leave one out.`);
    }
    const encoded = encodeTable(await openTable(source), encodings[0]);
    const splits = splitOptions(recipe);
    const { executor, onPath } = follow(announce, contenders.length, Number(splits.folds) || 10);
    const models = contenders.map(({ name, method }, k) => [
      name,
      { ...fitOptions(engine, method, encoded), onProgress: onPath(k) },
    ]);
    const scoring = { ...splits, executor, measure: request.measure as MeasureSpec | undefined };
    const { measure, ranking, warnings } = await compare(
      engine,
      encoded.data,
      Object.fromEntries(models),
      scoring,
    );
    const { description = measure } = engine.list('measures').find(({ name }) => name === measure) ?? {};
    return {
      // Some measures are described by a name, which suits an axis, and others by a sentence.
      measure: description.length <= 24 ? description : measure,
      warnings: [...encoded.warnings, ...eventNotes(engine, contenders[0].method, encodings[0]), ...warnings],
      featureNames: encoded.data.featureNames,
      ranking: ranking.map(({ crossValidation, ...scores }) => ({
        ...(contenders.find(({ name }) => name === scores.name) as Contender),
        ...scores,
        best: plain(crossValidation.best),
      })),
    };
  }

  residuals(index: number): Residuals {
    const { encoded, path } = this.fitted();
    const { x, y, offset } = encoded.data;
    return { observed: y as Float64Array, fitted: path.model(index).predict(x, { offset }) };
  }

  /** In the form that the command line writes and reads. */
  savedModel(index: number): string {
    const { source, encoded, path } = this.fitted();
    return saveModel(path.model(index), { encoding: encoded.encoding, missing: source.options.missing });
  }

  /** For the rows of another file, or else of the fitted one. */
  async predictions(index: number, file?: Upload): Promise<ReturnType<typeof writePredictions>> {
    const { table, encoded, path } = this.fitted();
    const { encoding } = encoded;
    const text = encoding.predictors.flatMap(({ name, type }) => (type === 'category' ? [name] : []));
    // A row gets its prediction even if it is the sum of others, or starts with a level such as "Total".
    const levels = encoding.predictors.flatMap((column) => (column.type === 'category' ? column.levels : []));
    const rows = file ? await openTable({ file, options: { text, levels, totals: 'keep' } }) : table;
    return writePredictions(path.model(index), encoding, rows);
  }

  private fitted(): NonNullable<Session['held']> {
    if (!this.held) throw new SparsefitError('no-model', 'Fit a model first.');
    return this.held;
  }
}
