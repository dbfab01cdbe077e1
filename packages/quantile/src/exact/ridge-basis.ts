import { Cholesky, type Workspace } from '@sparsefit/core';
import { dot, upperMedian } from '@sparsefit/core/numerics';
import { type Basis, IndexList } from './basis';
import { gather, type Matrix } from './program';

/** A column counts as flat when its ridge is below this share of the median one. */
const FLAT = 1e-4;
const PIVOT_FLOOR = 1e-15;

/** A flat column of the basis: its place, its entries times its weight as b, and M⁻¹b. */
interface Flat {
  readonly place: number;
  readonly entries: Float64Array;
  readonly solved: Float64Array;
}

/**
 * The basis of a quadratic program, which has more columns than rows. With W = R⁻¹ the multipliers solve
 * a system in M = BWBᵀ, whose order is the number of rows however wide the data are. Flat columns, such as
 * the intercept, have no R⁻¹: they get a stand-in weight, which a small Schur complement takes out again.
 */
export class RidgeBasis implements Basis {
  readonly columns: IndexList;
  readonly rows: IndexList;
  private readonly matrix: Matrix;
  private readonly spreads: Float64Array;
  private readonly factor: Cholesky;
  private readonly schur: Cholesky;
  private readonly weights: Float64Array;
  private readonly curved: Uint8Array;
  private readonly perRow: Float64Array;
  private readonly perColumn: Float64Array;
  private ridge: Float64Array;
  /** Absent after a change of the basis. */
  private flats: Flat[] | undefined;

  constructor(workspace: Workspace, matrix: Matrix, spreads: Float64Array) {
    this.matrix = matrix;
    this.spreads = spreads;
    this.columns = new IndexList(matrix.columns);
    this.rows = new IndexList(matrix.rows, Math.min(matrix.rows, matrix.columns) + 1);
    this.factor = new Cholesky(workspace);
    this.schur = new Cholesky(workspace);
    this.weights = new Float64Array(matrix.columns);
    this.ridge = new Float64Array(matrix.columns);
    this.curved = new Uint8Array(matrix.columns);
    this.perRow = new Float64Array(matrix.rows);
    this.perColumn = new Float64Array(matrix.columns);
  }

  /** Takes new ridges. Returns false if a column of the basis became flat, so that the basis may be singular. */
  setRidges(ridge: Float64Array): boolean {
    const { spreads, weights, curved } = this;
    const curvatures = ridge.map((value, j) => (spreads[j] > 0 ? value / spreads[j] ** 2 : 0));
    const positive = curvatures.filter((value) => value > 0).sort();
    const median = upperMedian(positive) ?? 1;
    let regular = true;
    for (let j = 0; j < ridge.length; j++) {
      const isCurved = spreads[j] > 0 ? curvatures[j] > FLAT * median : ridge[j] > 0;
      if (curved[j] && !isCurved && this.columns.places[j] >= 0) regular = false;
      curved[j] = isCurved ? 1 : 0;
      weights[j] = 1 / (isCurved ? ridge[j] : median * (spreads[j] || 1) ** 2);
    }
    this.ridge = ridge;
    this.refactor();
    return regular;
  }

  clear(): void {
    this.columns.clear();
    this.rows.clear();
    this.refactor();
  }

  isCurved(column: number): boolean {
    return this.curved[column] === 1;
  }

  addColumn(column: number): void {
    this.columns.add(column);
    this.modify(column, 1);
  }

  removeColumn(place: number): void {
    const column = this.columns.items[place];
    this.columns.replaceByLast(place);
    this.modify(column, -1);
  }

  addRow(row: number): void {
    this.rows.add(row);
    this.extend(row);
  }

  removeRow(place: number): void {
    this.rows.remove(place);
    this.factor.remove(place);
    this.flats = undefined;
  }

  solve(shift: Float64Array, out: Float64Array): void {
    this.complete(undefined, shift.slice(0, this.rows.size), out);
  }

