import type { Family, Kind } from '@sparsefit/core';
import { statedFamily } from '@sparsefit/train/pipeline';
import type { Engine, FitOptions } from 'sparsefit';
import type { MethodFlags } from '../flags/groups';
import type { Spec } from '../flags/values';
import { refuse } from '../usage';

// Nothing here lists the methods: all that is known of one comes from the engine's registry.

export const METHOD_KINDS = {
  loss: 'losses',
  penalty: 'penalties',
  estimator: 'estimators',
  solver: 'solvers',
} as const satisfies Record<keyof MethodFlags, Kind>;

export function familyOf(engine: Engine, loss: unknown): Family {
  const { definition, parameters } = engine.resolve('losses', loss);
  return definition.create(parameters);
}

function estimatorTakes(engine: Engine, estimator: Spec, parameter: string): boolean {
  const definition = engine.list('estimators').find(({ name }) => name === estimator.name);
  // An unknown name is refused here, with a suggestion.
  return Object.hasOwn(
    (definition ?? engine.resolve('estimators', estimator).definition).parameters ?? {},
    parameter,
  );
}

/** The specs as options of a fit. Beside an estimator, a loss and a penalty are its parameters. */
export function methodOptions(engine: Engine, { loss, penalty, estimator, solver }: MethodFlags): FitOptions {
  if (!estimator) return { loss, penalty, solver } as FitOptions;
  const passed = Object.entries({ loss, penalty }).filter(([, spec]) => spec);
  for (const [name] of passed) {
    if (!estimatorTakes(engine, estimator, name))
      refuse(
        `The estimator "${estimator.name}" takes no --${name}. See its parameters with: sparsefit list ${estimator.name}`,
      );
    if (Object.hasOwn(estimator, name))
      refuse(`The ${name} is given twice: by --${name}, and within --estimator.`);
  }
  return { estimator: { ...estimator, ...Object.fromEntries(passed) }, solver } as FitOptions;
}

/**
 * Checks a method before the file is read. Returns its loss's family, or nothing if the response is to decide.
 * `searched` holds a value of each parameter that cross-validation will set.
 */
export function checkMethod(engine: Engine, method: MethodFlags, search: object = {}): Family | undefined {
  const { loss, estimator, penalty, solver } = method;
  // The library checks the searched parameters that may be the loss's.
  const ofLoss = engine.list('losses').find(({ name }) => name === loss?.name)?.parameters ?? {};
  const ofOwner =
    engine
      .list(estimator ? 'estimators' : 'penalties')
      .find(({ name }) => name === (estimator ?? penalty)?.name)?.parameters ?? {};
  const searched = Object.fromEntries(
    Object.entries(search).filter(([key]) => key in ofOwner || !(key in ofLoss || key.startsWith('loss.'))),
  );
  if (solver) engine.resolve('solvers', solver);
  if (penalty) engine.resolve('penalties', estimator ? penalty : { ...penalty, ...searched });
  const options = methodOptions(engine, method);
  return statedFamily(
    engine,
    estimator
      ? ({ ...options, estimator: { ...(options.estimator as object), ...searched } } as FitOptions)
      : options,
  );
}
