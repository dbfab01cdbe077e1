/** A function to be minimized. It is Infinity where a point is not allowed. */
export type Objective = (point: readonly number[]) => number;

/**
 * The most that a move of one coordinate, of two together, or along a given direction lowers an objective. It reads
 * values alone, so it shares no gradient, prox or dual bound with the certificate that it is meant to refute.
 */
export function largestDescent(
  objective: Objective,
  point: readonly number[],
  steps: readonly number[],
  directions: readonly (readonly number[])[] = [],
): number {
  const axis = (j: number, k = -1, sign = 0): number[] =>
    point.map((_, at) => (at === j ? 1 : at === k ? sign : 0));
  const pairs = point.slice(1).flatMap((_, j) => [axis(j, j + 1, 1), axis(j, j + 1, -1)]);
  const value = objective(point);
  let largest = Number.isFinite(value) ? 0 : Infinity;
  for (const direction of [...point.map((_, j) => axis(j)), ...pairs, point, ...directions]) {
    for (const step of steps.flatMap((length) => [length, -length]))
      largest = Math.max(largest, value - objective(point.map((at, j) => at + step * direction[j])));
  }
  return largest;
}

type MeanLoss = (y: readonly number[], predictor: readonly number[]) => number;

function byRow(loss: (y: number, eta: number) => number): MeanLoss {
  return (y, predictor) => y.reduce((sum, value, i) => sum + loss(value, predictor[i]), 0) / y.length;
}

/** The losses as the manual states them, by plain loops. Every time is an event, and no two are tied. */
export const plainLosses = {
  gaussian: byRow((y, eta) => (y - eta) ** 2 / 2),
  binomial: byRow((y, eta) => Math.log1p(Math.exp(-Math.abs(eta))) + (eta < 0 ? -y : 1 - y) * eta),
  poisson: byRow((y, eta) => Math.exp(eta) - (y > 0 ? y * (eta - Math.log(y) + 1) : 0)),
  quantile: byRow((y, eta) => Math.abs(y - eta) / 2),
  huber: (delta: number): MeanLoss =>
    byRow((y, eta) =>
      Math.abs(y - eta) <= delta ? (y - eta) ** 2 / 2 : delta * (Math.abs(y - eta) - delta / 2),
    ),
  cox(y: readonly number[], predictor: readonly number[]): number {
    const terms = y.map((time, i) => {
      const atRisk = predictor.filter((_, other) => y[other] >= time);
      const top = Math.max(...atRisk);
      return Math.log(atRisk.reduce((sum, eta) => sum + Math.exp(eta - top), 0)) + (top - predictor[i]);
    });
    return terms.reduce((a, b) => a + b) / y.length;
  },
};
