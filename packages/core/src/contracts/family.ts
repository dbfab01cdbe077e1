import type { MeasureSpec } from '../specs/names';
import type { Observations } from './data';
import type { PathDetails } from './results';

/** What y holds. `'binary'` is two classes or a proportion, and `'time'` is a survival time, which is not predicted. */
export type ResponseType = 'real' | 'nonnegative' | 'binary' | 'classes' | 'time';

/** For a loss whose response is not one real number per row. */
export interface ResponseTraits {
  /** The apps read a column by it, and measures and intervals follow it. `responseTypeOf` gives the default. */
  readonly responseType?: ResponseType;
  /** Says what a response must be, if this one is out of range. */
  rejectResponse?(value: number): string | undefined;
  /** y holds classes, so folds are stratified by it. */
  readonly categorical?: boolean;
  /** The data it takes beyond a single response. Core refuses them for other losses. */
  readonly accepts?: readonly ('event' | 'entry' | 'strata' | 'several-responses' | 'offset-per-output')[];
  /** Puts new rows in the terms of a fitted model's outputs before they are scored: classes become their indices. */
  recode?(observed: Observations, labels: readonly string[]): Observations;
}

/** How the loss depends on the predictor η. A loss of the residuals needs only `residualBased`. */
export interface LinkTraits {
  /**
   * The loss depends on y − η alone. Core then takes the offset and, with an intercept, a typical
   * value out of y before `bind`, so that a response near 1e12 loses no digits.
   */
  readonly residualBased?: boolean;
  /** Turns a predictor into the response scale, in place. The default is the identity. */
  inverseLink?(predictor: Float64Array, outputs: number): void;
  /** η estimates the quantile of y at this level. */
  readonly quantileLevel?: number;
  /** For classes in order, whose outputs are the thresholds between them. It takes the place of `inverseLink`. */
  readonly orderedClasses?: {
    /** The labels of the classes, from those of the outputs. */
    labels(outputs: readonly string[]): string[];
    /** One block of rows per class, in a new array. */
    probabilities(predictor: Float64Array, outputs: readonly string[]): Float64Array;
  };
  /** η is the logarithm of a mean, a hazard or odds, so core warns of an offset that is too wide to be one. */
  readonly logScale?: boolean;
  /** Adding a constant to η changes nothing (rank, Cox): columns are centred and no intercept is fitted. */
  readonly shiftInvariant?: boolean;
}

/** For AIC, BIC and the deviance. A loss in the units of y must give `minusTwoLogLikelihood`. */
export interface LikelihoodTraits {
  /**
   * −2 ln(likelihood), up to a constant, from the deviance per row. The default is their product, which is right only
   * when there is no scale to estimate. With one, it is a multiple of rows·ln(meanDeviance).
   */
  minusTwoLogLikelihood?(meanDeviance: number, rows: number, outputs: number): number;
  /**
   * The likelihood has no scale to estimate, and a weight counts trials or repeated rows, as in R's `glm`.
   * −2 ln(likelihood) is then the deviance with the weights as given.
   */
  readonly frequencyWeights?: boolean;
  /** The distribution whose mean `inverseLink` gives, for the measure `'deviance'`. */
  readonly distribution?: 'gaussian' | 'binomial' | 'poisson';
}

/** For a loss whose `score` alone would mislead cross-validation. */
export interface FoldTraits {
  /**
   * A row is scored against the others, as in a risk set, so a few rows alone say little. A fold's score is then
   * what its rows add to the total score of the training rows (Verweij and van Houwelingen 1993).
   */
  readonly scoredJointly?: boolean;
  /**
   * The measure that cross-validation uses in place of `score`, given the details of the fit on all rows. With it, a
   * threshold that each fold chooses for itself can be one and the same when the folds are scored.
   */
  foldMeasure?(details: PathDetails): MeasureSpec;
}
