import { type ColumnFacts, type Data, type Model, type Problem, SparsefitError } from '@sparsefit/core';
import { dot } from '@sparsefit/core/numerics';
import { fullSpan } from '../least-squares';
import { Regression, Span } from '../regression';
import { combine, unitVector } from '../vectors';

/** What inference needs of the QR factorization, in arrays that outlive the fit. */
export interface Factored {
  /** Each coefficient in the user's units, with the vector a for which its variance is σ²‖a‖². */
  readonly terms: readonly {
    readonly name: string;
    readonly estimate: number;
    readonly factor: Float64Array;
  }[];
  readonly variance: number;
  readonly residualDf: number;
  readonly rSquared: number;
  readonly perfect: boolean;
  readonly leverages: Float64Array;
  /** The same vector for the fitted mean at a row, whose entry in column j is `row(j)`. */
  factorAt(row: (column: number) => number): Float64Array;
}

export function factorize(
  problem: Problem,
  { scales, centres }: ColumnFacts,
  model: Model,
  data: Data,
): Factored {
  const regression = new Regression(problem);
  const { qr, columns } = fullSpan(regression).span;
  const { features } = problem;
  const { rows, totalWeight, sourceRows } = problem.observed;
  const { size } = qr;
  if (rows === size) {
    throw new SparsefitError(
      'invalid-data',
      `${rows} rows leave no residual for ${size} coefficients, so there are no standard errors. Use fewer columns, or { estimator: "least-squares" } for the fit alone.`,
    );
  }
  const duals = columns.map((_, k) => {
    const dual = unitVector(size, k);
    qr.solveLower(dual);
    return dual.map((value) => value / Math.sqrt(totalWeight));
  });
  const factorAt: Factored['factorAt'] = (row) =>
    combine(
      duals,
      columns.map((j) => (j < features ? (row(j) - centres[j]) / scales[j] : 1)),
      size,
    );
  const terms = columns.map((j, k) =>
    j < features
      ? {
          name: model.featureNames[j],
          estimate: model.coefficients[j],
          factor: duals[k].map((value) => value / scales[j]),
        }
      : { name: '(intercept)', estimate: model.intercept, factor: factorAt(() => 0) },
  );

  const leverages = new Float64Array(data.weights?.length ?? rows);
  for (let k = 0; k < size; k++) {
    const direction = qr.expand(unitVector(size, k));
    for (let i = 0; i < rows; i++) leverages[sourceRows?.[i] ?? i] += direction[i] ** 2;
  }
  const rest = new Span(regression).residual(regression.responses[0]);
  const total = dot(rest, rest);
  qr.project(rest);
  const residual = dot(rest, rest);
  return {
    terms,
    variance: (residual * totalWeight) / (rows - size),
    residualDf: rows - size,
    rSquared: total > 0 ? Math.max(0, 1 - residual / total) : 0,
    perfect: residual <= 1e-28 * total,
    leverages,
    factorAt,
  };
}
