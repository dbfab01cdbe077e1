import type { PiecewiseLinearLoss } from '../contracts/loss';
import type { BlockPenalty, Term } from '../contracts/penalty';
import type { Candidate, Certificate, Problem } from '../contracts/problem';
import { indexRange } from '../input/vector';
import { bisect } from '../numerics/roots';
import { ROUNDING } from '../numerics/tolerances';
import type { BlockCursor } from '../penalties/block-cursor';
import { BlockPoint } from './block-violations';
import { closeGap, type Measure, NEGLIGIBLE, type Primal, primalOf } from './gap';

/** The least multiple of the loaded unit's λ values at which its prox sends `excess` to 0. */
function dualNorm({ convex, slopes }: BlockCursor, excess: Float64Array, unit: number): number {
  if (excess.every((value) => value === 0)) return 0;
  if (!convex) return Infinity;
  if (convex.dualNorm) return convex.dualNorm(excess, slopes, unit);
  const out = new Float64Array(excess.length);
  const moves = (multiple: number): boolean => {
    const lambdas = slopes.map((slope) => multiple * slope);
    convex.prox(excess, 1, lambdas, unit, out);
    return out.some((value) => value !== 0);
  };
  return moves(1) ? Infinity : bisect(moves, 0, 1);
}

/** The convex penalty that is certified at the loaded unit, at other values. */
function convexValue({ convex, slopes }: BlockCursor, values: Float64Array, unit: number): number {
  return convex ? convex.value(values, slopes, unit) : 0;
}

/**
 * With c = Zᵀd, a proximal step from β gives a point b and a subgradient s of the blocks' penalty h there, so
 * that h*(s) = sᵀb − h(b). What is left, e = c − Qβ − s, has a dual norm ε. Then c/(1 + ε) is a convex
 * combination of Qβ + s and a subgradient at 0, and the optimum is at least
 * [dᵀr + cᵀβ − ½βᵀQβ − h*(s)]/(1 + ε).
 */
function measure(
  problem: Problem,
  loss: PiecewiseLinearLoss,
  term: Term<BlockPenalty>,
  at: BlockPoint,
  primal: Primal,
  given: Float64Array,
): Measure {
  const { design } = problem;
  const shrink = Math.max(1, loss.gauge(given));
  const downhill = given.map((value) => -value / shrink);
  const gradient = new Float64Array(design.columns);
  const roughness = design.roughProducts(downhill, indexRange(design.columns), gradient);
  const columns = at.withActive(at.candidateFilter(term, gradient)(roughness));
  const exact = new Float64Array(columns.length);
  design.products(downhill, columns, exact);
  for (let k = 0; k < columns.length; k++) gradient[columns[k]] = exact[k];

  const length = Math.sqrt(downhill.reduce((sum, value) => sum + value * value, 0));
  const violators: number[] = [];
  const free: number[] = [];
  let bound = downhill.reduce((sum, value, i) => sum - value * primal.residuals[i], 0);
  let largest = 0;
  let missed = 0;
  at.forEachUnit(columns, (unit) => {
    const cursor = at.load(term, unit, gradient);
    const { members, values, moved, residual } = cursor;
    at.step(term, 1 / (primal.objective || 1));
    bound += convexValue(cursor, moved, unit);
    const excess = residual.slice();
    members.forEach((j, k) => {
      const scale = design.norms[j] * length;
      const subgradient = -cursor.gradient[k] - residual[k];
      bound +=
        subgradient * (values[k] - moved[k]) + values[k] * (residual[k] + 0.5 * (at.coupled?.[j] ?? 0));
      const open = moved[k] > term.lower[j] && moved[k] < term.upper[j];
      if (open && !(cursor.convex && (cursor.slopes[k] > 0 || cursor.convex.metric))) free.push(j);
      if (Math.abs(residual[k]) > NEGLIGIBLE * scale) return;
      if (residual[k] !== 0) missed = Math.max(missed, Math.abs(residual[k]) / scale - ROUNDING);
      excess[k] = 0;
    });
    const size = dualNorm(cursor, excess, unit);
    if (size > problem.tolerance) for (const j of members) violators.push(j);
    largest = Math.max(largest, size);
  });
  const gap = primal.objective - bound / (1 + largest);
  const error = gap <= primal.rounding ? 0 : (gap - primal.rounding) / primal.objective;
  return { error: Math.max(error, missed), violators: Int32Array.from(violators), free };
}

/** The relative duality gap under a block penalty. A nonconvex one is replaced by its tangent at the candidate. */
export function certifyBlockGap(
  problem: Problem,
  loss: PiecewiseLinearLoss,
  candidate: Candidate,
  term: Term<BlockPenalty>,
): Certificate {
  const at = new BlockPoint(problem, candidate.point, term);
  let penalty = at.coupled?.reduce((sum, value, j) => sum + 0.5 * value * at.beta[j], 0) ?? 0;
  at.forEachUnit(at.withActive(), (unit) => {
    const cursor = at.load(term, unit, at.beta);
    cursor.linearize();
    penalty += convexValue(cursor, cursor.values, unit);
  });
  const primal = primalOf(problem, loss, candidate, penalty);
  return closeGap(problem, loss, candidate, term, primal, (side, dual) =>
    measure(problem, loss, term, at, side, dual),
  );
}
