import {
  coordinate,
  denseValues,
  type EstimatorContext,
  type FitOptions,
  type Grid,
  type MultiOutputModel,
  type Path,
  type Point,
  type Problem,
  type SeparablePenalty,
  type Steps,
  type Term,
  type Walk,
} from '@sparsefit/core';
import type { Passes } from '../passes';
import { type Expansion, expandedLoss, type HessianTimes, kernelHessianTimes } from './expansion';
import { measure } from './measure';
import { type ReviewTraits, reviewTraits } from './review';
import type { Setting } from './set-up';
import { Track, type Trial } from './track';

function isFlat(term: Term, j: number, beta: number): boolean {
  return term.penalty.kind === 'block'
    ? term.lambda * term.factors[j] === 0
    : coordinate.slope(term as Term<SeparablePenalty>, j, beta) === 0;
}

/** The slopes that a step moves, if going on for ever would raise no penalty and meet no bound. */
function freeSlopes({ slopes, design }: Problem, term: Term, from: Point, to: Point): number[] | undefined {
  const [before, after] = [from, to].map((point) => denseValues(point, design.columns));
  const step = after.map((value, j) => value - before[j]).subarray(0, slopes);
  const longest = step.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const open = (j: number): boolean => !Number.isFinite((step[j] > 0 ? term.upper : term.lower)[j]);
  const beyond = (share: number): number[] =>
    [...step.keys()].filter((j) => Math.abs(step[j]) > share * longest);
  const free = longest > 0.01 && beyond(1e-3).every((j) => isFlat(term, j, after[j]) && open(j));
  // The step also moves slopes that do not diverge, but by much less, so only its large entries are reported.
  return free ? beyond(0.1) : undefined;
}

/**
 * Proximal Newton for every λ at once. A pass measures the loss at each one's trial point. Between passes,
 * the engine's own solver minimizes each expansion plus the penalty, on the stand-in's few rows.
 */
export class StreamedPath {
  private readonly empty: Track;
  private tracks: Track[] = [];
  /** Lives in the stand-in's workspace, so it is set only between two passes. */
  private times: HessianTimes | undefined;

  constructor(
    private readonly passes: Passes,
    private readonly setting: Setting,
    private readonly maxPasses: number,
  ) {
    const { whitening, traits, options } = setting;
    const w = new Float64Array(whitening.order);
    w[w.length - 1] = options.intercept === false ? 0 : (traits.initialIntercepts?.[0] ?? 0);
    this.empty = new Track({ w }, traits.curvatureBound);
  }

  async fit(): Promise<Path<MultiOutputModel>> {
    const { passes, setting } = this;
    const { lambda, lambdaMax, nullModel } = await this.findGrid();
    const guesses = this.guess(lambda);
    const trialFor = (k: number): Trial | undefined =>
      lambda[k] >= lambdaMax ? this.empty.trial : guesses[k];
    this.tracks = lambda.map((_, k) => new Track(trialFor(k), setting.traits.curvatureBound, this.empty));
    let planning = true;
    const plan = (problem: Problem, context: EstimatorContext): void => {
      let above = nullModel.point;
      this.tracks.forEach((track, k) => {
        this.propose(problem, context, track, { ...problem.term, lambda: lambda[k] }, above);
        above = track.trial?.point ?? track.point ?? above;
      });
      planning = this.tracks.some((track) => track.trial);
    };
    while (planning && passes.count < this.maxPasses) {
      if (this.tracks.some((track) => track.trial)) await measure(passes, setting, this.tracks);
      this.between(plan);
    }
    const warnings = planning
      ? [`The fit stopped after ${passes.count} passes over the rows. Raise "maxPasses".`]
      : [];
    const walk = (problem: Problem): Walk => ({
      steps: this.steps(problem, lambda, this.empty.point ?? nullModel.point),
      total: lambda.length,
      onGrid: true,
      details: {
        passes: passes.count,
        ...(setting.frame.responseScale && { responseScale: setting.frame.responseScale }),
      },
      warnings,
    });
    return this.onStandIn(setting.options, walk, reviewTraits(passes.engine, setting));
  }

