import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { shortenSources } from '../../shorten';

const SOURCE = `
const BASE = -1 - 2;
let count = 1;
class Box {
  t = 1000;
  private size = 2;
  private grow(): void { this.size += BASE ** 2; }
  sum(other: Box, plain: { size: number }): number {
    other.grow();
    const { size, size: again } = this;
    return this.t + size + again + other.size + plain.size;
  }
}
class Crate extends Box {
  private label = 'crate';
  read(BASE: number): unknown { return [this.label, BASE]; }
}
count++;
const crate = new Crate();
const result = [crate.sum(new Box(), { size: 100 }), crate.read(7), { BASE }, count, Object.keys(crate)];
`;

test('shortened sources compute the same, and keep their public names', () => {
  const folder = mkdtempSync(join(tmpdir(), 'shorten-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'box.ts'), SOURCE);
  const [short] = shortenSources(folder).values();
  expect(short).not.toMatch(/grow|label|BASE \*\*/);
  const result = new Function(`${ts.transpile(short, { target: ts.ScriptTarget.ES2022 })} return result;`)();
  expect(result).toEqual([1115, ['crate', 7], { BASE: -3 }, 2, ['t', 'e', 'r']]);
}, 30_000);
