import {
  type Loss,
  type LossContext,
  type LossDefinition,
  type MeasureDefinition,
  type MeasureSpec,
  type Observations,
  parameter,
  type SmoothLoss,
} from '@sparsefit/core';
import { refuseData } from '../invalid-data';
import { exponentiate, kernelExponential, zeroTraits } from '../log-link';
import { halfDeviance, meanDeviance } from './deviance';
import { estimateTheta } from './theta';

const THETA = { description: 'the variance is μ + μ²/θ', above: 0 };

function bind(observed: Observations, { workspace, intercept }: LossContext, theta: number): SmoothLoss {
  const { y, weights, offset, rows } = observed;
  const logY = y.map((value) => (value > 0 ? Math.log(value) : 0));
  const exponential = kernelExponential(workspace, rows);
  const meansAt = (predictor: Float64Array, out: Float64Array): Float64Array => {
    out.set(predictor);
    exponential(out);
    return out;
  };
  let rounding = 0;
  for (let i = 0; i < rows; i++)
    rounding += weights[i] * Math.min(y[i], theta) * (1 + Math.abs(logY[i]) + Math.abs(offset?.[i] ?? 0));
  return {
    kind: 'smooth',
    ...zeroTraits(observed, intercept),
    gradientScale: rounding || 1,
    details: { theta },
    evaluate(predictor, gradient): number {
      const means = meansAt(predictor, gradient);
      let sum = 0;
      for (let i = 0; i < rows; i++) {
        const mean = means[i];
        if (mean === Infinity) return Infinity;
        sum += weights[i] * halfDeviance(y[i], mean, predictor[i] - logY[i], theta);
        gradient[i] = weights[i] * (mean - y[i]) * (theta / (mean + theta));
      }
      return sum;
    },
    curvature(predictor, out): void {
      meansAt(predictor, out);
      for (let i = 0; i < rows; i++) {
        const inverse = 1 / (out[i] + theta);
        out[i] *= weights[i] * theta * inverse * ((y[i] + theta) * inverse);
      }
    },
    expectedCurvature(predictor, out): void {
      meansAt(predictor, out);
      for (let i = 0; i < rows; i++) out[i] *= weights[i] * (theta / (out[i] + theta));
    },
  };
}

/** The limit of an infinite θ. */
function bindPoisson(observed: Observations, context: LossContext): Loss {
  const { definition, parameters } = context.engine.resolve('losses', 'poisson');
  const loss = definition.create(parameters).bind(observed, context);
  const reason =
    'The counts vary no more than Poisson counts do, so θ is infinite and this is the fit of loss "poisson".';
  return {
    ...loss,
    details: { theta: Infinity },
    warnings: loss.warnings?.length ? loss.warnings : [reason],
  };
}

/** Half the unit deviance of counts with mean μ = e^η and variance μ + μ²/θ (Lawless 1987). */
export const negativeBinomial: LossDefinition<{ theta?: number }> = {
  name: 'negative-binomial',
  description: 'log-linear regression, for counts y ≥ 0 that vary more than Poisson counts',
  parameters: {
    theta: parameter.number({
      ...THETA,
      description: `${THETA.description}; estimated by default`,
      optional: true,
    }),
  },
  create: ({ theta }) => ({
    responseType: 'nonnegative',
    frequencyWeights: true,
    logScale: true,
    // A family never sees the θ that a fit estimates, and Poisson's deviance also is least at the true mean.
    scoreName: theta === undefined ? 'mean Poisson deviance' : 'mean deviance',
    score: (observed, predictor) => meanDeviance(observed, predictor, theta ?? Infinity),
    foldMeasure:
      theta === undefined
        ? ({ theta: found = Infinity }) =>
            found < Infinity
              ? { name: 'negative-binomial-deviance', theta: found }
              : ({ name: 'deviance', family: 'poisson' } as MeasureSpec)
        : undefined,
    rejectResponse: (value) => (value >= 0 ? undefined : 'a count ≥ 0'),
    inverseLink: exponentiate,
    bind(observed, context): Loss {
      const used = theta ?? estimateTheta(context, observed);
      return used < Infinity ? bind(observed, context, used) : bindPoisson(observed, context);
    },
  }),
};

/** Deviances at different θ cannot be compared, so the folds are all scored at one. */
export const negativeBinomialDeviance: MeasureDefinition<{ theta: number }> = {
  name: 'negative-binomial-deviance',
  description: 'mean negative binomial deviance of the predicted means',
  parameters: { theta: parameter.number(THETA) },
  score(observed, predicted, { theta }): number {
    if (predicted.length !== observed.rows || observed.y.some((value) => value < 0))
      refuseData('The negative binomial deviance needs counts y ≥ 0, and one predicted mean for each.');
    const logMeans = predicted.map((mean) => Math.log(Math.max(mean, Number.EPSILON / 2)));
    return meanDeviance(observed, logMeans, theta);
  },
};
