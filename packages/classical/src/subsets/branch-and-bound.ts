import { SparsefitError } from '@sparsefit/core';
import { DEPENDENT_NORM, dot } from '@sparsefit/core/numerics';
import type { Compressed } from '../regression';

/** The search gives up after this many multiplications, unless "maxWork" is given, so that no input can make it hang. */
const MAX_WORK = 2e10;

export function refuseSearch(reason: string): never {
  throw new SparsefitError(
    'too-large',
    `Best subset ${reason}. Lower "maxSize", or use the estimator "forward-stepwise", or the penalty "l0" or "mcp". To search for longer, give a "maxWork" above ${MAX_WORK.toExponential()}.`,
    { option: 'maxSize', otherOptions: ['maxWork'] },
  );
}

/** The columns that may still join a set, then the response, all with that set projected out. */
interface Level {
  readonly ids: Int32Array;
  readonly values: Float64Array;
  /** After ordering: the rank of columns 0 to t, and the residual when all of them join. */
  readonly ranks: Int32Array;
  readonly bounds: Float64Array;
}

/**
 * Depth-first search for the best set of each size (after Furnival and Wilson 1974). Branch t takes column t and may
 * take those before it, so fitting all of them bounds it from below. Weak columns come first, to make bounds high.
 */
class Search {
  readonly best: number[][];
  private readonly residuals: Float64Array;
  private readonly floors: Float64Array;
  private readonly levels: Level[] = [];
  private readonly chosen: number[] = [];
  private readonly stride: number;
  /** Residuals closer than this are tied. */
  private readonly slack: number;
  private readonly maxWork: number;
  private work = 0;

  constructor({ columns, norms, response, outside }: Compressed, most: number, maxWork: number) {
    this.maxWork = maxWork;
    this.best = [[]];
    this.residuals = new Float64Array(most + 1).fill(Infinity);
    this.floors = norms.map((size) => (DEPENDENT_NORM.leastSquares * size) ** 2);
    this.stride = response.length;
    this.slack = 1e-26 * dot(response, response);
    const { ids, values } = this.level(0);
    [...columns, response].forEach((column, k) => {
      values.set(column, k * this.stride);
    });
    ids.set(columns.map((_, k) => k));
    if (most > 0) this.visit(columns.length, this.stride, outside, most);
  }

  private level(depth: number): Level {
    const count = this.floors.length - depth;
    this.levels[depth] ??= {
      ids: new Int32Array(count),
      values: new Float64Array((count + 1) * this.stride),
      ranks: new Int32Array(count),
      bounds: new Float64Array(count),
    };
    return this.levels[depth];
  }

  /** Seeks sets of up to `most` columns that extend the chosen ones. `outside` is the residual beyond the `rows` kept. */
  private visit(count: number, rows: number, outside: number, most: number): void {
    const { chosen, residuals, stride } = this;
    const size = chosen.length + 1;
    const level = this.level(size - 1);
    const { ids, values, ranks, bounds } = level;
    this.work += 50 + 5 * count * rows;
    if (this.work > this.maxWork)
      refuseSearch('could not rule out enough sets of these columns in a reasonable time');
    this.trySingles(level, count, rows, outside);
    if (most === size) return;
    this.order(level, count, rows, outside);
    for (let t = count - 1; t > 0; t--) {
      let reach = Math.min(most, size - 1 + ranks[t]);
      while (reach > size && bounds[t] >= residuals[reach] * (1 - 1e-13) - this.slack) reach--;
      if (reach <= size) return;
      const rank = ranks[t];
      const square = product(values, t * stride, t * stride, 0, rank);
      if (!(square > this.floors[ids[t]])) continue;
      const child = this.level(size);
      for (let k = 0; k <= t; k++) {
        const source = (k < t ? k : count) * stride;
        const multiple = product(values, t * stride, source, 0, rank) / square;
        for (let i = 0; i < rank; i++)
          child.values[k * stride + i] = values[source + i] - multiple * values[t * stride + i];
        if (k < t) child.ids[k] = ids[k];
      }
      chosen.push(ids[t]);
      this.visit(t, rank, bounds[t], reach);
      chosen.pop();
    }
  }

  /** Tries the chosen set with each one column more. */
  private trySingles({ ids, values }: Level, count: number, rows: number, outside: number): void {
    const { chosen, residuals, stride } = this;
    const response = count * stride;
    const size = chosen.length + 1;
    const total = product(values, response, response, 0, rows);
    for (let k = 0; k < count; k++) {
      const square = product(values, k * stride, k * stride, 0, rows);
      if (!(square > this.floors[ids[k]])) continue;
      const multiple = product(values, k * stride, response, 0, rows) / square;
      // This shortcut loses digits when the fit is close. It only rules columns out, and the rest are summed in full.
      if (outside + total * (1 - 1e-12) - multiple * multiple * square > residuals[size]) continue;
      let residual = outside;
      for (let i = 0; i < rows; i++)
        residual += (values[response + i] - multiple * values[k * stride + i]) ** 2;
      if (!(residual < residuals[size])) continue;
      residuals[size] = residual;
      this.best[size] = [...chosen, ids[k]];
    }
  }

  /** Householder QR that pivots, at each step, to the column that explains least. */
  private order(level: Level, count: number, rows: number, outside: number): void {
    const { ids, values, ranks, bounds } = level;
    const { stride, floors } = this;
    const response = count * stride;
    let rank = 0;
    for (let t = 0; t < count; t++) {
      let weakest = t;
      let least = Infinity;
      for (let k = t; k < count && least >= 0; k++) {
        const square = product(values, k * stride, k * stride, rank, rows);
        const gain =
          square > floors[ids[k]] ? product(values, k * stride, response, rank, rows) ** 2 / square : -1;
        if (gain < least) {
          least = gain;
          weakest = k;
        }
      }
      swap(level, t, weakest, stride, rows);
      this.work += 4 * (count - t) * (rows - rank);
      if (least >= 0) reflect(values, t, count, stride, rank++, rows);
      for (let i = rank; i < rows; i++) values[t * stride + i] = 0;
      ranks[t] = rank;
      bounds[t] = outside + product(values, response, response, rank, rows);
    }
  }
}

function product(values: Float64Array, a: number, b: number, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[a + i] * values[b + i];
  return sum;
}

function swap({ ids, values }: Level, a: number, b: number, stride: number, rows: number): void {
  const id = ids[a];
  ids[a] = ids[b];
  ids[b] = id;
  for (let i = 0; i < rows; i++) {
    const value = values[a * stride + i];
    values[a * stride + i] = values[b * stride + i];
    values[b * stride + i] = value;
  }
}

/** Reflects columns `pivot` to `last` so that the pivot column has nothing below row `from`. */
function reflect(
  values: Float64Array,
  pivot: number,
  last: number,
  stride: number,
  from: number,
  rows: number,
): void {
  const at = pivot * stride;
  const length = Math.sqrt(product(values, at, at, from, rows)) * (values[at + from] < 0 ? -1 : 1);
  values[at + from] += length;
  const scale = 1 / (length * values[at + from]);
  for (let other = at + stride; other <= last * stride; other += stride) {
    const multiple = scale * product(values, at, other, from, rows);
    for (let i = from; i < rows; i++) values[other + i] -= multiple * values[at + i];
  }
  values[at + from] = -length;
}

/** For each size up to `most` or the rank, the places among the candidates of the set with the least residual. */
export function bestSubsets(compressed: Compressed, most: number, maxWork = MAX_WORK): number[][] {
  return new Search(compressed, Math.min(most, compressed.response.length), maxWork).best;
}
