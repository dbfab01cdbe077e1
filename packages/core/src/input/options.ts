import type { Vector } from '../contracts/data';
import type { FitOptions } from '../contracts/options';
import { type ErrorFields, SparsefitError } from '../errors';
import type { Parameter, Schema } from '../specs/definition';
import { isRecord, parameter, readOptions } from '../specs/parameter';
import { longCallSchema } from './long-call';
import { isVector, readVector, rejectNegative } from './vector';

/** The options of a fit, checked and with defaults. */
export type Settings = FitOptions &
  Required<Pick<FitOptions, 'nLambda' | 'standardize' | 'intercept' | 'tolerance' | 'maxIterations'>>;

/** An option that is checked later, against the registry or the data. */
function deferred<Value>(description: string): Parameter<Value> {
  return parameter.custom({
    description,
    optional: true,
    expected: 'given or left out',
    accepts: (value) => value !== null,
  });
}

const lambdaValues = parameter.numbers({ description: 'λ values', atLeast: 0 });

const schema: Schema<Settings> = {
  loss: deferred('the loss'),
  penalty: deferred('the penalty'),
  estimator: deferred('a method in place of a loss and a penalty'),
  solver: deferred('the solver'),
  lambda: parameter.custom({
    description: 'the λ values to fit',
    optional: true,
    expected: 'a finite number ≥ 0, or a non-empty list of them',
    accepts: (value) => lambdaValues.accepts(isVector(value) ? value : [value]),
  }),
  nLambda: parameter.number({
    description: 'the length of the grid',
    default: 100,
    integer: true,
    atLeast: 1,
    atMost: 1e6,
  }),
  lambdaMinRatio: parameter.number({
    description: 'the end of the grid',
    optional: true,
    above: 0,
    below: 1,
  }),
  standardize: parameter.boolean({ description: 'scale the columns', default: true }),
  intercept: parameter.boolean({ description: 'fit an intercept', default: true }),
  penaltyFactor: deferred('a multiplier of λ for each column'),
  lower: deferred('lower bounds'),
  upper: deferred('upper bounds'),
  start: parameter.custom({
    description: 'a model to start from',
    optional: true,
    expected: 'a model or { intercept, coefficients }',
    accepts: isRecord,
  }),
  responseScale: parameter.number({ description: 'the size of the noise', optional: true, above: 0 }),
  tolerance: parameter.number({
    description: 'the optimality error to reach',
    default: 1e-6,
    above: 0,
    below: 1,
  }),
  maxIterations: parameter.number({
    description: 'iterations for one λ',
    default: 10_000,
    integer: true,
    atLeast: 1,
  }),
  maxActive: parameter.number({
    description: 'the most nonzero coefficients',
    optional: true,
    integer: true,
    atLeast: 0,
  }),
  ...longCallSchema,
};

export const FIT_OPTION_NAMES: readonly string[] = Object.keys(schema);

function refuse(message: string, fields?: ErrorFields): never {
  throw new SparsefitError('invalid-option', message, fields);
}

export function readSettings(options: FitOptions): Settings {
  const settings = readOptions<Settings>(schema, options, 'the fit');
  if (settings.estimator !== undefined && (settings.loss !== undefined || settings.penalty !== undefined)) {
    refuse(
      '"estimator" takes the place of "loss" and "penalty". Give those as parameters of the estimator, if it has them.',
      { option: 'estimator' },
    );
  }
  if (
    options.lambda !== undefined &&
    (options.nLambda !== undefined || options.lambdaMinRatio !== undefined)
  ) {
    refuse(
      '"lambda" takes the place of the grid that "nLambda" and "lambdaMinRatio" describe. Give one or the other.',
      { option: 'lambda' },
    );
  }
  return settings;
}

/** The user's λ values, decreasing and without repeats. */
export function sortedLambda(lambda: number | Vector): number[] {
  return [...new Set(typeof lambda === 'number' ? [lambda] : Array.from(lambda))].sort((a, b) => b - a);
}

/** Penalty factors and bounds in original units, one of each per column. */
export interface ColumnOptions {
  readonly factors: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

function readBound(name: 'lower' | 'upper', given: unknown, length: number): Float64Array {
  const open = name === 'lower' ? -Infinity : Infinity;
  if (given === undefined) return new Float64Array(length).fill(open);
  const reject = (value: number): string | undefined =>
    Number.isFinite(value) || value === open ? undefined : `a finite number or ${open}`;
  return readVector(typeof given === 'number' ? new Float64Array(length).fill(given) : given, {
    name,
    length,
    per: 'column',
    reject,
  });
}

export function readColumnOptions(settings: Settings, length: number): ColumnOptions {
  const lower = readBound('lower', settings.lower, length);
  const upper = readBound('upper', settings.upper, length);
  for (let j = 0; j < length; j++) {
    if (lower[j] > upper[j])
      refuse(
        `lower (${lower[j]}) is above upper (${upper[j]}) at column ${j} (from 0). Swap or widen them.`,
        { option: 'lower', column: j },
      );
  }
  const factors =
    settings.penaltyFactor === undefined
      ? new Float64Array(length).fill(1)
      : readVector(settings.penaltyFactor, {
          name: 'penaltyFactor',
          length,
          per: 'column',
          reject: rejectNegative,
        });
  return { factors, lower, upper };
}
