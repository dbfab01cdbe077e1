import { type Ascent, denseValues, type Problem, type Solution, sparsePoint } from '@sparsefit/core';
import type { BlockTerm } from './unit-set';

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
    if (!lasts(lambdaMax || 1e-280)) return;
    let [low, high] = [lambdaMax || 1e-280, 1e280];
    while (high > low * (1 + 1e-9)) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      if (lasts(middle)) low = middle;
      else high = middle;
    }
    lambdaMax = high;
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
