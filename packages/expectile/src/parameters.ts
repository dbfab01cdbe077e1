import { parameter } from '@sparsefit/core';
import { shapeNames } from './shapes';

// Further out, the slope of the lighter side is lost in the rounding of the heavier, and any fit would certify.
export const tau = parameter.number({
  description: 'the expectile level',
  default: 0.5,
  atLeast: 1e-6,
  atMost: 0.999999,
});
export const threshold = parameter.number({
  description:
    'the residual, in the units of y, beyond which the loss grows linearly; from the data if left out',
  optional: true,
  atLeast: 1e-150,
  atMost: 1e150,
});
export const shape = parameter.choice({
  description: "Huber's loss, or a smooth variant",
  values: shapeNames,
  default: 'huber',
});
