import {
  type ColumnMajorMatrix,
  type Data,
  type Engine,
  parameter,
  readOptions,
  type Schema,
  SparsefitError,
  thinTailWarnings,
} from '@sparsefit/core';
import { mean } from '@sparsefit/core/numerics';
import {
  type AdditiveQuantileFit,
  fitAdditive,
  type SharedOptions,
  type SharedSettings,
  sharedSchema,
} from '../additive/fit';
import { type ColumnList, columnsOf, columnsParameter, findColumns, namesOf, readRows } from '../input';
import { scaleRows } from '../least-squares';
import { centred, rootMeanSquare } from '../sample';
import { type Completeness, kernelCompleteness, logisticCompleteness } from './completeness';
import { correctedCovariance } from './covariance';

type Cell = number | null | undefined;

/** An entry of x that is NaN, null or undefined is missing. */
export interface IncompleteData extends Pick<Data, 'y' | 'featureNames'> {
  readonly x: readonly ArrayLike<Cell>[] | ColumnMajorMatrix;
}

interface OwnOptions {
  /** The columns that get a curve. They must have no gaps. Default none. */
  readonly smooth?: ColumnList;
  /** The columns that explain, with y, which rows are complete. The default is all that have no gaps. */
  readonly given?: ColumnList;
  /** Columns that serve `given` only, and are not terms of the model. The model ignores them. */
  readonly auxiliary?: ColumnList;
  /** Default `'logistic'`. */
  readonly weighting?: 'logistic' | 'kernel';
  /** Of the kernel, in standard deviations. Default n^(−1/(d + 2)) for d variables. */
  readonly bandwidth?: number;
  /** The cap on a weight. Default 50. */
  readonly maxWeight?: number;
  /** What a criterion divides its charge by: the `'effective'` number of rows, the default, or `'all'` as in the thesis. */
  readonly sampleSize?: 'effective' | 'all';
}

export interface MissingQuantileOptions extends SharedOptions, OwnOptions {}

export interface MissingQuantileFit extends AdditiveQuantileFit {
  /** One per row: 0 if it is incomplete, and else the inverse of its chance of being complete. */
  readonly weights: Float64Array;
  readonly completeRows: number;
  /** How many weights were cut to `maxWeight`. */
  readonly capped: number;
  readonly completeness: Completeness;
}

type Settings = SharedSettings &
  OwnOptions &
  Required<Pick<OwnOptions, 'weighting' | 'maxWeight' | 'sampleSize'>>;

const schema: Schema<Settings> = {
  ...sharedSchema,
  smooth: columnsParameter('the columns that get a curve'),
  given: columnsParameter('the columns that explain completeness'),
  auxiliary: columnsParameter('columns that are not terms'),
  weighting: parameter.choice({
    description: 'the model of completeness',
    values: ['logistic', 'kernel'],
    default: 'logistic',
  }),
  bandwidth: parameter.number({ description: 'of the kernel', optional: true, above: 0 }),
  sampleSize: parameter.choice({
    description: 'the n of the criteria',
    values: ['effective', 'all'],
    default: 'effective',
  }),
  maxWeight: parameter.number({ description: 'the cap on a weight', default: 50, atLeast: 1 }),
};

/** x with 0 in each gap, and the gaps as [row, column]. Anything of another shape is left for core to read or refuse. */
function closeGaps(x: IncompleteData['x']): { x: Data['x']; gaps: number[][] } {
  const gaps: number[][] = [];
  const close = (cell: Cell, row: number, column: number): number => {
    if (cell !== null && cell !== undefined && !Number.isNaN(cell)) return cell;
    gaps.push([row, column]);
    return 0;
  };
  if (Array.isArray(x))
    return {
      x: x.map((row: ArrayLike<Cell>, i) =>
        row?.length ? Array.from(row, (cell, j) => close(cell, i, j)) : (row as never),
      ),
      gaps,
    };
  const packed = x as ColumnMajorMatrix;
  if (!packed?.values || 'rowIndex' in packed) return { x: packed, gaps };
  const values = Array.from(packed.values, (cell, k) =>
    close(cell, k % packed.rows, Math.floor(k / packed.rows)),
  );
  return { x: { ...packed, values }, gaps };
}

/**
 * Linear or additive quantile regression when covariates are missing at random (Sherwood 2014): each complete
 * row is weighted by the inverse of its chance of being complete.
 */