  /** Fits the null model, from which the λ values follow. */
  private async findGrid(): Promise<Grid> {
    const { empty, passes } = this;
    let grid: Grid | undefined;
    do {
      await measure(passes, this.setting, [empty]);
      this.between((problem, context) => {
        const local = this.localProblem(problem, empty);
        grid = context.grid(local, context.solver(local));
        empty.trial = this.trialAt(problem, grid.nullModel.point);
      });
      // The expansion's own error is then of the order of this step squared.
    } while (
      empty.decrement() > 1e-10 * Math.abs((empty.expansion as Expansion).value) + 1e-30 &&
      passes.count < this.maxPasses / 2
    );
    return grid as Grid;
  }

  /** The sample's models are much nearer than the null model is, which saves passes. */
  private guess(lambda: readonly number[]): Trial[] {
    const { sample, standIn, whitening, options, frame } = this.setting;
    const { nLambda, lambdaMinRatio, maxActive, onProgress, ...kept } = options;
    const path = this.passes.engine.fit(sample, {
      ...kept,
      lambda,
      responseScale: frame.responseScale,
      tolerance: 1e-3,
    });
    const offset = sample.offset && new Float64Array(standIn.data.y.length);
    return lambda.map((_, k) => {
      const model = path.model(Math.min(k, path.length - 1));
      return { w: whitening.read(model.predict(standIn.data.x, { scale: 'link', offset })) };
    });
  }

  private propose(problem: Problem, context: EstimatorContext, track: Track, term: Term, above: Point): void {
    const { point } = track;
    if (point && problem.certify({ point }, term).error <= problem.tolerance) return;
    const next = context.solver(this.localProblem(problem, track)).solve(term, point ?? above).point;
    track.trial = { ...this.trialAt(problem, next), free: point && freeSlopes(problem, term, point, next) };
  }

  private trialAt(problem: Problem, point: Point): Trial {
    return { point, w: this.setting.whitening.read(problem.predictor(point)) };
  }

  private localProblem(problem: Problem, { expansion }: Track): Problem {
    const { whitening, traits } = this.setting;
    return problem.withLoss(
      expandedLoss(whitening, [expansion as Expansion], traits, this.times),
      problem.tolerance / 20,
    );
  }

  private *steps(problem: Problem, lambda: readonly number[], fallback: Point): Steps {
    let divergent: readonly number[] = [];
    for (const [k, track] of this.tracks.entries()) {
      const point = track.point ?? fallback;
      const beta = denseValues(point, problem.design.columns);
      const term = { ...problem.term, lambda: lambda[k] };
      // A direction found at a larger λ still shows divergence while the penalty is flat along it.
      const kept = divergent.every((j) => beta[j] !== 0 && isFlat(term, j, beta[j])) ? divergent : [];
      divergent = [...new Set([...kept, ...track.divergent])].sort((a, b) => a - b);
      yield { lambda: lambda[k], point, divergent };
    }
    return undefined;
  }

  private onStandIn(
    options: FitOptions,
    walk: (problem: Problem, context: EstimatorContext) => Walk,
    review: ReviewTraits = {},
  ): Path<MultiOutputModel> {
    const { standIn, whitening, traits } = this.setting;
    const expansions = [this.empty, ...this.tracks].map((track) => track.expansion as Expansion);
    return this.passes.engine.fitStandIn(
      { ...standIn, loss: { ...expandedLoss(whitening, expansions, traits), ...review }, walk },
      options,
    );
  }

  /** Lends the stand-in's problem and solvers to the work between two passes. The path is of no interest. */
  private between(work: (problem: Problem, context: EstimatorContext) => void): void {
    const { maxActive, onProgress, ...options } = this.setting.options;
    this.onStandIn(options, (problem, context) => {
      this.times = kernelHessianTimes(problem.workspace, this.setting.whitening.order);
      work(problem, context);
      this.times = undefined;
      function* steps(): Steps {
        yield { lambda: 0, point: problem.origin };
        return undefined;
      }
      return { steps: steps(), certify: () => 0 };
    });
  }
}
