import { leastSquares, scaleRows } from '../least-squares';
import { requireValues, type Surface } from './surface';
import { evaluate, type Objective } from './tangent';

/** The perturbation of the check loss, and the fall at which to stop, as shares of the mean loss. */
const PERTURBATION = 1e-7;
const MIN_FALL = 1e-8;
const MAX_HALVINGS = 50;

/**
 * The MM algorithm of Hunter and Lange (2000) for one level. With Wᵢ = 1/(ε + |rᵢ|) fixed, the perturbed loss
 * lies below Q = ¼Σmᵢ(Wᵢrᵢ² + (4τ − 2)rᵢ). Each round takes a Gauss–Newton step on Q, halved until Q falls.
 */
export function majorize(
  surface: Surface,
  objective: Objective & { readonly rowWeights: Float64Array },
  start: Float64Array,
  maxIterations: number,
): { parameters: Float64Array; iterations: number } {
  const { rowWeights, levels } = objective;
  const tilt = 2 * levels.taus[0] - 1;
  let point = evaluate(objective, start, requireValues(surface, start, 'the start'));
  let iterations = 0;
  for (
    let fall = Infinity;
    iterations < maxIterations && point.loss > 0 && fall > MIN_FALL * point.loss;
    iterations++
  ) {
    const { parameters, residuals, values, loss } = point;
    const widths = residuals.map((residual) => PERTURBATION * loss + Math.abs(residual));
    const roots = widths.map((width, i) => Math.sqrt(rowWeights[i] / width));
    const step = leastSquares(
      scaleRows(surface.jacobian(parameters, values), roots),
      residuals.map((residual, i) => roots[i] * (residual + tilt * widths[i])),
      objective.kernels,
    );
    fall = 0;
    for (let halving = 0; halving < MAX_HALVINGS && !(fall > 0); halving++) {
      const trial = parameters.map((value, j) => value + step[j] / 2 ** halving);
      const moved = surface.values(trial);
      if (typeof moved === 'string') continue;
      const next = evaluate(objective, trial, moved);
      fall = next.residuals.reduce(
        (sum, after, i) =>
          sum +
          (rowWeights[i] * (residuals[i] - after) * ((residuals[i] + after) / widths[i] + 2 * tilt)) / 4,
        0,
      );
      if (fall > 0) point = next;
    }
  }
  return { parameters: point.parameters, iterations };
}
