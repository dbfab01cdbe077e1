import type { MultiOutputModel } from '@sparsefit/core';
import { applyEncoding, type Encoding, type Table, toCsv } from '@sparsefit/data';

/** A line for each row of the table, empty if it cannot be predicted. */
export function writePredictions(
  model: MultiOutputModel,
  encoding: Encoding,
  table: Table,
): { csv: string; notes: readonly string[] } {
  const applied = applyEncoding(table, encoding, { unseen: 'skip', models: [model] });
  const { columns, warnings } = applied.predict(model);
  const lines = Array.from({ length: table.rows }, (_, row) => columns.map(({ cells }) => cells[row]));
  return {
    csv: toCsv([columns.map(({ name }) => name), ...lines]),
    notes: [...(table.warnings ?? []), ...applied.notes, ...warnings],
  };
}
