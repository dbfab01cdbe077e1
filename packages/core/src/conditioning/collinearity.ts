import type { Design } from '../contracts/design';
import type { Workspace } from '../kernels/workspace';
import { Cholesky } from '../linalg/cholesky';
import { GramCache } from '../linalg/gram-cache';
import { addMultiple } from '../numerics/vectors';

/**
 * When less than this share of a column's variance is independent of the others, a gradient within the tolerance can
 * hide a loss that is measurably too high.
 */
const NEARLY_DEPENDENT = 1e-6;
/** A smaller remainder has too few digits to show that another column is redundant, as among high powers of the year. */
const MIN_REMAINDER = 1e-10;
const MAX_REMAINDERS = 64;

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
  // A suspect may also depend on earlier ones that are only nearly dependent, so what is left of those is kept.
  const remainders: Float64Array[] = [];
  const inner = (other: Float64Array): number =>
    residual.reduce((sum, value, i) => sum + weights[i] * value * other[i], 0);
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
      for (const other of remainders) addMultiple(-inner(other), other, residual);
      if (inner(residual) <= rounding ** 2 * gram.entry(k, k)) return true;
    }
    const square = inner(residual);
    if (square > MIN_REMAINDER * gram.entry(k, k) && remainders.length < MAX_REMAINDERS)
      remainders.push(residual.map((value) => value / Math.sqrt(square)));
    return false;
  };
  const redundant = new Set(suspects.filter(isRedundant).map((k) => columns[k]));
  return { illConditioned: redundant.size < suspects.length, redundant };
}
