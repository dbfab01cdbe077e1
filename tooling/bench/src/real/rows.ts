import type { StatedModel } from '@sparsefit/testing';
import { crossValidate, type FitOptions, fit } from 'sparsefit';
import { logGrid, type Row, type RPeer, stated, type Workload } from '../row';
import { elasticNetCheck } from './check';
import { type RealData, readRealData } from './data';
import { type RealLoss, THETA, TWEEDIE_POWER } from './derivatives';

/** glmnet starts a ridge path where the elastic net with this α would start. */
const RIDGE_ALPHA = 1e-3;
/** As in the certificate, an error's unit is αλ, or this share of the null model's largest gradient if that is more. */
const MIN_UNIT = 1e-4;
/** With more stored entries than this, errors are checked on every tenth λ. */
const LARGE_ENTRIES = 200_000;
const FOLDS = 10;

/** The losses with parameters, as each side names them. */
const FAMILIES: Partial<Record<RealLoss, { readonly ours: FitOptions['loss']; readonly theirs: string }>> = {
  cox: { ours: { name: 'cox', ties: 'efron' }, theirs: '"cox"' },
  tweedie: {
    ours: { name: 'tweedie', power: TWEEDIE_POWER },
    theirs: `statmod::tweedie(${TWEEDIE_POWER}, 0)`,
  },
  'negative-binomial': {
    ours: { name: 'negative-binomial', theta: THETA },
    theirs: `MASS::negative.binomial(${THETA})`,
  },
};

/** Its coefficients are the thresholds and then the shared slopes, all with the opposite sign. */
const ORDINAL_NET: RPeer = {
  name: 'ordinalNet',
  call: 'ordinalNet::ordinalNet(x, factor(y), family = "cumulative", link = "logit", lambdaVals = lambda)',
  coefficients:
    '-t(fit$coefs[, unlist(lapply(seq_len(max(y)), function(k) c(k, max(y) + seq_len(ncol(x)))))])',
};

interface Case {
  /** A data set of data.R. */
  readonly data: string;
  readonly loss: RealLoss;
  /** The last λ, as a share of the first. */
  readonly downTo: number;
  readonly alpha?: number;
  readonly crossValidated?: boolean;
}

function nullIntercepts({ y }: RealData, loss: RealLoss): number[] {
  if (loss === 'multinomial')
    return Array.from(new Set(y), (_, k) => Math.log(y.filter((label) => label === k).length));
  const logit = (share: number): number => Math.log(share / (1 - share));
  if (loss === 'ordinal')
    return Array.from({ length: new Set(y).size - 1 }, (_, k) =>
      logit(y.filter((label) => label > k).length / y.length),
    );
  const mean = y.reduce((a, b) => a + b) / y.length;
  const others: Partial<Record<RealLoss, number>> = { gaussian: mean, binomial: logit(mean), cox: 0 };
  return [others[loss] ?? Math.log(mean)];
}

function glmnet({ loss, alpha = 1, crossValidated }: Case): RPeer {
  const model = loss === 'cox' ? 'survival::Surv(y, event), cox.ties = "efron"' : 'y';
  const given = `x, ${model}, family = ${FAMILIES[loss]?.theirs ?? `"${loss}"`}, alpha = ${alpha}, lambda = lambda`;
  const call = crossValidated ? `cv.glmnet(${given}, foldid = folds)` : `glmnet(${given})`;
  const found = crossValidated ? 'coef(fit$glmnet.fit)' : 'coef(fit)';
  const layouts: Partial<Record<RealLoss, string>> = {
    multinomial: `do.call(rbind, lapply(${found}, as.matrix))`,
    cox: `rbind(0, as.matrix(${found}))`,
  };
  return {
    name: 'glmnet',
    needs: loss === 'tweedie' ? ['statmod'] : [],
    call: `glmnet::${call}`,
    coefficients: layouts[loss] ?? found,
  };
}

