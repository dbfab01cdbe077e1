import { denseValues, type Problem, sparsePoint } from '@sparsefit/core';
import { clamp } from '../exact/program';
import type { SmoothedLoss, Smoothing } from '../smoothed/loss';
import type { Algorithm } from './finish';
import { type CheckRows, checkRows, type Rows, residualSize, residuals } from './rows';
import { type RowProx, Splitting } from './splitting';

/** The most coordinate sweeps in a β step that is meant to be exact. */
const SWEEPS = 50;
/** How often σ follows the size of the residuals, and the certificate of a smooth loss is read. */
const PERIOD = 10;
/** After this many steps σ stays fixed, as the proof of convergence needs. */
const SETTLED = 50;

function checkProx({ levels }: CheckRows): RowProx {
  return (row, centre, sigma) => centre - clamp(centre, (levels[row] - 1) / sigma, levels[row] / sigma);
}

/** The root of ℓ′(z) + σ(z − centre), which rises. Since τ − 1 ≤ ℓ′ ≤ τ, a bracket guards Newton's method. */
function smoothedProx({ tau, kernel, bandwidth }: Smoothing): RowProx {
  return (_row, centre, sigma, near) => {
    let low = centre - tau / sigma;
    let high = centre + (1 - tau) / sigma;
    let z = clamp(near, low, high);
    for (let k = 0; k < 100; k++) {
      const a = Math.abs(z) / bandwidth;
      const excess = (z < 0 ? tau - 1 + kernel.tail(a) : tau - kernel.tail(a)) + sigma * (z - centre);
      const next = z - excess / (kernel.density(a) / bandwidth + sigma);
      if (Math.abs(excess) < 1e-12 || next === z) return next;
      if (excess > 0) high = z;
      else low = z;
      // A Newton step can land on the far end of the bracket, and from there on the near end again.
      z = next >= low && next <= high && k % 4 < 3 ? next : (low + high) / 2;
    }
    return z;
  };
}

function dualOf({ multiplier }: Splitting, { weights }: Rows): Float64Array {
  return multiplier.map((value, i) => weights[i] * value);
}

/** ADMM with σ = `sigma` over the mean size of the residuals. The multiplier carries over from the last λ. */
function fixedAdmm(problem: Problem, rows: Rows, prox: RowProx, sigma: number): Algorithm {
  const splitting = new Splitting(problem, rows, prox);
  const { tolerance, loss } = problem;
  return (term, beta, budget) => {
    splitting.split.set(splitting.begin(term, beta, SWEEPS));
    const initial = residualSize(splitting.split, rows);
    let size = initial;
    let spent = 0;
    while (spent < budget) {
      spent++;
      const { primal, dual } = splitting.step(term, beta, sigma / size);
      if (loss.kind !== 'smooth' && Math.max(primal / size, dual) <= 0.01 * tolerance) break;
      if (spent % PERIOD > 0) continue;
      if (loss.kind === 'smooth' && problem.certify({ point: sparsePoint(beta) }, term).error <= tolerance)
        break;
      if (spent <= SETTLED)
        size = Math.max(residualSize(residuals(problem, rows, beta), rows), 0.01 * initial);
    }
    return { beta, guess: dualOf(splitting, rows), spent };
  };
}

/** Gao (2015), with the z step of ρ: the printed one belongs to 2ρ, and halves λ. */
export function checkAdmm(problem: Problem, { sigma }: { sigma: number }): Algorithm {
  const rows = checkRows(problem);
  return fixedAdmm(problem, rows, checkProx(rows), sigma);
}

/** Algorithm 3 of Tan, Wang and Zhou (2022), with u/σ for its u/√σ, and loss and penalty on one scale. */
export function smoothedAdmm(problem: Problem, { sigma }: { sigma: number }): Algorithm {
  const rows = { response: problem.observed.y, weights: problem.weights };
  return fixedAdmm(problem, rows, smoothedProx((problem.loss as SmoothedLoss).smoothing), sigma);
}

/**
 * Algorithm 1 of Mirzaeifard and others (2022): one sweep a step, from zero, while σ grows. The printed β
 * step has y − z with the wrong sign, and the z step thresholds at σ/2 for 1/(2σ). Since Σ1/σ is finite,
 * fast growth can freeze the iterate at a point that is not stationary.
 */
export function increasingAdmm(
  problem: Problem,
  { sigma, growth }: { sigma: number; growth: number },
): Algorithm {
  const rows = checkRows(problem);
  const splitting = new Splitting(problem, rows, checkProx(rows));
  const origin = denseValues(problem.origin, problem.design.columns);
  const scale = problem.loss.coefficientScale?.() ?? residualSize(residuals(problem, rows, origin), rows);
  return (term, _start, budget) => {
    const beta = origin.map((value, j) => clamp(value, term.lower[j], term.upper[j]));
    splitting.begin(term, beta, 1);
    splitting.split.fill(0);
    splitting.multiplier.fill(0);
    let spent = 0;
    // Once σ has grown by 1e12, steps are lost in rounding.
    for (let factor = growth; spent < budget && factor < 1e12; spent++, factor *= growth) {
      const { primal, dual } = splitting.step(term, beta, (factor * sigma) / scale);
      if (Math.max(primal / scale, dual) <= 0.01 * problem.tolerance) break;
    }
    return { beta, guess: dualOf(splitting, rows), spent };
  };
}
