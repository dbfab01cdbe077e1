import type { Accumulator, Design } from '../contracts/design';
import { dot } from '../numerics/vectors';
import { gramByColumns } from './block-products';

/** A design in which some columns are replaced by others. It serves rare, hard problems, so it is plain and not fast. */
export class ReplacedDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  readonly entriesPerColumn: number;
  readonly norms: Float64Array;
  private readonly base: Design;
  private readonly replacements: ReadonlyMap<number, Float64Array>;

  constructor(base: Design, replacements: ReadonlyMap<number, Float64Array>) {
    this.base = base;
    this.replacements = replacements;
    this.rows = base.rows;
    this.columns = base.columns;
    this.entriesPerColumn = base.entriesPerColumn;
    this.norms = base.norms.slice();
    for (const [j, column] of replacements) this.norms[j] = Math.sqrt(dot(column, column));
  }

  readColumn(column: number, out: Float64Array): void {
    const replacement = this.replacements.get(column);
    if (replacement) out.set(replacement);
    else this.base.readColumn(column, out);
  }

  readRow(row: number, columns: Int32Array, out: Float64Array): void {
    this.base.readRow(row, columns, out);
    for (let k = 0; k < columns.length; k++) out[k] = this.replacements.get(columns[k])?.[row] ?? out[k];
  }

  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    this.base.products(vector, columns, out);
    this.replaceProducts(vector, columns, out);
  }

  roughProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): number {
    const error = this.base.roughProducts(vector, columns, out);
    this.replaceProducts(vector, columns, out);
    return error;
  }

  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void {
    const kept = multiples.slice(0, columns.length);
    columns.forEach((j, k) => {
      const replacement = this.replacements.get(j);
      if (!replacement) return;
      for (let i = 0; i < replacement.length; i++) out[i] += multiples[k] * replacement[i];
      kept[k] = 0;
    });
    this.base.addCombination(columns, kept, out);
  }

  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    gramByColumns(this, columns, from, weights, out);
  }

  createAccumulator(): Accumulator {
    const [sum, weights, column] = [0, 1, 2].map(() => new Float64Array(this.rows));
    const weightedProduct = (j: number, other: Float64Array): number => {
      this.readColumn(j, column);
      let total = 0;
      for (let i = 0; i < column.length; i++) total += column[i] * weights[i] * other[i];
      return total;
    };
    return {
      reset(rowWeights): void {
        weights.set(rowWeights);
        sum.fill(0);
      },
      add: (j, multiple) => this.addCombination(Int32Array.of(j), Float64Array.of(multiple), sum),
      product: (j) => weightedProduct(j, sum),
      square: (j) => weightedProduct(j, column),
    };
  }

  private replaceProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    columns.forEach((j, k) => {
      const replacement = this.replacements.get(j);
      if (replacement) out[k] = dot(replacement, vector);
    });
  }
}
