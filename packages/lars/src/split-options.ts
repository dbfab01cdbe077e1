import { type FitOptions, type LossSpec, SparsefitError } from '@sparsefit/core';

/** Separates a function's own options from those it passes on to the engine, and refuses those it would ignore. */
export function splitOptions(
  options: object,
  own: readonly string[],
  refused: readonly string[],
  owner: string,
): [Record<string, unknown>, FitOptions<LossSpec>] {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new SparsefitError('invalid-option', `The options of ${owner} must be an object.`);
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [key] of entries) {
    if (refused.includes(key))
      throw new SparsefitError('invalid-option', `"${key}" does not apply to ${owner}. Leave it out.`, {
        option: key,
      });
  }
  return [
    Object.fromEntries(entries.filter(([key]) => own.includes(key))),
    Object.fromEntries(entries.filter(([key]) => !own.includes(key))),
  ];
}
