import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pluginsIn } from '@sparsefit/core';
import { resolve as resolveImport } from 'import-meta-resolve';
import { createEngine, type Engine, type Plugin, plugins, SparsefitError } from 'sparsefit';

/** The plugins that a module exports, each with its address. It is a file, or a package installed where the command runs. */
async function importPlugins(specifier: string): Promise<[Plugin, string][]> {
  let url: string;
  let exported: Record<string, unknown>;
  try {
    const isFile = /\.[cm]?js$/.test(specifier) && statSync(specifier, { throwIfNoEntry: false })?.isFile();
    url = isFile
      ? pathToFileURL(specifier).href
      : resolveImport(specifier, pathToFileURL(resolve('index.js')).href);
    exported = await import(url);
  } catch (cause) {
    const why = cause instanceof Error ? cause.message : String(cause);
    throw new SparsefitError('invalid-plugin', `Cannot load the plugin "${specifier}": ${why}`, { cause });
  }
  const found = pluginsIn(exported);
  if (found.length === 0)
    throw new SparsefitError(
      'invalid-plugin',
      `"${specifier}" exports no plugin: an object with "name" and "core".`,
    );
  return found.map((plugin) => [plugin, url]);
}

/** The engine with every built-in plugin and those of `--plugin`, which threads import from the same place. */
export async function loadEngine(specifiers: readonly string[] = []): Promise<Engine> {
  const found = new Map((await Promise.all(specifiers.map(importPlugins))).flat());
  const extra = [...found]
    .filter(([plugin]) => !plugins.includes(plugin))
    .map(([plugin, module]) => ({ ...plugin, module }));
  return createEngine([...plugins, ...extra]);
}
