import type { Point } from '../contracts/design';
import type { SmoothLoss } from '../contracts/loss';
import type { BlockPenalty, Term } from '../contracts/penalty';
import type { Problem, SmoothObjective } from '../contracts/problem';
import { Cholesky } from '../linalg/cholesky';
import { GramCache } from '../linalg/gram-cache';
import { DEPENDENT_SQUARE } from '../numerics/tolerances';
import { coordinate } from '../penalties/coordinate';
import { denseValues } from '../problem/point';
import { BlockPoint } from './block-violations';
import { isSeparable } from './certifier';
import { summarize } from './term-summary';

/** The tests factor a matrix of this order at most. */
const MAX_COLUMNS = 2000;
/** Two rows this far apart in the predictor differ in odds by more than 1,000. */
const WIDE_SPREAD = 7;
/** A computed direction is trusted to this share of its longest move. */
const DIRECTION_ERROR = 1e-4;
/** A direction with less than this share of the null model's curvature is one that the loss has left behind. */
const VANISHED_CURVATURE = 1e-5;
/** A column takes part in a direction when it has this share of the largest part. */
const NOTABLE_PART = 1e-3;

/** The point's coordinates that could grow without limit at no cost in the term. */
export function flatCoordinates(problem: Problem, point: Point, term: Term): number[] {
  // A convex penalty is never flat for ever, so only free slopes can be. Intercepts alone are of no interest.
  if (term.penalty.convex && term.lambda > 0 && summarize(term).firstFree >= problem.slopes) return [];
  const blockSlopes = isSeparable(term)
    ? undefined
    : new BlockPoint(problem, point, term as Term<BlockPenalty>).slopes(term as Term<BlockPenalty>);
  const flat: number[] = [];
  for (let k = 0; k < point.indices.length; k++) {
    const j = point.indices[k];
    const beta = point.values[k];
    const slope = isSeparable(term) ? coordinate.slope(term, j, beta) : (blockSlopes as Float64Array)[j];
    if (!(slope > 0 || Number.isFinite(beta > 0 ? term.upper[j] : term.lower[j]))) flat.push(j);
  }
  return flat;
}

/**
 * Tells a minimum from a point on the way to infinity, where the gradient is just as small. The proof
 * is a direction along which the loss falls for ever, the penalty is flat, and no bound intervenes.
 */
export class DivergenceTest {
  private readonly problem: Problem;
  private readonly gram: GramCache;
  private readonly factor: Cholesky;
  /** The slopes of each direction found so far. One stays a proof for as long as the term is flat in all of them. */
  private readonly proofs = new Map<string, readonly number[]>();
  private nullCurvature: number | undefined;

  constructor(problem: Problem) {
    this.problem = problem;
    this.gram = new GramCache(problem.workspace, problem.design);
    this.factor = new Cholesky(problem.workspace);
  }

  /** The columns of x that have no finite best coefficient at this point, in order. */
  divergentColumns(point: Point, term: Term): number[] {
    const { loss, objective, slopes, features } = this.problem;
    if (loss.kind !== 'smooth' || !loss.recedes || !objective) return [];
    const flat = flatCoordinates(this.problem, point, term);
    if (!flat.some((j) => j < slopes)) return [];
    const columns = Int32Array.from(flat);
    for (const direction of this.candidates(loss, objective, point, columns)) {
      const open = direction.map((step, k) =>
        Number.isFinite((step > 0 ? term.upper : term.lower)[flat[k]]) ? 0 : step,
      );
      const moved = this.recedes(loss, columns, open) ? this.movedSlopes(columns, open) : [];
      if (moved.length > 0) this.proofs.set(moved.join(), moved);
    }
    const isFlat = new Set(flat);
    const proven = [...this.proofs.values()].filter((moved) => moved.every((j) => isFlat.has(j))).flat();
    return [...new Set(proven.map((j) => j % features))].sort((a, b) => a - b);
  }

