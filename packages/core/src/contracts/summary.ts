import type { Data } from './data';

/** Weighted moments of the columns of x and, last, of y less the offset. Least squares sees nothing else. */
export interface Moments {
  readonly rows: number;
  readonly weight: number;
  /** One of the rows. Measuring from it keeps the digits of data that lies far from 0. */
  readonly origin: Float64Array;
  /** The means, less `origin`. */
  readonly mean: Float64Array;
  /** The lower triangle, row by row. */
  readonly covariance: readonly Float64Array[];
}

/** What least squares and its cross-validation need of a data set, in a size that does not depend on its rows. */
export interface Summary extends Pick<Data, 'featureNames' | 'groups'> {
  /** One per fold. */
  readonly parts: readonly Moments[];
  readonly hasOffset: boolean;
}
