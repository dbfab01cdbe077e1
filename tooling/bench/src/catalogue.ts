import { readdirSync } from 'node:fs';
import type { Row } from './row';

/** The simulated rows, from every file in rows/. */
export async function loadRows(): Promise<Row[]> {
  const folder = new URL('rows/', import.meta.url);
  const modules = await Promise.all(
    readdirSync(folder)
      .sort()
      .map((file) => import(new URL(file, folder).href)),
  );
  return modules.flatMap((module: { rows: Row[] }) => module.rows);
}
