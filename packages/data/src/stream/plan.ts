import { type Data, SparsefitError } from '@sparsefit/core';
import { readWeights } from '../encode/encode-columns';
import { type EncodedTable, encodeTable } from '../encode/encode-table';
import { describeGaps, reportGaps } from '../encode/gaps';
import { buildMatrix } from '../encode/matrix';
import type { EncodeOptions } from '../encode/options';
import { pick, recode, unmarkedRows } from '../encode/values';
import { refuse } from '../messages';
import { CellColumn, type ColumnSetting } from '../table/column';
import { findColumn, type Table } from '../table/table';
import type { Batch } from './batches';
import { attempt, type Focus, findFocus, markGaps } from './focus';
import type { Survey } from './survey';

interface Reading {
  readonly name: string;
  readonly index: number;
  readonly setting: ColumnSetting;
}

/** The kept rows of a batch, and where each is in the file. */
export interface EncodedBatch {
  readonly data: Data;
  readonly locate: (row: number) => string;
}

/** How to encode batches, as far as a survey knows. */
export class Plan {
  readonly encoded: EncodedTable;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** The same for two plans that give the same data. */
  readonly signature: string;
  private readonly focus: Focus;
  private readonly predictors: readonly Reading[];
  private readonly roles: Readonly<Record<'y' | 'weights' | 'offset', Reading | undefined>>;

  constructor(survey: Survey, options: EncodeOptions) {
    const excerpt = survey.excerpt();
    const { table, indices } = excerpt;
    const encoded = attempt(() => encodeTable(table, options));
    // The excerpt's counts are not the file's.
    if (encoded instanceof SparsefitError) {
      if (encoded.message.startsWith('No row of'))
        refuse(`No row of ${table.name} is complete: there are ${describeGaps(survey.gaps())}.`);
      const message = encoded.message.replace(/, with [\d,]+ distinct values,/, '');
      throw new SparsefitError(encoded.code, message, { ...encoded.toJSON(), row: undefined });
    }
    const gaps = reportGaps(
      survey.gaps(),
      new Set(encoded.encoding.predictors.map(({ name }) => name)),
      true,
    );
    this.notes = [
      ...table.notes,
      ...gaps.notes,
      ...encoded.notes.filter((note) => !note.startsWith('Dropped ')),
    ];
    this.encoded = encoded;
    this.focus = findFocus(excerpt, options);

    const reading = (name: string, asDates = false): Reading => {
      const column = findColumn(table, name) as CellColumn;
      return { name: column.name, index: indices.get(column) as number, setting: column.settled(asDates) };
    };
    const { encoding } = encoded;
    const [y, weights, offset] = [encoding.response[0], options.weights, options.offset].map((name) =>
      name === undefined ? undefined : reading(name),
    );
    this.roles = { y, weights, offset };
    this.predictors = encoding.predictors.map(({ name, type }) => reading(name, type === 'date'));
    const numeric = this.predictors.filter((_, k) => !options.x && encoding.predictors[k].type === 'number');
    this.warnings = [...gaps.warnings, ...numeric.flatMap(({ index }) => survey.counterWarnings(index))];
    const needed = this.focus.filter((interest) => interest.needed);
    this.signature = JSON.stringify([encoding, needed, this.predictors, this.roles], (key, value) =>
      key === 'marks' ? undefined : value,
    );
  }

  /** Nothing, if no row of the batch is complete. */
  encode(batch: Batch): EncodedBatch | undefined {
    const { positions, facts } = batch;
    const { encoding, groups, data } = this.encoded;
    const locate = (row: number): string => `${facts.unit} ${positions[row]}`;
    const inFile = (row: number): string => `${locate(row)} of ${facts.name}`;
    const open = ({ name, index, setting }: Reading): CellColumn =>
      new CellColumn(name, batch.columns[index], { ...setting, locate: inFile });
    const columns = this.predictors.map(open);
    const table: Table = {
      name: facts.name,
      rows: positions.length,
      columns,
      sparse: false,
      notes: [],
      locate,
    };
    const rows = unmarkedRows(markGaps(batch, this.focus));
    if (rows.length === 0) return undefined;
    const { weights, offset } = this.roles;
    const y = open(this.roles.y as Reading);
    return {
      data: {
        x: buildMatrix(table, encoding, columns, rows),
        y: pick(encoding.classes ? recode(y.labels(), encoding.classes) : y.numbers(), rows),
        featureNames: data.featureNames,
        groups,
        ...(weights && { weights: readWeights(table, open(weights), rows) }),
        ...(offset && { offset: pick(open(offset).numbers(), rows) }),
      },
      locate: (row) => inFile(rows[row]),
    };
  }
}
