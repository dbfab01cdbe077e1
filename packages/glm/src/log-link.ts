import type { Observations, SmoothLoss, Workspace } from '@sparsefit/core';

/** At this log mean, a mean is within rounding of 0. */
const NEGLIGIBLE = -37;

export function exponentiate(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] = Math.exp(values[i]);
}

/** `exponentiate` for arrays of one length, through the kernel. */
export function kernelExponential(workspace: Workspace, length: number): typeof exponentiate {
  const even = length + (length % 2);
  const address = workspace.store([], even);
  return (values) => {
    workspace.f64.set(values, address);
    workspace.kernels.exp(address, even, address);
    values.set(workspace.view(address, length));
  };
}

/**
 * What the losses of a log mean share when y may be 0: a start, and the directions in which zeros are fitted ever
 * better. The gradient in a row with y = 0 falls as the mean to the power `rate`.
 */
export function zeroTraits(
  { y, weights, offset, rows }: Observations,
  intercept: boolean,
  rate = 1,
): Pick<SmoothLoss, 'initialIntercepts' | 'warnings' | 'recedes'> {
  const largestOffset = offset ? offset.reduce((a, b) => Math.max(a, b)) : 0;
  let mean = 0;
  let exposure = 0;
  for (let i = 0; i < rows; i++) {
    mean += weights[i] * y[i];
    exposure += weights[i] * (offset ? Math.exp(offset[i] - largestOffset) : 1);
  }
  return {
    initialIntercepts: [(mean > 0 ? Math.log(mean / exposure) : NEGLIGIBLE / rate) - largestOffset],
    warnings:
      mean === 0 && intercept
        ? [
            'Every y is 0, so the intercept has no finite best value. It is set where the mean is 0 to rounding.',
          ]
        : [],
    recedes: (direction, slack) =>
      direction.every((move, i) => Math.abs(move) <= slack || (move < 0 && y[i] === 0)),
  };
}
