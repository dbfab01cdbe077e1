import type { AnyLossSpec, EstimatorContext, FitOptions, MultiOutputModel, Path } from '@sparsefit/core';
import { gridExtension, parameter } from '@sparsefit/core';

export const lossParameter = parameter.custom<AnyLossSpec>({
  description: 'the loss',
  default: 'gaussian',
  expected: 'a loss',
  accepts: (value) => value !== null,
});

export const pilotLambdaParameter = parameter.number({
  description: 'the λ of the first fit; by default chosen by the corrected AIC',
  optional: true,
  atLeast: 0,
});

export interface Pilot {
  readonly model: MultiOutputModel;
  /** The slopes on the penalized scale, one output after the other. */
  readonly slopes: Float64Array;
  readonly warnings: readonly string[];
}

/** The options of the user's fit that every fit it rests on shares. */
export function inherited({ options }: EstimatorContext): FitOptions {
  const { standardize, intercept, penaltyFactor, lower, upper, responseScale, tolerance, maxIterations } =
    options;
  return { standardize, intercept, penaltyFactor, lower, upper, responseScale, tolerance, maxIterations };
}

/** A first fit on the same data: at `lambda`, or else the best by the corrected AIC with at most n/2 df. */
export function fitPilot(
  context: EstimatorContext,
  method: FitOptions,
  lambda: number | undefined,
  rows: number,
): Pilot {
  const options: FitOptions = {
    ...inherited(context),
    ...method,
    lambda,
    onProgress: ({ model }) => model.df <= rows / 2,
  };
  const score = ({ minusTwoLogLikelihood, df }: MultiOutputModel, dispersion = 1): number =>
    df <= rows / 2 && df + 1 < rows
      ? minusTwoLogLikelihood + (2 * dispersion * df * rows) / (rows - df - 1)
      : Infinity;
  const choose = (path: Path<MultiOutputModel>): number =>
    Array.from(path, (model) => score(model, path.details.dispersion)).reduce(
      (best, own, k, all) => (own < all[best] ? k : best),
      0,
    );
  const path = gridExtension.fitFarEnough(
    options,
    (each) => context.engine.fit(context.data, each),
    choose,
    lambda === undefined ? { ...options, nLambda: 30 } : options,
  );
  const model = path.model(choose(path));
  const slopes = model.outputs.flatMap(({ coefficients }) =>
    Array.from(coefficients, (value, j) => value * path.columnScales[j]),
  );
  return {
    model,
    slopes: Float64Array.from(slopes),
    warnings: path.warnings.map((warning) => `In the first fit: ${warning}`),
  };
}
