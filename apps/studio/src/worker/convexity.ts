import {
  type Data,
  type Engine,
  type FitOptions,
  type LossSpec,
  type MultiOutputModel,
  type Path,
  SparsefitError,
} from '@sparsefit/core';
import { localConvexity } from '@sparsefit/nonconvex-penalties';

/** Where a nonconvex path stops being locally convex, for the losses and penalties of which that can be told. */
export function findLambdaStar(
  engine: Engine,
  data: Data,
  options: FitOptions,
  path: Path<MultiOutputModel>,
): number | undefined {
  if (options.estimator || path.model(0).outputs.length > 1) return undefined;
  const { definition, parameters } = engine.resolve('penalties', path.specs.penalty);
  const penalty = definition.create(parameters, { features: path.featureNames.length, outputs: 1 });
  if (penalty.convex || !('curvatureRange' in penalty || 'bendRange' in penalty)) return undefined;
  try {
    // Cross-validation may have extended the grid.
    const grid = { lambda: path.lambda, nLambda: undefined, lambdaMinRatio: undefined };
    return localConvexity(engine, data, { ...options, ...grid } as FitOptions<LossSpec>).lambdaStar;
  } catch (error) {
    if (error instanceof SparsefitError && error.code === 'unsupported') return undefined;
    throw error;
  }
}
