import { coordDescent } from '@sparsefit/coord-descent';
import { createEngine, type LossSpec } from '@sparsefit/core';
import { expectile } from '@sparsefit/expectile';
import { rankRegression } from '@sparsefit/rank-regression';
import { firstOrderCheck, type StatedModel, simulateColumns } from '@sparsefit/testing';
import { pairwiseLoss, pairwiseSums } from '../pairwise-loss';
import { logGrid, type Row, type RPeer, type Workload } from '../row';

const engine = createEngine([
  coordDescent,
  expectile,
  rankRegression,
  { name: 'pairwise', core: '>=0.1.0', losses: [pairwiseLoss] },
]);

/** The root of a rising function, by bisection. */
function root(rising: (value: number) => number, low: number, high: number): number {
  const middle = (low + high) / 2;
  if (high - low < 1e-13) return middle;
  return rising(middle) > 0 ? root(rising, low, middle) : root(rising, middle, high);
}

function rowLoss(loss: LossSpec, derivative: (y: number, eta: number) => number, peer: RPeer): Workload {
  const { x, y } = simulateColumns({ rows: 500, columns: 2000, response: 't3' });
  const violation = firstOrderCheck({ x, y, derivative });
  const intercept = root((eta) => y.reduce((sum, value) => sum + derivative(value, eta), 0), -20, 20);
  const lambda = logGrid(
    violation({ lambda: 0, intercept, coefficients: new Float64Array(x.columns) }),
    0.05,
  );
  return {
    inputs: { x, y, lambda },
    lambda,
    peers: [peer],
    run: () => engine.fit({ x, y }, { loss, lambda }),
    error: (model) => violation(model) / model.lambda,
  };
}

/** SALES minimizes twice our loss. */
function expectileLasso(): Workload {
  const call = (extra: string): string => `SALES::ernet(x, y, tau = 0.8, lambda = 2 * lambda${extra})`;
  return rowLoss({ name: 'expectile', tau: 0.8 }, (y, eta) => (y < eta ? 0.2 : 0.8) * (eta - y), {
    name: 'SALES',
    call: call(''),
    tightCall: call(', eps = 1e-16, maxit = 1e8'),
    coefficients: 'rbind(fit$b0, as.matrix(fit$beta))',
  });
}

/** hqreg divides the loss by δ. */
function huberLasso(delta: number): Workload {
  const call = (extra: string): string =>
    `hqreg::hqreg(x, y, gamma = ${delta}, lambda = lambda / ${delta}${extra})`;
  return rowLoss({ name: 'huber', delta }, (y, eta) => Math.min(Math.max(eta - y, -delta), delta), {
    name: 'hqreg',
    call: call(''),
    tightCall: call(', eps = 1e-14'),
    coefficients: 'fit$beta',
  });
}

function residualsOf(
  { x, y }: ReturnType<typeof simulateColumns>,
  coefficients: ArrayLike<number>,
): Float64Array {
  const residuals = y.slice();
  for (let j = 0; j < x.columns; j++) {
    if (coefficients[j] !== 0)
      for (let i = 0; i < x.rows; i++) residuals[i] -= coefficients[j] * x.values[j * x.rows + i];
  }
  return residuals;
}

/** Both sides get the paper's bandwidth for noise of scale 0.5. */
function convolutedRankLasso(): Workload {
  const data = simulateColumns({ rows: 1000, columns: 2000, response: 't3' });
  const bandwidth = 0.5 * 2.5 * 1000 ** -0.2;
  const violation = (model: StatedModel): number => {
    const { gradient } = pairwiseSums(residualsOf(data, model.coefficients), bandwidth);
    return firstOrderCheck({ x: data.x, y: gradient, derivative: (entry) => 1000 * entry })(model);
  };
  const lambda = logGrid(violation({ lambda: 0, intercept: 0, coefficients: new Float64Array(2000) }), 0.05);
  const run = (name: string) => () => engine.fit(data, { loss: { name, bandwidth } as LossSpec, lambda });
  return {
    inputs: data,
    lambda,
    peers: [{ name: 'the O(n²) loss', run: run('pairwise') }],
    run: run('convoluted-rank'),
    error: (model) => violation(model) / model.lambda,
  };
}

function rankFit(): Workload {
  const data = simulateColumns({ rows: 5000, columns: 10, response: 't3' });
  const dispersion = ({ coefficients }: StatedModel): number =>
    residualsOf(data, coefficients)
      .sort()
      .reduce((sum, residual, k) => sum + (2 * k + 1 - 5000) * residual, 0);
  const run = (): StatedModel[] => [engine.fit(data, { loss: 'rank', penalty: 'none' }).model(0)];
  return {
    inputs: data,
    lambda: [0],
    peers: [{ name: 'Rfit', call: 'Rfit::rfit(y ~ x)', coefficients: 'coef(fit)' }],
    run,
    // The loss has corners, so the error is the share by which it is above our certified minimum.
    error: (model) => dispersion(model) / dispersion(run()[0]) - 1,
  };
}

export const rows: Row[] = [
  { id: 'E1', work: 'expectile lasso, τ = 0.8', prepare: expectileLasso },
  // The noise has a scale near 0.5, so this is the usual 1.345 times that. The next is hqreg's own default, IQR(y)/10.
  { id: 'E2', work: 'Huber lasso, δ = 0.67', prepare: () => huberLasso(0.67) },
  { id: 'E2b', work: 'Huber lasso, δ = 0.26', prepare: () => huberLasso(0.26) },
  { id: 'R1', work: 'convoluted rank lasso', prepare: convolutedRankLasso },
  { id: 'R2', work: 'rank regression, no penalty', prepare: rankFit },
];
