import { type ColumnMajor, firstOrderCheck, type StatedModel, simulateColumns } from '@sparsefit/testing';
import erfc from '@stdlib/math-base-special-erfc';
import { Matrix, solve } from 'ml-matrix';
import { fit } from 'sparsefit';
import { logGrid, type Peer, type Row, type Workload } from '../row';

const sum = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);

/** Median regression on standardized columns, so that every peer penalizes the same coefficients. */
class MedianProblem {
  readonly x: ColumnMajor;
  readonly y: Float64Array;
  private readonly columns: Float64Array[];

  constructor(rows: number, columns: number) {
    ({ x: this.x, y: this.y } = simulateColumns({ rows, columns, response: 't3' }));
    this.columns = Array.from({ length: columns }, (_, j) =>
      this.x.values.subarray(j * rows, (j + 1) * rows),
    );
    for (const column of this.columns) {
      const mean = sum(column) / rows;
      const spread = Math.sqrt(sum(column.map((value) => (value - mean) ** 2)) / rows);
      column.set(column.map((value) => (value - mean) / spread));
    }
  }

  /** The number of rows is even, so half lie on each side of the median. */
  lambdaMax(): number {
    const upper = this.y.toSorted()[this.y.length / 2];
    const dual = this.y.map((value) => (value >= upper ? 0.5 : -0.5) / this.y.length);
    return Math.max(...this.products(dual).map(Math.abs));
  }

  objective(model: StatedModel): number {
    const norm = sum(Float64Array.from(model.coefficients, Math.abs));
    return sum(this.residuals(model).map(Math.abs)) / (2 * this.y.length) + model.lambda * norm;
  }

  /** A bound below the optimum, from the dual of the vertex at a model. It is tight if the model is optimal. */
  lowerBound(model: StatedModel): number {
    const { y, columns } = this;
    const residuals = this.residuals(model);
    const active = columns.flatMap((_, j) => (model.coefficients[j] === 0 ? [] : [j]));
    const held = [...y.keys()]
      .sort((a, b) => Math.abs(residuals[a]) - Math.abs(residuals[b]))
      .slice(0, active.length + 1);
    const dual = residuals.map((value) => Math.sign(value) / (2 * y.length));
    for (const i of held) dual[i] = 0;
    const others = this.products(dual);
    const wanted = active.map((j) => model.lambda * Math.sign(model.coefficients[j]) - others[j]);
    const basis = new Matrix([held.map(() => 1), ...active.map((j) => held.map((i) => columns[j][i]))]);
    const found = solve(basis, Matrix.columnVector([-sum(dual), ...wanted])).to1DArray();
    for (const [k, i] of held.entries()) dual[i] = found[k];
    const excesses =
      model.lambda > 0 ? this.products(dual).map((value) => Math.abs(value) / model.lambda) : [];
    const shrink = Math.max(1, ...excesses, ...found.map((value) => 2 * y.length * Math.abs(value)));
    return sum(dual.map((value, i) => value * y[i])) / shrink;
  }

  private products(dual: Float64Array): number[] {
    return this.columns.map((column) => column.reduce((total, value, i) => total + value * dual[i], 0));
  }

  private residuals({ intercept, coefficients }: StatedModel): Float64Array {
    const residuals = this.y.map((value) => value - intercept);
    this.columns.forEach((column, j) => {
      if (coefficients[j] !== 0)
        for (let i = 0; i < column.length; i++) residuals[i] -= coefficients[j] * column[i];
    });
    return residuals;
  }
}

/** The error of a model is the share of its objective that lies above the lower bound. */
function workload(rows: number, columns: number, penalty: 'none' | 'lasso', peers: Peer[]): Workload {
  const problem = new MedianProblem(rows, columns);
  const { x, y } = problem;
  const lambda = penalty === 'none' ? [0] : logGrid(problem.lambdaMax(), 0.1, 50);
  const run = (): Iterable<StatedModel> => fit({ x, y }, { loss: 'quantile', penalty, lambda });
  let bounds: Map<number, number> | undefined;
  return {
    inputs: { x, y, lambda },
    lambda,
    peers,
    run,
    error(model): number {
      bounds ??= new Map(Array.from(run(), (vertex) => [vertex.lambda, problem.lowerBound(vertex)]));
      return Math.abs(1 - (bounds.get(model.lambda) as number) / problem.objective(model));
    },
  };
}

