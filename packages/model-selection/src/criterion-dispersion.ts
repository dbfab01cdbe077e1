import {
  type CriterionDefinition,
  type Family,
  type MultiOutputModel,
  type Path,
  parameter,
} from '@sparsefit/core';

export interface DispersionParameter {
  /** Whether the charge is multiplied by `path.details.dispersion`. Default `'estimated'`; `'none'` is the printed rule. */
  readonly dispersion?: 'estimated' | 'none';
}

const dispersion = parameter.choice({
  description: 'for quantile, expectile and Huber losses: "none" does not scale the charge by κ',
  values: ['estimated', 'none'],
  default: 'estimated',
});

/** What a column of noise takes off −2 ln L, on average. */
export function dispersionOf({ details }: Path<MultiOutputModel>): number {
  return details.dispersion ?? 1;
}

/** What it takes off n·ln(deviance). −2 ln L is a multiple of that: 1 for squared losses, and 2 for check losses. */
export function logDevianceDispersion({ details }: Path<MultiOutputModel>, family: Family): number {
  if (details.dispersion === undefined) return 1;
  const at = (meanDeviance: number): number =>
    family.minusTwoLogLikelihood?.(meanDeviance, 1, 1) ?? Math.log(meanDeviance);
  return details.dispersion / (at(Math.E) - at(1));
}

/** Lets a criterion ignore the dispersion that the loss estimated. */
export function withDispersionParameter(
  criterion: CriterionDefinition,
): CriterionDefinition<DispersionParameter> {
  return {
    ...criterion,
    parameters: { ...(criterion.parameters as object | undefined), dispersion },
    score(model, path, parameters, family): number {
      const seen =
        parameters.dispersion === 'none'
          ? { ...path, details: { ...path.details, dispersion: undefined } }
          : path;
      return criterion.score(model, seen, parameters as never, family);
    },
  };
}
