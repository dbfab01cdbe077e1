import { createRandom } from '@sparsefit/core';
import { type Figure, mean, near } from './study';

/** A sound figure strays further than three standard errors once in 370, which is about once on the whole page. */
const STANDARD_ERRORS = 3;

/** A statistic of our runs. */
export interface Estimate {
  readonly value: number;
  readonly standardError: number;
  readonly runs: number;
}

/** What is known of the error in the figure that ours is compared with. A figure from theory has none. */
export interface Source {
  /** The paper's number of runs. Its runs are taken to spread as ours do. */
  readonly runs?: number;
  /** Half a unit of the last digit that it prints. */
  readonly rounding?: number;
  /** Shown before a figure that the paper does not print: "theory", "nominal". */
  readonly label?: string;
}

export function variance(values: readonly number[]): number {
  const centre = mean(values);
  return values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1);
}

export function standardError(values: readonly number[]): number {
  return Math.sqrt(variance(values) / values.length);
}

export function meanOf(runs: readonly number[]): Estimate {
  return { value: mean(runs), standardError: standardError(runs), runs: runs.length };
}

/**
 * The share of runs in which something happens, which is to be compared with the share `expected`. Its error is the
 * binomial one midway between the two, since runs that all agree would otherwise claim to have none.
 */
export function shareOf(runs: readonly (boolean | number)[], expected: number): Estimate {
  const value = mean(runs.map(Number));
  const share = (value + expected) / 2;
  return { value, standardError: Math.sqrt((share * (1 - share)) / runs.length), runs: runs.length };
}

const BOOTSTRAP_RESAMPLES = 1000;

/** Any statistic of the runs, such as a median or a ratio of means, with its bootstrap standard error. */
export function statisticOf<Run>(
  runs: readonly Run[],
  statistic: (runs: readonly Run[]) => number,
): Estimate {
  const random = createRandom(1);
  const resampled = Array.from({ length: BOOTSTRAP_RESAMPLES }, () =>
    statistic(runs.map(() => runs[random.integer(runs.length)])),
  );
  return { value: statistic(runs), standardError: Math.sqrt(variance(resampled)), runs: runs.length };
}

/** A two-sided limit: ours must be within three standard errors of the difference, plus the paper's rounding. */
export function agrees(name: string, paper: number, ours: Estimate, source: Source = {}): Figure {
  const { runs = Infinity, rounding = 0, label } = source;
  const margin = STANDARD_ERRORS * ours.standardError * Math.sqrt(1 + ours.runs / runs) + rounding;
  const figure = near(name, paper, ours.value, margin);
  return label ? { ...figure, paper: `${label}: ${Number(paper.toPrecision(3))}` } : figure;
}

/** The same against a `reference` method that was run on the same samples, so that their common noise cancels. */
export function matches(
  name: string,
  label: string,
  reference: readonly number[],
  ours: readonly number[],
): Figure {
  const differences = meanOf(ours.map((value, run) => value - reference[run]));
  return agrees(name, mean(reference), { ...differences, value: mean(ours) }, { label });
}

/** For a `claim` made only in words or in a plot: ours must be on its `side` of `bound` by three standard errors. */
export function clearly(
  name: string,
  claim: string,
  ours: Estimate,
  side: 'above' | 'below',
  bound: number,
): Figure {
  const sign = side === 'above' ? 1 : -1;
  const margin = STANDARD_ERRORS * ours.standardError;
  return {
    name,
    paper: claim,
    ours: ours.value,
    allowed: `${side} ${Number(bound.toPrecision(3))} by ${Number(margin.toPrecision(2))}`,
    met: sign * (ours.value - bound) > margin,
  };
}

/** A mean over runs that must be within three standard errors of the paper's, plus the paper's own `slack`. */
export function nearMean(name: string, paper: number, runs: readonly number[], slack = 0): Figure {
  return agrees(name, paper, meanOf(runs), { rounding: slack });
}
