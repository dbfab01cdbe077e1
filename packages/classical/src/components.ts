import {
  type EstimatorDefinition,
  type Point,
  QR,
  type SmoothObjective,
  type Solution,
  sparsePoint,
  type Walk,
} from '@sparsefit/core';
import { norm } from '@sparsefit/core/numerics';
import { type Regression, Span } from './regression';
import { spectrum } from './spectrum';
import { openRegression, type SizeLimit, sizedWalk, sizeLimit } from './walks';

/** Yields directions of the candidates' slopes. The span holds those that came before. */
type Directions = (regression: Regression, span: Span) => Iterable<Float64Array>;

/**
 * Each weight vector is Zᵀr for the residual so far, so together they span c, Gc, G²c, …. They are orthogonal
 * in exact arithmetic, and are kept so. They end when nothing but rounding is left of Zᵀr.
 */
function* partialLeastSquares(regression: Regression, span: Span): Generator<Float64Array> {
  const { problem, candidates, responses } = regression;
  const weights = new QR(problem.workspace, candidates.length);
  const sizes = Array.from(candidates, (j) => norm(regression.column(j)));
  const rounding = 1e-14 * norm(responses[0]);
  for (;;) {
    const direction = regression.products(span.residual(responses[0]), candidates);
    weights.project(direction);
    if (direction.every((value, k) => Math.abs(value) <= rounding * sizes[k]) || !weights.append(direction))
      return;
    const length = norm(direction);
    yield direction.map((value) => value / length);
  }
}

/** The largest slope of the loss along any of the directions, relative to the sizes of their columns and of y. */
function stationarity(regression: Regression): (point: Point, directions: readonly Point[]) => number {
  const { problem, responses } = regression;
  const columns = Int32Array.from(problem.design.norms.keys());
  const sizes = Float64Array.from(columns, (j) => norm(regression.column(j)) * norm(responses[0]));
  const gradient = new Float64Array(columns.length);
  return (point, directions) => {
    (problem.objective as SmoothObjective).gradient(point, columns, gradient);
    return directions.reduce((worst, { indices, values }) => {
      let slope = 0;
      let size = Number.MIN_VALUE;
      for (let k = 0; k < indices.length; k++) {
        slope += values[k] * gradient[indices[k]];
        size += Math.abs(values[k]) * sizes[indices[k]];
      }
      return Math.max(worst, Math.abs(slope) / size);
    }, 0);
  };
}

function onDirections(name: string, description: string, find: Directions): EstimatorDefinition<SizeLimit> {
  return {
    name,
    description,
    parameters: sizeLimit,
    walk(problem, limit, context): Walk {
      const regression = openRegression(problem, context);
      const { candidates } = regression;
      const span = new Span(regression);
      const solution = (): Solution => ({ point: sparsePoint(span.fit()), df: span.qr.size });
      const walk = sizedWalk(candidates.length, limit, context.options, function* (): Generator<Solution> {
        yield solution();
        for (const direction of find(regression, span)) {
          if (!span.add(sparsePoint(direction, candidates))) return;
          yield solution();
        }
      });
      const errorOf = stationarity(regression);
      return { ...walk, certify: ({ point }) => errorOf(point, span.directions) };
    },
  };
}

/** Least squares on derived directions (Hastie, Tibshirani and Friedman 2009, §3.5). */
export const componentRegressions: readonly EstimatorDefinition<SizeLimit>[] = [
  onDirections(
    'pcr',
    'least squares on the leading principal components',
    (regression) => spectrum(regression).right,
  ),
  onDirections('pls', 'partial least squares, by the number of components', partialLeastSquares),
];
