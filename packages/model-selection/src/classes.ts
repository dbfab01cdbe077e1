import type { Data, Engine, Family, FitOptions } from '@sparsefit/core';

/** The loss that a fit with these options has. */
export function familyOf(engine: Engine, options: FitOptions): Family {
  const estimator = options.estimator && engine.resolve('estimators', options.estimator);
  const basis = estimator ? estimator.definition.basis?.(estimator.parameters) : options;
  const { definition, parameters } = engine.resolve('losses', basis?.loss ?? 'gaussian');
  return definition.create(parameters);
}

/** Each row's class or event indicator, of which a fit needs to see every value. Proportions are no classes. */
export function classesOf({ y, event }: Data, categorical: boolean | undefined): Float64Array | undefined {
  if (event) return Float64Array.from(event);
  return categorical && y instanceof Float64Array && y.every(Number.isInteger) ? y : undefined;
}
