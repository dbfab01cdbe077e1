import {
  type ColumnMajor,
  firstOrderCheck,
  lossDerivatives,
  type StatedModel,
  simulateColumns,
} from '@sparsefit/testing';
import { fit } from 'sparsefit';
import { NEIGHBOURS, simulateNeighbours } from '../neighbours';
import { logGrid, type Peer, type Row, type Workload } from '../row';

const slopes = {
  mcp: (t: number, lambda: number): number => Math.max(0, lambda - t / 3),
  scad: (t: number, lambda: number): number => Math.min(lambda, Math.max(0, 3.7 * lambda - t) / 2.7),
};

type Simulated = { x: ColumnMajor; y: Float64Array };

/** Columns of mean 0 and mean square 1, on which the peers' conventions are ours. */
function standardized({ x, y }: Simulated): Simulated & { top: number } {
  const { rows, columns } = x;
  let top = 0;
  for (let j = 0; j < columns; j++) {
    const column = x.values.subarray(j * rows, (j + 1) * rows);
    const centre = column.reduce((a, b) => a + b) / rows;
    const spread = Math.sqrt(column.reduce((sum, value) => sum + (value - centre) ** 2, 0) / rows);
    column.set(column.map((value) => (value - centre) / spread));
    top = Math.max(top, Math.abs(column.reduce((sum, value, i) => sum + value * y[i], 0)) / rows);
  }
  return { x, y, top };
}

function ncvreg(loss: string, penalty: string): Peer {
  const call = (extra: string): string =>
    `ncvreg::ncvreg(x, y, "${loss}", "${penalty.toUpperCase()}", lambda = lambda, convex = FALSE, returnX = FALSE${extra})`;
  return {
    name: 'ncvreg',
    call: call(', max.iter = 1e5'),
    tightCall: call(', eps = 1e-8, max.iter = 1e7'),
    coefficients: 'fit$beta',
  };
}

function linear(
  id: string,
  work: string,
  penalty: keyof typeof slopes,
  simulate = (): Simulated => simulateColumns({ rows: 1000, columns: 10_000 }),
): Row {
  function prepare(): Workload {
    const { x, y, top } = standardized(simulate());
    const lambda = logGrid(top, 0.05);
    const violation = firstOrderCheck({ x, y, slope: slopes[penalty] });
    return {
      inputs: { x, y, lambda },
      lambda,
      peers: [ncvreg('gaussian', penalty)],
      run: () => fit({ x, y }, { penalty, lambda }),
      error: (model) => violation(model) / model.lambda,
    };
  }
  return { id, work, prepare };
}

/** A penalty of slope wⱼλ at a model is there a lasso with factors wⱼ. */
function weightedLassoError(
  x: ColumnMajor,
  y: Float64Array,
  loss: keyof typeof lossDerivatives,
  model: StatedModel,
  penaltyFactor: number[],
): number {
  return firstOrderCheck({ x, y, derivative: lossDerivatives[loss], penaltyFactor })(model) / model.lambda;
}

function rescaled(): Workload {
  const { x, y, top } = standardized(simulateColumns({ rows: 1000, columns: 2000, response: 'binomial' }));
  // Further down the classes are nearly separated, and ncvreg cycles and gives up.
  const lambda = logGrid(top, 0.05).slice(0, 85);
  function error(model: StatedModel): number {
    const coefficients = Array.from(model.coefficients);
    const column = (j: number): Float64Array => x.values.subarray(j * x.rows, (j + 1) * x.rows);
    const predictor = coefficients.reduce(
      (sum, beta, j) => (beta === 0 ? sum : column(j).map((value, i) => sum[i] + beta * value)),
      y.map(() => model.intercept),
    );
    const variances = predictor.map((eta) => 1 / (2 + 2 * Math.cosh(eta)));
    const curvature = (j: number): number =>
      column(j).reduce((sum, value, i) => sum + variances[i] * value * value, 0) / x.rows;
    const factors = coefficients.map((beta, j) =>
      beta === 0 ? 1 : slopes.mcp(curvature(j) * Math.abs(beta), model.lambda) / model.lambda,
    );
    return weightedLassoError(x, y, 'binomial', model, factors);
  }
  return {
    inputs: { x, y, lambda },
    lambda,
    peers: [ncvreg('binomial', 'mcp')],
    run: () => fit({ x, y }, { loss: 'binomial', penalty: 'mcp', solver: 'adaptive-rescaling', lambda }),
    error,
  };
}

function gammaLasso(): Workload {
  const { x, y, top } = standardized(simulateColumns({ rows: 1000, columns: 1000 }));
  const lambda = logGrid(top, 0.01);
  const call = (extra: string): string => `gamlr::gamlr(x, y, gamma = 2, lambda.start = lambda[1]${extra})`;
  let before: ArrayLike<number> = [];
  return {
    inputs: { x, y, lambda },
    lambda,
    peers: [
      {
        name: 'gamlr',
        call: call(''),
        tightCall: call(', tol = 1e-16, maxit = 1e8'),
        coefficients: 'rbind(fit$alpha, as.matrix(fit$beta))',
      },
    ],
    run: () => fit({ x, y }, { estimator: { name: 'gamma-lasso', gamma: 2 }, lambda }),
    // The models come in order, and each is judged by the weights from the one before.
    error(model): number {
      const factors = Array.from(model.coefficients, (_, j) =>
        model.lambda === top ? 1 : 1 / (1 + 2 * Math.abs(before[j])),
      );
      before = model.coefficients;
      return weightedLassoError(x, y, 'gaussian', model, factors);
    },
  };
}

export const rows: Row[] = [
  linear('N1', 'MCP', 'mcp'),
  linear('N1b', 'SCAD', 'scad'),
  linear('A2', `MCP, ${NEIGHBOURS}`, 'mcp', simulateNeighbours),
  { id: 'N2', work: 'logistic MCP, rescaled, first 85 λ', prepare: rescaled },
  { id: 'N3', work: 'gamma lasso, γ = 2', prepare: gammaLasso },
];
