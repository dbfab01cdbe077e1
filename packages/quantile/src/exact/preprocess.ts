import { createRandom, type Random, type Workspace, withWorkspace } from '@sparsefit/core';
import { range } from '../select';
import { DenseMatrix } from './dense-matrix';
import {
  type Costs,
  gather,
  indicesWhere,
  type Method,
  movableColumns,
  type PiecewiseLinearSolution,
  type Rows,
  typicalSize,
  withinBounds,
  writeResiduals,
} from './program';

/** How often the rows on the wrong side may be put back before the sample is doubled. */
const MAX_REPAIRS = 6;
/** How many rows are drawn to find the width of the band that is kept. */
const BAND_SAMPLE = 4096;

/** Makes the method for a smaller problem. A pilot need not be exact. */
export type MethodFor = (workspace: Workspace, rows: Rows, purpose: 'pilot' | 'exact') => Method;

/** The size of the pilot's sample: √p·n^⅔. */
export function sampleSize(rows: number, columns: number): number {
  return Math.ceil(Math.sqrt(columns) * rows ** (2 / 3));
}

/** Rows that are expected on one side of the fit, as their weighted mean. `slope` is the sum of their slopes. */
interface Glob {
  readonly slope: number;
  readonly response: number;
  readonly entries: Float64Array;
}

/**
 * Portnoy and Koenker's (1997) preprocessing. A fit to a sample tells the side of most rows. Those are merged
 * into two, which gives a lower bound of the loss; it is the loss itself if every one is on its side.
 */
class Preprocessor {
  readonly columns: Int32Array;
  private readonly workspace: Workspace;
  private readonly rows: Rows;
  private readonly costs: Costs;
  private readonly methodFor: MethodFor;
  private readonly start: Float64Array;
  /** The response, less the columns that cannot move. */
  private readonly target: Float64Array;
  private readonly residuals: Float64Array;
  private readonly column: Float64Array;
  private readonly random: Random = createRandom(1);

  constructor(workspace: Workspace, rows: Rows, costs: Costs, start: Float64Array, methodFor: MethodFor) {
    this.workspace = workspace;
    this.rows = rows;
    this.costs = costs;
    this.methodFor = methodFor;
    this.columns = movableColumns(costs);
    this.start = withinBounds(start, costs);
    this.target = new Float64Array(rows.matrix.rows);
    this.residuals = new Float64Array(rows.matrix.rows);
    this.column = new Float64Array(rows.matrix.rows);
    const held = this.start.slice();
    for (const j of this.columns) held[j] = 0;
    writeResiduals(rows, held, this.target);
  }

  /** Takes the start for the pilot. Returns nothing if that puts too many rows on the wrong side. */
  solveFromStart(leverages: Float64Array): PiecewiseLinearSolution | undefined {
    const count = this.rows.matrix.rows;
    const size = sampleSize(count, this.columns.length + 1);
    return size <= count / 2 ? this.solveNear(this.start, leverages, size) : undefined;
  }

  /** Returns nothing if no sample of under half of the rows will do. */
  solveFromSample(leverages: Float64Array): PiecewiseLinearSolution | undefined {
    const count = this.rows.matrix.rows;
    const { random } = this;
    for (let size = sampleSize(count, this.columns.length + 1); size <= count / 2; size *= 2) {
      // One row from each of `size` even runs: cheaper than a shuffle, and better spread.
      const sample = range(size).map((k) =>
        Math.floor((k * count) / size + random.uniform() * Math.floor(count / size)),
      );
      const pilot = this.solveOn(sample, count / size, [], this.start, 'pilot');
      const outcome = this.solveNear(pilot.coefficients, leverages, size);
      if (outcome) return outcome;
    }
    return undefined;
  }

  /** How far each row's fit may be off, up to a factor. It is exact for uncorrelated columns. */
  leverages(): Float64Array {
    const { matrix } = this.rows;
    const { column } = this;
    const squares = new Float64Array(matrix.rows);
    for (const j of this.columns) {
      const unit = 1 / (matrix.norms[j] ** 2 || 1);
      matrix.readColumn(j, column);
      for (let i = 0; i < column.length; i++) squares[i] += unit * column[i] * column[i];
    }
    for (let i = 0; i < squares.length; i++) squares[i] = Math.sqrt(squares[i]) || Number.EPSILON;
    return squares;
  }

  /** The side of each row at the pilot, or 0 for about `size` of them, whose side is least sure. */
  private predictSides(pilot: Float64Array, leverages: Float64Array, size: number): Int8Array {
    const { residuals, random } = this;
    const count = residuals.length;
    const sides = new Int8Array(count);
    writeResiduals(this.rows, pilot, residuals);
    const sample = new Float64Array(Math.min(BAND_SAMPLE, count));
    for (let k = 0; k < sample.length; k++) {
      const i = random.integer(count);
      sample[k] = Math.abs(residuals[i]) / leverages[i];
    }
    const width = sample.sort()[Math.floor((sample.length * size) / count)];
    // Tied rows can be most of the data, so those on the band's edge are kept only up to its size.
    for (let i = 0, tied = 0; i < count; i++) {
      const distance = Math.abs(residuals[i]) / leverages[i];
      const kept = distance < width || (distance === width && tied++ < size);
      sides[i] = kept ? 0 : 2 * +(residuals[i] > 0) - 1;
    }
    return sides;
  }

