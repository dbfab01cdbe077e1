import {
  denseValues,
  type EstimatorContext,
  type PenaltySpec,
  type Point,
  type Problem,
  sparsePoint,
  type Vector,
} from '@sparsefit/core';
import { maxAbs } from '@sparsefit/core/numerics';
import { robustColumns } from './columns';
import { leastRows, medianAndSpread } from './scales';
import { type Line, WeightedFits } from './weighted-fits';

/** Residuals below this share of the spread of y are the solver's rounding of an exact fit. */
const EXACT_FIT = 1e-7;

/** A problem restated on robustly scaled columns. */
export interface Setup {
  readonly fits: WeightedFits;
  /** The number of rows. Whole weights count as repeated rows. */
  readonly count: number;
  /** The number of coefficients that no λ removes, the intercept included. */
  readonly free: number;
  readonly penalized: boolean;
  /** The least scale of residuals. */
  readonly floor: number;
  /** Whether y varies at all. */
  readonly varies: boolean;
  /** The weights of the rows nearest the medians, which hold this share of the weight. */
  central(share: number): Float64Array;
  /** The point of the problem that core prepared. */
  pointOf(line: Line): Point;
}

export function setUp(problem: Problem, penalty: PenaltySpec, context: EstimatorContext): Setup {
  const { engine, data, options: given } = context;
  const { observed, features } = problem;
  const { y, weights, rows, totalWeight } = observed;
  const { intercept, standardize, penaltyFactor, tolerance, maxIterations } = given;
  const columns = robustColumns(data.x, observed, given);
  const scaled = (bound: number | Vector | undefined): Vector | undefined =>
    bound === undefined
      ? undefined
      : columns.scales.map((scale, j) => scale * (typeof bound === 'number' ? bound : bound[j]));
  const [lower, upper] = [scaled(given.lower), scaled(given.upper)];
  const options = {
    penalty,
    intercept,
    standardize: false,
    penaltyFactor,
    lower,
    upper,
    tolerance,
    maxIterations,
  };
  const x = problem.term.penalty.kind === 'block' ? columns.winsorized() : columns.x;
  const term = engine.withProblem({ x, y, weights, groups: data.groups }, options, (own) => own.term);
  const stated = engine.withProblem(data, { intercept, standardize }, (_, { scales, centres }) => ({
    scales,
    centres,
  }));

  const { median, spread } = medianAndSpread(y, weights);
  const distances = columns.distances.map((distance, i) => distance + ((y[i] - median) / (spread || 1)) ** 2);
  const whole = !data.weights || Array.from(data.weights).every(Number.isInteger);
  return {
    fits: new WeightedFits({ context, options, term }, columns.x, y, weights),
    count: whole ? totalWeight : rows,
    free: term.factors.filter((factor, j) => factor === 0 && term.lower[j] < term.upper[j]).length,
    penalized: term.factors.some((factor) => factor > 0),
    floor: EXACT_FIT * (spread || maxAbs(y) || 1),
    varies: spread > 0,
    central: (share) => leastRows(distances, weights, share),
    pointOf({ intercept: level, coefficients }): Point {
      const values = denseValues(problem.origin, problem.design.columns).fill(level, features);
      for (let j = 0; j < features; j++) {
        const slope = coefficients[j] / columns.scales[j];
        const [least, most] = [problem.term.lower[j], problem.term.upper[j]];
        const inside = Math.min(Math.max(slope * stated.scales[j], least), most);
        values[j] = coefficients[j] === lower?.[j] ? least : coefficients[j] === upper?.[j] ? most : inside;
        if (values.length > features) values[features] += slope * (stated.centres[j] - columns.centres[j]);
      }
      return sparsePoint(values);
    },
  };
}
