import {
  type Data,
  type DenseRows,
  type Engine,
  LongCall,
  type LongCallOptions,
  longCallSchema,
  type MatrixInput,
  parameter,
  readOptions,
  type Schema,
  SparsefitError,
  type TermEstimate,
} from '@sparsefit/core';
import { dot, mean, orderStatistic } from '@sparsefit/core/numerics';
import { columnsOf, namesOf, readRows, rowsOf, tauParameter } from '../input';
import { combine, inverseGram } from '../least-squares';
import { iterationsParameter } from '../nonlinear/fit';
import { predictorOf, readNewRows } from '../nonlinear/predict';
import {
  type ModelFunction,
  modelSchema,
  parameterNames,
  requireValues,
  type Surface,
  userSurface,
} from '../nonlinear/surface';
import { evaluate, type Iterate, type WeightedLevels } from '../nonlinear/tangent';
import { descend, TOLERANCE, unconvergedWarning } from '../nonlinear/trust-region';
import { centred, densitiesAt, rootMeanSquare } from '../sample';
import { termOf } from '../terms';
import {
  bestLevels,
  estimateLevels,
  givenLevels,
  type LevelOptions,
  levelSchema,
  varianceFactor,
  weightedDensity,
  withWeights,
} from './level-weights';
import { penalizedFits, type SelectionOptions, type SelectionSettings, selectionSchema } from './selection';

interface OwnOptions extends LevelOptions {
  /** Allow negative level weights, by one Newton step from the fit with nonnegative ones. Default false. */
  readonly signed?: boolean;
  /** The coverage of the intervals. Default 0.95. */
  readonly level?: number;
  /** Default 1,000. */
  readonly maxIterations?: number;
}

/** Without `model` and `start` the fit is linear in the columns of x. */
export interface WeightedCompositeOptions
  extends OwnOptions,
    SelectionOptions,
    LongCallOptions,
    Partial<ModelFunction> {}

export interface WeightedCompositeFit {
  /** The slopes, or the parameters of `model`. */
  readonly parameters: Float64Array;
  readonly terms: readonly TermEstimate[];
  /** In the order of `terms`, with zeros for the parameters that a penalty removed. */
  readonly covariance: readonly (readonly number[])[] | undefined;
  readonly taus: readonly number[];
  /** Their sizes sum to 1. */
  readonly levelWeights: readonly number[];
  /** One per level: the fitted τₖ-quantile is f + `intercepts[k]`. */
  readonly intercepts: readonly number[];
  readonly loss: number;
  readonly lambda: number;
  /** Every λ that was tried, falling, with the criterion's score. Empty without a penalty. */
  readonly path: readonly {
    readonly lambda: number;
    readonly score: number;
    readonly parameters: Float64Array;
  }[];
  readonly converged: boolean;
  /** With `signed`, that of the fit from which the step was taken. */
  readonly optimalityError: number;
  readonly warnings: readonly string[];
  /** f plus the τ-quantile of the residuals. The default is their median. */
  predict(x: MatrixInput, tau?: number): Float64Array;
}

type Settings = Required<OwnOptions> & SelectionSettings & LongCallOptions & Partial<ModelFunction>;

const schema: Schema<Settings> = {
  ...levelSchema(10),
  ...selectionSchema,
  ...longCallSchema,
  ...modelSchema,
  model: { ...modelSchema.model, optional: true },
  start: { ...modelSchema.start, optional: true },
  signed: parameter.boolean({ description: 'allow negative level weights', default: false }),
  level: parameter.level(),
  maxIterations: iterationsParameter,
};

interface Form {
  readonly surface: Surface;
  readonly start: Float64Array;
  readonly names: readonly string[];
  /** What the surface's values lack of f. */
  shift(parameters: Float64Array): number;
  predictor(parameters: Float64Array): (x: MatrixInput) => Float64Array;
}

function formOf(rows: DenseRows, settings: Settings): Form {
  const { model, start, gradient, names } = settings;
  const width = rows.x.columns;
  if (model && start) {
    const given = { model, start, gradient, names };
    return {
      surface: userSurface(given, rowsOf(rows.x)),
      start: Float64Array.from(start),
      names: parameterNames(given),
      shift: () => 0,
      predictor: (parameters) => predictorOf(given, parameters, width),
    };
  }
  if (model || start || gradient || names)
    throw new SparsefitError(
      'invalid-option',
      'A nonlinear fit needs both "model" and "start". A linear one takes neither, nor "gradient" or "names".',
      { option: 'model' },
    );
  const raw = columnsOf(rows.x);
  const columns = raw.map(centred);
  const centres = raw.map((column, j) => column[0] - columns[j][0]);
  return {
    surface: {
      linear: true,
      values: (parameters) => combine(columns, parameters, rows.y.length),
      jacobian: () => columns,
    },
    start: new Float64Array(width),
    names: namesOf(rows),
    shift: (parameters) => dot(Float64Array.from(centres), parameters),
    predictor: (parameters) => (x) => {
      const given = readNewRows(x, width);
      return combine(columnsOf(given), parameters, given.rows);
    },
  };
}

/** Σₖ ωₖ·ψ_τₖ(rᵢ − bₖ) for each row. A residual at the kink counts half. */
function scoresOf(
  { residuals, intercepts }: Iterate,
  { taus, weights }: WeightedLevels,
  rounding: number,
): Float64Array {
  const below = (gap: number): number => (Math.abs(gap) <= rounding ? 0.5 : Number(gap < 0));
  return residuals.map((residual) =>
    taus.reduce((sum, tau, k) => sum + weights[k] * (tau - below(residual - intercepts[k])), 0),
  );
}

