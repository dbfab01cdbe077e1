import { SparsefitError } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import type { Passes } from '../passes';
import { addTo, emptySums, evaluateTask, farther, type Probe } from './evaluate';
import { type Blend, difference } from './expansion';
import type { Setting } from './set-up';
import type { Track, Trial } from './track';

/** A Hessian costs about p/4 gradients, so a pass measures only this many, and blends them for the λ values between. */
const MAX_HESSIANS = 8;
/** The most entries that they may have in all. */
const HESSIAN_CELLS = 4e6;

/** How far along the path each trial lies. Distances in w are those of the predictor, on which the Hessian depends. */
function distancesAlong(tracks: readonly Track[]): number[] {
  const points = tracks.map(({ trial }) => (trial as Trial).w);
  let distance = 0;
  return points.map((w, k) => {
    const step = difference(w, points[Math.max(0, k - 1)]);
    distance += Math.sqrt(dot(step, step));
    return distance;
  });
}

/** Up to `count` of the tracks that need a new Hessian, evenly spread by distance, and with both ends. */
function chooseAnchors(tracks: readonly Track[], distances: readonly number[], count: number): number[] {
  const needy = [...tracks.keys()].filter((k) => !tracks[k].keepsHessian);
  if (needy.length <= 2) return needy;
  const anchors = [needy[0], needy[needy.length - 1]];
  const gap = (k: number): number =>
    Math.min(...anchors.map((anchor) => Math.abs(distances[k] - distances[anchor])));
  while (anchors.length < count) {
    const farthest = needy.reduce((best, k) => (gap(k) > gap(best) ? k : best));
    if (!(gap(farthest) > 0)) break;
    anchors.push(farthest);
  }
  return anchors.sort((a, b) => a - b);
}

/** One pass over the rows, which judges the trial of every track that has one. */
export async function measure(
  passes: Passes,
  { whitening, frame, totalWeight }: Setting,
  all: readonly Track[],
): Promise<void> {
  const tracks = all.filter((track) => track.trial);
  const count = Math.min(MAX_HESSIANS, Math.max(2, Math.floor(HESSIAN_CELLS / whitening.order ** 2)));
  const distances = distancesAlong(tracks);
  const anchors = chooseAnchors(tracks, distances, count);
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
    const along =
      before === undefined
        ? 1
        : after === undefined
          ? 0
          : (distances[k] - distances[before]) / (distances[after] - distances[before]) || 0;
    const parts = [
      { share: 1 - along, matrix: matrices.get(before ?? -1) },
      { share: along, matrix: matrices.get(after ?? -1) },
    ].filter(({ share, matrix }) => share > 0 && matrix);
    return parts.length > 0 ? (parts as Blend) : undefined;
  };
  tracks.forEach((track, k) => {
    const { value, gradient, reach } = totals[k];
    const hessian = (track.keepsHessian ? undefined : blendAt(k)) ?? track.expansion?.hessian;
    if (!hessian)
      throw new SparsefitError(
        'numerical-failure',
        'The loss is infinite at the null model. Check the size of y and of any offset.',
      );
    if (reach > 0.1) track.divergent = track.trial?.free ?? [];
    track.judge(value, whitening.gradient(gradient), hessian);
  });
}
