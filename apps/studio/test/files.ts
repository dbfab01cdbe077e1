import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createRandom } from '@sparsefit/core';
import { loadTrained, type TrainedModel } from '@sparsefit/train';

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

/** Runs Node in a new folder that holds these files and can import the studio's packages. Returns what it prints, or the file `written`. */
export function runBeside(
  files: Readonly<Record<string, string | Uint8Array>>,
  command: readonly string[],
  written?: string,
): string {
  const parent = fileURLToPath(new URL('../.scratch', import.meta.url));
  mkdirSync(parent, { recursive: true });
  const cwd = mkdtempSync(join(parent, 'run-'));
  try {
    writeFiles(cwd, files);
    const printed = execFileSync(process.execPath, command, { cwd, encoding: 'utf8', stdio: 'pipe' });
    return written ? readFileSync(join(cwd, written), 'utf8') : printed;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The model that an exported script, fit.mts, saves. */
export function repeatFit(files: Parameters<typeof runBeside>[0]): TrainedModel {
  return loadTrained(runBeside(files, ['--import', 'tsx', 'fit.mts'], 'model.json'));
}

/** Names, a code for missing, a word among numbers, numbers that are labels, a mostly empty column, and gaps in the response. */
export function messyCsv(): string {
  const { normal } = createRandom(4);
  const lines = Array.from({ length: 200 }, (_, k) => {
    const [age, zone] = [20 + ((k * 7) % 50), 1 + (k % 3)];
    const spend = Math.round(1e5 * age + 2e6 * Number(zone === 2) + 2e5 * normal());
    return [
      `C-${k}`,
      k % 25 === 3 ? -999 : age,
      k === 9 ? 'lots' : k % 7,
      zone,
      k % 17 === 0 ? `see note ${k}` : '',
      k % 50 === 6 ? '' : spend,
    ];
  });
  return `customer,age,visits,zone,comment,spend\n${lines.join('\n')}\n`;
}
