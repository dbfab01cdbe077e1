import { type ModelDetails, SparsefitError } from '@sparsefit/core';
import { type Encoding, reword, type Table } from '@sparsefit/data/columns';

const MAX_OUTLIERS_NAMED = 10;

interface Features {
  readonly encoding: Encoding;
  readonly data: { readonly featureNames: readonly string[] };
}

/** The engine counts the matrix's rows, columns and classes from 0, and the user knows only the file's. */
export class FileTerms {
  private readonly locate: (row: number) => string | undefined;
  private readonly features: Features;

  constructor(locate: (row: number) => string | undefined, features: Features) {
    this.locate = locate;
    this.features = features;
  }

  /** The same error, naming the file's row, column and classes for those in its fields. */
  error(error: SparsefitError): SparsefitError {
    const { row, column, field, class: code, classes } = error;
    let { message } = error;
    const swap = (phrase: string, ours: string | undefined): void => {
      if (ours !== undefined) message = message.replace(phrase, () => ours);
    };
    const response = this.features.encoding.response.map((name) => JSON.stringify(name)).join(' or ');
    if (field === 'y') swap('y at ', `Column ${response} at `);
    if (classes)
      swap(
        `classes are ${classes.join(', ')}`,
        `classes are ${classes.map((each) => this.className(each)).join(', ')}`,
      );
    if (code !== undefined)
      for (const word of ['Class', 'class']) swap(`${word} ${code}`, `${word} ${this.className(code)}`);
    if (row !== undefined) {
      const place = this.locate(row);
      swap(`row ${row}, column`, place && `${place}, column`);
      for (const word of ['Row', 'row']) swap(`${word} ${row} (from 0)`, place);
    }
    if (typeof column === 'number') {
      const name = this.columnName(column);
      for (const word of ['Column', 'column']) swap(`${word} ${column} (from 0)`, name && `${word} ${name}`);
    }
    return new SparsefitError(error.code, message, { cause: error });
  }

  /** The same for a warning. */
  readonly warning = (text: string): string =>
    reword(text, {
      row: this.locate,
      column: (column) => this.columnName(column),
      class: (code) => this.className(code),
    });

  /** Names the rows that a high-breakdown fit takes for outliers. Other fits have no list, and get no note. */
  outlierNotes({ outliers }: ModelDetails): string[] {
    if (!outliers) return [];
    const places = outliers.slice(0, MAX_OUTLIERS_NAMED).map((row) => this.locate(row));
    const rest = outliers.length > places.length ? `, and ${outliers.length - places.length} more` : '';
    const count = outliers.length === 1 ? '1 row is an outlier' : `${outliers.length} rows are outliers`;
    return [outliers.length === 0 ? 'No row is an outlier.' : `${count}: ${places.join(', ')}${rest}.`];
  }

  /** Where each of these rows is in the file. */
  places(rows: readonly number[]): (string | undefined)[] {
    return rows.map(this.locate);
  }

  private className(code: number): string {
    return JSON.stringify(this.features.encoding.classes?.[code] ?? code);
  }

  private columnName(column: number): string | undefined {
    const name = this.features.data.featureNames[column];
    return name === undefined ? undefined : JSON.stringify(name);
  }
}

/** It keeps neither the table nor the matrix. */
export function rowLocator({ name, locate }: Table, rows: Int32Array): (row: number) => string | undefined {
  return (row) => (row < rows.length ? `${locate(rows[row])} of ${name}` : undefined);
}
