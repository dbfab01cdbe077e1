import {
  type Data,
  type Engine,
  type Model,
  type Path,
  parameter,
  readOptions,
  SparsefitError,
} from '@sparsefit/core';
import { lambdaWhere, normScale, requireWhole } from '../look-up';
import { costOfRowPaths } from './cost';
import { findDips, findRise, locate, type Polyline, type Quadratics, sumOfSquares, valueAt } from './curve';
import { type Axis, RowPaths } from './row-paths';
import { type LassoOptions, readSetting } from './setting';

interface OwnOptions {
  /** Whether the fits without each row share λ, the default, or the bound on the ℓ1 norm. */
  readonly axis?: Axis;
  /** Ends the curve once it has risen by this share above its least value so far. It may miss the best. */
  readonly earlyExit?: number;
}

export interface LeaveOneOutOptions extends OwnOptions, LassoOptions {}

export interface Minimum {
  /** On the axis: a λ or a norm. */
  readonly position: number;
  /** The λ of the fit on all rows that belongs to it. */
  readonly lambda: number;
  readonly error: number;
  /** Inside a piece, between two pieces, or at an end of the curve. */
  readonly kind: 'vertex' | 'kink' | 'end';
}

export interface LeaveOneOut {
  readonly axis: Axis;
  /** Where the quadratic pieces meet, from the null model on. */
  readonly breakpoints: readonly number[];
  /** The error at each breakpoint: the weighted mean of the squared held-out residuals. */
  readonly errors: readonly number[];
  /** Every local minimum, from the null model on. */
  readonly minima: readonly Minimum[];
  /** The least of them, and the fit on all rows there. */
  readonly minimum: Minimum;
  readonly best: Model;
  readonly path: Path;
  /** Whether `earlyExit` cut the curve short. */
  readonly exitedEarly: boolean;
  readonly warnings: readonly string[];
  errorAt(position: number): number;
  /** One row's held-out residual, which is linear between these positions and constant beyond them. */
  rowPath(row: number): { readonly positions: readonly number[]; readonly residuals: readonly number[] };
}

const schema = {
  axis: parameter.choice({
    description: 'what the subproblems share',
    values: ['lambda', 'norm'],
    default: 'lambda',
  }),
  earlyExit: parameter.number({ description: 'the rise that ends the curve', optional: true, atLeast: 0 }),
};

export function checkPosition(position: number): void {
  if (typeof position !== 'number' || !(position >= 0))
    throw new SparsefitError('invalid-option', `errorAt takes a number ≥ 0, not ${String(position)}.`);
}

interface Traced {
  readonly lines: readonly Polyline[];
  readonly curve: Quadratics;
  /** The position up to which the curve is known. */
  readonly end: number;
}

/**
 * With an early exit, goes as far as knots 8, 16, 32, … of the full path. Starting each round afresh at
 * most doubles the work, and keeps one factorization in memory in place of n.
 */
function trace(
  follow: (end: number, knots: number) => Polyline[],
  weights: Float64Array,
  knots: readonly number[],
  threshold: number | undefined,
): Traced {
  for (let knot = threshold === undefined ? Infinity : 8; ; knot *= 2) {
    const end = knot < knots.length - 1 ? knots[knot] : Infinity;
    const lines = follow(end, Math.min(knot + 1, knots.length));
    if (lines.every((line) => line.positions[0] >= end)) continue;
    const curve = sumOfSquares(lines, weights, end);
    const rise = threshold === undefined ? -1 : findRise(curve, threshold);
    if (rise >= 0) {
      curve.positions.length = curve.values.length = rise + 1;
      return { lines, curve, end: curve.positions[rise] };
    }
    if (end === Infinity) return { lines, curve, end };
  }
}

/** The leave-one-out error of the lasso as an exact piecewise quadratic, and all its minima (Burn, §5). */
export function leaveOneOut(engine: Engine, data: Data, options: LeaveOneOutOptions = {}): LeaveOneOut {
  const { own, path, maxSteps, call, open } = readSetting(
    engine,
    data,
    options,
    Object.keys(schema),
    'leaveOneOut',
  );
  const { axis = 'lambda', earlyExit } = readOptions<OwnOptions>(schema, own, 'leaveOneOut');
  requireWhole(path, 'Leave-one-out');
  const norms = normScale(path);
  const orient = (position: number): number => (axis === 'norm' ? position : 0 - position);
  const knots = axis === 'norm' ? norms.values : path.lambda.map(orient);
  const { lines, curve, end, weights, sourceRows, inexact } = open((problem) => {
    const rows = new RowPaths(problem, axis, maxSteps);
    const { weights, sourceRows } = problem.observed;
    const follow = (end: number, count: number): Polyline[] => {
      const steps = earlyExit === undefined ? path.rows : undefined;
      call.plan({ steps, ...costOfRowPaths(data, path, count) });
      return rows.follow(end, call);
    };
    return { ...trace(follow, weights, knots, earlyExit), weights, sourceRows, inexact: [...rows.inexact] };
  });

  const sumAt = (position: number): number =>
    lines.reduce((sum, line, i) => sum + weights[i] * valueAt(line, position) ** 2, 0);
  const minima = findDips(curve).map(({ position, kind }, index): Minimum => {
    const lambda = axis === 'norm' ? lambdaWhere(norms, position) : orient(position);
    // Every subproblem is null at the start, and so must be the model that stands for them.
    const start = index === 0 && position === curve.positions[0];
    return {
      position: orient(position),
      lambda: start ? Math.max(lambda, path.lambda[0]) : lambda,
      error: sumAt(position),
      kind,
    };
  });
  const minimum = minima.reduce((least, other) => (other.error < least.error ? other : least));
  const warning = `Without ${inexact.length} of the rows, such as row ${inexact[0]} (from 0), some columns are too near collinear for an exact path at small λ. Drop one, or use "ridged-lasso".`;
  return {
    axis,
    breakpoints: curve.positions.map(orient),
    errors: curve.values,
    minima,
    minimum,
    best: path.at(minimum.lambda),
    path,
    exitedEarly: end < Infinity,
    warnings: inexact.length > 0 ? [...path.warnings, warning] : path.warnings,
    errorAt(position): number {
      checkPosition(position);
      if (orient(position) <= end) return sumAt(orient(position));
      throw new SparsefitError(
        'lambda-not-fitted',
        `The curve ends at ${orient(end)}. Leave out "earlyExit" to reach ${position}.`,
        { option: 'earlyExit' },
      );
    },
    rowPath(row) {
      const line = Number.isInteger(row) ? lines[sourceRows ? sourceRows.indexOf(row) : row] : undefined;
      if (!line)
        throw new SparsefitError(
          'invalid-option',
          `rowPath takes the index of a row of positive weight, not ${row}.`,
        );
      // Past an early exit, only the knot that closes the last piece is known for certain.
      const count = locate(line.positions, end) + 2;
      return {
        positions: line.positions.slice(0, count).map(orient),
        residuals: line.values.slice(0, count),
      };
    },
  };
}
