import { SparsefitError, type Workspace, withWorkspace } from '@sparsefit/core';
import { DenseMatrix } from './dense-matrix';
import { exactMethod, preprocessingPays } from './methods';
import { type Costs, holdInfinite, type PiecewiseLinearSolution, type Rows } from './program';

/** The data of `solvePiecewiseLinear`. The costs have one entry per column; by default there are none. */
export interface PiecewiseLinearProgram extends Partial<Costs>, Omit<Rows, 'matrix'> {
  /** Column after column. It is used as it is: no intercept is added, and nothing is scaled. */
  readonly x: { readonly rows: number; readonly columns: number; readonly values: Float64Array };
}

export interface PiecewiseLinearOptions {
  /** Any point. The nearer it is to the answer, the fewer steps are taken. Default 0. */
  readonly start?: Float64Array;
  /** The most simplex steps. Default 10,000. */
  readonly maxIterations?: number;
  /** Inside a solver, pass `problem.workspace.kind`. */
  readonly kernels?: Workspace['kind'];
}

function checked(
  name: string,
  values: Float64Array,
  length: number,
  rule: string,
  accepts: (value: number, k: number) => boolean,
): Float64Array {
  if (values?.length !== length)
    throw new SparsefitError(
      'invalid-data',
      `"${name}" must have ${length} entries, not ${values?.length}.`,
      { option: name },
    );
  for (let k = 0; k < length; k++) {
    if (!accepts(values[k], k))
      throw new SparsefitError('invalid-data', `Entry ${k} of "${name}" must be ${rule}, not ${values[k]}.`);
  }
  return values;
}

/**
 * Minimizes exactly, within the bounds, and with r = response − xβ:
 *
 *     Σᵢ max(belowᵢ·rᵢ, aboveᵢ·rᵢ) + Σⱼ l1ⱼ|βⱼ| + ½·ridgeⱼβⱼ² + linearⱼβⱼ
 *
 * A row of weight w and level τ has below = w(τ − 1) and above = wτ, so w|r| has −w and w. A column with
 * an infinite ℓ1 weight is held as near 0 as its bounds allow. This is the solver of the quantile losses
 * without the engine around it, so nothing is certified: read `status`. It keeps no memory between calls.
 */
export function solvePiecewiseLinear(
  program: PiecewiseLinearProgram,
  options: PiecewiseLinearOptions = {},
): PiecewiseLinearSolution {
  const { rows: count, columns, values } = program.x;
  if (!(count > 0)) throw new SparsefitError('invalid-data', `x has ${count} rows, but needs at least one.`);
  const filled = (value: number): Float64Array => new Float64Array(columns).fill(value);
  const finite = ['finite', Number.isFinite] as const;
  const size = ['finite and at least 0', (value: number) => value >= 0 && value < Infinity] as const;
  checked('x.values', values, count * columns, ...finite);
  const response = checked('response', program.response, count, ...finite);
  const below = checked('below', program.below, count, 'finite and at most 0', (value) => size[1](-value));
  const above = checked('above', program.above, count, ...size);
  const start = checked('start', options.start ?? filled(0), columns, ...finite);
  const lower = checked(
    'lower',
    program.lower ?? filled(-Infinity),
    columns,
    'below Infinity',
    (value) => value < Infinity,
  );
  const inOrder = (value: number, j: number): boolean => value >= lower[j] && value > -Infinity;
  const costs = holdInfinite({
    l1: checked('l1', program.l1 ?? filled(0), columns, 'at least 0', (value) => value >= 0),
    ridge: checked('ridge', program.ridge ?? filled(0), columns, ...size),
    linear: checked('linear', program.linear ?? filled(0), columns, ...finite),
    lower,
    upper: checked('upper', program.upper ?? filled(Infinity), columns, 'at least "lower"', inOrder),
  });
  return withWorkspace(options.kernels ?? 'simd', (workspace) => {
    const write = (j: number, out: Float64Array): void =>
      out.set(values.subarray(j * count, (j + 1) * count));
    const rows = { matrix: new DenseMatrix(workspace, count, columns, write), response, below, above };
    const preprocess = !options.start && preprocessingPays(rows);
    return exactMethod(workspace, rows, {
      algorithm: 'automatic',
      preprocess,
      maxIterations: options.maxIterations ?? 10_000,
    })(costs, start);
  });
}
