import {
  type Data,
  type Engine,
  type FitOptions,
  LongCall,
  type LongCallOptions,
  type LossSpec,
  longCallSchema,
  type Path,
  type Problem,
  readOptions,
  SparsefitError,
  splitOptions,
} from '@sparsefit/core';
import { whyNotPiecewiseLinear } from '../solver';

/** The options of a fit that leave-one-out takes. The loss must be least squares. */
export type LassoOptions = Pick<
  FitOptions<LossSpec>,
  'loss' | 'penalty' | 'standardize' | 'intercept' | 'penaltyFactor' | 'lower' | 'upper' | 'tolerance'
> &
  LongCallOptions & { /** The most steps on one path. */ readonly maxSteps?: number };

export interface Setting {
  readonly own: Record<string, unknown>;
  /** The exact path on all rows. */
  readonly path: Path;
  readonly maxSteps: number | undefined;
  readonly call: LongCall;
  open<Result>(use: (problem: Problem) => Result): Result;
}

const REFUSED = ['estimator', 'solver', 'lambda', 'nLambda', 'lambdaMinRatio', 'start', 'maxActive'];

export function readSetting(
  engine: Engine,
  data: Data,
  options: LassoOptions,
  keys: readonly string[],
  owner: string,
  { reportPath = false } = {},
): Setting {
  const {
    own: { maxSteps, onProgress, ...own },
    fit,
  } = splitOptions<Record<string, unknown>, LossSpec>([...keys, 'maxSteps', 'onProgress'], options, owner, {
    refused: REFUSED,
  });
  const { signal, maxWork } = fit;
  const call = new LongCall(owner, readOptions(longCallSchema, { onProgress, signal, maxWork }, owner));
  const loss = engine.resolve('losses', fit.loss ?? 'gaussian').definition;
  const penalty = engine.resolve('penalties', fit.penalty ?? 'lasso').definition;
  if (loss.equivalentTo !== 'least-squares' || engine.withProblem(data, fit, whyNotPiecewiseLinear)) {
    throw new SparsefitError(
      'unsupported',
      `Leave-one-out needs loss "gaussian" with penalty "lasso", "ridged-lasso" or "none", not "${loss.name}" with "${penalty.name}". Use cross-validation.`,
    );
  }
  const cap = maxSteps as number | undefined;
  const path = engine.fit(data, {
    ...fit,
    solver: { name: 'lars', maxSteps: cap },
    onProgress: reportPath ? () => call.step() : undefined,
  });
  if (path.rows < 2)
    throw new SparsefitError('invalid-data', 'Leave-one-out needs two rows of positive weight or more.');
  return { own, path, maxSteps: cap, call, open: (use) => engine.withProblem(data, fit, use) };
}