/**
 * Weighted composite quantile regression (Jiang, Jiang and Song 2012): minimizes the mean over rows of
 * Σₖ ωₖ·ρ_τₖ(y − f(x, θ) − bₖ). The bₖ take up any constant, so `model` must not have one.
 */
export function weightedComposite(
  engine: Engine,
  data: Data,
  options: WeightedCompositeOptions = {},
): WeightedCompositeFit {
  const settings = readOptions<Settings>(schema, options, 'weightedComposite');
  const { signed, maxIterations, penalty } = settings;
  if (penalty === 'none' && settings.lambda !== undefined)
    throw new SparsefitError('invalid-option', '"lambda" needs a "penalty": "scad" or "adaptive-lasso".', {
      option: 'lambda',
    });
  const rows = readRows(engine, data, 'weightedComposite', ['weights', 'offset']);
  const { surface, start, names, shift, predictor } = formOf(rows, settings);
  const { y } = rows;
  if (y.length <= start.length)
    throw new SparsefitError(
      'invalid-data',
      `weightedComposite needs more rows than parameters, but there are ${y.length} and ${start.length}. For wide data use loss "composite-quantile" with a penalty.`,
    );
  const warnings: string[] = [];
  const rounding = 16 * Number.EPSILON * rootMeanSquare(y) + 1e-12 * rootMeanSquare(centred(y));
  const estimated = settings.levelWeights === 'estimated';
  const asked = givenLevels(settings, signed);
  let levels = withWeights(
    asked.taus,
    asked.weights.map((weight) => Math.max(0, weight)),
  );
  const objective = () => ({ y, levels, intercepts: true, kernels: engine.kernels });

  const call = new LongCall('weightedComposite', settings);
  const listed = typeof settings.lambda === 'number' ? 1 : settings.lambda?.length;
  const fits = 1 + (penalty === 'none' ? 0 : (listed ?? settings.nLambda));
  call.plan({
    steps: undefined,
    work: fits * y.length * start.length * (levels.taus.length + start.length),
    size: `${fits} fits of ${start.length} parameters on ${y.length} rows`,
    remedy: 'Fit fewer values of λ, or use the loss "composite-quantile".',
  });
  let fit = call.step(descend(surface, objective(), start, maxIterations));
  if (estimated) {
    levels = estimateLevels(levels, fit.residuals, rounding, warnings);
    fit = call.step(descend(surface, objective(), fit.parameters, maxIterations));
  }
  const path =
    penalty === 'none' ? [] : penalizedFits(surface, objective(), fit, { ...settings, call }, rounding);
  const chosen = path.reduce((best, other) => (other.score < best.score ? other : best), path[0]);
  fit = chosen?.fit ?? fit;
  warnings.push(...unconvergedWarning(fit));

  const active = [...names.keys()].filter((j) => penalty === 'none' || fit.parameters[j] !== 0);
  const jacobian = surface.jacobian(fit.parameters, fit.values);
  // Differences leave noise in the gradient of a constant, which must not pass for variation.
  const gradients = active.map((j) => {
    const column = centred(jacobian[j]);
    return rootMeanSquare(column) > 1e-7 * Math.abs(mean(jacobian[j])) ? column : column.fill(0);
  });
  const inverse = inverseGram(gradients, engine.kernels);
  const densities = densitiesAt(fit.residuals, levels.taus, rounding);
  const lost = signed ? 'standard errors and no signed step' : 'standard errors';
  let point: Iterate = fit;
  let covariance: number[][] | undefined;
  if ('dependent' in inverse) {
    warnings.push(
      `There are no ${lost}: "${names[active[inverse.dependent]]}" acts only as a constant or as the parameters before it do. Remove it.`,
    );
  } else if (!densities) {
    warnings.push(`There are no ${lost}, since the residuals have no spread.`);
  } else {
    if (signed) {
      levels = estimated ? bestLevels(levels.taus, densities, true) : asked;
      const slope = weightedDensity(levels, densities);
      if (!(slope > 0))
        throw new SparsefitError(
          'invalid-option',
          'The negative "levelWeights" outweigh the positive ones at the density of the residuals.',
          { option: 'levelWeights' },
        );
      const scores = scoresOf(fit, levels, rounding);
      const scaledScore = Float64Array.from(gradients, (column) => dot(column, scores) / slope);
      const moved = fit.parameters.map((value, j) =>
        active.includes(j) ? value + dot(inverse[active.indexOf(j)], scaledScore) : value,
      );
      point = evaluate(objective(), moved, requireValues(surface, moved, 'the end of the signed step'));
    }
    const variance = varianceFactor(levels, densities);
    const places = names.map((_, j) => active.indexOf(j));
    covariance = places.map((r) => places.map((s) => (r < 0 || s < 0 ? 0 : variance * inverse[r][s])));
  }

  const { parameters } = point;
  const offset = shift(parameters);
  const sorted = point.residuals.toSorted();
  const values = predictor(parameters.slice());
  return {
    parameters,
    terms: names.map((name, j) =>
      termOf(name, parameters[j], active.includes(j) ? covariance?.[j][j] : undefined, settings.level),
    ),
    covariance,
    taus: levels.taus,
    levelWeights: levels.weights,
    intercepts: point.intercepts.map((intercept) => intercept - offset),
    loss: point.loss,
    lambda: chosen?.lambda ?? 0,
    path: path.map(({ lambda, score, fit }) => ({ lambda, score, parameters: fit.parameters })),
    converged: fit.optimalityError <= TOLERANCE,
    optimalityError: fit.optimalityError,
    warnings,
    predict(x, tau): Float64Array {
      const level = readOptions<{ tau: number }>({ tau: tauParameter }, { tau }, 'predict').tau;
      return values(x).map((value) => value - offset + orderStatistic(sorted, level));
    },
  };
}
