import type { Iterate } from './iterate';

/** Updates carry the error of the factorization along, so the products are recomputed this often. */
const MAX_UPDATES = 25;
/** With fewer columns, finding the rows that changed costs as much as the products. */
const MIN_COLUMNS = 24;
/** An entry read along a row costs about as much as this many read down a column. */
const STRIDE_COST = 32;

/**
 * How far each column of the basis is from its condition: its slope less its product with the dual. A step
 * changes the dual of only a few rows, so the products mostly follow from the last ones.
 */
export class Imbalance {
  /** How many times in a row the products were updated, and not computed from the data. */
  updates = 0;
  private readonly iterate: Iterate;
  private readonly changed: Int32Array;
  private readonly row: Float64Array;
  private readonly single = new Int32Array(1);
  /** The dual when it was last balanced, and its products with the basis of that time; NaN for other columns. */
  private dual: Float64Array | undefined;
  private readonly products: Float64Array;
  private balanced = new Int32Array(0);

  constructor(iterate: Iterate) {
    this.iterate = iterate;
    this.changed = new Int32Array(Math.ceil(iterate.dual.length / STRIDE_COST));
    this.row = new Float64Array(iterate.beta.length);
    this.products = new Float64Array(iterate.beta.length).fill(Number.NaN);
  }

  write(columns: Int32Array, out: Float64Array): void {
    const { iterate } = this;
    const updated = this.balanced.length > 0 && this.updates < MAX_UPDATES && this.update(columns, out);
    if (!updated) iterate.rows.matrix.products(iterate.dual, columns, out);
    this.updates = updated ? this.updates + 1 : 0;
    for (let m = 0; m < columns.length; m++)
      out[m] = iterate.slope(columns[m], iterate.columnSides[columns[m]]) - out[m];
    this.forget();
  }

  /** Notes that the product of each of these columns is now its slope. */
  remember(columns: Int32Array): void {
    const { iterate, products } = this;
    if (columns.length < MIN_COLUMNS) return;
    this.dual ??= new Float64Array(iterate.dual.length);
    this.dual.set(iterate.dual);
    this.balanced = columns.slice();
    for (let m = 0; m < columns.length; m++)
      products[columns[m]] = iterate.slope(columns[m], iterate.columnSides[columns[m]]);
  }

  /** Makes the next products come from the data. */
  forget(): void {
    const { balanced, products } = this;
    for (let m = 0; m < balanced.length; m++) products[balanced[m]] = Number.NaN;
    this.balanced = balanced.subarray(0, 0);
  }

  private update(columns: Int32Array, out: Float64Array): boolean {
    const { changed, row, single } = this;
    const { dual, rows } = this.iterate;
    const before = this.dual as Float64Array;
    let count = 0;
    for (let i = 0; i < dual.length; i++) {
      if (dual[i] === before[i]) continue;
      if (count === changed.length) return false;
      changed[count++] = i;
    }
    for (let m = 0; m < columns.length; m++) out[m] = this.products[columns[m]];
    for (let k = 0; k < count; k++) {
      const change = dual[changed[k]] - before[changed[k]];
      rows.matrix.readRow(changed[k], columns, row);
      for (let m = 0; m < columns.length; m++) out[m] += change * row[m];
    }
    for (let m = 0; m < columns.length; m++) {
      if (!Number.isNaN(out[m])) continue;
      single[0] = columns[m];
      rows.matrix.products(dual, single, row);
      out[m] = row[0];
    }
    return true;
  }
}
