import { createRandom } from '@sparsefit/core';
import { type ColumnMajor, firstOrderCheck, type StatedModel, simulateColumns } from '@sparsefit/testing';
import { fit } from 'sparsefit';
import { logGrid, type Peer, type Row, stated, type Workload } from '../row';

const ROWS = 1000;
const COLUMNS = 2000;
const CLASSES = 4;

function predictor(
  { rows, values }: ColumnMajor,
  intercept: number,
  slopes: ArrayLike<number>,
): Float64Array {
  const eta = new Float64Array(rows).fill(intercept);
  for (let j = 0; j < slopes.length; j++)
    if (slopes[j] !== 0) for (let i = 0; i < rows; i++) eta[i] += slopes[j] * values[j * rows + i];
  return eta;
}

/** The usual 20 slopes, turned by `shift` places among the first 20 columns. */
function trueSlopes(shift: number): number[] {
  return Array.from({ length: 20 }, (_, j) => (j + shift) % 20).map(
    (j) => (-1) ** (j + 1) * Math.exp(-j / 10),
  );
}

function glmnet(call: string, coefficients: string): Peer {
  const withControl = (extra: string): string => `glmnet::glmnet(x, ${call}, lambda = lambda${extra})`;
  return {
    name: 'glmnet',
    call: withControl(''),
    tightCall: withControl(', control = list(thresh = 1e-14, maxit = 1e8)'),
    coefficients,
  };
}

/** The λ grid and the harness's error, for a loss given by each row's derivative in each output. */
function certify(
  x: ColumnMajor,
  intercepts: readonly number[],
  derivatives: (predictors: Float64Array[]) => Float64Array[],
): Pick<Workload, 'lambda' | 'outputs' | 'error'> {
  const scores = new Float64Array(ROWS);
  const check = firstOrderCheck({ x, y: scores, derivative: (score) => score });
  const violation = (models: readonly StatedModel[]): number =>
    Math.max(
      ...derivatives(models.map((model) => predictor(x, model.intercept, model.coefficients))).map(
        (found, k) => {
          scores.set(found);
          return check(models[k]);
        },
      ),
    );
  const coefficients = new Float64Array(COLUMNS);
  return {
    outputs: intercepts.length,
    lambda: logGrid(violation(intercepts.map((intercept) => ({ lambda: 0, intercept, coefficients }))), 0.05),
    error({ lambda, intercept, coefficients: rest }): number {
      const all = [intercept, ...Array.from(rest)];
      const blocks = intercepts.map((_, k) => all.slice(k * (COLUMNS + 1), (k + 1) * (COLUMNS + 1)));
      return (
        violation(blocks.map((block) => ({ lambda, intercept: block[0], coefficients: block.slice(1) }))) /
        lambda
      );
    },
  };
}

function multinomial(): Workload {
  const { x } = simulateColumns({ rows: ROWS, columns: COLUMNS });
  const random = createRandom(2);
  const signals = Array.from({ length: CLASSES }, (_, k) => predictor(x, 0, trueSlopes(5 * k)));
  // The largest of η plus Gumbel noise is a draw from the softmax.
  const y = signals[0].map((_, i) => {
    const draws = signals.map((eta) => eta[i] - Math.log(-Math.log(random.uniform())));
    return draws.indexOf(Math.max(...draws));
  });
  const intercepts = signals.map((_, k) => Math.log(y.filter((label) => label === k).length));
  const checks = certify(x, intercepts, (predictors) => {
    const totals = y.map((_, i) => predictors.reduce((sum, eta) => sum + Math.exp(eta[i]), 0));
    return predictors.map((eta, k) =>
      eta.map((value, i) => Math.exp(value) / totals[i] - Number(y[i] === k)),
    );
  });
  const { lambda } = checks;
  return {
    ...checks,
    inputs: { x, y, lambda },
    peers: [glmnet('y, "multinomial"', 'do.call(rbind, lapply(coef(fit), as.matrix))')],
    run: () => stated(fit({ x, y }, { loss: 'multinomial', lambda })),
  };
}

/** Exponential times without ties, about a third of them censored. */
function cox(): Workload {
  const { x } = simulateColumns({ rows: ROWS, columns: COLUMNS });
  const random = createRandom(2);
  const wait = (): number => -Math.log(1 - random.uniform());
  const failures = predictor(x, 0, trueSlopes(0)).map((eta) => wait() * Math.exp(-eta));
  const y = failures.map((time) => Math.min(time, 3 * wait()));
  const event = y.map((time, i) => Number(time === failures[i]));
  const checks = certify(x, [0], ([eta]) => {
    const risks = eta.map(Math.exp);
    const hazards = y.map(
      (time, i) => event[i] / risks.reduce((sum, risk, j) => (y[j] >= time ? sum + risk : sum), 0),
    );
    return [
      y.map(
        (time, i) =>
          risks[i] * hazards.reduce((sum, step, j) => (y[j] <= time ? sum + step : sum), 0) - event[i],
      ),
    ];
  });
  const { lambda } = checks;
  return {
    ...checks,
    inputs: { x, y, event, lambda },
    peers: [
      glmnet(
        'cbind(time = y, status = event), "cox", cox.ties = "breslow"',
        'rbind(0, as.matrix(coef(fit)))',
      ),
    ],
    run: () => stated(fit({ x, y, event }, { loss: 'cox', lambda })),
  };
}

export const rows: Row[] = [
  { id: 'M1', work: 'multinomial lasso, 4 classes', prepare: multinomial },
  { id: 'M1c', work: 'Cox lasso', prepare: cox },
];
