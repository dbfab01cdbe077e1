import {
  type Engine,
  type IterativeSolver,
  type Point,
  type Problem,
  robustSpread,
  type SeparablePenalty,
  type Solution,
  type SolverDefinition,
  sparsePoint,
  type Term,
} from '@sparsefit/core';
import { ConvolutedLoss } from '../convoluted-loss';
import { Ranking } from '../ranking';
import { WilcoxonLoss } from '../wilcoxon-loss';
import { finish } from './finish';
import { countNearPairs, NearPairs } from './near-pairs';

/** Each bandwidth is this many times narrower than the one before. The last is near the rounding of y. */
const SHRINKAGE = 4;
const STAGES = 19;
const LONGEST_LEAP = 3;
/** A smoothed fit is only a guide, so it gets no more iterations than this. */
const MAX_SMOOTH_ITERATIONS = 1000;
/** When a narrower bandwidth keeps this share of the near pairs, most of them are true ties. */
const STALLED = 0.7;
/** The budget of near pairs for each active column. With fewer, the smoothed fits cost more and need more repairs. */
const PAIRS_PER_COLUMN = 16;
/** With this many active columns a repair takes hundreds of steps, so pairs up to `MARGIN` bandwidths apart are kept. */
const MANY_COLUMNS = 64;
const MARGIN = 2.5;

interface Outcome {
  readonly solution: Solution;
  readonly error: number;
}

interface Stage {
  readonly loss: ConvolutedLoss;
  readonly solver: IterativeSolver;
}

function samePoint(a: Point, b: Point): boolean {
  return (
    a.indices.length === b.indices.length &&
    a.indices.every((j, k) => j === b.indices[k] && a.values[k] === b.values[k])
  );
}

/**
 * Minimizes the rank loss without forming all pairs. Smoothed fits of falling bandwidth find the order of the
 * residuals but for a few near pairs, and the simplex method settles those.
 */
class ExactRankSolver implements IterativeSolver {
  /** The widest bandwidth forgets the start, so λ values on the way would gain little. */
  readonly coldStart = true;
  private readonly problem: Problem;
  private readonly engine: Engine;
  private readonly spread: number;
  /** Kept along the path, since each takes memory that lasts as long as the fit. */
  private readonly stages = new Map<number, Stage>();
  /** The stage whose bandwidth spans all of y. Stage 0 has half of the spread. */
  private readonly widest: number;
  private readonly smoothed: Ranking;
  private readonly moved: Ranking;
  /** The stage that ended the last solve. */
  private lastStage = 0;
  /** The last exact fit, and the stage from which to go on if it is the next start. */
  private last: { readonly point: Point; readonly stage: number } | undefined;

  constructor(problem: Problem, engine: Engine) {
    const { y, weights } = problem.observed;
    this.problem = problem;
    this.engine = engine;
    this.smoothed = new Ranking(weights).sort(y, problem.predictor(problem.origin));
    this.moved = new Ranking(weights);
    const { values } = this.smoothed;
    const percentiles = Float64Array.from(
      { length: 101 },
      (_, k) => values[Math.round((k * (y.length - 1)) / 100)],
    );
    this.spread =
      robustSpread(
        percentiles,
        percentiles.map(() => 1),
      ) || 1;
    const range = Math.max(1, (values[y.length - 1] - values[0]) / this.spread);
    this.widest = -Math.ceil(Math.log(range) / Math.log(SHRINKAGE));
  }

  solve(given: Term, start: Point): Solution {
    const term = given as Term<SeparablePenalty>;
    if (term.lower.every((lower, j) => lower === term.upper[j])) return this.at(sparsePoint(term.lower));
    const { last } = this;
    if (last && last.stage > 0 && samePoint(last.point, start)) {
      const resumed = this.descend(term, start, last.stage, last.stage + LONGEST_LEAP);
      if (resumed.error <= this.problem.tolerance) return resumed.solution;
    }
    const usual = this.descend(term, start, 0);
    if (usual.error <= this.problem.tolerance || this.widest === 0) return usual.solution;
    // A fit that reaches out to an outlying response is too far away to be found under a bandwidth made for the rest.
    const wide = this.descend(term, start, this.widest);
    return (wide.error < usual.error ? wide : usual).solution;
  }

