import { SparsefitError, type Specs } from '@sparsefit/core';
import { type EncodeOptions, type Encoding, isObject, readEncoding } from '@sparsefit/data/columns';
import type { HeldOutAssessment } from '../assess/figures';
import { type Axis, nodeCount } from './axis';
import type { Intervals } from './intervals';
import { LINKS, type LinkName } from './links';
import type { PlainTable } from './table';

export const FORMAT = 'sparsefit-trained';
export const VERSION = 1;

/** What was learnt of one of the encoding's predictors. */
export interface Dimension {
  readonly axis: Axis;
  /** The share of the training rows at each node. */
  readonly mass: readonly number[];
  /** Of a number: its least and greatest training value. */
  readonly range?: readonly [number, number];
}

/** The effect of one predictor or of a pair, at the nodes of their axes. */
export interface Surface {
  readonly predictors: readonly number[];
  /** It is a straight line. */
  readonly straight: boolean;
  /** For each output: the values on the link scale, and their standard deviation over the training rows. */
  readonly values: readonly (readonly number[])[];
  readonly deviations: readonly number[];
}

/** A trained model as plain data. It holds all that prediction needs. */
export interface Saved {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  readonly shape: 'linear' | 'curves' | 'interactions';
  /** How many rows it was fitted to, and how many the table had. */
  readonly rows: number;
  readonly givenRows: number;
  /** Under a high-breakdown estimator: the table's rows, from 0, that are outliers. */
  readonly outliers?: readonly number[];
  /** For a response of classes. With two, `prediction` is the probability of the second. */
  readonly classes?: readonly string[];
  readonly assessment: HeldOutAssessment;
  /** What was converted, filled or left out. */
  readonly notes: readonly string[];
  /** What may make the model or its assessment misleading. */
  readonly warnings: readonly string[];
  /** For a linear model without a penalty: its coefficients in the user's units, with their standard errors. */
  readonly table?: PlainTable;
  readonly specs: Specs;
  readonly lambda: number;
  /** Whether core certified the fit as optimal. It says nothing of how well the model predicts. */
  readonly converged: boolean;
  readonly optimalityError: number;
  /** The rest is for `predict`, and may change with the format's version. */
  readonly parts: {
    /** It lists only the columns that the model uses. */
    readonly encoding: Encoding;
    /** The encoding's offset is an exposure, whose logarithm is added. */
    readonly exposure: boolean;
    /** The other columns that `assess` needs. */
    readonly roles: Pick<EncodeOptions, 'weights' | 'event' | 'entry' | 'strata' | 'positive'>;
    readonly link: LinkName;
    /** What e to the power of an effect is, where it has a name. */
    readonly ratio?: 'odds' | 'rate' | 'hazard';
    readonly outputs: readonly string[];
    readonly intercepts: readonly number[];
    readonly dimensions: readonly Dimension[];
    readonly surfaces: readonly Surface[];
    readonly intervals?: Intervals;
  };
}

function refuse(problem: string): never {
  throw new SparsefitError('invalid-model', `The trained model ${problem}`);
}

function isNumbers(values: unknown, length?: number): values is number[] {
  return (
    Array.isArray(values) &&
    (length === undefined ? values.length > 0 : values.length === length) &&
    values.every(Number.isFinite)
  );
}

function isRising(values: unknown): boolean {
  return isNumbers(values) && values.every((value, k) => k === 0 || value >= values[k - 1]);
}

function isTexts(values: unknown): boolean {
  return Array.isArray(values) && values.every((value) => typeof value === 'string');
}

/** The first part that is missing, or that disagrees with another. */
function damagedPart({
  parts,
  classes,
  assessment,
  notes,
  warnings,
  specs,
  table,
}: Saved): string | undefined {
  const { link, outputs, intercepts, dimensions, surfaces, intervals } = parts;
  const { predictors } = readEncoding(parts.encoding);
  const checks: Record<string, () => boolean> = {
    descriptions: () =>
      isObject(assessment?.baseline) &&
      isTexts(notes) &&
      isTexts(warnings) &&
      isObject(specs?.loss) &&
      isObject(specs.penalty) &&
      isObject(parts.roles) &&
      (!table || [table.terms, table.jointTests, table.clusters, table.aliased].every(Array.isArray)),
    outputs: () =>
      isTexts(outputs) &&
      isNumbers(intercepts) &&
      intercepts.length === outputs.length &&
      (link === 'own' || Object.hasOwn(LINKS, link)),
    classes: () =>
      !classes ||
      (isTexts(classes) &&
        (outputs.length === 1 || outputs.length < classes.length
          ? classes.length === outputs.length + 1 &&
            (outputs.length === 1 || link === 'cumulative' || link === 'own')
          : String(outputs) === String(classes))),
    columns: () =>
      dimensions?.length === predictors.length &&
      predictors.every((predictor, j) => {
        const { axis, mass, range } = dimensions[j] ?? {};
        if (!isObject(axis)) return false;
        const fits =
          'knots' in axis
            ? predictor.type !== 'category' && isRising(axis.knots) && isNumbers(range, 2)
            : predictor.type === 'category' && axis.levels === predictor.levels.length;
        return fits && isNumbers(mass, nodeCount(axis));
      }),
    effects: () =>
      Array.isArray(surfaces) &&
      surfaces.every((surface: Surface) => {
        const own = surface?.predictors;
        if (!(isNumbers(own) && own.length <= 2 && own.every((j) => dimensions[j]))) return false;
        const cells = own.reduce((product, j) => product * nodeCount(dimensions[j].axis), 1);
        return (
          isNumbers(surface.deviations, outputs.length) &&
          outputs.every((_, k) => isNumbers(surface.values?.[k], cells))
        );
      }),
    intervals: () =>
      !intervals ||
      (isRising(intervals.predictions) &&
        isNumbers(intervals.spreads, intervals.predictions.length) &&
        isRising(intervals.errors) &&
        intervals.rows >= intervals.errors.length),
  };
  return Object.keys(checks).find((part) => !checks[part]());
}

/** Checks a model that comes from a file, or from another thread. */
export function readSaved(given: unknown): Saved {
  let value = given;
  try {
    if (typeof given === 'string') value = JSON.parse(given.replace(/^\uFEFF/, ''));
  } catch {
    refuse('is not valid JSON. It may be cut short: save it again.');
  }
  if (!isObject(value) || value.format !== FORMAT)
    refuse(
      'must be what JSON.stringify made of the result of train. For a model that saveModel wrote, use loadModel.',
    );
  if (typeof value.version === 'number' && value.version > VERSION)
    refuse(`has version ${value.version}, which is newer than this sparsefit. Update sparsefit.`);
  const part =
    value.version === VERSION && isObject(value.parts) ? damagedPart(value as unknown as Saved) : 'parts';
  return part
    ? refuse(`is damaged: its ${part} are missing or do not fit the rest. Save it again.`)
    : (value as unknown as Saved);
}

/** Whether some text is meant to be a trained model, and not one of `saveModel`. It may still be damaged. */
export function isTrained(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);
}
