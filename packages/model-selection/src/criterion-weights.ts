import { type CriterionDefinition, type MultiOutputModel, parameter } from '@sparsefit/core';

export interface WeightsParameter {
  /** How a binomial, Poisson or multinomial fit's weights are read. Default `'counts'`. */
  readonly weights?: 'counts' | 'survey';
}

const weights = parameter.choice({
  description: 'for classes and counts: "survey" scales the weights to mean 1',
  values: ['counts', 'survey'],
  default: 'counts',
});

/** Lets a criterion read frequency weights as survey weights, whose sum says nothing of how much was observed. */
export function withWeightsParameter(criterion: CriterionDefinition): CriterionDefinition<WeightsParameter> {
  return {
    ...criterion,
    parameters: { ...(criterion.parameters as object | undefined), weights },
    score(model, path, parameters, family): number {
      if (parameters.weights !== 'survey' || !family.frequencyWeights)
        return criterion.score(model, path, parameters as never, family);
      const scaled: MultiOutputModel = {
        ...model,
        minusTwoLogLikelihood: (model.minusTwoLogLikelihood * path.rows) / path.totalWeight,
      };
      return criterion.score(scaled, path, parameters as never, { ...family, frequencyWeights: false });
    },
  };
}
