import {
  type Engine,
  type Estimators,
  type FitOptions,
  type Penalties,
  parameter,
  SparsefitError,
} from '@sparsefit/core';

type KeysOf<Union> = Union extends unknown ? keyof Union : never;

/** Values to try for parameters of the penalty, or of the estimator if there is one: `{ alpha: [0.2, 1] }`. */
export type Search = {
  readonly [Key in KeysOf<Penalties[keyof Penalties] | Estimators[keyof Estimators]>]?: readonly unknown[];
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
  const given = options[option] ?? 'lasso';
  return combinations.map((parameters) => {
    const spec = { ...(typeof given === 'string' ? { name: given } : given), ...parameters };
    engine.resolve(kind, spec);
    return { parameters, options: { ...options, [option]: spec } };
  });
}