export function missingQuantile(
  engine: Engine,
  data: IncompleteData,
  options: MissingQuantileOptions = {},
): MissingQuantileFit {
  const {
    smooth = [],
    given,
    auxiliary = [],
    weighting,
    bandwidth,
    maxWeight,
    sampleSize,
    ...settings
  } = readOptions<Settings>(schema, options, 'missingQuantile');
  const { x, gaps } = closeGaps(data?.x);
  const rows = readRows(engine, { ...data, x }, 'missingQuantile', ['weights', 'offset']);
  const { y } = rows;
  const names = namesOf(rows);
  const holed = new Set(gaps.map(([, column]) => column));
  const whole = (list: ColumnList, option: string): number[] => {
    const found = findColumns(list, names, option);
    const faulty = found.find((j) => holed.has(j));
    if (faulty === undefined) return found;
    throw new SparsefitError(
      'invalid-data',
      `"${names[faulty]}" has missing values, so it cannot be in "${option}".`,
    );
  };
  const [curved, unused] = [whole(smooth, 'smooth'), whole(auxiliary, 'auxiliary')];
  if (unused.some((j) => curved.includes(j)))
    throw new SparsefitError('invalid-option', 'A column cannot be in both "smooth" and "auxiliary".', {
      option: 'smooth',
    });
  const complete = y.map(() => 1);
  for (const [row] of gaps) complete[row] = 0;
  const completeRows = complete.filter(Boolean).length;
  if (completeRows === 0)
    throw new SparsefitError('invalid-data', 'No row is complete. Drop the columns with the most gaps.');

  const columns = columnsOf(rows.x);
  const explaining = whole(given ?? [...names.keys()].filter((j) => !holed.has(j)), 'given');
  const observed = [y, ...explaining.map((j) => columns[j])];
  const warnings: string[] = [];
  const logistic = gaps.length > 0 && weighting === 'logistic';
  let completeness: Completeness = { probabilities: complete };
  if (logistic) completeness = logisticCompleteness(engine, complete, observed, warnings);
  else if (gaps.length > 0) completeness = kernelCompleteness(complete, observed, bandwidth);
  const { probabilities } = completeness;
  const weights = complete.map((flag, i) => (flag ? Math.min(1 / probabilities[i], maxWeight) : 0));
  const capped = weights.filter((weight, i) => weight > 0 && 1 / probabilities[i] > maxWeight).length;
  if (capped > 0)
    warnings.push(
      `${capped} of ${completeRows} weights were cut to "maxWeight", ${maxWeight}: rows like theirs are almost never complete, so some bias remains.`,
    );

  // An incomplete row has no weight, but its stand-ins must not set the scale of a column.
  const model = complete.indexOf(1);
  for (const [row, column] of gaps) columns[column][row] = columns[column][model];
  const weightScores = logistic
    ? scaleRows(
        [y.map(() => 1), ...observed.map(centred)],
        complete.map((flag, i) => flag - probabilities[i]),
      )
    : [];
  const ground = {
    engine,
    rows: { ...rows, weights },
    tau: settings.tau,
    smooth: curved,
    ignored: unused,
    allRows: true,
    dispersion: settings.dispersion ?? (sampleSize === 'all' ? 'none' : 'estimated'),
    // A needless term gains more the more uneven the weights are: by n over Kish's (1965) effective n, (Σm)²/Σm².
    designEffect: sampleSize === 'all' ? 1 : (rootMeanSquare(weights) / mean(weights)) ** 2,
  };
  const fit = fitAdditive(ground, settings, (design, kept, fitted) => {
    const predicted = fitted.predict(rows.x);
    const residuals = y.map((value, i) => value - predicted[i]);
    const rounding = 1e-14 * rootMeanSquare(y) + 1e-10 * rootMeanSquare(centred(y));
    const beyond =
      y.length * (mean(weights) / rootMeanSquare(weights)) ** 2 * Math.min(settings.tau, 1 - settings.tau);
    warnings.push(...thinTailWarnings(settings.tau, beyond, design.length + 1, 'Use a τ nearer to 0.5.'));
    return correctedCovariance({
      kernels: engine.kernels,
      tau: settings.tau,
      columns: design,
      names: kept,
      residuals,
      weights,
      rounding,
      weightScores,
    });
  });
  return { ...fit, weights, completeRows, capped, completeness, warnings: [...warnings, ...fit.warnings] };
}
