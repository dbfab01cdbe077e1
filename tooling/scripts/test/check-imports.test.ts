import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

function check(name: string, specifier: string, others: Record<string, string> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'sparsefit-imports-'));
  mkdirSync(join(root, 'packages/one/src'), { recursive: true });
  const manifest = {
    name,
    dependencies: { '@sparsefit/lars': '*', sparsefit: '*' },
    peerDependencies: { '@sparsefit/core': '*' },
  };
  writeFileSync(join(root, 'packages/one/package.json'), JSON.stringify(manifest));
  writeFileSync(join(root, 'packages/one/src/index.ts'), `import type { A } from '${specifier}';`);
  for (const [file, text] of Object.entries(others))
    writeFileSync(join(root, 'packages/one/src', file), text);
  const result = spawnSync(
    process.execPath,
    [fileURLToPath(new URL('../check-imports.mjs', import.meta.url)), root],
    { encoding: 'utf8' },
  );
  rmSync(root, { recursive: true });
  return result;
}

test.each([
  ['@sparsefit/core', '@sparsefit/lars', 'wrong way'],
  ['@sparsefit/quantile', '@sparsefit/lars', 'wrong way'],
  ['@sparsefit/lars', 'sparsefit', 'wrong way'],
  ['@sparsefit/lars', '@sparsefit/core/src/errors', 'public exports'],
  ['@sparsefit/lars', '../../core/src/errors', 'leaves its package'],
  ['@sparsefit/lars', 'node:fs', 'browser'],
  ['@sparsefit/lars', './node/files', 'browser'],
  ['sparsefit', '@sparsefit/lars/node', 'public exports'],
  ['@sparsefit/lars', 'left-pad', 'not a declared dependency'],
])('%s may not import %s', (name, specifier, fault) => {
  expect(check(name, specifier)).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
});

test('a listed sideways import passes', () => {
  expect(check('@sparsefit/inference', '@sparsefit/lars').status).toBe(0);
});

test('a circle is refused, also through types and re-exports, but two routes to one file are not', () => {
  const a = "export type { A } from './b.js'; import './c';";
  expect(check('@sparsefit/lars', './a', { 'a.ts': a, 'b.ts': "import type { B } from '.';" })).toMatchObject(
    {
      status: 1,
      stdout: expect.stringMatching(/A circle of imports: .*a\.ts → .*b\.ts → .*index\.ts → .*a\.ts/),
    },
  );
  expect(check('@sparsefit/lars', './a', { 'a.ts': a, 'b.ts': "import './c';", 'c.ts': '' }).status).toBe(0);
});
