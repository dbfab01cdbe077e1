import type { MultiOutputModel } from '@sparsefit/core';
import type { ColumnMajor, StatedModel } from '@sparsefit/testing';

/** One line of the benchmark table. Each file in rows/ exports `rows`, a list of them. */
export interface Row {
  readonly id: string;
  readonly work: string;
  /** Makes the data. It must not call the product, whose first call is timed apart. */
  prepare(): Workload;
}

type Models = Iterable<StatedModel> | Promise<Iterable<StatedModel>>;

export interface Workload {
  /** The variables that the peers' R code sees. */
  readonly inputs: { readonly x: ColumnMajor } & Record<string, ColumnMajor | ArrayLike<number>>;
  readonly peers: readonly Peer[];
  /** The public call that is timed. The models are expanded afterwards. */
  run(): Models;
  /** The same call at another tolerance. With it, we are also timed at the first peer's measured accuracy. */
  runAt?(tolerance: number): Models;
  /** The λ of each model that both sides must return. */
  readonly lambda: readonly number[];
  /** With several outputs, each after the first follows in a model's `coefficients`, intercept first. */
  readonly outputs?: number;
  /** The harness's own measure of one model's optimality error. */
  error?(model: StatedModel): number;
  /** Where checks are dear, only the last of each so many models is checked. */
  readonly checkEvery?: number;
}

export type Peer = RPeer | { readonly name: string; run(): Models };

export interface RPeer {
  /** The CRAN package. */
  readonly name: string;
  /** The other packages that the call uses. */
  readonly needs?: readonly string[];
  /** R code: the call at the peer's default tolerance. */
  readonly call: string;
  /** R code: the call tightened as near to our accuracy as it goes. */
  readonly tightCall?: string;
  /** R code that turns `fit` into a matrix with a column per λ: the intercept, then the coefficients. */
  readonly coefficients?: string;
}

/** The models of a path, laid out as `Workload.outputs` describes. */
export function* stated(path: Iterable<MultiOutputModel>): Generator<StatedModel> {
  for (const { lambda, outputs } of path) {
    const height = outputs[0].coefficients.length + 1;
    const all = new Float64Array(outputs.length * height);
    for (const [k, { intercept, coefficients }] of outputs.entries()) {
      all[k * height] = intercept;
      all.set(coefficients, k * height + 1);
    }
    yield { lambda, intercept: all[0], coefficients: all.subarray(1) };
  }
}

/** `count` values from `top` down to `ratio`·top, evenly spaced in logarithm. */
export function logGrid(top: number, ratio: number, count = 100): number[] {
  return Array.from({ length: count }, (_, k) => top * ratio ** (k / (count - 1)));
}
