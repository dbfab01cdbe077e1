import type { Design } from '../contracts/design';
import type { Workspace } from '../kernels/workspace';
import { Cholesky } from '../linalg/cholesky';
import { GramCache } from '../linalg/gram-cache';

/**
 * When less than this share of a column's variance is independent of the others, a gradient within the tolerance can
 * hide a loss that is measurably too high.
 */
const NEARLY_DEPENDENT = 1e-6;

export interface Collinearity {
  /** Some column is nearly, but not exactly, a combination of the others. */
  readonly illConditioned: boolean;
  /** The columns that are such a combination exactly, like duplicates and full sets of dummies. They do no harm. */
  readonly redundant: ReadonlySet<number>;
}

export interface WeightedDesign {
  readonly workspace: Workspace;
  readonly design: Design;
  readonly weights: Float64Array;
  /** All of ZᵀWZ under those weights, if it is at hand. */
  readonly fullGram?: GramCache;
}

/** `rounding` is the share of a column's norm below which what is left of it counts as nothing. */
export function findCollinearity(
  { workspace, design, weights, fullGram }: WeightedDesign,
  columns: Int32Array,
  rounding: number,
): Collinearity {
  const gram = new GramCache(workspace, design, fullGram);
  const factor = new Cholesky(workspace);
  gram.reset(weights);
  gram.append(columns);
  const positions: number[] = [];
  const suspects: number[] = [];
  const row = new Float64Array(columns.length);
  for (let k = 0; k < columns.length; k++) {
    positions.push(k);
    gram.readRow(k, positions, row.subarray(0, positions.length));
    if (!factor.append(row, NEARLY_DEPENDENT)) suspects.push(positions.pop() as number);
  }

  // The Gram matrix has lost half of the digits, so what is left of a suspect is measured in the rows.
  const basis = Int32Array.from(positions, (k) => columns[k]);
  const residual = new Float64Array(suspects.length > 0 ? design.rows : 0);
  const isRedundant = (k: number): boolean => {
    design.readColumn(columns[k], residual);
    for (let pass = 0; pass < 3; pass++) {
      design.products(
        residual.map((value, i) => -weights[i] * value),
        basis,
        row,
      );
      factor.solve(row);
      design.addCombination(basis, row.subarray(0, basis.length), residual);
      const left = residual.reduce((sum, value, i) => sum + weights[i] * value * value, 0);
      if (left <= rounding ** 2 * gram.entry(k, k)) return true;
    }
    return false;
  };
  const redundant = new Set(suspects.filter(isRedundant).map((k) => columns[k]));
  return { illConditioned: redundant.size < suspects.length, redundant };
}
