// What counts as rounding, and what counts as a dependent column. Each has several values, since the
// error depends on how the number was computed, and on what is done with it afterwards.

/** The share of the size of its terms by which rounding can move a sum that is computed afresh from the data. */
export const ROUNDING = 32 * Number.EPSILON;

/** The same for a sum over coefficients that come from a Cholesky solve, as at a knot of the path in λ. */
export const KNOT_ROUNDING = 4 * ROUNDING;

/** The same on the path in one response, which updates the factor of a finished fit further. */
export const RESPONSE_PATH_ROUNDING = 16 * ROUNDING;

/** The same for a running sum over a stream: about ε√n, for the tens of millions of rows that one may have. */
export const STREAM_ROUNDING = 1e-12;

/**
 * A column is dependent when less than this share of its square lies outside the span of others. These are for the
 * pivots of a Gram matrix, which are themselves wrong by a few ε of the diagonal.
 */
export const DEPENDENT_SQUARE = {
  /** A factor that only has to reproduce the matrix drops nothing but rounding. */
  reproduce: 1e-14,
  /** An exact path must admit every column that it can, since it is wrong past a knot that it skips. */
  exactPath: 1e-13,
  /** A solve keeps about four digits along the weakest direction. */
  solve: 1e-12,
  /** An inverse that is reported or reused, as a variance or a metric is, and a decision on rank, keep about five. */
  invert: 1e-11,
  /** The sign of a pivot decides convexity, so it must stand well clear of rounding. */
  definite: 1e-10,
} as const;

/** The same as a share of the norm, for a QR factorization, which does not square the condition number. */
export const DEPENDENT_NORM = {
  /** A projection should remove every direction that is more than rounding. */
  project: 1e-12,
  /** A basis keeps about six digits in its weakest direction. */
  basis: 1e-10,
  /** Least squares keeps about seven in the coefficients that it reports. */
  leastSquares: 1e-9,
  /** A covariance squares the condition number again. This is also the tolerance of R's `lm`. */
  covariance: 1e-7,
} as const;

/**
 * Stands for a λ just above 0, since a term at λ = 0 has no penalty at all. It moves no coefficient by a digit,
 * yet stays a normal double when it is multiplied by a small penalty factor or scale.
 */
export const VANISHING_LAMBDA = 1e-250;
