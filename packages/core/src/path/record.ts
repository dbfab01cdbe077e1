import type { Point } from '../contracts/design';
import type { Walk } from '../contracts/estimator';
import type { Term } from '../contracts/penalty';
import type { Certificate, Problem } from '../contracts/problem';
import type { ModelDetails } from '../contracts/results';
import type { Step } from '../contracts/solver';
import { SparsefitError } from '../errors';
import { penaltyValue } from '../penalties/term-value';
import { denseValues } from '../problem/point';
import type { Coefficients, Units } from '../problem/units';
import { countMovable, effectiveDf, findMovable } from './effective-df';
import { centreOutputs } from './relative-outputs';
import { termAt } from './term-at';

/** One model as a path stores it: sparse, and in the user's units. */
export interface ModelRecord extends Coefficients {
  readonly lambda: number;
  readonly optimalityError: number;
  readonly converged: boolean;
  /** It missed the tolerance because rounding hides the optimum. */
  readonly illConditioned?: boolean;
  /** The deviance per unit weight. */
  readonly meanDeviance: number;
  /** A function where it is too costly to compute unasked. */
  readonly df: number | (() => number);
  readonly details: ModelDetails;
}

export interface Recorder {
  readonly problem: Problem;
  readonly units: Pick<Units, 'restore'>;
  /** Names the method that makes the steps. */
  readonly label: string;
  /** Prepares the problem again from the user's data, after the fit has ended. */
  readonly reopen: (use: (problem: Problem) => number) => number;
}

function checkPoint({ problem, label }: Recorder, { point, lambda }: Step): void {
  const { indices, values } = point;
  let sound = indices.length === values.length && lambda >= 0 && lambda < Infinity;
  for (let k = 0; sound && k < indices.length; k++)
    sound = Number.isFinite(values[k]) && indices[k] >= 0 && indices[k] < problem.design.columns;
  if (!sound)
    throw new SparsefitError(
      'numerical-failure',
      `The ${label} returned a model that is not finite or not well formed at λ = ${lambda}.`,
    );
}

/** Takes `reopen` alone, so that the function it returns keeps no workspace alive. */
function deferDf(
  reopen: Recorder['reopen'],
  point: Point,
  rule: (problem: Problem) => number,
  lossValue: number,
  scale: number,
): () => number {
  let df: number | undefined;
  return () => {
    df ??= reopen((problem) => {
      if (!(Math.abs(problem.lossValue(point) - lossValue) <= 1e-9 * scale)) {
        throw new SparsefitError(
          'invalid-data',
          'The data changed after the fit, and the df of a ridged model is computed from it. Read df before changing the data.',
        );
      }
      return rule(problem);
    });
    return df;
  };
}

/** The trace of the hat matrix, for later. It is made here so that it keeps nothing else alive. */
function ridgedDf(point: Point, reported: Point, term: Term): (problem: Problem) => number {
  return (problem) => effectiveDf(problem, findMovable(problem, reported, term), point);
}

export function termOf(problem: Problem, step: Step): Term {
  return step.surrogate ?? termAt(problem.term, step.lambda);
}

/**
 * The share by which a point is worse than the null model, which no optimum is. A stationary point of a nonconvex
 * penalty may cost more than it gains, so there the loss alone is compared.
 */
function excessOverNull(problem: Problem, point: Point, term: Term, loss: number, nullLoss: number): number {
  const objective = loss + (term.penalty.convex ? penaltyValue(problem, point, term) : 0);
  if (!(objective > nullLoss * (1 + problem.tolerance))) return 0;
  const dense = denseValues(problem.origin, term.lower.length);
  if (dense.some((value, j) => value < term.lower[j] || value > term.upper[j])) return 0;
  const ceiling = nullLoss + penaltyValue(problem, problem.origin, term);
  // A null model that fits exactly leaves nothing to compare.
  return ceiling > 0 ? 1 - ceiling / objective : 0;
}

/** Certifies a step, and converts it to the user's units. */
export function recordStep(recorder: Recorder, walk: Walk, step: Step, originValue: number): ModelRecord {
  checkPoint(recorder, step);
  const { problem, units } = recorder;
  const { point, lambda } = step;
  const { family, loss } = problem;
  const term = termOf(problem, step);
  const { error, illConditioned }: Partial<Certificate> = walk.certify
    ? { error: walk.certify(step) }
    : problem.certify(step, term);
  const lossValue = problem.lossValue(point);
  const excess = walk.certify ? 0 : excessOverNull(problem, point, term, lossValue, originValue);
  const optimalityError = Math.max(error as number, excess, step.priorError ?? 0);
  if (Number.isNaN(optimalityError) || !Number.isFinite(lossValue)) {
    throw new SparsefitError(
      'numerical-failure',
      `The model of the ${recorder.label} at λ = ${lambda} has no finite loss or certificate.`,
    );
  }
  const reported = centreOutputs(problem, point, term);
  const df = step.df ?? countMovable(problem, reported, term) ?? ridgedDf(point, reported, term);
  const level = family.shiftInvariant ? loss.locate?.(problem.predictor(point)) : 0;
  const { slopes, intercepts } = units.restore(reported, level);
  return {
    slopes,
    intercepts,
    lambda,
    optimalityError,
    converged: optimalityError <= problem.tolerance,
    illConditioned,
    meanDeviance: step.meanDeviance ?? Math.max(0, 2 * lossValue),
    df:
      typeof df === 'number'
        ? df
        : deferDf(recorder.reopen, point, df, lossValue, Math.abs(lossValue) + originValue),
    details: step.details ?? {},
  };
}
