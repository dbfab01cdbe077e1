import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ColumnMajor, CompressedColumns } from '@sparsefit/testing';

export interface RealData {
  readonly x: ColumnMajor | CompressedColumns;
  readonly y: Float64Array;
  readonly event?: Float64Array;
}

/** The file that data.R writes. It is kept in the system's temporary folder until that script changes. */
function cachedFile(name: string): string {
  const script = fileURLToPath(new URL('data.R', import.meta.url));
  const version = createHash('sha256').update(readFileSync(script)).digest('hex').slice(0, 12);
  const folder = join(tmpdir(), `sparsefit-bench-data-${version}`);
  const file = join(folder, name);
  if (existsSync(file)) return file;
  mkdirSync(folder, { recursive: true });
  const draft = `${file}.${process.pid}`;
  const root = new URL('../../../../', import.meta.url);
  execFileSync('Rscript', [script, name, draft], { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
  renameSync(draft, file);
  return file;
}

export function readRealData(name: string): RealData {
  const all = new Float64Array(new Uint8Array(readFileSync(cachedFile(name))).buffer);
  let at = 0;
  function take(count: number): Float64Array {
    at += count;
    return all.slice(at - count, at);
  }
  const [rows, columns, entries, events] = take(4);
  const values = take(entries || rows * columns);
  const x = {
    rows,
    columns,
    values,
    ...(entries > 0 && {
      rowIndex: Int32Array.from(take(entries)),
      columnStart: Int32Array.from(take(columns + 1)),
    }),
  };
  return { x, y: take(rows), ...(events > 0 && { event: take(events) }) };
}
