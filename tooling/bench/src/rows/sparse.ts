import { lossDerivatives, simulateSparse, sparseLassoCheck } from '@sparsefit/testing';
import { fit } from 'sparsefit';
import { logGrid, type Row, type Workload } from '../row';

function sparseLasso(id: string, work: string, loss: 'gaussian' | 'binomial'): Row {
  const prepare = (): Workload => {
    const data = simulateSparse(20_000, 100_000, 0.001, loss);
    const violation = sparseLassoCheck(data, lossDerivatives[loss]);
    const mean = data.y.reduce((a, b) => a + b) / data.x.rows;
    const intercept = loss === 'binomial' ? Math.log(mean / (1 - mean)) : mean;
    const lambda = logGrid(
      violation({ lambda: 0, intercept, coefficients: new Float64Array(data.x.columns) }),
      0.1,
    );
    const call = (extra: string): string => `glmnet::glmnet(x, y, "${loss}", lambda = lambda${extra})`;
    const tightCall = call(', control = list(thresh = 1e-16, maxit = 1e8)');
    return {
      inputs: { ...data, lambda },
      lambda,
      peers: [{ name: 'glmnet', call: call(''), tightCall, coefficients: 'coef(fit)' }],
      run: () => fit(data, { loss, lambda }),
      error: (model) => violation(model) / model.lambda,
    };
  };
  return { id, work: `${work}, 0.1% nonzero`, prepare };
}

export const rows: Row[] = [
  sparseLasso('X1', 'sparse lasso', 'gaussian'),
  sparseLasso('X1-logistic', 'sparse logistic lasso', 'binomial'),
];
