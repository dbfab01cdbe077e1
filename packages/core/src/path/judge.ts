import { DivergenceTest } from '../certificate/divergence';
import { type Refinement, Refiner } from '../conditioning/refiner';
import type { Engine } from '../contracts/engine';
import type { Walk } from '../contracts/estimator';
import type { Step } from '../contracts/solver';
import { penaltyValue } from '../penalties/term-value';
import type { Prepared } from '../problem/prepare';
import { type ModelRecord, type Recorder, recordStep, termOf } from './record';

/** A second solution replaces a certified one only if it gains this share of the tolerance. */
const NOTABLE_GAIN = 1e-3;

export interface Verdict {
  readonly record: ModelRecord;
  /** The columns of x that have no finite best coefficient. */
  readonly divergent: readonly number[];
}

/** Records the steps of a walk, and looks for what a small gradient can hide: bad conditioning, and divergence. */
export class Judge {
  /** The size of the loss with every slope as near 0 as it may be. */
  readonly nullLoss: number;
  private readonly recorder: Recorder;
  private readonly walk: Walk;
  private readonly divergence: DivergenceTest;
  private readonly refiner: Refiner | undefined;

  /** `prepared` is absent when the rows only stand in for the real ones. */
  constructor(engine: Engine, prepared: Prepared | undefined, recorder: Recorder, walk: Walk) {
    const { problem } = recorder;
    this.recorder = recorder;
    this.walk = walk;
    this.nullLoss = Math.abs(problem.lossValue(problem.origin));
    this.divergence = new DivergenceTest(problem);
    if (prepared?.problem.design === problem.design)
      this.refiner = new Refiner(engine, prepared, problem, this.nullLoss);
  }

  record(step: Step): ModelRecord {
    return recordStep(this.recorder, this.walk, step, this.nullLoss);
  }

  judge(step: Step): Verdict {
    const { problem } = this.recorder;
    const record = this.record(step);
    if (this.walk.certify || step.divergent) return { record, divergent: step.divergent ?? [] };
    const term = termOf(problem, step);
    const refinement = this.isDecided(step, record)
      ? undefined
      : this.refiner?.refine(step.point, term, record.converged);
    if (!refinement) return { record, divergent: this.divergence.divergentColumns(step.point, term) };

    const { divergent } = refinement;
    const objective = record.meanDeviance / 2 + penaltyValue(problem, step.point, term);
    const share = (lower: number): number => (objective - lower) / (this.nullLoss || 1);
    const gain = share(refinement.objective);
    const gap = Math.max(gain, refinement.error, share(refinement.lowerBound ?? objective));
    if (record.converged && gain <= NOTABLE_GAIN * problem.tolerance && gap <= problem.tolerance)
      return { record, divergent };
    // An exact path is interpolated between its knots, so no single knot can be replaced by a refined model.
    if (!this.walk.exact && gain >= -problem.tolerance)
      return { record: this.recordRefined(step, refinement), divergent };
    const optimalityError = Math.max(record.optimalityError, gap);
    const converged = optimalityError <= problem.tolerance;
    return { record: { ...record, optimalityError, converged, illConditioned: !converged }, divergent };
  }

  /**
   * A method with a term of its own, such as a search for subsets, has decided which columns it can use. Its step is
   * solved again only if that term is convex, and the step missed the tolerance or may rest on a far value.
   */
  private isDecided({ surrogate, lambda }: Step, record: ModelRecord): boolean {
    const { loss, tolerance } = this.recorder.problem;
    // An exact path on wide data ends by fitting every row. No solution can gain on that, so no column need be factored.
    if (this.walk.exact && lambda === 0 && record.meanDeviance < NOTABLE_GAIN * tolerance * this.nullLoss)
      return true;
    if (!surrogate) return false;
    return !surrogate.penalty.convex || (record.converged && !(loss.kind === 'smooth' && loss.recedes));
  }

  private recordRefined(step: Step, { restatement, solution, term, loss, error }: Refinement): ModelRecord {
    const { problem } = restatement;
    const record = recordStep(
      { problem, units: restatement, label: this.recorder.label, reopen: (use) => use(problem) },
      this.walk,
      {
        ...solution,
        lambda: step.lambda,
        surrogate: term,
        details: step.details,
        priorError: Math.max(error, step.priorError ?? 0),
      },
      this.nullLoss,
    );
    return {
      ...record,
      meanDeviance: Math.max(0, 2 * loss),
      // The restated problem does not outlive the fit.
      df: typeof record.df === 'number' ? record.df : record.df(),
      illConditioned: !record.converged && (record.illConditioned || error > problem.tolerance),
    };
  }
}
