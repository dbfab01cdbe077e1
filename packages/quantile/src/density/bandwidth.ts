import { normalDensity, probit } from './normal';

/** Hall and Sheather (1988), for 95% intervals, or Bofinger (1975). */
export type BandwidthRule = 'hall-sheather' | 'bofinger';

/** The step in τ over which the slope of the quantile function is measured (Koenker 2005, §4.10). */
export function levelStep(rule: BandwidthRule, tau: number, rows: number): number {
  const z = probit(tau);
  const ratio = normalDensity(z) ** 2 / (2 * z * z + 1);
  return rule === 'bofinger'
    ? ((4.5 * ratio * ratio) / rows) ** (1 / 5)
    : ((1.5 * probit(0.975) ** 2 * ratio) / rows) ** (1 / 3);
}

/** That step, halved until τ ± step lies strictly between 0 and 1. */
export function twoSidedStep(rule: BandwidthRule, tau: number, rows: number): number {
  let step = levelStep(rule, tau, rows);
  while (step >= Math.min(tau, 1 - tau)) step /= 2;
  return step;
}
