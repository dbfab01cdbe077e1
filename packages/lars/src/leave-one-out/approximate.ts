import {
  type Data,
  type Engine,
  LongCall,
  type Model,
  type Path,
  type Problem,
  SparsefitError,
  sparsePoint,
} from '@sparsefit/core';
import { ColumnSpan } from '../column-span';
import { Homotopy } from '../homotopy/homotopy';
import { EventLog, type PathEvent } from '../knots';
import { requireWhole } from '../look-up';
import { checkPosition } from './exact';
import { type LassoOptions, readSetting } from './setting';

/** A row with a leverage this near 1 is fitted by itself alone, and cannot be predicted. */
const SATURATED = 1 - 1e-8;

/** The error between two knots: the chord between its limits, less curvature·u(1 − u) at the share u of the way down. */
export interface Piece {
  readonly lambda: readonly [number, number];
  /** The ℓ1 norm at each end; it is linear in between. */
  readonly norm: readonly [number, number];
  /** The limits of the error at each end. Infinity where some row has leverage 1. */
  readonly error: readonly [number, number];
  readonly curvature: number;
}

export interface ApproximateMinimum {
  readonly lambda: number;
  readonly norm: number;
  readonly error: number;
  /** At a knot the curve jumps, and the minimum is its limit from larger λ or from smaller. */
  readonly kind: 'vertex' | 'from-above' | 'from-below';
}

export interface ApproximateLeaveOneOut {
  /** From the null model, whose piece starts at λ = Infinity, down. */
  readonly pieces: readonly Piece[];
  readonly minima: readonly ApproximateMinimum[];
  readonly minimum: ApproximateMinimum;
  readonly best: Model;
  readonly path: Path;
  readonly warnings: readonly string[];
  /** At a knot, the limit from larger λ. */
  errorAt(lambda: number): number;
}

/** The diagonal of the hat matrix on a changing set of columns. */
class Leverages {
  readonly values: Float64Array;
  private readonly problem: Problem;
  private readonly ridges: Float64Array;
  private readonly span: ColumnSpan;
  private readonly rest: Float64Array;

  constructor(problem: Problem, ridges: Float64Array) {
    this.problem = problem;
    this.ridges = ridges;
    this.span = new ColumnSpan(problem);
    this.values = new Float64Array(problem.design.rows);
    this.rest = new Float64Array(problem.design.rows);
  }

  /** A column is worth wᵢqᵢ², for q its part outside the span of the others, scaled to norm 1. */
  apply({ kind, column }: PathEvent): void {
    const { span, rest, values, ridges } = this;
    const { design, weights } = this.problem;
    if (kind === 'leave' && !span.members.includes(column)) return;
    if (kind === 'leave') span.remove(column);
    const others = new Int32Array(span.members);
    const slopes = span.regress(column).map((slope) => -slope);
    if (kind === 'enter' && !span.add(column, ridges[column])) return;
    design.readColumn(column, rest);
    design.addCombination(others, slopes, rest);
    let square = slopes.reduce((sum, slope, k) => sum + ridges[others[k]] * slope * slope, ridges[column]);
    for (let i = 0; i < rest.length; i++) square += weights[i] * rest[i] * rest[i];
    const share = (kind === 'enter' ? 1 : -1) / square;
    for (let i = 0; i < rest.length; i++) values[i] += share * weights[i] * rest[i] * rest[i];
  }
}

