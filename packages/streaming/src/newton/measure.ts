import { SparsefitError } from '@sparsefit/core';
import type { Passes } from '../passes';
import { addTo, emptySums, evaluateTask, farther, type Probe } from './evaluate';
import type { Blend } from './expansion';
import type { Setting } from './set-up';
import type { Track, Trial } from './track';

/** A Hessian costs about p/4 gradients, so a pass measures only this many, and blends them for the λ values between. */
const MAX_HESSIANS = 16;
/** The most entries that they may have in all. */
const HESSIAN_CELLS = 4e6;

/** One pass over the rows, which judges the trial of every track that has one. */
export async function measure(
  passes: Passes,
  { whitening, frame, totalWeight }: Setting,
  all: readonly Track[],
): Promise<void> {
  const tracks = all.filter((track) => track.trial);
  const count = Math.min(
    tracks.length,
    MAX_HESSIANS,
    Math.max(2, Math.floor(HESSIAN_CELLS / whitening.order ** 2)),
  );
  const anchors = Array.from({ length: count }, (_, k) =>
    Math.round((k * (tracks.length - 1)) / Math.max(1, count - 1)),
  );
  const probes = tracks.map((track, k): Probe => {
    const { w, free } = track.trial as Trial;
    const step = free ? track.step() : undefined;
    return {
      at: whitening.coefficients(w),
      wantsHessian: anchors.includes(k),
      suspect: step && whitening.coefficients(step),
    };
  });
  const totals = probes.map(emptySums);
  await passes.run(
    evaluateTask,
    (shard) => ({ shard, frame, probes }),
    (sums) => {
      sums.forEach(({ value, gradient, hessian, reach }, k) => {
        const total = totals[k];
        total.value += value / totalWeight;
        total.reach = farther(total.reach, reach);
        addTo(total.gradient, 1 / totalWeight, gradient);
        if (hessian) addTo(total.hessian as Float64Array, 1 / totalWeight, hessian);
      });
    },
  );

  const sound = anchors.filter((k) => totals[k].value < Infinity);
  const matrices = new Map(sound.map((k) => [k, whitening.hessian(totals[k].hessian as Float64Array)]));
  const blendAt = (k: number): Blend | undefined => {
    const [before, after] = [sound.findLast((anchor) => anchor <= k), sound.find((anchor) => anchor > k)];
    const along = before === undefined ? 1 : after === undefined ? 0 : (k - before) / (after - before);
    const parts = [
      { share: 1 - along, matrix: matrices.get(before ?? -1) },
      { share: along, matrix: matrices.get(after ?? -1) },
    ].filter(({ share, matrix }) => share > 0 && matrix);
    return parts.length > 0 ? (parts as Blend) : undefined;
  };
  tracks.forEach((track, k) => {
    const { value, gradient, reach } = totals[k];
    const hessian = blendAt(k) ?? track.expansion?.hessian;
    if (!hessian)
      throw new SparsefitError(
        'numerical-failure',
        'The loss is infinite at the null model. Check the size of y and of any offset.',
      );
    if (reach > 0.1) track.divergent = track.trial?.free ?? [];
    track.judge(value, whitening.gradient(gradient), hessian);
  });
}
