import type { ColumnFacts } from '../contracts/engine';
import type { Problem } from '../contracts/problem';
import { SparsefitError } from '../errors';
import { indexRange } from '../input/vector';
import { DEPENDENT_SQUARE } from '../numerics/tolerances';
import { dot } from '../numerics/vectors';
import { Cholesky } from './cholesky';

/** The whole of ZᵀWZ, by rows. */
function gramRows({ design }: Problem, weights: Float64Array): Float64Array[] {
  const size = design.columns;
  const gram = new Float64Array(size * size);
  design.gram(indexRange(size), 0, weights, gram);
  for (let r = 0; r < size; r++) for (let s = 0; s < r; s++) gram[s * size + r] = gram[r * size + s];
  return Array.from({ length: size }, (_, r) => gram.subarray(r * size, (r + 1) * size));
}

/** The rows of T·(ZᵀBZ)⁻¹, where T takes coordinates to the user's coefficients. */
function influence(problem: Problem, facts: ColumnFacts, bread: Float64Array): Float64Array[] {
  const { design, features } = problem;
  const factor = new Cholesky(problem.workspace);
  gramRows(problem, bread).forEach((row, j) => {
    if (row[j] > 0 && factor.append(row, DEPENDENT_SQUARE.invert)) return;
    const name = j < features ? `column ${facts.names?.[j] ?? `${j} (from 0)`}` : 'the intercept';
    throw new SparsefitError(
      'invalid-data',
      `No standard error exists for ${name}: on the rows where the loss is curved, it is constant or a ` +
        'combination of other columns. Drop the column, add rows, or widen the bandwidth if the loss has one.',
      { column: j < features ? j : undefined },
    );
  });
  const rows = Array.from({ length: features }, (_, j) => {
    const row = new Float64Array(design.columns);
    row[j] = 1 / facts.scales[j];
    return row;
  });
  if (design.columns > features) {
    const intercept = new Float64Array(design.columns).fill(1);
    for (let j = 0; j < features; j++) intercept[j] = -facts.centres[j] / facts.scales[j];
    rows.unshift(intercept);
  }
  for (const row of rows) factor.solve(row);
  return rows;
}

/**
 * (XᵀBX)⁻¹·XᵀMX·(XᵀBX)⁻¹ for a problem with one output, in the user's units, with the intercept first if
 * there is one (Huber 1967). B and M are nonnegative, one per row of the problem: for an M-estimate, the
 * loss's curvature and its squared gradient. `otherBread` replaces the second B, for the covariance of two fits.
 */
export function sandwich(
  problem: Problem,
  facts: ColumnFacts,
  weights: { readonly bread: Float64Array; readonly meat: Float64Array; readonly otherBread?: Float64Array },
): number[][] {
  const { rows, columns } = problem.design;
  if (problem.outputs > 1)
    throw new SparsefitError('unsupported', 'A sandwich covariance needs a loss with one output.');
  if (rows <= columns) {
    throw new SparsefitError(
      'invalid-data',
      `Standard errors need more rows than coefficients, but there are ${rows} and ${columns}. Use fewer columns.`,
    );
  }
  const left = influence(problem, facts, weights.bread);
  const right = weights.otherBread ? influence(problem, facts, weights.otherBread) : left;
  const meat = gramRows(problem, weights.meat);
  return left.map((row) => {
    const filled = Float64Array.from(meat, (meatRow) => dot(row, meatRow));
    return right.map((other) => dot(filled, other));
  });
}
