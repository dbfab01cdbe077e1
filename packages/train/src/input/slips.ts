import { type Column, count, foldName, type Labels, quote, type Table } from '@sparsefit/data/columns';

/** A spelling is a slip when the usual one is at least this many times as common. */
const SLIP_RATIO = 4;
const MAX_LISTED = 3;

/** For each level, the one that it is a slip of, or itself. Between two spellings in earnest, a third stays as it is. */
function meantLevels({ levels, codes }: Labels): number[] {
  const counts = new Int32Array(levels.length);
  for (const code of codes) if (code >= 0) counts[code]++;
  const alike = new Map<string, number[]>();
  for (const [code, level] of levels.entries())
    if (!alike.get(foldName(level))?.push(code)) alike.set(foldName(level), [code]);
  const meant = [...levels.keys()];
  for (const spellings of alike.values()) {
    const [usual, ...others] = spellings.sort((a, b) => counts[b] - counts[a]);
    if (others.every((other) => SLIP_RATIO * counts[other] <= counts[usual]))
      for (const other of others) meant[other] = usual;
  }
  return meant;
}

function withoutSlips(column: Column, notes: Map<string, string>): Column {
  if (column.type !== 'text') return column;
  const labels = column.labels();
  const { levels } = labels;
  const meant = meantLevels(labels);
  const slips = meant.flatMap((usual, code) =>
    usual === code ? [] : [`${quote(levels[code])} as ${quote(levels[usual])}`],
  );
  if (slips.length === 0) return column;
  const rest =
    slips.length > MAX_LISTED ? `, and ${count(slips.length - MAX_LISTED, 'other spelling')} likewise` : '';
  notes.set(
    column.name,
    `In ${quote(column.name)}, read ${slips.slice(0, MAX_LISTED).join(', ')}${rest}, since only the letter case differs.`,
  );
  const kept = meant.filter((usual, code) => usual === code);
  const places = new Map(kept.map((code, place) => [code, place]));
  const merged = {
    levels: kept.map((code) => levels[code]),
    codes: labels.codes.map((code) => places.get(meant[code]) ?? -1),
  };
  return {
    name: column.name,
    type: 'text',
    labels: () => merged,
    numbers: () => column.numbers(),
    days: () => column.days(),
  };
}

/** The table with the levels merged that differ only in letter case, where one spelling is plainly a slip; and a note by column. */
export function mergeSlips(table: Table): { table: Table; notes: ReadonlyMap<string, string> } {
  const notes = new Map<string, string>();
  const columns = table.columns.map((column) => withoutSlips(column, notes));
  return {
    table: notes.size === 0 ? table : { ...table, columns, locate: (row) => table.locate(row) },
    notes,
  };
}
