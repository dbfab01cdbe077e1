import {
  type EstimatorContext,
  type FitOptions,
  type Problem,
  parameter,
  type Solution,
  SparsefitError,
  type Steps,
  sparsePoint,
  type Walk,
} from '@sparsefit/core';
import { Regression, type Span } from './regression';

/** The problem of a closed-form method, once the options that it cannot honour are refused. */
export function openRegression(
  problem: Problem,
  { options }: EstimatorContext,
  { shrinks = false } = {},
): Regression {
  const given = (['lower', 'upper', 'solver', 'start'] as const).find((name) => options[name] !== undefined);
  if (given) {
    throw new SparsefitError(
      'unsupported',
      `This estimator is computed by a factorization, and takes no "${given}". Leave it out, or use a loss and a penalty.`,
    );
  }
  if (!shrinks && problem.term.factors.some((factor) => factor !== 0 && factor !== 1)) {
    throw new SparsefitError(
      'unsupported',
      'This estimator has no penalty to scale. In "penaltyFactor", give 0 for a column that every model must hold, and 1 for the rest.',
      { option: 'penaltyFactor' },
    );
  }
  return new Regression(problem);
}

/** The user's λ values, decreasing, if there are any. */
export function givenLambda({ lambda }: FitOptions): number[] | undefined {
  if (lambda === undefined) return undefined;
  return [...new Set(typeof lambda === 'number' ? [lambda] : Array.from(lambda))].sort((a, b) => b - a);
}

/** One model for each λ. */
export function listedWalk(lambdas: readonly number[], solve: (lambda: number) => Solution): Walk {
  function* steps(): Steps {
    for (const lambda of lambdas) yield { ...solve(lambda), lambda };
    return undefined;
  }
  return { steps: steps(), total: lambdas.length, complete: true };
}

export interface SizeLimit {
  maxSize?: number;
}

export const sizeLimit = {
  maxSize: parameter.number({
    description: 'the size of the last model',
    optional: true,
    integer: true,
    atLeast: 0,
  }),
};

/**
 * Models of size 0, 1, 2, …, where λ is how many of `count` are left out. That means the same in every fold, and
 * falls to 0 at least squares. A λ beyond the last model, as in a fold of lower rank, gets that model.
 */
export function sizedWalk(
  count: number,
  { maxSize = count }: SizeLimit,
  options: FitOptions,
  sequence: (most: number) => Generator<Solution, void, undefined>,
): Walk {
  const wanted = givenLambda(options);
  const sizeAt = (lambda: number): number => Math.min(maxSize, Math.max(0, Math.floor(count - lambda)));
  const most = sizeAt(wanted?.at(-1) ?? 0);
  function* steps(): Steps {
    let size = 0;
    let served = 0;
    let last: Solution | undefined;
    for (const solution of sequence(most)) {
      last = { ...solution, details: { ...solution.details, size } };
      if (!wanted) yield { ...last, lambda: count - size };
      else
        while (served < wanted.length && sizeAt(wanted[served]) === size)
          yield { ...last, lambda: wanted[served++] };
      if (size++ === most) break;
    }
    for (const lambda of wanted?.slice(served) ?? []) yield { ...(last as Solution), lambda };
    return undefined;
  }
  return { steps: steps(), total: wanted?.length, complete: true };
}

/** Least squares on the span's columns. Core certifies it as the optimum with all other columns held at 0. */
export function subsetSolution({ term }: Problem, span: Span): Solution {
  const lower = new Float64Array(term.lower.length);
  const upper = lower.slice();
  for (const column of span.columns) {
    lower[column] = -Infinity;
    upper[column] = Infinity;
  }
  return {
    point: sparsePoint(span.fit()),
    surrogate: { ...term, lambda: 0, lower, upper },
    df: span.qr.size,
  };
}
