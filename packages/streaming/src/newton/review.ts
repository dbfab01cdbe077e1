import type { Engine, Loss } from '@sparsefit/core';
import { centred, probeOptions } from './evaluate';
import type { Setting } from './set-up';

export type ReviewTraits = Pick<Loss, 'dispersion' | 'warningsAt'>;

/** What a loss says of a model's residuals. The stand-in has none of its own, so those of the sample are judged. */
export function reviewTraits(engine: Engine, setting: Setting): ReviewTraits {
  const { sample, frame, whitening, rows } = setting;
  // The sample is already measured from the origin and the location.
  const shard = centred(sample, { ...frame, origin: frame.origin.map(() => 0), location: 0 });
  const options = probeOptions(frame);
  const onSample = <Result>(
    predictor: Float64Array,
    ask: (loss: Loss, own: Float64Array) => Result,
  ): Result => {
    const values = whitening.coefficients(whitening.read(predictor));
    const point = { indices: Int32Array.from(values.keys()), values };
    return engine.withProblem(shard, options, (problem) => ask(problem.loss, problem.predictor(point)));
  };
  return engine.withProblem(shard, options, ({ loss: { dispersion, warningsAt }, observed }) => {
    // A fit draws one row per coefficient to itself, and the sample holds only its share of those.
    const share = observed.rows / rows;
    return {
      dispersion:
        dispersion &&
        ((predictor, df) =>
          onSample(
            predictor,
            (loss, own) => loss.dispersion?.(own, Math.max(1, Math.round(share * df))) ?? 1,
          )),
      warningsAt:
        warningsAt && ((predictor) => onSample(predictor, (loss, own) => loss.warningsAt?.(own) ?? [])),
    };
  });
}
