import { type Family, type Kind, responseTypeOf } from '@sparsefit/core';
import type { EncodeOptions, Encoding } from '@sparsefit/data';
import type { Engine, FitOptions } from 'sparsefit';
import type { ColumnFlags, MethodFlags } from '../flags/groups';
import type { Spec } from '../flags/values';
import { refuse } from '../usage';

// Nothing here lists the methods: all that is known of one comes from the engine's registry.

export const METHOD_KINDS = {
  loss: 'losses',
  penalty: 'penalties',
  estimator: 'estimators',
  solver: 'solvers',
} as const satisfies Record<keyof MethodFlags, Kind>;

export function familyOf(engine: Engine, loss: unknown): Family {
  const { definition, parameters } = engine.resolve('losses', loss);
  return definition.create(parameters);
}

/** One number per row is predicted, on the scale of y: it has residuals and intervals. */
export function predictsResponse(family: Family, outputs: number): boolean {
  return outputs === 1 && !family.categorical && !family.accepts?.includes('event');
}

function estimatorTakes(engine: Engine, estimator: Spec, parameter: string): boolean {
  const definition = engine.list('estimators').find(({ name }) => name === estimator.name);
  // An unknown name is refused here, with a suggestion.
  return Object.hasOwn(
    (definition ?? engine.resolve('estimators', estimator).definition).parameters ?? {},
    parameter,
  );
}

/** The specs as options of a fit. Beside an estimator, a loss and a penalty are its parameters. */
export function methodOptions(engine: Engine, { loss, penalty, estimator, solver }: MethodFlags): FitOptions {
  if (!estimator) return { loss, penalty, solver } as FitOptions;
  const passed = Object.entries({ loss, penalty }).filter(([, spec]) => spec);
  for (const [name] of passed) {
    if (!estimatorTakes(engine, estimator, name))
      refuse(
        `The estimator "${estimator.name}" takes no --${name}. See its parameters with: sparsefit list ${estimator.name}`,
      );
    if (Object.hasOwn(estimator, name))
      refuse(`The ${name} is given twice: by --${name}, and within --estimator.`);
  }
  return { estimator: { ...estimator, ...Object.fromEntries(passed) }, solver } as FitOptions;
}

/** A class named as the baseline is a label, which is not known until the file is read. */
function withoutBaseline(spec: Spec | undefined): Spec | undefined {
  return spec && { ...spec, ...(Object.hasOwn(spec, 'baseline') && { baseline: undefined }) };
}

/**
 * Checks a method before the file is read. Returns its loss's family, or nothing if the response is to decide.
 * `searched` holds a value of each parameter that cross-validation will set.
 */
export function checkMethod(engine: Engine, method: MethodFlags, search: object = {}): Family | undefined {
  const loss = withoutBaseline(method.loss);
  const { estimator, penalty, solver } = method;
  // The library checks the searched parameters that may be the loss's.
  const ofLoss = engine.list('losses').find(({ name }) => name === loss?.name)?.parameters ?? {};
  const ofOwner =
    engine
      .list(estimator ? 'estimators' : 'penalties')
      .find(({ name }) => name === (estimator ?? penalty)?.name)?.parameters ?? {};
  const searched = Object.fromEntries(
    Object.entries(search).filter(([key]) => key in ofOwner || !(key in ofLoss || key.startsWith('loss.'))),
  );
  if (solver) engine.resolve('solvers', solver);
  if (penalty) engine.resolve('penalties', estimator ? penalty : { ...penalty, ...searched });
  if (!estimator) return loss && familyOf(engine, loss);
  const spec = { ...(methodOptions(engine, { ...method, loss }).estimator as object), ...searched };
  const { definition, parameters } = engine.resolve('estimators', spec);
  if (estimatorTakes(engine, estimator, 'loss') && !Object.hasOwn(spec, 'loss')) return undefined;
  return familyOf(engine, definition.basis?.(parameters).loss ?? 'gaussian');
}

/** How the response is read for all of some methods. A binary loss takes proportions too, so there the column decides. */
export function responseKind(families: readonly (Family | undefined)[]): EncodeOptions['response'] {
  if (families.some((family) => family && responseTypeOf(family) === 'classes')) return 'classes';
  return families.some((family) => !family || family.categorical) ? 'auto' : 'number';
}

const hasSurvivalColumns = ({ event, strata, entry }: ColumnFlags): boolean =>
  (event ?? strata ?? entry) !== undefined;

/** The loss that a response asks for, if not least squares, and the reason. */
function lossFor(
  { classes, response }: Encoding,
  flags: ColumnFlags,
): [name: string, reason: string] | undefined {
  const y = JSON.stringify(response[0]);
  if (hasSurvivalColumns(flags)) return ['cox', `${y} is a survival time`];
  if (response.length > 1) return ['multi-response', `There are ${response.length} responses`];
  if (!classes) return undefined;
  if (classes.length > 2) return ['multinomial', `${y} has ${classes.length} classes`];
  return [
    'binomial',
    `${y} has two values, and logistic regression gives the probability of ${JSON.stringify(classes[1])}`,
  ];
}

/** Fills in what depends on the data: the default loss, with a note, and a baseline class. */
export function completeMethod(
  method: MethodFlags,
  family: Family | undefined,
  encoding: Encoding,
  flags: ColumnFlags,
  notes: Set<string>,
): MethodFlags {
  const { classes } = encoding;
  const survival = family ? responseTypeOf(family) === 'time' : hasSurvivalColumns(flags);
  if (survival && flags.event === undefined)
    notes.add(
      'There is no --event, so every row counts as an event. If some times are censored, name the column that says so.',
    );
  if (!family) {
    const [name, reason] = lossFor(encoding, flags) ?? [];
    if (name) notes.add(`${reason}, so the loss is ${name}. For another, use --loss.`);
    return name ? { ...method, loss: { name } } : method;
  }
  if (!classes) return method;
  const binary = responseTypeOf(family) === 'binary';
  if (classes.length > 2 && binary)
    refuse(
      `${JSON.stringify(encoding.response[0])} has ${classes.length} classes, but this method takes two. Use --loss multinomial.`,
    );
  if (classes.length === 2 && classes.join() !== '0,1' && binary)
    notes.add(
      `The model gives the probability of ${JSON.stringify(classes[1])}. For the other class, use --positive.`,
    );
  if (method.loss?.baseline === undefined) return method;
  const baseline = classes.indexOf(String(method.loss.baseline));
  if (baseline < 0)
    refuse(
      `The baseline "${method.loss.baseline}" is no class of the response. Choose from: ${classes.join(', ')}.`,
    );
  return { ...method, loss: { ...method.loss, baseline } };
}
