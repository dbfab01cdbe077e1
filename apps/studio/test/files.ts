import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createRandom } from '@sparsefit/core';

/** Names that are markup, code or special keys to someone. */
export const AWKWARD = [
  '__proto__',
  '<img src=x onerror=alert(1)>',
  "'); process.exit(9); ('",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text
  '`${process.exit(9)}` */ \\',
  'constructor',
  '"quoted"\u2028//',
];

/** Normal columns, each of which adds to the last. */
export function simulatedCsv(names: readonly string[], rows: number): string {
  const { normal } = createRandom(3);
  const lines = Array.from({ length: rows }, () => {
    const x = names.slice(1).map(() => normal());
    return [...x, x.reduce((sum, value) => sum + value, normal())].map((value) => value.toFixed(2)).join(',');
  });
  return `${[names.map((name) => `"${name.replaceAll('"', '""')}"`).join(','), ...lines].join('\n')}\n`;
}

/** A name may have folders in it. */
export function writeFiles(root: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** Runs Node in a new folder that holds these files and can import the studio's packages. Returns what it prints. */
export function runBeside(
  files: Readonly<Record<string, string | Uint8Array>>,
  command: readonly string[],
): string {
  const parent = fileURLToPath(new URL('../.scratch', import.meta.url));
  mkdirSync(parent, { recursive: true });
  const cwd = mkdtempSync(join(parent, 'run-'));
  try {
    writeFiles(cwd, files);
    return execFileSync(process.execPath, command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
