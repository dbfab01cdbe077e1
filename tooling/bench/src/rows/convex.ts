import { createThreadExecutor } from '@sparsefit/parallel/node';
import {
  type ColumnMajor,
  columnMajor,
  elasticNetSlope,
  external,
  firstOrderCheck,
  lossDerivatives,
  simulateColumns,
} from '@sparsefit/testing';
import { crossValidate, type Executor, fit, type Path } from 'sparsefit';
import { NEIGHBOURS, simulateNeighbours } from '../neighbours';
import { logGrid, type Peer, type Row, type Workload } from '../row';

type Loss = 'gaussian' | 'binomial';

function glmnet(loss: Loss, alpha: number): Peer {
  const call = (extra: string): string =>
    `glmnet::glmnet(x, y, "${loss}", alpha = ${alpha}, lambda = lambda${extra})`;
  return {
    name: 'glmnet',
    call: call(''),
    tightCall: call(', control = list(thresh = 1e-16, maxit = 1e8)'),
    coefficients: 'coef(fit)',
  };
}

const adelieCall = (extra: string): string =>
  `adelie::grpnet(x, adelie::glm.gaussian(y), lambda = lambda, early_exit = FALSE${extra})`;
const adelie: Peer = {
  name: 'adelie',
  call: adelieCall(''),
  tightCall: adelieCall(', tol = 1e-16, max_iters = 1e8'),
  coefficients: 'with(coef(fit), rbind(as.vector(intercepts), t(as.matrix(betas))))',
};

function workload(
  data: { x: ColumnMajor; y: Float64Array },
  loss: Loss,
  ratio: number,
  peers: Peer[],
  alpha = 1,
): Workload {
  const { x } = data;
  const mean = data.y.reduce((a, b) => a + b) / x.rows;
  // glmnet's elastic net is ours only when y has variance 1.
  const spread =
    alpha < 1 ? Math.sqrt(data.y.reduce((sum, value) => sum + (value - mean) ** 2, 0) / x.rows) : 1;
  const y = data.y.map((value) => value / spread);
  const violation = firstOrderCheck({
    x,
    y,
    derivative: lossDerivatives[loss],
    slope: elasticNetSlope(alpha),
  });
  const intercept = loss === 'binomial' ? Math.log(mean / (1 - mean)) : mean / spread;
  const lambda = logGrid(
    violation({ lambda: 0, intercept, coefficients: new Float64Array(x.columns) }) / alpha,
    ratio,
  );
  return {
    inputs: { x, y, lambda },
    lambda,
    peers,
    run: () => fit({ x, y }, { loss, lambda, penalty: alpha < 1 ? { name: 'elastic-net', alpha } : 'lasso' }),
    error: (model) => violation(model) / (alpha * model.lambda),
  };
}

function lasso(id: string, rows: number, columns: number, correlation: number): Row {
  const prepare = (): Workload =>
    workload(simulateColumns({ rows, columns, correlation }), 'gaussian', 0.01, [
      glmnet('gaussian', 1),
      adelie,
    ]);
  return { id, work: `lasso, ρ = ${correlation}`, prepare };
}

function logistic(id: string, rows: number, columns: number, ratio: number): Row {
  const prepare = (): Workload =>
    workload(simulateColumns({ rows, columns, response: 'binomial' }), 'binomial', ratio, [
      glmnet('binomial', 1),
    ]);
  return { id, work: 'logistic lasso', prepare };
}

/** Both sides use the same ten folds. The errors are those of the fit on all rows. */
function tenFold(id: string, rows: number, columns: number, threads = 1): Row {
  const prepare = (): Workload => {
    const data = simulateColumns({ rows, columns });
    const { inputs, lambda, error } = workload(data, 'gaussian', 0.01, []);
    const folds = Int32Array.from({ length: rows }, (_, i) => 1 + (i % 10));
    const on = (executor?: Executor) => async (): Promise<Path> =>
      (await crossValidate(data, { lambda, folds, executor })).path;
    const call = 'glmnet::cv.glmnet(x, y, lambda = lambda, foldid = folds)';
    return {
      inputs: { ...inputs, folds },
      lambda,
      error,
      run: on(threads > 1 ? createThreadExecutor({ threads }) : undefined),
      peers: [
        threads > 1
          ? { name: 'our one thread', run: on() }
          : { name: 'glmnet', call, coefficients: 'coef(fit$glmnet.fit)' },
      ],
    };
  };
  return {
    id,
    work: `10-fold cross-validation${threads > 1 ? `, ${threads} threads` : ''}`,
    prepare,
  };
}

export const rows: Row[] = [
  lasso('G1', 1024, 10_000, 0),
  lasso('G2', 1024, 10_000, 0.5),
  lasso('G3', 208, 20_000, 0.5),
  lasso('G4', 10_000, 501, 0.5),
  lasso('G5', 100_000, 102, 0.5),
  lasso('G6', 2048, 2001, 0.9),
  {
    id: 'G7',
    work: 'elastic net, α = 0.5',
    prepare: () =>
      workload(
        simulateColumns({ rows: 1024, columns: 10_000 }),
        'gaussian',
        0.01,
        [glmnet('gaussian', 0.5)],
        0.5,
      ),
  },
  {
    id: 'A1',
    work: `lasso, ${NEIGHBOURS}`,
    prepare: () => workload(simulateNeighbours(), 'gaussian', 0.01, [glmnet('gaussian', 1)]),
  },
  logistic('B1', 1000, 10_000, 0.05),
  logistic('B2', 50_000, 100, 0.01),
  {
    id: 'B3',
    work: 'logistic lasso, leukemia',
    prepare(): Workload {
      const { x, y } = external('leukemia', 'aml');
      return workload({ x: columnMajor(x), y: Float64Array.from(y) }, 'binomial', 0.01, [
        glmnet('binomial', 1),
      ]);
    },
  },
  tenFold('C1', 1024, 10_000),
  tenFold('C1-tall', 100_000, 102),
  tenFold('C2', 1024, 10_000, 2),
];
