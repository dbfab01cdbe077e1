import type { Observations } from './contracts/data';

/** At this ratio of variance to mean, Poisson's standard errors are a fifth too small. */
const CLEAR_RATIO = 1.5;
/** The score statistic is normal for Poisson counts, but skewed in small samples, so the bar is high. */
const CLEAR_SCORE = 4;

/**
 * A note that suggests the negative binomial, if whole counts clearly vary more than Poisson counts with these means.
 * `df` is the number of coefficients that were fitted to the same rows. The test is that of Dean and Lawless (1989).
 */
export function overdispersionNotes(
  { y, weights }: Pick<Observations, 'y' | 'weights'>,
  means: Float64Array,
  df: number,
): string[] {
  let [total, pearson, excess, variance] = [0, 0, 0, 0];
  for (let i = 0; i < y.length; i++) {
    const square = (y[i] - means[i]) ** 2;
    total += weights[i];
    pearson += square && (weights[i] * square) / means[i];
    excess += weights[i] * (square - y[i]);
    variance += 2 * (weights[i] * means[i]) ** 2;
  }
  const ratio = (pearson / total) * (y.length / (y.length - df));
  const clear = ratio > CLEAR_RATIO && ratio < Infinity && excess > CLEAR_SCORE * Math.sqrt(variance);
  if (!clear || !y.every(Number.isInteger)) return [];
  return [
    `The counts are overdispersed: they vary ${Number(ratio.toPrecision(2))} times as much as Poisson counts would. The loss "negative-binomial" allows for that.`,
  ];
}
