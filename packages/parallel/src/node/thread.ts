// The script of a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import { type Plugin, pluginsIn, SparsefitError } from '@sparsefit/core';
import { resolve } from 'import-meta-resolve';
import { answerRequests, type PluginReference } from '../protocol';

function locate(specifier: string, places: readonly string[]): string[] {
  for (const place of places) {
    try {
      return [resolve(specifier, place)];
    } catch {
      // It is not installed here.
    }
  }
  return [];
}

// A strict package manager shows the built-in plugins only to the umbrella.
const given: string[] = [...workerData, import.meta.url];
const places = [...given, ...locate('sparsefit', given)];

async function importPlugin({ name, module }: PluginReference): Promise<Plugin> {
  const refuse = (why: string): never => {
    throw new SparsefitError('invalid-plugin', `A worker cannot load the plugin "${name}": ${why}`);
  };
  if (module === undefined)
    return refuse('it has no "module". Set that to its package, or to import.meta.url.');
  const [url] = locate(module, places);
  if (!url)
    return refuse(`"${module}" was not found. Give createThreadExecutor { importFrom: import.meta.url }.`);
  const exported = await import(url).catch((error: unknown) => refuse(String(error)));
  return (
    pluginsIn(exported).find((plugin) => plugin.name === name) ?? refuse(`"${module}" does not export it.`)
  );
}

parentPort?.on(
  'message',
  answerRequests(importPlugin, (reply) => parentPort?.postMessage(reply)),
);
