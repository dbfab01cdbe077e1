import type { Point } from '../contracts/design';
import type { PiecewiseLinearLoss } from '../contracts/loss';
import type { SeparablePenalty, Term } from '../contracts/penalty';
import type { Certificate, Problem } from '../contracts/problem';
import { indexRange } from '../input/vector';
import { selectWeighted } from '../linalg/select';
import { ROUNDING } from '../numerics/tolerances';
import { coordinate } from '../penalties/coordinate';
import { PointMemory } from '../problem/point';
import { Axis, type AxisMove } from './axis';
import { type Primal, primalOf } from './gap';

type Separable = Term<SeparablePenalty>;

/** With no finite slope at 0, a duality gap says nothing about which coefficients should be 0. */
export function needsAxisMoves({ loss }: Problem, term: Term): boolean {
  const { penalty } = term;
  if (loss.kind === 'smooth' || penalty.kind === 'block' || penalty.convex) return false;
  return coordinate.jumps({ ...term, penalty, lambda: term.lambda || 1 });
}

/** Moves each free intercept of a predictor to its best value: a weighted quantile of its rows' residuals. */
function interceptFitter(
  { design, slopes, outputs }: Problem,
  { pieces, response }: PiecewiseLinearLoss,
  { lower, upper }: Term,
): (predictor: Float64Array) => void {
  if (!pieces) return () => {};
  const rows = design.rows / outputs;
  const widths = pieces.above.map((above, i) => above - pieces.below[i]);
  const residuals = new Float64Array(design.rows);
  const blocks = Array.from(indexRange(design.columns - slopes))
    .filter((output) => lower[slopes + output] === -Infinity && upper[slopes + output] === Infinity)
    .map((output) => {
      const first = output * rows;
      const items = indexRange(rows).map((i) => first + i);
      return { first, items, target: items.reduce((sum, i) => sum + pieces.above[i], 0) };
    });
  return (predictor) => {
    for (const { first, items, target } of blocks) {
      for (let i = first; i < first + rows; i++) residuals[i] = response[i] - predictor[i];
      const shift = residuals[items[selectWeighted(items, rows, residuals, widths, target)]];
      for (let i = first; i < first + rows; i++) predictor[i] += shift;
    }
  };
}

/** What moving one coefficient away from a point can save under a piecewise-linear loss, with the intercepts refitted. */
export class AxisMoves {
  readonly primal: Primal;
  private readonly problem: Problem;
  private readonly term: Term;
  /** The loss, less what outlying responses add to it. */
  private readonly size: number;
  private readonly point = new PointMemory();
  private readonly axes: Axis[] = [];
  private readonly lossAfter: (column: number, change: number) => number;

  constructor(problem: Problem, point: Point, term: Term) {
    const { design } = problem;
    const loss = problem.loss as PiecewiseLinearLoss;
    this.problem = problem;
    this.term = term;
    this.point.keep(point);
    this.primal = primalOf(problem, loss, { point }, 0);
    this.size = problem.outliers()?.lossValue(point) ?? this.primal.loss;
    const predictor = problem.predictor(point);
    const fitIntercepts = interceptFitter(problem, loss, term);
    const entries = new Float64Array(design.rows);
    const moved = predictor.slice();
    fitIntercepts(moved);
    const unmoved = loss.value(moved);
    let loaded = -1;
    this.lossAfter = (column, change) => {
      if (change === 0) return unmoved;
      if (loaded !== column) design.readColumn(column, entries);
      loaded = column;
      for (let i = 0; i < moved.length; i++) moved[i] = predictor[i] + change * entries[i];
      fitIntercepts(moved);
      return loss.value(moved);
    };
  }

  /** Whether its samples of the loss hold for this point and these bounds. */
  serves(point: Point, { lower, upper }: Term): boolean {
    return lower === this.term.lower && upper === this.term.upper && this.point.matches(point);
  }

  /** The best move of coordinate j, unless no move saves more than rounding. Free coordinates are left to the gap. */
  best(term: Separable, j: number): AxisMove | undefined {
    const { design } = this.problem;
    const { beta, rounding } = this.primal;
    const lambda = term.lambda * term.factors[j];
    if (!(lambda > 0) || term.lower[j] === term.upper[j]) return undefined;
    // The first samples move the predictor by about a residual, and by far more than its rounding.
    const step = ((this.size + (1e-6 * rounding) / ROUNDING || 1) * Math.sqrt(design.rows)) / design.norms[j];
    const lossAt = (value: number): number => this.lossAfter(j, value - beta[j]);
    this.axes[j] ??= new Axis(lossAt, beta[j], [term.lower[j], term.upper[j]], step, rounding);
    const ridge = Math.max(0, coordinate.curvatureRange(term.penalty, lambda)?.most ?? 0);
    const move = this.axes[j].search((value) => coordinate.value(term, j, value), ridge);
    return move.bound > rounding ? move : undefined;
  }

  /** Adds to the certificate of the support a bound on the share of the objective that one move could save. */
  certify(term: Separable, support: Certificate): Certificate {
    const { beta, rounding } = this.primal;
    const objective = beta.reduce((sum, value, j) => sum + coordinate.value(term, j, value), this.size);
    const violators = new Set(support.violators);
    let { error } = support;
    let move: Certificate['move'];
    let largest = 0;
    for (let column = 0; column < this.problem.slopes; column++) {
      const best = this.best(term, column);
      if (!best) continue;
      // The objective is never negative.
      const share = Math.min(1, (best.bound - rounding) / objective);
      error = Math.max(error, share);
      if (share > this.problem.tolerance) violators.add(column);
      if (best.saving > largest) [largest, move] = [best.saving, { column, value: best.value }];
    }
    return { error, violators: Int32Array.from(violators), move };
  }
}
