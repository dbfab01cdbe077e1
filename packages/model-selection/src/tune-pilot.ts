import type { Data, Engine, FitOptions, MultiOutputModel, Path } from '@sparsefit/core';
import { classesOf, familyOf } from './classes';
import { indexOfLeast, summarize } from './curve';
import { foldTask } from './fold-task';
import { taskData } from './own-options';
import { fitPastPlateau, type Judged, nextOptions } from './short-grid';
import { planRounds, type Round } from './splits';
import { trainsOnEveryClass } from './usable-split';

/** A pilot only sets weights, so a coarse grid and few folds serve. */
const PILOT_LAMBDAS = 30;
const PILOT_FOLDS = 5;

/** A row that is all there is of its class must train every fit, so it is dealt to no fold. */
function withoutLoneRows(weights: Float64Array, classes: Float64Array): Float64Array {
  const counts = new Map<number, number>();
  classes.forEach((label, row) => {
    if (weights[row] > 0) counts.set(label, (counts.get(label) ?? 0) + 1);
  });
  return weights.map((weight, row) => (counts.get(classes[row]) === 1 ? 0 : weight));
}

/** Random folds, stratified where a fit would otherwise miss a class; nothing if there are too few rows. */
function pilotRound(
  engine: Engine,
  data: ReturnType<typeof taskData>,
  options: FitOptions,
  seed: number,
): Round | undefined {
  const { categorical, shiftInvariant } = familyOf(engine, options);
  const needs = { weights: data.weights, classes: classesOf(data, categorical) };
  const plan = (weights: Float64Array, stratify?: Float64Array): Round | undefined => {
    const rows = weights.filter((weight) => weight > 0).length;
    // A loss that ignores shifts compares rows, so a fold needs two.
    const folds = Math.min(PILOT_FOLDS, shiftInvariant ? rows >> 1 : rows);
    return folds < 2 ? undefined : planRounds({ folds, seed, stratify }, weights)[0];
  };
  const round = plan(data.weights);
  return !round || trainsOnEveryClass(round, needs)
    ? round
    : plan(withoutLoneRows(needs.weights, needs.classes as Float64Array), needs.classes);
}

/** Chooses a pilot's λ by cross-validation on the calling thread, and extends its grid while the score improves. */
export function tunePilot(
  engine: Engine,
  given: Data,
  options: FitOptions,
  seed: number,
): Omit<Judged, 'errors'> {
  const first = engine.fit(given, { ...options, nLambda: PILOT_LAMBDAS });
  const data = taskData(given, first.rows);
  const round = pilotRound(engine, data, options, seed);
  if (!round) return { path: first, bestIndex: 0 };
  const judge = (path: Path<MultiOutputModel>): Judged => {
    const shared = { data, round, options: { ...options, lambda: path.lambda } };
    const folds = Array.from(
      { length: round.count },
      (_, fold) => foldTask.run({ ...shared, fold }, engine).sets[0],
    );
    const errors = summarize(path.lambda, [{ folds }]).mean;
    return { path, errors, bestIndex: indexOfLeast(errors, 'cross-validation error in the pilot fit') };
  };
  let judged = judge(first);
  for (let next = nextOptions(options, judged); next; next = nextOptions(options, judged))
    judged = judge(fitPastPlateau(options, next, (each) => engine.fit(given, each)));
  return judged;
}
