import {
  type EstimatorContext,
  type EstimatorDefinition,
  type MeasureDefinition,
  type PenaltySpec,
  type Problem,
  parameter,
  SparsefitError,
  type Steps,
  type Walk,
} from '@sparsefit/core';
import { atRow, refuseData, rowName } from '../invalid-data';
import { isLocalMinimum, isOnlyMinimum, leastEigenvalue } from './lemmas';
import { code, codedLoss, logOdds, type Rule } from './rule';

export interface DiscriminantParameters {
  penalty: PenaltySpec;
  uniqueness: boolean;
}

export interface DiscriminantDetails extends Rule {
  /** β is proved to be a local minimum, and not only stationary. */
  readonly localMinimum: boolean;
  /** With `uniqueness`: it is proved to be the only one. */
  readonly onlyMinimum?: boolean;
}

function refuse(reason: string): never {
  throw new SparsefitError('unsupported', `Discriminant analysis ${reason}.`);
}

/** Returns the share of class 1. */
function checkProblem({ observed, term }: Problem, { options }: EstimatorContext): number {
  if (observed.offset) refuse('takes no "offset", since its rule comes from the class means. Leave it out');
  if (options.intercept === false) refuse('always has an intercept. Leave out "intercept"');
  if (options.start)
    refuse('takes no "start", since its coefficients are rescaled after the fit. Leave it out');
  if (
    [term.lower, term.upper].some((bounds) => bounds.some((bound) => bound !== 0 && Number.isFinite(bound)))
  )
    refuse('rescales its coefficients after the fit, so the only bound it can keep is 0');
  const { y, weights } = observed;
  const mixed = y.findIndex((label) => label !== 0 && label !== 1);
  if (mixed >= 0)
    refuseData(
      `y at ${rowName(observed, mixed)} is ${y[mixed]}, but must be 0 or 1 for discriminant analysis.`,
      atRow(observed, mixed),
    );
  if (!y.includes(1 - y[0])) {
    refuseData(
      `Class ${1 - y[0]} is missing from the rows that are fitted, as happens when one fold holds the whole class. Discriminant analysis needs both classes.`,
      { class: 1 - y[0] },
    );
  }
  return y.reduce((sum, label, i) => sum + weights[i] * label, 0);
}

/** Penalized least squares on coded classes (Mai, Zou and Yuan 2012), reported as the log odds of class 1. */
export const discriminant: EstimatorDefinition<DiscriminantParameters> = {
  name: 'discriminant',
  description: 'sparse linear discriminant analysis for two classes, with the lasso or a concave penalty',
  parameters: {
    penalty: parameter.custom<PenaltySpec>({
      description: 'the penalty on the direction',
      default: 'lasso',
      expected: 'a penalty',
      accepts: (value) => value !== null,
    }),
    uniqueness: parameter.boolean({
      description: 'test whether each model is the only local minimum',
      default: false,
    }),
  },
  basis: ({ penalty }) => ({ loss: 'binomial', penalty }),
  walk(problem, { uniqueness }, context): Walk {
    const prior = checkProblem(problem, context);
    const regression = problem.withLoss(codedLoss(problem, prior));
    const inner = context.path(regression);
    if (inner.exact) refuse('is not linear between the knots of an exact path. Leave out "solver"');
    const rho = uniqueness ? leastEigenvalue(regression) : undefined;
    let error = 0;

    function* steps(): Steps {
      for (let next = inner.steps.next(); ; next = inner.steps.next()) {
        if (next.done) return next.value;
        const fitted = next.value;
        const term = { ...problem.term, lambda: fitted.lambda };
        error = regression.certify(fitted, fitted.surrogate ?? term).error;
        const stationary =
          (fitted.surrogate ? regression.certify(fitted, term).error : error) <= problem.tolerance;
        const localMinimum = stationary && isLocalMinimum(fitted.point, term);
        const { point, rule } = logOdds(problem, fitted.point, prior);
        const found: DiscriminantDetails = {
          ...rule,
          localMinimum,
          ...(rho !== undefined && {
            onlyMinimum: localMinimum && isOnlyMinimum(regression, fitted.point, term, rho),
          }),
        };
        yield {
          lambda: fitted.lambda,
          point,
          priorError: fitted.priorError,
          df: point.indices.filter((j) => j < problem.slopes).length + 1,
          details: { ...fitted.details, discriminant: found },
        };
      }
    }
    return { steps: steps(), total: inner.total, complete: true, certify: () => error };
  },
};

/** The squared error of the regression behind a discriminant, with held-out classes coded as the fitted ones were. */
export const codedError: MeasureDefinition = {
  name: 'coded-error',
  description: "the squared error of a discriminant's regression on the coded classes",
  scale: 'link',
  score({ y, weights }, predictor, _parameters, _loss, details): number {
    if (!details.discriminant)
      throw new SparsefitError(
        'unsupported',
        'The measure "coded-error" is for the estimator "discriminant".',
      );
    const { scale, centre, prior } = details.discriminant;
    return y.reduce(
      (sum, label, i) => sum + weights[i] * (code(label, prior) - scale * (predictor[i] - centre)) ** 2,
      0,
    );
  },
};