  private solveNear(
    pilot: Float64Array,
    leverages: Float64Array,
    size: number,
  ): PiecewiseLinearSolution | undefined {
    const { rows, residuals } = this;
    const count = residuals.length;
    const sides = this.predictSides(pilot, leverages, size);
    const tie = 1e-14 * typicalSize(rows.response);
    let start = pilot;
    for (let repair = 0; repair <= MAX_REPAIRS; repair++) {
      const kept = indicesWhere(count, (i) => sides[i] === 0);
      const globs = [this.glob(sides, -1), this.glob(sides, 1)];
      const outcome = this.solveOn(kept, 1, globs, start, 'exact');
      if (outcome.status === 'unbounded') return undefined;
      start = outcome.coefficients;
      writeResiduals(rows, start, residuals);
      let wrong = 0;
      for (let i = 0; i < count; i++) if (sides[i] * residuals[i] < -tie) wrong++;
      if (wrong === 0 || outcome.status === 'unfinished') {
        const dual = new Float64Array(count);
        const [low, high] = globs.map(({ slope }, g) => outcome.dual[kept.length + g] / (slope || 1));
        for (let i = 0; i < count; i++) dual[i] = sides[i] > 0 ? high * rows.above[i] : low * rows.below[i];
        for (let k = 0; k < kept.length; k++) dual[kept[k]] = outcome.dual[k];
        return { ...outcome, dual };
      }
      if (wrong > size / 2) return undefined;
      for (let i = 0; i < count; i++) if (sides[i] * residuals[i] < -tie) sides[i] = 0;
    }
    return undefined;
  }

  private glob(sides: Int8Array, side: number): Glob {
    const { rows, target, columns, column: members } = this;
    const slopes = side > 0 ? rows.above : rows.below;
    // Summed with compensation: every member's share carries this sum's error.
    let slope = 0;
    let lost = 0;
    let response = 0;
    for (let i = 0; i < sides.length; i++) {
      members[i] = slopes[i] * +(sides[i] === side);
      response += members[i] * target[i];
      const term = members[i] - lost;
      lost = slope + term - slope - term;
      slope += term;
    }
    const products = new Float64Array(columns.length);
    rows.matrix.products(members, columns, products);
    const mean = (sum: number): number => sum / (slope || 1);
    return { slope, response: mean(response), entries: products.map(mean) };
  }

  /** Solves on some rows, each counted `multiple` times, and the globs. The dual is that of those rows. */
  private solveOn(
    kept: Int32Array,
    multiple: number,
    globs: readonly Glob[],
    start: Float64Array,
    purpose: 'pilot' | 'exact',
  ): PiecewiseLinearSolution {
    const { rows, columns, column, target } = this;
    const count = kept.length + globs.length;
    const [response, below, above] = [target, rows.below, rows.above].map((values, which) => {
      const picked = new Float64Array(count);
      for (let k = 0; k < kept.length; k++) picked[k] = values[kept[k]] * (which === 0 ? 1 : multiple);
      return picked;
    });
    globs.forEach((glob, g) => {
      response[kept.length + g] = glob.response;
      (glob.slope > 0 ? above : below)[kept.length + g] = glob.slope;
    });
    const write = (m: number, out: Float64Array): void => {
      rows.matrix.readColumn(columns[m], column);
      for (let k = 0; k < kept.length; k++) out[k] = column[kept[k]];
      for (let g = 0; g < globs.length; g++) out[kept.length + g] = globs[g].entries[m];
    };
    const pick = (name: keyof Costs): Float64Array => gather(this.costs[name], columns);
    const costs = {
      l1: pick('l1'),
      ridge: pick('ridge'),
      linear: pick('linear'),
      lower: pick('lower'),
      upper: pick('upper'),
    };
    // A workspace of its own, so that a path does not keep every subproblem.
    const outcome = withWorkspace(this.workspace.kind, (workspace) => {
      const matrix = new DenseMatrix(workspace, count, columns.length, write);
      return this.methodFor(
        workspace,
        { matrix, response, below, above },
        purpose,
      )(costs, gather(start, columns));
    });
    const coefficients = start.slice();
    for (let m = 0; m < columns.length; m++) coefficients[columns[m]] = outcome.coefficients[m];
    return { ...outcome, coefficients };
  }
}

/** Solves by preprocessing, or by `whole` when that saves nothing: with few rows, or with most of them tied. */
export function withPreprocessing(
  workspace: Workspace,
  rows: Rows,
  methodFor: MethodFor,
  whole: Method,
): Method {
  // Leverages only guide the choice of rows, so they are kept while as many columns can move.
  let known: { movable: number; leverages: Float64Array } | undefined;
  // Along a path the last solution is a better pilot than a fit to a sample, and costs nothing. After it has failed as
  // a pilot, the next call uses a sample.
  let trustStart = false;
  return (costs, start) => {
    const preprocessor = new Preprocessor(workspace, rows, costs, start, methodFor);
    const movable = preprocessor.columns.length;
    if (known?.movable !== movable) known = { movable, leverages: preprocessor.leverages() };
    const warm = trustStart ? preprocessor.solveFromStart(known.leverages) : undefined;
    trustStart = warm !== undefined || !trustStart;
    return warm ?? preprocessor.solveFromSample(known.leverages) ?? whole(costs, start);
  };
}
