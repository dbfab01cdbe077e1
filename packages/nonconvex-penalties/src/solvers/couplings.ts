import { GramCache, type Problem } from '@sparsefit/core';
import type { Stretch } from './stretch';

const MAX_STORED = 1000;

/** How the moves of a round change the gradient of its quadratic model. Columns are named by position. */
export interface Couplings {
  move(position: number, change: number): void;
  effect(position: number): number;
}

/**
 * Gives the couplings from a stored Gram matrix while that is much smaller than its columns, and otherwise
 * through the design. A matrix from an earlier point is rescaled to the present curvatures, which is most of
 * what changes.
 */
export class CouplingSource {
  private readonly problem: Problem;
  private readonly stretch: Stretch;
  private readonly gram: GramCache;
  private readonly sums: number;
  private stored = false;

  constructor(problem: Problem, stretch: Stretch) {
    this.problem = problem;
    this.stretch = stretch;
    this.gram = new GramCache(problem.workspace, problem.design);
    this.sums = problem.workspace.allocate(MAX_STORED);
  }

  /** Must be called whenever the columns change. */
  refresh(columns: Int32Array): void {
    this.stored = columns.length <= Math.min(MAX_STORED, this.problem.design.entriesPerColumn / 4);
    if (!this.stored) return;
    this.gram.reset(this.stretch.rowWeights.slice());
    this.gram.append(columns);
  }

  /** Starts a round at the point that the stretch has just moved to. */
  start(columns: Int32Array): Couplings {
    const { gram, sums, stretch } = this;
    const { accumulator } = stretch;
    if (!this.stored)
      return {
        move: (k, change) => accumulator.add(columns[k], change),
        effect: (k) => accumulator.product(columns[k]),
      };
    const scales = new Float64Array(columns.length);
    for (let k = 0; k < scales.length; k++)
      scales[k] = Math.sqrt(stretch.curvature(columns[k]) / gram.entry(k, k)) || 0;
    const { workspace } = this.problem;
    workspace.f64.fill(0, sums, sums + columns.length);
    return {
      move: (k, change) => gram.addRowAt(k, scales[k] * change, sums),
      effect: (k) => scales[k] * workspace.f64[sums + k],
    };
  }
}
