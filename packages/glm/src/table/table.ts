import {
  type Data,
  type Engine,
  type GroupLabel,
  type MultiOutputModel,
  overdispersionNotes,
  type PathDetails,
  readOptions,
  SparsefitError,
  type TermEstimate,
  waldTerm,
} from '@sparsefit/core';
import type { Ties } from '../cox/likelihood';
import { type Coefficient, freeCoordinates, listCoefficients } from './coordinates';
import { chooseKind, estimateCovariance } from './covariance';
import { findAliased, fitTightly, tableLoss } from './fit';
import { type CoefficientTableOptions, type CovarianceKind, readClusters, tableSchema } from './options';
import { type JointTest, jointTest, studentLaw } from './tests';

/** One row of a coefficient table. */
export interface TableTerm extends Required<TermEstimate> {
  /** The class, threshold or response to which it belongs, where there are several. */
  readonly output?: string;
  /** For a slope on a log scale: e^β with its interval, which is a ratio of odds, rates, means or hazards. */
  readonly ratio?: { readonly estimate: number; readonly lower: number; readonly upper: number };
}

export interface CoefficientTable {
  readonly model: MultiOutputModel;
  /** By output, with the intercept first. Classes without an order are measured against the baseline, or the first. */
  readonly terms: readonly TableTerm[];
  /** In the order of `terms`. */
  readonly covariance: readonly (readonly number[])[];
  readonly covarianceKind: CovarianceKind;
  /** What multiplies the inverse information: 1, or Pearson's estimate. A sandwich has none. */
  readonly dispersion: number | undefined;
  /** The degrees of freedom of Student's t for the statistics. It is infinite where they are normal. */
  readonly df: number;
  /** Rows less coefficients. */
  readonly residualDf: number;
  /** The number of clusters in each grouping of `rowGroups`. */
  readonly clusters: readonly number[];
  /** The columns that have no row, since they are constant or combinations of earlier ones. */
  readonly aliased: readonly string[];
  /** A test of each label of the data's `groups`, or else each column, that has several coefficients. */
  readonly jointTests: readonly (JointTest & { readonly name: string })[];
  /** What the loss chose for itself, such as θ. The errors take it as known. */
  readonly details: PathDetails;
  readonly warnings: readonly string[];
  /** Wald's test that the coefficients of the named columns are all 0. */
  test(names: readonly string[]): JointTest;
}

/** The places of the slopes of each group that has several. */
function groupPlaces(
  coefficients: readonly Coefficient[],
  labels: readonly GroupLabel[],
): [GroupLabel, number[]][] {
  const places = new Map<GroupLabel, number[]>();
  coefficients.forEach(({ feature }, place) => {
    if (feature !== undefined) places.set(labels[feature], [...(places.get(labels[feature]) ?? []), place]);
  });
  return [...places].filter(([, members]) => members.length > 1);
}

function namedPlaces(terms: readonly TableTerm[], names: readonly string[]): number[] {
  if (!Array.isArray(names) || names.length === 0)
    throw new SparsefitError('invalid-option', 'test takes a list with the names of one column or more.');
  const known = new Set(terms.map(({ name }) => name));
  for (const name of names) {
    if (!known.has(name))
      throw new SparsefitError(
        'invalid-option',
        `"${name}" is aliased, or is no coefficient. Choose from: ${[...known].join(', ')}.`,
        { column: name },
      );
  }
  return terms.flatMap(({ name }, place) => (names.includes(name) ? [place] : []));
}

const SINGULAR = 'their covariance is singular, as it is when they are as many as the clusters';

/**
 * Fits a smooth loss without a penalty, and gives each coefficient's standard error, p-value and interval. They do not
 * hold for columns that were selected on the same rows.
 *
 * `coefficientTable(engine, { x, y }, { loss: 'binomial', covariance: 'hc3' }).terms`
 *
 * Throws `invalid-data` where the fit has no finite solution, and `unsupported` for a loss or covariance without a table.
 */
