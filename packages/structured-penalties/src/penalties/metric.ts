import { type Bounds, type PenaltyContext, SparsefitError } from '@sparsefit/core';
import { DEPENDENT_SQUARE, factorSemidefinite } from '@sparsefit/core/numerics';
import type { Grouping } from './grouping';

const MAX_MEMBERS = 2000;

/** vector ← L⁻ᵀ·vector on the first `count` rows, from `first` on. Dependent rows get 0. */
function solveUpper(
  factor: Float64Array,
  size: number,
  count: number,
  vector: Float64Array,
  first: number,
): void {
  for (let r = count - 1; r >= 0; r--) {
    const value = factor[r * size + r] > 0 ? vector[first + r] / factor[r * size + r] : 0;
    vector[first + r] = value;
    for (let s = 0; s < r; s++) vector[first + s] -= factor[r * size + s] * value;
  }
}

/** A small positive definite matrix M. On a longer vector it acts on each stretch of its own size. */
export class Metric {
  readonly size: number;
  readonly rank: number;
  private readonly matrix: Float64Array;
  private readonly factor: Float64Array;
  private readonly variances: Float64Array;
  private inverseRoots: Float64Array | undefined;
  private box: { part: Metric; step: Float64Array; free: Uint8Array } | undefined;

  /**
   * A singular Gram matrix is completed on its null space. The loss is flat there, so the fit is unchanged, and
   * of all its coefficients the penalty picks those of least standardized norm.
   */
  constructor(matrix: Float64Array, size: number, floor: number = DEPENDENT_SQUARE.invert) {
    const factor = new Float64Array(size * size);
    const dependent = factorSemidefinite(matrix, size, factor, floor);
    const variances = new Float64Array(size).map((_, k) => matrix[k * size + k]);
    for (const column of dependent) {
      const flat = factor.slice(column * size, (column + 1) * size);
      solveUpper(factor, size, column, flat, 0);
      flat[column] = -1;
      const squaredNorm = flat.reduce((sum, value, k) => sum + variances[k] * value * value, 0);
      for (let r = 0; r < size; r++) {
        for (let s = 0; s < size; s++)
          matrix[r * size + s] += (variances[r] * flat[r] * (variances[s] * flat[s])) / squaredNorm;
      }
    }
    if (dependent.length > 0) factorSemidefinite(matrix, size, factor, 0);
    this.size = size;
    this.rank = size - dependent.length;
    this.matrix = matrix;
    this.factor = factor;
    this.variances = variances;
  }

  /** The diagonal of the Gram matrix, at a member of any output. */
  variance(member: number): number {
    return this.variances[member % this.size];
  }

  multiply(vector: Float64Array, out: Float64Array): void {
    const { size, matrix } = this;
    for (let first = 0; first < vector.length; first += size) {
      for (let r = 0; r < size; r++) {
        let sum = 0;
        for (let s = 0; s < size; s++) sum += matrix[r * size + s] * vector[first + s];
        out[first + r] = sum;
      }
    }
  }

  /** Writes L⁻¹·vector, and returns its norm √(vectorᵀM⁻¹·vector). */
  whiten(vector: Float64Array, out: Float64Array): number {
    const { size, factor } = this;
    let squares = 0;
    for (let first = 0; first < vector.length; first += size) {
      for (let r = 0; r < size; r++) {
        let rest = vector[first + r];
        for (let s = 0; s < r; s++) rest -= factor[r * size + s] * out[first + s];
        // The reciprocal does not wait for the sum, as a division of it would.
        rest *= 1 / factor[r * size + r];
        out[first + r] = rest;
        squares += rest * rest;
      }
    }
    return Math.sqrt(squares);
  }

  /** Turns the result of `whiten` into M⁻¹·vector. */
  finishSolve(whitened: Float64Array, length: number): void {
    for (let first = 0; first < length; first += this.size)
      solveUpper(this.factor, this.size, this.size, whitened, first);
  }

