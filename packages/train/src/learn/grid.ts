import type { FitOptions, Progress } from '@sparsefit/core';

/** The default grid falls by a sixth a step. It is long, since the path ends itself. */
const GRID = { nLambda: 76, lambdaMinRatio: 1e-6 };
/** The path ends when AICc has stayed this far above its least value, plus a share of that model's size, for some steps. */
const OVERFIT = 10;
const OVERFIT_PER_COEFFICIENT = 0.1;
const PATIENCE = 3;
/** Below this share of the first λ, it ends too when that many steps have gained less than 1 each. */
const SETTLED_BELOW = 1e-3;

/**
 * The options of a fit on all rows, with a grid that ends once its models plainly overfit or no longer change. The folds
 * then spend nothing on the far end of a path, which is the dearest part. A grid that the user has set is left alone.
 */
export function withOwnGrid(options: FitOptions, rows: number): FitOptions {
  const { lambda, nLambda, lambdaMinRatio, estimator } = options;
  if ((lambda ?? nLambda ?? lambdaMinRatio ?? estimator) !== undefined) return options;
  let first: { nonzero: number; lambda: number } | undefined;
  let best = { score: Infinity, size: 0 };
  let [overfit, settled] = [0, 0];
  const onProgress = ({ model }: Progress): boolean => {
    // A ridge has every coefficient from the start, and their count says nothing.
    first ??= model;
    const size = model.nonzero - first.nonzero;
    const observations = rows * model.outputs.length;
    const score =
      model.minusTwoLogLikelihood + (2 * size * observations) / Math.max(1, observations - size - 1);
    overfit = score > best.score + OVERFIT + OVERFIT_PER_COEFFICIENT * best.size ? overfit + 1 : 0;
    settled = score > best.score - 1 && model.lambda < SETTLED_BELOW * first.lambda ? settled + 1 : 0;
    if (score < best.score) best = { score, size };
    return overfit < PATIENCE && settled < PATIENCE;
  };
  return { ...options, ...GRID, onProgress };
}
