import type { Accumulator, Design } from '../contracts/design';
import { blockProducts } from './block-products';

/** The part of a list of coordinates that acts on one output. */
interface Share {
  /** Places in the list. */
  readonly places: Int32Array;
  /** The columns of the base design at those places. */
  readonly columns: Int32Array;
}

/**
 * The design of a model with several outputs: one block of rows per output, all views of one base
 * design. Coordinates are the slopes of each output in turn (or one set that all share), then the
 * intercepts.
 */
export class StackedDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  readonly entriesPerColumn: number;
  readonly norms: Float64Array;
  readonly scaledGram: Design['scaledGram'];
  private readonly base: Design;
  private readonly features: number;
  private readonly slopes: number;
  private readonly everyOutput: readonly number[];
  /** With shared slopes, room for one block: each operation then reads the base design only once. */
  private readonly summed: Float64Array | undefined;
  private lists = new Int32Array(0);
  private parts = new Float64Array(0);

  constructor(base: Design, features: number, outputs: number, sharedSlopes: boolean) {
    this.base = base;
    this.features = features;
    this.slopes = sharedSlopes ? features : features * outputs;
    this.everyOutput = Array.from({ length: outputs }, (_, output) => output);
    this.summed = sharedSlopes ? new Float64Array(base.rows) : undefined;
    this.rows = base.rows * outputs;
    this.columns = this.slopes + (base.columns - features) * outputs;
    this.scaledGram =
      base.scaledGram && !sharedSlopes
        ? (columns, from, scales, out): void =>
            base.scaledGram?.(
              columns.map((column) => this.baseColumn(column)),
              from,
              scales,
              out,
              columns.map((column) => this.outputsOf(column)[0]),
            )
        : undefined;
    this.entriesPerColumn = base.entriesPerColumn * outputs;
    this.norms = Float64Array.from(
      { length: this.columns },
      (_, j) => base.norms[this.baseColumn(j)] * Math.sqrt(this.outputsOf(j).length),
    );
  }

  readColumn(column: number, out: Float64Array): void {
    out.fill(0, 0, this.rows);
    for (const output of this.outputsOf(column))
      this.base.readColumn(this.baseColumn(column), this.block(out, output));
  }

  readRow(row: number, columns: Int32Array, out: Float64Array): void {
    const output = Math.floor(row / this.base.rows);
    this.base.readRow(
      row % this.base.rows,
      columns.map((column) => this.baseColumn(column)),
      out,
    );
    for (let k = 0; k < columns.length; k++) {
      const outputs = this.outputsOf(columns[k]);
      if (outputs.length === 1 && outputs[0] !== output) out[k] = 0;
    }
  }

  products(vector: Float64Array, columns: Int32Array, out: Float64Array): void {
    this.sumProducts('products', vector, columns, out);
  }

  blockProducts(vectors: readonly Float64Array[], columns: Int32Array, out: Float64Array): void {
    const { length } = columns;
    if (this.summed) {
      for (let v = 0; v < vectors.length; v++) this.products(vectors[v], columns, out.subarray(v * length));
      return;
    }
    this.share(columns).forEach(({ places, columns: baseColumns }, output) => {
      const count = places.length;
      const part = this.part(vectors.length * count);
      if (count > 0)
        blockProducts(
          this.base,
          vectors.map((vector) => this.block(vector, output)),
          baseColumns,
          part,
        );
      for (let v = 0; v < vectors.length; v++)
        for (let k = 0; k < count; k++) out[v * length + places[k]] = part[v * count + k];
    });
  }

  roughProducts(vector: Float64Array, columns: Int32Array, out: Float64Array): number {
    return this.sumProducts('roughProducts', vector, columns, out);
  }

  addCombination(columns: Int32Array, multiples: Float64Array, out: Float64Array): void {
    if (this.summed) {
      this.addShared(columns, multiples, this.summed, out);
      return;
    }
    this.share(columns).forEach(({ places, columns: baseColumns }, output) => {
      const part = this.part(places.length);
      for (let k = 0; k < places.length; k++) part[k] = multiples[places[k]];
      this.base.addCombination(baseColumns, part, this.block(out, output));
    });
  }

  gram(columns: Int32Array, from: number, weights: Float64Array, out: Float64Array): void {
    if (this.summed) {
      this.sharedGram(columns, from, weights, this.summed, out);
      return;
    }
    out.fill(0, 0, (columns.length - from) * columns.length);
    this.share(columns).forEach(({ places, columns: baseColumns }, output) => {
      const first = places.findIndex((place) => place >= from);
      if (first < 0) return;
      const part = new Float64Array((places.length - first) * places.length);
      this.base.gram(baseColumns, first, this.block(weights, output), part);
      for (let r = first; r < places.length; r++) {
        for (let s = 0; s <= r; s++)
          out[(places[r] - from) * columns.length + places[s]] += part[(r - first) * places.length + s];
      }
    });
  }

  createAccumulator(): Accumulator {
    const parts = this.everyOutput.map(() => this.base.createAccumulator());
    const sum = (method: 'product' | 'square', column: number): number =>
      this.outputsOf(column).reduce(
        (total, output) => total + parts[output][method](this.baseColumn(column)),
        0,
      );
    return {
      reset: (weights): void => {
        for (const output of this.everyOutput) parts[output].reset(this.block(weights, output));
      },
      add: (column, multiple): void => {
        for (const output of this.outputsOf(column)) parts[output].add(this.baseColumn(column), multiple);
      },
      product: (column) => sum('product', column),
      square: (column) => sum('square', column),
    };
  }

  private sumProducts(
    method: 'products' | 'roughProducts',
    vector: Float64Array,
    columns: Int32Array,
    out: Float64Array,
  ): number {
    if (this.summed) {
      const totals = this.sumBlocks(vector, this.summed);
      const error = this.base[method](this.summed, this.sharedColumns(columns), out) ?? 0;
      for (let k = 0; k < columns.length; k++)
        if (columns[k] >= this.slopes) out[k] = totals[columns[k] - this.slopes];
      return error / Math.sqrt(totals.length);
    }
    let squaredError = 0;
    out.fill(0, 0, columns.length);
    this.share(columns).forEach((share, output) => {
      const part = this.part(share.places.length);
      squaredError += (this.base[method](this.block(vector, output), share.columns, part) ?? 0) ** 2;
      for (let k = 0; k < part.length; k++) out[share.places[k]] += part[k];
    });
    return Math.sqrt(squaredError);
  }

  /** Writes the sum of the blocks, and returns the total within each. */
  private sumBlocks(vector: Float64Array, out: Float64Array): number[] {
    out.fill(0);
    return this.everyOutput.map((output) => {
      const first = output * out.length;
      let total = 0;
      for (let i = 0; i < out.length; i++) {
        out[i] += vector[first + i];
        total += vector[first + i];
      }
      return total;
    });
  }

  private sharedColumns(columns: Int32Array): Int32Array {
    const mapped = new Int32Array(columns.length);
    for (let k = 0; k < columns.length; k++) mapped[k] = Math.min(columns[k], this.features);
    return mapped;
  }

  private addShared(
    columns: Int32Array,
    multiples: Float64Array,
    fit: Float64Array,
    out: Float64Array,
  ): void {
    const levels = this.everyOutput.map(() => 0);
    const slopes = multiples.slice(0, columns.length);
    for (let k = 0; k < columns.length; k++) {
      if (columns[k] < this.slopes) continue;
      levels[columns[k] - this.slopes] += slopes[k];
      slopes[k] = 0;
    }
    this.base.addCombination(this.sharedColumns(columns), slopes, fit.fill(0));
    levels.forEach((level, output) => {
      const first = output * fit.length;
      for (let i = 0; i < fit.length; i++) out[first + i] += fit[i] + level;
    });
  }

  /** The slopes need only the summed weights. An intercept meets them in its own block alone. */
  private sharedGram(
    columns: Int32Array,
    from: number,
    weights: Float64Array,
    summed: Float64Array,
    out: Float64Array,
  ): void {
    const count = columns.length;
    const mapped = this.sharedColumns(columns);
    const products = new Float64Array(count);
    this.sumBlocks(weights, summed);
    this.base.gram(mapped, from, summed, out);
    columns.forEach((column, place) => {
      if (column < this.slopes) return;
      this.base.products(this.block(weights, column - this.slopes), mapped, products);
      for (let other = 0; other < count; other++) {
        const row = Math.max(place, other) - from;
        const meets = other === place || columns[other] < this.slopes;
        if (row >= 0) out[row * count + Math.min(place, other)] = meets ? products[other] : 0;
      }
    });
  }

  /** Splits a list by output, for slopes that are not shared. The arrays are good until the next call. */
  private share(columns: Int32Array): Share[] {
    const { features, slopes, everyOutput } = this;
    const { length } = columns;
    if (this.lists.length < 2 * length * everyOutput.length)
      this.lists = new Int32Array(4 * length * everyOutput.length);
    const { lists } = this;
    const counts = everyOutput.map(() => 0);
    for (let place = 0; place < length; place++) {
      const column = columns[place];
      const output = column < slopes ? (column / features) | 0 : column - slopes;
      const at = 2 * length * output + counts[output]++;
      lists[at] = place;
      lists[at + length] = column < slopes ? column - output * features : features;
    }
    return counts.map((count, output) => {
      const first = 2 * length * output;
      return {
        places: lists.subarray(first, first + count),
        columns: lists.subarray(first + length, first + length + count),
      };
    });
  }

  /** Room for one output's part of a result, good until the next call. */
  private part(length: number): Float64Array {
    if (this.parts.length < length) this.parts = new Float64Array(2 * length);
    return this.parts.subarray(0, length);
  }

  private outputsOf(column: number): readonly number[] {
    if (column >= this.slopes) return [column - this.slopes];
    return this.slopes === this.features ? this.everyOutput : [Math.floor(column / this.features)];
  }

  private baseColumn(column: number): number {
    return column < this.slopes ? column % this.features : this.features;
  }

  private block(vector: Float64Array, output: number): Float64Array {
    return vector.subarray(output * this.base.rows, (output + 1) * this.base.rows);
  }
}
