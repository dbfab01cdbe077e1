import type { PathDetails } from '../contracts/results';
import type { Prepared } from '../problem/prepare';
import { createModel, type ModelContext } from './model';
import type { ModelRecord } from './record';

/** The dispersion hardly depends on the model once the real effects are in, so it settles in a round or two. */
const MAX_ROUNDS = 4;
/** The residuals of a model with more coefficients than this share of the rows no longer look like the noise. */
const MAX_COEFFICIENT_SHARE = 1 / 4;

export interface Review {
  readonly details: Pick<PathDetails, 'dispersion'>;
  readonly warnings: readonly string[];
}

/**
 * Asks the loss for its dispersion and its warnings at the model whose residuals are most like the noise: that of
 * least −2 ln L + κ·ln(max(n, p)) per coefficient. κ comes from that model in turn, so the two are iterated.
 */
export function reviewPath(
  { problem, units }: Pick<Prepared, 'problem' | 'units'>,
  records: readonly ModelRecord[],
  context: ModelContext,
): Review {
  const { loss, term } = problem;
  if (!loss.dispersion && !loss.warningsAt) return { details: {}, warnings: [] };
  const { family, rows, features, labels } = context;
  const sizes = records.map((record) => record.slopes.indices.length);
  const misfits = records.map(
    ({ meanDeviance }) =>
      family.minusTwoLogLikelihood?.(meanDeviance, rows, labels.length) ?? meanDeviance * rows,
  );
  const leastScore = (dispersion: number): number => {
    const charge = dispersion * Math.log(Math.max(rows, features));
    const score = (k: number): number => misfits[k] + charge * sizes[k];
    return sizes.reduce(
      (best, size, k) =>
        size <= Math.max(sizes[0], MAX_COEFFICIENT_SHARE * rows) && score(k) < score(best) ? k : best,
      0,
    );
  };

  for (let round = 1, index = 0; ; round++) {
    const { outputs } = createModel(records[index], context);
    const predictor = problem.predictor(units.standardizePoint(outputs, term));
    const estimate = loss.dispersion?.(predictor, sizes[index] + 1) ?? 1;
    const dispersion = estimate > 0 && estimate < Infinity ? estimate : 1;
    const next = leastScore(dispersion);
    if (next === index || round === MAX_ROUNDS)
      return { details: loss.dispersion ? { dispersion } : {}, warnings: loss.warningsAt?.(predictor) ?? [] };
    index = next;
  }
}
