import {
  type EstimatorDefinition,
  type Point,
  parameter,
  type SmoothObjective,
  type Solution,
  sparsePoint,
  type Walk,
} from '@sparsefit/core';
import { addMultiple, dot, norm } from '@sparsefit/core/numerics';
import { canonicalVariates } from './canonical';
import { type Regression, Span } from './regression';
import { coordinatesOf, type Decomposition, decompose, ridgeDf, ridgeSlopes, spectrum } from './spectrum';
import { combine } from './vectors';
import { givenLambda, listedWalk, openRegression, type SizeLimit, sizedWalk, sizeLimit } from './walks';

export interface ReducedRankParameters extends SizeLimit {
  metric: 'covariance' | 'identity';
}

export interface CurdsParameters {
  shrinkage: 'gcv' | 'population';
}

/** One term scores·loadingsᵀ of the responses. */
interface Layer {
  readonly scores: Float64Array;
  readonly loadings: Float64Array;
}

/** Both methods keep a share of each layer of the responses, and regress what is kept on the columns. */
class Pooling {
  readonly svd: Decomposition;
  readonly free: Span;
  /** The responses with the free columns projected out. */
  readonly responses: readonly Float64Array[];
  private readonly regression: Regression;
  private targets: readonly Float64Array[] = [];
  private lambda = 0;

  constructor(regression: Regression) {
    this.regression = regression;
    this.svd = spectrum(regression);
    this.free = new Span(regression);
    this.responses = regression.responses.map((response) => this.free.residual(response));
  }

  /** The loadings are Yᵀ·scores: the inverse that the criterion needs, which is not the Moore–Penrose one. */
  canonicalLayers(): { layers: Layer[]; correlations: number[]; warnings: string[] } {
    const { variates, warnings } = canonicalVariates(this.regression, this.svd);
    const layers = variates.map(({ scores }) => ({
      scores,
      loadings: Float64Array.from(this.responses, (y) => dot(scores, y)),
    }));
    return { layers, correlations: variates.map(({ correlation }) => correlation), warnings };
  }

  /** Along the right singular vectors of the fitted values. */
  principalLayers(): { layers: Layer[]; warnings: string[] } {
    const { responses, svd, regression } = this;
    const { left } = decompose(responses.map((response) => coordinatesOf(svd, response)));
    return {
      layers: left.map((loadings) => ({ scores: combine(responses, loadings, regression.rows), loadings })),
      warnings: [],
    };
  }

  fit(layers: readonly Layer[], shares: readonly number[], lambda: number): Point {
    const { regression, svd, free } = this;
    const { features, slopes, design } = regression.problem;
    const scores = layers.map((layer) => layer.scores);
    const beta = new Float64Array(design.columns);
    this.lambda = lambda;
    this.targets = regression.responses.map((response, k) => {
      const target = combine(
        scores,
        layers.map(({ loadings }, m) => shares[m] * loadings[k]),
        regression.rows,
      );
      const own = free.complete(
        ridgeSlopes(svd, coordinatesOf(svd, target), lambda, regression.candidates.length),
        response,
      );
      beta.set(own.subarray(0, features), k * features);
      if (beta.length > slopes) beta[slopes + k] = own[slopes];
      return target;
    });
    return sparsePoint(beta);
  }

  /** The relative error in the normal equations of the last fit, whose responses lack what was not kept. */
  certify({ indices, values }: Point): number {
    const { problem, responses } = this.regression;
    const { features, slopes, design, term } = problem;
    const columns = Int32Array.from([...this.regression.free, ...this.regression.candidates]);
    const gradient = new Float64Array(design.columns);
    (problem.objective as SmoothObjective).gradient(
      { indices, values },
      Int32Array.from(gradient.keys()),
      gradient,
    );
    for (let k = 0; k < indices.length; k++)
      gradient[indices[k]] += this.lambda * term.factors[indices[k]] * values[k];
    const size = Math.hypot(...responses.map(norm));
    const sizes = Float64Array.from(
      columns,
      (j) => size * norm(this.regression.column(j)) + Number.MIN_VALUE,
    );
    return this.targets.reduce((worst, target, k) => {
      const dropped = this.responses[k].slice();
      addMultiple(-1, target, dropped);
      return this.regression.products(dropped, columns).reduce((largest, product, at) => {
        const j = columns[at] < slopes ? k * features + columns[at] : slopes + k;
        return Math.max(largest, Math.abs(gradient[j] + product) / sizes[at]);
      }, worst);
    }, 0);
  }
}

/** Least squares among coefficient matrices of each rank (Izenman 1975). */
export const reducedRank: EstimatorDefinition<ReducedRankParameters> = {
  name: 'reduced-rank',
  description: 'several responses, with a coefficient matrix of each rank',
  parameters: {
    ...sizeLimit,
    metric: parameter.choice({
      description: 'whether residuals are weighed by the inverse covariance of the responses',
      values: ['covariance', 'identity'],
      default: 'covariance',
    }),
  },
  basis: () => ({ loss: 'multi-response' }),
  walk(problem, parameters, context): Walk {
    const pooling = new Pooling(openRegression(problem, context));
    const { layers, warnings } =
      parameters.metric === 'covariance' ? pooling.canonicalLayers() : pooling.principalLayers();
    const { outputs } = problem;
    const walk = sizedWalk(outputs, parameters, context.options, function* (): Generator<Solution> {
      for (let rank = 0; rank <= layers.length; rank++) {
        yield {
          point: pooling.fit(
            layers,
            layers.map((_, m) => Number(m < rank)),
            0,
          ),
          df: rank * (pooling.svd.values.length + outputs - rank) + outputs * pooling.free.fixed,
        };
      }
    });
    return { ...walk, warnings, certify: ({ point }) => pooling.certify(point) };
  },
};

/** The share kept of a variate with squared correlation c², when r = p/n. */
const SHARES = {
  population: (c2: number, r: number): number => c2 / (c2 + r * (1 - c2)),
  gcv: (c2: number, r: number): number =>
    c2 > r ? ((1 - r) * (c2 - r)) / ((1 - r) ** 2 * c2 + r * r * (1 - c2)) : 0,
};

/** Shrinks each canonical variate by how well it is predicted (Breiman and Friedman 1997). λ adds a ridge. */
export const curdsAndWhey: EstimatorDefinition<CurdsParameters> = {
  name: 'curds-and-whey',
  description: 'several responses, shrunk along their canonical variates; λ, 0 unless given, adds a ridge',
  parameters: {
    shrinkage: parameter.choice({
      description: 'the formula for the shares',
      values: ['gcv', 'population'],
      default: 'gcv',
    }),
  },
  basis: () => ({ loss: 'multi-response', penalty: 'ridge' }),
  walk(problem, { shrinkage }, context): Walk {
    const pooling = new Pooling(openRegression(problem, context, { shrinks: true }));
    const { layers, correlations, warnings } = pooling.canonicalLayers();
    const ratio = pooling.svd.values.length / problem.observed.rows;
    const shares = correlations.map((correlation) => SHARES[shrinkage](correlation ** 2, ratio));
    const walk = listedWalk(givenLambda(context.options) ?? [0], (lambda) => ({
      point: pooling.fit(layers, shares, lambda),
      df:
        ridgeDf(pooling.svd, lambda) * shares.reduce((a, b) => a + b, 0) +
        problem.outputs * pooling.free.fixed,
    }));
    return {
      ...walk,
      warnings,
      details: { canonical: { correlations, shares } },
      certify: ({ point }) => pooling.certify(point),
    };
  },
};
