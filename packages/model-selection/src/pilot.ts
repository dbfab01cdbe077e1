import {
  type AnyLossSpec,
  type EstimatorContext,
  type MultiOutputModel,
  type Problem,
  SparsefitError,
} from '@sparsefit/core';
import { tunePilot } from './tune-pilot';

export const PILOTS = ['unpenalized', 'least-squares', 'ridge', 'lasso', 'marginal'] as const;
export type PilotName = (typeof PILOTS)[number];

export interface PilotRequest {
  readonly pilot: PilotName;
  readonly loss: AnyLossSpec;
  readonly pilotLambda: number | undefined;
  readonly seed: number;
}

export interface Pilot {
  /** On the penalized scale: one for each feature, or for each slope of every output. */
  readonly slopes: Float64Array;
  readonly lambda?: number;
  readonly warnings: readonly string[];
}

/** cor(xⱼ, y), from the first output's columns of the design. */
function correlations({ design, observed, features }: Problem): Float64Array {
  const { y, weights, offset, rows } = observed;
  const response = y.subarray(0, rows).map((value, i) => value - (offset?.[i] ?? 0));
  const mean = response.reduce((sum, value, i) => sum + weights[i] * value, 0);
  const variance = response.reduce((sum, value, i) => sum + weights[i] * (value - mean) ** 2, 0);
  const columns = Int32Array.from({ length: features }, (_, j) => j);
  const padded = new Float64Array(design.rows);
  const [means, covariances] = [weights, weights.map((weight, i) => weight * (response[i] - mean))].map(
    (vector) => {
      const products = new Float64Array(features);
      padded.set(vector);
      design.products(padded, columns, products);
      return products;
    },
  );
  const accumulator = design.createAccumulator();
  padded.set(weights);
  accumulator.reset(padded);
  return covariances.map((covariance, j) => {
    const square = accumulator.square(j);
    const spread = square - means[j] ** 2;
    return spread > 1e-14 * square && variance > 0 ? covariance / Math.sqrt(spread * variance) : 0;
  });
}

function standardizedSlopes(model: MultiOutputModel, scales: Float64Array): Float64Array {
  const slopes = new Float64Array(model.outputs.length * scales.length);
  model.outputs.forEach(({ coefficients }, output) => {
    slopes.set(
      coefficients.map((value, j) => value * scales[j]),
      output * scales.length,
    );
  });
  return slopes;
}

/** A first fit, from the same rows, factors and bounds as the main one. A missing λ comes from five folds of those rows. */
export function fitPilot(
  problem: Problem,
  { engine, data, options }: EstimatorContext,
  request: PilotRequest,
): Pilot {
  const { pilot, pilotLambda } = request;
  const { rows } = problem.observed;
  const penalized = pilot === 'ridge' || pilot === 'lasso';
  if (pilotLambda !== undefined && !penalized) {
    throw new SparsefitError(
      'invalid-option',
      `The pilot "${pilot}" has no λ. Leave out "pilotLambda", or use the pilot "lasso" or "ridge".`,
      { option: 'pilotLambda' },
    );
  }
  if (pilot === 'marginal') return { slopes: correlations(problem), warnings: [] };
  if (!penalized && problem.features >= rows) {
    throw new SparsefitError(
      'unsupported',
      `The pilot "${pilot}" needs more rows than columns. Use the pilot "lasso", "ridge" or "marginal".`,
      { option: 'pilot' },
    );
  }

  const { standardize, intercept, penaltyFactor, lower, upper, responseScale } = options;
  const loss = pilot === 'least-squares' ? 'gaussian' : request.loss;
  const base = {
    standardize,
    intercept,
    penaltyFactor,
    lower,
    upper,
    responseScale,
    loss,
    penalty: penalized ? pilot : 'none',
  } as const;
  const { path, bestIndex: index } =
    penalized && pilotLambda === undefined
      ? tunePilot(engine, data, base, request.seed)
      : { path: engine.fit(data, { ...base, lambda: pilotLambda }), bestIndex: 0 };
  return {
    slopes: standardizedSlopes(path.model(index), path.columnScales),
    lambda: penalized ? path.lambda[index] : undefined,
    warnings: path.warnings.map((warning) => `In the pilot fit: ${warning}`),
  };
}
