import type { Workspace } from '@sparsefit/core';
import { maxAbs, ROUNDING, sumAbs } from '@sparsefit/core/numerics';

/** The rows or the columns of a matrix, each computed when it is first needed. */
export class Lines {
  readonly length: number;
  private readonly workspace: Workspace;
  private readonly compute: (index: number) => ArrayLike<number>;
  private readonly addresses = new Map<number, number>();
  private readonly sum: number;

  constructor(workspace: Workspace, length: number, compute: (index: number) => ArrayLike<number>) {
    this.workspace = workspace;
    this.length = length;
    this.compute = compute;
    this.sum = workspace.allocate(length);
  }

  /** Some entries of one line. */
  pick(index: number, places: readonly number[]): Float64Array {
    const address = this.address(index);
    const { f64 } = this.workspace;
    const picked = new Float64Array(places.length);
    for (let k = 0; k < places.length; k++) picked[k] = f64[address + places[k]];
    return picked;
  }

  /** Σ multiples[k]·(line indices[k]) */
  combine(indices: readonly number[], multiples: ArrayLike<number>): Float64Array {
    const { workspace, sum, length } = this;
    workspace.f64.fill(0, sum, sum + length);
    for (let k = 0; k < indices.length; k++)
      workspace.kernels.axpy(multiples[k], this.address(indices[k]), sum, length);
    return workspace.f64.slice(sum, sum + length);
  }

  private address(index: number): number {
    const address = this.addresses.get(index) ?? this.workspace.store(this.compute(index));
    this.addresses.set(index, address);
    return address;
  }
}

/**
 * Minimize Σ costsⱼ|βⱼ| subject to |target − Kβ|ᵢ ≤ λ·widthsᵢ. No entry of K is above 1 in size. Its dual is to
 * maximize targetᵀd − λΣ widthsᵢ|dᵢ| subject to |Kᵀd|ⱼ ≤ costsⱼ.
 */
export interface Program {
  readonly rows: Lines;
  readonly columns: Lines;
  readonly target: Float64Array;
  readonly widths: Float64Array;
  readonly costs: Float64Array;
}

/** The nonzero entries of a primal and a dual vector. */
export interface Vertex {
  readonly support: readonly number[];
  readonly beta: Float64Array;
  readonly tight: readonly number[];
  readonly dual: Float64Array;
}

/** The larger of the relative excess over a constraint and the relative duality gap. It trusts no basis. */
export function certifyVertex(
  { rows, columns, target, widths, costs }: Program,
  vertex: Vertex,
  lambda: number,
): number {
  const { support, beta, tight, dual } = vertex;
  const scale = maxAbs(target);
  const rounding = ROUNDING * (scale + sumAbs(beta));
  let error = 0;
  columns.combine(support, beta).forEach((fitted, i) => {
    const excess = Math.abs(target[i] - fitted) - lambda * widths[i] - rounding;
    if (excess > 0) error = Math.max(error, excess / Math.max(lambda * widths[i], 1e-4 * scale));
  });

  const dualSize = sumAbs(dual);
  let shrink = 1;
  rows.combine(tight, dual).forEach((product, j) => {
    const size = Math.abs(product) - ROUNDING * dualSize;
    if (costs[j] > 0) shrink = Math.max(shrink, size / costs[j]);
    else if (size > 0) error = Math.max(error, size / dualSize);
  });
  const value = support.reduce((sum, j, k) => sum + costs[j] * Math.abs(beta[k]), 0);
  const bound = tight.reduce(
    (sum, i, k) => sum + target[i] * dual[k] - lambda * widths[i] * Math.abs(dual[k]),
    0,
  );
  const gap = value - Math.max(0, bound / shrink) - rounding * (dualSize + maxAbs(costs));
  return gap > 0 ? Math.max(error, gap / value) : error;
}
