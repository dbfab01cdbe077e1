import {
  type CriterionDefinition,
  type Family,
  type MultiOutputModel,
  type Path,
  parameter,
  SparsefitError,
} from '@sparsefit/core';
import { dispersionOf, logDevianceDispersion, withDispersionParameter } from './criterion-dispersion';
import { withWeightsParameter } from './criterion-weights';

/** ln C(p, k) */
function logChoose(p: number, k: number): number {
  let sum = 0;
  for (let i = 0; i < Math.min(k, p - k); i++) sum += Math.log((p - i) / (i + 1));
  return sum;
}

/** κ·(df·ln n + 2γ·ln C(p, k)) for k nonzero slopes. */
export function ebicCharge(df: number, nonzero: number, path: Path<MultiOutputModel>, gamma: number): number {
  const subsets = logChoose(Math.max(path.columnScales.length, nonzero), nonzero);
  return dispersionOf(path) * (df * Math.log(path.rows) + 2 * gamma * subsets);
}

const ebic: CriterionDefinition<{ gamma: number }> = {
  name: 'ebic',
  description: 'BIC + 2γ·ln C(p, k), for many columns (Chen and Chen 2008)',
  parameters: {
    gamma: parameter.number({
      description: 'the weight of the extra term',
      default: 1,
      atLeast: 0,
      atMost: 1,
    }),
  },
  score: ({ minusTwoLogLikelihood, df, nonzero }, path, { gamma }) =>
    minusTwoLogLikelihood + ebicCharge(df, nonzero, path, gamma),
};

/** ln(ln n)·ln p, with n and p raised to where it is positive. */
function wideCharge(rows: number, columns: number): number {
  return Math.log(Math.log(Math.max(rows, 3))) * Math.log(Math.max(columns, 2));
}

const hbic: CriterionDefinition<{ constant: number }> = {
  name: 'hbic',
  description: 'ln(loss) + k·ln(ln n)·ln(p)/n for k nonzero slopes (Wang, Kim and Li 2013)',
  parameters: {
    constant: parameter.number({ description: 'multiplies the charge', default: 1, above: 0 }),
  },
  score(model, path, { constant }, family): number {
    const { rows, totalWeight, featureNames } = path;
    const charge = (constant * model.nonzero * wideCharge(rows, featureNames.length)) / rows;
    // The logarithm stands for an estimated scale, which other losses do not have.
    return family.residualBased
      ? Math.log(model.deviance / (2 * totalWeight)) + logDevianceDispersion(path, family) * charge
      : model.minusTwoLogLikelihood / rows + dispersionOf(path) * charge;
  },
};

export interface GicParameters {
  readonly charge?: number;
  readonly fit: 'likelihood' | 'deviance';
}

const gic: CriterionDefinition<GicParameters> = {
  name: 'gic',
  description: '−2 ln L + a·df, with a = ln n if n > p, and else ln(ln n)·ln p (Fan and Tang 2013)',
  parameters: {
    charge: parameter.number({ description: 'a, in place of the rule', optional: true, atLeast: 0 }),
    fit: parameter.choice({
      description: '"deviance" takes the noise variance of least squares to be 1',
      values: ['likelihood', 'deviance'],
      default: 'likelihood',
    }),
  },
  score(model, path, { charge, fit }, family) {
    const { rows } = path;
    const columns = path.featureNames.length + 1;
    const rule = rows > columns ? Math.log(rows) : wideCharge(rows, columns);
    const misfit = fit === 'deviance' ? scaledDeviance(model, path, family) : model.minusTwoLogLikelihood;
    return misfit + (fit === 'deviance' ? 1 : dispersionOf(path)) * (charge ?? rule) * model.df;
  },
};

/** The deviance with the weights scaled to mean 1, unless they are counts. */
function scaledDeviance(
  model: MultiOutputModel,
  { rows, totalWeight }: Path<MultiOutputModel>,
  family: Family,
): number {
  return family.frequencyWeights ? model.deviance : (model.deviance * rows) / totalWeight;
}

/** The residual variance of the path's last model, which must leave room to estimate it. */
function lastVariance(path: Path<MultiOutputModel>, family: Family): number {
  const reason = path.earlyEnd?.reason;
  if (reason === 'max-active' || reason === 'stopped')
    throw new SparsefitError(
      'unsupported',
      'Cp cannot estimate the noise from a path that was cut short. Give it "sigma".',
      { option: 'sigma' },
    );
  const last = path.model(path.length - 1);
  if (path.columnScales.length + 1 < path.rows && last.deviance > 0)
    return scaledDeviance(last, path, family) / (path.rows - last.df);
  throw new SparsefitError(
    'unsupported',
    'Cp cannot estimate the noise, since the full model fits perfectly. Give it "sigma".',
    { option: 'sigma' },
  );
}

const cp: CriterionDefinition<{ sigma?: number }> = {
  name: 'cp',
  description: 'RSS/σ² − n + 2·df (Mallows 1973)',
  parameters: {
    sigma: parameter.number({
      description: "the noise's standard deviation; by default from the last model",
      optional: true,
      above: 0,
    }),
  },
  score: (model, path, { sigma }, family) =>
    scaledDeviance(model, path, family) / (sigma === undefined ? lastVariance(path, family) : sigma ** 2) -
    path.rows +
    2 * (sigma === undefined ? logDevianceDispersion(path, family) : 1) * model.df,
};

const definitions: readonly CriterionDefinition[] = [
  {
    name: 'aic',
    description: '−2 ln L + 2·df (Akaike 1974)',
    score: (model, path) => model.minusTwoLogLikelihood + 2 * dispersionOf(path) * model.df,
  },
  {
    name: 'aicc',
    description: '−2 ln L + 2·df·n/(n − df − 1) (Hurvich and Tsai 1989)',
    score: ({ minusTwoLogLikelihood, df }, path) =>
      df + 1 < path.rows
        ? minusTwoLogLikelihood + (2 * dispersionOf(path) * df * path.rows) / (path.rows - df - 1)
        : Infinity,
  },
  {
    name: 'bic',
    description: '−2 ln L + df·ln n (Schwarz 1978)',
    score: (model, path) => model.minusTwoLogLikelihood + dispersionOf(path) * model.df * Math.log(path.rows),
  },
  ebic,
  hbic,
  gic,
  {
    name: 'gcv',
    description: 'the mean deviance over (1 − df/n)² (Craven and Wahba 1979)',
    score: (model, path, _, family) =>
      model.df < path.rows
        ? model.deviance /
          path.totalWeight /
          (1 - model.df / path.rows) ** (2 * logDevianceDispersion(path, family))
        : Infinity,
  },
  cp,
];

export const criteria: readonly CriterionDefinition[] = definitions
  .map(withWeightsParameter)
  .map(withDispersionParameter);
