import { coordinate, type Problem, sparsePoint } from '@sparsefit/core';
import { clamp, movableColumns } from '../exact/program';
import { MAX_COLUMNS, type NormalEquations, products } from './normal-equations';
import { type CheckRows, isPenalized, residualSize, residuals, type Separable } from './rows';

const MAX_ROUNDS = 30;

/**
 * Moves a dual vector until zⱼᵀd = P′(|βⱼ|)·sign βⱼ on `columns`. Moving dᵢ widens the gap by |rᵢ| times
 * as much, so rows with small residuals move most. A row that leaves its interval is put back, and held.
 */
function project(
  problem: Problem,
  { weights, levels }: CheckRows,
  equations: NormalEquations,
  goal: { columns: Int32Array; targets: Float64Array },
  from: { dual: Float64Array; freedom: Float64Array },
): Float64Array {
  const { columns, targets } = goal;
  const dual = from.dual.slice();
  const freedom = from.freedom.slice();
  const change = new Float64Array(dual.length);
  for (let round = 1, inside = false; !inside; round++) {
    equations.factor(columns, freedom);
    // The second pass removes what rounding left in the first.
    for (let pass = 0; pass < 2; pass++) {
      const step = products(problem, dual, columns).map((product, k) => targets[k] - product);
      equations.solve(step);
      problem.design.addCombination(columns, step, change.fill(0));
      for (let i = 0; i < dual.length; i++) dual[i] += freedom[i] * change[i];
    }
    // If the dual is still outside its box, the certificate scales it down, which keeps the equations of the free
    // columns.
    if (round === MAX_ROUNDS) break;
    inside = true;
    for (let i = 0; i < dual.length; i++) {
      const kept = clamp(dual[i], weights[i] * (levels[i] - 1), weights[i] * levels[i]);
      if (Math.abs(kept - dual[i]) <= 1e-9 * weights[i]) continue;
      dual[i] = kept;
      freedom[i] = 1e-6 * Math.min(freedom[i], weights[i]);
      inside = false;
    }
  }
  return dual;
}

/**
 * A feasible dual vector for an unfinished iterate, so that its duality gap is a true bound on how far it
 * is from the optimum. `guess` is the algorithm's own multiplier; without one, the residuals' signs serve.
 */
export function feasibleDual(
  problem: Problem,
  rows: CheckRows,
  term: Separable,
  equations: NormalEquations,
  { beta, guess }: { beta: Float64Array; guess?: Float64Array },
): Float64Array | undefined {
  const { weights, levels } = rows;
  const residual = residuals(problem, rows, beta);
  const size = residualSize(residual, rows);
  const from = {
    dual: guess ?? residual.map((value, i) => weights[i] * (levels[i] - (value < 0 ? 1 : 0))),
    freedom: residual.map((value, i) => weights[i] / (1e-6 + Math.abs(value) / size)),
  };
  const inner = movableColumns(term).filter((j) => beta[j] > term.lower[j] && beta[j] < term.upper[j]);
  const free = inner.filter((j) => coordinate.slope(term, j, beta[j]) === 0);
  const active = inner.filter((j) => beta[j] !== 0 || !isPenalized(term, j));
  const point = sparsePoint(beta);
  let best: { dual?: Float64Array; error: number } = { error: Infinity };
  for (const columns of active.length > free.length && active.length <= residual.length
    ? [free, active]
    : [free]) {
    if (columns.length > MAX_COLUMNS) continue;
    const targets = Float64Array.from(
      columns,
      (j) => Math.sign(beta[j]) * coordinate.slope(term, j, beta[j]),
    );
    const dual = project(problem, rows, equations, { columns, targets }, from);
    const { error } = problem.certify({ point, dual }, term);
    if (error < best.error) best = { dual, error };
  }
  return best.dual;
}
