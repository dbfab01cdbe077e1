import type {
  Data,
  Engine,
  FitOptions,
  MeasureFunction,
  MeasureSpec,
  MultiOutputModel,
  Path,
  TaskDefinition,
} from '@sparsefit/core';
import type { Round } from './splits';

export interface FoldInput {
  /** With a weight for every row. */
  readonly data: Data & { readonly weights: Float64Array };
  readonly options: FitOptions & { readonly lambda: readonly number[] };
  readonly round: Round;
  readonly fold: number;
  readonly measure?: MeasureSpec;
  readonly keepPredictions?: boolean;
}

/** The results on one set of held-out rows. Lists go by λ. */
export interface Scored {
  readonly scores: Float64Array;
  readonly weight: number;
  /** How many coefficients the fit has. */
  readonly nonzero: Int32Array;
  /** On the response scale, for the set's rows in order. */
  readonly predictions?: readonly Float64Array[];
}

export interface FoldOutput {
  /** The fold; or for a hold-out set, each of its parts and then the whole. */
  readonly sets: readonly Scored[];
  readonly warnings: readonly string[];
}

/** How many fits a round takes. */
export function fitsOf(round: Round): number {
  return round.training === 'unassigned' ? 1 : round.count;
}

/** For each set that a fit is scored on, whether a row of a given fold belongs to it. */
export function scoredSets({ training, count }: Round, fold: number): ((own: number) => boolean)[] {
  if (training !== 'unassigned') return [(own) => own === fold];
  return [...Array.from({ length: count }, (_, part) => (own: number) => own === part), (own) => own >= 0];
}

/** Whether a row of a given fold trains the fit for `fold`. */
export function trainsFor({ training }: Round, fold: number): (own: number) => boolean {
  if (training === 'others') return (own) => own !== fold;
  return training === 'earlier' ? (own) => own < fold : (own) => own < 0;
}

export function weightsWhere(
  weights: Float64Array,
  assignment: Int32Array,
  belongs: (fold: number) => boolean,
): Float64Array {
  const kept = new Float64Array(weights.length);
  for (let i = 0; i < kept.length; i++) if (belongs(assignment[i])) kept[i] = weights[i];
  return kept;
}

/** What the held-out rows add to the total score of the training rows, per unit of their own weight. */
function addedScores(
  path: Path<MultiOutputModel>,
  training: FoldInput['data'],
  heldOut: Float64Array,
): Float64Array {
  const added = heldOut.reduce((sum, weight) => sum + weight);
  const trained = training.weights.reduce((sum, weight) => sum + weight);
  const before = path.score(training);
  const after = path.score({
    ...training,
    weights: training.weights.map((weight, i) => weight + heldOut[i]),
  });
  return after.map((score, k) => score + ((score - before[k]) * trained) / added);
}

type Scoring = Pick<FoldInput, 'data' | 'round' | 'fold' | 'keepPredictions'> & {
  readonly measure?: MeasureSpec | MeasureFunction;
};

/** Scores the models of a path at the listed `places` on each held-out set of one fold. */
export function scoreSets(
  engine: Engine,
  path: Path<MultiOutputModel>,
  places: readonly number[],
  { data, round, fold, measure, keepPredictions }: Scoring,
): Scored[] {
  const rowsWhere = (belongs: (own: number) => boolean): FoldInput['data'] => ({
    ...data,
    weights: weightsWhere(data.weights, round.assignment, belongs),
  });
  const loss = engine.resolve('losses', path.specs.loss);
  const jointly = measure === undefined && loss.definition.create(loss.parameters).scoredJointly;
  const nonzero = Int32Array.from(places, (index) => path.nonzero[index]);
  return scoredSets(round, fold).map((belongs): Scored => {
    const heldOut = rowsWhere(belongs);
    const scores = jointly
      ? addedScores(path, rowsWhere(trainsFor(round, fold)), heldOut.weights)
      : path.score(heldOut, measure);
    const predictions: Float64Array[] = [];
    if (keepPredictions) path.score(heldOut, (_, predicted) => predictions.push(predicted));
    return {
      scores: Float64Array.from(places, (index) => scores[index]),
      weight: heldOut.weights.reduce((sum, weight) => sum + weight),
      nonzero,
      predictions: keepPredictions ? places.map((index) => predictions[index]) : undefined,
    };
  });
}

/**
 * Fits without one fold and scores on it. Rows are left out by weight 0, so x is never split, and all
 * that a fit learns from the data (scaling, pilot fits, adaptive weights) is learnt from the training rows.
 */
export const foldTask: TaskDefinition<FoldInput, FoldOutput> = {
  name: 'cross-validation-fold',
  run(input, engine): FoldOutput {
    const { data, options, round, fold } = input;
    const weights = weightsWhere(data.weights, round.assignment, trainsFor(round, fold));
    const path = engine.fit({ ...data, weights }, options);
    // A fit drops repeats from its λ values, and the knots of an exact path can hold some.
    const reached = new Map(path.lambda.map((lambda, index) => [lambda, index]));
    const places = options.lambda.map((lambda) => reached.get(lambda) ?? path.length - 1);
    const sets = scoreSets(engine, path, places, input);
    const missed = options.lambda.filter((lambda) => !reached.has(lambda)).length;
    if (missed === 0) return { sets, warnings: path.warnings };
    const ending = path.earlyEnd?.message ?? 'The path ends early.';
    const held = `${ending} Its last model is scored in place of the ${missed} that it lacks.`;
    return { sets, warnings: [...path.warnings.filter((warning) => warning !== ending), held] };
  },
};