  private candidates(
    loss: SmoothLoss,
    objective: SmoothObjective,
    point: Point,
    columns: Int32Array,
  ): Float64Array[] {
    const { design, weights, origin, outputs } = this.problem;
    const dense = denseValues(point, design.columns);
    const values = Float64Array.from(columns, (j) => dense[j]);
    // When every row is separated, the point itself is such a direction.
    if (this.recedes(loss, columns, values, 0)) return [values];
    // When only some are, their curvature has vanished.
    const curvature = objective.curvature(point).slice();
    const mean = curvature.reduce((a, b) => a + b);
    const vanished = curvature.some((value, i) => value < 1e-3 * mean * weights[i]);
    // Under a loss that couples rows, separation need not show in the Hessian's diagonal. It shows as a wide
    // predictor.
    const predictor = loss.hessian && this.problem.predictor(point);
    const spread = predictor?.some((eta) => Math.abs(eta - predictor[0]) > WIDE_SPREAD);
    if (columns.length > MAX_COLUMNS || !(vanished || spread)) return [];
    this.gram.reset(curvature, predictor && loss.hessian?.(predictor));
    this.gram.append(columns);

    // A Newton step moves the separated rows alone, by about 1.
    const step = new Float64Array(columns.length);
    objective.gradient(point, columns, step);
    this.factorize(step.map(() => 0));
    this.factor.solve(step);

    // Further out their gradient is lost to rounding. What remains is the part of the point in which H vanishes,
    // and (H + R)⁻¹R keeps that part while it shrinks the rest.
    this.nullCurvature ??= objective.curvature(origin).reduce((a, b) => a + b) / outputs;
    const unit = (VANISHED_CURVATURE * this.nullCurvature * outputs) / design.rows;
    const ridge = values.map((_, k) => unit * design.norms[columns[k]] ** 2);
    this.factorize(ridge);
    for (let pass = 0; pass < 3; pass++) {
      for (let k = 0; k < values.length; k++) values[k] *= ridge[k];
      this.factor.solve(values);
    }
    return [step.map((value) => -value), values];
  }

  private factorize(ridge: Float64Array): void {
    const positions = Int32Array.from(ridge.keys());
    const write = (row: number, out: Float64Array): void => {
      this.gram.readRow(row, positions, out);
      out[row] += ridge[row];
    };
    this.factor.clear();
    this.factor.extend(ridge.length, write, DEPENDENT_SQUARE.reproduce);
  }

  private recedes(
    loss: SmoothLoss,
    columns: Int32Array,
    direction: Float64Array,
    error = DIRECTION_ERROR,
  ): boolean {
    const { design, outputs } = this.problem;
    const move = new Float64Array(design.rows);
    design.addCombination(columns, direction, move);
    // A move that all outputs share changes nothing, and must not widen the slack.
    const rows = loss.reference === 'centred' ? design.rows / outputs : design.rows;
    let longest = 0;
    for (let at = 0; at < move.length; at++)
      longest = Math.max(longest, Math.abs(rows < move.length ? move[at] - move[at % rows] : move[at]));
    return longest > 0.1 && longest < Infinity && loss.recedes?.(move, error * longest) === true;
  }

  /** The slopes that have a notable part in a direction. */
  private movedSlopes(columns: Int32Array, direction: Float64Array): number[] {
    const { design, slopes, features, loss } = this.problem;
    const steps = denseValues({ indices: columns, values: direction }, design.columns);
    const part = (j: number): number => {
      if (j >= slopes) return 0;
      let size = loss.reference === 'centred' ? 0 : Math.abs(steps[j]);
      for (let other = j % features; loss.reference === 'centred' && other < slopes; other += features)
        size = Math.max(size, Math.min(Math.abs(steps[j]), Math.abs(steps[j] - steps[other])));
      return size * design.norms[j];
    };
    const parts = Array.from(columns, part);
    const largest = parts.reduce((a, b) => Math.max(a, b));
    return [...columns].filter((_, k) => parts[k] > NOTABLE_PART * largest).sort((a, b) => a - b);
  }
}
