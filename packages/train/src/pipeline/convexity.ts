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

/** Whether a path's penalty acts on single coefficients, and is not convex. */
function isNonconvex(engine: Engine, { specs, featureNames }: Path<MultiOutputModel>): boolean {
  const { definition, parameters } = engine.resolve('penalties', specs.penalty);
  try {
    const penalty = definition.create(parameters, { features: featureNames.length, outputs: 1 });
    return penalty.kind !== 'block' && !penalty.convex;
  } catch {
    // Only a block penalty can need the data, such as its groups, to be created.
    return false;
  }
}

/** Where a nonconvex path stops being locally convex, for the losses and penalties of which that can be told. */
export function findLambdaStar(
  engine: Engine,
  data: Data,
  options: FitOptions,
  path: Path<MultiOutputModel>,
): number | undefined {
  const { penalty, estimator } = path.specs;
  if (estimator || path.length < 2 || path.model(0).outputs.length > 1 || !isNonconvex(engine, path))
    return undefined;
  try {
    // The rule that chose λ may have extended the grid.
    const grid = { lambda: path.lambda, nLambda: undefined, lambdaMinRatio: undefined };
    return localConvexity(engine, data, { ...options, ...grid, penalty } as FitOptions<LossSpec>).lambdaStar;
  } catch (error) {
    if (error instanceof SparsefitError && error.code === 'unsupported') return undefined;
    throw error;
  }
}
