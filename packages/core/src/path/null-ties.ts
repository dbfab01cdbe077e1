import { isSeparable } from '../certificate/certifier';
import { dualProducts } from '../certificate/gap';
import type { Point } from '../contracts/design';
import type { PiecewiseLinearLoss } from '../contracts/loss';
import type { Problem } from '../contracts/problem';
import type { IterativeSolver, Solution } from '../contracts/solver';
import { bisect } from '../numerics/roots';
import { lassoPenalty } from '../penalties/convex';
import { coordinate } from '../penalties/coordinate';
import { denseValues } from '../problem/point';

/** Each trial is this share of the least λ so far at which the null model was optimal. */
const TRIAL_SHARES = [0.8, 0.6, 0.5, 0.25, 0.1, 0.01, 0];
const MAX_TRIALS = 50;
const MAX_BISECTIONS = 16;
const BLOCK_ACCURACY = 1e-3;

/** Whether more residuals are at a corner of the loss than the null model has coefficients to put there. */
function hasTies(problem: Problem, loss: PiecewiseLinearLoss, point: Point, slack = 0): boolean {
  const predictor = problem.predictor(point);
  const residuals = loss.response.map((value, i) => value - predictor[i]);
  const tie = slack + 1e-12 * predictor.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  // A loss without pieces has its corners where two residuals are equal.
  const corners = loss.pieces
    ? residuals.reduce((count, value) => count + (Math.abs(value) <= tie ? 1 : 0), 0)
    : residuals
        .sort()
        .reduce((count, value, i) => count + (i > 0 && value - residuals[i - 1] <= tie ? 1 : 0), 0);
  const { factors, lower, upper } = problem.term;
  const fitted = point.indices.filter(
    (j, k) =>
      j < problem.slopes && factors[j] === 0 && point.values[k] > lower[j] && point.values[k] < upper[j],
  );
  return corners > fitted.length + problem.design.columns - problem.slopes;
}

/**
 * With ties, many duals prove the null model optimal, and most of them overstate λmax. Its true value is the
 * largest ratio of loss saved to ℓ1 norm spent, which Dinkelbach's (1967) iteration reaches in a few solves.
 * The dual of the last serves the null model too. `everywhere` says that no column would ever enter.
 */
export function resolveTies(
  problem: Problem,
  solver: IterativeSolver,
  nullModel: Solution,
): { nullModel: Solution; everywhere: boolean } {
  const { loss, design } = problem;
  const { point } = nullModel;
  const unit = { ...problem.term, lambda: 1 };
  const first = unit.factors.findIndex((factor) => factor > 0);
  const sparsifies = isSeparable(unit) && coordinate.slope(unit, first, 0) > 0;
  if (loss.kind === 'smooth' || !nullModel.dual || !sparsifies || !hasTies(problem, loss, point))
    return { nullModel, everywhere: false };

  const { factors, lower, upper } = unit;
  const beta = denseValues(point, design.columns);
  const norm = ({ indices, values }: Point): number =>
    values.reduce((sum, value, k) => sum + factors[indices[k]] * Math.abs(value), 0);
  const boundFrom = (dual: Float64Array): number =>
    dualProducts(problem, dual).reduce((largest, product, j) => {
      const outward = product > 0 ? beta[j] >= 0 && beta[j] < upper[j] : beta[j] <= 0 && beta[j] > lower[j];
      return factors[j] > 0 && outward ? Math.max(largest, Math.abs(product) / factors[j]) : largest;
    }, 0);
  const nullLoss = problem.lossValue(point);
  if (nullLoss === 0)
    return { nullModel: { ...nullModel, dual: new Float64Array(design.rows) }, everywhere: true };

  let best = nullModel;
  let high = boundFrom(nullModel.dual);
  let low = 0;
  let start = point;
  for (let trial = 0; trial < MAX_TRIALS && low < high * (1 - 1e-10); trial++) {
    const lambda = low || high * (TRIAL_SHARES[trial] ?? 0);
    const term = { ...unit, penalty: lassoPenalty, lambda };
    const solution = solver.solve(term, start);
    start = solution.point;
    const spent = norm(start) - norm(point);
    const saved = nullLoss - problem.lossValue(start);
    if (spent > 0 && saved - lambda * spent > 1e-12 * nullLoss) {
      low = saved / spent;
      continue;
    }
    // An inexact solver proves nothing, and leaves the bound as it is.
    const { dual } = solution;
    if (!dual || problem.certify({ point, dual }, term).error > 1e-3 * problem.tolerance) break;
    best = { ...nullModel, dual };
    if (lambda === 0) return { nullModel: best, everywhere: true };
    high = Math.min(lambda, boundFrom(dual));
  }
  return { nullModel: best, everywhere: false };
}

/**
 * The same for a block penalty, whose value need not be proportional to λ. It bisects on whether the dual of a
 * solve proves the null model optimal. `bound` gives the λmax that a dual implies.
 */
export function resolveBlockTies(
  problem: Problem,
  solver: IterativeSolver,
  nullModel: Solution,
  bound: (model: Solution) => number,
): Solution {
  const { loss, term, tolerance } = problem;
  if (isSeparable(term) || loss.kind === 'smooth') return nullModel;
  // The solver need not have put the residuals exactly on their corner.
  if (
    !hasTies(
      problem,
      loss,
      nullModel.point,
      tolerance * (problem.outliers() ?? problem).lossValue(nullModel.point),
    )
  )
    return nullModel;
  let best = nullModel;
  const top = bound(nullModel);
  if (!(top > 0 && top < Infinity)) return nullModel;
  let trials = 0;
  const leavesNull = (lambda: number): boolean => {
    trials++;
    const candidate = { ...nullModel, dual: solver.solve({ ...term, lambda }, nullModel.point).dual };
    if (problem.certify(candidate, { ...term, lambda }).error > tolerance / 2) return true;
    best = candidate;
    return false;
  };
  // Most ties leave the bound as it is, which the first trial shows.
  const nearTop = top * (1 - BLOCK_ACCURACY);
  if (!leavesNull(nearTop))
    bisect(
      leavesNull,
      0,
      nearTop,
      (low, high) => trials >= MAX_BISECTIONS || low >= high * (1 - BLOCK_ACCURACY),
    );
  return best;
}