  /** Goes down the bandwidths from stage `first` until the fit is exact. Otherwise it returns the best it met. */
  private descend(term: Term<SeparablePenalty>, start: Point, first: number, end = STAGES): Outcome {
    const { problem, spread } = this;
    const { y, rows } = problem.observed;
    let point = start;
    let lastCount = Infinity;
    let best: Outcome = { solution: { point }, error: Infinity };
    for (let index = first, leap = 1; index < Math.min(end, STAGES); index += leap) {
      const { loss, solver } = this.stage(index, point);
      const { bandwidth } = loss;
      point = solver.solve(term, point).point;
      const predictor = problem.predictor(point);
      const count = countNearPairs(this.smoothed.sort(y, predictor), bandwidth);
      const budget = Math.max(600, PAIRS_PER_COLUMN * point.indices.length, rows);
      const stalled = count > STALLED * lastCount && (first < 0 || index >= this.lastStage - 1);
      // While the near pairs are many and thin out in step with the bandwidth, stages can be left out.
      const excess =
        count > STALLED * lastCount ? 1 : Math.ceil(Math.log(count / budget) / Math.log(SHRINKAGE));
      leap = Math.max(1, Math.min(excess, LONGEST_LEAP, STAGES - 1 - index));
      lastCount = count;
      if (count > budget && !stalled && index < STAGES - 1) continue;

      const gradient = new Float64Array(rows);
      loss.evaluate(predictor, gradient);
      const assumed = gradient.map((entry) => -entry);
      const pairs = new NearPairs(
        this.smoothed,
        bandwidth,
        budget,
        point.indices.length >= MANY_COLUMNS ? MARGIN : 1,
      );
      const exact = finish({ problem, term, pairs, bandwidth, spread, assumed }, point, this.moved);
      // The smoothed fit is within 3h/8 of the minimum itself, and its gradient proves that.
      const solution = exact ?? { point, dual: assumed };
      const { error } = problem.certify(solution, term);
      if (exact && error <= problem.tolerance) {
        this.lastStage = index;
        // A stall shows only over two stages, and a wider stage is cheaper if its pairs would fit the budget.
        const stage = count > budget ? 0 : SHRINKAGE * count <= budget ? index - 1 : index;
        this.last = { point: solution.point, stage };
        return { solution, error };
      }
      if (error < best.error) best = { solution, error };
    }
    return best;
  }

  private at(point: Point): Solution {
    const loss = this.problem.loss as WilcoxonLoss;
    const predictor = this.problem.predictor(point);
    return { point, dual: loss.scores(loss.response.map((value, i) => value - predictor[i])) };
  }

  private stage(index: number, start: Point): Stage {
    const { problem } = this;
    const known = this.stages.get(index);
    if (known) return known;
    const share = 0.5 / SHRINKAGE ** index;
    const loss = new ConvolutedLoss(problem.observed, share * this.spread);
    // The near pairs are about this share of all, and must be able to make up for the gradient's error.
    const smooth = problem.withLoss(loss, Math.max(0.01 * Math.min(share, 0.5), 1e-9));
    const maxIterations = Math.min(problem.maxIterations, MAX_SMOOTH_ITERATIONS);
    const solver = this.engine.solver({ ...smooth, term: problem.term, origin: start, maxIterations });
    this.stages.set(index, { loss, solver });
    return { loss, solver };
  }
}

export const exactRank: SolverDefinition = {
  name: 'exact-rank',
  description: 'smoothed fits of falling bandwidth, then the simplex on the nearly tied pairs',
  priority: 0,
  refusal({ loss, term }): string | undefined {
    if (!(loss instanceof WilcoxonLoss)) return 'it needs the loss "rank"';
    if (term.penalty.kind === 'block')
      return 'it needs a penalty on each coefficient separately (the loss "convoluted-rank" does not)';
    return term.penalty.convex ? undefined : 'it needs a convex penalty';
  },
  start: (problem, _, engine) => new ExactRankSolver(problem, engine),
};
