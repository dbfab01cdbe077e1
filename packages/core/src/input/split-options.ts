import type { FitOptions } from '../contracts/options';
import { SparsefitError } from '../errors';
import type { Schema } from '../specs/definition';
import type { AnyLossSpec } from '../specs/names';
import { checkKeys, readOptions, requireOptions } from '../specs/parameter';
import { FIT_OPTION_NAMES } from './options';

export interface SplitRules {
  /** Options of a fit that the function would ignore, and so refuses. */
  readonly refused?: readonly string[];
  /** Passes on unknown options too, for a function that hands them to its caller's code. */
  readonly open?: boolean;
}

/**
 * Separates a function's own options from those that it passes on to a fit. `own` is a schema, which checks them and
 * fills in defaults, or only their names. An option that is `undefined` counts as left out.
 *
 *     const { own, fit } = splitOptions({ seed: parameter.seed('for the draws') }, options, 'resample');
 *
 * Throws `invalid-option` for a name that is neither the function's nor a fit's, and suggests from both.
 */
export function splitOptions<Own, Loss extends AnyLossSpec = AnyLossSpec>(
  own: Schema<Own> | readonly (keyof Own & string)[],
  options: unknown,
  owner: string,
  { refused = [], open = false }: SplitRules = {},
): { own: Own; fit: FitOptions<Loss> } {
  requireOptions(options, owner);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [option] of given) {
    if (refused.includes(option))
      throw new SparsefitError('invalid-option', `"${option}" does not apply to ${owner}. Leave it out.`, {
        option,
      });
  }
  const names: readonly string[] = Array.isArray(own) ? own : Object.keys(own);
  const known = new Set([...names, ...FIT_OPTION_NAMES.filter((name) => !refused.includes(name))]);
  if (!open) checkKeys(Object.fromEntries(given), [...known], 'option', owner);
  const part = (isOwn: boolean): object =>
    Object.fromEntries(given.filter(([name]) => names.includes(name) === isOwn));
  return {
    own: Array.isArray(own) ? (part(true) as Own) : readOptions(own as Schema<Own>, part(true), owner),
    fit: part(false),
  };
}
