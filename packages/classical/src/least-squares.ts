import type { EstimatorDefinition, Walk } from '@sparsefit/core';
import { type Regression, Span } from './regression';
import { givenLambda, listedWalk, openRegression, subsetSolution } from './walks';

const MAX_ORDER = 5000;

/** Every column in turn. One that is aliased with those before it is pivoted out, so the user's order decides. */
export function fullSpan(regression: Regression): { span: Span; aliased: number[] } {
  regression.limitOrder(MAX_ORDER, 'Use { penalty: "none" }, which is iterative.');
  const span = new Span(regression);
  span.select(Array.from(regression.candidates));
  const kept = new Set(span.columns);
  const aliased = Array.from({ length: regression.problem.features }, (_, j) => j).filter(
    (j) => !kept.has(j),
  );
  return { span, aliased };
}

export const leastSquaresEstimator: EstimatorDefinition = {
  name: 'least-squares',
  description: 'ordinary or weighted least squares by QR, which drops and names aliased columns',
  walk(problem, _parameters, context): Walk {
    const { span, aliased: columns } = fullSpan(openRegression(problem, context));
    const aliased = columns.map((j) => context.data.featureNames?.[j] ?? `x${j}`);
    const solution = { ...subsetSolution(problem, span), details: { aliased } };
    const listed =
      aliased.slice(0, 10).join(', ') + (aliased.length > 10 ? ` and ${aliased.length - 10} more` : '');
    return {
      ...listedWalk(givenLambda(context.options) ?? [0], () => solution),
      warnings:
        aliased.length > 0
          ? [`These columns are constant or combinations of earlier ones, and get coefficient 0: ${listed}.`]
          : [],
    };
  },
};
