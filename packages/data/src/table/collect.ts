import { checkTableSize } from '../limits';
import { listNames, refuse } from '../messages';
import type { ReadOptions } from '../read/options';
import type { RowChunk, SourceFacts } from '../read/rows';
import { CellRules } from './cell-rules';
import { Cells } from './cells';
import { CellColumn } from './column';
import { DecimalMarks } from './decimal-marks';
import { Mark } from './number-text';
import type { Column, Table } from './table';
import { SummaryFinder, summaryNotes } from './totals';

/** Rows from `row` on whose positions in the source follow one another. */
interface Run {
  readonly row: number;
  readonly shift: number;
}

function positionOf(runs: readonly Run[], row: number): number {
  return row + (runs.findLast((run) => run.row <= row)?.shift ?? 0);
}

/** Made outside the collector, so that whoever keeps it for messages does not keep the cells. */
function locator(unit: string, runs: readonly Run[], skipped: readonly number[]): Table['locate'] {
  return (row) =>
    `${unit} ${positionOf(
      runs,
      skipped.reduce((at, gone) => (gone <= at ? at + 1 : at), row),
    )}`;
}

/** What all the rows of a column show. */
interface WholeColumn extends Pick<Cells, 'counts'>, Pick<Column, 'type'> {
  readonly words: number;
  readonly dateOrder: ReadOptions['dateOrder'];
}

/** Gathers chunks of rows into typed columns. */
export class TableCollector {
  private readonly facts: SourceFacts;
  private readonly options: ReadOptions;
  private readonly rules: CellRules;
  private readonly columns: Cells[] = [];
  private names: readonly string[] = [];
  private readonly runs: Run[] = [];
  private rows = 0;

  constructor(facts: SourceFacts, options: ReadOptions) {
    this.facts = facts;
    this.options = options;
    this.rules = new CellRules(options, facts);
  }

  add({ names, rows, positions }: RowChunk): void {
    const { columns, runs } = this;
    checkTableSize(this.facts.name, this.rows + rows.length, names.length);
    this.names = names;
    for (const name of names.slice(columns.length)) {
      const cells = new Cells(this.rules, this.rules.keepsText(name), names.length);
      while (cells.length < this.rows) cells.add(undefined);
      columns.push(cells);
    }
    for (let index = 0; index < rows.length; index++, this.rows++) {
      const row = rows[index];
      const shift = positions[index] - this.rows;
      if (runs.at(-1)?.shift !== shift) runs.push({ row: this.rows, shift });
      for (let j = 0; j < columns.length; j++) columns[j].add(row[j]);
    }
  }

  /** `whole` describes each column of a source of which only some rows were added. */
  finish(whole?: readonly WholeColumn[]): Table {
    return this.table(whole, undefined);
  }

  /** The same for rows that need not show every form of number and date that the source has. */
  finishPart(whole: readonly WholeColumn[]): Table {
    return this.table(whole, whole);
  }

  private table(whole: readonly WholeColumn[] | undefined, beyond: typeof whole): Table {
    const { facts, options, runs, names } = this;
    if (this.rows === 0) refuse(`${facts.name} has no rows of data below a row of column names.`);
    const notes = [...facts.notes];
    const skipped = whole || options.totals === 'keep' ? [] : this.removeSummaries(notes);
    const rows = this.rows - skipped.length;
    const locate = locator(facts.unit, runs, skipped);
    const counted = this.columns.map((cells, j) => ({
      counts: (whole?.[j] ?? cells).counts,
      words: beyond?.[j].words ?? cells.words.length,
    }));
    const marks = new DecimalMarks(counted, options.decimal, facts.delimiter);
    const thousands: string[] = [];
    const all = this.columns.map((cells, j) => {
      const known = marks.certain(counted[j].counts);
      const decimal = marks.of(counted[j].counts);
      const separator = decimal === 'point' ? Mark.commaOrThousands : Mark.pointOrThousands;
      if (!known && decimal && cells.counts[separator] > 0) thousands.push(names[j]);
      const setting = {
        decimal,
        marks,
        dateOrder: options.dateOrder ?? beyond?.[j].dateOrder,
        counts: cells.typed ? undefined : beyond?.[j].counts,
        type: whole?.[j].type,
        locate: (row: number) => `${locate(row)} of ${facts.name}`,
      };
      return new CellColumn(names[j], cells, setting);
    });
    if (thousands.length > 0) {
      notes.push(
        `The mark in the numbers of ${listNames(thousands)} was read as a thousands separator. If it is a decimal mark, set the option "decimal".`,
      );
    }
    const columns = all.filter((column) => column.name !== '' || column.type !== 'empty');
    // Only a first column may go without a name, as row names do.
    for (const [index, column] of columns.entries())
      if (index > 0 && column.name === '')
        Object.assign(column, { name: `(column ${all.indexOf(column) + 1})` });
    return {
      name: facts.name,
      rows,
      columns,
      sparse: false,
      notes,
      warnings: facts.warnings ?? [],
      missing: options.missing,
      locate,
    };
  }

  /** Returns the rows that it removed, rising. */
  private removeSummaries(notes: string[]): number[] {
    const finder = new SummaryFinder();
    finder.add(this.columns, (row) => row);
    const found = [...finder.finish()];
    const rows = found.map(([row]) => row).sort((a, b) => a - b);
    if (rows.length > 0) for (const cells of this.columns) cells.remove(rows);
    notes.push(
      ...summaryNotes(
        new Map(found.map(([row, kind]) => [positionOf(this.runs, row), kind])),
        this.facts.unit,
      ),
    );
    return rows;
  }
}
