import { describeValue, SparsefitError, suggest } from '../errors';
import { isVector } from '../input/vector';
import type { Parameter, Schema } from './definition';

interface Described<Value> {
  readonly description: string;
  readonly default?: Value;
  readonly optional?: boolean;
}

interface Range {
  readonly above?: number;
  readonly atLeast?: number;
  readonly below?: number;
  readonly atMost?: number;
  readonly integer?: boolean;
}

function inRange(value: unknown, range: Range): boolean {
  const { above = -Infinity, atLeast = -Infinity, below = Infinity, atMost = Infinity } = range;
  if (typeof value !== 'number' || (range.integer && !Number.isInteger(value))) return false;
  return value > above && value >= atLeast && value < below && value <= atMost;
}

function describeRange({ above, atLeast, below, atMost, integer }: Range): string {
  const limits = Object.entries({ '>': above, '≥': atLeast, '<': below, '≤': atMost })
    .filter(([, limit]) => limit !== undefined)
    .map(([relation, limit]) => ` ${relation} ${limit}`);
  return `${integer ? 'a whole' : 'a finite'} number${limits.join(' and')}`;
}

function custom<Value>(
  options: Described<Value> & Pick<Parameter<Value>, 'expected' | 'accepts'>,
): Parameter<Value> {
  return options;
}

/** Builders for the parameters of losses, penalties, solvers and the rest. */
export const parameter = {
  custom,
  number: (options: Described<number> & Range): Parameter<number> =>
    custom({ ...options, expected: describeRange(options), accepts: (value) => inRange(value, options) }),
  /** A list of one number or more. */
  numbers: (options: Described<ArrayLike<number>> & Range): Parameter<ArrayLike<number>> =>
    custom({
      ...options,
      expected: `a non-empty list, each entry ${describeRange(options)}`,
      accepts: (value) =>
        isVector(value) && value.length > 0 && Array.from(value).every((entry) => inRange(entry, options)),
    }),
  boolean: (options: Described<boolean>): Parameter<boolean> =>
    custom({ ...options, expected: 'true or false', accepts: (value) => typeof value === 'boolean' }),
  choice: <const Value extends string>(
    options: Described<NoInfer<Value>> & { readonly values: readonly Value[] },
  ): Parameter<Value> =>
    custom<Value>({
      ...options,
      expected: `one of ${options.values.map((value) => `"${value}"`).join(', ')}`,
      accepts: (value) => options.values.includes(value as Value),
    }),
  /** The coverage of intervals. */
  level: (usual = 0.95): Parameter<number> =>
    parameter.number({ description: 'the coverage of the intervals', default: usual, above: 0, below: 1 }),
  /** The seed of a random stream, 1 by default. */
  seed: (description: string): Parameter<number> =>
    parameter.number({ description, default: 1, integer: true, atLeast: -(2 ** 31), below: 2 ** 32 }),
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isVector(value);
}

/** Refuses a key that is not known. `owner` says whose keys they are: "the data". */
export function checkKeys(given: object, known: readonly string[], noun: string, owner: string): void {
  for (const key of Object.keys(given)) {
    if (!known.includes(key)) {
      throw new SparsefitError(
        'invalid-option',
        `Unknown ${noun} "${key}" in ${owner}. ${suggest(key, known)}`,
        { option: key },
      );
    }
  }
}

export function requireOptions(given: unknown, owner: string): asserts given is Record<string, unknown> {
  if (!isRecord(given)) {
    throw new SparsefitError(
      'invalid-option',
      `The options of ${owner} must be an object, not ${describeValue(given)}.`,
    );
  }
}

/** Checks options against a schema, and fills in defaults. `owner` says whose they are: 'penalty "mcp"'. */
export function readOptions<Params>(schema: Schema<Params>, given: unknown, owner: string): Params {
  requireOptions(given, owner);
  checkKeys(given, Object.keys(schema), 'option', owner);
  const values: Record<string, unknown> = {};
  for (const [key, rule] of Object.entries<Parameter<unknown>>(schema)) {
    const value = given[key] === undefined ? rule.default : given[key];
    if (value === undefined && rule.optional) continue;
    if (value === undefined)
      throw new SparsefitError('invalid-option', `Give "${key}" in ${owner}: ${rule.expected}.`, {
        option: key,
      });
    if (!rule.accepts(value)) {
      throw new SparsefitError(
        'invalid-option',
        `"${key}" in ${owner} must be ${rule.expected}, not ${describeValue(value)}.`,
        { option: key },
      );
    }
    values[key] = value;
  }
  return values as Params;
}
