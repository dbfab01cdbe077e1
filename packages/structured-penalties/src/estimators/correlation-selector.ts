import { Cholesky, type EstimatorDefinition } from '@sparsefit/core';
import { maxAbs, ROUNDING, softThreshold, sumAbs } from '@sparsefit/core/numerics';
import { dantzigWalk } from '../dantzig/selector';
import { gridFrom, Moments, selfCertified } from './moments';

/**
 * Alquier (2008): the least ‖Gβ‖₁ under the Dantzig constraint. For an invertible G that is G⁻¹S(c, λ). Otherwise
 * S(c, λ) is seldom in the range of G, and the linear programme is solved.
 */
export const correlationSelector: EstimatorDefinition = {
  name: 'correlation-selector',
  description: 'the fit whose covariances with the columns are the soft-thresholded ones of y',
  walk(problem, _, context) {
    const moments = new Moments(problem, context, 'correlation-selector');
    const { correlations, factors, lengths, size } = moments;
    const gram = moments.gram();
    const factor = new Cholesky(problem.workspace);
    const write = (row: number, out: Float64Array): void => {
      out.set(gram[row].subarray(0, row));
      out[row] = 1;
    };
    if (factor.extend(size, write, 1e-11) > 0) {
      const transform = gram.map((column) => column.map((value, i) => value * lengths[i]));
      return dantzigWalk(moments, context, factors, transform);
    }
    const scale = maxAbs(correlations);
    const top = maxAbs(correlations.map((value, j) => factors[j] && value / factors[j]));
    return selfCertified(gridFrom(problem, context, top), (lambda) => {
      const kept = correlations.map((value, j) => softThreshold(value, lambda * factors[j] * (1 + ROUNDING)));
      const beta = kept.slice();
      factor.solve(beta);
      const misses = moments.products(moments.fitted(beta)).map((value, j) => value - kept[j]);
      const excess = maxAbs(misses) - ROUNDING * (scale + sumAbs(beta));
      return {
        point: moments.point(beta),
        priorError: excess > 0 ? excess / Math.max(Math.min(1, lambda / top) * scale, 1e-4 * scale) : 0,
        df: kept.filter((value) => value !== 0).length + problem.design.columns - size,
        details: { sparseImage: kept.map((value, j) => value * lengths[j]) },
      };
    });
  },
};
