import { classical } from '@sparsefit/classical';
import { coordDescent, fastSparse, wideRidge } from '@sparsefit/coord-descent';
import type { Plugin } from '@sparsefit/core';
import { expectile } from '@sparsefit/expectile';
import { glm } from '@sparsefit/glm';
import { lars } from '@sparsefit/lars';
import { modelSelection } from '@sparsefit/model-selection';
import { nonconvexPenalties } from '@sparsefit/nonconvex-penalties';
import { quantile } from '@sparsefit/quantile';
import { quantileModels } from '@sparsefit/quantile-models';
import { rankRegression } from '@sparsefit/rank-regression';
import { streaming } from '@sparsefit/streaming';
import { structuredPenalties } from '@sparsefit/structured-penalties';
import { training } from '@sparsefit/train';

/** Every built-in plugin. To add your own: `createEngine([...plugins, mine])`. */
export const plugins: readonly Plugin[] = [
  coordDescent,
  wideRidge,
  fastSparse,
  modelSelection,
  nonconvexPenalties,
  streaming,
  quantile,
  expectile,
  rankRegression,
  lars,
  glm,
  structuredPenalties,
  classical,
  quantileModels,
  training,
];
