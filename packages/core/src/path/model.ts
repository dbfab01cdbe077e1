import type { MatrixInput } from '../contracts/data';
import type { Family } from '../contracts/engine';
import type { MultiOutputModel, Output, PredictOptions, Specs } from '../contracts/results';
import { SparsefitError } from '../errors';
import { readNames, readOffset } from '../input/data';
import { type MatrixSource, openMatrix } from '../input/matrix';
import { isVector } from '../input/vector';
import { denseValues, sparsePoint } from '../problem/point';
import type { Schema } from '../specs/definition';
import { parameter, readOptions } from '../specs/parameter';
import { printsAs } from './brief';
import { type Derivation, modelColumns } from './expansion';
import { columnsByName } from './named-columns';
import { Predictor } from './predict';
import type { ModelRecord } from './record';
import { formatNumber } from './warnings';

/** What all the models of a path share. It refers to no workspace and no data. */
export interface ModelContext {
  readonly family: Family;
  /** Final once the walk has ended, since an estimator may choose its solver on the way. */
  specs: Specs;
  readonly features: number;
  readonly labels: readonly string[];
  readonly sharedSlopes: boolean;
  readonly derivation?: Derivation;
  readonly hasOffset: boolean;
  readonly rows: number;
  readonly totalWeight: number;
  /** The user's names; filled with x0, x1, … when first needed. */
  names: readonly string[] | undefined;
}

const MAX_SHOWN = 8;

const predictSchema: Schema<PredictOptions> = {
  scale: parameter.choice({
    description: 'the scale of the predictions',
    values: ['response', 'link'],
    default: 'response',
  }),
  offset: parameter.custom({
    description: 'one per row',
    optional: true,
    expected: 'an array of numbers',
    accepts: isVector,
  }),
  featureNames: parameter.custom({
    description: 'one per column of x',
    optional: true,
    expected: 'an array of names',
    accepts: Array.isArray,
  }),
};

export function featureNames(context: ModelContext): readonly string[] {
  context.names ??= Object.freeze(Array.from({ length: context.features }, (_, j) => `x${j}`));
  return context.names;
}

export function requireOffset(context: ModelContext, offset: unknown): void {
  if (context.hasOffset && offset === undefined) {
    throw new SparsefitError(
      'invalid-data',
      'The model was fitted with an offset, so it needs one for the new rows. Give "offset", zeros if there is none.',
      { option: 'offset' },
    );
  }
}

/** The columns that a model's coefficients multiply, from new rows whose columns may have `names`. */
export function columnsFor(
  { derivation, names: own }: ModelContext,
  x: MatrixSource,
  names: readonly string[] | undefined,
): MatrixSource {
  return modelColumns(derivation, columnsByName(x, names, derivation?.expansion.inputNames ?? own));
}

/** Predictions on the response scale. The predictor may be overwritten. */
export function toResponse({ family, labels }: ModelContext, predictor: Float64Array): Float64Array {
  family.inverseLink?.(predictor, labels.length);
  return family.orderedClasses?.probabilities(predictor, labels) ?? predictor;
}

function predict(
  record: ModelRecord,
  context: ModelContext,
  x: MatrixInput,
  options: PredictOptions,
): Float64Array {
  const {
    scale,
    offset,
    featureNames: names,
  } = readOptions<PredictOptions>(predictSchema, options, 'predict');
  requireOffset(context, offset);
  const given = openMatrix(x, 'x');
  const source = columnsFor(context, given, given.rows > 0 ? readNames(names, given.columns) : undefined);
  const shift = offset && readOffset(offset, source.rows, context.family);
  // Summed in column order, whatever order the solver found them in, so that a saved model rounds alike.
  const slopes = sparsePoint(denseValues(record.slopes, context.features * context.labels.length));
  const predictor = new Predictor(source, context).linear({ ...record, slopes }, shift);
  return scale === 'response' ? toResponse(context, predictor) : predictor;
}

/** Names are quoted, so that none can steer a terminal. */
function describe({
  lambda,
  nonzero,
  converged,
  outputs,
  featureNames: names,
  specs,
}: MultiOutputModel): string {
  const shown = outputs.slice(0, MAX_SHOWN).map(({ intercept, coefficients }) => {
    const used = [...names.keys()].filter((j) => coefficients[j] !== 0);
    const terms = used
      .slice(0, MAX_SHOWN)
      .map((j) => `, ${JSON.stringify(names[j])} ${formatNumber(coefficients[j])}`);
    return `\n  intercept ${formatNumber(intercept)}${terms.join('')}${used.length > MAX_SHOWN ? ', …' : ''}`;
  });
  return `Model (${specs.loss.name}, ${(specs.estimator ?? specs.penalty).name}) at λ = ${formatNumber(lambda)}, with ${nonzero} nonzero coefficients${converged ? '' : ', not converged'}:${shown.join('')}`;
}

/** Expands a record. Each call makes fresh arrays, so changing them harms nothing else. */
export function createModel(record: ModelRecord, context: ModelContext): MultiOutputModel {
  const { features, labels, family, rows } = context;
  const slopes = denseValues(record.slopes, context.sharedSlopes ? features : features * labels.length);
  const outputs = labels.map((label, k): Output => {
    const start = context.sharedSlopes ? 0 : k * features;
    return {
      label,
      intercept: record.intercepts[k],
      coefficients: labels.length === 1 ? slopes : slopes.slice(start, start + features),
    };
  });
  const single = outputs.length === 1 ? { intercept: outputs[0].intercept, coefficients: slopes } : undefined;
  const model: MultiOutputModel = {
    lambda: record.lambda,
    ...single,
    outputs,
    featureNames: featureNames(context),
    specs: context.specs,
    ...(context.derivation && { expansion: context.derivation.expansion }),
    hasOffset: context.hasOffset,
    converged: record.converged,
    optimalityError: record.optimalityError,
    deviance: record.meanDeviance * context.totalWeight,
    minusTwoLogLikelihood:
      family.minusTwoLogLikelihood?.(record.meanDeviance, rows, labels.length) ??
      record.meanDeviance * (family.frequencyWeights ? context.totalWeight : rows),
    nonzero: record.slopes.indices.length,
    get df(): number {
      return typeof record.df === 'number' ? record.df : record.df();
    },
    details: record.details,
    predict: (x, options = {}) => predict(record, context, x, options),
  };
  printsAs(model, () => describe(model));
  if (!single) return model;
  let named: Record<string, number> | undefined;
  const get = (): Record<string, number> => {
    named ??= Object.setPrototypeOf(
      Object.fromEntries(model.featureNames.map((name, j) => [name, slopes[j]])),
      null,
    );
    return named as Record<string, number>;
  };
  return Object.defineProperty(model, 'namedCoefficients', { get });
}
