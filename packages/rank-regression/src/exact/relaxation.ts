import {
  coordinate,
  type Point,
  type Problem,
  type SeparablePenalty,
  sparsePoint,
  type Term,
} from '@sparsefit/core';
import { type PiecewiseLinearProgram, solvePiecewiseLinear } from '@sparsefit/quantile';
import type { WilcoxonLoss } from '../wilcoxon-loss';
import type { NearPairs } from './near-pairs';

/** A coefficient that moves the fit by less than this share of the spread of y is a rounded 0. */
const NEGLIGIBLE = 1e-14;

export interface Relaxation {
  readonly problem: Problem;
  readonly term: Term<SeparablePenalty>;
  readonly pairs: NearPairs;
  readonly bandwidth: number;
  /** Of the residuals of the empty model. */
  readonly spread: number;
  /** Minus the gradient of the smoothed loss, which is the dual that the assumed slopes add up to. */
  readonly assumed: Float64Array;
}

export interface Relaxed {
  readonly point: Point;
  readonly dual: Float64Array;
  readonly finished: boolean;
}

/** out[k] = values[upper row of pair k] − values[its lower row] */
function writeDifferences(
  { upper, lower }: NearPairs,
  values: Float64Array,
  out: Float64Array,
): Float64Array {
  for (let k = 0; k < out.length; k++) out[k] = values[upper[k]] - values[lower[k]];
  return out;
}

function addToRows({ upper, lower }: NearPairs, flows: Float64Array, dual: Float64Array): Float64Array {
  for (let k = 0; k < flows.length; k++) {
    dual[upper[k]] += flows[k];
    dual[lower[k]] -= flows[k];
  }
  return dual;
}

/** The pairs' differences on some columns. When the pairs outnumber the rows, it is cheaper not to form them. */
function pairMatrix(
  { design }: Problem,
  pairs: NearPairs,
  columns: Int32Array,
): Pick<PiecewiseLinearProgram, 'x' | 'pairs'> {
  const rows = Math.min(pairs.size, design.rows);
  const formed = rows === pairs.size;
  const values = new Float64Array(rows * columns.length);
  const column = new Float64Array(design.rows);
  columns.forEach((j, k) => {
    design.readColumn(j, column);
    if (formed) writeDifferences(pairs, column, values.subarray(k * rows, (k + 1) * rows));
    else values.set(column, k * rows);
  });
  return {
    x: { rows, columns: columns.length, values },
    pairs: formed ? undefined : { upper: Int32Array.from(pairs.upper), lower: Int32Array.from(pairs.lower) },
  };
}

/**
 * Median regression on the differences of the near pairs, with all other pairs summed into a linear term. That
 * is a lower bound on the loss, so its minimum is the true one if the other pairs keep their signs.
 *
 * The penalty is taken as the elastic net that has its slopes at 0 and at `beta`.
 */
export function solveRelaxation(relaxation: Relaxation, columns: Int32Array, beta: Float64Array): Relaxed {
  const { problem, term, pairs, bandwidth, spread } = relaxation;
  const { design } = problem;
  const { response, weights, pairScale } = problem.loss as WilcoxonLoss;
  const count = pairs.size;
  const above = new Float64Array(count);
  for (let k = 0; k < count; k++) above[k] = pairScale * weights[pairs.lower[k]] * weights[pairs.upper[k]];
  const rest = addToRows(
    pairs,
    above.map((weight, k) => -weight * pairs.slopes[k]),
    relaxation.assumed.slice(),
  );
  const products = new Float64Array(columns.length);
  design.products(rest, columns, products);

  const byColumn = (entry: (j: number, k: number) => number): Float64Array =>
    Float64Array.from(columns, entry);
  const widths = byColumn((j) => design.norms[j] / Math.sqrt(design.rows) || 1);
  const l1 = byColumn((j) => coordinate.slope(term, j, 0));
  const start = byColumn((j) => beta[j]);
  // A pair that was added since has lost its assumed sign.
  const startDual = pairs.flows && above.map((weight) => -weight);
  startDual?.set(pairs.flows as Float64Array);
  const program = {
    ...pairMatrix(problem, pairs, columns),
    response: writeDifferences(pairs, response, new Float64Array(count)),
    below: above.map((weight) => -weight),
    above,
    l1,
    ridge: byColumn((j, k) => {
      const size = Math.abs(beta[j]) || bandwidth / widths[k];
      return Math.max(0, (coordinate.slope(term, j, size) - l1[k]) / size || 0);
    }),
    linear: products.map((product) => -product),
  };
  const solveWithin = (reach: number): ReturnType<typeof solvePiecewiseLinear> =>
    solvePiecewiseLinear(
      {
        ...program,
        lower: byColumn((j, k) => Math.max(term.lower[j], beta[j] - reach / widths[k])),
        upper: byColumn((j, k) => Math.min(term.upper[j], beta[j] + reach / widths[k])),
      },
      { start, startDual, maxIterations: problem.maxIterations, kernels: problem.workspace.kind },
    );
  let outcome = solveWithin(Infinity);
  // The relaxation is bounded if the smoothed fit is exact. If it is not, a solve within a small box shows which pairs
  // must be added.
  if (outcome.status === 'unbounded') outcome = solveWithin(4 * bandwidth);
  problem.reportIterations(outcome.status === 'unfinished' ? problem.maxIterations : 0);
  pairs.flows = outcome.dual;
  const cleaned = outcome.coefficients.map((value, k) => {
    const free = term.lower[columns[k]] <= 0 && term.upper[columns[k]] >= 0;
    return free && Math.abs(value) * widths[k] < NEGLIGIBLE * spread ? 0 : value;
  });
  return {
    point: sparsePoint(cleaned, columns),
    dual: addToRows(pairs, outcome.dual, rest),
    finished: outcome.status === 'optimal',
  };
}
