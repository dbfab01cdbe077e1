import {
  type Engine,
  type Family,
  type FitOptions,
  type MultiOutputModel,
  responseTypeOf,
} from '@sparsefit/core';
import {
  type EncodeOptions,
  type Encoding,
  fail,
  listNames,
  nameThreshold,
  quote,
} from '@sparsefit/data/columns';

import { familyOf } from '@sparsefit/model-selection/folds';
import { nameLink } from '../model/links';

/** The columns, besides the response, that say what kind of model is meant. */
export type Roles = Pick<EncodeOptions, 'event' | 'strata' | 'entry' | 'classes'> & {
  readonly exposure?: string;
};

const hasSurvivalColumns = ({ event, strata, entry }: Roles): boolean =>
  (event ?? strata ?? entry) !== undefined;

/**
 * How the response is read for all of some losses. Where a loss is not yet chosen it is `undefined`. A binary loss takes
 * proportions too, so there the column decides.
 */
export function responseKind(
  families: readonly (Family | undefined)[],
  roles: Roles = {},
): EncodeOptions['response'] {
  if (families.some((family) => family && responseTypeOf(family) === 'classes')) return 'classes';
  return families.some((family) => (family ? family.categorical : roles.exposure === undefined))
    ? 'auto'
    : 'number';
}

/** The loss that a response asks for, if not least squares, and a note of the reason. */
function lossFor({ classes, response }: Encoding, roles: Roles): { name: string; note: string } | undefined {
  const y = quote(response[0]);
  const choose = (name: string, reason: string): { name: string; note: string } => ({
    name,
    note: `${reason}, so the loss is ${name}. For another, use the option "loss".`,
  });
  if (hasSurvivalColumns(roles)) return choose('cox', `${y} is a survival time`);
  if (response.length > 1) return choose('multi-response', `There are ${response.length} responses`);
  if (roles.exposure !== undefined) return choose('poisson', `${y} has an exposure`);
  if (!classes) return undefined;
  if (classes.length > 2 && roles.classes)
    return choose('ordinal', `${y} has ${classes.length} classes in order`);
  if (classes.length > 2) return choose('multinomial', `${y} has ${classes.length} classes`);
  return choose(
    'binomial',
    `${y} has two values, and logistic regression gives the probability of ${quote(classes[1])}`,
  );
}

/** Refuses a loss that cannot take the response's classes, and notes how it reads them. Without a `family`, the response chooses. */
function responseNotes(family: Family | undefined, { classes, response }: Encoding, roles: Roles): string[] {
  const survival = family ? responseTypeOf(family) === 'time' : hasSurvivalColumns(roles);
  if (survival && roles.event === undefined)
    return [
      'Without the option "event", every row counts as an event. If some times are censored, name the column that says so.',
    ];
  const unordered = !roles.classes && classes?.some((each) => Number.isNaN(Number(each)));
  if (family?.orderedClasses && classes && unordered) {
    if (classes.length === 2)
      return [
        `${quote(classes[1])} is taken for the higher class. For the other order, use the option "classes".`,
      ];
    fail(
      'invalid-option',
      `The classes of ${quote(response[0])} are text (${listNames(classes)}), which has no order of its own. List them from the lowest to the highest in the option "classes".`,
    );
  }
  if (!family || !classes || responseTypeOf(family) !== 'binary') return [];
  if (classes.length > 2)
    fail(
      'invalid-option',
      `${quote(response[0])} has ${classes.length} classes, but this method takes two. Set the option "loss" to multinomial.`,
    );
  if (classes.join() === '0,1') return [];
  return [
    `The model gives the probability of ${quote(classes[1])}. For the other class, use the option "positive".`,
  ];
}

type Spec = Readonly<Record<string, unknown>>;

const asSpec = (spec: unknown): Spec => (typeof spec === 'string' ? { name: spec } : { ...(spec as Spec) });

/** Beside an estimator, the loss is one of its parameters. */
function lossIn({ loss, estimator }: FitOptions): unknown {
  return estimator ? asSpec(estimator).loss : loss;
}

function withLoss(options: FitOptions, loss: Spec): FitOptions {
  return {
    ...options,
    ...(options.estimator ? { estimator: { ...asSpec(options.estimator), loss } } : { loss }),
  } as FitOptions;
}

/** The family of the loss that the options state, or nothing if they leave it to the response. */
export function statedFamily(engine: Engine, options: FitOptions): Family | undefined {
  const loss = lossIn(options);
  // A class that is named as the baseline is a label, which is not known until the table is read.
  if (loss !== undefined)
    return familyOf(
      engine,
      'baseline' in asSpec(loss) ? withLoss(options, { ...asSpec(loss), baseline: undefined }) : options,
    );
  const takesLoss =
    !options.estimator ||
    Object.hasOwn(engine.resolve('estimators', options.estimator).definition.parameters ?? {}, 'loss');
  return takesLoss ? undefined : familyOf(engine, options);
}

/**
 * Fills in what depends on the table: the default loss, and the code of a baseline class. `family` is the stated one.
 * Throws `invalid-option` if that loss cannot take the response.
 */
export function completeMethod(
  options: FitOptions,
  family: Family | undefined,
  encoding: Encoding,
  roles: Roles,
): { options: FitOptions; notes: string[] } {
  const notes = responseNotes(family, encoding, roles);
  const chosen = family ? undefined : lossFor(encoding, roles);
  if (chosen) return { options: withLoss(options, { name: chosen.name }), notes: [...notes, chosen.note] };
  const { classes } = encoding;
  const loss = asSpec(lossIn(options));
  if (!classes || loss.baseline === undefined) return { options, notes };
  const baseline = classes.indexOf(String(loss.baseline));
  if (baseline < 0)
    fail(
      'invalid-option',
      `The baseline "${loss.baseline}" is no class of the response. Choose from: ${classes.join(', ')}.`,
    );
  return { options: withLoss(options, { ...loss, baseline }), notes };
}

/** One number per row is predicted, on the scale of y: it has residuals and intervals. */
export function predictsResponse(family: Family, outputs: number): boolean {
  return outputs === 1 && !family.categorical && responseTypeOf(family) !== 'time';
}

/** What e to the power of an effect is a ratio of, where it has a name. */
export function ratioOf(family: Family, outputs: number): 'odds' | 'rate' | 'hazard' | undefined {
  const link = nameLink(family, outputs);
  if (link === 'log') return responseTypeOf(family) === 'time' ? 'hazard' : 'rate';
  return link === 'logit' || link === 'softmax' || link === 'cumulative' ? 'odds' : undefined;
}

/** The engine numbers classes and responses, since it never sees their names. */
export function outputNames({ outputs }: MultiOutputModel, { classes, response }: Encoding): string[] {
  if (outputs.length === response.length) return [...response];
  return outputs.map(({ label }) => classes?.[Number(label)] ?? nameThreshold(label, classes ?? []));
}
