import { type Data, type Engine, parameter, readOptions, sandwich } from '@sparsefit/core';
import { interceptWarnings } from './clipping';
import {
  checkLoss,
  type ExpectileEstimates,
  type InferenceOptions,
  inferenceSchema,
  normalTerm,
  tailWarnings,
  withResiduals,
} from './fitted-residuals';

export interface ExpectileInferenceOptions extends InferenceOptions {
  /**
   * The bread of the sandwich. `'exact'`, the default, is L″(r). `'unclipped'` is the w(r) of Man, Tan, Wang
   * and Zhou (2023), which counts clipped residuals as curved and so gives intervals that are too short.
   */
  readonly curvature?: 'exact' | 'unclipped';
}

export interface ExpectileInference extends ExpectileEstimates {
  /** In the order of `terms`: the intercept, if there is one, and then each column. */
  readonly covariance: readonly (readonly number[])[];
}

const schema = {
  ...inferenceSchema,
  curvature: parameter.choice({
    description: 'the bread of the sandwich',
    values: ['exact', 'unclipped'],
    default: 'exact',
  }),
};

/** Fits without a penalty, and gives normal intervals from the sandwich covariance. Weights count as repeated rows. */
export function expectileInference(
  engine: Engine,
  data: Data,
  options: ExpectileInferenceOptions = {},
): ExpectileInference {
  const { level, curvature, ...fitOptions } = readOptions<ExpectileInferenceOptions & { level: number }>(
    schema,
    options,
    'expectileInference',
  );
  checkLoss(engine, fitOptions.loss, 'expectileInference');
  const path = engine.fit(data, { ...fitOptions, penalty: 'none' });
  const model = path.model(0);
  const warnings = [...path.warnings];
  const covariance = withResiduals(engine, data, { path, model }, fitOptions.intercept, (fitted) => {
    const { problem, facts, row, residuals } = fitted;
    const { weights, totalWeight } = problem.observed;
    const matrix = sandwich(problem, facts, {
      bread: residuals.map(
        (r, i) => weights[i] * (curvature === 'exact' ? row.secondDerivative(r) : row.weight(r)),
      ),
      meat: residuals.map((r, i) => (weights[i] / totalWeight) * row.slope(r) ** 2),
    });
    warnings.push(...tailWarnings(fitted, matrix.length));
    if (fitOptions.intercept)
      warnings.push(...interceptWarnings(row, residuals, weights, Math.sqrt(matrix[0][0])));
    return matrix;
  });
  const first = fitOptions.intercept ? 0 : 1;
  const names = ['(intercept)', ...path.featureNames].slice(first);
  const terms = [model.intercept, ...model.coefficients]
    .slice(first)
    .map((estimate, k) => normalTerm(names[k], estimate, covariance[k][k], level));
  return { model, terms, covariance, details: path.details, warnings };
}
