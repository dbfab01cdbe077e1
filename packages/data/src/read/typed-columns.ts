import type { DataType, Field } from '@uwdata/flechette';
import { Duration } from '../table/duration';
import { tidy } from '../table/table';
import { positionsFrom } from './records';
import type { RowChunk } from './rows';

/** A column of the table within a column of Parquet or Arrow: that column itself, or a field of its struct. */
export interface Leaf {
  /** The index of the stored column. */
  readonly column: number;
  /** The stored column's name, and then those of the fields that lead to the value. */
  readonly path: readonly string[];
  /** Of a duration or a time of day: how many of its units make a day. */
  readonly perDay?: number;
}

/** Arrow's numbers for these types. */
const ARROW = { time: 9, struct: 13, duration: 18 } as const;
const SECONDS_PER_DAY = 86_400;
const CHUNK_CELLS = 2 ** 14;

/** Arrow numbers its units from 0 for seconds to 3 for nanoseconds. */
export function unitsPerDay(unit: number): number {
  return SECONDS_PER_DAY * 1000 ** unit;
}

export function arrowLeaves(fields: readonly Field[]): Leaf[] {
  const within = (type: DataType, column: number, path: string[]): Leaf[] => {
    if (type.typeId === ARROW.struct)
      return type.children.flatMap((child) => within(child.type, column, [...path, child.name]));
    const timed = type.typeId === ARROW.duration || type.typeId === ARROW.time;
    return [{ column, path, perDay: timed ? unitsPerDay(type.unit) : undefined }];
  };
  return fields.flatMap(({ name, type }, column) => within(type, column, [name]));
}

function leafName({ path }: Leaf): string {
  return tidy(path.join('.'));
}

function cellAt({ path, perDay }: Leaf, stored: unknown): unknown {
  let value = stored;
  for (let depth = 1; depth < path.length; depth++)
    value = (value as Record<string, unknown> | undefined)?.[path[depth]];
  return perDay === undefined || value === null || value === undefined
    ? value
    : new Duration(Number(value), perDay);
}

/** The rows of some stored columns, a few at a time. `before` rows came before them. */
export function* leafChunks(
  leaves: readonly Leaf[],
  columns: readonly ArrayLike<unknown>[],
  before: number,
): Generator<RowChunk> {
  const names = leaves.map(leafName);
  const height = columns[0]?.length ?? 0;
  const step = Math.ceil(CHUNK_CELLS / names.length);
  for (let from = 0; from < height; from += step) {
    const positions = positionsFrom(before + from + 1, Math.min(step, height - from));
    const rows = positions.map((_, i) => leaves.map((leaf) => cellAt(leaf, columns[leaf.column][from + i])));
    yield { names, positions, rows };
  }
}
