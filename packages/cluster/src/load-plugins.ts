import { createEngine, type Plugin, pluginsIn, SparsefitError } from '@sparsefit/core';

/** The plugins that some modules export, alone or in lists. They are checked to work together. */
export async function loadPlugins(modules: readonly string[]): Promise<readonly Plugin[]> {
  const plugins: Plugin[] = [];
  for (const url of modules) {
    const exported = await import(url).catch((cause: Error) => {
      throw new SparsefitError('invalid-plugin', `Cannot load ${url}: ${cause.message}`, { cause });
    });
    const found = pluginsIn(exported);
    if (found.length === 0) throw new SparsefitError('invalid-plugin', `${url} exports no plugin.`);
    plugins.push(...found);
  }
  return createEngine(plugins).plugins;
}
