import { findColumn, type Table, toCsv } from '@sparsefit/data';
import { joinNames } from '../job/read-file';
import { asJson } from '../terminal/text';
import type { Predicted, Result } from './predictor';

function kept(table: Table, names: readonly string[], taken: readonly Result[]): Result[] {
  return [...new Set(joinNames(table, names).map((name) => findColumn(table, name)))].map((column) => {
    const { levels, codes } = column.written?.() ?? column.labels();
    const clashes = taken.some(([name]) => name === column.name);
    return [clashes ? `input:${column.name}` : column.name, Array.from(codes, (code) => levels[code])];
  });
}

/** The text of the results, a piece for each part of the file. */
export async function* render(
  parts: AsyncIterable<Predicted>,
  { keep = [], json }: { readonly keep?: readonly string[]; readonly json?: boolean },
): AsyncGenerator<string> {
  let first = true;
  let ending = '';
  for await (const { table, results: own, assessment } of parts) {
    const results = [...kept(table, keep, own), ...own];
    const names = results.map(([name]) => name);
    const lines = Array.from({ length: table.rows }, (_, row) => results.map(([, cells]) => cells[row]));
    if (json) {
      const rows = lines.map((line) => Object.fromEntries(names.map((name, j) => [name, line[j] ?? null])));
      const text = asJson({ rows });
      // The list stays open from one part to the next.
      const open = text.slice(0, text.lastIndexOf(']')).trimEnd();
      yield first ? open : `,${open.slice(open.indexOf('[') + 1)}`;
      const whole = asJson({ rows: [0], assessment });
      ending = `${whole.slice(whole.indexOf('0') + 1)}\n`;
    } else yield toCsv(first ? [names, ...lines] : lines);
    first = false;
  }
  if (json) yield ending;
}
