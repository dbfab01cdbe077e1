import {
  type Loss,
  type LossContext,
  type LossDefinition,
  type Observations,
  parameter,
  type Schema,
  type SmoothLoss,
} from '@sparsefit/core';
import { weightedQuantile } from '@sparsefit/core/numerics';
import { meanDensity } from '../dispersion';
import { quantileLoss } from '../losses';
import { type Kernel, type KernelName, kernels } from './kernels';

/** A far tail counts as flat: if every row lay in one, no search could shorten the Newton step enough. */
const MIN_DENSITY = 1e-9;
/** Beyond this many bandwidths, even the Laplacian kernel's tail is below rounding. */
const KERNEL_REACH = 37;

export interface SmoothedParameters {
  readonly tau: number;
  readonly kernel: KernelName;
  readonly bandwidth?: number;
}

export interface Smoothing {
  readonly tau: number;
  readonly kernel: Kernel;
  readonly bandwidth: number;
}

export interface SmoothedLoss extends SmoothLoss {
  readonly smoothing: Smoothing;
}

export function isSmoothed(loss: Loss): loss is SmoothedLoss {
  return 'smoothing' in loss;
}

export const smoothedSchema: Schema<SmoothedParameters> = {
  tau: parameter.number({ description: 'the level', default: 0.5, above: 0, below: 1 }),
  kernel: parameter.choice({
    description: 'the density that the check loss is convolved with',
    values: Object.keys(kernels) as KernelName[],
    default: 'gaussian',
  }),
  bandwidth: parameter.number({
    description: 'the scale of the kernel, in the units of y',
    optional: true,
    atLeast: 1e-140,
    atMost: 1e140,
  }),
};

/** The bandwidth of Tan, Wang and Zhou (2022), for noise of size 1. */
function unitBandwidth(tau: number, rows: number, features: number): number {
  return Math.max(0.05, Math.sqrt(tau * (1 - tau)) * (Math.log(features) / rows) ** 0.25);
}

function bind(observed: Observations, context: LossContext, parameters: SmoothedParameters): SmoothedLoss {
  const { y, weights, rows } = observed;
  const { tau } = parameters;
  const kernel: Kernel = kernels[parameters.kernel];
  // The median serves every level, so that all levels share one scale.
  const noiseScale = (): number =>
    context.noiseScale((spread) => ({
      name: 'smoothed-quantile',
      bandwidth: spread * unitBandwidth(0.5, rows, context.features),
    }));
  // Smoothing moves the intercept by about a bandwidth, and a constant response has no noise to justify that.
  const constant = context.intercept && !context.responseScale && y.every((value) => value === y[0]);
  const bandwidth =
    parameters.bandwidth ?? noiseScale() * (constant ? 1e-12 : unitBandwidth(tau, rows, context.features));
  const inverse = 1 / bandwidth;

  const loss: SmoothedLoss = {
    kind: 'smooth',
    smoothing: { tau, kernel, bandwidth },
    details: { bandwidth },
    initialIntercepts: [weightedQuantile(y, weights, tau)],
    curvatureBound: kernel.density(0) * inverse,
    gradientScale: 1,
    linearBeyond: KERNEL_REACH * bandwidth,
    coefficientScale: noiseScale,
    // The value at a residual of 0 is positive, and is not subtracted. The loss then stays near the check loss, as
    // information criteria assume.
    evaluate(predictor, gradient): number {
      let sum = 0;
      for (let i = 0; i < rows; i++) {
        const residual = y[i] - predictor[i];
        const a = Math.abs(residual) * inverse;
        const tail = kernel.tail(a);
        const slope = residual < 0 ? tau - 1 : tau;
        sum += weights[i] * (slope * residual + bandwidth * kernel.lift(a, tail));
        gradient[i] = weights[i] * ((residual < 0 ? -tail : tail) - slope);
      }
      return sum;
    },
    curvature(predictor, out): void {
      for (let i = 0; i < rows; i++) {
        const density = kernel.density(Math.abs(y[i] - predictor[i]) * inverse);
        out[i] = density > MIN_DENSITY ? weights[i] * inverse * density : 0;
      }
    },
    // κ = Eℓ′²/(Eℓ″·Eℓ). A narrow kernel sees mostly the rows that the fit passes through, so the density caps Eℓ″.
    dispersion(predictor, df): number {
      const [gradient, curvature] = [new Float64Array(rows), new Float64Array(rows)];
      const value = loss.evaluate(predictor, gradient);
      loss.curvature(predictor, curvature);
      const density = Math.min(
        curvature.reduce((a, b) => a + b),
        meanDensity(observed, predictor, [tau], df),
      );
      return (rows * gradient.reduce((sum, slope) => sum + slope * slope, 0)) / (density * value);
    },
  };
  return loss;
}

/** ∫ρ_τ(r + h·v)·K(v) dv (Fernandes, Guerre and Horta 2021). It is scored as the check loss is. */
export const smoothedQuantileLoss: LossDefinition<SmoothedParameters> = {
  name: 'smoothed-quantile',
  description: 'the check loss convolved with a kernel: a conditional quantile from a smooth loss',
  parameters: smoothedSchema,
  create: (parameters) => ({
    ...quantileLoss.create(parameters),
    bind: (observed, context) => bind(observed, context, parameters),
  }),
};
