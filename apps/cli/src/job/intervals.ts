import { createRandom, decodeJson, encodeJson, loadModel, saveModel } from '@sparsefit/core';
import { type Calibration, type Predictors, splitConformal } from '@sparsefit/inference';
import { predictsResponse } from '@sparsefit/train/pipeline';
import {
  type Engine,
  type FitOptions,
  type LossSpec,
  type MultiOutputModel,
  SparsefitError,
} from 'sparsefit';
import { refuse } from '../usage';
import type { Job } from './job';
import { familyOf } from './method';
import { type Chooser, findRule } from './rules';

/** What a saved model holds for its intervals: the models of the training rows by role, and their scores on the rest. */
export interface SavedIntervals {
  readonly models: Readonly<Record<string, unknown>>;
  readonly calibration: Calibration;
}

/** A quarter of the rows calibrate; but 100 if that is more, and never more than half. With --forward, the last ones do. */
function trainingRows({ data, flags }: Job): number[] {
  const all = Array.from({ length: (data.y as Float64Array).length }, (_, row) => row);
  const rows = all.filter((row) => data.weights?.[row] !== 0);
  const heldOut = Math.ceil(Math.min(rows.length / 2, Math.max(100, rows.length / 4)));
  const order = flags.forward ? all : createRandom(flags.seed ?? 1).permutation(rows.length);
  return rows.filter((_, k) => order[k] < rows.length - heldOut);
}

/**
 * The models of the quantiles and of the errors have a loss of their own, to which the prediction's λ, rule,
 * measure and estimator do not carry over. They are cross-validated.
 */
function flagsOfWidth({ flags }: Job, { estimator }: FitOptions): Job['flags'] {
  const search = estimator ? undefined : flags.search;
  return { ...flags, lambda: undefined, select: undefined, measure: undefined, search };
}

async function calibrated(job: Job, options: FitOptions, choose: Chooser): Promise<SavedIntervals> {
  const score = job.flags.intervalScore as Calibration['score'] | undefined;
  const training = trainingRows(job);
  const labels = Object.fromEntries(
    Object.entries(job.labels).map(([role, codes]) => [role, Int32Array.from(training, (row) => codes[row])]),
  );
  // The two quantiles have a loss of their own, whatever the loss of the prediction.
  const fit = (
    score === 'quantile' ? { ...options, loss: undefined, solver: undefined, estimator: undefined } : options
  ) as FitOptions<LossSpec>;
  const ofWidth = flagsOfWidth(job, options);
  let centreIsNext = score !== 'quantile';
  const { models, calibration } = await splitConformal<MultiOutputModel>(job.engine, job.data, {
    ...fit,
    score,
    training,
    // λ is chosen again, since a model that had seen the calibration rows would void the guarantee.
    async train(part, settings): Promise<MultiOutputModel> {
      const [flags, rule] = centreIsNext ? [job.flags, choose] : [ofWidth, findRule(job.engine, ofWidth)];
      centreIsNext = false;
      return (await rule({ ...job, flags, data: { ...part, groups: job.data.groups }, labels }, settings))
        .model;
    },
  });
  const byRole: Record<string, MultiOutputModel> = 'predict' in models ? { only: models } : models;
  return {
    models: Object.fromEntries(
      Object.entries(byRole).map(([role, model]) => [role, decodeJson(saveModel(model))]),
    ),
    calibration,
  };
}

/** Split conformal calibration, where the model allows it. Unless it was asked for, its failure costs only a warning. */
export async function calibrateIntervals(
  job: Job,
  model: MultiOutputModel,
  options: FitOptions,
  choose: Chooser,
): Promise<SavedIntervals | undefined> {
  const { intervalScore: intervals } = job.flags;
  if (intervals === 'none') return undefined;
  if (!predictsResponse(familyOf(job.engine, model.specs.loss), model.outputs.length))
    return (
      intervals &&
      refuse(
        '--interval-score needs a model that predicts one number: no classes, survival times or several outputs.',
      )
    );
  job.status.stage = 'For intervals: ';
  try {
    return await calibrated(job, options, choose);
  } catch (error) {
    if (intervals || !(error instanceof SparsefitError)) throw error;
    job.status.warnings([
      `The model is saved without intervals, since a part of the rows could not be fitted: ${error.message}`,
    ]);
    return undefined;
  }
}

export function loadIntervals(
  engine: Engine,
  saved: unknown,
): { models: Predictors; all: MultiOutputModel[]; calibration: Calibration } {
  const { models, calibration } = (saved ?? {}) as Partial<SavedIntervals>;
  if (!models || !calibration) {
    refuse(
      'This model has no intervals. "fit --out" saves them for a model that predicts one number, unless --interval-score is none.',
    );
  }
  const loaded = Object.fromEntries(
    Object.entries(models).map(([role, model]) => [role, loadModel(engine, encodeJson(model)).model]),
  );
  return { models: loaded.only ?? loaded, all: Object.values(loaded), calibration };
}
