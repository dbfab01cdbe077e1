import { type LongCall, type Problem, SparsefitError } from '@sparsefit/core';
import { Homotopy } from '../homotopy/homotopy';
import type { Polyline } from './curve';

/** What all the subproblems share at one point of the curve: λ, or the bound on the ℓ1 norm. */
export type Axis = 'lambda' | 'norm';

/**
 * Follows the exact path without each row in turn. Its weight is set to 0 and the others keep theirs, so
 * n·λ and the standardization are those of the full data. Positions grow along the path: −λ, or the norm.
 */
export class RowPaths {
  /** The rows whose path had to pass over a column that is nearly in the span of others. */
  readonly inexact = new Set<number>();
  private readonly problem: Problem;
  private readonly homotopy: Homotopy;
  private readonly axis: Axis;

  constructor(problem: Problem, axis: Axis, maxSteps: number | undefined) {
    this.problem = problem;
    this.homotopy = new Homotopy(problem, 'lasso', maxSteps);
    this.axis = axis;
  }

  /** Each row's held-out residual, as far as the position `end` at least. */
  follow(end: number, call: LongCall): Polyline[] {
    return Array.from({ length: this.problem.design.rows }, (_, row) => call.step(this.followRow(row, end)));
  }

  private followRow(row: number, end: number): Polyline {
    const { homotopy } = this;
    const source = this.problem.observed.sourceRows?.[row] ?? row;
    const positions: number[] = [];
    const values: number[] = [];
    homotopy.restart(row);
    while (true) {
      const position = this.axis === 'norm' ? homotopy.coordinates.norm() : -homotopy.lambda;
      if (positions.length === 0 || position > positions[positions.length - 1]) positions.push(position);
      values[positions.length - 1] = homotopy.system.heldOutResidual;
      if (homotopy.barred.length > 0 && this.passesOver()) this.inexact.add(source);
      if (homotopy.lambda === 0 || position >= end) return { positions, values };
      if (!homotopy.settle()) {
        throw new SparsefitError(
          'numerical-failure',
          `Without row ${source} (from 0) the path reached its cap of ${homotopy.maxSteps} steps. Raise "maxSteps".`,
          { option: 'maxSteps', row: source },
        );
      }
      homotopy.advance();
    }
  }

  /** Whether a barred column breaks its condition by more than core's certificate would allow. */
  private passesOver(): boolean {
    const { barred, system, lambda } = this.homotopy;
    const { problem } = this;
    const columns = new Int32Array(barred);
    const allowed = new Float64Array(columns.length);
    problem.allowances(problem.origin, { ...problem.term, lambda }, columns, allowed);
    return barred.some(
      (j, k) => Math.abs(system.correlations[j]) - lambda * problem.term.factors[j] > allowed[k],
    );
  }
}
