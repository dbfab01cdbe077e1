import { checkTableSize } from '../limits';
import { listNames, refuse } from '../messages';
import type { ReadOptions } from '../read/options';
import type { RowChunk, SourceFacts } from '../read/rows';
import { CellRules } from './cell-rules';
import { Cells } from './cells';
import { CellColumn, type Decimal } from './column';
import { Mark } from './number-text';
import type { Column, Table } from './table';

/** The mark that more cells show for certain. */
function shownMark(point: number, comma: number): Decimal | undefined {
  if (point + comma === 0) return undefined;
  return comma > point ? 'comma' : 'point';
}

/**
 * The decimal mark of a column whose own cells leave it open. The other columns decide if they agree.
 * Failing that, "1.200" is a decimal unless semicolons hint at a decimal comma, and "1,200" is 1200 only
 * where commas separate the cells too.
 */
function assumedMark(
  { counts }: Cells,
  shown: ReadonlySet<Decimal>,
  delimiter?: string,
): Decimal | undefined {
  if (shown.size === 1) return [...shown][0];
  if (delimiter === ';') return undefined;
  return counts[Mark.commaOrThousands] === 0 || (delimiter === ',' && shown.size === 0) ? 'point' : undefined;
}

/** Rows from `row` on whose positions in the source follow one another. */
interface Run {
  readonly row: number;
  readonly shift: number;
}

/** Made outside the collector, so that whoever keeps it for messages does not keep the cells. */
function locator(unit: string, runs: readonly Run[]): Table['locate'] {
  return (row) => `${unit} ${row + (runs.findLast((run) => run.row <= row)?.shift ?? 0)}`;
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
    rows.forEach((row, index) => {
      const shift = positions[index] - this.rows;
      if (runs.at(-1)?.shift !== shift) runs.push({ row: this.rows, shift });
      for (let j = 0; j < columns.length; j++) columns[j].add(row[j]);
      this.rows++;
    });
  }

  /** `whole` describes each column of a source of which only some rows were added. */
  finish(whole?: readonly (Pick<Cells, 'counts'> & Pick<Column, 'type'>)[]): Table {
    const { facts, options, runs, rows, names } = this;
    if (rows === 0) refuse(`${facts.name} has no rows of data below a row of column names.`);
    const locate = locator(facts.unit, runs);
    const own = (whole ?? this.columns).map(({ counts }) =>
      shownMark(counts[Mark.point], counts[Mark.comma]),
    );
    // A column of words, such as "1,2" among lists of codes, says nothing about the numbers.
    const shown = new Set(own.flatMap((mark, j) => (mark && this.columns[j].words.length < 3 ? [mark] : [])));
    const thousands: string[] = [];
    const all = this.columns.map((cells, j) => {
      const known = options.decimal ?? own[j];
      const decimal = known ?? assumedMark(cells, shown, facts.delimiter);
      const separator = decimal === 'point' ? Mark.commaOrThousands : Mark.pointOrThousands;
      if (!known && decimal && cells.counts[separator] > 0) thousands.push(names[j]);
      const setting = {
        decimal,
        dateOrder: options.dateOrder,
        type: whole?.[j].type,
        locate: (row: number) => `${locate(row)} of ${facts.name}`,
      };
      return new CellColumn(names[j], cells, setting);
    });
    const notes = [...facts.notes];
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
    return { name: facts.name, rows, columns, sparse: false, notes, warnings: facts.warnings ?? [], locate };
  }
}
