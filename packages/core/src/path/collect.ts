import { DivergenceTest } from '../certificate/divergence';
import type { Walk } from '../contracts/estimator';
import type { EarlyEnd } from '../contracts/results';
import type { Step } from '../contracts/solver';
import { SparsefitError } from '../errors';
import type { Settings } from '../input/options';
import { createModel, type ModelContext } from './model';
import { type ModelRecord, type Recorder, recordStep, termOf } from './record';
import { stepBetween } from './walk';

/** A default grid ends when the deviance falls to this share of the first model's. */
const SATURATED = 1e-3;

export interface Collected {
  readonly records: readonly ModelRecord[];
  /** On an exact path, the model halfway along each segment. */
  readonly midpoints: readonly ModelRecord[] | undefined;
  readonly earlyEnd: EarlyEnd | undefined;
  readonly lastStep?: Step;
  readonly warnings: readonly string[];
}

export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(6)));
}

function unconvergedWarning(records: readonly ModelRecord[], tolerance: number): string[] {
  const missed = records.filter((record) => record.optimalityError > tolerance);
  if (missed.length === 0) return [];
  const worst = missed.reduce((a, b) => (b.optimalityError > a.optimalityError ? b : a));
  return [
    `${missed.length} of ${records.length} models missed the tolerance ${tolerance}; the worst has optimality error ` +
      `${worst.optimalityError.toExponential(1)} at λ = ${formatNumber(worst.lambda)}. Raise "maxIterations", or use a larger λ.`,
  ];
}

/** Pulls the steps of a walk, records each, and decides when the path ends. */
export function collect(
  recorder: Recorder,
  walk: Walk,
  settings: Settings,
  context: ModelContext,
): Collected {
  const { problem } = recorder;
  const divergence = new DivergenceTest(problem);
  const originValue = Math.abs(problem.lossValue(problem.origin));
  const records: ModelRecord[] = [];
  const midpoints: ModelRecord[] = [];
  let previous: Step | undefined;

  function take(step: Step): EarlyEnd | undefined {
    const record = recordStep(recorder, walk, step, originValue);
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
    if (!walk.certify && divergence.diverges(step.point, termOf(problem, step))) {
      // With nothing else to return, the last iterate still separates the data, and says that it is no optimum.
      if (records.length === 0) records.push({ ...record, converged: false });
      const cause = problem.family.categorical
        ? 'the classes are separable'
        : problem.family.accepts?.includes('event')
          ? 'the columns order some events perfectly'
          : 'some fitted means can be driven to their limit';
      return {
        reason: 'no-finite-solution',
        message: `No finite solution exists at ${where}: ${cause}. Put a lasso or ridge penalty on every column.`,
      };
    }
    if (walk.exact && previous) {
      const middle = (previous.lambda + step.lambda) / 2;
      midpoints.push(
        step.lambda < previous.lambda
          ? recordStep(recorder, walk, stepBetween(previous, step, middle), originValue)
          : record,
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
    if (records.length === walk.total) return undefined;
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

  const unasked = earlyEnd?.reason === 'no-finite-solution' || earlyEnd?.reason === 'method';
  const warnings = [
    ...(problem.loss.warnings ?? []),
    ...unconvergedWarning([...records, ...midpoints], problem.tolerance),
    ...(earlyEnd && unasked ? [earlyEnd.message] : []),
  ];
  return { records, midpoints: walk.exact ? midpoints : undefined, earlyEnd, lastStep: previous, warnings };
}
