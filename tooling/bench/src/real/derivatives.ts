import type { RealData } from './data';

/** The derivative of the summed loss in each row's predictor, for each output. */
type Derivatives = (data: RealData, predictors: Float64Array[]) => Float64Array[];

function canonical(mean: (eta: number) => number): Derivatives {
  return ({ y }, [eta]) => [eta.map((value, i) => mean(value) - y[i])];
}

const multinomial: Derivatives = ({ y }, predictors) => {
  const totals = y.map((_, i) => predictors.reduce((sum, eta) => sum + Math.exp(eta[i]), 0));
  return predictors.map((eta, k) => eta.map((value, i) => Math.exp(value) / totals[i] - Number(y[i] === k)));
};

/** Efron (1977): the k-th of d tied events sees the risk set less k/d of each of the tied rows. */
const cox: Derivatives = ({ y, event = y.map(() => 1) }, [eta]) => {
  const risks = eta.map(Math.exp);
  const ties: number[][] = [];
  for (const i of [...y.keys()].sort((a, b) => y[b] - y[a])) {
    const last = ties.at(-1);
    if (last && y[last[0]] === y[i]) last.push(i);
    else ties.push([i]);
  }
  let atRisk = 0;
  const steps = ties.map((rows) => {
    const failed = rows.filter((i) => event[i] === 1);
    const failedRisk = failed.reduce((sum, i) => sum + risks[i], 0);
    for (const i of rows) atRisk += risks[i];
    const step = { rows, hazard: 0, spared: 0 };
    for (const k of failed.keys()) {
      const share = k / failed.length;
      step.hazard += 1 / (atRisk - share * failedRisk);
      step.spared += share / (atRisk - share * failedRisk);
    }
    return step;
  });
  const found = new Float64Array(y.length);
  let cumulative = 0;
  for (const { rows, hazard, spared } of steps.reverse()) {
    cumulative += hazard;
    for (const i of rows) found[i] = risks[i] * (cumulative - event[i] * spared) - event[i];
  }
  return [found];
};

/** The parameters that both sides are given. */
export const TWEEDIE_POWER = 1.5;
export const THETA = 2;

/** Under the log link it is μ(μ − y)/V(μ). */
function logLink(variance: (mean: number) => number): Derivatives {
  return ({ y }, [eta]) => [eta.map(Math.exp).map((mean, i) => (mean * (mean - y[i])) / variance(mean))];
}

/** Predictor k is the logit of P(y > k), and a row's likelihood is the difference of two such probabilities. */
const ordinal: Derivatives = ({ y }, predictors) => {
  const above = (k: number, i: number): number =>
    predictors[k] ? 1 / (1 + Math.exp(-predictors[k][i])) : Number(k < 0);
  return predictors.map((_, k) =>
    y.map((own, i) => {
      const sign = Number(own === k) - Number(own === k + 1);
      return (sign * above(k, i) * (1 - above(k, i))) / (above(own - 1, i) - above(own, i));
    }),
  );
};

export const derivatives = {
  gaussian: canonical((eta) => eta),
  binomial: canonical((eta) => 1 / (1 + Math.exp(-eta))),
  poisson: canonical(Math.exp),
  tweedie: logLink((mean) => mean ** TWEEDIE_POWER),
  'negative-binomial': logLink((mean) => mean + mean ** 2 / THETA),
  multinomial,
  ordinal,
  cox,
};
export type RealLoss = keyof typeof derivatives;
