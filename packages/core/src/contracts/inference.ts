/** One row of a table of coefficients, in the user's units. Each method says when a field is absent. */
export interface TermEstimate {
  readonly name: string;
  readonly estimate: number;
  readonly standardError?: number;
  /** The estimate over its standard error. */
  readonly statistic?: number;
  /** Two-sided, for the hypothesis that the coefficient is 0. */
  readonly pValue?: number;
  /** The interval whose coverage is the option `level`. */
  readonly lower?: number;
  readonly upper?: number;
}

/** A test whose statistic follows Fisher's F. */
export interface FTest {
  readonly statistic: number;
  /** Of the numerator and of the denominator. */
  readonly df: readonly [number, number];
  readonly pValue: number;
}
