import {
  type Data,
  type Engine,
  type ErrorFields,
  type FitOptions,
  type LossSpec,
  type Problem,
  parameter,
  SparsefitError,
  splitOptions,
} from '@sparsefit/core';
import { ColumnSpan } from './column-span';

/** The diagnostics depend on the columns alone, so `y` may be left out. */
export type DiagnosticData = Omit<Data, 'y'> & Partial<Pick<Data, 'y'>>;

interface Subset {
  /** Indices of columns, from 0. */
  readonly columns?: ArrayLike<number>;
  /** 1 or −1 for each of `columns`. Default: the worst case over all signs. */
  readonly signs?: ArrayLike<number>;
}

export interface DiagnosticOptions
  extends Subset,
    Pick<FitOptions, 'standardize' | 'intercept' | 'penaltyFactor'> {}

const schema = {
  columns: parameter.numbers({
    description: 'indices of columns',
    optional: true,
    integer: true,
    atLeast: 0,
  }),
  signs: parameter.numbers({ description: 'a sign for each column', optional: true }),
};
const REFUSED = ['loss', 'penalty', 'lambda', 'lower', 'upper'];

function refuse(message: string, fields?: ErrorFields): never {
  throw new SparsefitError('invalid-option', message, fields);
}

/** A subset of the penalized columns, in a span after the free ones. */
interface Opened {
  readonly problem: Problem;
  readonly span: ColumnSpan;
  readonly columns: readonly number[];
  readonly signs: ArrayLike<number> | undefined;
}

function withSubset<Result>(
  engine: Engine,
  data: DiagnosticData,
  options: DiagnosticOptions,
  owner: string,
  use: (opened: Opened) => Result,
): Result {
  const {
    own: { columns: given, signs },
    fit: rest,
  } = splitOptions<Subset, LossSpec>(schema, options, owner, { refused: REFUSED });
  if (signs && (signs.length !== given?.length || Array.from(signs).some((sign) => Math.abs(sign) !== 1)))
    refuse('"signs" must hold 1 or −1 for each entry of "columns".', { option: 'signs' });
  const x = data?.x as { length?: number; rows?: number } | undefined;
  const y = data?.y ?? Array.from({ length: x?.length ?? x?.rows ?? 0 }, () => 0);
  return engine.withProblem({ ...data, y }, rest, (problem) => {
    const { factors } = problem.term;
    const usable = (j: number): boolean => factors[j] > 0 && problem.design.norms[j] > 0;
    const columns = given ? Array.from(given) : [...factors.keys()].filter(usable);
    const span = new ColumnSpan(problem);
    span.addFree();
    for (const column of columns) {
      if (!usable(column))
        refuse(`"columns" holds ${column}, which is no penalized column that varies. Leave it out.`, {
          option: 'columns',
        });
      if (!span.add(column)) {
        throw new SparsefitError(
          'invalid-data',
          `${owner} needs independent columns, and column ${column} (from 0) depends on those before it. Name fewer in "columns".`,
          { option: 'columns', column },
        );
      }
    }
    return use({ problem, span, columns, signs });
  });
}

export interface Monotonicity {
  /** Least angle regression, the lasso and forward stagewise give one monotone path, whatever y is. */
  readonly coincide: boolean;
  readonly columns: readonly number[];
  /** How fast each coefficient grows as λ falls with all the columns in the model. A negative one turns back. */
  readonly rates: readonly number[];
}

/**
 * The paths coincide when S·G_AA⁻¹·S·1 ≥ 0 for all subsets A and signs S (Hastie, Taylor, Tibshirani and
 * Walther 2007, eq. 36). Over all signs that is diagonal dominance of the inverse, which subsets inherit,
 * so one inverse decides it. With `signs`, only that subset and those signs are tried.
 */
export function pathsCoincide(
  engine: Engine,
  data: DiagnosticData,
  options: DiagnosticOptions = {},
): Monotonicity {
  return withSubset(engine, data, options, 'pathsCoincide', ({ problem, span, columns, signs }) => {
    const { factors } = problem.term;
    const first = span.members.length - columns.length;
    const inverse = new Float64Array(span.members.length);
    let coincide = true;
    const rates = columns.map((column, r) => {
      inverse.fill(0)[first + r] = 1;
      span.factor.solve(inverse);
      const rate = columns.reduce((sum, other, s) => {
        const entry = inverse[first + s] * factors[other];
        return sum + (signs ? signs[r] * signs[s] * entry : s === r ? entry : -Math.abs(entry));
      }, 0);
      // Step functions meet the condition with equality.
      if (rate < -1e-9 * inverse[first + r] * factors[column]) coincide = false;
      return rate;
    });
    return { coincide, columns, rates };
  });
}

export interface Irrepresentability {
  /** `largest` is below 1, so with little enough noise the lasso can recover the support. */
  readonly holds: boolean;
  readonly largest: number;
  /** One per column; 0 within the support and for unpenalized columns. */
  readonly values: Float64Array;
}

/**
 * For each column j outside the support S, ‖G_SS⁻¹G_Sj‖₁ (Hastie, Tibshirani and Friedman 2009, eq. 3.81),
 * or |signsᵀG_SS⁻¹G_Sj| when the signs are known.
 */
export function irrepresentability(
  engine: Engine,
  data: DiagnosticData,
  options: DiagnosticOptions & Required<Pick<Subset, 'columns'>>,
): Irrepresentability {
  const { own } = splitOptions<Subset>(schema, options ?? {}, 'irrepresentability', { refused: REFUSED });
  if (own.columns === undefined)
    refuse('Give "columns" in irrepresentability: the indices of the support.', { option: 'columns' });
  return withSubset(engine, data, options, 'irrepresentability', ({ problem, span, columns, signs }) => {
    const { factors } = problem.term;
    const first = span.members.length - columns.length;
    const values = new Float64Array(problem.features).map((_, j) => {
      if (factors[j] === 0 || columns.includes(j)) return 0;
      const slopes = span.regress(j).subarray(first);
      const sum = slopes.reduce(
        (total, slope, k) => total + factors[columns[k]] * (signs ? signs[k] * slope : Math.abs(slope)),
        0,
      );
      return Math.abs(sum) / factors[j];
    });
    const largest = values.reduce((a, b) => Math.max(a, b));
    // A copy of a column of the support gives 1, which rounding must not turn into a pass.
    return { holds: largest < 1 - 1e-9, largest, values };
  });
}
