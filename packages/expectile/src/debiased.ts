import {
  type Data,
  type Engine,
  type FitOptions,
  type PenaltySpec,
  type Problem,
  parameter,
  readOptions,
  SparsefitError,
  type Vector,
} from '@sparsefit/core';
import { debiasingStart } from './debiasing-start';
import {
  checkLoss,
  type ExpectileEstimates,
  type InferenceOptions,
  inferenceSchema,
  normalTerm,
  tailWarnings,
  withResiduals,
} from './fitted-residuals';

export interface DebiasedExpectileOptions extends InferenceOptions {
  /** Of the penalized fit that is corrected. Without `penalty` it is raised, up to 8 times, if it lets in noise. */
  readonly lambda: number;
  /** Default `'mcp'`. The paper's is `'lasso'`, whose shrinkage one step does not fully undo. */
  readonly penalty?: PenaltySpec;
  /** The columns to estimate, from 0. Each costs one lasso fit. */
  readonly columns: Vector;
  /** The λ of the lasso of each standardized column on the others. Default √(ln p / n). */
  readonly nodewiseLambda?: number;
}

const schema = {
  ...inferenceSchema,
  lambda: parameter.number({ description: 'of the penalized fit', atLeast: 0 }),
  // The fit checks the spec itself.
  penalty: parameter.custom<PenaltySpec>({
    description: 'of the penalized fit',
    optional: true,
    expected: 'a penalty',
    accepts: (spec) => spec !== null,
  }),
  columns: parameter.numbers({ description: 'the columns to estimate', integer: true, atLeast: 0 }),
  nodewiseLambda: parameter.number({
    description: 'for each column on the rest',
    atLeast: 0,
    optional: true,
  }),
};

/** Standardized column j, and what is left of it after a lasso on the others. Both are by the problem's rows. */
function regressOnOthers(
  engine: Engine,
  data: Data,
  { design, observed, features }: Problem,
  j: number,
  options: Pick<FitOptions, 'lambda' | 'intercept' | 'penaltyFactor'>,
): { column: Float64Array; remainder: Float64Array; warnings: readonly string[] } {
  const column = new Float64Array(design.rows);
  design.readColumn(j, column);
  const source = (i: number): number => observed.sourceRows?.[i] ?? i;
  const y = new Float64Array(data.weights?.length ?? design.rows);
  for (let i = 0; i < column.length; i++) y[source(i)] = column[i];
  const limit = (size: number): Float64Array => new Float64Array(features).fill(size).fill(0, j, j + 1);
  const path = engine.fit(
    { x: data.x, y, weights: data.weights },
    { ...options, lower: limit(-Infinity), upper: limit(Infinity) },
  );
  const fitted = path.model(0).predict(data.x);
  return { column, remainder: column.map((value, i) => value - fitted[source(i)]), warnings: path.warnings };
}

/**
 * One Newton step from a penalized fit along e, the part of a column that the others do not explain:
 * β̃ = β̂ + ΣL′(r)e / ΣL″(r)xe, with variance ΣL′(r)²e² / (ΣL″(r)xe)².
 *
 * @experimental Man, Tan, Wang and Zhou (2023, §7) only conjecture that it is normal, and give no variance.
 */
export function debiasedExpectile(
  engine: Engine,
  data: Data,
  options: DebiasedExpectileOptions,
): ExpectileEstimates {
  const { level, columns, nodewiseLambda, ...fitOptions } = readOptions<
    DebiasedExpectileOptions & { level: number }
  >(schema, options, 'debiasedExpectile');
  checkLoss(engine, fitOptions.loss, 'debiasedExpectile');
  const { intercept } = fitOptions;
  const { path, model, penaltyFactor, ...start } = debiasingStart(engine, data, fitOptions);
  const warnings = [...start.warnings];
  const terms = withResiduals(engine, data, { path, model }, intercept, (fitted) => {
    const { problem, facts, row, residuals } = fitted;
    // Each estimate is one step in one coefficient, beside the intercept.
    warnings.push(...tailWarnings(fitted, 2));
    const { weights, totalWeight, rows } = problem.observed;
    const lambda = nodewiseLambda ?? Math.sqrt(Math.log(problem.features) / rows);
    return Array.from(columns, (j) => {
      if (j >= problem.features) {
        throw new SparsefitError(
          'invalid-option',
          `"columns" holds ${j}, but x has columns 0 to ${problem.features - 1}.`,
          { option: 'columns' },
        );
      }
      const name = path.featureNames[j];
      const nodewise = regressOnOthers(engine, data, problem, j, { lambda, intercept, penaltyFactor });
      warnings.push(...nodewise.warnings.map((warning) => `In the lasso of ${name}: ${warning}`));
      let score = 0;
      let squares = 0;
      let curvature = 0;
      nodewise.remainder.forEach((e, i) => {
        const term = row.slope(residuals[i]) * e;
        score += weights[i] * term;
        squares += (weights[i] / totalWeight) * term * term;
        curvature += weights[i] * row.secondDerivative(residuals[i]) * nodewise.column[i] * e;
      });
      if (!(curvature > 1e-8 * Math.min(row.below, row.above))) {
        throw new SparsefitError(
          'invalid-data',
          `No debiased estimate exists for ${name}: on the rows where the loss is curved, it is constant or ` +
            'the other columns explain it. Leave it out of "columns", or raise "nodewiseLambda" or the threshold of the loss.',
          { option: 'columns' },
        );
      }
      const unit = curvature * facts.scales[j];
      return normalTerm(name, model.coefficients[j] + score / unit, squares / unit ** 2, level);
    });
  });
  return { model, terms, details: path.details, warnings };
}
