import type { Cholesky } from '@sparsefit/core';
import { DEPENDENT_SQUARE } from '@sparsefit/core/numerics';
import type { FaceSystem } from './face-system';

/** A larger piece is preconditioned by its diagonal, since inverting it would cost more than it saves. */
const MAX_ORDER = 32;

/**
 * The inverses of the Hessian's blocks on each piece. A small group's penalty curves steeply across its direction and
 * not at all along it, which no diagonal can follow.
 */
export class BlockJacobi {
  /** For each variable, the first variable of its block, the block's order, and where its row of the inverse starts. */
  private readonly first: Int32Array;
  private readonly order: Int32Array;
  private readonly start: Int32Array;
  private readonly inverses: Float64Array;
  private readonly given: Float64Array;

  /** `factor` is scratch. */
  constructor(system: FaceSystem, factor: Cholesky) {
    const { count } = system;
    const diagonal = system.diagonal();
    this.first = new Int32Array(count).map((_, variable) => variable);
    this.order = new Int32Array(count).fill(1);
    this.start = this.first.slice();
    this.given = new Float64Array(count);
    const entries = Array.from(diagonal, (entry) => 1 / (entry || 1));
    const unit = new Float64Array(MAX_ORDER);
    for (const piece of system.pieces) {
      const block = piece.variables.length <= MAX_ORDER ? system.block(piece) : undefined;
      if (!block) continue;
      factor.clear();
      if (factor.extend(block.order, block.read, DEPENDENT_SQUARE.definite) > 0) continue;
      for (let row = 0; row < block.order; row++) {
        unit.fill(0)[row] = 1;
        factor.solve(unit);
        this.first[block.first + row] = block.first;
        this.order[block.first + row] = block.order;
        this.start[block.first + row] = entries.length;
        for (let k = 0; k < block.order; k++) entries.push(unit[k]);
      }
    }
    this.inverses = new Float64Array(entries);
  }

  /** vector ← M⁻¹·vector */
  apply(vector: Float64Array): void {
    const { first, order, start, inverses, given } = this;
    given.set(vector);
    for (let variable = 0; variable < vector.length; variable++) {
      let sum = 0;
      for (let k = 0; k < order[variable]; k++)
        sum += inverses[start[variable] + k] * given[first[variable] + k];
      vector[variable] = sum;
    }
  }
}
