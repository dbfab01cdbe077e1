import {
  Cholesky,
  coordinate,
  type Data,
  type Engine,
  type FitOptions,
  GramCache,
  type LossSpec,
  type Path,
  type Point,
  type Problem,
  SparsefitError,
} from '@sparsefit/core';
import { DEPENDENT_SQUARE } from '@sparsefit/core/numerics';

export interface LocalConvexity {
  readonly path: Path;
  /** How many models, from the first, lie where the objective is locally convex. */
  readonly convexCount: number;
  /** λ*, the first λ at which it is not. From there on, a model may be one local minimum of several. */
  readonly lambdaStar: number | undefined;
}

/**
 * Counts the models for which ZᵀWZ + diag(least P″) is positive definite on their columns and the next model's.
 * W is the next model's too, so every model that is counted has been tested with its own W as well.
 */
function countConvex(problem: Problem, path: Path, points: readonly Point[], rescaled: boolean): number {
  const { objective, term, workspace, design, loss } = problem;
  const { penalty } = term;
  if (!objective || penalty.kind === 'block' || !(penalty.convex || penalty.curvatureRange)) {
    throw new SparsefitError(
      'unsupported',
      'Local convexity needs a smooth loss, and a penalty on single coefficients that gives its "curvatureRange" (or "bendRange").',
    );
  }
  const gram = new GramCache(workspace, design, objective.fullGram);
  const factor = new Cholesky(workspace);
  const constant = loss.kind === 'smooth' && loss.quadratic;
  const unit = rescaled ? (loss.coefficientScale?.() ?? 1) : 1;
  const positions = new Map<number, number>();
  for (const [index, point] of points.entries()) {
    if (index === 0 || !constant) {
      const curvature = objective.curvature(points[index + 1] ?? point);
      gram.reset(constant ? curvature : curvature.slice());
      positions.clear();
    }
    const columns = [...new Set([...point.indices, ...(points[index + 1]?.indices ?? [])])];
    const fresh = columns.filter((j) => !positions.has(j));
    for (const j of fresh) positions.set(j, positions.size);
    gram.append(new Int32Array(fresh));
    const order = columns.map((j) => positions.get(j) as number);

    let definite = true;
    const write = (row: number, out: Float64Array): void => {
      const lambda = path.lambda[index] * term.factors[columns[row]];
      gram.readRow(order[row], order, out);
      if (lambda > 0)
        out[row] +=
          (coordinate.curvatureRange(penalty, lambda)?.least ?? 0) * (rescaled ? unit * out[row] : 1);
      if (!(out[row] > 0)) [definite, out[row]] = [false, 1];
    };
    factor.clear();
    if (factor.extend(columns.length, write, DEPENDENT_SQUARE.definite) > 0 || !definite) return index;
  }
  return points.length;
}

/** Fits a path, and finds the part on which the objective is locally convex (Breheny and Huang 2011, §4). */
export function localConvexity(engine: Engine, data: Data, options: FitOptions<LossSpec>): LocalConvexity {
  if (options?.estimator !== undefined) {
    throw new SparsefitError(
      'unsupported',
      'Local convexity belongs to a loss and a penalty. Leave out "estimator".',
      { option: 'estimator' },
    );
  }
  const path = engine.fit(data, options);
  const { solver, maxActive, onProgress, ...stated } = options ?? {};
  const convexCount = engine.withProblem(data, stated, (problem, { pointOf }) =>
    problem.term.penalty.convex
      ? path.length
      : countConvex(
          problem,
          path,
          Array.from(path, pointOf),
          path.specs.solver !== undefined &&
            engine.resolve('solvers', path.specs.solver).definition.rescalesPenalty === true,
        ),
  );
  return { path, convexCount, lambdaStar: path.lambda[convexCount] };
}
