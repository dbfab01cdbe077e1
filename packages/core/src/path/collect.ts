import type { Walk } from '../contracts/estimator';
import type { EarlyEnd } from '../contracts/results';
import type { Step } from '../contracts/solver';
import { SparsefitError } from '../errors';
import type { LongCall } from '../input/long-call';
import type { Settings } from '../input/options';
import type { Prepared } from '../problem/prepare';
import type { Judge } from './judge';
import { createModel, featureNames, type ModelContext } from './model';
import type { ModelRecord, Recorder } from './record';
import { stepBetween } from './walk';
import { divergenceMessage, formatNumber, unconvergedWarning } from './warnings';

/** A default grid ends when the deviance falls to this share of the first model's. */
const SATURATED = 1e-3;
/** A model that leaves less than this share of the null deviance can stand in for one that separates every row. */
const USEFUL = 0.5;

export interface Collected {
  readonly records: readonly ModelRecord[];
  /** On an exact path, the model halfway along each segment. */
  readonly midpoints: readonly ModelRecord[] | undefined;
  readonly earlyEnd: EarlyEnd | undefined;
  readonly lastStep?: Step;
  readonly warnings: readonly string[];
}

interface Collecting {
  readonly settings: Settings;
  readonly context: ModelContext;
  readonly judge: Judge;
  readonly call: LongCall;
  readonly effort: Prepared['effort'];
}

/** Takes the steps of a walk, records each, and decides when the path ends. */
export function collect(
  recorder: Recorder,
  walk: Walk,
  { settings, context, judge, call, effort }: Collecting,
): Collected {
  const { problem } = recorder;
  const { convex } = problem.term.penalty;
  const diverged: ModelRecord[] = [];
  const records: ModelRecord[] = [];
  const midpoints: ModelRecord[] = [];
  let previous: Step | undefined;

  function take(step: Step): EarlyEnd | undefined {
    let { record, divergent } = judge.judge(step);
    const where = `λ = ${formatNumber(step.lambda)}`;
    const nonzero = record.slopes.indices.length;
    if (previous && step.lambda > previous.lambda) {
      throw new SparsefitError(
        'invalid-plugin',
        `The ${recorder.label} returned ${where} after a smaller λ. Steps must fall.`,
      );
    }
    if (nonzero > (settings.maxActive ?? Infinity)) {
      return {
        reason: 'max-active',
        message: `The model at ${where} has ${nonzero} nonzero coefficients, more than "maxActive".`,
      };
    }
    if (divergent.length > 0) {
      const names = divergent.map((j) => featureNames(context)[j]);
      // A convex fit promises a minimum, and there is none. A nonconvex one promises stationarity to the tolerance.
      const converged = record.converged && !convex && step.lambda > 0;
      record = { ...record, converged, details: { ...record.details, divergent: names } };
      diverged.push(record);
    }
    // Where only some rows are separated the other columns are still worth fitting, so the path goes on.
    const separated =
      divergent.length > 0 &&
      (step.lambda === 0 || walk.total === 1 || record.meanDeviance < SATURATED * 2 * judge.nullLoss);
    const end: EarlyEnd | undefined = separated
      ? { reason: 'no-finite-solution', message: divergenceMessage(problem, diverged) }
      : undefined;
    // The model that ends the path is left out, unless those before it are of little use without it.
    const last = records.at(-1);
    if (end && last && diverged.length === 1 && (convex || last.meanDeviance < USEFUL * 2 * judge.nullLoss))
      return end;
    if (walk.exact && previous) {
      const middle = (previous.lambda + step.lambda) / 2;
      midpoints.push(
        step.lambda < previous.lambda ? judge.record(stepBetween(previous, step, middle)) : record,
      );
    }
    previous = step;
    const index = records.push(record) - 1;
    const stopped =
      settings.onProgress?.({
        index,
        total: walk.total,
        lambda: step.lambda,
        model: createModel(record, context),
      }) === false;
    call.check();
    if (end || records.length === walk.total) return end;
    if (stopped) return { reason: 'stopped', message: `"onProgress" stopped the path at ${where}.` };

    const crowded = problem.family.categorical || nonzero >= problem.observed.rows / 2;
    if (
      settings.lambda === undefined &&
      !walk.exact &&
      !walk.complete &&
      crowded &&
      record.meanDeviance < SATURATED * records[0].meanDeviance
    ) {
      return {
        reason: 'saturated',
        message: `The model at ${where} explains over 99.9% of the deviance. Give "lambda" to go further.`,
      };
    }
    return undefined;
  }

  let earlyEnd: EarlyEnd | undefined;
  while (!earlyEnd) {
    const next = walk.steps.next();
    if (next.done) {
      if (next.value) earlyEnd = { reason: 'method', message: next.value };
      break;
    }
    earlyEnd = take(next.value);
  }
  if (records.length === 0)
    throw new SparsefitError(
      'no-model',
      `The path has no model. ${earlyEnd?.message ?? `The ${recorder.label} returned none.`}`,
    );

  const warnings = [
    ...(problem.loss.warnings ?? []),
    ...unconvergedWarning([...records, ...midpoints], problem, effort.iterations),
    ...(diverged.length > 0 ? [divergenceMessage(problem, diverged)] : []),
    ...(earlyEnd?.reason === 'method' ? [earlyEnd.message] : []),
  ];
  return { records, midpoints: walk.exact ? midpoints : undefined, earlyEnd, lastStep: previous, warnings };
}
