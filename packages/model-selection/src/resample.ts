import {
  createRandom,
  type Data,
  type FitOptions,
  type MultiOutputModel,
  type Random,
  SparsefitError,
  type TaskDefinition,
} from '@sparsefit/core';
import { classesOf, familyOf } from './classes';

export interface ResampleInput {
  readonly data: Data & { readonly weights: Float64Array };
  readonly options: FitOptions;
  readonly features: number;
  readonly draw: 'half' | 'bootstrap';
  /** Each column's penalty is divided by this with chance ½. */
  readonly weakness: number;
  readonly seed: number;
}

export interface ResampleOutput {
  /** The selected columns at each λ that the fit reached. */
  readonly supports: readonly Int32Array[];
  readonly warnings: readonly string[];
}

/** Selection is among the user's columns, so a model of derived ones has no support to speak of. */
export function requireOwnColumns({ expansion }: Pick<MultiOutputModel, 'expansion'>): void {
  if (!expansion) return;
  throw new SparsefitError(
    'unsupported',
    'The coefficients of this estimator belong to derived columns, so they do not select columns of x. Use cross-validation or a criterion.',
  );
}

/** The columns that any output of a model uses. */
export function supportOf({ outputs }: Pick<MultiOutputModel, 'outputs'>): Int32Array {
  const used: number[] = [];
  for (let j = 0; j < outputs[0].coefficients.length; j++)
    if (outputs.some((output) => output.coefficients[j] !== 0)) used.push(j);
  return new Int32Array(used);
}

/** Gives each class that a sample missed one of its rows, in place of a row of a class that has several. */
function coverClasses(drawn: number[], rows: readonly number[], classes: Float64Array, random: Random): void {
  const counts = new Map<number, number>();
  for (const row of drawn) counts.set(classes[row], (counts.get(classes[row]) ?? 0) + 1);
  for (const label of new Set(rows.map((row) => classes[row]))) {
    if (counts.has(label)) continue;
    const members = rows.filter((row) => classes[row] === label);
    const spare = drawn.findIndex((row) => (counts.get(classes[row]) ?? 0) > 1);
    if (spare >= 0) {
      const [dropped] = drawn.splice(spare, 1);
      counts.set(classes[dropped], (counts.get(classes[dropped]) as number) - 1);
    }
    drawn.push(members[random.integer(members.length)]);
  }
}

/** Fits one random sample of the rows. It is drawn here from a seed, so that the input stays small. */
export const resampleTask: TaskDefinition<ResampleInput, ResampleOutput> = {
  name: 'resample-support',
  run({ data, options, features, draw, weakness, seed }, engine): ResampleOutput {
    const random = createRandom(seed);
    const rows: number[] = [];
    for (let i = 0; i < data.weights.length; i++) if (data.weights[i] > 0) rows.push(i);
    const places =
      draw === 'half'
        ? random.permutation(rows.length).subarray(0, Math.max(1, rows.length >> 1))
        : rows.map(() => random.integer(rows.length));
    const drawn = Array.from(places, (place) => rows[place]);
    const classes = classesOf(data, familyOf(engine, options).categorical);
    if (classes) coverClasses(drawn, rows, classes, random);
    const weights = new Float64Array(data.weights.length);
    for (const row of drawn) weights[row] += data.weights[row];
    const penaltyFactor = Float64Array.from(
      { length: features },
      (_, j) => (options.penaltyFactor?.[j] ?? 1) / (random.uniform() < 0.5 ? weakness : 1),
    );
    try {
      const path = engine.fit({ ...data, weights }, { ...options, penaltyFactor });
      return { supports: Array.from(path, supportOf), warnings: path.warnings };
    } catch (error) {
      // Even the first λ selected too many columns.
      if (error instanceof SparsefitError && error.code === 'no-model' && options.maxActive !== undefined)
        return { supports: [], warnings: [] };
      throw error;
    }
  },
};

export function seedsFrom(seed: number, count: number): number[] {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => random.integer(2 ** 31));
}

/** One line for all the samples whose fits warned, since a hundred would say much the same. */
export function sampleWarnings(outputs: readonly ResampleOutput[]): string[] {
  const warned = outputs.filter((output) => output.warnings.length > 0);
  return warned.length === 0
    ? []
    : [`${warned.length} of ${outputs.length} samples had a warning. The first: ${warned[0].warnings[0]}`];
}
