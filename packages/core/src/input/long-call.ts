import type { MatrixInput } from '../contracts/data';
import type { LongCallOptions } from '../contracts/options';
import { SparsefitError } from '../errors';
import type { Schema } from '../specs/definition';
import { parameter } from '../specs/parameter';

/** One thread does some 1e9 multiplications a second, so this many take hours. */
const MAX_WORK = 1e13;
/** With its copies, a result of this many numbers fills the 4 GB that a JavaScript heap may hold. */
const MAX_NUMBERS = 2e8;
/** Screening spares most columns at most λ, so a model is charged this share of a pass. */
const SCREENED_SHARE = 0.25;

export const longCallSchema: Schema<LongCallOptions> = {
  onProgress: parameter.custom({
    description: 'called after each step',
    optional: true,
    expected: 'a function',
    accepts: (value) => typeof value === 'function',
  }),
  signal: parameter.custom({
    description: 'cancels the work',
    optional: true,
    expected: 'an AbortSignal',
    accepts: (value) => typeof value === 'object' && value !== null && 'aborted' in value,
  }),
  maxWork: parameter.custom({
    description: 'the most multiplications that may be planned',
    optional: true,
    expected: 'a number > 0, or Infinity',
    accepts: (value) => typeof value === 'number' && value > 0,
  }),
};

/** What a call is about to do. Estimates should err low, so that nothing is refused which would end in minutes. */
export interface WorkPlan {
  /** How many times `step` will be called, if that is known. */
  readonly steps: number | undefined;
  /** Roughly how many multiplications all of it takes. */
  readonly work: number;
  /** How many numbers it keeps at once, where that could fill the memory. */
  readonly numbers?: number;
  /** Its size in words, such as "200 resamples of 5000 rows". */
  readonly size: string;
  /** The way round a refusal, as a sentence. */
  readonly remedy: string;
}

/**
 * The progress, cancellation and refusal of a call that can take long.
 *
 *     const call = new LongCall('bootstrap', options);
 *     call.plan({ steps: 200, work: 200 * rows, size: '200 resamples', remedy: 'Lower "resamples".' });
 *     for (let k = 0; k < 200; k++) call.step(resample(k));
 *
 * `plan` throws `too-large`. The constructor, `check` and `step` throw `cancelled`.
 */
export class LongCall {
  private readonly owner: string;
  private readonly options: LongCallOptions;
  private index = 0;
  private total: number | undefined;

  constructor(owner: string, options: LongCallOptions) {
    this.owner = owner;
    this.options = options;
    this.check();
  }

  /** The multiplications in one pass over a matrix that has been validated. */
  static passWork(x: MatrixInput): number {
    if ('rowIndex' in x) return x.values.length;
    return 'rows' in x ? x.rows * x.columns : x.length * (x[0]?.length ?? 0);
  }

  /** A low estimate for a path. Each model takes a pass over the matrix, or over its Gram matrix if that is smaller. */
  static pathWork(x: MatrixInput, models: number): number {
    const columns = 'rows' in x ? x.columns : (x[0]?.length ?? 0);
    return SCREENED_SHARE * models * Math.min(LongCall.passWork(x), columns ** 2);
  }

  plan({ steps, work, numbers = 0, size, remedy }: WorkPlan): void {
    const { maxWork = MAX_WORK } = this.options;
    const refuse = (excess: string, override: string): never => {
      const message = `For ${size}, ${this.owner} would ${excess}. ${remedy} To run it anyway, ${override}.`;
      throw new SparsefitError('too-large', message, { option: 'maxWork' });
    };
    if (work > maxWork)
      refuse(
        `take about ${work.toExponential(1)} multiplications, and the limit is ${maxWork.toExponential(1)}`,
        'raise the option "maxWork"',
      );
    if (numbers > MAX_NUMBERS && maxWork < Infinity)
      refuse(
        `keep ${numbers.toExponential(1)} numbers, too many for the memory`,
        'set the option "maxWork" to Infinity',
      );
    this.total = steps;
  }

  check(): void {
    const { signal } = this.options;
    if (signal?.aborted)
      throw new SparsefitError('cancelled', 'The work was cancelled through its "signal".', {
        cause: signal.reason,
      });
  }

  /** Reports that one more step is done, and passes on its result. */
  step(): void;
  step<Result>(result: Result): Result;
  step(result?: unknown): unknown {
    if (this.options.onProgress?.({ index: this.index++, total: this.total }) === false)
      throw new SparsefitError('cancelled', 'The work was cancelled, because its callback returned false.');
    this.check();
    return result;
  }
}
