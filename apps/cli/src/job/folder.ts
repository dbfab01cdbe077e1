import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Folder } from '@sparsefit/data';
import { openRanged } from '../stream/file';
import { refuse, refuseFile } from '../usage';

const PARQUET = /\.(?:parquet|parq|pq)$/i;
/** Partitions are seldom nested deeper, and a folder given by mistake must not be searched for long. */
const MAX_DEPTH = 8;

/** The Parquet files in a folder and in its partitions, which are the folders named key=value. */
function listParts(root: string, within = ''): string[] {
  return readdirSync(join(root, within), { withFileTypes: true }).flatMap((entry) => {
    const path = join(within, entry.name);
    if (!entry.isDirectory()) return PARQUET.test(entry.name) ? [path] : [];
    return entry.name.includes('=') && path.split(sep).length <= MAX_DEPTH ? listParts(root, path) : [];
  });
}

/** A folder of Parquet parts, or nothing if the path is no folder. A part is open only while it is read. */
export function openFolder(root: string): (Folder & { readonly size: number }) | undefined {
  let sizes: [path: string, size: number][];
  try {
    if (root === '-' || !statSync(root).isDirectory()) return undefined;
    sizes = listParts(root).map((path) => [path, statSync(join(root, path)).size]);
  } catch (error) {
    refuseFile('read', root, error);
  }
  if (sizes.length === 0) refuse(`Cannot read ${root}: it is a folder, and holds no Parquet files.`);
  const parts = sizes.map(([path, size]) => {
    const read = (start: number, end: number): Promise<ArrayBuffer> => {
      const file = openRanged(join(root, path), size);
      return file.slice(start, end).arrayBuffer().finally(file.close);
    };
    const slice = (start: number, end: number) => ({ arrayBuffer: () => read(start, end) });
    return { path: path.replaceAll(sep, '/'), file: { size, slice } };
  });
  return { parts, size: sizes.reduce((sum, [, size]) => sum + size, 0) };
}
