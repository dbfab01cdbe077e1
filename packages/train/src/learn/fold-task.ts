import type { Engine, FitOptions, MeasureFunction, MeasureSpec, TaskDefinition } from '@sparsefit/core';
import {
  type Round,
  type Scored,
  scoreSets,
  trainsFor,
  weightsWhere,
} from '@sparsefit/model-selection/folds';
import { learn, type Recipe, type Rows } from './learn';

export interface FoldInput {
  readonly rows: Rows;
  readonly recipe: Recipe;
  /** Each setting's options, with its λ values. */
  readonly settings: readonly (FitOptions & { readonly lambda: readonly number[] })[];
  readonly round: Round;
  readonly fold: number;
  readonly measure: MeasureSpec | MeasureFunction | undefined;
}

/** For each setting, its scores and predictions on the fold's held-out sets. */
export type FoldOutput = readonly { readonly sets: readonly Scored[]; readonly converged: boolean }[];

/** Learns the features without one fold, fits them, and scores on that fold. It yields between its steps. */
export function* validateFold(input: FoldInput, engine: Engine): Generator<void, FoldOutput> {
  const { rows, recipe, settings, round, fold, measure } = input;
  const weights = weightsWhere(rows.weights, round.assignment, trainsFor(round, fold));
  const { data, constraints } = yield* learn(engine, { ...rows, weights }, recipe);
  const outputs = [];
  for (const options of settings) {
    const path = engine.fit(data, { ...options, ...constraints });
    yield;
    // A path that ends early is scored by its last model from there on.
    const reached = new Map(path.lambda.map((lambda, index) => [lambda, index]));
    const places = options.lambda.map((lambda) => reached.get(lambda) ?? path.length - 1);
    const scoring = { data: { ...data, weights: rows.weights }, round, fold, measure, keepPredictions: true };
    outputs.push({ sets: scoreSets(engine, path, places, scoring), converged: path.converged });
  }
  return outputs;
}

export const foldTask: TaskDefinition<FoldInput, FoldOutput> = {
  name: 'train-fold',
  run(input, engine): FoldOutput {
    const steps = validateFold(input, engine);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  },
};
