import type { Plugin } from '../contracts/engine';

function isPlugin(value: unknown): value is Plugin {
  return typeof value === 'object' && value !== null && 'name' in value && 'core' in value;
}

/** The plugins that an imported module exports, alone or in lists, each once. */
export function pluginsIn(module: Readonly<Record<string, unknown>>): Plugin[] {
  // The exports of a CommonJS module are those of its default.
  const values = [...Object.values(module), ...Object.values(module.default ?? {})];
  return [...new Set(values.flat().filter(isPlugin))];
}