export function coefficientTable(
  engine: Engine,
  data: Data,
  options: CoefficientTableOptions = {},
): CoefficientTable {
  const settings = readOptions(tableSchema, options, 'coefficientTable');
  const { definition, spec } = engine.resolve('losses', settings.loss ?? 'gaussian');
  const isCox = definition.equivalentTo === 'proportional-hazards';
  const ties = isCox ? ((spec.ties as Ties | undefined) ?? 'breslow') : undefined;
  const { intercept, responseScale } = settings;
  const fitOptions = { loss: settings.loss, intercept, responseScale, penalty: 'none' } as const;
  return engine.withProblem(data, fitOptions, (problem, facts) => {
    const { family, observed } = problem;
    const loss = tableLoss(problem, spec.name, isCox);
    const kind = chooseKind(problem, isCox, settings);
    const clusters = readClusters(settings, observed, data.weights?.length ?? observed.rows);
    const aliased = findAliased(problem, loss, isCox);
    const path = fitTightly(engine, data, fitOptions, problem, loss, aliased);
    const model = path.model(0);
    const { featureNames } = model;
    const free = freeCoordinates(problem, aliased);
    const coefficients = listCoefficients(problem, facts, free, model);
    const predictor = problem.predictor(facts.pointOf(model));
    const fitted = {
      problem,
      loss,
      predictor,
      free,
      coefficients,
      featureNames,
      ties,
      clusters,
      kind,
      settings,
    };
    const { covariance, dispersion, df, residualDf, warnings: doubts } = estimateCovariance(fitted);

    const law = studentLaw(settings.level, df);
    const terms = coefficients.map(({ feature, output, estimate }, k): TableTerm => {
      const name = feature === undefined ? '(intercept)' : featureNames[feature];
      const term = waldTerm(name, estimate, covariance[k][k], law);
      const ratio = {
        estimate: Math.exp(estimate),
        lower: Math.exp(term.lower),
        upper: Math.exp(term.upper),
      };
      return {
        ...term,
        ...(output !== undefined && { output }),
        ...(family.logScale && feature !== undefined && { ratio }),
      };
    });
    const estimates = terms.map(({ estimate }) => estimate);
    const testOf = (places: readonly number[]): JointTest | undefined =>
      clusters.length > 0 && places.length > df ? undefined : jointTest(estimates, covariance, places, df);

    const warnings = [...path.warnings, ...doubts];
    if (kind === 'model' && family.distribution === 'poisson') {
      for (const note of overdispersionNotes(observed, predictor.map(Math.exp), free.length))
        warnings.push(
          `${note} These standard errors are too small, unless the option "covariance" is quasi or hc1.`,
        );
    }
    if (
      df < Infinity &&
      model.deviance <= Number.EPSILON ** 1.5 * observed.totalWeight * problem.lossValue(problem.origin)
    )
      warnings.push('The fit is perfect to rounding, so the tests and intervals mean nothing.');
    const jointTests = groupPlaces(coefficients, data.groups ?? featureNames).flatMap(([label, places]) => {
      const test = testOf(places);
      if (!test) warnings.push(`The coefficients of "${label}" have no joint test: ${SINGULAR}.`);
      return test ? [{ name: String(label), ...test }] : [];
    });
    return {
      model,
      terms,
      covariance,
      covarianceKind: kind,
      dispersion,
      df,
      residualDf,
      clusters: clusters.map(({ count }) => count),
      aliased: featureNames.filter((_, j) => aliased.has(j)),
      jointTests,
      details: path.details,
      warnings,
      test(names): JointTest {
        const test = testOf(namedPlaces(terms, names));
        if (test) return test;
        throw new SparsefitError(
          'unsupported',
          `These coefficients have no joint test: ${SINGULAR}. Test fewer.`,
        );
      },
    };
  });
}