  balance(gradient: Float64Array, multipliers: Float64Array, step: Float64Array): void {
    const right = this.weightedCombination(gradient);
    this.complete(gradient, right, step);
    multipliers.set(right);
  }

  edgeSquares(places: Int32Array, out: Float64Array): void {
    out.fill(1, 0, places.length);
  }

  /** Turns the right side of Mδ = shift + BW·gradient into δ, and writes Δ = W(Bᵀδ − gradient). */
  private complete(gradient: Float64Array | undefined, right: Float64Array, step: Float64Array): void {
    const { weights, perRow } = this;
    const { items } = this.columns;
    this.flats ??= this.factorFlats();
    const { flats } = this;
    this.factor.solve(right);
    // Each flat column was given an artificial ridge for the factorization. This correction takes its effect out
    // again.
    const force = new Float64Array(flats.length);
    flats.forEach(({ place, entries }, f) => {
      force[f] = dot(entries, right) - weights[items[place]] * (gradient?.[place] ?? 0);
    });
    this.schur.solve(force);
    flats.forEach(({ solved }, f) => {
      for (let k = 0; k < right.length; k++) right[k] -= force[f] * solved[k];
    });
    perRow.fill(0);
    for (let k = 0; k < right.length; k++) perRow[this.rows.items[k]] = right[k];
    this.matrix.products(perRow, items, step);
    for (let f = 0; f < flats.length; f++) step[flats[f].place] += force[f];
    for (let m = 0; m < items.length; m++)
      step[m] = weights[items[m]] * (step[m] - (gradient ? gradient[m] : 0));
  }

  private factorFlats(): Flat[] {
    const { items } = this.columns;
    const flats: Flat[] = [];
    for (let place = 0; place < items.length; place++) {
      if (this.curved[items[place]]) continue;
      const entries = this.entries(items[place], this.weights[items[place]]);
      const solved = entries.slice();
      this.factor.solve(solved);
      flats.push({ place, entries, solved });
    }
    const write = (f: number, out: Float64Array): void => {
      const j = items[flats[f].place];
      const share = this.ridge[j] * this.weights[j];
      for (let g = 0; g <= f; g++) out[g] = dot(flats[f].entries, flats[g].solved);
      out[f] += (this.weights[j] * share) / (1 - share);
    };
    this.schur.clear();
    this.schur.extend(flats.length, write, PIVOT_FLOOR);
    return flats;
  }

  /** multiple·Z[E, column] */
  private entries(column: number, multiple: number): Float64Array {
    if (this.rows.size > 0) this.matrix.readColumn(column, this.perRow);
    const entries = gather(this.perRow, this.rows.items);
    for (let k = 0; k < entries.length; k++) entries[k] *= multiple;
    return entries;
  }

  /** BW·vector */
  private weightedCombination(vector: Float64Array): Float64Array {
    const { items } = this.columns;
    const multiples = this.perColumn.subarray(0, items.length);
    for (let m = 0; m < items.length; m++) multiples[m] = this.weights[items[m]] * vector[m];
    this.matrix.addCombination(items, multiples, this.perRow.fill(0));
    return gather(this.perRow, this.rows.items);
  }

  private extend(row: number): void {
    this.matrix.readRow(row, this.columns.items, this.perColumn);
    const products = this.weightedCombination(this.perColumn);
    this.factor.extend(1, (_, out) => out.set(products.subarray(0, out.length)), PIVOT_FLOOR);
    this.flats = undefined;
  }

  private modify(column: number, sign: 1 | -1): void {
    this.flats = undefined;
    if (!this.factor.modify(this.entries(column, Math.sqrt(this.weights[column])), sign)) this.refactor();
  }

  private refactor(): void {
    this.factor.clear();
    this.flats = undefined;
    for (const row of this.rows.items) this.extend(row);
  }
}
