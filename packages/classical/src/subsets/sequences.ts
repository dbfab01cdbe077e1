import {
  type EstimatorDefinition,
  type FitOptions,
  type Solution,
  SparsefitError,
  type Walk,
} from '@sparsefit/core';
import { DEPENDENT_NORM, dot, norm, removeAlong } from '@sparsefit/core/numerics';
import { fullSpan } from '../least-squares';
import { compress, type Regression, Span } from '../regression';
import { unitVector } from '../vectors';
import { openRegression, type SizeLimit, sizedWalk, sizeLimit, subsetSolution } from '../walks';
import { bestSubsets, refuseSearch } from './branch-and-bound';

/** With more rows than columns, bounds prune well up to this many columns. */
const MAX_COLUMNS = 50;
/** Otherwise the search may have to try every set, and takes no more than this many. */
const MAX_SETS = 1e7;

/** Yields the chosen candidates for each size from 1. The span holds those that were last yielded. */
type Search = (
  regression: Regression,
  most: number,
  span: Span,
  options: FitOptions,
) => Iterable<readonly number[]>;

function exhaustive(regression: Regression, most: number, _: Span, { maxWork }: FitOptions): number[][] {
  const { candidates, rows, free } = regression;
  const count = candidates.length;
  let sets = 0;
  for (let size = 1, ways = 1; size <= Math.min(most, rows); size++) {
    ways *= (count - size + 1) / size;
    sets += ways;
  }
  if (maxWork === undefined && sets > MAX_SETS && (count > MAX_COLUMNS || count + free.length >= rows)) {
    refuseSearch(
      `takes up to ${MAX_COLUMNS} columns when there are more rows than columns, and otherwise up to ${MAX_SETS.toExponential()} sets, but there are ${count} columns and ${rows} rows`,
    );
  }
  return bestSubsets(compress(regression), most, maxWork)
    .slice(1)
    .map((places) => places.map((place) => candidates[place]));
}

/** Adds the column whose part x̃ outside the model has the largest (x̃ᵀr)²/‖x̃‖². A step reads X twice. */
function* forward(regression: Regression, _most: number, span: Span): Generator<number[]> {
  const { candidates, responses } = regression;
  const chosen: number[] = [];
  const squares = new Float64Array(candidates.length);
  /** Each square when it was last computed in full, or 0 for a column that cannot join. */
  const anchors = new Float64Array(candidates.length);
  const measure = (k: number): Float64Array => {
    const column = regression.column(candidates[k]);
    const part = span.residual(column);
    squares[k] = anchors[k] =
      norm(part) > 2 * DEPENDENT_NORM.leastSquares * norm(column) ? dot(part, part) : 0;
    return part;
  };
  for (let k = 0; k < candidates.length; k++) measure(k);
  while (span.qr.size < regression.rows) {
    const products = regression.products(span.residual(responses[0]), candidates);
    let best = -1;
    for (let k = 0; k < candidates.length; k++) {
      // The squared norm is updated by subtraction. After a millionfold fall few digits are left, so it is measured
      // again.
      if (anchors[k] > 0 && squares[k] < 1e-6 * anchors[k]) measure(k);
      if (anchors[k] > 0 && (best < 0 || products[k] ** 2 / squares[k] > products[best] ** 2 / squares[best]))
        best = k;
    }
    if (best < 0) return;
    const part = measure(best);
    const overlaps = regression.products(part, candidates);
    const square = squares[best];
    anchors[best] = 0;
    if (square === 0) continue;
    for (let k = 0; k < candidates.length; k++) squares[k] -= overlaps[k] ** 2 / square;
    chosen.push(candidates[best]);
    yield chosen;
  }
}

/**
 * Drops the column of least |t|. With aⱼ = R⁻ᵀeⱼ and c = Qᵀy, the loss of dropping j is (aⱼᵀc)²/‖aⱼ‖², and
 * afterwards the other a are those made orthogonal to aⱼ.
 */
function backward(regression: Regression): number[][] {
  const { span, aliased } = fullSpan(regression);
  const { qr, fixed, columns } = span;
  if (qr.size === regression.rows && aliased.length > 0) {
    throw new SparsefitError(
      'unsupported',
      `Backward stepwise starts from the full model, which ${regression.rows} rows cannot determine. Use "forward-stepwise".`,
    );
  }
  const response = qr.project(regression.responses[0].slice());
  const left = columns.slice(fixed).map((column, k) => {
    const dual = unitVector(qr.size, fixed + k);
    qr.solveLower(dual);
    return { column, dual };
  });
  const sets: number[][] = [];
  while (left.length > 0) {
    sets.unshift(left.map(({ column }) => column));
    const losses = left.map(({ dual }) => Math.abs(dot(dual, response)) / norm(dual));
    const [dropped] = left.splice(losses.lastIndexOf(Math.min(...losses)), 1);
    for (const { dual } of left) removeAlong(dropped.dual, dual);
  }
  return sets;
}

function bySize(name: string, description: string, search: Search): EstimatorDefinition<SizeLimit> {
  return {
    name,
    description,
    parameters: sizeLimit,
    walk(problem, limit, context): Walk {
      const regression = openRegression(problem, context);
      return sizedWalk(
        regression.candidates.length,
        limit,
        context.options,
        function* (most): Generator<Solution> {
          const span = new Span(regression);
          const sets = search(regression, most, span, context.options);
          yield subsetSolution(problem, span);
          for (const columns of sets) {
            span.select(columns);
            yield subsetSolution(problem, span);
          }
        },
      );
    },
  };
}

export const subsetSequences: readonly EstimatorDefinition<SizeLimit>[] = [
  bySize(
    'best-subset',
    'least squares on the best set of columns of each size, by branch and bound',
    exhaustive,
  ),
  bySize('forward-stepwise', 'least squares, adding the column that lowers the residual most', forward),
  bySize('backward-stepwise', 'least squares, dropping the column that raises the residual least', backward),
];
