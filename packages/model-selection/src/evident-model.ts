import {
  type Data,
  type Engine,
  type FitOptions,
  gridExtension,
  type MultiOutputModel,
  type Path,
} from '@sparsefit/core';
import { ebicCharge } from './criteria';
import { refit } from './refit';
import type { Judged } from './short-grid';

/** A half sample needs two rows for each coefficient, and beyond this share a path is mostly fitting noise. */
const MAX_COEFFICIENT_SHARE = 1 / 4;
/** A difference in BIC of this size is very strong evidence (Kass and Raftery 1995). */
const STRONG_EVIDENCE = 10;

const ebicOf = ({ minusTwoLogLikelihood, nonzero }: MultiOutputModel, path: Path<MultiOutputModel>): number =>
  minusTwoLogLikelihood + ebicCharge(nonzero, nonzero, path, 1);

/** A path on all rows, and the model that it plainly supports: that of least extended BIC. */
export interface Evidence extends Judged {
  readonly model: MultiOutputModel;
  /** A cautious count of the effects. */
  readonly size: number;
}

function weigh(path: Path<MultiOutputModel>): Evidence {
  const models = [...path];
  const least = (score: (model: MultiOutputModel) => number): MultiOutputModel =>
    models.reduce((best, other) =>
      other.nonzero <= MAX_COEFFICIENT_SHARE * path.rows && score(other) < score(best) ? other : best,
    );
  const model = least((other) => ebicOf(other, path));
  // EBIC grows lenient as a model nears all the columns. This charges each what EBIC charges the first.
  const charge = ebicCharge(1, 1, path, 1);
  const size = least((other) => other.minusTwoLogLikelihood + charge * other.nonzero).nonzero;
  return {
    path,
    model,
    size,
    errors: models.map(({ deviance }) => deviance),
    bestIndex: models.indexOf(model),
  };
}

/** Fits all rows. One dominant effect ends a default grid before the others enter, so such a grid is extended. */
export function findEvidence(engine: Engine, data: Data, options: FitOptions): Evidence {
  const choose = (path: Path<MultiOutputModel>): number => weigh(path).bestIndex;
  return weigh(gridExtension.fitFarEnough(options, (each) => engine.fit(data, each), choose));
}

/** Whether some columns, even without a penalty, fit far worse than the evident model does. */
export function missesEffects(
  engine: Engine,
  data: Data,
  { path, model }: Evidence,
  columns: readonly number[],
  { estimator, loss, intercept, responseScale, lower, upper }: FitOptions,
): boolean {
  const kept = new Set(columns);
  const covered = model.outputs.every(({ coefficients }) =>
    coefficients.every((value, j) => value === 0 || kept.has(j)),
  );
  // An estimator's likelihood need not be that of a plain fit, and a refit of very many columns would interpolate.
  if (covered || estimator !== undefined || kept.size > MAX_COEFFICIENT_SHARE * path.rows) return false;
  const alone = refit(engine, data, columns, { loss, intercept, responseScale, lower, upper }).model(0);
  const dispersion = path.details.dispersion ?? 1;
  return ebicOf(alone, path) - ebicOf(model, path) > STRONG_EVIDENCE * dispersion;
}
