import { randomUUID } from 'node:crypto';
import { accessSync, constants, realpathSync, renameSync, rmSync, type Stats, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { refuse, refuseFile } from '../usage';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function inspect(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Refuses, before any work is done, a place that cannot be written or that holds an input. */
export function checkOutputs(given: readonly (string | undefined)[], inputs: readonly string[]): void {
  const outputs = given.filter((path) => path !== undefined);
  if (new Set(outputs.map((path) => resolve(path))).size < outputs.length)
    refuse('--out and --report name the same file. Give each its own.');
  for (const path of outputs) {
    if (path === '' || path === '-') refuse(`"${path}" is no name for a file to write. Give a path.`);
    const existing = inspect(path);
    const isSame = (input: Stats | undefined): boolean =>
      input?.ino === existing?.ino && input?.dev === existing?.dev;
    if (existing?.isFile() && inputs.map(inspect).some(isSame))
      refuse(`Writing ${path} would destroy an input. Choose another name.`);
    if (existing?.isDirectory() || /[\\/]$/.test(path)) refuseFile('write', path, { code: 'EISDIR' });
    try {
      accessSync(existing ? path : `${dirname(path)}/.`, constants.W_OK);
    } catch (error) {
      refuseFile('write', path, error);
    }
  }
}

async function replace(path: string, text: string | AsyncIterable<string>): Promise<void> {
  const existing = inspect(path);
  // A pipe or a device cannot be replaced, and must not be.
  if (existing && !existing.isFile()) return writeFile(path, text);
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.sparsefit-${randomUUID()}`);
  try {
    await writeFile(draft, text, { flag: 'wx', mode: existing?.mode, flush: true });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The file is either as it was or complete. A signal waits for that, so it leaves no draft behind. */
export async function writeAtomically(path: string, text: string | AsyncIterable<string>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const defer = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  async function* untilSignal(parts: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const part of parts) {
      if (received) refuse(`${path} was left as it was.`);
      yield part;
    }
  }
  const signals = inspect(path)?.isFile() === false ? [] : SIGNALS;
  for (const signal of signals) process.on(signal, defer);
  try {
    await replace(path, typeof text === 'string' ? text : untilSignal(text));
  } catch (error) {
    // What went wrong in making a part is no fault of the file.
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    refuseFile('write', path, error);
  } finally {
    await pause(1);
    for (const signal of signals) process.off(signal, defer);
    if (received) process.kill(process.pid, received);
  }
}
