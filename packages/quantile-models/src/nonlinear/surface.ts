import { parameter, type Schema, SparsefitError, type Vector } from '@sparsefit/core';
import { LARGEST_VALUE } from '../input';
import type { Columns } from '../least-squares';

/** The fitted values of every row, as a function of the parameters. */
export interface Surface {
  /** It equals its tangent, so one exact step finds the minimum. */
  readonly linear?: boolean;
  /** Or, where there are none, the reason as a clause. */
  values(parameters: Float64Array): Float64Array | string;
  /** One column per parameter, at a point that has `values`. */
  jacobian(parameters: Float64Array, values: Float64Array): Columns;
}

export interface ModelFunction {
  /** The fitted value of one row of x. */
  readonly model: (row: Float64Array, parameters: Float64Array) => number;
  /** Its derivatives in the parameters: one row of the Jacobian. The default takes differences. */
  readonly gradient?: (row: Float64Array, parameters: Float64Array) => Vector;
  readonly start: Vector;
  /** Of the parameters. Default θ0, θ1, … */
  readonly names?: readonly string[];
}

const callable = {
  expected: 'a function of a row and the parameters',
  accepts: (value: unknown) => typeof value === 'function',
};

export const modelSchema: Schema<ModelFunction> = {
  model: parameter.custom({ description: 'the fitted value of a row', ...callable }),
  gradient: parameter.custom({ description: 'its derivatives', optional: true, ...callable }),
  start: parameter.numbers({ description: 'the first guess' }),
  names: parameter.custom({
    description: 'of the parameters',
    optional: true,
    expected: 'a list of texts',
    accepts: (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
  }),
};

export function parameterNames({ start, names }: ModelFunction): readonly string[] {
  if (names && names.length !== start.length)
    throw new SparsefitError(
      'invalid-option',
      `"names" has ${names.length} entries, but "start" has ${start.length}. Give one per parameter.`,
      { option: 'names' },
    );
  return names ?? Array.from(start, (_, j) => `θ${j}`);
}

/** The values at a point where the caller cannot do without them. `where` names the point. */
export function requireValues(surface: Surface, parameters: Float64Array, where: string): Float64Array {
  const values = surface.values(parameters);
  if (typeof values !== 'string') return values;
  throw new SparsefitError(
    'invalid-option',
    `At ${where} (${parameters.join(', ')}), ${values}. It must give a finite number below 1e140 in size there.`,
  );
}

function messageOf(error: unknown): string {
  return JSON.stringify(error instanceof Error ? error.message : String(error));
}

/** Central differences, or one-sided ones at the edge of the function's domain. */
function difference(
  values: Surface['values'],
  at: Float64Array,
  here: Float64Array,
  j: number,
  name: string,
): Float64Array {
  const largest = here.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let step = 6e-6 * (Math.abs(at[j]) || 1);
  let column: Float64Array | undefined;
  let fault = '';
  // A parameter at or near 0 says nothing of its units, so the step is fitted to the change that it makes.
  for (let attempt = 0; attempt < 6 && at[j] + step !== at[j]; attempt++) {
    const [up, down] = [step, -step].map((move) => values(at.with(j, at[j] + move)));
    if (typeof up === 'string' && typeof down === 'string') {
      if (column) break;
      fault = up;
      step /= 1e3;
      continue;
    }
    const [high, low] = [up, down].map((side) => (typeof side === 'string' ? here : side));
    const width = high === up && low === down ? 2 * step : step;
    let [change, secondDifference] = [0, 0];
    for (let i = 0; i < here.length; i++) {
      change = Math.max(change, Math.abs(high[i] - low[i]));
      secondDifference = Math.max(secondDifference, Math.abs(high[i] + low[i] - 2 * here[i]));
    }
    const curved = width > step && secondDifference > 1e-2 * change + 1e-13 * largest;
    if (curved && column && step > 6e-6 * (Math.abs(at[j]) || 1)) break;
    column = high.map((value, i) => (value - low[i]) / width);
    if (curved && secondDifference > 1e-6 * largest) step /= 1e3;
    else if (!curved && change < 1e-9 * largest) step *= 1e3;
    else break;
  }
  if (column?.every(Number.isFinite)) return column;
  throw new SparsefitError(
    'invalid-option',
    `No derivative in "${name}" exists at (${at.join(', ')}): on both sides, ${fault || 'the differences overflow'}. Give "gradient", or another "start".`,
    { option: 'gradient' },
  );
}

/** A user's function on some rows, which have the indices `places` in the data. Each call gets a copy of the parameters. */
export function userSurface(
  given: ModelFunction,
  rows: Columns,
  places: readonly number[] = [...rows.keys()],
): Surface {
  const { model, gradient } = given;
  const names = parameterNames(given);

  function values(parameters: Float64Array): Float64Array | string {
    const fitted = new Float64Array(rows.length);
    const copy = parameters.slice();
    let i = 0;
    try {
      for (; i < rows.length; i++) {
        const value = model(rows[i], copy);
        if (typeof value !== 'number' || !(Math.abs(value) < LARGEST_VALUE))
          return `"model" returned ${String(value)} for row ${places[i]} (from 0)`;
        fitted[i] = value;
      }
    } catch (error) {
      return `"model" threw ${messageOf(error)} for row ${places[i]} (from 0)`;
    }
    return fitted;
  }

  function jacobian(parameters: Float64Array, here: Float64Array): Columns {
    if (!gradient) return names.map((name, j) => difference(values, parameters, here, j, name));
    const columns = names.map(() => new Float64Array(rows.length));
    const copy = parameters.slice();
    const refuse = (what: string, i: number, cause?: unknown): SparsefitError =>
      new SparsefitError(
        'invalid-option',
        `"gradient" ${what} for row ${places[i]} (from 0) at (${parameters.join(', ')}). It must give ${names.length} numbers; leave it out to use differences.`,
        { cause, option: 'gradient', row: places[i] },
      );
    rows.forEach((row, i) => {
      let slopes: Vector;
      try {
        slopes = gradient(row, copy);
      } catch (error) {
        throw refuse(`threw ${messageOf(error)}`, i, error);
      }
      if (slopes?.length !== names.length) throw refuse(`returned ${slopes?.length ?? 'no'} entries`, i);
      for (let j = 0; j < names.length; j++) columns[j][i] = slopes[j];
    });
    // A formula such as xᶿ·ln x fails at points where the derivative exists.
    return columns.map((column, j) =>
      column.every(Number.isFinite) ? column : difference(values, parameters, here, j, names[j]),
    );
  }

  return { values, jacobian };
}