/** Both sides take the Gaussian kernel and conquer's default bandwidth. The error is the first-order violation over λ. */
function smoothedWorkload(rows: number, columns: number): Workload {
  const { x, y } = new MedianProblem(rows, columns);
  const bandwidth = 0.5 * (Math.log(columns) / rows) ** 0.25;
  const derivative = (value: number, eta: number): number =>
    erfc((value - eta) / bandwidth / Math.SQRT2) / 2 - 0.5;
  const violation = firstOrderCheck({ x, y, derivative });
  let intercept = 0;
  for (let step = Math.max(...y.map(Math.abs)); step > 1e-14; step /= 2)
    intercept -= step * Math.sign(sum(y.map((value) => derivative(value, intercept))));
  const lambda = logGrid(
    violation({ lambda: 0, intercept, coefficients: new Float64Array(columns) }),
    0.1,
    50,
  );
  // conquer scales columns by the n − 1 deviation, and returns its models in order of rising λ.
  const call = (extra: string): string =>
    `conquer::conquer.reg(x, y, lambda = lambda * sqrt(1 - 1 / nrow(x)), tau = 0.5, h = ${bandwidth}${extra})`;
  const conquer: Peer = {
    name: 'conquer',
    call: call(''),
    tightCall: call(', epsilon = 1e-8, iteMax = 1e5'),
    coefficients: 'fit$coeff[, order(fit$lambda, decreasing = TRUE)]',
  };
  return {
    inputs: { x, y, lambda },
    lambda,
    peers: [conquer],
    run: () => fit({ x, y }, { loss: { name: 'smoothed-quantile', bandwidth }, lambda }),
    error: (model) => violation(model) / model.lambda,
  };
}

const unpenalized = (method: string): Peer => ({
  name: 'quantreg',
  call: `quantreg::rq.fit(cbind(1, x), y, 0.5, method = "${method}")`,
  coefficients: 'as.matrix(fit$coefficients)',
});

const exactLasso: Peer = {
  name: 'quantreg',
  call: 'sapply(lambda, function(l) quantreg::rq.fit.lasso(cbind(1, x), y, 0.5, lambda = 2 * nrow(x) * l)$coefficients)',
  coefficients: 'fit',
};

const hdqr: Peer = {
  name: 'hdqr',
  call: 'hdqr::hdqr(x, y, 0.5, lambda = lambda, lam2 = 0)',
  coefficients: 'as.matrix(coef(fit))',
};

const hqreg: Peer = {
  name: 'hqreg',
  call: 'hqreg::hqreg(x, y, method = "quantile", tau = 0.5, lambda = lambda)',
  coefficients: 'fit$beta',
};

export const rows: Row[] = [
  {
    id: 'Q1',
    work: 'exact median, no penalty',
    prepare: () => workload(200_000, 20, 'none', [unpenalized('fn'), unpenalized('pfn')]),
  },
  {
    id: 'Q1b',
    work: 'exact median, no penalty',
    prepare: () => workload(100_000, 10, 'none', [unpenalized('pfn')]),
  },
  {
    id: 'Q2',
    work: 'exact quantile lasso, 50 λ',
    prepare: () => workload(500, 400, 'lasso', [exactLasso]),
  },
  {
    id: 'Q3',
    work: 'exact quantile lasso, 50 λ',
    prepare: () => workload(500, 2000, 'lasso', [hdqr, hqreg]),
  },
  { id: 'Q4', work: 'smoothed quantile lasso, 50 λ', prepare: () => smoothedWorkload(500, 2000) },
];
