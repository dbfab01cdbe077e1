import { type Engine, type Family, type FitOptions, responseTypeOf, SparsefitError } from '@sparsefit/core';
import type { EncodedTable, EncodeOptions } from '@sparsefit/data';
import type { Plan } from '../settings/code';
import type { Recipe } from '../settings/recipe';
import { type Method, readValue } from '../settings/specs';

/** The loss of a method. An estimator names the one that it is built on. */
export function lossOf(engine: Engine, method: Method): { name: string; family: Family } {
  const estimator = 'estimator' in method ? engine.resolve('estimators', method.estimator) : undefined;
  const stated = 'loss' in method ? method.loss : estimator?.definition.basis?.(estimator.parameters).loss;
  const { definition, parameters } = engine.resolve('losses', stated ?? 'gaussian');
  return { name: definition.name, family: definition.create(parameters) };
}

const isForTwo = (family: Family): boolean => responseTypeOf(family) === 'binary';

/** How the table is encoded for a method. Settings that its loss has no use for are left out. */
export function encodeOptions(engine: Engine, recipe: Recipe, method: Method): EncodeOptions {
  const { family } = lossOf(engine, method);
  const { response, weights, offset } = recipe;
  const event = family.accepts?.includes('event') ? recipe.event : undefined;
  const others = family.accepts?.includes('several-responses') ? recipe.otherResponses : [];
  const y = [response, ...others.filter((other) => other !== response)];
  const predictors = (names: readonly string[]): string[] | undefined => {
    const kept = names.filter((column) => ![...y, weights, offset, event].includes(column));
    return kept.length > 0 ? kept : undefined;
  };
  // A loss for two classes takes proportions too, so there the column decides.
  const classes = isForTwo(family) ? undefined : 'classes';
  return {
    y: y.length > 1 ? y : response,
    response: family.categorical && event === undefined ? classes : 'number',
    drop: predictors(recipe.drop),
    categorical: predictors(recipe.categorical),
    weights,
    offset,
    event,
    positive: ((family.categorical || event !== undefined) && recipe.positive.trim()) || undefined,
    impute: recipe.impute || undefined,
    interactions: recipe.interactions ? 'all' : undefined,
    polynomial: recipe.squares ? 2 : undefined,
  };
}

/** A survival loss with no event column takes every time as observed, which may be an oversight. */
export function eventNotes(engine: Engine, method: Method, { event }: EncodeOptions): string[] {
  if (event !== undefined || !lossOf(engine, method).family.accepts?.includes('event')) return [];
  return [
    'No Event column is chosen, so every row counts as an event. If some times are censored, choose the column that says so.',
  ];
}

/** The library checks them, and says what is wrong. */
export function splitOptions({ folds, seed }: Recipe): Plan['splits'] {
  const read = (text: string) => (text.trim() === '' ? undefined : (readValue(text.trim(), false) as number));
  return { folds: read(folds), seed: read(seed) };
}

/** The method as options of a fit, if it suits the response. */
export function fitOptions(engine: Engine, method: Method, { encoding }: EncodedTable): FitOptions {
  const { classes = [], response } = encoding;
  const { name, family } = lossOf(engine, method);
  if (classes.length > 2 && isForTwo(family)) {
    throw new SparsefitError(
      'invalid-data',
      `"${response[0]}" has ${classes.length} classes, but the ${name} loss is for two. Choose the multinomial loss, or another response.`,
    );
  }
  return method as FitOptions;
}
