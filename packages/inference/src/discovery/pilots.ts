import type { Model, Path } from '@sparsefit/core';
import type { Setting } from './null-scores';

/** A logistic fit that leaves less than this share of the deviance has separated its classes. */
const SEPARATED = 1e-3;
/** Among many columns, a model with more than this share of the rows can fit noise faster than EBIC charges for it. */
const MAX_EBIC_SHARE = 1 / 4;

/** Where a fit nears interpolation its residuals vanish, and with them every estimate of the noise. */
export function isSaturated({ problem, logistic }: Setting, model: Model): boolean {
  const { rows, totalWeight } = problem.observed;
  if (problem.features >= rows - 1 && model.nonzero > rows / 2) return true;
  return logistic && model.deviance < SEPARATED * 2 * totalWeight * problem.lossValue(problem.origin);
}

function leastCharged(setting: Setting, path: Path, charge: (nonzero: number) => number): Model {
  const score = (model: Model): number =>
    (setting.logistic ? model.deviance : model.minusTwoLogLikelihood) + charge(model.nonzero);
  return [...path].reduce((best, model) =>
    !isSaturated(setting, model) && score(model) < score(best) ? model : best,
  );
}

export function leastAic(setting: Setting, path: Path): Model {
  return leastCharged(setting, path, (nonzero) => 2 * nonzero);
}

/** By the extended BIC of Chen and Chen (2008), which keeps out noise however many columns there are. */
export function leastEbic(setting: Setting, path: Path): Model {
  const { size, problem } = setting;
  const { features } = problem;
  return leastCharged(setting, path, (nonzero) => {
    if (features > size / 2 && nonzero > MAX_EBIC_SHARE * size) return Infinity;
    let charge = nonzero * Math.log(size);
    for (let k = 0; k < nonzero; k++) charge += 2 * Math.log((features - k) / (k + 1));
    return charge;
  });
}
