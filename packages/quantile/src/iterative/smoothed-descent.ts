import { coordinate, type Problem, type SmoothLoss, sparsePoint } from '@sparsefit/core';
import type { Algorithm } from './finish';
import type { Separable } from './rows';

/**
 * Algorithm 2 of Tan, Wang and Zhou (2022): a Newton step in each coordinate. With the uniform kernel the
 * curvature comes from the rows within a bandwidth, and there may be none. Then, or when the objective
 * would rise, the step uses the kernel's greatest curvature, which always descends.
 */
export function smoothedDescent(problem: Problem): Algorithm {
  const { design, weights } = problem;
  const loss = problem.loss as Required<SmoothLoss>;
  const [column, gradient, curvature] = [0, 1, 2].map(() => new Float64Array(design.rows));

  function sweep(term: Separable, beta: Float64Array, columns: Iterable<number>): void {
    const predictor = problem.predictor(sparsePoint(beta));
    let value = loss.evaluate(predictor, gradient);
    for (const j of columns) {
      design.readColumn(j, column);
      loss.curvature(predictor, curvature);
      let slope = 0;
      let local = 0;
      let bound = 0;
      for (let i = 0; i < column.length; i++) {
        slope += column[i] * gradient[i];
        local += column[i] * column[i] * curvature[i];
        bound += column[i] * column[i] * weights[i] * loss.curvatureBound;
      }
      const from = beta[j];
      const before = value + coordinate.value(term, j, from);
      for (const stepCurvature of local > 1e-6 * bound ? [local, bound] : [bound]) {
        const next = coordinate.prox(term, j, stepCurvature * from - slope, stepCurvature);
        for (let i = 0; i < column.length; i++) predictor[i] += (next - beta[j]) * column[i];
        beta[j] = next;
        value = loss.evaluate(predictor, gradient);
        if (value + coordinate.value(term, j, next) <= before * (1 + 1e-14)) break;
      }
    }
  }

  return (term, beta, budget) => {
    let spent = 0;
    for (; spent < budget; spent++) {
      const point = sparsePoint(beta);
      const { violators } = problem.certify({ point }, term);
      if (violators.length === 0) break;
      const columns = [...new Set([...point.indices, ...violators])];
      sweep(
        term,
        beta,
        columns.filter((j) => term.lower[j] < term.upper[j]).sort((a, b) => a - b),
      );
    }
    return { beta, spent };
  };
}
