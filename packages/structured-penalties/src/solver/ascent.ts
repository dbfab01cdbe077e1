import { type Ascent, denseValues, type Problem, type Solution, sparsePoint } from '@sparsefit/core';
import { bisect } from '@sparsefit/core/numerics';
import type { BlockTerm } from './unit-set';

/** The search for λmax runs from this to its inverse, nearly all the range of a double. */
const MIN_LAMBDA = 1e-280;

/**
 * For a penalty that never lets a block leave 0, such as the group bridge. Its path rises from the one-column
 * fits (Breheny and Huang 2009), and ends where no block would survive if the columns were orthogonal.
 */
export function planAscent(problem: Problem, nullModel: Solution): Ascent | undefined {
  const { design, objective, loss, weights } = problem;
  const { penalty, factors, lower, upper } = problem.term as BlockTerm;
  const { survives } = penalty;
  if (!survives) return undefined;
  const every = new Int32Array(design.columns).map((_, j) => j);
  const gradient = new Float64Array(design.columns);
  const nullLoss = problem.lossValue(nullModel.point);
  if (objective) objective.gradient(nullModel.point, every, gradient);
  else if (nullModel.dual)
    design.products(
      nullModel.dual.map((value) => -value),
      every,
      gradient,
    );
  const squares = design.createAccumulator();
  // The expected curvature of a piecewise-linear loss is about a sixth of the inverse of its value.
  const size = problem.outliers()?.lossValue(nullModel.point) ?? nullLoss;
  squares.reset(objective?.curvature(nullModel.point) ?? weights.map((weight) => weight / (6 * size || 1)));

  const step = new Float64Array(design.columns);
  let lambdaMax = 0;
  penalty.blocks.forEach((members, block) => {
    const slopes = Float64Array.from(members, (j) => gradient[j]);
    const curvatures = Float64Array.from(members, (j) => squares.square(j) || 1);
    members.forEach((j, k) => {
      step[j] = -slopes[k] / curvatures[k];
    });
    const lasts = (lambda: number): boolean =>
      survives(
        slopes,
        curvatures,
        Float64Array.from(members, (j) => lambda * factors[j]),
        block,
      );
    const least = lambdaMax || MIN_LAMBDA;
    if (!lasts(least)) return;
    const holds = (logarithm: number): boolean => lasts(Math.exp(logarithm));
    const narrow = (below: number, above: number): boolean => above - below < 1e-9;
    lambdaMax = Math.exp(bisect(holds, Math.log(least), -Math.log(MIN_LAMBDA), narrow));
  });

  const base = denseValues(nullModel.point, design.columns);
  const quadratic = loss.kind === 'smooth' && loss.quadratic;
  // The one-column fits overshoot together. Least squares recovers in a sweep; other losses may overflow.
  for (let share = 1; ; share /= 2) {
    const start = sparsePoint(
      base.map((value, j) => Math.min(Math.max(value + share * step[j], lower[j]), upper[j])),
    );
    if (quadratic || share < 1e-6 || problem.lossValue(start) <= nullLoss + size) return { lambdaMax, start };
  }
}
