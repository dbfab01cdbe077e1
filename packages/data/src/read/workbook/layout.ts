import { checkTableSize, limits } from '../../limits';
import { count, fail } from '../../messages';
import type { Row } from '../header';
import type { Sheet } from './sheet';

/** Empty columns keep their places, which number the nameless ones, only this far to the right. */
const MAX_MARGIN = 32;
/** A sheet of up to this many cells is laid out however few are filled. */
const SMALL_SHEET = 2 ** 22;
const CHUNK_ROWS = 4096;
const EMPTY: Row = [];

/** The number of entries of a rising list that are below `value`. */
function countBelow(list: readonly number[], value: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A sheet's rows, empty ones included. Far columns are drawn in, and a merged cell fills its range. */
export function* layOut({ rows, merges }: Sheet, name: string): Generator<Row[]> {
  const used = new Set<number>();
  let filled = 0;
  for (const { columns } of rows.values()) {
    for (const column of columns) used.add(column);
    filled += columns.length;
  }
  const near = [...used].filter((column) => column < MAX_MARGIN);
  for (let column = Math.max(0, ...near); column >= 0; column--) used.add(column);
  const [across, down] = [used, rows.keys()].map((places) => [...places].sort((a, b) => a - b));
  const area = across.length * down.length;
  checkTableSize(name, down.length, across.length);
  if (area > SMALL_SHEET && area > limits.cellsPerFilled * filled)
    fail(
      'too-large',
      `The ${count(filled, 'cell')} of ${name} are scattered over ${count(down.length, 'row')} and ${count(across.length, 'column')}, and the limit is ${limits.cellsPerFilled} cells for each that is filled. Copy the table to a sheet of its own.`,
    );

  const placeOf = new Map(across.map((column, j) => [column, j]));
  const grid = new Map<number, unknown[]>();
  for (const [row, { columns, values }] of rows) {
    const cells = new Array<unknown>(across.length).fill(null);
    for (const [k, column] of columns.entries()) cells[placeOf.get(column) as number] = values[k];
    grid.set(row, cells);
  }
  let room = area;
  for (const [[top, left], [bottom, right]] of merges) {
    const [first, start] = [grid.get(top), placeOf.get(left)];
    if (!first || start === undefined || first[start] === null) continue;
    // A cell that is alone in its row and spans columns is a title or a remark.
    if (right > left && rows.get(top)?.columns.length === 1) continue;
    const end = countBelow(across, right + 1);
    for (const row of down.slice(countBelow(down, top), countBelow(down, bottom + 1))) {
      room -= end - start;
      if (room < 0) fail('invalid-data', `${name} is damaged: its merged cells overlap. Save it again.`);
      grid.get(row)?.fill(first[start], start, end);
    }
  }
  const height = (down.at(-1) ?? -1) + 1;
  for (let from = 0; from < height; from += CHUNK_ROWS)
    yield Array.from({ length: Math.min(CHUNK_ROWS, height - from) }, (_, i) => grid.get(from + i) ?? EMPTY);
}