function workload(given: Case): Workload {
  const { loss, downTo, alpha = 1, crossValidated } = given;
  const data = readRealData(given.data);
  const violation = elasticNetCheck(data, loss, alpha);
  const intercepts = nullIntercepts(data, loss);
  const zeros = new Array<number>(data.x.columns).fill(0);
  const [intercept, ...coefficients] = intercepts.flatMap((value) => [value, ...zeros]);
  const nullGradient = violation({ lambda: 0, intercept, coefficients });
  const lambda = logGrid(nullGradient / Math.max(alpha, RIDGE_ALPHA), downTo);
  const folds = Int32Array.from(data.y, (_, i) => 1 + (i % FOLDS));
  const penalty = alpha === 1 ? 'lasso' : alpha === 0 ? 'ridge' : ({ name: 'elastic-net', alpha } as const);
  async function runAt(tolerance?: number): Promise<Iterable<StatedModel>> {
    const options: FitOptions = {
      loss: FAMILIES[loss]?.ours ?? loss,
      penalty,
      lambda,
      tolerance,
    };
    return stated(
      crossValidated ? (await crossValidate(data, { ...options, folds })).path : fit(data, options),
    );
  }
  return {
    inputs: { ...data, lambda, folds },
    lambda,
    outputs: intercepts.length,
    peers: [loss === 'ordinal' ? ORDINAL_NET : glmnet(given)],
    run: () => runAt(),
    runAt,
    error: (model) => violation(model) / Math.max(alpha * model.lambda, MIN_UNIT * nullGradient),
    checkEvery: data.x.values.length > LARGE_ENTRIES ? 10 : 1,
  };
}

function row(id: string, work: string, given: Case): Row {
  return { id, work, prepare: () => workload(given) };
}

export const realRows: Row[] = [
  row('boston-cv', 'lasso, 10 folds, all interactions', {
    data: 'boston',
    loss: 'gaussian',
    downTo: 1e-3,
    crossValidated: true,
  }),
  row('heart-cv', 'logistic lasso, 10 folds', {
    data: 'heart',
    loss: 'binomial',
    downTo: 0.01,
    crossValidated: true,
  }),
  row('diamonds', 'lasso, dummies and interactions', { data: 'diamonds', loss: 'gaussian', downTo: 1e-3 }),
  row('cars', 'Poisson lasso, sparse dummies', { data: 'cars', loss: 'poisson', downTo: 1e-3 }),
  row('dna', 'multinomial lasso, 3 classes', { data: 'dna', loss: 'multinomial', downTo: 5e-3 }),
  row('letters', 'multinomial lasso, 26 classes', { data: 'letters', loss: 'multinomial', downTo: 0.01 }),
  row('flchain', 'Cox lasso', { data: 'flchain', loss: 'cox', downTo: 0.01 }),
  row('reviews', 'logistic lasso, sparse text', { data: 'reviews', loss: 'binomial', downTo: 0.01 }),
  row('reviews-squared', 'lasso, sparse text', { data: 'reviews', loss: 'gaussian', downTo: 0.02 }),
  row('reviews-ridge', 'logistic ridge, sparse text', {
    data: 'reviews',
    loss: 'binomial',
    downTo: 0.01,
    alpha: 0,
  }),
  row('nci60-net-cv', 'elastic net, 10 folds', {
    data: 'nci60-protein',
    loss: 'gaussian',
    downTo: 0.01,
    alpha: 0.5,
    crossValidated: true,
  }),
  row('nci60-ridge', 'logistic ridge', {
    data: 'nci60-epithelial',
    loss: 'binomial',
    downTo: 0.01,
    alpha: 0,
  }),
];

/** The peers are far slower on these families, so they stay out of the mean of the other real rows. */
export const familyRows: Row[] = [
  row('cars-tweedie', 'Tweedie lasso, sparse dummies', { data: 'cars-cost', loss: 'tweedie', downTo: 0.01 }),
  row('cars-negative-binomial', 'negative binomial lasso, sparse dummies', {
    data: 'cars',
    loss: 'negative-binomial',
    downTo: 1e-3,
  }),
  row('diamonds-ordinal', 'ordinal lasso, 5 classes', {
    data: 'diamonds-cut',
    loss: 'ordinal',
    downTo: 0.01,
  }),
];
