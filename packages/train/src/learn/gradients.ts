import type { AnyLossSpec, Data, Engine, FitOptions, MultiOutputModel } from '@sparsefit/core';
import { median, sum } from '@sparsefit/core/numerics';

/**
 * The gradient of a model's loss in each row, one vector for each output. It is 0 in the rows of weight 0, and is centred
 * as a refitted intercept would leave it. A piecewise-linear loss gives a subgradient.
 */
export function rowGradients(
  engine: Engine,
  data: Data & { readonly weights: Float64Array },
  model: MultiOutputModel,
  { intercept, responseScale }: FitOptions,
): Float64Array[] {
  const options = { loss: model.specs.loss as AnyLossSpec, intercept, responseScale, nLambda: 1 };
  return engine.withProblem(data, options, (problem, columns) => {
    const { loss, observed, outputs } = problem;
    const { rows, weights, sourceRows } = observed;
    const predictor = problem.predictor(columns.pointOf(model));
    const all = new Float64Array(predictor.length);
    if (loss.kind === 'smooth') loss.evaluate(predictor, all);
    else {
      const { response, pieces } = loss;
      const residuals = predictor.map((fit, i) => response[i] - fit);
      const middle = pieces ? 0 : median(residuals.toSorted());
      residuals.forEach((residual, i) => {
        all[i] = pieces
          ? -(residual > 0 ? pieces.above : pieces.below)[i]
          : weights[i % rows] * Math.sign(middle - residual);
      });
    }
    return Array.from({ length: outputs }, (_, output) => {
      const own = all.subarray(output * rows, (output + 1) * rows);
      const total = sum(own);
      const gradient = new Float64Array(data.weights.length);
      for (let i = 0; i < rows; i++) gradient[sourceRows?.[i] ?? i] = own[i] - total * weights[i];
      return gradient;
    });
  });
}
