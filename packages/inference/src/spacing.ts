import { type Data, type Engine, parameter, type QR, readOptions, SparsefitError } from '@sparsefit/core';
import { dot, removeAlong } from '@sparsefit/core/numerics';
import { type Knots, type ModelOptions, modelSchema, type Scores, withScores } from './scores';
import { logNormalTail, logStudentTail } from './tails';

export interface TestResult {
  readonly pValue: number;
  /** Its natural logarithm, which stays accurate where the p-value underflows. */
  readonly logPValue: number;
}

export interface SpacingResult extends TestResult {
  /** The first two knots, for columns of unit norm. */
  readonly knots: readonly [number, number];
  /** The first column to enter, from 0, and its sign. */
  readonly column: number;
  readonly sign: number;
  /** As given, or as estimated. */
  readonly sigma: number;
}

export interface KnownNoiseOptions extends ModelOptions {
  /** The standard deviation of the noise. With `covariance` it multiplies that, and defaults to 1. */
  readonly sigma?: number;
}

/** Where σ is estimated: in the span of the columns, as published, or in the whole space of the rows. */
export type VarianceSource = 'column-space' | 'all-residuals';

export interface TSpacingOptions extends ModelOptions {
  /** Default `'all-residuals'`, since the other has almost no power when n > p. */
  readonly variance?: VarianceSource;
}

export const knownNoiseSchema = {
  ...modelSchema,
  sigma: parameter.number({ description: 'the standard deviation of the noise', optional: true, above: 0 }),
};

export const varianceParameter = parameter.choice({
  description: 'where σ is estimated',
  values: ['column-space', 'all-residuals'],
  default: 'all-residuals',
});

export function knownSigma({ sigma, covariance }: KnownNoiseOptions): number {
  if (sigma !== undefined || covariance) return sigma ?? 1;
  throw new SparsefitError(
    'invalid-option',
    'Give "sigma" or "covariance". If the noise is unknown, use tSpacingTest.',
    { option: 'sigma' },
  );
}

export function fromLog(logPValue: number): TestResult {
  return { pValue: Math.exp(logPValue), logPValue };
}

export function logSpacing({ first, second }: Knots, sigma: number): number {
  if (first === second) return 0;
  const top = logNormalTail(first / sigma);
  return top === -Infinity ? top : Math.min(0, top - logNormalTail(second / sigma));
}

/** Estimates σ from what the first column leaves of the response, which is independent of its score. */
export class Studentizer {
  readonly df: number;
  private readonly scores: Scores;
  private readonly span: QR | undefined;

  constructor(scores: Scores, variance: VarianceSource | undefined) {
    this.scores = scores;
    this.span = variance === 'column-space' ? scores.span() : undefined;
    this.df = (this.span?.size ?? scores.dimension) - 1;
    if (this.df >= 1) return;
    throw new SparsefitError(
      'invalid-data',
      this.span
        ? 'Variance "column-space" needs two independent columns or more. Use "all-residuals".'
        : 'There are too few rows to estimate σ. Add rows, or give "sigma" to spacingTest.',
      { option: 'sigma' },
    );
  }

  test(response: Float64Array, { first, second, place }: Knots): { logPValue: number; sigma: number } {
    const rest = response.slice();
    removeAlong(this.scores.direction(place), rest);
    const part = this.span?.project(rest) ?? rest;
    const sigma = Math.sqrt(dot(part, part) / this.df);
    if (first === second) return { logPValue: 0, sigma };
    if (sigma === 0) return { logPValue: -Infinity, sigma };
    return {
      logPValue: Math.min(
        0,
        logStudentTail(first / sigma, this.df) - logStudentTail(second / sigma, this.df),
      ),
      sigma,
    };
  }
}

function report(
  scores: Scores,
  { first, second, place, sign }: Knots,
  logPValue: number,
  sigma: number,
): SpacingResult {
  return { ...fromLog(logPValue), knots: [first, second], column: scores.columns[place], sign, sigma };
}

/** Tests Xβ = 0 by Φ̄(λ₁)/Φ̄(λ₂), which is uniform under that null for any n and p (Azaïs, De Castro and Mourareau). */
export function spacingTest(engine: Engine, data: Data, options: KnownNoiseOptions): SpacingResult {
  const settings = readOptions<KnownNoiseOptions>(knownNoiseSchema, options ?? {}, 'spacingTest');
  const sigma = knownSigma(settings);
  return withScores(engine, data, settings, false, (scores) => {
    const knots = scores.knots(scores.of(scores.response()));
    return report(scores, knots, logSpacing(knots, sigma), sigma);
  });
}

/** The spacing test for an unknown σ, with Student's t in place of the normal. It is exact too. */
export function tSpacingTest(
  engine: Engine,
  data: Data,
  options: TSpacingOptions = {},
): SpacingResult & { readonly df: number } {
  const settings = readOptions<TSpacingOptions>(
    { ...modelSchema, variance: varianceParameter },
    options,
    'tSpacingTest',
  );
  return withScores(engine, data, settings, true, (scores) => {
    const studentizer = new Studentizer(scores, settings.variance);
    const response = scores.response();
    const knots = scores.knots(scores.of(response));
    const { logPValue, sigma } = studentizer.test(response, knots);
    return { ...report(scores, knots, logPValue, sigma), df: studentizer.df };
  });
}