  /** A bound on √(eᵀM⁻¹e) when each entry of e is at most that of `errors` in size. */
  widest(errors: Float64Array): number {
    this.inverseRoots ??= this.dominateInverse();
    const { size, inverseRoots } = this;
    let squares = 0;
    for (let first = 0; first < errors.length; first += size)
      for (let r = 0; r < size; r++) {
        const reach = inverseRoots[r] * errors[first + r];
        squares += reach * reach;
      }
    return Math.sqrt(squares);
  }

  /** The minimizer of ½bᵀMb − zᵀb within bounds, by a primal active-set method. `out` holds a start within them. */
  minimizeWithin(z: Float64Array, { lower, upper }: Bounds, out: Float64Array): void {
    const { size, matrix } = this;
    this.box ??= {
      part: new Metric(matrix.slice(), size, 0),
      step: new Float64Array(size),
      free: new Uint8Array(size),
    };
    const { part, step, free } = this.box;
    for (let first = 0; first < z.length; first += size) {
      const push = (r: number): number => {
        let rest = z[first + r];
        for (let s = 0; s < size; s++) rest -= matrix[r * size + s] * out[first + s];
        return rest;
      };
      const end = (k: number, sign: number): number => (sign > 0 ? upper : lower)[first + k];
      const room = (k: number): number =>
        step[k] === 0 ? Infinity : (end(k, step[k]) - out[first + k]) / step[k];
      for (let k = 0; k < size; k++)
        free[k] = out[first + k] > end(k, -1) && out[first + k] < end(k, 1) ? 1 : 0;
      // Each round frees or fixes a member. The cap stops a cycle of steps of rounding size.
      for (let round = 0; round < 10 * size; round++) {
        for (let r = 0; r < size; r++) {
          step[r] = free[r] ? push(r) : 0;
          for (let s = 0; s <= r; s++)
            part.matrix[r * size + s] = r === s || (free[r] && free[s]) ? matrix[r * size + s] : 0;
        }
        factorSemidefinite(part.matrix, size, part.factor, 0);
        part.whiten(step, step);
        part.finishSolve(step, size);
        let share = 1;
        for (let k = 0; k < size; k++) share = Math.min(share, room(k));
        for (let k = 0; k < size; k++) {
          const stopped = room(k) <= share;
          out[first + k] = stopped ? end(k, step[k]) : out[first + k] + share * step[k];
          if (stopped) free[k] = 0;
        }
        if (share < 1) continue;
        const held = free.findIndex((moves, k) => !moves && push(k) * (end(k, push(k)) - out[first + k]) > 0);
        if (held < 0) break;
        free[held] = 1;
      }
    }
  }

  /** The roots of a diagonal that is at least M⁻¹, by Gershgorin's circles on the scale of correlations. */
  private dominateInverse(): Float64Array {
    const { size, matrix } = this;
    const column = new Float64Array(size);
    return column.map((_, r) => {
      column.fill(0)[r] = 1;
      this.whiten(column, column);
      this.finishSolve(column, size);
      let sum = 0;
      for (let s = 0; s < size; s++)
        sum += Math.abs(column[s]) * Math.sqrt(matrix[s * size + s] / matrix[r * size + r]);
      return Math.sqrt(sum);
    });
  }
}

/** Each group's weighted Gram matrix, under which the norm of its coefficients is the size of its fit. */
export function groupMetrics(
  { blocks, copies }: Grouping,
  { data, features, outputs }: PenaltyContext,
): Metric[] | undefined {
  if (!data) return undefined;
  const { design, weights, slopes } = data;
  // A slope that the outputs share acts on the rows of every output, so its Gram entries are scaled to those of one.
  const share = slopes / features / outputs;
  return blocks.map((members) => {
    const size = members.length / copies;
    if (size > MAX_MEMBERS) {
      throw new SparsefitError(
        'too-large',
        `A group of ${size} columns is too large to orthonormalize; the most is ${MAX_MEMBERS}. Set "orthonormalize" to false.`,
        { option: 'orthonormalize' },
      );
    }
    const matrix = new Float64Array(size * size);
    design.gram(members.subarray(0, size), 0, weights, matrix);
    for (let r = 0; r < size; r++) {
      for (let s = 0; s <= r; s++) matrix[s * size + r] = matrix[r * size + s] *= share;
    }
    return new Metric(matrix, size);
  });
}
