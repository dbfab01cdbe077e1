import { Cholesky, Scratch, type Workspace } from '@sparsefit/core';

const DEPTH = 6;
/** A step with less than this share of its square outside the span of the newer ones would only add rounding. */
const MIN_INDEPENDENT = 1e-10;

/**
 * Anderson (1965) acceleration of sweeps, inside the workspace. A state is a vector of values with the row sums that
 * belong to them, and both are combined, so no column is read. Unlike core's `Anderson` it goes on when a sign changes,
 * which among thousands of coordinates happens in most sweeps.
 */
export class SweepHistory {
  private readonly workspace: Workspace;
  private readonly room: Scratch;
  private readonly factor: Cholesky;
  private readonly small: number;
  private readonly products = new Float64Array(DEPTH * DEPTH);
  /** The slots in use, newest first. */
  private slots: number[] = [];
  private layout = { state: 0, cells: 0, values: 0, count: 0, base: 0, scales: 0 };

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.room = new Scratch(workspace);
    this.factor = new Cholesky(workspace);
    this.small = workspace.allocate(2 * DEPTH);
  }

  /** Starts on the state at an address, whose last `count` of `cells` cells are values with these curvatures. */
  begin(state: number, cells: number, curvatures: Float64Array): void {
    const count = curvatures.length;
    const scales = this.room.reserve(count + 1 + DEPTH * (cells + count + 1));
    this.layout = { state, cells, values: state + cells - count, count, base: scales + count + 1, scales };
    this.slots = [];
    const { f64 } = this.workspace;
    for (let k = 0; k < count; k++) f64[scales + k] = Math.sqrt(curvatures[k]);
  }

  /** Notes the values before a sweep. */
  open(): void {
    const { slots } = this;
    const { values, count } = this.layout;
    slots.unshift(slots.length < DEPTH ? slots.length : (slots.pop() as number));
    this.workspace.f64.copyWithin(this.step(slots[0]), values, values + count);
  }

  /**
   * Notes the state after that sweep, and replaces it by the combination of recent ones whose steps cancel best.
   * Returns the address of the values that the sweep left.
   */
  extrapolate(): number {
    const { workspace, slots, small, products } = this;
    const { kernels } = workspace;
    const { state, cells, values, count, scales } = this.layout;
    const [newest] = slots;
    const step = this.step(newest);
    kernels.axpy(-1, values, step, count);
    kernels.multiply(step, scales, count + (count % 2), step);
    workspace.f64.copyWithin(this.image(newest), state, state + cells);
    for (const slot of slots)
      products[DEPTH * slot + newest] = products[DEPTH * newest + slot] = kernels.dot(
        step,
        this.step(slot),
        count,
      );

    const weights = this.weights();
    const { f64, i32 } = workspace;
    weights.forEach((weight, age) => {
      f64[small + age] = weight;
      i32[2 * (small + DEPTH) + age] = this.image(slots[age]);
    });
    if (weights.length > 1) {
      f64[small] -= 1;
      kernels.combine(small + DEPTH, weights.length, small, cells, state);
    }
    return this.image(newest) + cells - count;
  }

  /** Goes back to the state that the last sweep left, and forgets the past. */
  retreat(): void {
    const image = this.image(this.slots[0]);
    this.workspace.f64.copyWithin(this.layout.state, image, image + this.layout.cells);
    this.slots = [];
  }

  /** The weights, which sum to 1, of the shortest combination of the newest steps. */
  private weights(): Float64Array {
    const { factor, slots, products } = this;
    const row = new Float64Array(DEPTH);
    const size = products[(DEPTH + 1) * slots[0]];
    factor.clear();
    for (const slot of slots) {
      for (let age = 0; age <= factor.size; age++) row[age] = products[DEPTH * slot + slots[age]] / size;
      if (!(size > 0 && factor.append(row, MIN_INDEPENDENT))) break;
    }
    const weights = row.fill(1).subarray(0, factor.size);
    factor.solve(weights);
    const total = weights.reduce((a, b) => a + b, 0);
    return weights.map((weight) => weight / total);
  }

  private image(slot: number): number {
    const { base, cells, count } = this.layout;
    return base + slot * (cells + count + 1);
  }

  private step(slot: number): number {
    return this.image(slot) + this.layout.cells;
  }
}
