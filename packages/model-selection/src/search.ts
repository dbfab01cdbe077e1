import {
  type Engine,
  type Estimators,
  type FitOptions,
  type Losses,
  type Penalties,
  parameter,
  type Schema,
  SparsefitError,
} from '@sparsefit/core';

type KeysOf<Union> = Union extends unknown ? keyof Union : never;

type LossKey = KeysOf<Losses[keyof Losses]> & string;

/**
 * Values to try for parameters of the penalty, or of the estimator if there is one, and of the loss:
 * `{ alpha: [0.2, 1] }`. A name that both have is the penalty's or estimator's, and `'loss.gamma'` names the loss's.
 */
export type Search = {
  readonly [Key in
    | KeysOf<Penalties[keyof Penalties] | Estimators[keyof Estimators]>
    | LossKey
    | `loss.${LossKey}`]?: readonly unknown[];
};

export interface Setting {
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly options: FitOptions;
}

const MAX_SETTINGS = 10_000;

export const searchParameter = parameter.custom<Search>({
  description: 'other parameters to tune',
  optional: true,
  expected: 'an object of non-empty arrays, such as { alpha: [0.2, 1] }',
  accepts: (value) =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every((list) => Array.isArray(list) && list.length > 0),
});

type Spec = Record<string, unknown>;

const LOSS_PREFIX = 'loss.';

const asObject = (spec: unknown): Spec => (typeof spec === 'string' ? { name: spec } : (spec as Spec));

/** A definition's parameters, read without resolving it, since the search may supply one that is required. */
function parametersOf(
  engine: Engine,
  kind: 'losses' | 'penalties' | 'estimators',
  { name }: Spec,
): Schema<never> {
  return engine.list(kind).find((definition) => definition.name === name)?.parameters ?? {};
}

/** Every combination of the searched values, each checked before any is fitted. */
export function expandSearch(engine: Engine, options: FitOptions, search: Search = {}): Setting[] {
  const lists = Object.entries(search as Record<string, readonly unknown[]>);
  if (lists.length === 0) return [{ parameters: {}, options }];
  const count = lists.reduce((product, [, values]) => product * values.length, 1);
  if (count > MAX_SETTINGS)
    throw new SparsefitError(
      'too-large',
      `"search" has ${count} combinations, and the most is ${MAX_SETTINGS}. Try fewer values.`,
      { option: 'search' },
    );

  let combinations: Record<string, unknown>[] = [{}];
  for (const [name, values] of lists)
    combinations = combinations.flatMap((known) => values.map((value) => ({ ...known, [name]: value })));
  const [option, kind] =
    options.estimator === undefined
      ? (['penalty', 'penalties'] as const)
      : (['estimator', 'estimators'] as const);
  const given = asObject(options[option] ?? 'lasso');
  const own = parametersOf(engine, kind, given);
  // An estimator has its loss as a parameter, if it takes one.
  const takesLoss = option === 'penalty' || 'loss' in own;
  const loss = asObject(
    (option === 'penalty' ? options.loss : (given.loss ?? own.loss?.default)) ?? 'gaussian',
  );
  const ofLoss = takesLoss ? parametersOf(engine, 'losses', loss) : {};
  const isForLoss = (key: string): boolean =>
    takesLoss && (key.startsWith(LOSS_PREFIX) || (Object.hasOwn(ofLoss, key) && !Object.hasOwn(own, key)));
  return combinations.map((parameters) => {
    const [spec, lossSpec] = [{ ...given }, { ...loss }];
    for (const [key, value] of Object.entries(parameters)) {
      if (isForLoss(key)) lossSpec[key.replace(LOSS_PREFIX, '')] = value;
      else spec[key] = value;
    }
    const changes: Spec = { [option]: spec };
    if (Object.keys(parameters).some(isForLoss)) {
      engine.resolve('losses', lossSpec);
      (option === 'penalty' ? changes : spec).loss = lossSpec;
    }
    engine.resolve(kind, spec);
    return { parameters, options: { ...options, ...changes } };
  });
}
