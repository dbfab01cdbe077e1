import {
  type AnyLossSpec,
  type ColumnFacts,
  type Data,
  denseValues,
  type Engine,
  type FitOptions,
  type MultiOutputModel,
  type Path,
  type PenaltySpec,
  type Problem,
  parameter,
  readOptions,
  type Schema,
  type SmoothLoss,
  SparsefitError,
  type TermEstimate,
} from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { type DebiasingStart, debiasingStart } from './debiasing-start';
import { type Hessian, multiply, nodewiseResiduals } from './nodewise';
import { type Column, holm, indexOf, isColumn, normalTerm, weightWarnings } from './terms';

export interface DebiasedLassoOptions extends Pick<FitOptions, 'intercept' | 'responseScale' | 'tolerance'> {
  /** Any smooth loss. Default `'gaussian'`. */
  readonly loss?: AnyLossSpec;
  /** Of the fit that is corrected. Default `'mcp'`; one step does not fully undo the shrinkage of `'lasso'`. */
  readonly penalty?: PenaltySpec;
  /** Of that fit. By default a criterion chooses it. Without `penalty` it is raised, up to 8 times, if it lets in noise. */
  readonly lambda?: number;
  /** The columns to estimate, by index from 0 or by name. Each costs one lasso fit. Default: all. */
  readonly columns?: ArrayLike<Column>;
  /** The λ of the lasso of each standardized column on the others. Default √(ln p / n). */
  readonly nodewiseLambda?: number;
  /**
   * `'lasso'` weighs each row of those lassos by the loss's curvature, and `'unweighted'` does not. `'refitted'` then frees
   * the columns that the lasso chose. That is the default, unless both `penalty` and `lambda` are given.
   */
  readonly nodewise?: 'refitted' | 'lasso' | 'unweighted';
  /** The coverage of the intervals. Default 0.95. */
  readonly level?: number;
}

export interface DebiasedLasso extends Pick<Path, 'details' | 'warnings'> {
  /** The penalized fit that was corrected. */
  readonly model: MultiOutputModel;
  /** `adjustedPValue` is Holm's, over these terms. */
  readonly terms: readonly (Required<TermEstimate> & { readonly adjustedPValue: number })[];
}

type Settings = DebiasedLassoOptions & { readonly level: number };

/** The fit checks a spec itself. */
const spec = <Spec>(expected: string) =>
  parameter.custom<Spec>({
    description: 'of the penalized fit',
    optional: true,
    expected,
    accepts: (value) => value !== null,
  });

const schema: Schema<Settings> = {
  loss: spec<AnyLossSpec>('a loss'),
  penalty: spec<PenaltySpec>('a penalty'),
  lambda: parameter.number({ description: 'of the penalized fit', atLeast: 0, optional: true }),
  columns: parameter.custom({
    description: 'the columns to estimate',
    optional: true,
    expected: 'a non-empty list of column names, or of indices from 0',
    accepts: (value) =>
      typeof value === 'object' &&
      (value as Column[] | null)?.[0] !== undefined &&
      Array.from(value as Column[]).every(isColumn),
  }),
  nodewiseLambda: parameter.number({
    description: 'for each column on the rest',
    atLeast: 0,
    optional: true,
  }),
  nodewise: parameter.choice({
    description: 'how each column is regressed on the rest',
    values: ['refitted', 'lasso', 'unweighted'],
    optional: true,
  }),
  level: parameter.level(),
  intercept: parameter.boolean({ description: 'fit an intercept', default: true }),
  responseScale: parameter.number({ description: 'the size of the noise', above: 0, optional: true }),
  tolerance: parameter.number({ description: 'of the fit', above: 0, optional: true }),
};

/** A column has no estimate when the others leave less than this share of the loss's curvature along it. */
const MIN_CURVATURE = 1e-8;

/** The coefficients of one column: one per output, or for classes one per contrast with the reference class. */
function coordinatesOf({ loss, features, slopes }: Problem, column: number, name: string) {
  const labels = loss.outputs ?? [];
  if (slopes === features) return [{ coordinate: column, name, reference: undefined }];
  const base = loss.reference === 'centred' ? 0 : loss.reference;
  return labels.flatMap((label, output) =>
    output === base
      ? []
      : {
          coordinate: output * features + column,
          name: `${name} (${base === undefined ? label : `${label} against ${labels[base]}`})`,
          reference: base === undefined ? undefined : base * features + column,
        },
  );
}

/** The variance of zᵀg, from each observation's own term. A weight counts as repeated rows. */
function sandwichVariance(
  { observed, outputs }: Problem,
  residual: Float64Array,
  gradient: Float64Array,
): number {
  const { rows, weights, totalWeight } = observed;
  let squares = 0;
  for (let i = 0; i < rows; i++) {
    let score = 0;
    for (let row = i; row < rows * outputs; row += rows) score += residual[row] * gradient[row];
    squares += (score * score) / weights[i];
  }
  return squares / totalWeight;
}

