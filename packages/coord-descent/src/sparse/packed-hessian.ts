import { type Problem, type RowOperator, Scratch, type SparseColumn } from '@sparsefit/core';
import { ImplicitHessian } from '../newton/implicit-hessian';
import { FIELD, RECORD_CELLS, type SweepKernels, sparseKernels } from './kernels';
import { Neighbours } from './neighbours';

/** Two columns that are correlated less than this under the present weights get no move of their own. */
const MIN_CORRELATION = 0.5;

/** Two positions, and the Hessian's entry between them. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly entry: number;
}

/** An implicit Hessian that also keeps its weighted sparse columns packed together, for the sweep kernels. */
export class PackedHessian extends ImplicitHessian {
  readonly packed = true;
  readonly kernels: SweepKernels;
  /** The address of u. Its totals follow it, and then the values of a model. */
  readonly vector: number;
  readonly totals: number;
  /** The address of the first position's record. */
  records = 0;
  private readonly problem: Problem;
  private readonly neighbours: Neighbours;
  private readonly roots: number;
  private readonly room: Scratch;
  private typicalRoot = 1;
  /** How many positions are packed, and how many fit. */
  private filled = 0;
  private capacity = 0;
  /** The first free cell for entries, and the end of their room. */
  private free = 0;
  private end = 0;

  constructor(problem: Problem) {
    super(problem.design);
    const { workspace, design } = problem;
    this.problem = problem;
    this.kernels = sparseKernels(workspace);
    this.neighbours = new Neighbours(problem);
    this.room = new Scratch(workspace);
    this.roots = workspace.store([], design.rows + 1);
    this.vector = workspace.allocate(design.rows + 4 + design.columns);
    this.totals = this.vector + design.rows + 1;
  }

  override reset(weights: Float64Array, exact?: RowOperator): void {
    super.reset(weights, exact);
    const { f64 } = this.problem.workspace;
    const { roots } = this;
    let total = 0;
    for (let i = 0; i < weights.length; i++) {
      f64[roots + i] = Math.sqrt(weights[i]);
      total += weights[i];
    }
    f64[this.totals + 2] = total;
    this.typicalRoot = Math.sqrt(total / weights.length) || 1;
    this.filled = 0;
    this.free = this.record(this.capacity);
  }

  override retain(positions: Int32Array): void {
    super.retain(positions);
    this.capacity = 0;
    this.pack();
  }

  /** Sets u to 0, and returns the pairs of columns that are nearly parallel. `positions` has the place of each column. */
  begin(positions: Int32Array): Pair[] {
    const { f64 } = this.problem.workspace;
    const { totals } = this;
    const pairs: Pair[] = [];
    f64.fill(0, this.vector, totals + 2);
    // Columns that share their rows and yet prove uncorrelated are not tried again.
    this.neighbours.pairs = this.neighbours.pairs.filter(([a, b]) => {
      const [first, second] = [positions[a], positions[b]];
      if (first < 0 || second < 0) return true;
      const [one, other] = [this.record(first), this.record(second)];
      const entry = this.kernels.cross(one, other, totals);
      const largest = Math.sqrt(f64[one + FIELD.curvature]) * Math.sqrt(f64[other + FIELD.curvature]);
      return (
        largest > 0 && Math.abs(entry) > MIN_CORRELATION * largest && pairs.push({ first, second, entry })
      );
    });
    f64.fill(0, this.vector, totals + 2);
    return pairs;
  }

  record(position: number): number {
    return this.records + RECORD_CELLS * position;
  }

  protected override writeDiagonal(first: number, out: Float64Array): void {
    this.pack();
    const { f64 } = this.problem.workspace;
    for (let k = first; k < this.columns.length; k++) out[k - first] = f64[this.record(k) + FIELD.curvature];
  }

  private entries(position: number): SparseColumn {
    return this.problem.design.sparseColumn?.(this.columns[position]) as SparseColumn;
  }

  /** The cells that the entries take, from a position onward. */
  private cellsFrom(first: number): number {
    let cells = 0;
    for (let k = first; k < this.columns.length; k++) cells += (this.entries(k).count + 3) & ~3;
    return cells;
  }

  /** Packs the columns that are new, or all of them in a new place if those do not fit. */
  private pack(): void {
    const { columns, roots, vector } = this;
    const { workspace, design } = this.problem;
    if (columns.length > this.capacity || this.free + this.cellsFrom(this.filled) > this.end) {
      const cells = Math.ceil(1.25 * this.cellsFrom(0));
      this.capacity = Math.ceil(1.25 * columns.length);
      this.records = this.room.reserve(RECORD_CELLS * this.capacity + cells);
      this.free = this.record(this.capacity);
      this.end = this.free + cells;
      this.filled = 0;
    }
    const { f64 } = workspace;
    for (; this.filled < columns.length; this.filled++) {
      const stored = this.entries(this.filled);
      const { values, rowIndex, count } = stored;
      const record = this.record(this.filled);
      f64[record + FIELD.shift] = stored.shift;
      f64[record + FIELD.unit] = this.typicalRoot * design.norms[columns[this.filled]] || 1;
      this.kernels.pack(record, values, rowIndex, count, roots, vector, design.rows, this.free);
      this.free += (count + 3) & ~3;
      this.neighbours.add(columns[this.filled], stored);
    }
  }
}
