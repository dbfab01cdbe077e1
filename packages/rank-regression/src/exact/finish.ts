import { coordinate, denseValues, type Point, type Solution } from '@sparsefit/core';
import type { Ranking } from '../ranking';
import { type Relaxation, solveRelaxation } from './relaxation';

const MAX_ROUNDS = 40;
/** The most entries of a matrix of differences: 256 MiB. */
const MAX_ENTRIES = 2 ** 25;
/** Residuals that differ by less than this share of the terms in them are tied. */
const TIE = 1e-12;
/** A column whose smoothed gradient is this near to its threshold may well enter. */
const NEARLY = 0.8;

/** Adds the columns at 0 whose product with the dual may pass `share` of their threshold. Returns how many. */
function admit(
  { problem, term }: Relaxation,
  dual: Float64Array,
  share: number,
  columns: Set<number>,
): number {
  const { design } = problem;
  const outside = Int32Array.from(term.factors.keys()).filter(
    (j) => term.lower[j] < term.upper[j] && !columns.has(j),
  );
  if (outside.length === 0) return 0;
  const products = new Float64Array(outside.length);
  const error = design.roughProducts(dual, outside, products);
  const before = columns.size;
  outside.forEach((j, k) => {
    const least = share * coordinate.slope(term, j, 0) - error * design.norms[j];
    if ((term.upper[j] > 0 && products[k] >= least) || (term.lower[j] < 0 && -products[k] >= least))
      columns.add(j);
  });
  return columns.size - before;
}

/**
 * Goes from a smoothed fit to the exact one. Each round solves the relaxation, and then adds the pairs and the
 * columns that its answer shows to be missing. Returns nothing if a narrower bandwidth is the better way on.
 */
export function finish(relaxation: Relaxation, smoothed: Point, ranking: Ranking): Solution | undefined {
  const { problem, term, pairs, spread } = relaxation;
  const { design, observed } = problem;
  const columns = new Set(smoothed.indices);
  // When few columns are left out, carrying them all costs less than another round would.
  admit(relaxation, relaxation.assumed, design.columns <= 2 * columns.size ? 0 : NEARLY, columns);
  if (columns.size === 0) columns.add(term.lower.findIndex((lower, j) => lower < term.upper[j]));
  let point = smoothed;
  let settled: Solution | undefined;
  let least = Infinity;
  for (let round = 0; round < MAX_ROUNDS && pairs.size * columns.size <= MAX_ENTRIES; round++) {
    const beta = denseValues(point, design.columns);
    const { finished, ...solution } = solveRelaxation(relaxation, Int32Array.from(columns), beta);
    if (!finished) break;
    point = solution.point;
    const size = point.values.reduce(
      (sum, value, k) => sum + Math.abs(value) * design.norms[point.indices[k]],
      0,
    );
    const tie = TIE * (spread + size / Math.sqrt(design.rows));
    const limit = 50 + (pairs.size >> 1);
    const broken = pairs.addBroken(ranking.sort(observed.y, problem.predictor(point)), tie, limit);
    if (broken >= limit && !pairs.complete) break;
    if (admit(relaxation, solution.dual, 1, columns) + broken > 0) continue;

    // What is left is the elastic net's difference from a penalty of another shape, which each round shrinks.
    const { error } = problem.certify(solution, term);
    if (!(error < 0.9 * least)) break;
    least = error;
    settled = solution;
    if (error <= 1e-3 * problem.tolerance) break;
  }
  return settled;
}
