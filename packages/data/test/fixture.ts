import { readFileSync } from 'node:fs';
import { type EncodeOptions, type ReadOptions, readTable, streamTable, type Table } from '@sparsefit/data';

export const bytes = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
export const open = (name: string, options: ReadOptions = {}) => readTable(bytes(name), { name, ...options });

/** Each column's cells, with undefined for a gap. */
export function cells({ columns }: Table) {
  return Object.fromEntries(
    columns.map((column) => {
      if (column.type === 'number')
        return [
          column.name,
          Array.from(column.numbers(), (value) => (Number.isNaN(value) ? undefined : value)),
        ];
      const { levels, codes } = column.labels();
      return [column.name, Array.from(codes, (code) => levels[code])];
    }),
  );
}

/** What a stream makes of a whole file. */
export function streamed(file: Parameters<typeof streamTable>[0], encode: EncodeOptions) {
  return streamTable(file, { encode }, async (table) => {
    const y: number[] = [];
    for await (const chunk of table.source()) y.push(...(chunk.y as Float64Array));
    return { y, names: table.featureNames, notes: table.notes(), warnings: table.warnings() };
  });
}
