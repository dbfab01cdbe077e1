import {
  type CriterionDefinition,
  type EstimatorDefinition,
  parameter,
  type Solution,
  SparsefitError,
  sparsePoint,
  type Vector,
  type Walk,
} from '@sparsefit/core';
import { addMultiple, bisect, dot } from '@sparsefit/core/numerics';
import { Span } from './regression';
import { coordinatesOf, type Decomposition, ridgeDf, ridgeSlopes, spectrum } from './spectrum';
import { combine, unitVector } from './vectors';
import { givenLambda, listedWalk, openRegression } from './walks';

export interface RidgeParameters {
  df?: number | Vector;
}

export interface RidgeDetails {
  /** Σ d²/(d² + λ), which leaves out the intercept and the free columns. */
  readonly df: number;
  /** The mean squared residual over (1 − tr H/n)². */
  readonly gcv: number;
  /** The mean of (r/(1 − h))². It is Infinity if a free column fits some row alone. */
  readonly leaveOneOut: number;
}

/** A row's leverage this near to 1 is 1. */
const FULL_LEVERAGE = 1e-12;

/** df falls as λ grows, so bisection finds it. */
function lambdaFor(svd: Decomposition, df: number): number {
  const { values } = svd;
  if (df > values.length) {
    throw new SparsefitError(
      'invalid-option',
      `"df" is ${df}, but the penalized columns have rank ${values.length}, which is the most that ridge can reach.`,
      { option: 'df' },
    );
  }
  if (df === values.length) return 0;
  // At these two ends every direction keeps at least, and at most, the share df/rank.
  const [low, high] = [values[values.length - 1], values[0]].map(
    (value) => value * value * (values.length / df - 1),
  );
  return bisect((lambda) => ridgeDf(svd, lambda) > df, low, high);
}

/**
 * Returns the two error estimates as a function of λ. Residuals and 1 − h are built up from their values at least
 * squares, by what λ withholds from each direction, so neither cancels as the fit nears interpolation.
 */
function errorCurves(
  svd: Decomposition,
  free: Span,
  response: Float64Array,
): (lambda: number) => Omit<RidgeDetails, 'df'> {
  const { values, left } = svd;
  const rows = response.length;
  const coordinates = coordinatesOf(svd, response);
  const squares = left.map((direction) => direction.map((entry) => entry * entry));
  const rest = free.residual(response);
  addMultiple(-1, combine(left, coordinates, rows), rest);
  const room = combine(
    squares,
    values.map(() => -1),
    rows,
  ).map((value) => 1 + value);
  for (let k = 0; k < free.fixed; k++)
    addMultiple(
      -1,
      free.qr.expand(unitVector(free.fixed, k)).map((entry) => entry * entry),
      room,
    );
  for (let i = 0; i < rows; i++) if (room[i] < FULL_LEVERAGE) room[i] = rest[i] = 0;
  const alone = room.some(
    (value, i) => value === 0 && squares.every((square) => square[i] < FULL_LEVERAGE ** 2),
  );
  // At λ = 0 a row of full leverage gives 0/0, whose limit a tiny λ finds.
  const least = 1e-60 * (values.at(-1) ?? 1) ** 2;

  return (given) => {
    const lambda = Math.max(given, least);
    const withheld = values.map((value) => lambda / (value * value + lambda));
    const residual = combine(
      left,
      withheld.map((share, k) => share * coordinates[k]),
      rows,
    );
    const spare = combine(squares, withheld, rows);
    addMultiple(1, rest, residual);
    addMultiple(1, room, spare);
    const meanSpare = spare.reduce((a, b) => a + b) / rows;
    return {
      gcv: meanSpare > 0 ? dot(residual, residual) / meanSpare ** 2 : Infinity,
      leaveOneOut: alone ? Infinity : residual.reduce((sum, value, i) => sum + (value / spare[i]) ** 2, 0),
    };
  };
}

const dfValues = parameter.numbers({ description: 'df values', above: 0 });

/** The whole ridge path from one SVD (Hastie, Tibshirani and Friedman 2009, §3.4.1). */
export const ridge: EstimatorDefinition<RidgeParameters> = {
  name: 'ridge',
  description: 'ridge regression by one SVD, with effective df, GCV and closed-form leave-one-out error',
  parameters: {
    df: parameter.custom<number | Vector>({
      description: 'the effective df to fit at, where "lambda" is not given',
      optional: true,
      expected: 'a number > 0, or a non-empty list of them',
      accepts: (value) => dfValues.accepts(typeof value === 'number' ? [value] : value),
    }),
  },
  basis: () => ({ penalty: 'ridge' }),
  walk(problem, { df: wanted }, context): Walk {
    const regression = openRegression(problem, context, { shrinks: true });
    const [response] = regression.responses;
    const svd = spectrum(regression);
    const free = new Span(regression);
    const coordinates = coordinatesOf(svd, free.residual(response));
    const errorsAt = errorCurves(svd, free, response);
    const solve = (lambda: number): Solution => {
      const df = ridgeDf(svd, lambda);
      const slopes = ridgeSlopes(svd, coordinates, lambda, regression.candidates.length);
      return {
        point: sparsePoint(free.complete(slopes, response)),
        df: df + free.fixed,
        details: { ridge: { df, ...errorsAt(lambda) } },
      };
    };
    const byDf = (): number[] | undefined =>
      givenLambda({ lambda: givenLambda({ lambda: wanted })?.map((df) => lambdaFor(svd, df)) });
    const grid = (): readonly number[] =>
      context.grid(problem, { solve: () => ({ point: sparsePoint(free.fit()) }) }).lambda;
    return listedWalk(givenLambda(context.options) ?? byDf() ?? grid(), solve);
  },
};

export const ridgeLeaveOneOut: CriterionDefinition = {
  name: 'ridge-loo',
  description: 'the closed-form leave-one-out error of the estimator "ridge"',
  score({ details }): number {
    if (details.ridge) return details.ridge.leaveOneOut;
    throw new SparsefitError(
      'unsupported',
      'The criterion "ridge-loo" needs a path of { estimator: "ridge" }.',
    );
  },
};
