import { createEngine } from '@sparsefit/core';
import { lars, leaveOneOut } from '@sparsefit/lars';
import { columnMajor, firstOrderCheck, quadraticTerms, shipped, simulateColumns } from '@sparsefit/testing';
import { logGrid, type Row, type Workload } from '../row';

const engine = createEngine([lars]);

/** Both sides compute every knot. Their accuracy is compared at common λ values, read off afterwards. */
function wholePath(): Workload {
  const { x, y } = simulateColumns({ rows: 500, columns: 2000 });
  const violation = firstOrderCheck({ x, y });
  const intercept = y.reduce((a, b) => a + b) / x.rows;
  const lambda = logGrid(
    violation({ lambda: 0, intercept, coefficients: new Float64Array(x.columns) }),
    1e-4,
    30,
  );
  return {
    inputs: { x, y, lambda },
    lambda,
    peers: [
      {
        name: 'lars',
        call: 'lars::lars(x, y, use.Gram = FALSE)',
        coefficients:
          '{ b <- coef(fit, s = sqrt(nrow(x)) * lambda, mode = "lambda"); rbind(drop(fit$mu - b %*% fit$meanx), t(b)) }',
      },
    ],
    run() {
      const path = engine.fit({ x, y }, { solver: 'lars' });
      return {
        *[Symbol.iterator]() {
          for (const value of lambda) yield path.at(value);
        },
      };
    },
    error: (model) => violation(model) / model.lambda,
  };
}

/** The peer only fits the n paths; we also merge them into the curve and find its minima. */
function exactLeaveOneOut(): Workload {
  const diabetes = shipped('diabetes', 'progression');
  const x = columnMajor(quadraticTerms(diabetes.x));
  const y = Float64Array.from(diabetes.y);
  return {
    inputs: { x, y },
    lambda: [],
    peers: [
      {
        name: 'lars',
        call: 'lapply(seq_along(y), function(i) lars::lars(x[-i, ], y[-i], normalize = FALSE)$lambda)',
      },
    ],
    run: () => [leaveOneOut(engine, { x, y }).best],
  };
}

export const rows: Row[] = [
  { id: 'L1', work: 'whole exact lasso path', prepare: wholePath },
  { id: 'L2', work: 'exact leave-one-out, diabetes with 64 columns', prepare: exactLeaveOneOut },
];
