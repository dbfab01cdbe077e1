import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, vi } from 'vitest';
import { runCommand } from '../src/program';

export const fromRoot = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const diabetes = [fromRoot('data/diabetes.csv'), '--y', 'progression'];
export const main = fromRoot('apps/cli/dist/main.js');
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sparsefit-cli-')));
const home = process.cwd();
process.chdir(folder);
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

/** Runs the built command in a process of its own. */
export const spawned = (words: string[], input?: string | Buffer) =>
  spawnSync(process.execPath, [main, ...words], { encoding: 'utf8', input });

/** Runs the command's source in this process and on one thread, which costs far less. */
export async function sparsefit(...words: string[]) {
  const written = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      written[name] += text;
      return true;
    }),
  );
  const threads = ['fit', 'compare', 'train'].includes(words[0]) ? ['--threads', '1'] : [];
  const status = await runCommand(words.toSpliced(1, 0, ...threads));
  for (const spy of spies) spy.mockRestore();
  return { status, ...written };
}

/** The standard output of a command that must succeed. */
export async function output(...words: string[]) {
  const { status, stdout, stderr } = await sparsefit(...words);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const fitJson = async (...words: string[]) => JSON.parse(await output('fit', ...words, '--json'));

export async function expectBadUsage(words: string[], message: RegExp) {
  const { status, stdout, stderr } = await sparsefit(...words);
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([2, '']);
}

export function file(name: string, content: string | Buffer) {
  writeFileSync(name, content);
  return name;
}

export const read = (name: string) => readFileSync(name, 'utf8');

/** A CSV file from columns. */
export function table(name: string, columns: Record<string, ArrayLike<unknown>>) {
  const cells = Object.values(columns);
  const rows = Array.from(cells[0], (_, i) => cells.map((column) => column[i]).join());
  return file(name, [Object.keys(columns).join(), ...rows, ''].join('\n'));
}
