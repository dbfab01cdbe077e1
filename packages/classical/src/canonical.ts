import { type Data, type Engine, sparsePoint } from '@sparsefit/core';
import { DEPENDENT_NORM, norm } from '@sparsefit/core/numerics';
import { Regression, Span } from './regression';
import { coordinatesOf, type Decomposition, decompose, ridgeSlopes, spectrum } from './spectrum';
import { combine, unitVector } from './vectors';

export interface CanonicalPair {
  readonly correlation: number;
  /** Applied to the centred x and y, they give two variates of variance 1. */
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export interface CanonicalCorrelation {
  /** By falling correlation; as many as the lesser rank of x and y. */
  readonly pairs: readonly CanonicalPair[];
  readonly warnings: readonly string[];
}

export interface Variate {
  readonly correlation: number;
  /** A combination of the responses, of norm 1, and its multiple of each. */
  readonly scores: Float64Array;
  readonly multiples: Float64Array;
  /** Its partner among the columns, along their left singular vectors. */
  readonly partner: Float64Array;
}

/** The SVD of the products between orthonormal bases of y and of x (Björck and Golub 1973). */
export function canonicalVariates(
  regression: Regression,
  svd: Decomposition,
): { variates: Variate[]; warnings: string[] } {
  const { responses, rows } = regression;
  const { qr, fixed } = new Span(regression);
  const kept = [...responses.keys()].filter((k) => qr.append(responses[k], DEPENDENT_NORM.leastSquares));
  const basis = kept.map((_, k) => qr.expand(unitVector(qr.size, fixed + k)));
  const { values, left, right } = decompose(basis.map((direction) => coordinatesOf(svd, direction)));
  const variates = Array.from(values, (value, m): Variate => {
    const solved = Float64Array.of(...new Float64Array(fixed), ...left[m]);
    qr.solveUpper(solved);
    const multiples = new Float64Array(responses.length);
    for (let k = 0; k < kept.length; k++) multiples[kept[k]] = solved[fixed + k];
    return {
      correlation: Math.min(1, value),
      scores: combine(basis, left[m], rows),
      multiples,
      partner: right[m],
    };
  });
  const forced = qr.size + svd.values.length - rows;
  return {
    variates,
    warnings:
      forced > 0
        ? [
            `With only ${rows} rows, ${forced} canonical correlations are 1 whatever the data. Use fewer columns.`,
          ]
        : [],
  };
}

/** The canonical correlations between the columns of x and those of y (Hotelling 1936). */
export function canonicalCorrelation(engine: Engine, data: Data): CanonicalCorrelation {
  return engine.withProblem(data, { loss: 'multi-response' }, (problem, facts) => {
    const regression = new Regression(problem);
    const svd = spectrum(regression);
    const { variates, warnings } = canonicalVariates(regression, svd);
    const pairs = variates.map(({ correlation, multiples, partner }) => {
      // The sign of a pair is arbitrary, so the first response in it is made positive.
      const sign = Math.sign(
        multiples.find((value) => Math.abs(value) > DEPENDENT_NORM.leastSquares * norm(multiples)) ?? 1,
      );
      const slopes = ridgeSlopes(svd, partner, 0, problem.features).map((value) => sign * value);
      return {
        correlation,
        x: facts.restore(sparsePoint(slopes))[0].coefficients,
        y: multiples.map((value) => sign * value),
      };
    });
    return { pairs, warnings };
  });
}
