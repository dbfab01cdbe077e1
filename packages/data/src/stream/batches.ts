import { SparsefitError } from '@sparsefit/core';
import { count, refuse } from '../messages';
import type { Chunks } from '../read/bytes';
import type { ReadOptions } from '../read/options';
import type { Folder, RangedFile } from '../read/ranged';
import type { RowChunk, SourceFacts } from '../read/rows';
import { CellRules } from '../table/cell-rules';
import { Cells } from '../table/cells';
import { type Summaries, summaryNotes } from '../table/totals';
import { fileChunks } from './file';

/** Some rows, as they were read and as the cells of each column. */
export interface Batch extends RowChunk {
  readonly columns: readonly Cells[];
  readonly facts: SourceFacts;
}

/** Enough to repay what a batch costs per column, and few enough that its text dies young. */
const BATCH_CELLS = 2 ** 15;
const MIN_ROWS = 128;
/** A survey keeps some values of every column. */
const MAX_COLUMNS = 5000;

export async function* readBatches(
  file: RangedFile | Folder,
  options: ReadOptions,
  name: string,
  skipped: Summaries,
): Chunks<Batch> {
  const facts: SourceFacts = { name, unit: 'row', notes: [] };
  const rules = new CellRules(options, facts);
  let names: readonly string[] = [];
  let asWritten: boolean[] | undefined;
  let rows: (readonly unknown[])[] = [];
  let positions: number[] = [];
  let total = 0;
  const take = (): Batch => {
    asWritten ??= names.map((column) => rules.keepsText(column));
    const columns = asWritten.map((keep) => new Cells(rules, keep, names.length));
    for (const row of rows) for (let j = 0; j < columns.length; j++) columns[j].add(row[j]);
    const batch = { names, rows, positions, columns, facts };
    rows = [];
    positions = [];
    return batch;
  };
  for await (const chunk of fileChunks(file, options, facts)) {
    if (names.length === 0) facts.notes.push(...summaryNotes(skipped, facts.unit));
    ({ names } = chunk);
    if (names.length > MAX_COLUMNS)
      throw new SparsefitError(
        'too-large',
        `${name} has more than ${count(MAX_COLUMNS, 'column')}, the most for a stream. Use fewer, or fit a sample of the rows in memory.`,
      );
    const height = Math.max(MIN_ROWS, BATCH_CELLS / names.length);
    for (let i = 0; i < chunk.rows.length; i++, total++) {
      if (skipped.has(chunk.positions[i])) continue;
      positions.push(chunk.positions[i]);
      if (rows.push(chunk.rows[i]) >= height) yield take();
    }
  }
  if (total === 0) refuse(`${name} has no rows of data below a row of column names.`);
  if (rows.length > 0) yield take();
}