function tracePieces(problem: Problem, maxSteps: number | undefined, call: LongCall): Piece[] {
  const { weights, observed, design } = problem;
  const homotopy = new Homotopy(problem, 'lasso', maxSteps);
  const { coordinates } = homotopy;
  const leverages = new Leverages(problem, coordinates.ridges);
  const free = homotopy.restart();
  const log = new EventLog(free, design.columns);
  for (const column of free) leverages.apply({ kind: 'enter', column });
  const visit = (): { lambda: number; norm: number; fitted: Float64Array } => ({
    lambda: homotopy.lambda,
    norm: coordinates.norm(),
    fitted: problem.predictor(sparsePoint(coordinates.beta)),
  });

  const pieces: Piece[] = [];
  let below = visit();
  let above = { ...below, lambda: Infinity };
  while (true) {
    let [top, bottom, curvature] = [0, 0, 0];
    for (let i = 0; i < design.rows; i++) {
      const weight = weights[i] / (1 - leverages.values[i]) ** 2;
      top += weight * (observed.y[i] - above.fitted[i]) ** 2;
      bottom += weight * (observed.y[i] - below.fitted[i]) ** 2;
      curvature += weight * (above.fitted[i] - below.fitted[i]) ** 2;
    }
    if (leverages.values.some((leverage) => leverage > SATURATED))
      [top, bottom, curvature] = [Infinity, Infinity, 0];
    pieces.push({
      lambda: [above.lambda, below.lambda],
      norm: [above.norm, below.norm],
      error: [top, bottom],
      curvature,
    });
    call.step();
    if (homotopy.lambda === 0 || !homotopy.settle()) return pieces;
    for (const event of log.changes(homotopy)) leverages.apply(event);
    homotopy.advance();
    [above, below] = [below, visit()];
  }
}

function errorAlong({ error: [top, bottom], curvature }: Piece, share: number): number {
  return top === Infinity ? top : Math.max(0, top + share * (bottom - top) - curvature * share * (1 - share));
}

/** Each piece is convex, so it has one least point. At an end, that counts unless the jump there goes lower. */
function findMinima(pieces: readonly Piece[]): ApproximateMinimum[] {
  return pieces.flatMap((piece, k): ApproximateMinimum[] => {
    const { lambda, norm, error, curvature } = piece;
    if (error[0] === Infinity) return [];
    const share = curvature > 0 ? 0.5 + (error[0] - error[1]) / (2 * curvature) : 1;
    if (share <= 0)
      return pieces[k - 1].error[1] < error[0]
        ? []
        : [{ lambda: lambda[0], norm: norm[0], error: error[0], kind: 'from-below' }];
    if (share >= 1)
      return pieces[k + 1]?.error[0] < error[1]
        ? []
        : [{ lambda: lambda[1], norm: norm[1], error: error[1], kind: 'from-above' }];
    const between = ([from, to]: readonly [number, number]): number => from + share * (to - from);
    return [
      { lambda: between(lambda), norm: between(norm), error: errorAlong(piece, share), kind: 'vertex' },
    ];
  });
}

/**
 * Leave-one-out from a single path (Burn, §6). If dropping a row changed no sign, its residual would be
 * rᵢ/(1 − hᵢ), with h the leverage on the columns in the model.
 */
export function approximateLeaveOneOut(
  engine: Engine,
  data: Data,
  options: LassoOptions = {},
): ApproximateLeaveOneOut {
  const { path, maxSteps, call, open } = readSetting(engine, data, options, [], 'approximateLeaveOneOut', {
    reportPath: true,
  });
  requireWhole(path, 'Leave-one-out');
  const pass = LongCall.passWork(data.x) / path.columnScales.length;
  call.plan({
    steps: undefined,
    // At each knot the fitted values and the leverages each take a pass over the model's columns.
    work: Array.from(path).reduce((sum, { nonzero }) => sum + 2 * pass * nonzero, 0),
    size: `${path.rows} rows and ${path.length} knots`,
    remedy: 'Use crossValidate.',
  });
  const pieces = open((problem) => tracePieces(problem, maxSteps, call));
  const minima = findMinima(pieces);
  if (minima.length === 0) {
    throw new SparsefitError(
      'no-model',
      'The unpenalized columns fit some row exactly, so no model has a finite approximate error. Use leaveOneOut.',
    );
  }
  const minimum = minima.reduce((least, other) => (other.error < least.error ? other : least));
  return {
    pieces,
    minima,
    minimum,
    best: path.at(minimum.lambda),
    path,
    warnings: path.warnings,
    errorAt(lambda): number {
      checkPosition(lambda);
      const piece = pieces.find((candidate) => candidate.lambda[1] <= lambda) as Piece;
      const [top, bottom] = piece.lambda;
      return errorAlong(piece, top === Infinity ? 1 : (top - lambda) / (top - bottom));
    },
  };
}