function correct(
  engine: Engine,
  problem: Problem,
  facts: ColumnFacts,
  { model, freesSelected }: DebiasingStart,
  { columns, nodewiseLambda, nodewise = freesSelected ? 'refitted' : 'lasso', level }: Settings,
): { terms: Required<TermEstimate>[]; warnings: string[] } {
  const { design, observed, features, slopes, term } = problem;
  const loss = problem.loss as SmoothLoss;
  const point = facts.pointOf(model);
  const beta = denseValues(point, design.columns);
  const predictor = problem.predictor(point);
  const [gradient, diagonal, values] = [0, 0, 0].map(() => new Float64Array(design.rows));
  loss.evaluate(predictor, gradient);
  loss.curvature(predictor, diagonal);
  const hessian: Hessian = { diagonal, exact: loss.hessian?.(predictor) };

  const selected = (j: number): boolean =>
    model.outputs.some(({ coefficients }) => coefficients[j % features] !== 0);
  const [lower, upper] = [term.lower.slice(), term.upper.slice()];
  for (const bound of loss.reference === 'centred' ? [lower, upper] : [])
    bound.fill(0, 0, features).fill(0, slopes, slopes + 1);
  const regress = nodewiseResiduals(
    engine,
    problem,
    nodewise !== 'unweighted' ? hessian : { diagonal: problem.weights },
    {
      lambda: nodewiseLambda ?? Math.sqrt(Math.log(features) / observed.rows),
      factors: term.factors.map((factor, j) => (freesSelected && selected(j) ? 0 : factor)),
      lower,
      upper,
    },
  );
  // The rows of a partial likelihood are not independent terms, so its own curvature gives the variance.
  const byCurvature =
    engine.resolve('losses', model.specs.loss).definition.equivalentTo === 'proportional-hazards';
  const typical = diagonal.reduce((a, b) => a + b) / problem.outputs;

  const names = model.featureNames;
  const wanted = columns
    ? Array.from(columns, (column) => indexOf(column, names, 'columns'))
    : [...names.keys()];
  const warnings = weightWarnings(observed);
  const lacking: string[] = [];
  const terms = wanted
    .flatMap((column) => coordinatesOf(problem, column, names[column]))
    .flatMap(({ coordinate, name, reference }) => {
      const { residual, converged } = regress(coordinate, nodewise === 'refitted');
      const image = multiply(hessian, residual);
      design.readColumn(coordinate, values);
      const curvature = dot(image, values);
      if (!(curvature > MIN_CURVATURE * typical)) {
        lacking.push(name);
        return [];
      }
      if (!converged)
        warnings.push(
          `The lasso of ${name} on the other columns missed the tolerance, so its interval may be off.`,
        );
      const variance = byCurvature
        ? dot(image, residual) / observed.totalWeight
        : sandwichVariance(problem, residual, gradient);
      const scale = facts.scales[coordinate % features];
      const start = beta[coordinate] - (reference === undefined ? 0 : beta[reference]);
      const estimate = (start - dot(residual, gradient) / curvature) / scale;
      return normalTerm(name, estimate, variance / (curvature * scale) ** 2, level);
    });
  if (lacking.length === 0) return { terms, warnings };
  const reason = `No debiased estimate exists for ${lacking.join(', ')}: on the rows where the loss is curved, it is constant or the other columns explain it.`;
  if (!columns && terms.length > 0) return { terms, warnings: [...warnings, reason] };
  const remedy = 'Leave it out of "columns", or raise "nodewiseLambda" or the threshold of the loss.';
  throw new SparsefitError('invalid-data', `${reason} ${remedy}`, { option: 'columns' });
}

/**
 * Intervals and p-values for the coefficients of the full model, also with more columns than rows (Zhang and Zhang 2014;
 * van de Geer, Bühlmann, Ritov and Dezeure 2014). With g and H the loss's derivatives at a penalized fit, and z the part
 * of column x that the others do not explain, the estimate is β̂ − zᵀg/zᵀHx, with variance Σz²g²/(zᵀHx)².
 *
 *     const { terms } = debiasedLasso(engine, data, { loss: 'binomial', columns: ['age'] });
 *
 * Throws `unsupported` for a loss that is not smooth, and `invalid-data` for a listed column that the others explain.
 */
export function debiasedLasso(engine: Engine, data: Data, options: DebiasedLassoOptions = {}): DebiasedLasso {
  const settings = readOptions(schema, options, 'debiasedLasso');
  const { loss, penalty, lambda, intercept, responseScale, tolerance } = settings;
  const shared = { loss, intercept, responseScale, tolerance };
  return engine.withProblem(data, shared, (problem, facts) => {
    if (problem.loss.kind !== 'smooth') {
      throw new SparsefitError(
        'unsupported',
        'The debiased lasso needs a smooth loss. Use a smoothed one, such as "smoothed-quantile" or "convoluted-rank".',
        { option: 'loss' },
      );
    }
    const start = debiasingStart(engine, data, { ...shared, penalty, lambda });
    const { terms, warnings } = correct(engine, problem, facts, start, settings);
    const adjusted = holm(terms.map(({ pValue }) => pValue));
    return {
      model: start.model,
      terms: terms.map((term, k) => ({ ...term, adjustedPValue: adjusted[k] })),
      details: start.path.details,
      warnings: [...start.warnings, ...warnings],
    };
  });
}
